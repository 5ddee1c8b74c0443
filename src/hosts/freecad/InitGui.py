"""Run by FreeCAD at its start, without a __file__ and inside a function. The commands load only
when the workbench is chosen.
"""
import os

import FreeCADGui

import gearcad_program


class GearCadWorkbench(FreeCADGui.Workbench):
    MenuText = "GearCad"
    ToolTip = "Gears, racks, planetary sets and sprockets"

    def Initialize(self) -> None:
        import gearcad_workbench

        gearcad_workbench.register(self)

    def GetClassName(self) -> str:
        return "Gui::PythonWorkbench"


GearCadWorkbench.Icon = os.path.join(os.path.dirname(gearcad_program.__file__), "icons", "gear.svg")
FreeCADGui.addWorkbench(GearCadWorkbench())
