"""What is typed into FreeCAD's property editor is what the blade gets."""

import FreeCADGui
import pytest
from support import gui
from support.designs import INCH
from support.gui import Qt

from freecad_flatwing.gui.panel.property_editor import edited_property
from freecad_flatwing.gui.qt import QtCore, QtWidgets


def property_editor(board, title):
    """Open FreeCAD's own editor of a property, and return the widget that has the focus."""
    FreeCADGui.Selection.addSelection(board)

    def cell():
        for view in gui.widgets(QtWidgets.QTreeView):
            if view.inherits("Gui::PropertyEditor::PropertyEditor") and view.model().rowCount():
                flags = Qt.MatchExactly | Qt.MatchRecursive
                for index in view.model().match(
                    view.model().index(0, 0), Qt.DisplayRole, title, 1, flags
                ):
                    return view, index.sibling(index.row(), 1)
        return None

    view, index = gui.wait_until(cell)
    view.setFocus()
    view.setCurrentIndex(index)
    if not QtWidgets.QApplication.focusWidget().inherits("QAbstractSpinBox"):
        view.edit(index)
    gui.settle()
    return QtWidgets.QApplication.focusWidget()


@pytest.mark.parametrize(
    ("text", "value"), [("1 1/2 in", 38.1), ("12,5", 12.5), ("7 ga", 0.1793 * INCH), ("7 kg", 20)]
)
def test_freecads_property_editor_reads_them_too(board, text, value):
    enter_property(board, "Thickness", text)
    assert board.Thickness.Value == pytest.approx(value)
    assert board.Shape.Volume == pytest.approx(337424308 * value / 20, rel=0.02)
    assert len(gui.open_dialogs()) == (value == 20)


def enter_property(obj, title, text):
    box = property_editor(obj, title)
    for char in text:
        gui.key(box, Qt.Key_unknown, char)
    gui.key(box, Qt.Key_Return)
    gui.settle(10)


@pytest.mark.parametrize(("text", "value", "links"), [("1 1/2 in", 38.1, 1), ("12,5", 12.5, 2)])
def test_a_link_reads_them_as_its_moldboard_does(doc, board, text, value, links):
    link = board
    for _ in range(links):
        link, original = doc.addObject("App::Link", "Link"), link
        link.LinkedObject = original
    doc.recompute()
    enter_property(link, "Thickness", text)
    assert board.Thickness.Value == pytest.approx(value)
    assert link.Shape.Volume == pytest.approx(337424308 * value / 20, rel=0.02)


@pytest.mark.parametrize(
    ("text", "keys", "inches"),
    [
        ("", [Qt.Key_Up, Qt.Key_Return], 51),
        ("60", [Qt.Key_Down, Qt.Key_Return], 59),
        ("2 yd", [Qt.Key_Return], 72),
        ("60", [Qt.Key_Escape], 50),
    ],
)
def test_the_property_editor_in_an_inch_shop(text, keys, inches):
    board = gui.new_panel(2, "utility")
    gui.answer("Ok")
    box = property_editor(board, "Width")
    for char in text:
        gui.key(box, Qt.Key_unknown, char)
    assert text in box.text()
    for code in keys:
        gui.key(box, code)
    gui.settle(10)
    FreeCADGui.Selection.clearSelection()
    gui.settle(10)
    assert (board.Width.Value, gui.open_dialogs()) == (pytest.approx(inches * INCH), [])
    for _ in range(board.Document.UndoCount - 1):  # all but the panel's
        board.Document.undo()
    assert board.Width.Value == pytest.approx(50 * INCH)


def test_a_part_switched_on_in_the_property_editor_appears(doc, board):
    box = property_editor(board, "Rib Count")
    gui.key(box, Qt.Key_Up)
    gui.key(box, Qt.Key_Return)
    gui.settle(10)
    doc.recompute()
    assert len(doc.Ribs.Shape.Solids) == 1


def test_it_appears_too_when_the_editor_is_left_with_a_click(doc, board):
    box = property_editor(board, "End Plate Thickness")
    gui.key(box, Qt.Key_unknown, "9")
    box.clearFocus()
    gui.settle(10)
    assert len(doc.EndPlates.Shape.Solids) == 2


def test_the_edited_property_is_known_while_other_add_ons_dialogs_are_collected(board):
    property_editor(board, "Thickness")
    for allocations in range(1, 500, 50):
        with gui.collected_after(
            allocations, lambda: [QtWidgets.QInputDialog() for _ in range(20)]
        ):
            assert edited_property() == "Thickness"


def test_it_is_known_while_the_owner_of_the_editors_wrapper_is_collected(board):
    def owner():
        animation = QtCore.QPropertyAnimation()
        animation.setTargetObject(editor)
        animation.targetObject()  # which PySide ties to the one asked
        return animation

    box = property_editor(board, "Thickness")
    for allocations in range(1, 500, 50):
        (editor,) = (view for view in gui.widgets(QtWidgets.QTreeView) if view.isAncestorOf(box))
        with gui.collected_after(allocations, owner):
            assert edited_property() == "Thickness"
