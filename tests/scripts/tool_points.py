"""Prints points along the profiles of tools' DXF files as JSON, a list for each layer, as ezdxf
reads them.
"""
import json
import sys

import ezdxf
from ezdxf.entities import DXFGraphic


def points(entity: DXFGraphic) -> list[list[float]]:
    kind = entity.dxftype()
    if kind == "LWPOLYLINE":
        return [point for part in entity.virtual_entities() for point in points(part)]
    found = [entity.dxf.start, entity.dxf.end] if kind == "LINE" else entity.flattening(0.0001)
    return [[point.x, point.y] for point in found]


def profiles(path: str) -> list[list[list[float]]]:
    document = ezdxf.readfile(path)
    assert not document.audit().has_errors
    layers = [document.modelspace().query(f'*[layer=="{name}"]') for name in ("OUTLINE", "NORMAL")]
    return [
        [point for entity in layer for point in points(entity)] for layer in layers if len(layer)
    ]


json.dump({path: profiles(path) for path in sys.argv[1:]}, sys.stdout)
