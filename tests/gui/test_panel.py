"""The design panel, through real key and mouse events."""

import os
import subprocess

import FreeCAD
import FreeCADGui
import pytest
from support import gui
from support.designs import PROJECT
from support.gui import Qt, answer, click, enter, find, press, type_into

from freecad_flatwing import Design, solve
from freecad_flatwing.core.design.presets import PRESETS
from freecad_flatwing.core.design.values import PARAMETERS
from freecad_flatwing.core.solving.scaling import preset_design
from freecad_flatwing.export import export
from freecad_flatwing.gui.panel.angle_map import COLORS
from freecad_flatwing.gui.qt import QtCore, QtGui, QtWidgets
from freecad_flatwing.gui.widgets.forms import REFUSAL_COLORS
from freecad_flatwing.objects import design_of, moldboard
from freecad_flatwing.objects.moldboard import set_values


def reopen(board):
    board.ViewObject.doubleClicked()
    gui.settle()


def test_new_is_one_undo_step_and_cancel_leaves_nothing(doc):
    assert [(obj.Name, obj.Visibility) for obj in doc.Objects] == [
        ("Moldboard", True),
        ("Blank", True),
        ("Marks", True),
    ]
    assert not doc.Blank.Shape.BoundBox.intersect(doc.Moldboard.Shape.BoundBox)
    press("NewMoldboard")
    type_into(find("Radius"), "1500")
    answer("Cancel")
    assert (len(doc.Objects), doc.UndoNames) == (3, ["New moldboard"])
    assert not FreeCADGui.Control.activeDialog()
    doc.undo()
    assert doc.Objects == []


@pytest.mark.parametrize("button", ["Ok", "Cancel"])
def test_the_model_follows_typing_and_spinning(doc, board, button):
    volume = board.Shape.Volume
    reopen(board)
    type_into(find("WingAngle"), "25")
    type_into(find("Radius"), "60 in")
    gui.key(gui.focus(find("WingRotation")), Qt.Key_Down)
    type_into(find("KFactor"), "0.44")
    type_into(find("Density"), "7900")
    typed = Design(25, 19, 1524, k_factor=0.44, density=7900)
    results = solve(typed).results
    assert design_of(board) == typed
    assert doc.Blank.Shape.Length == pytest.approx(results["CutLength"])
    assert all(
        f"{results[name]:.1f}" in find("Results").text()
        for name in ("Height", "CuttingAngle", "BlankWidth")
    )
    answer(button)
    if button == "Ok":
        assert (design_of(board), doc.UndoNames) == (typed, ["Edit moldboard", "New moldboard"])
        doc.undo()
        doc.recompute()
    assert (design_of(board), board.Shape.Volume, doc.UndoCount) == (Design(), volume, 1)
    assert doc.Blank.Shape.Length == pytest.approx(board.CutLength.Value)


@pytest.mark.parametrize("schema", [0, 2])
def test_visiting_each_field_explains_it_and_rounds_nothing(board, schema):
    gui.set_units(schema)
    values = {"Wings": "Unlike", "BoltPattern": "Even", "RibCount": 2, "EndPlateThickness": 10}
    set_values(board, values | {"FootLength": 200, "EdgeWidth": 200})
    before = design_of(board)
    reopen(board)
    pictures = set()
    for name, row in PARAMETERS.items():
        if find(name).isHidden():
            continue
        gui.focus(find(name))
        assert find("Help").text() == row.help
        image = find("Diagram").grab().toImage()
        pictures.add(bytes(image.constBits()))
    assert len(pictures) >= 0.6 * len(PARAMETERS)  # the rest share the picture of another
    answer("Ok")
    assert design_of(board) == before


