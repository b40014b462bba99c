"""What follows the width and the height in the design panel, and what stays."""

import pytest
from support import gui
from support.gui import answer, choose, click, enter, find, new_panel

from freecad_flatwing import Design, solve
from freecad_flatwing.core.design.values import values_of
from freecad_flatwing.core.solving.scaling import preset_design
from freecad_flatwing.core.solving.solver import what_fails
from freecad_flatwing.objects import design_of


def reopen(board):
    board.ViewObject.doubleClicked()
    gui.settle()


def is_refused():
    return find("Refusal").isVisible()


def test_the_papers_blade_takes_a_plows_size_with_no_refusal():
    board = new_panel()
    assert design_of(board) == Design()
    for name, text in (("Width", "1500"), ("TargetHeight", "500")):
        enter(name, text)
        assert not is_refused()
    assert design_of(board) == solve(preset_design("paper", False, 1500, 500)).design


def test_what_is_typed_stays_until_the_panel_closes_and_then_all_does():
    board = new_panel(preset="winged")
    enter("LipLength", "111")
    enter("WingAngle", "15")
    center, edge = board.CenterWidth.Value, board.EdgeWidth.Value
    enter("Width", "3000")
    enter("TargetHeight", "1000")
    assert (board.LipLength.Value, board.WingAngle.Value) == (111, 15)
    assert (board.CenterWidth.Value > center, board.EdgeWidth.Value > edge) == (True, True)
    choose(find("Preset"), "straight")
    assert (board.Width.Value, board.LipLength.Value, board.WingAngle.Value) == (3000, 111, 0)
    answer("Ok")
    assert board.Document.UndoNames == ["New moldboard"]
    before = values_of(design_of(board))
    reopen(board)
    enter("TargetHeight", "700")
    changes = {name for name, value in values_of(design_of(board)).items() if value != before[name]}
    assert changes == {"TargetHeight", "Radius"}


def test_an_expression_and_another_editors_value_count_as_typed():
    board = new_panel(preset="winged")
    board.setExpression("Width", "TargetHeight * 4")
    board.RibDepth = 66
    enter("TargetHeight", "700")
    typed = {"RibDepth": 66}
    assert design_of(board) == solve(preset_design("winged", False, 2800, 700, typed)).design


def test_a_half_typed_size_leaves_no_trace():
    board = new_panel(preset="straight")
    before = design_of(board)
    gui.type_into(find("TargetHeight"), "900")
    assert board.EdgeWidth.Value > before.edge_width
    enter("TargetHeight", "900 kg")
    assert "not a length" in find("Refusal").text()
    assert values_of(design_of(board)) == pytest.approx(values_of(before))


@pytest.mark.parametrize("is_new", [True, False])
def test_the_way_of_forming_sets_folds_slits_and_panels(is_new):
    board = new_panel(preset="winged")
    if not is_new:
        answer("Ok")
        reopen(board)
    for route, wanted in {
        "HAND": (True, True, False),
        "ROLLS": (False, False, True),
        "BRAKE": (True, False, True),
    }.items():
        choose(find("Route"), route)
        enter("Width", str(board.Width.Value + 10))
        assert (board.Folds > 0, board.Slits, board.SeparatePanels) == wanted
        assert (find("Route").currentData(), is_refused()) == (route, False)


def test_an_older_blade_is_scaled_as_a_whole_and_cancel_takes_that_back(doc, board):
    reopen(board)
    enter("Width", "1500")
    assert find("Scale").text() == "Scale the whole blade to 1500 × 710 mm"
    enter("TargetHeight", "500")
    click(find("Scale"))
    assert not is_refused()
    box = board.Shape.BoundBox
    assert (box.XLength, box.ZLength) == pytest.approx((1500, 500), abs=0.5)
    assert board.CenterWidth.Value == pytest.approx(3712.8 / 5645.77 * 1500, abs=10)
    answer("Cancel")
    assert (design_of(board), doc.UndoCount) == (Design(), 1)


@pytest.mark.parametrize("is_new", [True, False])
def test_a_button_names_each_change_and_leads_to_a_whole_blade(is_new):
    board = new_panel(preset="winged")
    if not is_new:
        answer("Ok")
        reopen(board)
    enter("CenterWidth", "1750")
    remedy = board.ViewObject.Proxy.panel._refusal.remedy
    assert find("Fix").text().replace("\n", " ").count(" for ") == len(remedy)
    click(find("Fix"))
    assert (is_refused(), what_fails(design_of(board))) == (False, set())


def test_a_refusal_with_no_remedy_still_has_a_way_out():
    board = new_panel(preset="winged")
    before = design_of(board)
    board.RibDepth = board.EdgeWidth = board.Thickness = 9000
    gui.settle()
    assert find("Fix").text() == "Go back to the last blade that built"
    click(find("Fix"))
    assert (is_refused(), design_of(board)) == (False, before)


def test_wings_can_be_taken_away_and_given(board):
    reopen(board)
    choose(find("Wings"), "None")
    assert (board.Wings, board.WingAngle.Value, board.WingRotation.Value) == ("Both", 0, 0)
    assert all(find(name).isHidden() for name in ("CenterWidth", "RootGap", "TipHeight"))
    choose(find("Wings"), "Both")
    assert design_of(board) == Design()
    choose(find("Preset"), "straight")
    assert find("Wings").currentText() == "None"
    answer("Cancel")
    gui.close_all()
    board = new_panel(preset="straight")
    choose(find("Wings"), "Both")
    assert (board.WingAngle.Value > 0, is_refused()) == (True, False)
