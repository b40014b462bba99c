"""What a user does. Each step returns the objects that it was meant to change or delete."""

from contextlib import contextmanager

import FreeCAD
import FreeCADGui

from freecad_flatwing import objects as flatwing
from freecad_flatwing.core.design.values import properties_of
from freecad_flatwing.gui.qt import QtCore, QtWidgets
from freecad_flatwing.objects.blank import make_moldboard_with_blank

from .. import gui
from ..designs import PLOWS
from ..drilling import drill
from ..sheets import add_note
from . import solids
from .belongings import claim, is_users
from .solids import every, followers

PAGE = "TechDraw::DrawPage"
ORIGINALS = ("Left", "Right")
# Neighbors differ by far more than the checks allow. None moves the lip away from its drills.
VALUES = {
    "Width": (1250, 1350, 1500),
    "CenterWidth": (750, 850, 900),
    "Thickness": (3, 4, 5),
    "WingAngle": (20, 24, 28),
    "RibThickness": (6, 8, 10),
}
REFUSED = {"Width": 400, "Thickness": -3, "WingAngle": 0.5, "RibThickness": 900}
_MOST_COPIES = 150  # objects in the document, beyond which each step would be slow


def two_blades(path):
    """Save and return a document with two whole blades, and the user's own things around them."""
    doc = FreeCAD.newDocument()
    for index, label in enumerate(ORIGINALS):
        values = {"Label": label, "Thickness": 3 + index, "EndPlateThickness": 5 + index}
        board = make_moldboard_with_blank(doc, **properties_of(PLOWS["utility"]) | values)
        board.Placement.Base.x = 3000 * index
        flatwing.make_parts(board)
        doc.recompute()
        followers(board, "Blank")[0].Source = _drill(board, board, solids.DRILL_RADII[index])
        flatwing.make_sheet(board)
        doc.recompute()
    box = doc.addObject("Part::Box", "Box")
    binder = doc.addObject("PartDesign::SubShapeBinder", "Binder")
    binder.Support = [(doc.Moldboard, "Face1")]
    claim(box, binder, add_note(doc.BlankSheet))
    doc.recompute()
    doc.saveAs(str(path))
    doc.clearUndos()
    return doc


def _drill(board, base, radius):
    """Each size has a place of its own on the lip, so that no two holes meet."""
    cut = drill(board, base, complex(60 * (radius - 10), 50), radius)
    claim(cut, cut.Tool)
    return cut


def select(*objects):
    FreeCADGui.Selection.clearSelection()
    for obj in objects:
        FreeCADGui.Selection.addSelection(obj)


def dismiss_messages():
    """Close the open message boxes, and return what they said."""
    gui.settle(2)
    said = []
    for box in gui.open_dialogs():
        said.append(box.text())
        box.reject()
    gui.settle(2)
    return " ".join(said)


def _affected_by_deleting(obj):
    """FreeCAD breaks the links to it, shows what a Cut hid, and empties a group or a page."""
    yield from (obj, *obj.InList, *filter(is_users, obj.OutList))
    # FreeCAD 1.1 offers to delete what a Cut is made from, too.
    for member in obj.OutList if obj.TypeId == "Part::Cut" else getattr(obj, "Group", ()):
        yield from _affected_by_deleting(member)
    if solids.class_of(obj) == "Plates":
        yield obj.Moldboard  # that kind of part is switched off


