"""The toolbar, pressed as a user would."""

import ezdxf
import FreeCAD
import FreeCADGui
import Part
import pytest
from support import gui
from support.gui import answer, find, press, type_into
from support.sheets import check_dimensions, check_table

from freecad_flatwing import Design, solve
from freecad_flatwing.gui.dialogs.export import PREFERENCES
from freecad_flatwing.gui.qt import QtCore, QtWidgets
from freecad_flatwing.gui.sheet.window import wait_for_views
from freecad_flatwing.gui.workbench import player
from freecad_flatwing.gui.workbench.commands import COMMANDS
from freecad_flatwing.objects import design_of


def test_the_toolbar_and_the_menu_have_every_command_with_an_icon():
    toolbar = find("Flatwing", QtWidgets.QToolBar).actions()
    (menu,) = [
        entry
        for entry in FreeCADGui.getMainWindow().menuBar().actions()
        if entry.text() == "Flatwing"
    ]
    assert [action.text() for action in menu.menu().actions()] == [
        action.text() for action in toolbar
    ]
    assert len(toolbar) == len(COMMANDS)
    assert not any(action.icon().pixmap(32).isNull() for action in toolbar)
    gui.wait_until(
        lambda: [action.text() for action in toolbar if action.isEnabled()] == ["New moldboard"]
    )


def test_each_edit_changes_solid_blank_and_sheet(doc, board):
    press("Sheet")
    seen = []
    edits = {
        "WingAngle": 25,
        "WingRotation": 10,
        "Radius": 1600,
        "LipAngle": 60,
        "Width": 6000,
        "CenterWidth": 3500,
    }
    for name, value in edits.items():
        setattr(board, name, value)
        doc.recompute()
        wait_for_views(doc.Sheet)
        check_dimensions(doc.Sheet, board, doc.Blank)
        check_table(doc.Sheet, board)
        drawn = (
            sum(edge.Length for edge in view.getVisibleEdges())
            for view in (doc.FrontView, doc.BlankView)
        )
        seen.append((board.Shape.Volume, doc.Blank.Shape.Length, *drawn))
    assert [len(set(column)) for column in zip(*seen, strict=True)] == [len(edits)] * 4


@pytest.mark.parametrize("command", ["AddWing", "Sheet", "Table"])
def test_a_command_is_one_undo_step(doc, board, command):
    before = len(doc.Objects), design_of(board)
    press(command)
    if command == "Sheet":
        wait_for_views(doc.Sheet)
    after = len(doc.Objects), design_of(board)
    assert after != before
    assert doc.UndoCount == 2
    doc.undo()
    gui.settle()
    assert (len(doc.Objects), design_of(board)) == before
    doc.redo()
    board.touch()
    doc.recompute()
    assert (len(doc.Objects), design_of(board)) == after
    assert all(obj.isValid() for obj in doc.Objects)


def test_commands_act_on_the_selected_moldboard(doc, board):
    gui.new_moldboard()
    press("AddWing")
    (hint,) = gui.open_dialogs()
    assert hint.text() == "Select one of the moldboards first: Moldboard, Moldboard001."
    hint.accept()
    FreeCADGui.Selection.addSelection(doc.Blank001)
    press("AddWing")
    assert (board.WingCount, doc.Moldboard001.WingCount) == (1, 2)
    press("RemoveWing")
    assert doc.Moldboard001.WingCount == 1


def test_add_wing_says_when_no_angle_fits(doc, board):
    press("AddWing")
    assert (board.Wing2Angle.Value > 0, gui.open_dialogs()) == (True, [])
    doc.undo()
    gui.assign(board, Design(width=4500, lip_length=200))
    press("AddWing")
    (message,) = gui.open_dialogs()
    assert (board.Wing2Angle.Value, "No angle fits" in message.text()) == (0, True)


def test_the_table_opens(doc):
    press("Table")
    assert find("", QtWidgets.QMdiArea).activeSubWindow().windowTitle().startswith("Table")
    assert FreeCADGui.activeWorkbench().name() == "FlatwingWorkbench"


