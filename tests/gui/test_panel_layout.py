"""Where the design panel's fields, messages and buttons are on a screen of 1366 × 768."""

import FreeCADGui
from support import gui
from support.gui import enter, find, new_panel

from freecad_flatwing.gui.panel.fields import ROWS
from freecad_flatwing.gui.panel.notice import Notice, Offer
from freecad_flatwing.gui.qt import QtCore, QtWidgets


def places():
    """Return the place of each field in sight, from top to bottom."""
    widgets = gui.widgets(within=find("FlatwingPanel"))
    fields = [each for each in widgets if each.objectName() in ROWS and each.isVisible()]
    corners = {each.objectName(): each.mapToGlobal(QtCore.QPoint()) for each in fields}
    return sorted((corner.y(), corner.x(), name) for name, corner in corners.items())


def is_whole(widget):
    return widget.visibleRegion().boundingRect() == widget.rect()


def test_no_field_moves_for_a_refusal_or_a_warning_and_the_two_look_different():
    new_panel(preset="straight")
    gui.choose(find("Route"), "HAND")
    before = places()
    first_tab = ["Preset", "Width", "TargetHeight", "Thickness", "Material", "Route"]
    assert [name for _, _, name in before] == first_tab
    grounds = []
    for text, shown, hidden in (("8", "Warning", "Refusal"), ("900", "Refusal", "Warning")):
        enter("Thickness", text)
        assert (is_whole(find(shown)), find(hidden).isVisible(), places()) == (True, False, before)
        grounds.append(find(shown).grab().toImage().pixel(3, 3))
    assert grounds[0] != grounds[1]


def test_no_field_comes_or_goes_until_the_value_is_entered():
    board = new_panel(preset="winged")
    field = gui.focus(find("WingAngle"))
    before = places()
    gui.type_into(field, "0")
    assert (board.WingAngle.Value, places()) == (0, before)
    enter("WingAngle", "0")
    assert (find("CenterWidth").isHidden(), places()[0]) == (True, before[0])


def test_the_tabs_take_the_height_that_the_window_has():
    new_panel(preset="winged")
    window, (tabs,) = (
        FreeCADGui.getMainWindow(),
        gui.widgets(QtWidgets.QTabWidget, find("FlatwingPanel")),
    )
    size, height = window.size(), tabs.height()
    window.resize(size.width(), size.height() + 300)
    gui.settle(20)
    gained = tabs.height() - height
    window.resize(size)
    gui.settle(20)
    assert gained == 300


def test_long_captions_are_not_cut_off():
    form = new_panel().ViewObject.Proxy.panel.form
    caption = "Use 1250 mm for Center width, 1 for Wing ribs, 120 mm for Bolt pitch"
    offers = {"Fix": Offer(caption, {}), "FixApart": Offer("B", {}), "Scale": Offer("C", {})}
    form.show_notice(Notice("A long reason. " * 30, offers=offers))
    gui.settle()
    assert all(is_whole(find(name)) for name in offers)
    button = find("Fix")
    assert button.text().split() == caption.split()
    assert button.sizeHint().width() <= button.width()
    assert button.sizeHint().height() <= button.height()


def test_the_first_tab_and_the_buttons_fit_over_the_3d_view_of_freecad_1_1(board):
    board.ViewObject.doubleClicked()
    form = find("FlatwingPanel")
    assert form.minimumHeight() <= 312
    form.setFixedHeight(312)
    enter("Width", "1500")
    assert all(is_whole(find(name)) for name in ("Fix", "Scale"))
    assert not find("Route").visibleRegion().isEmpty()