def test_a_parameter_that_no_sketch_names_gets_a_plain_one(board):
    reopen(board)
    pictures = []
    for name in ("Width", "NotInAnySketch"):
        find("Diagram").point_out(name)
        pictures.append(find("Diagram").grab().toImage())
    assert pictures[0] != pictures[1]
    plain = pictures[1]
    assert len({plain.pixel(x, plain.height() // 2) for x in range(plain.width())}) > 1


def test_an_expression_entered_in_a_field(board, monkeypatch):
    reopen(board)
    gui.key(gui.focus(find("CenterWidth")), Qt.Key_Equal, "=")
    (dialog,) = gui.wait_until(gui.open_dialogs)
    editor = find("expression")
    editor.selectAll()
    for char in "Width/2":
        gui.key(editor, Qt.Key_unknown, char)
    gui.settle()
    dialog.accept()
    built = []
    monkeypatch.setattr(
        moldboard, "welded_shape", lambda *a, f=moldboard.welded_shape: built.append(1) or f(*a)
    )
    gui.key(gui.focus(find("Width")), Qt.Key_Up)
    built.clear()
    gui.key(find("Width"), Qt.Key_Up)
    gui.settle()
    assert built == [1]
    enter("Width", "6000")
    assert (board.CenterWidth.Value, find("CenterWidth").text()) == (3000, "3000 mm")
    answer("Cancel")
    assert (board.ExpressionEngine, design_of(board)) == ([], Design())


def test_a_refusal_marks_its_field_and_can_be_taken_up(board):
    reopen(board)
    enter("Width", "8000")
    refusal, field = find("Refusal"), find("Width")
    assert refusal.isVisible()
    assert "lifts off the floor" in refusal.text()
    assert "The end plane is" in refusal.text()
    labels = gui.widgets(QtWidgets.QLabel, find("FlatwingPanel"))
    marked = [each.text() for each in labels if each.styleSheet() == REFUSAL_COLORS]
    assert marked == ["Width X"]
    click(find("Fix"))
    assert not refusal.isVisible()
    assert (board.Width.Value, field.text(), board.isValid()) == (7540, "7540 mm", True)


def finished_map():
    gui.focus(find("WingRotation"))
    chart = find("Map")
    while not chart.is_finished:
        gui.settle(1)
    return chart


def test_the_map_shows_the_verdicts_and_a_click_moves_the_point(board):
    board.Width = 7500
    reopen(board)
    chart = finished_map()

    def color_at(*point):
        return chart.grab().toImage().pixel(chart.position_of(*point).toPoint())

    assert color_at(30, 20) == 0xFFFFFFFF
    assert [color_at(*point) for point in ((20, -5), (-30, 5), (50, 30))] == list(COLORS.values())
    click(chart, chart.position_of(20, -10))
    assert (board.WingAngle.Value, board.WingRotation.Value) == (20, -10)
    assert (find("WingAngle").text(), color_at(20, -10)) == ("20°", 0xFFFFFFFF)
    assert chart.is_finished

    place = chart.mapToGlobal(QtCore.QPoint())
    click(chart, chart.position_of(-30, 5))
    assert chart.mapToGlobal(QtCore.QPoint()) == place
    assert chart.visibleRegion().boundingRect() == chart.rect()
    assert not find("Fix").isVisible()
    assert not find("FixApart").visibleRegion().isEmpty()
    click(find("FixApart"))
    assert (board.WingAngle.Value, board.SeparatePanels) == (-30, True)


def test_presets_wings_and_switches():
    doc = (board := gui.new_panel()).Document
    for name in PRESETS:
        gui.choose(find("Preset"), name)
        assert (design_of(board), doc.Blank.isValid()) == (
            solve(preset_design(name, False)).design,
            True,
        )
    gui.key(gui.focus(find("WingCount")), Qt.Key_Up)
    gui.settle()
    type_into(find("Wing2Angle"), "4")
    gui.choose(find("Wings"), "Unlike")
    assert find("LeftWingAngle").isVisible()
    type_into(find("LeftWingAngle"), "18")
    type_into(find("LeftWingRotation"), "0")
    gui.tick(gui.focus(find("SeparatePanels")))
    assert (board.Wing2Angle.Value, len(doc.CuttingEdge.Shape.Solids)) == (4, 5)
    assert board.SeparatePanels
    answer("Cancel")
    assert doc.Objects == []


def test_it_fits_a_small_screen(board):
    reopen(board)
    window, form = FreeCADGui.getMainWindow(), find("FlatwingPanel")
    assert window.width() <= 1366
    assert window.height() <= 768
    (tasks,) = [each for each in gui.widgets(QtWidgets.QScrollArea) if each.isAncestorOf(form)]
    assert tasks.rect().contains(form.mapTo(tasks, form.rect().bottomRight()))
    (bar,) = gui.widgets(QtWidgets.QTabBar, form)
    assert bar.tabRect(bar.count() - 1).right() <= bar.visibleRegion().boundingRect().right()


@pytest.mark.parametrize(("paper", "ink"), [("#202020", "#f0f0f0"), ("#f5f5f5", "#101010")])
def test_the_drawings_take_the_themes_ink(board, paper, ink):
    reopen(board)
    find("FlatwingPanel").setStyleSheet(f"QWidget {{ background: {paper}; color: {ink}; }}")
    gui.settle()
    image = find("Diagram").grab().toImage()
    pixels = [image.pixel(x, y) for x in range(image.width()) for y in range(image.height())]
    assert pixels.count(QtGui.QColor(ink).rgb()) > 100


def test_closing_the_document_closes_the_panel(doc, board):
    reopen(board)
    FreeCAD.closeDocument(doc.Name)
    gui.settle()
    assert not FreeCADGui.Control.activeDialog()


def test_under_a_german_locale(tmp_path):
    script = PROJECT / "tests" / "gui" / "german.py"
    command = ["python3", PROJECT / "tools" / "in_freecad.py", "--gui", script, tmp_path / "de.svg"]
    subprocess.run(command, env=os.environ | {"LC_ALL": "de_DE.UTF-8"}, check=True)
    export(solve(Design(thickness=12.5)), tmp_path / "en.svg")
    assert (tmp_path / "de.svg").read_text() == (tmp_path / "en.svg").read_text()


def test_cancel_restores_after_an_undo(doc, board):
    reopen(board)
    type_into(find("Width"), "5000")
    FreeCADGui.runCommand("Std_Undo")
    gui.settle()
    type_into(find("Radius"), "1700")
    answer("Cancel")
    assert design_of(board) == Design()
