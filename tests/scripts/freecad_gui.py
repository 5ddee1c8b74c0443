"""Run by FreeCAD's GUI: works the installed workbench as a user would, and writes result.json and
screenshot.png.
"""
import json
import os
import traceback

import FreeCAD
import FreeCADGui
from PySide import QtCore, QtGui

import gearcad_objects

window = FreeCADGui.getMainWindow()


def settle():
    loop = QtCore.QEventLoop()
    QtCore.QTimer.singleShot(300, loop.quit)
    loop.exec_()


def field(name):
    settle()
    return [widget for widget in window.findChildren(QtGui.QWidget, name) if widget.isVisible()][-1]


def press(button):
    settle()
    [box for box in window.findChildren(QtGui.QDialogButtonBox) if box.isVisible()][-1].button(
        button
    ).click()
    settle()


def run_with_dialogs(command, path):
    """Runs a command, and accepts each dialog that it opens."""

    def answer():
        dialog = QtGui.QApplication.activeModalWidget()
        if isinstance(dialog, QtGui.QFileDialog):
            dialog.findChild(QtGui.QLineEdit, "fileNameEdit").setText(path)
        if dialog:
            dialog.accept()

    timer = QtCore.QTimer(interval=200, timeout=answer)
    timer.start()
    FreeCADGui.runCommand(command)
    timer.stop()


def work():
    ok, cancel = QtGui.QDialogButtonBox.Ok, QtGui.QDialogButtonBox.Cancel
    window.showNormal()
    window.setGeometry(0, 0, 1280, 800)
    FreeCADGui.activateWorkbench("GearCadWorkbench")
    actions = window.findChild(QtGui.QToolBar, "GearCad").actions()
    assert len(actions) == 8 and not any(action.icon().pixmap(24).isNull() for action in actions)

    FreeCADGui.runCommand("GearCad_Sprocket")
    document = FreeCAD.ActiveDocument
    press(cancel)
    assert document.Objects == [] and document.UndoCount == 0

    FreeCADGui.runCommand("GearCad_Gear")
    gear = document.Gear
    field("bore").setValue(60)
    press(ok)
    assert "nearest value that works" in field("message").text()
    field("bore").setValue(12)
    field("profile").setCurrentText("sine")
    assert not field("pressure_angle").isEnabled()
    press(ok)
    assert not FreeCADGui.Control.activeDialog()
    assert (gear.design["bore"], gear.Result_profile, document.UndoCount) == ("12.0", "sine", 1)

    run_with_dialogs("GearCad_ExportTool", os.path.abspath("cutter"))
    run_with_dialogs("GearCad_ExportReport", os.path.abspath("report"))
    assert os.path.getsize("cutter.dxf") > 0 and os.path.getsize("report.html") > 0

    gear.ViewObject.doubleClicked()
    field("teeth").setValue(30)
    assert gear.Result_tip_diameter.Value == 64
    press(cancel)
    assert gear.Result_tip_diameter.Value == 44 and gear.isValid()
    document.undo()
    assert document.Objects == []

    body = document.addObject("PartDesign::Body", "Body")
    FreeCADGui.ActiveDocument.ActiveView.setActiveObject("pdbody", body)
    FreeCADGui.runCommand("GearCad_Sprocket")
    field("bore").setValue(20)
    press(ok)
    assert body.Tip.command == "sprocket" and len(body.Shape.Solids) == 1 and body.Tip.Visibility
    body.Placement.Base = FreeCAD.Vector(88, 10, 0)
    FreeCADGui.ActiveDocument.ActiveView.setActiveObject("pdbody", None)

    gear = gearcad_objects.make(
        "gear",
        document,
        module=3,
        teeth=24,
        helix_angle=20,
        width=20,
        bore=20,
        keyway=True,
        tolerance=0.01,
    )
    gear.ViewObject.ShapeColor = (0.96, 0.71, 0.18)
    gear.ViewObject.LineWidth = body.ViewObject.LineWidth = 1
    document.recompute()
    document.saveAs(os.path.abspath("drive.FCStd"))
    FreeCAD.closeDocument(document.Name)
    gear = FreeCAD.openDocument(os.path.abspath("drive.FCStd")).Gear
    assert gear.Visibility and gear.ViewObject.Proxy.getIcon().endswith("gear.svg")
    photograph(gear)


def photograph(obj):
    for dock in window.findChildren(QtGui.QDockWidget):
        dock.setVisible(dock.objectName() == "Combo View")
        window.resizeDocks([dock], [420], QtCore.Qt.Horizontal)
    window.findChild(QtGui.QDockWidget, "Combo View").findChild(QtGui.QSplitter).setSizes(
        [130, 600]
    )
    obj.ViewObject.Selectable = False
    FreeCADGui.Selection.addSelection(obj)
    settle()
    settle()
    for editor in window.findChildren(QtGui.QTreeView):
        for row in range(editor.model().rowCount()):
            if editor.model().index(row, 0).data() == "Result":
                editor.scrollTo(editor.model().index(row, 0), editor.PositionAtTop)
                editor.setColumnWidth(0, 200)
    view = FreeCADGui.ActiveDocument.ActiveView
    view.setAnimationEnabled(False)
    view.setCameraOrientation(FreeCAD.Rotation(FreeCAD.Vector(1, 0, 0), 35).Q)
    view.fitAll(0.75)
    settle()
    settle()
    QtGui.QApplication.primaryScreen().grabWindow(window.winId()).save("screenshot.png")


def main():
    outcome = "ok"
    try:
        work()
    except Exception:
        outcome = traceback.format_exc()
    with open("result.json", "w") as result:
        json.dump({"gui": outcome}, result)
    os._exit(0)


QtCore.QTimer.singleShot(0, main)
