"""Every printed page of random blades, from 1.2 to 7 m wide."""

from collections import defaultdict

import FreeCADGui
import numpy as np
import pytest
import TechDrawGui
from support import gui
from support.blades import shop_design
from support.designs import TRACTOR
from support.package import points_on
from support.printed import Printed, page_count
from support.printing import INCHES, MILLIMETERS, check_true, printed, sheet_of

from freecad_flatwing.core.geometry.curves import Box
from freecad_flatwing.core.solving.scaling import preset_design
from freecad_flatwing.drawing.paper.formats import PAPERS
from freecad_flatwing.gui.sheet.window import show_page
from freecad_flatwing.objects.moldboard import outcome_of


def points_of(*loops):
    return np.concatenate([points_on(loop, 12) for loop in loops])


def test_random_blades(seeds, tmp_path):
    for seed in seeds(3):
        print("seed", seed)
        page = sheet_of(shop_design(seed), (MILLIMETERS, INCHES)[seed % 2])
        first = printed(page, tmp_path)
        check_true(first, page)
        blade, count = outcome_of(page.Layout.Moldboard), page_count(first.path)
        papers = {}
        for number, key in enumerate(page.Layout.Keys, 2):
            papers[key] = paper = Printed(first.path, first.height, number)
            paper.check_legible(PAPERS[page.Layout.Paper].frame)
            assert f"{number} of {count}" in paper.text
        assert count == len(papers) + 1
        assert papers["Forming"].has_shape(points_of(*blade.blank.outlines, *blade.blank.holes))
        unit, half_digit = ((1, 0.051), (25.4, 0.0051))[seed % 2]
        for item in blade.items:
            points, kind = points_of(item.outline, *item.holes), "Parts" if item.plates else "Blank"
            found = [p for key, p in papers.items() if key.startswith(kind) and p.has_shape(points)]
            figures = np.array([x for paper in found for x in paper.figures_near(points, np.inf)])
            assert found, item.name
            outline = points_on(item.outline)
            for size in (np.ptp(outline.real), np.ptp(outline.imag)):
                assert np.abs(figures - size / unit).min() < half_digit, item.name
            tagged = [paper for paper in papers.values() if "CORNERS" in paper.text]
            assert any(paper.has_shape(points) for paper in tagged), item.name
        gui.close_all()


@pytest.mark.parametrize("schema", [MILLIMETERS, INCHES])
def test_a_framed_plow_prints_its_dimensions_and_then_its_ordinates(schema, tmp_path):
    inches = schema == INCHES
    design = preset_design("winged", inches, typed={"Slits": True})
    page = sheet_of(design, schema)
    first, texts = printed(page, tmp_path), defaultdict(str)
    for number, key in enumerate(page.Layout.Keys, 2):
        if (kind := key.rstrip("0123456789")) in ("Blank", "Parts", "Ordinates"):
            paper = Printed(first.path, first.height, number)
            paper.check_legible(PAPERS[page.Layout.Paper].frame)
            texts[kind] += " ".join(paper.text.split())
    assert kind == "Ordinates"
    unit, hole = (25.4, "□11/16") if inches else (1, "□17.5")
    pitch = design.bolt_pitch / unit
    for kind in ("Blank", "Parts"):
        assert f"7 × {pitch:g} = {7 * pitch:g}" in texts[kind]
        assert "CORNERS" not in texts[kind]
    assert f"12× {hole}" in texts["Blank"]
    assert f"8× {hole}" in texts["Parts"]
    slot = (design.rib_thickness + design.fit_clearance) / unit, design.rib_depth / 2 / unit
    assert "2× SLOT {:.3g} × {:.3g}".format(*slot) in texts["Parts"]
    assert "Countersink each hole" in texts["Parts"]
    assert all(f"PART {number}: CORNERS" in texts["Ordinates"] for number in range(2, 10))
    gui.close_all()


def test_techdraw_prints_a_further_page_true_and_with_the_users_note(tmp_path):
    page = sheet_of(TRACTOR)
    doc = page.Document
    doc.recompute()
    note = doc.addObject("TechDraw::DrawViewAnnotation", "Note")
    doc.BlankSheet.addView(note)
    note.Text, note.X, note.Y = ["Mind the grain"], 200, 287  # on the frame
    show_page(doc.BlankSheet)
    gui.settle(20)
    TechDrawGui.exportPageAsPdf(doc.BlankSheet, str(tmp_path / "own.pdf"))
    ours, own = Printed(printed(page, tmp_path).path, 297, 2), Printed(tmp_path / "own.pdf", 297)
    assert "Mind the grain" in ours.text
    with pytest.raises(AssertionError, match="a line crosses"):
        ours.check_legible(Box(0, 420, 0, 297))
    outline = points_of(*outcome_of(doc.Moldboard).blank.outlines)
    assert ours.has_shape(outline)
    assert not ours.has_shape(outline * 1.003)
    rows, columns = np.nonzero(ours.gray[::7, ::7] == 0)
    ink = (columns * 7 + 0.5) / 10 + 1j * (297 - (rows * 7 + 0.5) / 10)
    assert len(own.bare(ink)) < len(ink) / 20


def test_the_command_saves_every_page(doc, tmp_path):
    gui.wait_until(lambda: not gui.toolbar_button("SaveSheet").isEnabled())
    gui.press("Sheet")
    assert doc.UndoCount == 2  # the further pages are in the same step
    gui.press("SaveSheet")
    (dialog,) = gui.open_dialogs()
    gui.type_into(gui.find("fileNameEdit"), str(tmp_path / "lame é"))
    gui.answer("Save", dialog)
    (message,) = gui.wait_until(gui.open_dialogs)
    assert "lame é.pdf" in message.text()
    assert page_count(tmp_path / "lame é.pdf") == len(doc.SheetLayout.Keys) + 1 > 3
    assert FreeCADGui.activeWorkbench().name() == "FlatwingWorkbench"
    message.close()
    gui.press("SaveSheet")
    assert gui.open_dialogs()[0].directory().path() == str(tmp_path)
    gui.answer("Cancel", gui.open_dialogs()[0])
