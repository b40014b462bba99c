"""The further pages: each figure is read back from the marks, and held against the blade."""

import io
import math
from dataclasses import replace
from itertools import groupby

import ezdxf
import numpy as np
import pytest
import shapely
from support.blades import BOWED_SEAMS, SWEPT_BACK, shop_design
from support.designs import KINDS, PLOWS, TRACTOR, cases, long_chain
from support.marks import check_legible, lines_of, texts_in
from support.oracle import Oracle
from support.package import gaps_to, points_on, value_of
from support.paper_tables import job_of, rows_of

from freecad_flatwing import Design
from freecad_flatwing.core.design.presets import PRESETS
from freecad_flatwing.core.solving.solver import builds
from freecad_flatwing.drawing.pages.first import first_page_views, plan_first_page
from freecad_flatwing.drawing.pages.further import further_pages
from freecad_flatwing.drawing.paper.marks import Pen, Text
from freecad_flatwing.drawing.paper.title_block import title_block
from freecad_flatwing.export.pages import render

BOX_BLADE = replace(PLOWS["highway"], end_plate_thickness=10, bump_angle=4, material="A36")


def marks_of(job, kind):
    return [page.marks for page in further_pages(job).values() if page.kind == kind]


def check_survey(pages, title, item, unit):
    """The tables alone give the part back: its corners, its curves and its holes."""
    outline = points_on(item.outline)
    datum, slack = complex(outline.real.min(), outline.imag.min()), 0.12 if unit == 1 else 0.22

    def points(name, cells):
        rows = rows_of(pages, title + name, cells, with_the_rest=True)
        return rows, [datum + unit * complex(float(row[1]), float(row[2])) for row in rows]

    (rows, corners), (edges, stations) = points("CORNERS", 3), points("ORDINATES OF CURVES", 3)
    assert [row[0] for row in rows] == [str(n + 1) for n in range(len(rows))]
    assert gaps_to(corners + stations, outline).max() < slack
    for index, (row, start) in enumerate(zip(rows, corners, strict=True)):
        if not row[3:]:
            assert gaps_to([(start + corners[(index + 1) % len(rows)]) / 2], outline)[0] < slack
        elif row[3] == "curve":
            assert any(edge[0].split("–")[0] == row[0] for edge in edges)
    ends = np.array([curve.start for curve in item.outline if type(curve).__name__ == "Line"])
    assert np.abs(ends[:, None] - corners).min(axis=1).max() < slack
    _, holes = points("HOLES, TO THE CENTER", 4)
    for hole in item.holes:
        assert np.abs(points_on(hole, 2000).mean() - np.array(holes)).min() < slack


def test_every_page_is_legible(seeds):
    designs = [BOX_BLADE, BOWED_SEAMS, SWEPT_BACK, KINDS["no lip"], long_chain(12)]
    designs += [replace(long_chain(12), separate_panels=True), Design(bump_angle=0.1)]
    designs += [*map(shop_design, seeds(9))]
    designs += [design for seed in seeds(12) for design in cases(2 * seed + 1) if builds(design)]
    for index, design in enumerate(designs):
        print(design)
        job = job_of(design, inches=bool(index % 2))
        for page in further_pages(job).values():
            check_legible(page.marks + title_block(job.paper, {}), job.paper.frame)


def test_the_tables_give_each_part_back(seeds):
    for index, design in enumerate([BOX_BLADE, SWEPT_BACK, *map(shop_design, seeds(6))]):
        print(design)
        job = job_of(design, inches=bool(index % 2))
        pages, count = (
            [page.marks for page in further_pages(job).values()],
            len(job.blade.blank.outlines),
        )
        for item in job.blade.items:
            title = f"PART {item.number}: " if item.plates else f"P{item.number} " * (count > 1)
            check_survey(pages, title, item, job.notation.unit_size)
            texts = " ".join(text for marks in pages for text in texts_in(marks))
            assert job.files[item.number - 1] in texts


def test_each_line_has_its_tag_and_each_part_its_balloon():
    job = job_of(BOX_BLADE)
    pages = marks_of(job, "Ordinates")
    tags = {mark.text for mark in pages[0] if isinstance(mark, Text) and mark.anchor}
    holes = [row[0] for row in rows_of(pages, "HOLES, TO THE CENTER", 4)]
    lines = [row[0] for row in rows_of(pages, "LINES", 5) if row[0][0] != "C"]
    assert (len(holes), len(lines)) == (18, 14)
    assert {"1", "Rel 1", "Rel 2", *lines} <= tags
    assert set(lines) <= set(texts_in(marks_of(job, "Blank")[0]))
    plan = plan_first_page(job, {}, {})
    views = first_page_views(plan, plan.placements, {}).values()
    texts = [text for view in views for text in texts_in(view.legend)]
    assert {*"123456", *"ABCDEF", "25°", "55°"} <= set(texts)


def test_the_lines_lie_where_the_table_says_in_pens_that_differ():
    job = job_of(BOX_BLADE)
    page = further_pages(job)["Blank"]
    drawn = shapely.MultiLineString(
        lines_of([m for m in page.marks if getattr(m, "pen", None) is Pen.CUT][:1])
    )
    x, y = drawn.bounds[:2]
    pens = {"B": Pen.BEND, "T": Pen.TANGENT, "F": Pen.TANGENT, "R": Pen.RIB}
    rows = [row for row in rows_of(marks_of(job, "Ordinates"), "LINES", 5) if row[0][0] in pens]
    assert len(rows) == 2 + 3 + 3 + 6
    for name, *figures in rows:
        ends = shapely.points(np.array(figures, float).reshape(2, 2) * page.scale + (x, y))
        dashes = shapely.MultiLineString(lines_of(page.marks, pens[name[0]]))
        assert shapely.distance(ends, dashes).max() < 0.03, name
    assert len({(pen.width, pen.dashes) for pen in Pen}) == len(Pen)


