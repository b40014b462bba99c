"""The wheel scrolls a form, and changes only the field that has the focus."""

import pytest
from support import gui
from support.gui import find

from freecad_flatwing.gui.qt import QtWidgets
from freecad_flatwing.objects import design_of

FIELDS = (QtWidgets.QComboBox, QtWidgets.QAbstractSpinBox)


def texts(fields):
    return [each.currentText() if hasattr(each, "currentText") else each.text() for each in fields]


def check_wheel_changes_nothing(form):
    fields = [each for each in gui.widgets(FIELDS, form) if not each.hasFocus()]
    before = texts(fields)
    for notches in (-1, 1):
        for field in fields:
            gui.wheel(field, notches)
        assert texts(fields) == before
    return len(fields)


def test_no_field_of_the_panel_takes_the_wheel_without_the_focus():
    board = gui.new_panel(preset="utility")
    gui.focus(find("Width"))
    before, form = design_of(board), find("FlatwingPanel")
    assert check_wheel_changes_nothing(form) > 40
    (tabs,) = gui.widgets(QtWidgets.QTabBar, form)
    gui.wheel(tabs)
    assert (design_of(board), tabs.currentIndex()) == (before, 0)


def test_the_wheel_over_a_drop_down_scrolls_its_tab_until_that_has_the_focus():
    board = gui.new_panel(preset="utility")
    gui.focus(find("EdgeWidth"))
    box, pattern = find("BoltPattern"), board.BoltPattern
    top = box.mapToGlobal(box.rect().topLeft()).y()
    gui.wheel(box)
    assert box.mapToGlobal(box.rect().topLeft()).y() < top
    assert board.BoltPattern == pattern
    gui.wheel(gui.focus(box), 1 if box.currentIndex() else -1)
    assert board.BoltPattern != pattern


@pytest.mark.parametrize("command", ["Export", "Variations"])
def test_nor_does_a_field_of_a_dialog(board, command):
    gui.press(command)
    (dialog,) = gui.open_dialogs()
    assert check_wheel_changes_nothing(dialog) >= 4
