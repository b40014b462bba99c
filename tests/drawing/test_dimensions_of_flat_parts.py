"""The dimensions of the blank and the parts, against their cut files; and how the pages fill."""

import math
import re
from dataclasses import replace

import pytest
import shapely
from support.blades import shop_design
from support.designs import PLOWS, TRACTOR, long_chain
from support.dimensioned import CutFile, DimensionedPart, figures_in
from support.marks import check_legible, lines_of, texts_in
from support.paper_tables import job_of
from support.whole_blades import FOLDED_BLADES, PLOW, WHOLE_BLADES

from freecad_flatwing.core.geometry.curves import Arc, Box, box_of
from freecad_flatwing.core.geometry.vectors import Pose
from freecad_flatwing.core.solving.scaling import preset_design
from freecad_flatwing.drawing.pages.blank import blank_pages
from freecad_flatwing.drawing.pages.figures import Figure, figure_pages
from freecad_flatwing.drawing.pages.first import plan_first_page
from freecad_flatwing.drawing.pages.further import further_pages
from freecad_flatwing.drawing.pages.ordinates import TABLE_WIDTH, ordinate_pages
from freecad_flatwing.drawing.pages.parts import parts_pages
from freecad_flatwing.drawing.paper.canvas import Canvas
from freecad_flatwing.drawing.paper.formats import fine_scales
from freecad_flatwing.drawing.paper.marks import Pen, Stroke, Text, grown, path, rectangle
from freecad_flatwing.drawing.paper.notation import Notation
from freecad_flatwing.drawing.paper.tables import PaperTable
from freecad_flatwing.drawing.paper.title_block import title_block
from freecad_flatwing.drawing.views.details import details_of
from freecad_flatwing.drawing.views.part_dimensions import Drafter
from freecad_flatwing.drawing.views.sizes import alike
from freecad_flatwing.export.kit import export_kit
from freecad_flatwing.export.options import ExportOptions

PRESETS = {
    "straight, inches": (preset_design("straight", True), True),
    "winged by hand": (preset_design("winged", False, typed={"Slits": True}), False),
    "winged, inches": (preset_design("winged", True), True),
    "winged, rolled": (preset_design("winged", False, typed={"Folds": 0}), False),
    "v": (preset_design("v", False), False),
    "highway": (replace(PLOWS["highway"], end_plate_thickness=10), False),
    "tractor": (TRACTOR, True),
    "lone rib": (replace(TRACTOR, rib_count=2), True),
    "lone bar": (replace(TRACTOR, wing_angle=0, foot_length=120, edge_width=150), False),
}
BLADES = WHOLE_BLADES | FOLDED_BLADES | PRESETS
USUAL = {1, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 15, 16, 20, 24, 25, 30, 32, 40, 48, 50, 64, 75, 96, 100}


def scales_in(marks):
    found = (re.fullmatch(r"(\d+: .*|BLANK.*) ([\d.]+):([\d.]+)", t) for t in texts_in(marks))
    return [float(match[2]) / float(match[3]) for match in found if match]


def dimensioned(design, inches, folder):
    """Return each piece of the blank and each part, by its name."""
    job = job_of(design, inches)
    options = ExportOptions(tolerance=0.002, marks=("bend", "tangent", "rib", "roll"))
    files = export_kit(job.blade, folder, options)[: len(job.blade.items)]
    (blank,) = blank_pages(job)
    drawn = [(*each, *scales_in(blank.marks)) for each in figures_in(blank.marks) if each[1]]
    for page in parts_pages(job):
        pairs = zip(figures_in(page.marks), scales_in(page.marks), strict=True)
        drawn += [(*figure, scale) for figure, scale in pairs if figure[1]]
    return {
        (item.number, item.name): DimensionedPart(*each, CutFile(file), inches)
        for item, each, file in zip(job.blade.items, drawn, files, strict=True)
    }


@pytest.mark.parametrize("name", BLADES)
def test_every_dimension_is_true_to_the_cut_file(name, tmp_path):
    design, inches = BLADES[name]
    for key, part in dimensioned(design, inches, tmp_path).items():
        print(key)
        part.check()
        part.check_complete(design.slits)


def test_random_blades_are_dimensioned_true(seeds, tmp_path):
    for seed in seeds(6):
        print("seed", seed)
        for part in dimensioned(shop_design(3 * seed + 2), seed % 2 == 1, tmp_path).values():
            part.check()


