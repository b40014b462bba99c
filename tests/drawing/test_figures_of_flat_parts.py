"""Every text of the ordinates' pages, and each caption and note of the blank and the parts.

One that nothing here checks against the inputs fails. The dimensions have tests of their own.
"""

import math
import re

import numpy as np
import pytest
import shapely
from support.figures import SLACK, Figures, angle, phrase
from support.product import cut_file, hole_table, later_pages
from support.reading import DrawnShape, Reading, check_lines_in, key_to_lines, line_through
from support.reference_parts import reference_for
from support.reference_skin import corner_of, points_of, size_of, spot
from support.whole_blades import INCH, WHOLE_BLADES

DIMENSION = re.compile(r"(\d+× )?(SLOT |[RØ□])?\d[\d./ ×=]*°?")
GRIDS = {
    False: [1, 2, 5, 10, 20, 25, 50, 100, 200, 250, 500],
    True: [INCH * step for step in (0.125, 0.25, 0.5, 1, 2, 3, 4, 6, 12, 24)],
}


@pytest.mark.parametrize("name", WHOLE_BLADES)
def test_every_figure(name):
    design, inches = WHOLE_BLADES[name]
    reference, figures, pages = reference_for(design), Figures(inches), later_pages(design, inches)
    # A new kind of page needs its checks.
    assert pages.keys() - {"Parts", "Frame", "Welds"} == {"Blank", "Forming", "Ordinates"}
    blank, parts, ordinates = (Reading(pages.get(k, [])) for k in ("Blank", "Parts", "Ordinates"))
    check_lines = check_lines_in(pages["Ordinates"], reference, figures)
    check_blank(blank, reference, figures, check_lines)
    check_parts(parts, reference, figures)
    check_ordinate_pages(ordinates, reference, figures, check_lines)
    for reading in (blank, parts):
        reading.labels = [x for x in reading.labels if not DIMENSION.fullmatch(x.text)]
    for reading in (blank, parts, ordinates):
        reading.assert_all_checked()


@pytest.mark.parametrize(
    ("corners", "cells"),
    [
        ([0, 10j, 30 + 10j, 30], ("15", "5", "30 × 10")),
        (np.array([0, 10j, 30 + 10j, 30]) * np.exp(0.0005j), ("15", "5", "30 × 10")),
        (np.array([0, 10j, 30 + 10j, 30]) * np.exp(0.002j), ("15", "5", "30 × 10", "0.1°")),
        (np.array([0, 50j, 10 + 50j, 10]) * (0.8 - 0.6j), ("19", "17", "10 × 50", "-36.9°")),
        (np.array([0, 10j, 50 + 10j, 50]) * (0.8 + 0.6j), ("17", "19", "50 × 10", "36.9°")),
        ([0, 10j, 30], ("15", "5", "within 30 × 10")),
        ([0, 4 + 10j, 34 + 10j, 30], ("17", "5", "within 34 × 10")),
        ([0, 4 + 10j, 26 + 10j, 30], ("15", "5", "within 30 × 10")),
    ],
)
def test_a_hole_of_the_users_own_is_a_rectangle_only_if_it_is_one(corners, cells):
    assert hole_table([list(map(complex, corners))]) == [("H1", *cells)]


def check_parts(reading, reference, figures):
    parts = list(enumerate(reference.items, 1))[len(reference.pieces) :]
    for (number, item), drawn in zip(parts, reading.drawn_with("CUT"), strict=True):
        scale = reading.scale(f"{number}: {item.name.upper()}")
        part = DrawnShape(reading, drawn, item.shape, scale)
        plate = figures.plate(item.thickness)
        reading.label(phrase("Qty {}, {} plate. {}", item.quantity, plate, cut_file(number)))
        part.expect_sizes(*map(figures.length, size_of(item.shape)))
        if item.shape.interiors and "cutting edge" in item.name:
            check_countersinks(reading, part, item.quantity)
    bars = [item for _, item in parts if "cutting edge" in item.name]
    if bolts := sum(len(bar.shape.interiors) * bar.quantity for bar in bars):
        design = reference.design
        size, length = usual_bolt(design, figures.inches)
        name = "Plow bolt" if design.bolt_shape == "Square" else "Countersunk bolt"
        rows = [(name, size, figures.fine(length)), ("Washer", size, "-"), ("Nut", size, "-")]
        heading = ("Part", "Size", "Length", "Qty")
        reading.expect_table("TO BUY OR SAW", [(*row, str(bolts)) for row in rows], heading)


