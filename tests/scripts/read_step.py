"""Run by freecadcmd: measures each STEP file of the current folder, and writes result.json."""
import glob
import json
import sys
from collections import Counter

import FreeCAD
import Part


def measure(path):
    shape = Part.read(path)
    height = max(vertex.Z for vertex in shape.Vertexes)
    box = Part.makeBox(1000, 2000, 0.4 * height, FreeCAD.Vector(1.2345, -1000, 0.27 * height))
    cut = shape.cut(box)
    outline = max(shape.slice(FreeCAD.Vector(0, 0, 1), 3.7), key=lambda wire: wire.Length)
    return {
        "solids": len(shape.Solids),
        "valid": shape.isValid(),
        "volume": shape.Volume,
        "tolerance": shape.getTolerance(1),
        "surfaces": Counter(type(face.Surface).__name__ for face in shape.Faces),
        "cutValid": cut.isValid(),
        "cutVolume": cut.Volume,
        "section": [(p.x, p.y) for edge in outline.Edges[:8] for p in edge.discretize(9)],
    }


try:
    with open("result.json", "w") as result:
        json.dump({path[:-5]: measure(path) for path in glob.glob("*.step")}, result)
finally:
    sys.exit()
