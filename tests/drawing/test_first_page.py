import cmath
from itertools import combinations

import pytest
import shapely
from support.blades import BOWED_SEAMS, shop_design
from support.designs import KINDS, PROJECT, TRACTOR, cases, long_chain
from support.marks import check_legible, lines_of, texts_in

from freecad_flatwing import Design
from freecad_flatwing.core.design.presets import PRESETS
from freecad_flatwing.core.solving.scaling import preset_design
from freecad_flatwing.core.solving.solver import builds, solve_solid
from freecad_flatwing.drawing.pages.first import first_page_views, plan_first_page
from freecad_flatwing.drawing.paper.formats import PAPERS
from freecad_flatwing.drawing.paper.marks import Pen
from freecad_flatwing.drawing.paper.notation import Notation
from freecad_flatwing.drawing.paper.title_block import fitted, template_svg, title_block
from freecad_flatwing.drawing.views.job import DrawingJob


def drawn(design, paper="ISO A3", shows_blank=True, **turns):
    job = DrawingJob(solve_solid(design), PAPERS[paper], Notation(paper == "ANSI B"))
    plan = plan_first_page(job, {}, turns, shows_blank)
    views = first_page_views(plan, plan.placements, {})
    views = {role: view for role, view in views.items() if shows_blank or role != "Blank"}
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


@pytest.mark.parametrize("shows_blank", [False, True])
@pytest.mark.parametrize("paper", PAPERS)
def test_nothing_overlaps_or_leaves_the_frame(paper, shows_blank, seeds):
    designs = [*KINDS.values(), long_chain(12), Design(wing_angle=5), *map(shop_design, seeds(12))]
    designs += [design for seed in seeds(25) for design in cases(2 * seed + 1) if builds(design)]
    for design in designs:
        print(design)
        check_page(*drawn(design, paper, shows_blank))


@pytest.mark.parametrize("paper", PAPERS)
@pytest.mark.parametrize("key", PRESETS)
def test_the_views_fill_the_page_at_a_usual_scale(key, paper):
    plan, views = drawn(preset_design(key, paper == "ANSI B"), paper, shows_blank=False)
    left, _, right, _ = shapely.total_bounds(lines_of(views["Front"] + views["Side"]))
    assert right - left > 0.65 * (plan.job.paper.column.left - plan.job.paper.frame.left)
    usual = (4, 5, 6, 8, 10, 12, 15, 16, 20, 24, 25, 30, 32, 40, 48, 50, 64, 75, 96)
    assert {round(1 / each.scale, 6) for each in plan.placements.values()} <= set(usual)


@pytest.mark.parametrize("paper", PAPERS.values(), ids=PAPERS)
def test_the_projection_symbol(paper):
    """The cone's small end is toward the two circles in third angle, and away in first."""
    shapes = shapely.polygonize(lines_of(title_block(paper, {}), Pen.OUTLINE)).geoms
    (cone,) = (shape for shape in shapes if len(shape.exterior.coords) == 5)
    circle = next(shape for shape in shapes if shape != cone)
    near, *_, far = sorted(cone.exterior.coords, key=lambda xy: abs(xy[0] - circle.centroid.x))
    assert (abs(near[1] - cone.centroid.y) < abs(far[1] - cone.centroid.y)) == paper.third_angle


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
    texts = dict.fromkeys(
        ["Title", "Material", "Finish", "Revision", "Number", "DrawnBy"], "Wide\n" * 99
    )
    check_legible(title_block(paper, fitted(texts)), paper.frame)