def check_countersinks(reading, part, quantity):
    """The callout is under its own bar, in as many lines as it takes."""
    start = "A LEFT AND A RIGHT" if quantity > 1 else "Countersink each"
    index = next(n for n, x in enumerate(reading.labels) if x.text.startswith(start))
    assert part.is_near(reading.labels[index], 50)
    while not reading.labels.pop(index).text.endswith("."):
        pass


def usual_bolt(design, inches):
    """Return the size for the holes that these blades have, and the first length that is enough."""
    sizes = {11: ("3/8 in", 10), 14: ("1/2 in", 12), 17: ("5/8 in", 16), 18: ("5/8 in", 16)}
    fraction, metric = sizes[round(design.bolt_hole)]
    diameter = INCH * int(fraction[0]) / int(fraction[2]) if inches else metric
    lengths = np.arange(1, 40) * (INCH / 4 if inches else 5)
    enough = lengths >= design.edge_thickness + design.thickness + 1.4 * diameter - 1e-6
    return fraction if inches else f"M{metric}", lengths[enough][0]


def check_blank(reading, reference, figures, check_lines):
    is_whole = len(reference.pieces) == 1
    scale, drawn = reading.scale("BLANK, WORKING FACE UP"), reading.drawn_with("CUT")
    for index, shape in enumerate(reference.drilled_pieces):
        piece = DrawnShape(reading, drawn[index], shape, scale)
        piece.expect_sizes(*map(figures.length, size_of(shape)))
        if not is_whole:
            reading.label(
                f"P{index + 1} {cut_file(index + 1)}", lambda x, p=piece: p.is_near(x, 99)
            )
        panels = range(len(reference.panels)) if is_whole else [index]
        for name, ends in lines_on(reference, panels, check_lines).items():
            assert name[0] == "C" or piece.has_tag(name, line_through(ends)), name
    if reference.bends:
        check_relief(reading, reference, figures)
    notes = [f"Cut file: {cut_file(1)}."] if is_whole else []
    notes.append("Drawn to size; the cutting software adds the kerf.")
    if slot := reference.narrowest_slot:
        notes.append(
            phrase(
                "The skin's narrowest slot or hole: {}. No kerf may be wider.", figures.slot(slot)
            )
        )
    notes += [
        "The ordinates on the last sheets are for marking out by hand.",
        key_to_lines(reference),
    ]
    reading.expect_table("NOTES", [(note,) for note in notes])


def check_ordinate_pages(reading, reference, figures, check_lines):
    design, is_whole, drawn = (
        reference.design,
        len(reference.pieces) == 1,
        reading.drawn_with("CUT"),
    )
    words = "X and Y are from 0, at the lower left of the rectangle around a part. "
    words += "Corners run counterclockwise. An edge is straight unless noted. "
    shapes = [*reference.drilled_pieces, *(item.shape for item in reference.items)]
    words += "Holes run from left to right. " * any(len(s.interiors) > 2 for s in shapes)
    words += "Ticks show the ordinates of curves. " * any("CURVES" in t for t in reading.tables)
    reading.expect_table(
        "TO MARK OUT BY HAND", [(words + "Lines C are drawn on the forming page.",)]
    )
    for index, shape in enumerate(reference.drilled_pieces):
        title = "" if is_whole else f"P{index + 1} "
        scale = reading.scale(f"{title.strip() or 'BLANK'}, WORKING FACE UP")
        piece = DrawnShape(reading, drawn[index], shape, scale)
        check_flat_part(piece, title, shape, design, figures, [b.hole for b in reference.bends])
        lines = lines_on(
            reference, range(len(reference.panels)) if is_whole else [index], check_lines
        )
        datum, rows = corner_of(shape), []
        for name, (start, end) in lines.items():
            slack = figures.resolution / 2 if name[0] == "C" else SLACK
            rows.append((name, *figures.point(start - datum, slack), *figures.point(end - datum)))
        reading.expect_table(f"{title}LINES", rows, ("Line", "X", "Y", "to X", "to Y"))
        for name, ends in lines.items():
            piece.has_tag(name, line_through(ends))  # the blank's own page has them all
    parts = list(enumerate(reference.items, 1))[len(reference.pieces) :]
    for (number, item), lines in zip(parts, drawn[len(reference.pieces) :], strict=True):
        part = DrawnShape(
            reading, lines, item.shape, reading.scale(f"{number}: {item.name.upper()}")
        )
        check_flat_part(part, f"PART {number}: ", item.shape, design, figures)


