"""The sheet's layout and tables. Its dimensions need the GUI, and are tested there."""

from dataclasses import replace

import FreeCAD
import pytest
from support.designs import KINDS
from support.documents import built
from support.sheets import after, check_table, items_of, texts_of

from freecad_flatwing import Design
from freecad_flatwing.objects import make_sheet


def sheet_of(doc, design, paper=None):
    page = make_sheet(built(doc, design), paper)
    doc.recompute()
    return page


@pytest.mark.parametrize("name", ["paper", "straight", "unlike", "swept back"])
def test_the_table_equals_the_model(doc, name):
    check_table(sheet_of(doc, KINDS[name]), doc.Moldboard)


def test_bends_panels_and_bump_forming(doc):
    items = items_of(sheet_of(doc, replace(KINDS["paper"], bump_angle=2)))
    texts = texts_of(items["Schedule"])
    assert [after(texts, "B1, B2", offset) for offset in (1, 2, 3)] == [
        "12.54° UP",
        "20 mm",
        "40 mm",
    ]
    assert [after(texts, "P2", offset) for offset in (1, 4, 5, 6)] == [
        "1778 mm",
        "36 × 1.98°",
        "61.93 mm",
        "0.27 mm",
    ]
    legend = texts_of(items["BlankLegend"])
    assert {
        "B1 UP 12.54° R20",
        "P3 R1778",
        "BLANK, WORKING FACE UP 1:50",
        "Solid: bump lines.",
    } <= set(legend)
    with_lines = len(doc.BlankSource.Shape.Edges)
    doc.Moldboard.BumpAngle = 0
    doc.recompute()
    assert with_lines - len(doc.BlankSource.Shape.Edges) == 36 + 2 * int(
        after(texts, "P1, P3", 4).split()[0]
    )


def test_imperial_units(doc):
    FreeCAD.Units.setSchema(3)
    try:
        page = sheet_of(doc, Design(thickness=19.05))
    finally:
        FreeCAD.Units.setSchema(0)
    assert page.Template.Width.Value == pytest.approx(431.8)
    texts = texts_of(doc.Schedule)
    assert (after(texts, "Thickness"), after(texts, "P2"), after(texts, "Mass")[-2:]) == (
        "0.75 in",
        "70 in",
        "lb",
    )


def test_an_unknown_paper_adds_nothing(doc, board):
    with pytest.raises(ValueError, match="ISO A3, ANSI B"):
        make_sheet(board, "A7")
    assert len(doc.Objects) == 2
