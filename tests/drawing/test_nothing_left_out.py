"""What the pages must say in full: the user's words, the face's height, the angle of a hole."""

import cmath
import math
from dataclasses import replace
from xml.etree import ElementTree

import numpy as np
import pytest
from support.designs import PLOWS, TRACTOR
from support.marks import check_legible, texts_in
from support.oracle import Oracle
from support.package import points_on
from support.paper_tables import job_of, rows_of

from freecad_flatwing.core.geometry.curves import Box
from freecad_flatwing.drawing.pages.first import first_page_views, plan_first_page
from freecad_flatwing.drawing.pages.further import further_pages
from freecad_flatwing.drawing.paper.marks import path, rectangle
from freecad_flatwing.drawing.paper.notation import Notation
from freecad_flatwing.drawing.paper.svg import symbol
from freecad_flatwing.drawing.paper.title_block import title_block
from freecad_flatwing.drawing.views.legends import DimensionOverride
from freecad_flatwing.drawing.views.measurements import measure_part

ENDING = "Preheat to at most 250 C. Do NOT quench."


def sentences(count):
    return " ".join(
        [*(f"Clean pass {number} with a wire brush." for number in range(count)), ENDING]
    )


@pytest.mark.parametrize("inches", [False, True])
@pytest.mark.parametrize("field", ["weld_notes", "tolerances"])
@pytest.mark.parametrize(
    ("note", "page_count"),
    [(sentences(25), 0), (sentences(200), 1), (sentences(450), 2), ("焊后不得淬火" * 40, 0)],
    ids=["long", "a page", "two pages", "no spaces"],
)
def test_a_note_is_printed_in_full(field, note, page_count, inches):
    job = replace(job_of(TRACTOR, inches), **{field: note})
    first = plan_first_page(job, {}, {}).schedule
    further = list(further_pages(job).values())
    pages = [page.marks for page in further if page.kind == "Notes"]
    assert len(pages) == page_count
    assert further[page_count].kind == "Blank"
    for marks in (first, *pages):
        check_legible(marks + title_block(job.paper, {}), job.paper.frame)
    printed = "".join(text for marks in pages or [first] for text in texts_in(marks))
    assert printed.count("CONTINUED ON THE NEXT SHEET") == max(page_count - 1, 0)
    printed = printed.replace("CONTINUED ON THE NEXT SHEET", "")
    assert note.replace(" ", "") in printed.replace(" ", "")
    if pages:
        title = "NOTE 1" if field == "weld_notes" else "NOTE 2"
        assert printed.startswith(title)
        assert f"READ {title}, from sheet 2 on." in " ".join(texts_in(first))


def test_a_long_warning_is_printed_in_full(monkeypatch):
    job = job_of(TRACTOR)
    monkeypatch.setattr(type(job.blade), "notes", property(lambda _: [sentences(25)]))
    assert sentences(25) in " ".join(texts_in(plan_first_page(job, {}, {}).schedule))


def test_a_warning_that_overflows_is_found_under_its_number(monkeypatch):
    job = job_of(TRACTOR)
    monkeypatch.setattr(type(job.blade), "notes", property(lambda _: ["Mind.", sentences(200)]))
    assert "READ WARNING 2," in " ".join(texts_in(plan_first_page(job, {}, {}).schedule))
    assert texts_in(further_pages(job)["Notes"].marks)[0] == "WARNING 2 OF SHEET 1"


def test_a_reworded_dimension_is_drawn_even_if_it_is_crowded():
    job = job_of(TRACTOR)
    plan = plan_first_page(job, {}, {})
    words = "each side, to be checked with the gauge before any welding"
    overrides = {"WingAngle": DimensionOverride("{}\x01" + words)}
    marks = first_page_views(plan, plan.placements, {"Top": overrides})["Top"].legend
    assert f"25° {words}" in ElementTree.fromstring(symbol(marks, 400 + 400j)).itertext()


def test_the_height_of_the_face_leaves_out_the_cutting_edge():
    job = job_of(PLOWS["highway"])
    texts = texts_in(plan_first_page(job, {}, {}).schedule)
    face, whole = (
        float(texts[texts.index(name) + 1])
        for name in ("Height of the face", "Height with the edge")
    )
    design, blank = job.blade.design, job.blade.blank
    oracle, center = Oracle(design), blank.panels[1]
    rim = center.pose.place(points_on(center.cut.region.loop))
    # The plate's square edges stop short of the floor and the top by less than its thickness each.
    heights = oracle.fold(oracle.panels[1], rim)[:, 2]
    assert face == pytest.approx(np.ptp(heights), abs=2 * design.thickness)
    overhang = design.edge_overhang * math.sin(math.radians(job.blade.results["CuttingAngle"]))
    assert whole - face == pytest.approx(overhang, abs=0.1)


@pytest.mark.parametrize("inches", [False, True])
def test_the_table_gives_back_each_corner_of_each_square_hole(inches):
    job = job_of(PLOWS["highway"], inches)
    pages = [page.marks for page in further_pages(job).values()]
    blank, unit = job.blade.blank, job.notation.unit_size
    rows = rows_of(pages, "HOLES, TO THE CENTER", 4, with_the_rest=True)
    corners = []
    for _, x, y, size, *angle in (row for row in rows if row[0].startswith("H")):
        assert size == ("□0.689" if inches else "□17.5")
        turn = cmath.rect(1, math.radians(float(angle[0][:-1]) if angle else 0))
        center = complex(blank.box.left, blank.box.bottom) + unit * complex(float(x), float(y))
        corners += [center + turn * 17.5 / 2 * (1 + 1j) * 1j**n for n in range(4)]
    cut = np.array([side.start for hole in blank.holes for side in hole])
    assert len(corners) == len(cut) > 0
    assert np.abs(cut[:, None] - corners).min(axis=1).max() < 0.2


@pytest.mark.parametrize("first_corner", range(4))
@pytest.mark.parametrize(
    ("degrees", "listed"),
    [(0, ("30 × 10",)), (90, ("10 × 30",)), (20, ("30 × 10", "20°")), (70, ("10 × 30", "-20°"))],
)
def test_a_rectangular_hole_is_listed_as_it_lies(degrees, listed, first_corner):
    turn = cmath.rect(1, math.radians(degrees))
    corners = [50 + 40j + turn * corner for corner in (15 + 5j, 15 - 5j, -15 - 5j, -15 + 5j)]
    hole = path(*(corners * 2)[first_corner : first_corner + 5])
    plate = rectangle(Box(0, 100, 0, 80))
    holes = measure_part("", plate, [hole], {}, Notation(False)).tables[1]
    assert holes.rows == [("H1", "50", "40", *listed)]