def lines_on(reference, indexes, check_lines):
    """Return the ends of each line that is marked on these panels."""
    lines = {f"B{n}": reference.bend_line(bend) for n, bend in enumerate(reference.bends, 1)}
    tangents = {"T": 0.0, "F": reference.arc_length} if reference.design.foot_length else {"T": 0.0}
    for letter, down in tangents.items():
        across = {f"{letter}{n + 1}": reference.line_across(n, down) for n in indexes}
        lines |= {name: ends for name, ends in across.items() if ends}
    for n in indexes:
        lines[f"C{n + 1}"] = reference.on_blank(reference.panels[n], check_lines[n])
    ribs = [(n, place) for n, places in enumerate(reference.rib_places) for place in places]
    for number, (n, place) in enumerate(ribs, 1):
        if n in indexes:
            ends = reference.on_blank(reference.panels[n], reference.line_down(n, place))
            is_mirrored = n < reference.center and reference.design.wings == "Both"
            lines[f"Rib {number}"] = ends[::-1] if is_mirrored else ends
    return lines


def check_relief(reading, reference, figures):
    """The one that is shown is the first to the right of the center, if there is one."""
    index = min(reference.center, len(reference.bends) - 1)
    bend, diameter = reference.bends[index], reference.design.relief_diameter
    mouth = shapely.Point(bend.hole.real, bend.hole.imag).buffer(diameter / 2 + 1e-3, quad_segs=64)
    left, right = (side & mouth for side in reference.darts[index])
    names = ("Relief diameter", "Dart's width at the relief", "Bend zone, between the thin lines")
    rows = list(
        zip(names, figures.alike([diameter, left.distance(right), bend.width]), strict=True)
    )
    reading.expect_table(f"RELIEF {index + 1}, ON BEND B{index + 1}", rows)
    scale, (_, arc, dart) = reading.scale("RELIEF"), reading.drawn_with("CUT")
    left, _, right, top = arc.bounds
    assert right - left == pytest.approx(diameter * scale, abs=0.1)
    center = complex((left + right) / 2, top - (right - left) / 2)
    drawn = shapely.MultiPoint([spot(bend.hole + (p - center) / scale) for p in points_of(dart)])
    assert reference.pieces[0].exterior.buffer(0.1 / scale).contains(drawn)
    assert dart.length > 20  # both of its sides, out to the edge of the detail
    assert dart.hausdorff_distance(arc) > 5


def check_flat_part(part, title, shape, design, figures, reliefs=()):
    reading, datum = part.reading, corner_of(shape)
    for mark in ("X", "Y", "0"):
        reading.optional_label(mark, lambda label: abs(label.at - part.on_paper(datum)) < 10)

    centers = check_holes(reading, title, shape, design, figures, reliefs)
    corners = check_outline(reading, title, shape, figures)
    points = centers | {
        name: at
        for name, at in corners.items()
        if all(abs(at - relief) > 0.51 * design.relief_diameter for relief in reliefs)
    }
    tagged = {name for name, at in points.items() if part.has_tag(name, spot(at))}
    assert len(tagged & corners.keys()) >= 2  # enough to count the rest from


def check_holes(reading, title, shape, design, figures, reliefs):
    """Return the center of each relief and hole, by its name."""
    sizes = [design.relief_diameter] * bool(reliefs) + [design.bolt_hole] * bool(shape.interiors)
    sizes = figures.alike(sizes) or [""]
    holes = {f"Rel {n}": (at, phrase("Ø{}", sizes[0]), "") for n, at in enumerate(reliefs, 1)}
    size = sizes[-1]
    rings = sorted(shape.interiors, key=lambda ring: ring.centroid.x)
    for number, ring in enumerate(rings, 1):
        (center,), (first, second, *_) = points_of(ring.centroid), points_of(ring)
        turn = (np.angle(second - first, deg=True) + 45) % 90 - 45
        if design.bolt_shape == "Round":
            holes[f"H{number}"] = center, phrase("Ø{}", size), ""
        else:
            turned = angle(turn) if round(turn, 1) else ""
            holes[f"H{number}"] = center, phrase("□{}", size), turned
    heading = ("No.", "X", "Y", "Size")
    if any(turned for _, _, turned in holes.values()):
        heading += ("CCW",)
    rows = [
        (name, *figures.point(center - corner_of(shape)), *cells)[: len(heading)]
        for name, (center, *cells) in holes.items()
    ]
    reading.expect_table(f"{title}HOLES, TO THE CENTER", rows, heading)
    return {name: center for name, (center, _, _) in holes.items()}


