"""The Inkscape extension: inserts GearCad's outline at true size. Its dialogs are written by
'gearcad addin install inkscape'.
"""
from __future__ import annotations

import re
import sys
import tempfile
from pathlib import Path

import inkex

import gearcad_program

PX_PER_MM = 96 / 25.4


def fields(arguments: list[str]) -> dict[str, str]:
    """Each --name=value that Inkscape passed, but for its own selection."""
    pairs = (
        argument[2:].split("=", 1)
        for argument in arguments
        if argument.startswith("--") and "=" in argument
    )
    return {
        name: value.strip()
        for name, value in pairs
        if name not in ("id", "selected-nodes", "output")
    }


def design(dialog: dict[str, str]) -> dict[str, str]:
    """The values that the user has set. A name with an underscore is the extension's own."""
    values = {
        name: value
        for name, value in dialog.items()
        if "_" not in name and value not in ("", "default", "false")
    }
    values.update(
        {
            name: dialog[name + "_file"]
            for name, value in values.items()
            if value == "file" and name + "_file" in dialog
        }
    )
    kerf = float(dialog.get("kerf_", "0"))
    return {**values, "allowance": f"{kerf / 2:.6f}"} if kerf else values


def page(svg: inkex.SvgDocumentElement) -> tuple[float, float, list[float]]:
    """The pixels in a user unit, across and down, and the page's box in user units."""
    box = [
        float(number)
        for number in re.split(r"[\s,]+", (svg.get("viewBox") or "").strip())
        if number
    ]
    sizes = [svg.get(side) or "100%" for side in ("width", "height")]
    pixels = [
        0.0 if size.strip().endswith("%") else inkex.units.convert_unit(size, "px")
        for size in sizes
    ]
    if len(box) != 4 or min(box[2:]) <= 0:
        return 1, 1, [0, 0, *pixels]
    across, down = (size / span or 1 for size, span in zip(pixels, box[2:]))
    fit = svg.get("preserveAspectRatio") or ""
    if "none" not in fit:
        across = down = max(across, down) if "slice" in fit else min(across, down)
    return across, down, box


def part_group(name: str, path: Path) -> inkex.Group:
    """One part's drawing, in mm. Its ids become labels, as the document may have them already."""
    group = inkex.Group.new(f"GearCad {name}")
    for child in list(inkex.load_svg(str(path)).getroot()):
        label = child.attrib.pop("id")
        if isinstance(child, inkex.Group):
            child.label = label.capitalize()
        group.append(child)
    return group


class Insert(inkex.EffectExtension):
    """Adds a group for each part to the current layer, with the design's origin in the middle of
    the view.
    """

    def __init__(self, dialog: dict[str, str]) -> None:
        super().__init__()
        self.dialog = dialog

    def effect(self) -> None:
        with tempfile.TemporaryDirectory() as scratch:
            try:
                answer = gearcad_program.build(
                    self.dialog["command_"], design(self.dialog), "{part}.svg", scratch
                )
            except gearcad_program.GearCadError as fault:
                raise inkex.AbortExtension(str(fault)) from None
            groups = [part_group(name, Path(scratch, name + ".svg")) for name in answer["parts"]]

        layer = self.svg.get_current_layer()
        for group in groups:
            # inkex would write the matrix with six digits, which is too few for true size.
            group.attrib["transform"] = "matrix({} {} {} {} {} {})".format(
                *self.placement(layer).to_hexad()
            )
            layer.append(group)
        for warning in answer["warnings"]:
            self.msg(warning)

    def placement(self, layer: inkex.BaseElement) -> inkex.Transform:
        """From the part's millimetres to the layer's own units."""
        across, down, (left, top, width, height) = page(self.svg)
        x, y = self.svg.namedview.get("inkscape:cx"), self.svg.namedview.get("inkscape:cy")
        x, y = (float(x) / across, float(y) / down) if x and y else (width / 2, height / 2)

        # The text is read, because inkex rounds any transform that it has handed out when it saves
        # the document.
        placement = -inkex.Transform(
            " ".join(
                node.attrib.get("transform", "") for node in [layer, *layer.iterancestors()][::-1]
            )
        )
        placement.add_matrix(PX_PER_MM / across, 0, 0, PX_PER_MM / down, left + x, top + y)
        return placement


if __name__ == "__main__":
    Insert(fields(sys.argv[1:])).run(
        [argument for argument in sys.argv[1:] if not fields([argument])]
    )
