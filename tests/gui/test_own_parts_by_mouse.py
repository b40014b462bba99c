"""The manual's pinned plow, from nothing to a kit and a PDF, and the offer to include a part."""

import FreeCAD
import FreeCADGui
import Part
import pytest
from FreeCAD import Placement, Vector
from support import gui
from support.gui import answer, find, press, type_into
from support.own_parts import check_cut_file, circles_in, feature, lug, rows_of
from support.printed import Printed

from freecad_flatwing.gui.dialogs.export import PREFERENCES


def select(*objects):
    FreeCADGui.Selection.clearSelection()
    for obj in objects:
        FreeCADGui.Selection.addSelection(obj)


def run(command, *selection):
    """Return the object that one of FreeCAD's own commands makes."""
    select(*selection)
    FreeCADGui.runCommand(command)
    gui.settle()
    return FreeCAD.ActiveDocument.Objects[-1]


def cube(size, position):
    obj = run("Part_Box")
    obj.Length, obj.Width, obj.Height = size
    obj.Placement.Base = Vector(position)
    return obj


def drill(length, position):
    obj = run("Part_Cylinder")
    obj.Radius, obj.Height = 10, length
    obj.Placement = Placement(Vector(position), Vector(0, 1, 0), 90)
    return obj


def cut(label, base, tool):
    base.Document.recompute()
    obj = run("Part_Cut", base, tool)
    obj.Label = label
    return obj


def message():
    (box,) = gui.wait_until(gui.open_dialogs)
    text = box.text()
    box.reject()
    gui.settle()
    return text


def export(kind, path):
    (dialog,) = gui.wait_until(gui.open_dialogs)
    gui.choose(find("format"), kind)
    type_into(find("file"), str(path))
    answer("Ok", dialog)
    FreeCAD.ParamGet(PREFERENCES).Clear()
    return message()


def test_the_manuals_pinned_plow(tmp_path):
    doc = gui.new_panel(preset="straight").Document
    answer("Ok")
    FreeCADGui.activateWorkbench("PartWorkbench")
    pinned = cut("Pinned ribs", doc.Ribs, drill(760, (-380, 131, 200)))
    bar, bore = cube((728, 60, 60), (-364, 160.2, 200)), cube((728, 52, 52), (-364, 164.2, 204))
    tube = cut("Cross tube", bar, bore)
    ear = cut("Lug", cube((12, 90, 60), (104, 220.2, 200)), drill(12, (104, 280, 230)))
    twin = run("Std_LinkMake", ear)
    twin.Placement.Base.x = -220
    FreeCADGui.activateWorkbench("FlatwingWorkbench")
    select(pinned, tube, ear, twin)
    press("Unfold")
    assert "Cross tube: 1 × square tube 60 × 60 × 4 mm, 728 mm long" in message()

    press("Export")
    kit = tmp_path / "kit"
    assert "does not have" not in export("kit", kit)
    rows = {row["part"]: row for row in rows_of(kit / "parts.csv")}
    drilled = min(pinned.Shape.Solids, key=lambda rib: abs(rib.CenterOfMass.x))
    for name, solid in (("center rib (Pinned ribs)", drilled), ("Lug", ear.Shape)):
        assert rows[name]["quantity"] == "2"
        assert circles_in(kit / rows[name]["file"]) == pytest.approx([20])
        check_cut_file(kit, rows[name], solid, 1e-5)
    assert sum(int(row["quantity"]) for name, row in rows.items() if "rib" in name) == 4
    assert rows_of(kit / "hardware.csv")[0]["length_mm"] == "728.00"

    press("Sheet")
    press("SaveSheet")
    (dialog,) = gui.open_dialogs()
    type_into(find("fileNameEdit"), str(tmp_path / "plow"))
    answer("Save", dialog)
    assert "plow.pdf" in message()
    FreeCAD.ParamGet(PREFERENCES).Clear()
    text = Printed(tmp_path / "plow.pdf", 297).text
    assert ("Cross tube" in text, "NOT SHOWN" in text, "OUT OF DATE" in text) == (
        True,
        False,
        False,
    )
    assert gui.delete(doc.JoinedPart001) == []
    assert "Cross tube" not in doc.Schedule.Symbol
    press("SaveSheet")
    assert gui.open_dialogs()[0].text() == "The kit does not have Cross tube."
    gui.click(find("include"))
    gui.wait_until(lambda: "Cross tube" in doc.Schedule.Symbol)


@pytest.mark.parametrize(("choice", "count"), [("include", 2), ("leave_out", 1)])
def test_export_offers_a_part_that_is_left_out(doc, board, tmp_path, choice, count):
    feature(doc, "Lug", lug(), Placement())
    steps = doc.UndoCount
    press("Export")
    assert gui.open_dialogs()[0].text() == "The kit does not have Lug."
    gui.click(find(choice))
    assert ("does not have Lug" in export(".step", tmp_path / "a.step")) == (count == 1)
    assert len(Part.read(str(tmp_path / "a.step")).Solids) == count
    assert doc.UndoCount == steps + count - 1


def test_unfold_takes_a_selected_group_in_one_step(doc, board):
    group = doc.addObject("App::DocumentObjectGroup", "Mount")
    group.addObjects([feature(doc, "Lug", lug(16)), feature(doc, "Shoe", lug(20))])
    select(group)
    press("Unfold")
    assert "The kit now has Lug, Shoe." in message()
    doc.undo()
    assert not doc.getObject("OwnParts")
