"""GearCad's parametric objects. Documents name this module and its two classes, so neither may be
renamed.
"""
from __future__ import annotations

import os
import tempfile
from pathlib import Path
from typing import Any

import FreeCAD
import Part

import gearcad_program
import gearcad_properties as properties
from gearcad_program import GearCadError

ALL = "all"
GROUP = "GearCad"
ICONS = Path(__file__).with_name("icons")
KINDS = ("gear", "ring", "rack", "pair", "planetary", "sprocket")


def command_of(kind: str) -> str:
    return "gear" if kind == "ring" else kind


def make(kind: str, document: Any = None, body: Any = None, **values: Any) -> Any:
    """Adds one of KINDS to a document, or to a PartDesign body, with some properties set. The next
    recompute builds it.
    """
    fields = properties.inputs(command_of(kind))
    document = (
        body.Document if body else document or FreeCAD.ActiveDocument or FreeCAD.newDocument()
    )
    obj = document.addObject(
        "PartDesign::FeatureAdditivePython" if body else "Part::FeaturePython", kind.capitalize()
    )
    obj.addExtension("Part::AttachExtensionPython")
    obj.addProperty(
        "App::PropertyString",
        "command",
        GROUP,
        "The command of GearCad that builds it.",
        properties.READ_ONLY,
    )
    obj.addProperty(
        "App::PropertyMap",
        "design",
        GROUP,
        "The values that it was last built from.",
        properties.HIDDEN | properties.OUTPUT,
    )
    obj.addProperty(
        "App::PropertyStringList",
        "warnings",
        GROUP,
        "GearCad's warnings.",
        properties.READ_ONLY | properties.OUTPUT,
    )
    obj.command = command_of(kind)
    for field in fields:
        field.add_to(obj)
        if field.entry["required"]:
            setattr(obj, field.name, field.parse(field.entry["example"]))
    Feature(obj)
    if kind == "ring":
        obj.internal = True
    for name, value in values.items():
        if name == "part":
            _offer_parts(obj, [value], value)
        setattr(obj, name, value)
    if body:
        body.addObject(obj)
    return obj


def export(obj: Any, path: str, command: str | None = None, **more: str) -> list[str]:
    """Writes a file of the object's design, and returns the warnings. Another command, such as
    tool, gets the values that it knows.
    """
    known = {
        parameter["name"]
        for parameter in gearcad_program.schema(command or obj.command)["parameters"]
    }
    values = {
        key: text for key, text in properties.design(obj).items() if command is None or key in known
    }
    with tempfile.TemporaryDirectory() as scratch:
        return list(
            gearcad_program.build(
                command or obj.command, {**values, **more}, os.path.abspath(path), scratch
            )["warnings"]
        )


def _offer_parts(obj: Any, names: list[str], first: str) -> None:
    properties.offer(
        obj,
        "part",
        GROUP,
        "The part of the set that this object is. It stands where it meshes.",
        names,
        first,
    )


def _chosen(obj: Any, solids: dict[str, Any]) -> Any:
    """All of the solids, or the one that the property part names. A body takes only one."""
    if len(solids) > 1:
        words = list(solids) if obj.isDerivedFrom("PartDesign::Feature") else [ALL, *solids]
        _offer_parts(obj, words, words[0])
        if obj.part not in words:
            raise GearCadError(
                f"This design has no part '{obj.part}'. Choose one of {', '.join(words)}."
            )
        return (
            Part.makeCompound(list(solids.values())) if obj.part == ALL else solids[obj.part].copy()
        )
    return next(iter(solids.values())).copy()


def _joined(obj: Any, solid: Any) -> Any:
    """The solid fused with what comes before it in its body, in the object's own coordinates."""
    if not obj.BaseFeature:
        return solid
    base = obj.BaseFeature.Shape.copy()
    base.Placement = obj.Placement.inverse().multiply(base.Placement)
    fused = base.fuse(solid)
    if len(fused.Solids) > 1 and not getattr(
        obj.getParentGeoFeatureGroup(), "AllowCompound", False
    ):
        raise GearCadError(
            "It does not touch the rest of the body. Move it, or give it a body of its own."
        )
    return fused.Solids[0] if len(fused.Solids) == 1 else fused