def test_export_remembers_its_choices_and_ignores_placement(board, tmp_path):
    FreeCAD.ParamGet(PREFERENCES).Clear()
    board.Placement.Base = (500, 600, 700)
    press("Export")
    (dialog,) = gui.open_dialogs()
    type_into(find("file"), str(tmp_path / "no folder" / "a.dxf"))
    answer("Ok", dialog)
    assert "folder does not exist" in find("Refusal").text()
    type_into(find("file"), str(tmp_path / "lame é"))
    gui.tick(find("mark_bend"))
    type_into(find("ticks"), "25")
    answer("Ok", dialog)
    (message,) = gui.open_dialogs()
    assert all(words in message.text() for words in ("lame é.dxf", "narrowest slot is 3.91 mm"))
    message.accept()
    outline, *ticks = ezdxf.readfile(tmp_path / "lame é.dxf").modelspace()
    assert [(tick.dxf.end - tick.dxf.start).magnitude for tick in ticks] == pytest.approx([25] * 4)
    assert min(x for x, _ in outline.get_points("xy")) == pytest.approx(
        solve(Design()).blank.box.left
    )

    press("Export")
    assert (find("mark_bend").isChecked(), find("ticks").text()) == (True, "25 mm")
    gui.choose(find("format"), ".pdf")
    gui.choose(find("paper"), "roll")
    answer("Ok", *gui.open_dialogs())
    assert (tmp_path / "Moldboard.pdf").read_bytes().startswith(b"%PDF")


def test_a_blank_in_error_is_not_exported(doc, board):
    board.WingAngle = 5
    doc.recompute()
    press("Export")
    (message,) = gui.open_dialogs()
    assert "overlaps itself" in message.text()


def test_forming_plays_and_can_be_stopped(doc):
    press("Forming")
    stages = []
    gui.wait_until(
        lambda: stages.append((doc.Forming.Roll, doc.Forming.Bend)) or not player.is_playing()
    )
    assert stages == sorted(stages)
    assert (stages[-1], doc.Forming.InOrder) == ((100, 100), True)
    assert all(roll == 100 for roll, bend in stages if bend)
    assert (doc.Forming.Shape.isValid(), doc.UndoCount) == (True, 2)

    gui.wait_until(gui.toolbar_button("Forming").isEnabled)
    FreeCADGui.runCommand("Flatwing_Forming")
    FreeCADGui.runCommand("Flatwing_Forming")
    gui.settle(20)
    assert (player.is_playing(), doc.Forming.Roll, len(doc.Objects)) == (False, 0, 4)


def test_the_film_leaves_out_the_slits_until_it_stops(doc):
    doc.Moldboard.Folds, doc.Moldboard.Slits, doc.Moldboard.Thickness = 2, True, 6
    doc.recompute()
    press("Forming")
    gui.wait_until(lambda: doc.Forming.Roll)
    while_playing = len(doc.Forming.Shape.Faces)
    FreeCADGui.runCommand("Flatwing_Forming")
    assert len(doc.Forming.Shape.Faces) > 2 * while_playing


def test_closing_the_document_stops_the_film(doc):
    press("Forming")
    FreeCAD.closeDocument(doc.Name)
    gui.wait_until(lambda: not player.is_playing())
    assert FreeCAD.getActiveTransaction() is None


def test_variations(doc):
    press("Variations")
    answer("Ok", *gui.open_dialogs())
    solids, labels = doc.Variations.Group[::2], doc.Variations.Group[1::2]
    assert [label.LabelText[0].split(":")[0] for label in labels] == [
        f"ω = {omega}°" for omega in range(-30, 31, 10)
    ]
    assert labels[5].LabelText == ["ω = 20°: brake angle 12.5°, blank 7161.6 × 2922.2 mm, 2632 kg"]
    # Faces that lie in one surface would flicker unless they have one color.
    colors = {}
    for solid in solids:
        for face, color in zip(solid.Shape.Faces, solid.ViewObject.DiffuseColor, strict=True):
            axis = face.Surface.Axis * (
                1 if face.Surface.Axis * FreeCAD.Vector(9, 3, 1) > 0 else -1
            )
            place = getattr(face.Surface, "Radius", axis * face.CenterOfMass)
            key = tuple(round(x, 5) for x in (*axis, place))
            colors.setdefault(key, set()).add(color)
    assert {len(each) for each in colors.values()} == {1}
    assert len({label.ViewObject.BackgroundColor for label in labels}) == 7
    assert len({solid.ViewObject.DiffuseColor[0] for solid in solids}) == 7
    press("Variations")
    gui.choose(find("parameter"), "WingAngle")
    answer("Ok", *gui.open_dialogs())
    (message,) = gui.open_dialogs()
    assert "θ = -30°: " in message.text()


def test_copy_paste_and_delete(doc, board):
    FreeCADGui.Selection.addSelection(board)
    FreeCADGui.runCommand("Std_Copy")
    FreeCADGui.runCommand("Std_Paste")
    copy = doc.Moldboard001
    copy.WingAngle = 20
    doc.recompute()
    assert copy.Shape.Volume != board.Shape.Volume
    assert copy.ViewObject.Proxy.icon == "moldboard"
    FreeCADGui.Selection.clearSelection()
    for obj in (copy, doc.Blank, doc.Marks):
        FreeCADGui.Selection.addSelection(obj)
    FreeCADGui.runCommand("Std_Delete")
    assert (doc.Objects, board.isValid()) == ([board], True)


