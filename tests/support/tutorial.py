"""Follow the tutorial in the GUI, with the values that its page gives."""

import re

import FreeCAD
import FreeCADGui

from freecad_flatwing.gui.panel.fields import ROWS
from freecad_flatwing.gui.qt import QtWidgets

from . import docs, gui

IMPERIAL_DECIMAL = 3


def fill_in_panel(after_each=lambda: None, **instead):
    """Return the moldboard, with its panel still open."""
    board = gui.new_panel(schema=IMPERIAL_DECIMAL)
    for label, text in (dict(docs.tutorial_table("Field")) | instead).items():
        name = next(name for name, row in ROWS.items() if row.title == label)
        if isinstance(box := gui.find(name), QtWidgets.QComboBox):
            gui.choose(box, text)
        else:
            gui.enter(name, text)
        after_each()
    return board


def _run(command, *selection):
    """Return the newest object after one of FreeCAD's own commands."""
    FreeCAD.ActiveDocument.recompute()
    FreeCADGui.Selection.clearSelection()
    for obj in selection:
        FreeCADGui.Selection.addSelection(obj)
    FreeCADGui.runCommand(command)
    gui.settle()
    return FreeCAD.ActiveDocument.Objects[-1]


def _set(obj, values):
    """Set what a cell such as "Radius 0.39 in, x 1.25 in" lists."""
    for name, text in re.findall(r"(\w+) ([\d.]+ in)", values):
        owner = obj.Placement.Base if name in "xyz" else obj
        setattr(owner, name, FreeCAD.Units.Quantity(text).Value)


def add_mount():
    """Make the two lugs and press Unfold. Return them, and what the message said."""
    FreeCADGui.activateWorkbench("PartWorkbench")
    solids = [_run(command) for command in ("Part_Box", "Part_Cylinder", "Part_Cylinder")]
    for solid, (label, *cells) in zip(solids, docs.tutorial_table("Solid"), strict=True):
        assert solid.Label == label
        _set(solid, " ".join(cells))
    lug = _run("Part_Cut", _run("Part_Cut", *solids[:2]), solids[2])
    lug.Label = "Lug"
    placement = dict(docs.tutorial_table("Placement"))
    axis = FreeCAD.Vector(*map(float, re.findall(r"\d", placement["Axis"])))
    lug.Placement.Rotation = FreeCAD.Rotation(axis, float(placement["Angle"]))
    _set(lug, placement["Position"])
    _run("Part_Mirror", lug)
    planes = next(box for box in gui.widgets(QtWidgets.QComboBox) if "YZ" in box.itemText(2))
    gui.choose(planes, planes.itemText(2))
    gui.answer("Ok")
    mirror = lug.Document.Objects[-1]
    FreeCADGui.activateWorkbench("FlatwingWorkbench")
    FreeCADGui.Selection.clearSelection()
    gui.press("Unfold")
    (message,) = gui.wait_until(gui.open_dialogs)
    said = message.text()
    gui.answer("Ok", message)
    return (lug, mirror), said