class _Stateless:
    """A proxy that stores nothing: everything is in the properties. FreeCAD has asked for the state
    under two pairs of names.
    """

    def dumps(self) -> None:
        return None

    def loads(self, state: object) -> None:
        return None

    __getstate__, __setstate__ = dumps, loads


class Feature(_Stateless):
    """Builds an object's shape from its properties."""

    # Moving an object recomputes it, so the last design is kept with its answer and its solids.
    built: tuple[object, dict[str, Any], dict[str, Any]] = (None, {}, {})

    # Why the last recompute failed.
    fault = ""

    def __init__(self, obj: Any) -> None:
        obj.Proxy = self
        if FreeCAD.GuiUp:
            obj.ViewObject.Proxy = View()

    def execute(self, obj: Any) -> None:
        self.fault = ""
        try:
            self._rebuild(obj)
        except GearCadError as fault:
            self.fault = str(fault)
            raise

    def onChanged(self, obj: Any, name: str) -> None:
        """A number or a file that the user gives is meant to be used."""
        if name[0].isupper() or obj.Document.Restoring or obj.Document.Transacting:
            return
        if name + "_mode" in obj.PropertiesList:
            setattr(obj, name + "_mode", properties.VALUE)
        elif name.endswith("_file") and name[:-5] in obj.PropertiesList and getattr(obj, name):
            setattr(obj, name[:-5], properties.FILE)

    def onDocumentRestored(self, obj: Any) -> None:
        """Adds the parameters that are newer than the document."""
        touched = "Touched" in obj.State
        if FreeCAD.GuiUp and not isinstance(obj.ViewObject.Proxy, View):
            obj.ViewObject.Proxy = View()
        try:
            for field in properties.inputs(obj.command):
                field.add_to(obj)
        except GearCadError as fault:
            FreeCAD.Console.PrintWarning(f"{obj.Label}: {fault}\n")
        if not touched:
            obj.purgeTouched()

    def _rebuild(self, obj: Any) -> None:
        for field in properties.inputs(obj.command):
            field.add_to(obj)
        properties.hide_idle(obj)
        values = properties.design(obj)
        files = [
            Path(text).read_bytes()
            for text in values.values()
            if os.path.isabs(text) and os.path.isfile(text)
        ]
        if self.built[0] != (values, files):
            with tempfile.TemporaryDirectory() as scratch:
                answer = gearcad_program.build(obj.command, values, "{part}.step", scratch)
                paths = {name: os.path.join(scratch, name + ".step") for name in answer["parts"]}
                self.built = (
                    (values, files),
                    answer,
                    {name: Part.read(paths[name]) for name in paths},
                )
            for warning in answer["warnings"]:
                FreeCAD.Console.PrintWarning(f"{obj.Label}: {warning}\n")

        _, answer, solids = self.built
        obj.positionBySupport()
        shape = _chosen(obj, solids)
        if obj.isDerivedFrom("PartDesign::Feature"):
            obj.AddSubShape = shape
            shape = _joined(obj, shape)
        obj.Shape = shape
        obj.design = values
        obj.warnings = answer["warnings"]
        properties.show(obj, answer["figures"])


class View(_Stateless):
    """The object's icon, and its panel on a double click."""

    def attach(self, view: Any) -> None:
        self.view = view

    def getIcon(self) -> str:
        obj = self.view.Object
        return str(
            ICONS
            / (
                "ring.svg"
                if obj.command == "gear" and getattr(obj, "internal", False)
                else f"{obj.command}.svg"
            )
        )

    def doubleClicked(self, view: Any) -> bool:
        # The panel needs Qt, which FreeCAD without its window does not load.
        import gearcad_panel

        gearcad_panel.edit(view.Object)
        return True
