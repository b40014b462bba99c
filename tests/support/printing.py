"""Print a sheet from FreeCAD's GUI, and hold its first page against the model."""

import FreeCAD
import numpy as np
import pytest
import TechDrawGui

from freecad_flatwing.drawing.paper.formats import PAPERS
from freecad_flatwing.objects import export_sheet, make_sheet

from . import gui
from .designs import INCH
from .documents import built
from .printed import Printed
from .sheets import items_of, outlines_on_paper, sizes_of

MILLIMETERS, US_CUSTOMARY, INCHES = 0, 2, 3


def sheet_of(design, schema=MILLIMETERS):
    gui.set_units(schema)
    return make_sheet(built(FreeCAD.newDocument(), design))


def printed(page, folder):
    export_sheet(page, folder / "sheet.pdf")
    return Printed(folder / "sheet.pdf", page.Template.Height.Value)


def printed_by_techdraw(page, folder):
    TechDrawGui.exportPageAsPdf(page, str(folder / "own.pdf"))
    return Printed(folder / "own.pdf", page.Template.Height.Value)


def check_lines(paper, page):
    outlines = outlines_on_paper(page, page.Document.Moldboard, page.Document.Blank)
    assert {role: bare for role, points in outlines.items() if (bare := paper.bare(points))} == {}
    return outlines


def check_true(paper, page):
    doc, outlines = page.Document, check_lines(paper, page)
    profile = items_of(page)["Profile"]
    outlines["Profile"] = np.array([complex(profile.X.Value, profile.Y.Value)])
    unit, half_digit = {"mm": (1, 0.05), "in": (INCH, 0.005)}[page.Template.EditableTexts["Units"]]
    for role, sizes in sizes_of(doc.Moldboard, doc.Blank).items():
        if role == "Blank" and not items_of(page)[role].Visibility:
            continue
        figures = paper.figures_near(outlines[role], 45 if role == "Profile" else 25)
        for size in sizes:
            assert pytest.approx(size / unit, abs=1.4 * half_digit) in figures, role
    paper.check_legible(PAPERS[page.Layout.Paper].frame)
