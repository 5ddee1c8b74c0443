"""Audits a DXF with ezdxf, and prints what it holds as JSON. Usage: read_dxf.py FILE"""
import json
import sys
from collections import Counter

import ezdxf
from ezdxf.math import ConstructionArc, bulge_to_arc


def on_arc(arc):
    return list(arc.vertices(arc.angles(5)))


def points(entity):
    kind = entity.dxftype()
    if kind == "SPLINE":
        return list(entity.construction_tool().approximate(24))
    if kind == "ARC":
        return on_arc(entity)
    if kind == "LINE":
        return [entity.dxf.start, entity.dxf.end]
    if kind == "LWPOLYLINE":
        corners = [((x, y), bulge) for x, y, bulge in entity.get_points("xyb")]
    else:
        corners = [(vertex.dxf.location.vec2, vertex.dxf.bulge) for vertex in entity.vertices]
    found = []
    for (start, bulge), (end, _) in zip(corners, corners[1:] + corners[:1]):
        if bulge:
            center, first, last, radius = bulge_to_arc(start, end, bulge)
            found += on_arc(
                ConstructionArc(center, radius, first * 57.29577951308232, last * 57.29577951308232)
            )
        else:
            found += [start, ((start[0] + end[0]) / 2, (start[1] + end[1]) / 2)]
    return found


document = ezdxf.readfile(sys.argv[1])
audit = document.audit()
space = document.modelspace()
print(
    json.dumps(
        {
            "faults": [fault.message for fault in audit.errors + audit.fixes],
            "version": document.dxfversion,
            "units": document.header.get("$INSUNITS"),
            "entities": sorted(
                f"{name} {count}"
                for name, count in Counter(f"{e.dxf.layer} {e.dxftype()}" for e in space).items()
            ),
            "closed": all(e.is_closed for e in space.query("LWPOLYLINE POLYLINE")),
            "outline": [
                (p[0], p[1]) for e in space.query('*[layer=="OUTLINE"]') for p in points(e)
            ],
        }
    )
)