def check_outline(reading, title, shape, figures):
    """Check the corners and the ordinates, and return each corner by its number."""
    outline = shapely.remove_repeated_points(shape.exterior, 1e-3)
    ring = points_of(outline if outline.is_ccw else outline.reverse())[:-1]
    steps, datum = np.roll(ring, -1) - ring, corner_of(shape)
    turns, is_long = abs(np.angle(steps / np.roll(steps, 1))), abs(steps) > 40
    # A straight edge has a corner also where it runs on smoothly into a curve.
    is_corner = (turns > 0.03) | ((turns > 1e-3) & (is_long | np.roll(is_long, 1)))

    heading, *rows = reading.table(f"{title}CORNERS")
    assert heading == ("No.", "X", "Y", "To next")
    found = []
    for _, x, y, _ in rows:
        distances = abs(ring - datum - figures.read_point(x, y))
        found.append(np.where(is_corner & (distances < figures.point_error), 0, distances).argmin())
    assert set(np.flatnonzero(is_corner)) <= set(found)
    runs = [
        np.roll(ring, -start)[: (end - start) % len(ring) + 1] - datum
        for start, end in zip(found, np.roll(found, -1), strict=True)
    ]
    assert sum(len(run) - 1 for run in runs) == len(ring)  # once around, counterclockwise
    kinds = [kind_of(run, figures) for run in runs]
    assert rows == [
        (str(number), *figures.point(run[0]), kind)
        for number, (run, kind) in enumerate(zip(runs, kinds, strict=True), 1)
    ]

    grid = min(step for step in GRIDS[figures.inches] if step >= min(size_of(shape)) / 10)
    curves = {
        f"{number}–{number % len(runs) + 1}": run
        for number, (run, kind) in enumerate(zip(runs, kinds, strict=True), 1)
        if kind == "curve"
    }
    if curves:
        check_ordinates(reading.table(f"{title}ORDINATES OF CURVES"), curves, grid, figures)
    return {str(number): datum + run[0] for number, run in enumerate(runs, 1)}


def kind_of(run, figures):
    chord = run[-1] - run[0]
    bow = np.ptp((run / chord).imag) * abs(chord)
    if bow < 0.02:
        return ""
    near = run - run.mean()
    terms = np.column_stack([2 * near.real, 2 * near.imag, np.ones(len(run))])
    x, y, _ = np.linalg.lstsq(terms, abs(near) ** 2, rcond=None)[0]
    radii = abs(near - complex(x, y))
    if bow < 1 or np.ptp(radii) > 0.003:
        return "curve"
    return phrase("R{}", (figures.decimal if radii.mean() < 100 else figures.length)(radii.mean()))


def check_ordinates(table, curves, grid, figures):
    """Each lies on a line of the grid, but a curve that crosses none gets one of its own."""
    heading, *rows = table
    assert heading == ("Edge", "X", "Y")
    assert list(dict.fromkeys(row[0] for row in rows)) == list(curves)
    for name, run in curves.items():
        printed = [figures.read_point(x, y) for edge, x, y in rows if edge == name]
        is_level = np.ptp(run.real) > np.ptp(run.imag)
        places = run.real if is_level else run.imag
        levels = grid * np.arange(math.ceil(places.min() / grid), places.max() / grid)
        order = np.argsort(places)
        others = np.interp(levels, places[order], (run.imag if is_level else run.real)[order])
        crossings = sorted(
            levels + 1j * others if is_level else others + 1j * levels,
            key=lambda point: abs(point - run[0]),
        )
        expected = [point for point in crossings if abs(point - run[[0, -1]]).min() > grid / 20]
        if expected:
            assert printed == pytest.approx(expected, abs=figures.point_error + 0.02), name
        else:
            (point,) = printed
            assert line_through(run).distance(spot(point)) < figures.point_error + 0.02
            assert abs(point - run[[0, -1]]).min() > 0.3 * abs(run[-1] - run[0])
