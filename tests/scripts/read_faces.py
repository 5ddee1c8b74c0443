"""Run by freecadcmd: measures each STEP file of the current folder, takes points on its faces,
and writes result.json."""
import glob
import itertools
import json
import sys
from collections import Counter

import Part

MOST_FACES = 60
STRIDE = 7919  # A prime, so that the chosen faces are of every kind.
SHARES = (0.07, 0.37, 0.68, 0.95)


def points_on(face):
    u_from, u_to, v_from, v_to = face.ParameterRange
    for across, along in itertools.product(SHARES, repeat=2):
        u = u_from + across * (u_to - u_from)
        v = v_from + along * (v_to - v_from)
        if face.isPartOfDomain(u, v):
            yield tuple(face.valueAt(u, v))


def measure(path):
    shape = Part.read(path)
    faces = shape.Faces
    chosen = [faces[i * STRIDE % len(faces)] for i in range(min(MOST_FACES, len(faces)))]
    return {
        "solids": len(shape.Solids),
        "valid": shape.isValid(),
        "volume": shape.Volume,
        "area": shape.Area,
        "center": tuple(shape.Solids[0].CenterOfMass) if shape.Solids else None,
        "tolerance": shape.getTolerance(1),
        "surfaces": Counter(type(face.Surface).__name__ for face in faces),
        "points": [point for face in chosen for point in points_on(face)],
    }


try:
    results = {path[:-5]: measure(path) for path in glob.glob("*.step")}
    with open("result.json", "w") as result:
        json.dump(results, result)
finally:
    sys.exit()
