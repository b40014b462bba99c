import cmath
from itertools import combinations

import pytest
import shapely
from support.blades import BOWED_SEAMS, shop_design
from support.designs import KINDS, PROJECT, TRACTOR, cases, long_chain
from support.marks import check_legible, lines_of, texts_in

from freecad_flatwing import Design
from freecad_flatwing.core.solving.solver import builds, solve_solid
from freecad_flatwing.drawing.pages.first import first_page_views, plan_first_page
from freecad_flatwing.drawing.paper.formats import PAPERS
from freecad_flatwing.drawing.paper.marks import Pen
from freecad_flatwing.drawing.paper.notation import Notation
from freecad_flatwing.drawing.paper.title_block import fitted, template_svg, title_block
from freecad_flatwing.drawing.views.job import DrawingJob


def drawn(design, paper="ISO A3", **turns):
    job = DrawingJob(solve_solid(design), PAPERS[paper], Notation(paper == "ANSI B"))
    plan = plan_first_page(job, {}, turns)
    views = first_page_views(plan, plan.placements, {})
    return plan, {role: view.on_page for role, view in views.items()}


def check_page(plan, views):
    paper = plan.job.paper
    parts = [*views.values(), plan.schedule]
    check_legible(
        [*title_block(paper, {}), *(mark for part in parts for mark in part)], paper.frame
    )
    hulls = [shapely.GeometryCollection(lines_of(part)).envelope for part in parts]
    assert not any(a.intersects(b) for a, b in combinations(hulls, 2))
    front, top, side = (plan.placements[role].center for role in ("Front", "Top", "Side"))
    assert (front.real, front.imag) == pytest.approx((top.real, side.imag))
    assert (top.imag > front.imag) == paper.third_angle


@pytest.mark.parametrize("paper", PAPERS)
def test_nothing_overlaps_or_leaves_the_frame(paper, seeds):
    designs = [*KINDS.values(), long_chain(12), Design(wing_angle=5), *map(shop_design, seeds(12))]
    designs += [design for seed in seeds(25) for design in cases(2 * seed + 1) if builds(design)]
    for design in designs:
        print(design)
        check_page(*drawn(design, paper))


@pytest.mark.parametrize("turn", [1j, -1, cmath.exp(0.5j)])
def test_a_turned_view_keeps_its_true_sizes(turn):
    plan, views = drawn(TRACTOR, "ANSI B", Front=turn, Blank=turn, Profile=turn)
    check_page(plan, views)
    assert texts_in(views["Front"])[1:3] == ["72", "48"]
    assert set(texts_in(views["Blank"])) >= set(texts_in(drawn(TRACTOR, "ANSI B")[1]["Blank"])[2:4])


def test_the_shortest_bend_and_tangent_lines_are_broken():
    plan, views = drawn(BOWED_SEAMS)
    for pen, lines in ((Pen.BEND, plan.job.bend_lines), (Pen.TANGENT, plan.job.tangent_lines)):
        dashes, scale = lines_of(views["Blank"], pen), plan.placements["Blank"].scale
        assert len(dashes) >= 2 * len(lines)
        assert max(dash.length for dash in dashes) < 8
        assert (
            min(dash.length for dash in dashes) < min(line.length() for line in lines) * scale / 2
        )


def test_figures_as_a_shop_reads_them():
    inches, metric = Notation(True), Notation(False)
    assert [inches.fine(size) for size in (3 / 16 * 25.4, 4.7625, 8)] == ["3/16", "3/16", "0.315"]
    assert [inches.taped(size) for size in (25.4, 1000, 25.3)] == ["1", "39 3/8", "1"]
    assert [metric.length(size) for size in (5645.77, 100, -0.01)] == ["5645.8", "100", "0"]
    texts = texts_in(drawn(TRACTOR, "ANSI B")[0].schedule)
    assert "70°" in texts
    assert not any("69.6" in text for text in texts)


@pytest.mark.parametrize("paper", PAPERS.values(), ids=PAPERS)
def test_the_templates_are_current_and_hold_any_text(paper):
    folder = PROJECT / "freecad_flatwing/objects/sheet/templates"
    assert (folder / paper.file).read_text("utf-8") == template_svg(paper)
    texts = dict.fromkeys(["Title", "Material", "Number", "DrawnBy"], "Wide\n" * 99)
    check_legible(title_block(paper, fitted(texts)), paper.frame)
