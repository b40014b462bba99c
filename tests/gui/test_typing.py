"""What is typed into the design panel is what the blade gets."""

import FreeCADGui
import pytest
from support import gui
from support.designs import INCH
from support.gui import Qt, answer, click, enter, find, new_panel, type_into

from freecad_flatwing.gui.qt import QtCore, QtGui, QtWidgets
from freecad_flatwing.objects import design_of, make_sheet


@pytest.mark.parametrize("finish", ["click", "enter", "spin"])
def test_values_as_a_shop_writes_them(board, finish):
    readings = {
        "1 1/2 in": 38.1,
        "12,5": 12.5,
        "0ft 1in": 25.4,
        "2*8 mm": 16,
        "7 ga": 0.1793 * INCH,
    }
    for text, value in readings.items():
        board.ViewObject.doubleClicked()
        gui.settle()
        type_into(field := find("Thickness"), text)
        if finish != "click":
            gui.key(field, Qt.Key_Up if finish == "spin" else Qt.Key_Return)
        answer("Ok")
        assert board.Thickness.Value == pytest.approx(value + (finish == "spin"))


@pytest.mark.parametrize(
    ("schema", "size", "symbol"),
    [(1, 1, "mm"), (2, INCH, "in"), (4, 1, "mm"), (5, INCH, "in"), (7, INCH, "in")],
)
def test_a_bare_number_is_always_in_the_shops_unit(schema, size, symbol):
    board = new_panel(schema)
    for _ in range(2):
        assert enter("LipLength", "72").text() == f"72 {symbol}"
        assert board.LipLength.Value == pytest.approx(72 * size)
    assert find("Density").text() == ("7850 kg/m³" if size == 1 else "0.2836 lb/in³")


def test_gauges_fractions_and_a_unit_of_the_wrong_kind():
    board = new_panel(2, "utility")
    assert enter("Thickness", "11 ga").text() == "11 ga"
    assert board.Thickness.Value == pytest.approx(0.1196 * INCH)
    assert enter("Thickness", ".1875").text() == "3/16 in"
    enter("Thickness", "0.1 kg")
    assert "'0.1 kg' is not a length" in find("Refusal").text()
    assert board.Thickness.Value == pytest.approx(3 / 16 * INCH)
    answer("Ok")
    assert FreeCADGui.Control.activeDialog()
    gui.choose(find("Material"), "304 stainless")
    enter("Thickness", "10 ga")
    answer("Ok")
    assert (design_of(board).thickness, design_of(board).density) == pytest.approx(
        (0.1406 * INCH, 7930)
    )


def test_no_alarm_while_typing(capfd):
    new_panel(2, "utility")
    field = gui.focus(find("Thickness"))
    field.selectAll()
    for char in "3/16":
        gui.key(field, Qt.Key_unknown, char)
        gui.settle()
        assert not find("Refusal").isVisible()
    assert "Relief" not in "".join(capfd.readouterr())


def test_no_key_is_lost_while_the_document_is_busy(doc, board, capfd):
    board.BumpAngle, board.WingAngle, board.WingRotation, board.CenterWidth = 5, 10, 0, 1500
    make_sheet(board)
    doc.recompute()
    board.ViewObject.doubleClicked()
    gui.settle()
    enter("WingCount", "3")
    field = gui.focus(find("LipLength"))
    field.selectAll()
    keys = list("778.75")

    def post():  # from the event loop, as a keyboard's would come
        if keys:
            event = QtGui.QKeyEvent(
                QtCore.QEvent.KeyPress, Qt.Key_unknown, Qt.NoModifier, keys.pop(0)
            )
            QtWidgets.QApplication.postEvent(field, event)

    timer = QtCore.QTimer(interval=1)
    timer.timeout.connect(post)
    timer.start()
    gui.wait_until(lambda: not keys)
    gui.settle()
    timer.stop()
    answer("Ok")
    assert board.LipLength.Value == 778.75
    assert "Recursive" not in "".join(capfd.readouterr())