def test_a_value_from_a_broken_spreadsheet_is_not_exported(doc, board):
    data = doc.addObject("Spreadsheet::Sheet", "Data")
    data.set("A1", "=12 mm")
    board.setExpression("Thickness", "Data.A1")
    doc.recompute()
    data.set("A1", "=nothing * 2")
    press("Export")
    (message,) = gui.open_dialogs()
    assert "Data is in error" in message.text()


def test_a_second_moldboard_stands_beside_the_first(doc):
    gui.new_moldboard()
    first, second = (
        Part.Compound([doc.getObject(name + suffix).Shape for name in ("Moldboard", "Blank")])
        for suffix in ("", "001")
    )
    assert first.BoundBox.XMax < second.BoundBox.XMin


def test_the_film_plays_in_sight_and_deleting_it_brings_the_moldboard_back(doc, board):
    press("Table")
    press("Forming")
    assert hasattr(FreeCADGui.ActiveDocument.ActiveView, "getCameraNode")
    FreeCADGui.runCommand("Flatwing_Forming")
    assert not board.Visibility
    FreeCADGui.Selection.clearSelection()
    FreeCADGui.Selection.addSelection(doc.Forming)
    FreeCADGui.runCommand("Std_Delete")
    assert (board.Visibility, doc.getObject("Forming")) == (True, None)


def test_the_dialogs_and_the_table_in_an_inch_shop(tmp_path):
    FreeCAD.ParamGet(PREFERENCES).Clear()
    gui.set_units(2)
    doc = gui.new_moldboard().Document
    press("Table")
    assert (doc.Table.get("C20"), doc.Table.get("D20")) == ("in", pytest.approx(46.5, abs=0.5))
    press("Export")
    (dialog,) = gui.open_dialogs()
    assert (find("tolerance").text(), find("paper").currentData()) == ("0.002 in", "Letter")
    assert "0.154 in" in find("advice").text()
    type_into(find("file"), str(tmp_path / "a.dxf"))
    type_into(find("ticks"), "2 kg")
    answer("Ok", dialog)
    assert "'2 kg' is not a length" in find("Refusal").text()
    type_into(find("ticks"), "2")
    gui.tick(find("mark_bend"))
    answer("Ok", dialog)
    _, tick, *_ = ezdxf.readfile(tmp_path / "a.dxf").modelspace()
    assert (tick.dxf.end - tick.dxf.start).magnitude == pytest.approx(2)


def test_stiffeners_wait_for_their_own_tick(doc, board):
    press("Parts")
    assert (find("HasStiffeners").isChecked(), len(doc.Parts.Group)) == (False, 3)
    gui.tick(gui.focus(find("HasStiffeners")))
    gui.tick(gui.focus(find("EndRibs")))
    gui.enter("FitClearance", "0.5")
    answer("Ok")
    assert (board.StiffenerCount, board.EndRibs, board.FitClearance.Value) == (2, True, 0.5)
    assert doc.Stiffeners in doc.Parts.Group
    assert len(doc.Stiffeners.Shape.Solids) == 6


def test_parts_are_switched_on_in_one_step_and_exported_as_a_kit(doc, board, tmp_path):
    press("Parts")
    assert all(find(f"Has{name}").isChecked() for name in ("CuttingEdge", "Ribs", "EndPlates"))
    assert find("EndPlateReach").isVisible()
    gui.tick(gui.focus(find("HasEndPlates")))
    assert not find("EndPlateReach").isVisible()
    gui.enter("EdgeWidth", "900")
    assert "leaves the flat foot" in find("Refusal").text()
    gui.click(find("Fix"))
    answer("Ok")
    assert [len(obj.Shape.Solids) for obj in doc.Parts.Group] == [3, board.RibCount, 0]
    assert (doc.UndoCount, [obj for obj in doc.Objects if not obj.isValid()]) == (2, [])
    FreeCAD.ParamGet(PREFERENCES).Clear()
    press("Export")
    gui.choose(find("format"), "kit")
    type_into(find("file"), str(tmp_path / "job"))
    answer("Ok", *gui.open_dialogs())
    FreeCAD.ParamGet(PREFERENCES).Clear()
    assert len(list((tmp_path / "job").glob("*.dxf"))) == 4  # skin, two bars, a rib
    doc.undo()
    assert (design_of(board), len(doc.Objects)) == (Design(), 3)


def test_an_impatient_second_press_adds_no_second_sheet(doc, board):
    button = gui.toolbar_button("Sheet")
    gui.wait_until(button.isEnabled)
    QtCore.QTimer.singleShot(0, button.click)
    button.click()
    gui.settle(10)
    assert [obj.Name for obj in doc.Objects if hasattr(obj, "Paper")] == ["SheetLayout"]
