"""Every text of the forming pages, against the inputs. One that nothing here checks fails."""

import math
from dataclasses import replace

import numpy as np
import pytest
import shapely
from support.figures import Figures, angle, phrase, rounded
from support.product import later_pages
from support.reading import (
    DrawnShape,
    Reading,
    check_lines_in,
    expect_bend_and_panel_tags,
    key_to_bump_lines,
    key_to_lines,
    line_through,
)
from support.reference_parts import reference_for
from support.reference_skin import FAR, stretches
from support.whole_blades import WHOLE_BLADES

# Yield strength and elastic modulus, in MPa.
MATERIALS = {
    "S355": (355, 210e3),
    "A36": (248, 200e3),
    "304 stainless": (210, 200e3),
    "5052-H32 aluminum": (193, 70.3e3),
}


@pytest.mark.parametrize("name", WHOLE_BLADES)
def test_every_figure(name):
    design, inches = WHOLE_BLADES[name]
    reference, figures = reference_for(design), Figures(inches)
    pages = later_pages(design, inches)
    reading = Reading(pages["Forming"])
    for check in (check_blank, check_order, check_tooling, check_joints, check_hits):
        check(reading, reference, figures)
    check_panels(reading, reference, figures, check_lines_in(pages["Blank"], reference, figures))
    reading.assert_all_checked()


@pytest.mark.parametrize(("radius", "cells"), [(50, ("-", "-", "-")), (60, ("1", "1", "0"))])
def test_an_arc_under_a_millimeter_has_no_check_line(radius, cells):
    design = replace(WHOLE_BLADES["bare"][0], wing_angle=0, wing_rotation=0, thickness=1)
    design = replace(design, arc_angle=1, radius=radius, foot_length=300)
    assert Reading(later_pages(design, False)["Forming"]).table("PANELS")[1:] == [
        ("P1", "0°", *cells)
    ]


def hits_on(reference, index):
    """Return the number of each hit that falls on a panel, and how far down it lies."""
    count, (_, bottom, _, top) = reference.hit_count, reference.regions[index].bounds
    numbers = range(1, (count if reference.design.foot_length else 3 * count) + 1)
    hits = [(number, (number - 0.5) * reference.arc_length / count) for number in numbers]
    return [(number, down) for number, down in hits if -top < down < -bottom]