@pytest.mark.parametrize("design", [TRACTOR, KINDS["unlike"], KINDS["chain"], BOX_BLADE])
def test_chords_rises_and_spans_hold_on_the_folded_blank(design):
    job = job_of(design)
    oracle, pages = Oracle(job.blade.design), [page.marks for page in further_pages(job).values()]
    datum = complex(job.blade.blank.box.left, job.blade.blank.box.bottom)

    def folded(index, points):
        return oracle.fold(oracle.panels[index], points)

    lines = {row[0]: np.array(row[1:], float) for row in rows_of(pages, "LINES", 5)}
    count = 5 if design.separate_panels else 6
    rows = [
        [t.text for t in line]
        for marks in marks_of(job, "Forming")
        for _, line in groupby(
            (m for m in marks if isinstance(m, Text) and not m.anchor),
            lambda t: round(t.at.imag, 3),
        )
    ]
    checked = 0
    for names, *cells in (
        row for row in rows if len(row) == count and row[0][0] == "P" and row[0][1].isdigit()
    ):
        for name in names.split(", "):
            x0, y0, x1, y1 = lines[f"C{name[1:]}"]
            flat = datum + np.linspace(complex(x0, y0), complex(x1, y1), 3)
            start, middle, end = folded(int(name[1:]) - 1, flat)
            expected = [math.dist(start, end), math.dist(middle, (start + end) / 2)]
            assert [float(cell) for cell in cells[-2:]] == pytest.approx(expected, abs=0.7)
            checked += 1
    assert checked == len(oracle.panels)

    panels, center = job.blade.blank.panels, job.blade.weldment.chain.center
    sides = {"A": (0, "left"), "B": (-1, "top"), "C": (-1, "right"), "D": (0, "floor")}
    sides |= {"E": (center, "floor"), "F": (center, "right")}
    corners = {
        letter: folded(
            n, np.array([panels[n].pose.place(getattr(panels[n].cut.region, side)[0].start)])
        )[0]
        for letter, (n, side) in sides.items()
    }
    texts = texts_in(plan_first_page(job, {}, {}).schedule)
    spans = {text: texts[n + 1] for n, text in enumerate(texts) if text[1:2] == "–"}
    assert {"A–C", "B–D", "D–C"} <= spans.keys()
    for name, text in spans.items():
        assert float(text) == pytest.approx(math.dist(corners[name[0]], corners[name[2]]), abs=0.51)


@pytest.mark.parametrize("inches", [False, True])
def test_twin_wings_share_one_row_of_checks(inches):
    job = job_of(PRESETS["highway"].design(inches), inches)
    texts = texts_in(marks_of(job, "Forming")[0])
    assert "P1, P3" in texts
    left, _, right = (check.line for check in job.checks)
    assert list(left) == pytest.approx([-point.conjugate() for point in right])


def test_a_tape_never_runs_through_the_plate():
    texts = texts_in(plan_first_page(job_of(SWEPT_BACK, inches=True), {}, {}).schedule)
    assert "D–C, on the back" in texts
    assert "D–C" not in texts
    assert 73 < value_of(texts[texts.index("D–C, on the back") + 1], 1) <= 74


def test_the_order_of_work_suits_the_machine():
    def words(design):
        return " ".join(texts_in(marks_of(job_of(design), "Forming")[0]))

    assert "cannot pass through plate rolls" in words(TRACTOR)
    assert "Roll each" not in words(TRACTOR)
    assert "The design states no hits" in words(TRACTOR)
    assert "Radius under load" not in words(replace(TRACTOR, material="S355"))
    assert "hit" not in words(replace(TRACTOR, folds=5)).lower()
    assert "brake" not in words(replace(TRACTOR, folds=5, slits=True)).lower()
    assert "Roll each" in words(SWEPT_BACK)
    assert "brake" not in words(SWEPT_BACK).lower()
    # Worked from the springback formula for the paper's blade in S355.
    assert "Radius under load, an estimate 1225.8 " in words(
        Design(material="S355", separate_panels=True)
    )
    assert "bolt it on" in words(BOX_BLADE)


def test_a_part_that_cannot_be_made_is_named_on_the_first_page():
    job = job_of(replace(PLOWS["highway"], rib_count=0, wing_rib_count=20))
    assert job.blade.refusals
    assert job.blade.notes[0] in " ".join(texts_in(plan_first_page(job, {}, {}).schedule))


def test_the_dxf_has_every_line_and_word():
    job = job_of(BOX_BLADE)
    pages = [
        page.marks + title_block(job.paper, {"Title": "%%d ^J é"})
        for page in further_pages(job).values()
    ]
    document = ezdxf.read(io.StringIO(render(pages, job.paper.size).decode()))
    assert not document.audit().has_errors
    space = document.modelspace()
    texts = [text.plain_text() for text in space.query("TEXT")]
    expected = [text for marks in pages for text in texts_in(marks)]
    assert [text for text in texts if "é" not in text] == [t for t in expected if "é" not in t]
    assert "%%%" in next(text.dxf.text for text in space.query("TEXT") if "é" in text.dxf.text)
    for pen in (Pen.CUT, Pen.BEND, Pen.TANGENT):
        lines = [line for marks in pages for line in lines_of(marks, pen)]
        runs = [
            ezdxf.path.make_path(each).flattening(0.001)
            for each in space.query(f'*[layer=="{pen.name}"]')
        ]
        total = sum(shapely.LineString([p.vec2 for p in run]).length for run in runs)
        assert total == pytest.approx(sum(line.length for line in lines), rel=1e-3)
