"""What the pages show and say of a blade that is folded by hand."""

from dataclasses import replace

import pytest
import shapely
from support.designs import INCH
from support.marks import check_legible, lines_of, texts_in
from support.package import value_of
from support.paper_tables import job_of
from support.slit_blades import SLIT_PLOW, SLIT_TRACTOR

from freecad_flatwing.drawing.pages import by_hand
from freecad_flatwing.drawing.pages.first import plan_first_page
from freecad_flatwing.drawing.pages.further import further_pages
from freecad_flatwing.drawing.paper.marks import Pen

STRAIGHT = replace(SLIT_TRACTOR, wing_angle=0, width=48 * INCH, center_width=24 * INCH)


@pytest.mark.parametrize(("inches", "pull"), [(False, "20 kg"), (True, "49 lb")])
def test_the_tables_of_a_straight_blade_are_those_worked_out_by_hand(inches, pull):
    """A 48 in line has 9 bridges of 3/8 in. At 248 MPa they take 199 N·m."""
    sizes, pulls = by_hand.tables(job_of(STRAIGHT, inches))
    figures, unit = dict(sizes.rows), INCH if inches else 1
    assert figures["Slits, with round ends"] == "40"
    assert value_of(figures["Bridge between two slits"], unit) == pytest.approx(9.525, abs=0.01)
    assert value_of(figures["Length of slits to weld"], unit) == pytest.approx(5667, abs=1)
    *rows, note = pulls.rows
    assert [(row[1], row[2], row[4]) for row in rows] == [("14°", "8", pull)] * 5
    assert "an estimate" in note[0]


def test_the_steps_speak_only_of_what_the_blade_has():
    plow, straight = (" ".join(by_hand.steps(job_of(d))) for d in (SLIT_PLOW, STRAIGHT))
    for words in ("rib", "the seams", "bend B", "wing"):
        assert words in plow
        assert words not in straight
    assert "template" in straight


@pytest.mark.parametrize("apart", [False, True])
def test_the_blank_and_forming_pages_draw_each_slit_and_list_none(apart):
    design = replace(SLIT_PLOW, separate_panels=apart)
    job, plain = job_of(design), further_pages(job_of(replace(design, slits=False)))
    pages = further_pages(job)
    for kind in ("Blank", "Forming"):
        page = next(page for page in pages.values() if page.kind == kind)
        check_legible(page.marks, job.paper.frame)
        thin = shapely.set_precision(lines_of(page.marks, Pen.THIN), 1e-5)
        closed = shapely.get_parts(shapely.polygonize(thin))
        widths = 2 * shapely.area(closed) / shapely.length(closed) / page.scale
        assert ((widths > 2.7) & (widths < 3)).sum() == len(job.blade.blank.slits)
    tags = [
        [
            text
            for p in each.values()
            for text in texts_in(p.marks)
            if text[0] == "H" and text[1:].isdigit()
        ]
        for each in (pages, plain)
    ]
    assert set(tags[0]) == set(tags[1])


def test_the_first_page_has_the_slits_welded_shut():
    texts = " ".join(texts_in(plan_first_page(job_of(STRAIGHT), {}, {}).schedule))
    assert "Slits to weld 5667.4" in texts
    assert "Weld every slit shut" in texts
