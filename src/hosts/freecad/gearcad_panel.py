"""The task panel: the schema's main parameters, with the solid rebuilt as they change. It is one
undo step.
"""
from __future__ import annotations

from typing import Any

import FreeCAD
import FreeCADGui
from PySide import QtCore, QtGui

import gearcad_properties as properties
from gearcad_program import GearCadError

# FreeCAD's own PySide module has kept the widgets in QtGui through Qt 5 and 6.
Widgets = QtGui


def complain(message: object) -> None:
    Widgets.QMessageBox.warning(FreeCADGui.getMainWindow(), "GearCad", str(message))


def edit(obj: Any) -> None:
    if FreeCADGui.Control.activeDialog():
        return
    try:
        properties.inputs(obj.command)
    except GearCadError as fault:
        return complain(fault)
    FreeCAD.setActiveTransaction(f"Edit {obj.Label}", True)
    FreeCADGui.Control.showDialog(Panel(obj))


class Panel:
    """Edits an object inside a transaction that is already open."""

    def __init__(self, obj: Any) -> None:
        self.obj = obj
        self.fields = [field for field in properties.inputs(obj.command) if field.entry["main"]]
        self.form = Widgets.QWidget()
        self.form.setWindowTitle(obj.Label)
        self.message = Widgets.QLabel(
            wordWrap=True, textFormat=QtCore.Qt.PlainText, objectName="message"
        )
        self.rebuild()
        self.editors = {field.name: self.editor(field) for field in self.fields}
        layout = Widgets.QFormLayout(self.form)
        for field in self.fields:
            layout.addRow(field.key.replace("-", " ").capitalize(), self.editors[field.name])
        layout.addRow(
            Widgets.QLabel(
                "The other settings and the dimensions are among the object's properties.",
                wordWrap=True,
            )
        )
        layout.addRow(self.message)
        self.enable()

    def editor(self, field: properties.Input) -> Any:
        value = getattr(self.obj, field.name)
        if field.listed:
            box = Widgets.QComboBox()
            box.addItems(self.obj.getEnumerationsOfProperty(field.name))
            box.setCurrentText(value)
            changed = box.currentTextChanged
        elif field.numeric:
            box, changed = self.spin_box(field, getattr(value, "Value", value))
        elif isinstance(value, bool):
            box = Widgets.QCheckBox(checked=value)
            changed = box.toggled
        else:
            box = Widgets.QLineEdit(value)
            box.editingFinished.connect(lambda: self.change(field, box.text()))
            changed = None
        if changed is not None:
            changed.connect(lambda new: self.change(field, new))
        box.setObjectName(field.name)
        box.setToolTip(field.help)
        return box

    def spin_box(self, field: properties.Input, value: float) -> tuple[Any, Any]:
        entry = field.entry
        box = Widgets.QDoubleSpinBox(
            keyboardTracking=False, decimals=0 if entry["kind"] == "integer" else 4
        )
        box.setSuffix(" " + entry["unit"] if entry["unit"] else "")
        box.setSingleStep(0.1 if entry["unit"] == "modules" else 1)
        may_be_unset = entry["default"] is None and entry["minimum"] > 0
        box.setRange(0 if may_be_unset else entry["minimum"], entry["maximum"])
        box.setSpecialValueText(entry["otherwise"] or "none" if may_be_unset else "")
        box.setMinimumWidth(120)
        box.setValue(value)
        return box, box.valueChanged

    def change(self, field: properties.Input, value: Any) -> None:
        if field.entry["kind"] == "file" and value == properties.FILE:
            path = Widgets.QFileDialog.getOpenFileName(self.form, field.entry["help"])[0]
            if path:
                setattr(self.obj, field.file, path)
        setattr(self.obj, field.name, int(value) if field.entry["kind"] == "integer" else value)
        self.rebuild()
        self.enable()

    def rebuild(self) -> None:
        self.obj.Document.recompute()
        self.message.setText(self.obj.Proxy.fault or "\n\n".join(self.obj.warnings))
        self.message.setStyleSheet("color: #d03020" if self.obj.Proxy.fault else "")

    def enable(self) -> None:
        """Greys out what the profile does not take, and what an expression sets."""
        bound = {path.lstrip(".") for path, _ in self.obj.ExpressionEngine}
        for field in self.fields:
            self.editors[field.name].setEnabled(field.applies(self.obj) and field.name not in bound)

    def accept(self) -> bool:
        """A design that is refused keeps the panel open, with the reason in it."""
        focused = self.form.focusWidget()
        if focused:
            focused.clearFocus()
        if self.obj.Proxy.fault:
            return False
        FreeCAD.closeActiveTransaction()
        FreeCADGui.Control.closeDialog()
        FreeCADGui.Selection.clearSelection()
        FreeCADGui.Selection.addSelection(self.obj)
        return True

    def reject(self) -> bool:
        document = self.obj.Document
        for editor in self.editors.values():
            editor.blockSignals(True)
        FreeCAD.closeActiveTransaction(True)
        FreeCADGui.Control.closeDialog()
        document.recompute()
        return True