def with_twins_merged(rows):
    """A row on the left takes in the same row on the right, if that reads the same."""
    merged = dict(enumerate(rows))
    for left in range(len(rows) // 2):
        (name, *cells), (twin, *twin_cells) = rows[left], rows[-1 - left]
        if repr(cells) == repr(twin_cells):
            merged[left] = (f"{name}, {twin}", *cells)
            del merged[len(rows) - 1 - left]
    return list(merged.values())


def check_blank(reading, reference, figures):
    shape = shapely.MultiPolygon(reference.drilled_pieces)
    scale = reading.scale("BLANK, WORKING FACE UP")
    blank = DrawnShape(reading, reading.drawn_with("OUTLINE")[0], shape, scale)
    expect_bend_and_panel_tags(blank, reference, figures)
    for index, panel in enumerate(reference.panels):
        line = line_through(reference.on_blank(panel, reference.check_line(index)))
        assert blank.has_tag(f"C{index + 1}", line)
    key = key_to_lines(reference)
    if reference.hit_count:
        key += f" {key_to_bump_lines(reference, scale)}"
    reading.label(f"{key} Arrows: check lines, square to each roll axis.")
    for words in ("ALONG A CHECK LINE, ON THE WORKING FACE", "Chord", "Rise"):
        reading.label(words)


def check_order(reading, reference, figures):
    design, is_bumped = reference.design, reference.hit_count
    if reference.bends:
        verb, advice = (
            "Form",
            (
                "One piece cannot pass through plate rolls, which would press the next panel too. "
                "It needs tooling that ends in the darts, such as a press brake's segmented punch. "
                "Separate panels suit plate rolls."
            ),
        )
    elif is_bumped:
        verb, advice = (
            "",
            "Each panel can be bumped on a press brake with plain tooling, or rolled.",
        )
    else:
        verb, advice = "Roll", "Each panel can pass through plate rolls."
    where = "between its two tangent lines" if design.foot_length else "from its tangent line down"
    fasten = "Weld" if design.bolt_pattern == "None" else "Bolt"
    steps = {
        "Cut square to the plate. Mark the lines on the working face.": True,
        f"{'Bump' if is_bumped else verb} each panel about its own axis, {where}, "
        "with the working face inside. Check its chord and rise.": True,
        "Brake the lips UP, toward the working face, to close the seams.": reference.bends,
        "Stand it on a flat floor and tack it. "
        "Tape the spans on sheet 1, then weld.": reference.joints,
        "Weld the ribs to the back, under their marks.": any(reference.ribs),
        "Weld the end plates to the outside of the ends.": reference.end_plates,
        f"{fasten} the cutting edge to the working face of the foot.": reference.bars,
    }
    due = [step for step, is_due in steps.items() if is_due]
    reading.expect_table("ORDER OF WORK", [(advice,), *((str(n), s) for n, s in enumerate(due, 1))])


def radius_under_load(design):
    """Return it at mid-thickness, from the manual's cubic; None with no yield strength."""
    strength, modulus = MATERIALS.get(design.material, (design.yield_strength, 210e3))
    if not strength:
        return None
    per_mm, finished = strength / modulus / design.thickness, design.radius + design.thickness / 2
    roots = np.roots([4, 0, -3 - 1 / (finished * per_mm), 1]).real
    return roots[roots > 0].min() / per_mm


def check_tooling(reading, reference, figures):
    design, count, loaded = (
        reference.design,
        reference.hit_count,
        radius_under_load(reference.design),
    )
    half, unknown = design.thickness / 2, "needs a material or a yield strength"
    rows = [
        ("Face radius, finished", figures.length(design.radius)),
        ("Radius under load, an estimate", figures.taped(loaded - half) if loaded else unknown),
    ]
    if count:
        hit = design.arc_angle / count
        under_load = angle(hit * (design.radius + half) / loaded, "0.01") if loaded else unknown
        deviation = design.radius * (1 - math.cos(math.radians(hit / 2)))
        rows += [
            ("Angle of a hit, finished", angle(hit, "0.01")),
            ("Angle under load, an estimate", under_load),
            ("Pitch of the hits", figures.fine(reference.arc_length / count)),
            ("A facet's deviation from the arc", figures.fine(deviation)),
        ]
    elif reference.bends:
        rows.append(("Table of hits", "needs a bump angle or pitch"))
    rows.append(("Roll K-factor (ANSI)", rounded(design.k_factor, "0.001")))
    if reference.bends:
        rows.append(("Bend K-factor (ANSI)", rounded(design.bend_k_factor, "0.001")))
    if reference.bends and count:
        rows.append(("Free: how far tooling may run past that end of a hit. A dash: any length.",))
    reading.expect_table("TOOLING", rows)


def check_joints(reading, reference, figures):
    design, rows = reference.design, []
    for number, joint in enumerate(reference.joints, 1):
        wing = number if number > reference.center else number - 1
        first = (design.wing_angle, design.wing_rotation)
        if design.wings == "Unlike" and wing < reference.center:
            first = (design.left_wing_angle, design.left_wing_rotation)
        inputs = [first, *(each[1:] for each in design.next_wings)][
            abs(wing - reference.center) - 1
        ]
        turn = map(angle, (*inputs, reference.plan_angle(wing)))
        brake = math.degrees(joint.angle)
        if reference.bends:
            sizes = map(figures.fine, (joint.radius, joint.width, design.relief_diameter))
            rows.append((f"B{number}", phrase("{} UP", angle(brake)), *sizes, *turn))
        else:
            # It is measured in front, so it passes 180° where the outer lip falls back.
            is_forward = joint.outer.outward @ joint.inner.normal > 0
            between = 180 - brake if is_forward else 180 + brake
            rows.append((f"P{number}/{number + 1}", angle(between), *turn))
    title, own = "SEAMS", ("Panels", "Between the lips")
    if reference.bends:
        title, own = "BENDS", ("Bend", "Angle", "Inside radius", "Bend zone", "Relief dia.")
    heading = (*own, "Wing angle", "Rotation", "Axis in plan")
    reading.expect_table(title, with_twins_merged(rows), heading)


def check_panels(reading, reference, figures, check_lines):
    rows, is_bumped = [], reference.hit_count
    for index, panel in enumerate(reference.panels):
        top, bottom = check_lines[index]
        start, middle, end = reference.in_space(panel, np.linspace(top, bottom, 3))
        sizes = abs(top - bottom), math.dist(start, end), math.dist(middle, (start + end) / 2)
        tilt = angle(abs(np.angle(panel.flat[2] / 1j, deg=True)))
        hits = [str(len(hits_on(reference, index)))] if is_bumped else []
        taped = [figures.taped(size, figures.point_error) for size in sizes]
        rows.append((f"P{index + 1}", tilt, *hits, *taped))
    hits = ["Hits"] if is_bumped else []
    heading = ("Panel", "Axis tilt on the blank", *hits, "Check line, flat", "Chord", "Rise")
    reading.expect_table("PANELS", with_twins_merged(rows), heading)


def free_run(reference, end, way):
    """Return how far a line runs on past its end before it meets the plate again, or None."""
    beyond = stretches(reference.pieces[0], end + way * 1e-3, end + way * FAR)
    return abs(beyond[0][0] - end) if beyond else None


def check_hits(reading, reference, figures):
    count, is_mirrored = len(reference.panels), reference.design.wings == "Both"
    heading = ("No.", "From tangent", "Length")
    if reference.bends:
        heading += ("Free left", "Free right")
    for index in range(reference.center if is_mirrored else 0, count if reference.hit_count else 0):
        rows, hits = [], hits_on(reference, index)
        stride = math.ceil(len(hits) / 120)
        for number, down in hits[::stride]:
            left, right = reference.line_across(index, down)
            way, free = (right - left) / abs(right - left), []
            if reference.bends:
                runs = free_run(reference, left, -way), free_run(reference, right, way)
                free = ["-" if run is None else figures.length(run) for run in runs]
            rows.append((str(number), *map(figures.length, (down, abs(right - left))), *free))
        title = f"HITS ON P{index + 1}" + (f", ONE IN {stride}" if stride > 1 else "")
        if is_mirrored and index > reference.center:
            title += f"; P{count - index} MIRRORED"
        reading.expect_table(title, rows, heading)