class User:
    def __init__(self, doc, random):
        self.doc, self.random = doc, random

    def say(self, *words):
        print("   ", *(getattr(word, "Name", word) for word in words), flush=True)

    def pick(self, options):
        options = list(options)
        return self.random.choice(options) if options else None

    def board(self):
        return self.pick(every(self.doc, "Moldboard"))

    @contextmanager
    def changing(self):
        """One undo step and a recompute, as the property editor makes."""
        self.doc.openTransaction("Edit")
        yield
        self.doc.recompute()
        self.doc.commitTransaction()

    def _set(self, obj, name, value):
        if obj:
            self.say(obj, name, value)
            with self.changing():
                setattr(obj, name, value)
        return [obj]

    def edit(self):
        name = self.pick(VALUES)
        return self._set(self.board(), name, self.pick(VALUES[name]))

    def refuse(self):
        return self._set(self.board(), *self.pick(REFUSED.items()))

    def mend(self):
        """Put each refused value of one blade right."""
        boards = every(self.doc, "Moldboard")
        refused = [(b, n) for b in boards for n in REFUSED if getattr(b, n).Value == REFUSED[n]]
        if not refused:
            return self.edit()
        board = self.pick(refused)[0]
        self.say(board)
        with self.changing():
            for name in (name for each, name in refused if each is board):
                setattr(board, name, VALUES[name][0])
        return [board]

    def use_panel(self):
        if not (board := self.board()):
            return []
        name = self.pick(["Width", "Thickness", "WingAngle"])
        value = self.pick([*VALUES[name], REFUSED[name]])
        switch = self.pick([None, *solids.KINDS])
        button = self.pick(["Ok", "Ok", "Cancel"])
        self.say(board, name, value, "toggle", switch, button)
        board.ViewObject.doubleClicked()
        if switch:
            gui.tick(gui.focus(gui.find(f"Has{switch}")))
        gui.enter(name, str(value))
        gui.answer(button)
        if FreeCADGui.Control.activeDialog():  # it stays open on a refusal
            gui.answer(button := "Cancel")
        return [board] if button == "Ok" else []

    def freeze(self):
        page = self.pick(every(self.doc, PAGE))
        self._set(page, "KeepUpdated", page and not page.KeepUpdated)
        return []

    def cut(self):
        board = self.board()
        if not (board and solids.is_sound(board)):
            return []
        base = self.pick(solids.last_cuts(board)) or board
        tools = (obj for obj in base.OutListRecursive if obj.TypeId == "Part::Cylinder")
        taken = {tool.Radius.Value for tool in tools}
        if radius := self.pick(each for each in solids.DRILL_RADII if each not in taken):
            self.say(base, radius)
            with self.changing():
                _drill(board, base, radius)
        return [base] if base is not board else []  # FreeCAD hides it

    def annotate(self):
        if page := self.pick(every(self.doc, PAGE)):
            self.say(page)
            with self.changing():
                claim(add_note(page))
        return []

    def show_page(self):
        if page := self.pick(every(self.doc, PAGE)):
            self.say(page)
            page.ViewObject.doubleClicked()
            gui.settle()
            FreeCADGui.activateWorkbench("FlatwingWorkbench")
        return []

    def press(self):
        """Press a button that adds what a blade lacks."""
        if not (board := self.board()):
            return []
        commands = ["Unfold", "Parts"]
        if not followers(board, "Layout"):
            commands += ["Sheet", "Sheet"]
        self.say(board, command := self.pick(commands))
        select(board)
        FreeCADGui.runCommand(f"Flatwing_{command}")
        self.answer_offer()
        for button in ("Ok", "Cancel"):
            if FreeCADGui.Control.activeDialog():
                gui.answer(button)
        dismiss_messages()
        return [board] if command == "Parts" else []

    def answer_offer(self):
        """Follow a cut or go on without it, if Flatwing asks."""
        gui.settle(2)
        for box in gui.open_dialogs():
            buttons = {each.objectName(): each for each in gui.widgets(QtWidgets.QPushButton, box)}
            if "leave_out" in buttons:
                self.say(name := self.pick(sorted(filter(None, buttons))))
                gui.click(buttons[name])

    def export(self, board, folder):
        """Write a kit with the Export button, and return what Flatwing said."""
        self.say(board)
        select(board)
        FreeCADGui.runCommand("Flatwing_Export")
        self.answer_offer()
        for dialog in gui.open_dialogs():
            if not isinstance(dialog, QtWidgets.QMessageBox):
                gui.choose(gui.find("format"), "kit")
                gui.type_into(gui.find("file"), str(folder))
                gui.answer("Ok", dialog)
                if dialog in gui.open_dialogs():
                    refusal = gui.find("Refusal").text()
                    dialog.reject()
                    return refusal
        return dismiss_messages()

    def _something(self):
        """Pick a kind first, or nearly every pick would be one of a sheet's many items."""
        kinds = ["Moldboard", "Blank", "Plates", "App::DocumentObjectGroup", PAGE, PAGE, "Layout"]
        groups = [every(self.doc, kind) for kind in kinds]
        groups.append(sorted(filter(is_users, self.doc.Objects), key=lambda obj: obj.Name))
        return self.pick(self.pick(filter(None, groups)) or ())

    def _copy(self, *commands):
        if len(self.doc.Objects) > _MOST_COPIES or not (obj := self._something()):
            return []
        with_dependencies = self.random.random() < 0.5
        self.say(obj, "with its dependencies" if with_dependencies else "alone")

        def answer():
            for dialog in gui.open_dialogs():
                buttons = gui.widgets(QtWidgets.QPushButton, dialog)
                alone = [each for each in buttons if "original" in each.text().lower()]
                if alone and not with_dependencies:
                    alone[0].click()
                else:  # or it is FreeCAD's refusal to paste one group's members into another
                    dialog.accept()

        select(obj)
        timer = QtCore.QTimer(interval=20)
        timer.timeout.connect(answer)
        timer.start()
        for command in commands:
            FreeCADGui.runCommand(command)
        timer.stop()
        return []

    def duplicate(self):
        return self._copy("Std_DuplicateSelection")

    def paste(self):
        return self._copy("Std_Copy", "Std_Paste")

    def delete(self):
        if not (obj := self._something()):
            return []
        self.say(obj)
        names = [each.Name for each in _affected_by_deleting(obj) if each]
        gui.delete(obj)
        return names

    def recompute(self):
        FreeCADGui.runCommand("Std_Refresh")
        return []

    def undo(self):
        FreeCADGui.runCommand("Std_Undo")

    def redo(self):
        FreeCADGui.runCommand("Std_Redo")

    def save(self):
        FreeCADGui.runCommand("Std_Save")
        return []

    def reopen(self):
        """Close the document, saved or not, and open its file."""
        path = self.doc.FileName
        FreeCAD.closeDocument(self.doc.Name)
        gui.settle()
        self.doc = FreeCAD.openDocument(path)
