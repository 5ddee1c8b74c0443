"""Turns the entries of 'gearcad schema' into an object's properties, and the properties back into a
design.

Documents store these names and types, so they may be added to but never changed. An input has its
flag's name with underscores; FreeCAD's own names all start with a capital, so none can clash.
"""
from __future__ import annotations

import re
from typing import Any

import gearcad_program

DEFAULT, VALUE, FILE = "default", "value", "file"
RESULT = "Result"
READ_ONLY, HIDDEN, OUTPUT = 1, 4, 8

_BY_KIND = {
    "number": "App::PropertyFloat",
    "integer": "App::PropertyInteger",
    "switch": "App::PropertyBool",
    "text": "App::PropertyString",
}
_BY_UNIT = {"mm": "App::PropertyDistance", "°": "App::PropertyAngle"}


def _type(entry: dict[str, Any]) -> str:
    plain = _BY_KIND.get(entry["kind"], _BY_KIND["text"])
    return _BY_UNIT.get(entry["unit"], plain) if entry["kind"] == "number" else plain


def _plain(value: Any) -> Any:
    """A quantity in mm or degrees, or any other value as it is."""
    return getattr(value, "Value", value)


class Input:
    """One parameter. A number is unset at its default or, without one, at zero; where zero is a
    value, NAME_mode says what holds.
    """

    def __init__(self, entry: dict[str, Any]) -> None:
        self.entry = entry
        self.key: str = entry["name"]
        self.name = self.key.replace("-", "_")
        self.numeric = entry["kind"] in ("number", "integer")
        self.listed = entry["kind"] == "choice" or (
            entry["kind"] == "file" and bool(entry["words"])
        )
        self.mode = self.name + "_mode"
        self.file = self.name + "_file"
        usual, only = entry["default"] or entry["otherwise"], entry["only"]
        self.help = (
            entry["help"]
            + (f" Default: {usual}." if usual else "")
            + (f" It applies only {only}." if only else "")
        )

    def parse(self, text: str | None) -> Any:
        """The property's value for some text of the schema, which may be missing."""
        if self.numeric:
            number = float(text) if text and text not in self.entry["words"] else 0.0
            return int(number) if self.entry["kind"] == "integer" else number
        if self.entry["kind"] == "switch":
            return text == "true"
        return text or (DEFAULT if self.listed else "")

    def add_to(self, obj: Any) -> None:
        """Adds whatever the object lacks, and keeps every value that it has."""
        entry, group = self.entry, self.entry["group"]
        blank = self.parse(entry["default"])
        if self.listed:
            words = (
                ([] if entry["default"] else [DEFAULT])
                + entry["words"]
                + ([FILE] if entry["kind"] == "file" else [])
            )
            offer(obj, self.name, group, self.help, words, blank)
        elif self.name not in obj.PropertiesList:
            obj.addProperty(
                "App::PropertyFileIncluded" if entry["kind"] == "file" else _type(entry),
                self.name,
                group,
                self.help,
            )
            if blank:
                setattr(obj, self.name, blank)
        if self.listed and entry["kind"] == "file" and self.file not in obj.PropertiesList:
            obj.addProperty(
                "App::PropertyFileIncluded",
                self.file,
                group,
                "The file, which is kept inside the document.",
            )
        if self.numeric and (entry["words"] or self._cannot_be_unset()):
            # With a default to stand at, a number needs no further way to be unset.
            modes = ([DEFAULT] if entry["default"] is None else []) + [VALUE] + entry["words"]
            first = modes[0] if _plain(getattr(obj, self.name)) == blank else VALUE
            offer(
                obj,
                self.mode,
                group,
                f"What sets {self.name}. 'value' takes the number.",
                modes,
                first,
            )

    def _cannot_be_unset(self) -> bool:
        """Whether the number has no default to stand at, and zero is a value of its own."""
        entry = self.entry
        return entry["default"] is None and bool(entry["minimum"] <= 0 <= entry["maximum"])

    def text(self, obj: Any) -> str | None:
        """The value as GearCad reads it, or None where the user has set none."""
        value, mode = _plain(getattr(obj, self.name)), getattr(obj, self.mode, None)
        if mode not in (None, VALUE):
            return None if mode == DEFAULT else str(mode)
        if value == self.parse(self.entry["default"]) and not (
            mode == VALUE and self.entry["default"] is None
        ):
            return None
        if self.listed and value == FILE and self.entry["kind"] == "file":
            if not getattr(obj, self.file):
                raise gearcad_program.GearCadError(
                    f"{self.name} is '{FILE}', so choose a file for {self.file}."
                )
            return str(getattr(obj, self.file))
        return str(value).lower() if isinstance(value, bool) else str(value)

    def applies(self, obj: Any) -> bool:
        return not self.entry["profiles"] or obj.profile in self.entry["profiles"]


def offer(obj: Any, name: str, group: str, tip: str, words: list[str], first: str) -> None:
    """Gives an object an enumeration, or brings the words of the one that it has up to date without
    losing its choice.
    """
    if name in obj.PropertiesList:
        first = getattr(obj, name)
        words = words if first in words else [*words, first]
        if obj.getEnumerationsOfProperty(name) == words:
            return
    else:
        obj.addProperty("App::PropertyEnumeration", name, group, tip)
    setattr(obj, name, words)
    setattr(obj, name, first)


def inputs(command: str) -> list[Input]:
    """The parameters that bear on a solid or its figures: all but the settings of other kinds of
    file.
    """
    entry = gearcad_program.schema(command)
    settings = {name for kind in entry["formats"] for name in kind["parameters"]} | {"units"}
    of_step = {
        name
        for kind in entry["formats"]
        if ".step" in kind["extensions"]
        for name in kind["parameters"]
    }
    return [
        Input(parameter)
        for parameter in entry["parameters"]
        if parameter["name"] not in settings - of_step
    ]


def design(obj: Any) -> dict[str, str]:
    """What the user has set and the profile takes. A value for another profile stays in its
    property, for when that comes back.
    """
    fields = inputs(obj.command)
    unknown = sorted(set(obj.design) - {field.key for field in fields})
    if unknown:
        raise gearcad_program.GearCadError(
            f"A newer GearCad built it with --{unknown[0]}, which this one lacks. Update GearCad."
        )
    values = {field.key: field.text(obj) for field in fields if field.applies(obj)}
    return {key: text for key, text in values.items() if text is not None}


def hide_idle(obj: Any) -> None:
    """Hides the properties of other profiles."""
    for field in inputs(obj.command):
        for name in {field.name, field.mode} & set(obj.PropertiesList):
            obj.setEditorMode(name, [] if field.applies(obj) else ["Hidden"])


def show(obj: Any, figures: list[dict[str, Any]]) -> None:
    """Makes each figure a read-only property, such as Result_span_length, and drops those that the
    design no longer has.
    """
    named = {
        f"{RESULT}_" + re.sub("(?=[A-Z])|[^A-Za-z0-9]", "_", figure["key"]).lower(): figure
        for figure in figures
    }
    for name in obj.PropertiesList:
        if name.startswith(f"{RESULT}_") and (
            name not in named or obj.getTypeIdOfProperty(name) != _type(named[name])
        ):
            obj.removeProperty(name)
    present = set(obj.PropertiesList)
    for name, figure in named.items():
        if name not in present:
            tip = figure["label"] + (f" ({figure['unit']})" if figure["unit"] else "")
            obj.addProperty(_type(figure), name, RESULT, tip, READ_ONLY | OUTPUT)
        setattr(
            obj, name, float(figure["value"]) if figure["kind"] == "number" else figure["value"]
        )
