"""Run by freecadcmd: counts the solids of each STEP file of the current folder, finds how near
they come, and writes result.json."""
import glob
import itertools
import json
import sys

import FreeCAD
import numpy
import Part


def section(solid):
    wires = solid.slice(FreeCAD.Vector(0, 0, 1), 0.3 * solid.BoundBox.ZMax)
    points = [p for wire in wires for edge in wire.Edges for p in edge.discretize(Distance=0.01)]
    return numpy.array([complex(p.x, p.y) for p in points])


def near(points, others):
    return points[numpy.array([abs(others[::40] - p).min() < 0.5 for p in points])]


def distance(one, other):
    ours, theirs = near(one, other), near(other, one)
    if len(theirs) == 0:
        return 1.0
    return min((abs(theirs - p).min() for p in ours), default=1.0)


def measure(path):
    shape = Part.read(path)
    sections = [section(solid) for solid in shape.Solids]
    return {
        "solids": len(shape.Solids),
        "valid": shape.isValid(),
        "volume": shape.Volume,
        "gap": min(distance(one, other) for one, other in itertools.combinations(sections, 2)),
    }


try:
    with open("result.json", "w") as result:
        json.dump({path[:-5]: measure(path) for path in glob.glob("*.step")}, result)
finally:
    sys.exit()