def test_a_wrong_figure_is_caught(tmp_path):
    for part in dimensioned(*PRESETS["winged by hand"], tmp_path).values():
        true = list(part.callouts)
        for callout in true:
            wrong = re.sub(r"[\d.]+(?=°?$)", lambda n: f"{float(n[0]) + 0.2:g}", callout.text.text)
            part.callouts = [*true[:2], callout._replace(text=callout.text._replace(text=wrong))]
            with pytest.raises((AssertionError, ValueError)):
                part.check()


def test_the_inputs_can_be_read_from_the_parts(tmp_path):
    design = replace(PLOW, bolt_pattern="Even", bolt_pitch=250)
    texts = {name: part.texts for (_, name), part in dimensioned(design, False, tmp_path).items()}
    bar = texts["center cutting edge"]
    (count,) = (int(text.split("×")[0]) for text in bar if text.endswith("× □17.5"))
    assert {"190", "47", f"{count - 1} × 250 = {250 * (count - 1)}"} <= set(bar)
    assert f"{count - 1} × 250 = {250 * (count - 1)}" in texts["skin"]
    assert {"R535", "R640"} <= set(texts["center rib"])  # the skin's back, and the rib's depth
    assert "170" in texts["skin"]  # the lip
    assert sum(text.endswith("°") for text in texts["wing cutting edge"]) == 2


def test_a_folded_rib_has_its_flats_and_slots(tmp_path):
    design = replace(PRESETS["winged by hand"][0], radius=340, arc_angle=65)
    design = replace(design, target_height=0, target_cutting_angle=0, tip_height=0)
    parts = {name: part for (_, name), part in dimensioned(design, False, tmp_path).items()}
    turn = design.arc_angle / design.folds
    flat = 2 * (design.radius + design.thickness) * math.tan(math.radians(turn / 2))
    texts = parts["center rib"].texts
    assert {f"5× {180 - turn:g}°", f"4× {flat:.1f}"} <= set(texts)
    width = design.rib_thickness + design.fit_clearance
    assert f"2× SLOT {width:g} × {design.rib_depth / 2:g}" in parts["center low stiffener"].texts


def circle(center, radius):
    return (Arc(center + radius, center + radius, center, -math.tau),)


def texts_of_plate(outline, holes=(), scale=1.0):
    canvas, box = Canvas(), box_of(outline)
    canvas.stroke([c.placed(Pose(0j, scale)) for loop in (outline, *holes) for c in loop], Pen.CUT)
    Drafter(canvas, Pose(0j, scale), Notation(False)).dimension(details_of(outline, holes, box))
    check_legible(canvas.marks, grown(box, 60))
    return sorted(texts_in(canvas.marks))


def test_a_lug_of_the_users_own():
    outline = (*path(100 + 40j, 70j, -40j, 100 - 40j), Arc(100 - 40j, 100 + 40j, 100 + 0j, math.pi))
    texts = texts_of_plate(outline, [circle(70 + 0j, 13)])
    slant = math.degrees(math.atan(0.3))
    top, angle = f"{math.hypot(100, 30):.1f}", f"{90 - slant:.1f}°"
    assert texts == sorted(["Ø26", "R40", "70", "30", "40", top, angle])


def test_a_plate_with_rounded_corners_a_grid_of_holes_and_a_round_ended_slot():
    outline = (
        *path(10 + 0j, 80 + 0j, 80 + 30j),
        Arc(80 + 30j, 92 + 30j, 86 + 30j, -math.pi),
        *path(92 + 30j, 92 + 0j, 200 + 0j, 200 + 120j, 120j, 10j),
        Arc(10j, 10 + 0j, 10 + 10j, math.pi / 2),
    )
    holes = [circle(complex(x, y), 5.5) for x in (25, 70, 115, 160) for y in (65, 100)]
    chain = ["25", "3 × 45 = 135", "40"]
    expected = ["SLOT 12 × 36", "86", "114", "R6", "R10", "8× Ø11", "20", "55", *chain, *chain]
    assert texts_of_plate(outline, holes) == sorted(expected)


def test_a_disc_has_its_holes_located_from_its_box():
    disc = (Arc(100 + 50j, 100 + 50j, 50 + 50j, math.tau),)
    expected = ["R50", "Ø20", "35", "65", "42"]
    assert texts_of_plate(disc, [circle(35 + 42j, 10)]) == sorted(expected)


def test_fractions_are_used_only_if_all_like_sizes_have_one():
    inch = Notation(True)
    assert alike([25.4 * 11 / 16, 50.8], inch) == ["11/16", "2"]
    assert alike([25.4 * (11 + 13 / 16), 25.4 * 15.43], inch) == ["11.813", "15.43"]


