"""FreeCAD's own involute gear, module 2 with 20 teeth and 20 mm wide, to STEP. Run by freecadcmd.
"""
import sys

import FreeCAD
import InvoluteGearFeature
import Part

document = FreeCAD.newDocument()
gear = InvoluteGearFeature.makeInvoluteGear("Gear")
gear.NumberOfTeeth = 20
gear.Modules = "2 mm"
document.recompute()
Part.Face(gear.Shape).extrude(FreeCAD.Vector(0, 0, 20)).exportStep("peer.step")
sys.exit(0)
