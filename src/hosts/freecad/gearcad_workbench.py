"""The workbench and its commands."""
from __future__ import annotations

from typing import Any

import FreeCAD
import FreeCADGui

import gearcad_objects
import gearcad_panel
import gearcad_program
import gearcad_properties
from gearcad_panel import Widgets


def _resources(icon: str, text: str, tip: str) -> dict[str, str]:
    return {"Pixmap": str(gearcad_objects.ICONS / f"{icon}.svg"), "MenuText": text, "ToolTip": tip}


def _selected() -> Any:
    """The one selected object if it is GearCad's, or else None."""
    chosen = FreeCADGui.Selection.getSelection()
    return (
        chosen[0]
        if len(chosen) == 1
        and isinstance(getattr(chosen[0], "Proxy", None), gearcad_objects.Feature)
        else None
    )


def create(kind: str) -> None:
    """Adds an object, inside the active body if there is one, and opens its panel."""
    try:
        gearcad_properties.inputs(gearcad_objects.command_of(kind))
    except gearcad_program.GearCadError as fault:
        return gearcad_panel.complain(fault)
    document = FreeCAD.ActiveDocument or FreeCAD.newDocument()
    view = FreeCADGui.ActiveDocument.ActiveView
    body, part = (
        view.getActiveObject(name) if hasattr(view, "getActiveObject") else None
        for name in ("pdbody", "part")
    )
    FreeCAD.setActiveTransaction(f"Add {kind}", True)
    obj = gearcad_objects.make(kind, document, body)
    if part and not body:
        part.addObject(obj)
    FreeCADGui.Control.showDialog(gearcad_panel.Panel(obj))
    if len(document.Objects) == 1:
        FreeCADGui.SendMsgToActiveView("ViewFit")


class Add:
    def __init__(self, kind: str) -> None:
        self.kind = kind

    def GetResources(self) -> dict[str, str]:
        name = "planetary set" if self.kind == "planetary" else self.kind
        return _resources(
            self.kind, name.capitalize(), f"Adds a {name}, inside the active body if there is one"
        )

    def IsActive(self) -> bool:
        return not FreeCADGui.Control.activeDialog()

    def Activated(self) -> None:
        create(self.kind)


class ExportReport:
    def GetResources(self) -> dict[str, str]:
        return _resources(
            "report",
            "Export report...",
            "Saves the selected object's figures and charts as a web page",
        )

    def IsActive(self) -> bool:
        return _selected() is not None

    def Activated(self) -> None:
        try:
            self.export(_selected())
        except gearcad_program.GearCadError as fault:
            gearcad_panel.complain(fault)

    def export(self, obj: Any) -> None:
        self.save(obj, "report", [".html"])

    def save(
        self, obj: Any, what: str, extensions: list[str], command: str | None = None, **more: str
    ) -> None:
        dialog = Widgets.QFileDialog(FreeCADGui.getMainWindow(), f"Export {what}")
        dialog.setAcceptMode(Widgets.QFileDialog.AcceptSave)
        dialog.setNameFilter(
            f"{what.capitalize()} ({' '.join('*' + extension for extension in extensions)})"
        )
        dialog.setDefaultSuffix(extensions[0][1:])
        dialog.selectFile(f"{obj.Name}-{what}{extensions[0]}")
        if dialog.exec_():
            path = dialog.selectedFiles()[0]
            for warning in gearcad_objects.export(obj, path, command, **more):
                FreeCAD.Console.PrintWarning(f"{obj.Label}: {warning}\n")
            FreeCAD.Console.PrintMessage(f"Wrote {path}\n")


class ExportTool(ExportReport):
    def GetResources(self) -> dict[str, str]:
        return _resources(
            "tool",
            "Export tool profile...",
            "Saves the profile of the tool that cuts the selected gear or ring",
        )

    def IsActive(self) -> bool:
        return getattr(_selected(), "command", None) == "gear"

    def export(self, obj: Any) -> None:
        schema = gearcad_program.schema("tool")
        kind = next(parameter for parameter in schema["parameters"] if parameter["name"] == "kind")
        word, chosen = Widgets.QInputDialog.getItem(
            FreeCADGui.getMainWindow(), "Export tool", kind["help"], kind["words"], 0, False
        )
        if chosen:
            self.save(
                obj,
                word,
                [extension for entry in schema["formats"] for extension in entry["extensions"]],
                "tool",
                kind=word,
            )


def register(workbench: Any) -> None:
    """Adds the commands, with a toolbar and a menu."""
    commands: dict[str, object] = {
        f"GearCad_{kind.capitalize()}": Add(kind) for kind in gearcad_objects.KINDS
    }
    commands.update(GearCad_ExportTool=ExportTool(), GearCad_ExportReport=ExportReport())
    for name, command in commands.items():
        FreeCADGui.addCommand(name, command)
    workbench.appendToolbar("GearCad", list(commands))
    workbench.appendMenu("GearCad", list(commands))
