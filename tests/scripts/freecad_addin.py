"""Run by freecadcmd: uses the installed workbench as a script would. result.json gives each check
'ok' or the reason why it failed.
"""
import json
import math
import os
import sys
import traceback

import FreeCAD
import Part

from FreeCAD import Placement, Rotation, Vector


def near(value, expected, within=1e-6):
    assert abs(float(value) - expected) <= within, (value, expected)


def reach(shape, center=Vector()):
    return max(math.hypot(vertex.X - center.x, vertex.Y - center.y) for vertex in shape.Vertexes)


def built(obj):
    obj.Document.recompute()
    assert obj.isValid(), obj.getStatusString()
    assert obj.Shape.isValid()
    return obj


def refused(obj):
    volume = obj.Shape.Volume
    obj.Document.recompute()
    assert not obj.isValid()
    near(obj.Shape.Volume, volume)
    return obj.getStatusString()


def new(kind, body=None, **values):
    import gearcad_objects

    return built(
        gearcad_objects.make(kind, body.Document if body else FreeCAD.newDocument(), body, **values)
    )


def every_kind_is_a_valid_solid():
    for kind, solids in {
        "gear": 1,
        "ring": 1,
        "rack": 1,
        "pair": 2,
        "planetary": 5,
        "sprocket": 1,
    }.items():
        obj = new(kind, tolerance=0.01)
        assert len(obj.Shape.Solids) == solids, kind
        assert obj.design.get("internal") == ("true" if kind == "ring" else None)


def a_change_rebuilds_and_can_be_undone():
    gear = new("gear")
    document = gear.Document
    assert gear.design == {"module": "2.0", "teeth": "20"}, gear.design
    document.UndoMode = 1
    document.openTransaction("change")
    gear.teeth, gear.bore, gear.tool_radius = 12, "0.25 in", 0.25
    built(gear)
    document.commitTransaction()
    near(reach(gear.Shape), 14)
    near(gear.Result_tip_diameter, 28)
    near(gear.Result_base_diameter, 24 * math.cos(math.radians(20)))
    near(min(math.hypot(vertex.X, vertex.Y) for vertex in gear.Shape.Vertexes), 3.175)
    assert "undercut" in gear.warnings[0] and gear.Result_undercut
    assert gear.getTypeOfProperty("Result_tip_diameter") == ["ReadOnly", "Output"]
    document.undo()
    assert (gear.teeth, gear.tool_radius_mode, gear.warnings) == (20, "default", [])
    near(reach(gear.Shape), 22)
    near(built(gear).Result_tip_diameter, 44)
    document.redo()
    near(reach(built(gear).Shape), 14)


def a_refusal_keeps_the_shape():
    gear = new("gear")
    gear.bore = 60
    assert "The nearest value that works is --bore" in refused(gear)
    gear.bore = 0
    built(gear)


def the_profile_changes_freely():
    gear = new("gear", pressure_angle=25, amplitude=1.5)
    assert "Hidden" in gear.getEditorMode("amplitude") and "amplitude" not in gear.design
    gear.profile = "sine"
    near(built(gear).Result_amplitude, 1.5)
    assert "Hidden" in gear.getEditorMode("pressure_angle") and gear.warnings == []
    gear.profile = "involute"
    near(built(gear).Result_pressure_angle, 25)
    assert "Result_amplitude" not in gear.PropertiesList


def zero_and_words_can_be_given():
    gear = new("gear", teeth=10, tool_radius=0, shift_mode="auto", hub_length=5)
    near(gear.Result_tool_radius, 0)
    near(gear.Result_shift, 1.25 - 5 * math.sin(math.radians(20)) ** 2, 1e-3)
    assert "--hub-length has no effect" in gear.warnings[0]
    assert built(gear.Document.copyObject(gear)).design == gear.design
    gear.shift = 0.5
    near(reach(built(gear).Shape), 13)


def expressions_and_placements_hold():
    gear = new("gear")
    other = gear.Document.addObject("Part::Cylinder", "Shaft")
    other.Height = 1.23456
    gear.setExpression("module", "Shaft.Height")
    follower = gear.Document.addObject("Part::Cylinder", "Guard")
    follower.setExpression("Radius", "Gear.Result_tip_diameter / 2")
    gear.Placement.Base = Vector(100, 0, 0)
    near(reach(built(gear).Shape, Vector(100, 0, 0)), 11 * 1.23456)
    near(follower.Radius, 11 * 1.23456)