@pytest.mark.parametrize("inches", [False, True])
def test_the_scales_are_usual_ones(inches):
    assert {round(1 / s, 6) for s in fine_scales(inches) if 0.01 <= s <= 1} <= USUAL


def share_used(marks, paper):
    """Return the share of the page that lies within 15 mm of a line, or inside a part."""
    drawn = [line.envelope for line in lines_of(marks, Pen.OUTLINE) + lines_of(marks, Pen.THIN)]
    for mark in marks:
        if isinstance(mark, Stroke) and mark.pen is Pen.CUT and mark.segments:
            drawn.append(shapely.MultiLineString(lines_of([mark])).envelope)
    frame, block = (
        shapely.box(box.left, box.bottom, box.right, box.top)
        for box in (paper.frame, paper.title_block)
    )
    assert not shapely.intersects(block.buffer(-0.1), lines_of(marks)).any()
    near = shapely.union_all(shapely.buffer(drawn, 15, cap_style="square", join_style="mitre"))
    return (near & (frame - block)).area / (frame - block).area


def test_each_page_is_legible_and_well_filled(seeds):
    blades = [*PRESETS.values(), (replace(long_chain(12), separate_panels=True), False)]
    blades += [(shop_design(seed), seed % 2 == 1) for seed in seeds(9)]
    for design, inches in blades:
        print(design)
        job = job_of(design, inches)
        for page in blank_pages(job) + parts_pages(job) + ordinate_pages(job):
            check_legible(page.marks + title_block(job.paper, {}), job.paper.frame)
            # A long blank cannot fill its page, even as large as it fits.
            assert share_used(page.marks, job.paper) > (0.3 if page.kind == "Blank" else 0.4)


@pytest.mark.parametrize("name", ["straight, inches", "winged by hand", "highway", "tractor"])
def test_the_blank_is_as_large_as_fits(name):
    job = job_of(*PRESETS[name])
    (page,), box, frame = blank_pages(job), job.blade.blank.box, job.paper.frame
    larger = min(scale for scale in fine_scales(job.notation.inches) if scale > page.scale)
    assert box.width * larger > frame.width - 45 or box.height * larger > frame.height - 100


@pytest.mark.parametrize("name", ["lone rib", "lone bar"])
def test_a_lone_part_shares_its_page_with_the_ordinates(name):
    job = job_of(*PRESETS[name])
    (page,) = parts_pages(job) + ordinate_pages(job)
    assert page.kind == "Parts"
    assert {"CORNERS", "LINES", "PART 2: CORNERS"} <= set(texts_in(page.marks))


def test_a_parts_letter_stays_a_capital():
    job = job_of(*PRESETS["v"])
    pages = [plan_first_page(job, {}, {}).schedule]
    pages += [page.marks for page in further_pages(job).values()]
    words = " ".join(text for marks in pages for text in texts_in(marks))
    assert "Wing rib A" in words
    assert not re.search(r"[Ww]ing rib [a-z]\b", words)


def test_a_few_ordinates_stay_on_the_blanks_page():
    job = job_of(replace(TRACTOR, wing_angle=0))
    assert ordinate_pages(job) == []
    texts = texts_in(blank_pages(job)[0].marks)
    assert {"CORNERS", "1", "2", "3", "4"} <= set(texts)
    assert not re.search("last sheets|Ticks|Holes|rib|bend|slit", " ".join(texts))


@pytest.mark.parametrize("count", [3, 330, 400, 470, 900])
def test_a_table_of_any_length_is_whole_and_leaves_no_page_nearly_empty(count):
    job = job_of(TRACTOR)
    table = PaperTable("HOLES", (1, 1), [(f"H{n}", "1") for n in range(count)], ("No.", "X"))

    def draw(cell, _scale):
        return [Stroke(rectangle(cell), Pen.CUT), Text("PLATE", cell.center)]

    figure = Figure(Box(0, 300, 0, 200), 20 + 20j, 30, 85 + 60j, draw, [table])
    pages = figure_pages("Ordinates", [figure], job, TABLE_WIDTH)
    printed = [text for page in pages for text in texts_in(page.marks) if text[1:].isdigit()]
    assert printed == [name for name, _ in table.rows]
    for page in pages:
        check_legible(page.marks, job.paper.frame)
        assert share_used(page.marks, job.paper) > 0.4