def test_a_refusal_is_in_inches_and_ok_stays_open(capfd):
    gui.set_units(2)
    board = gui.new_moldboard()
    board.ViewObject.doubleClicked()
    enter("Width", "320")
    assert "Width = 320 in: " in find("Refusal").text()
    answer("Ok")
    assert FreeCADGui.Control.activeDialog()
    assert find("Fix").text() == "Use 296 13/16 in for Width"
    click(find("Fix"))
    enter("WingAngle", "5")
    assert find("Refusal").text().startswith("Wing rotation = 20°")
    assert "--" not in find("Refusal").text()
    enter("WingAngle", "30")
    answer("Ok")
    assert not FreeCADGui.Control.activeDialog()
    assert (board.Width.Value, board.isValid()) == (pytest.approx(296.8125 * INCH), True)
    assert "lifts off" not in "".join(capfd.readouterr())


def test_a_builders_blade_in_nine_entries():
    board = new_panel(2, "utility")
    for name, text in (
        ("Width", "72"),
        ("TargetHeight", "26"),
        ("CenterWidth", "48"),
        ("WingAngle", "25"),
        ("TargetCuttingAngle", "55"),
        ("Thickness", "3/16"),
        ("Kerf", "1/16"),
    ):
        enter(name, text)
    gui.choose(find("Stock"), "4 × 8 ft")
    assert "It fits the stock" in find("Results").text()
    assert not find("Refusal").isVisible()
    assert find("Radius").isReadOnly()
    assert "end in the darts" in find("ShopText").text()
    answer("Ok")
    sizes = (board.Width, board.Height, board.CenterWidth, board.Thickness, board.Kerf)
    assert [size.Value / INCH for size in sizes] == pytest.approx([72, 26, 48, 3 / 16, 1 / 16])
    assert (board.WingAngle.Value, board.CuttingAngle.Value, board.Notes) == (25, 55, "")
    assert board.StockShare == pytest.approx(board.BlankArea.Value / 96 / 48 / INCH**2)
    assert all(obj.isValid() for obj in board.Document.Objects)


def test_a_preset_keeps_an_older_blades_size_and_a_cleared_target_frees_the_radius():
    board = new_panel(0, "highway")
    answer("Ok")
    board.ViewObject.doubleClicked()
    gui.choose(find("Preset"), "utility")
    sizes = (board.Width, board.Height, board.CenterWidth, board.WingAngle)
    assert [size.Value for size in sizes] == pytest.approx([3400, 1000, 2310, 20])
    radius = board.Radius.Value
    gui.focus(field := find("TargetHeight")).selectAll()
    for code in (Qt.Key_Delete, Qt.Key_Return):
        gui.key(field, code)
    gui.settle()
    assert (board.TargetHeight.Value, board.Radius.Value, find("Radius").isReadOnly()) == (
        0,
        radius,
        False,
    )


def test_an_inch_shop_types_ksi_and_hears_of_an_expression_in_mm():
    board = new_panel(2, "utility")
    enter("YieldStrength", "50")
    assert design_of(board).yield_strength == pytest.approx(344.738, abs=1e-3)
    answer("Ok")
    for expression, is_noted in (("3 / 16", True), ("3in / 16", False), ("Width / 300", False)):
        board.setExpression("Thickness", expression)
        board.Document.recompute()
        assert ("Thickness has no unit" in board.Notes) == is_noted


def test_a_half_typed_target_leaves_no_trace():
    board = new_panel(0, "utility")
    before = board.Radius.Value, board.ArcAngle.Value
    field = gui.focus(find("TargetCuttingAngle"))
    gui.key(field, Qt.Key_End)
    for code in (*[Qt.Key_Backspace] * 3, Qt.Key_Return):
        gui.key(field, code)
        gui.settle()
    assert (board.Radius.Value, board.ArcAngle.Value) == pytest.approx(before)


def test_a_preset_keeps_the_users_kerf_and_a_part_its_sizes():
    board = new_panel(0, "highway")
    enter("Kerf", "2.5")
    gui.choose(find("Preset"), "utility")
    enter("BoltHole", "11")
    before = design_of(board)
    for _ in range(2):
        gui.tick(gui.focus(find("HasCuttingEdge")))
    assert (design_of(board), before.kerf, before.bolt_hole) == (before, 2.5, 11)