def it_joins_a_body():
    body = FreeCAD.newDocument().addObject("PartDesign::Body", "Body")
    shaft = body.newObject("PartDesign::AdditiveCylinder", "Shaft")
    shaft.Radius, shaft.Height = 5, 50
    alone = new("gear", width=10).Shape.Volume
    gear = new(
        "gear", body, width=10, Placement=Placement(Vector(1, 0, 20), Rotation(Vector(0, 0, 1), 30))
    )
    hole = body.newObject("PartDesign::SubtractiveCylinder", "Hole")
    hole.Radius, hole.Height = 2, 50
    assert len(built(body).Shape.Solids) == 1
    near(body.Shape.Volume, alone + math.pi * (25 * 40 - 4 * 50), 1)
    gear.teeth = 24
    near(reach(built(body).Shape, Vector(1, 0, 0)), 26)
    near(body.Shape.BoundBox.ZMax, 50)
    gear.Placement.Base = Vector(200, 0, 0)
    gear.Document.recompute()
    assert len(gear.Shape.Solids) == 2 or "does not touch" in gear.getStatusString()


def one_part_of_a_pair_can_be_chosen():
    pair = new("pair", part="mate")
    near(reach(pair.Shape, Vector(60, 0, 0)), 42)
    near(pair.Result_center_distance, 60)
    pair.rack = True
    assert "no part 'mate'" in refused(pair)
    body = FreeCAD.newDocument().addObject("PartDesign::Body", "Body")
    near(reach(new("pair", body).Shape), 22)


def a_rack_file_is_kept_in_the_document():
    slope, tip = math.tan(math.radians(25)), 2.5
    with open("my rack.csv", "w") as file:
        corners = [
            (0, -tip),
            (math.pi / 2 - tip * slope, -tip),
            (math.pi / 2 + tip * slope, tip),
            (math.pi, tip),
        ]
        for (x0, y0), (x1, y1) in zip(corners, corners[1:]):
            file.writelines(
                f"{x0 + (x1 - x0) * i / 20},{y0 + (y1 - y0) * i / 20}\n" for i in range(20)
            )
        file.write(f"{math.pi},{tip}\n")
    gear = new("gear", profile_file=os.path.abspath("my rack.csv"))
    os.remove("my rack.csv")
    gear = reopened(gear)
    gear.teeth = 21
    near(built(gear).Result_pressure_angle, 25, 0.01)


def reopened(obj):
    name, path = obj.Name, os.path.abspath("saved.FCStd")
    obj.Document.saveAs(path)
    FreeCAD.closeDocument(obj.Document.Name)
    document = FreeCAD.openDocument(path)
    document.FileName = ""
    return document.getObject(name)


def a_later_schema_adds_to_a_document():
    gear = new("gear", shift=0.25)
    for name in ("backlash", "shift_mode"):
        gear.removeProperty(name)
    gear.profile = ["sine", "involute"]
    gear.profile = "involute"
    gear = reopened(gear)
    assert (gear.backlash.Value, gear.shift_mode, gear.profile) == (0, "value", "involute")
    assert "cycloid" in gear.getEnumerationsOfProperty("profile")
    near(reach(built(gear).Shape), 22.5)
    gear.design = {**gear.design, "from-the-future": "0.01"}
    gear.touch()
    assert "--from-the-future, which this one lacks" in refused(gear)


def tool_and_report_are_exported():
    import gearcad_objects

    gear = new("gear", teeth=31, bore=8, profile="sine")
    gearcad_objects.export(gear, "hob ü.dxf", "tool", kind="hob")
    gearcad_objects.export(gear, "report.html")
    assert "--teeth 31" in open("report.html", encoding="utf-8").read()
    assert 'kind="hob"' in open("hob ü.dxf").read()


def frozen():
    document = FreeCAD.openDocument(os.path.abspath("frozen.FCStd"))
    assert not any("Touched" in obj.State for obj in document.Objects)
    near(reach(document.Gear.Shape), 1.5 * (9 / 2 + 1 + 0.3))
    return document


def the_frozen_document_rebuilds():
    document = frozen()
    volumes = {name: document.getObject(name).Shape.Volume for name in ("Gear", "Body")}
    for obj in document.Objects:
        obj.touch()
    built(document.Gear)
    for name, volume in volumes.items():
        near(built(document.getObject(name)).Shape.Volume / volume, 1, 1e-3)
    document.Sprocket.teeth = 10
    near(built(document.Sprocket).Result_pitch_diameter, 8 / math.sin(math.pi / 10))


def without_the_program():
    gear = frozen().Gear
    gear.teeth = 30
    assert "Install GearCad" in refused(gear)


def without_the_addin():
    document = frozen()
    volume = document.Body.Shape.Volume
    assert not hasattr(document.Gear.Proxy, "execute")
    for obj in document.Objects:
        obj.touch()
    near(built(document.Body).Shape.Volume, volume)
    assert isinstance(built(document.Gear).Shape.Solids[0], Part.Solid)


results = {}
for check in os.environ["CHECKS"].split():
    try:
        globals()[check]()
        results[check] = "ok"
    except Exception:
        results[check] = traceback.format_exc()
with open("result.json", "w") as result:
    json.dump(results, result)
sys.exit()
