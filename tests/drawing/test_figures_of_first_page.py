"""Every text of the first page, against the inputs. One that nothing here checks fails."""

import math
from dataclasses import replace

import numpy as np
import pytest
import shapely
from support.figures import Figures, angle, phrase
from support.product import first_page
from support.reading import (
    DrawnShape,
    Reading,
    expect_bend_and_panel_tags,
    key_to_bump_lines,
    key_to_lines,
    line_through,
)
from support.reference_parts import reference_for
from support.reference_skin import corner_of, size_of, spot
from support.whole_blades import WHOLE_BLADES

from freecad_flatwing import solve

# A point in space times this is where the isometric view shows it.
ISOMETRIC = np.array([1, 1, 0]) / 2**0.5 + 1j * np.array([-1, 1, 2]) / 6**0.5
# The longest size of each range and its tolerance; then the legs of angles, and cut parts.
TOLERANCES = {
    False: ("30 400 1000 2000 4000 8000", "1 2 3 4 6 8", "400 1000 1"),
    True: ("1.2 16 39 79 157 315", "0.04 0.08 0.12 0.16 0.24 0.31", "16 39 0.03"),
}


@pytest.mark.parametrize("name", WHOLE_BLADES)
def test_every_figure(name):
    design, inches = WHOLE_BLADES[name]
    reference, figures = reference_for(design), Figures(inches)
    views = {role: Reading([marks]) for role, marks in first_page(design, inches).items()}
    tables = views["Tables"]
    tables.expect_table("BEFORE YOU CUT", [(note,) for note in solve(design).notes])
    for check in (check_parts_list, check_skin, check_spans, check_tolerances, check_notes):
        check(tables, reference, figures)
    check_formed_views(views, reference, figures)
    check_profile(views["Profile"], design, figures)
    check_blank(views["Blank"], reference, figures)
    for view in views.values():
        view.assert_all_checked()


def test_the_users_own_notes_replace_the_usual_ones():
    design = replace(WHOLE_BLADES["straight"][0], rib_count=1)
    page = first_page(design, False, weld_notes="Preheat to\n150 C.", tolerances="All ±3.")
    tables = Reading([page["Tables"]])
    tables.expect_table("NOTES", [("1", "Preheat to 150 C."), ("2", "All ±3.")])
    assert "TOLERANCES, UNLESS STATED" not in tables.tables


def test_the_profile_of_a_folded_blade_gives_its_folds():
    design = replace(WHOLE_BLADES["straight"][0], folds=7, bump_angle=0, rib_count=0, edge_width=0)
    Reading([first_page(design, False)["Profile"]]).label("7 × 11.57°, R9")


def test_a_wing_that_only_dips_has_no_angle_in_plan_but_the_other_has():
    design = replace(WHOLE_BLADES["bare"][0], wings="Unlike", wing_angle=0, wing_rotation=-8)
    labels = Reading([first_page(design, False)["Top"]]).labels
    angles = [label.text for label in labels if "°" in label.text]
    assert angles == [angle(reference_for(design).plan_angle(0))]


def paired(facts):
    cells = [cell for fact in facts for cell in fact] + ["", ""]
    return [cells[start : start + 4] for start in range(0, 2 * len(facts), 4)]


def check_parts_list(tables, reference, figures):
    rows = [
        (
            str(number),
            item.name[0].upper() + item.name[1:],
            str(item.quantity),
            figures.plate(item.thickness),
            phrase("{} × {}", *map(figures.length, size_of(item.shape))),
            figures.mass(item.mass),
        )
        for number, item in enumerate(reference.items, 1)
    ]
    heading = ("No.", "Part", "Qty", "Plate", "Flat size", "Mass each")
    tables.expect_table("PARTS LIST", rows, heading)


def check_skin(tables, reference, figures):
    design, pieces = reference.design, reference.drilled_pieces
    facts = [
        ("Thickness", figures.plate(design.thickness)),
        ("Root gap", figures.fine(design.root_gap)),
        ("Lip length", figures.length(design.lip_length)),
        ("Blank area", figures.area(sum(piece.area for piece in pieces))),
        ("Arc angle", angle(design.arc_angle, "0.01")),
        ("Cut length", figures.length(sum(piece.length for piece in pieces), slack=0.05)),
        ("Cutting angle", angle(180 - design.lip_angle - design.arc_angle, "0.01")),
        ("Seam length", figures.length(reference.seam_length)),
    ]
    if not reference.joints:
        del facts[7], facts[1]
    if any(reference.ribs):
        height = reference.solid_points[:, 2].max()
        facts.append(("Height of the face", figures.length(height)))
        if reference.bars:
            ground = min(bar.points[:, 2].min() for bar in reference.bars)
            facts.append(("Height with the edge", figures.length(height - ground)))
    if design.foot_length:
        facts.append(("Foot length", figures.length(design.foot_length)))
    if reference.narrowest_slot:
        facts.append(("Narrowest slot", figures.slot(reference.narrowest_slot)))
    if reference.end_plates:
        facts.append(("Width of the skin", figures.length(design.width)))
    where = "The center's width and the wings' angle are taken at the tangent line, not at an edge."
    tables.expect_table("SKIN", paired(facts) + [[where]] * bool(reference.joints))


def corners_of(reference, depth):
    """Return the lettered corners of the plate as it is cut, in space."""
    last, center = len(reference.panels) - 1, reference.center
    planes = {
        "A": (0, "left end", "top"),
        "B": (last, "right end", "top"),
        "C": (last, "right end", "floor"),
        "D": (0, "left end", "floor"),
    }
    if center > 0:
        planes["E"] = (center, "left seam 0", "floor")
    if center < last:
        planes["F"] = (center, "right seam 0", "floor")
    return {
        letter: reference.in_space(reference.panels[n], reference.corner(n, *names), depth)[0]
        for letter, (n, *names) in planes.items()
    }


def depths_along(reference, start, end):
    """Return how far behind the working face a taut tape lies, all along it."""
    points, depths = np.linspace(start, end, 200), []
    for panel in reference.panels:
        seams = [plane for name, plane in panel.planes.items() if "seam" in name]
        ours = np.ones(len(points), bool)
        for normal, point, *_ in seams:
            ours &= (points - point) @ normal <= 0
        depths.extend(reference.oracle.depth_in(panel, points[ours]))
    return np.array(depths)


def check_spans(tables, reference, figures):
    thickness, facts = reference.design.thickness, []
    front, back = corners_of(reference, 0), corners_of(reference, thickness)
    for first, last in ("AC", "BD", "AB", "DC", "DF", "EC", "AF", "BE"):
        if first not in front or last not in front:
            continue
        if depths_along(reference, front[first], front[last]).max() < 0.5:
            facts.append((f"{first}–{last}", figures.taped(math.dist(front[first], front[last]))))
        elif depths_along(reference, back[first], back[last]).min() > thickness - 0.5:
            length = figures.taped(math.dist(back[first], back[last]))
            facts.append((f"{first}–{last}, on the back", length))
    letters = " and ".join(x for x in "EF" if any(x in ends for ends, _ in facts))
    hints = [f"Take {letters} on the center panel."] if letters else []
    if reference.bars:
        hints.append("Tape before the cutting edge goes on: it covers the lower corners.")
    rows = paired(facts) + [[" ".join(hints)]] * bool(hints)
    tables.expect_table("TAPE BEFORE WELDING, BETWEEN CORNERS OF THE WORKING FACE", rows)


def check_tolerances(tables, reference, figures):
    sizes, limits, others = (text.split() for text in TOLERANCES[figures.inches])
    diagonal = math.hypot(*reference.overall_size[::2]) / figures.unit_size
    count = next(n for n, size in enumerate(sizes, 1) if float(size) > diagonal)
    angles = (
        "Angles, by the shorter leg: ±45' up to {}, ±30' up to {}, ±20' beyond. Cut parts: ±{}."
    )
    rows = [
        ("Size up to", *sizes[:count]),
        ("Welded", *(f"±{limit}" for limit in limits[:count])),
        (angles.format(*others),),
    ]
    tables.expect_table("TOLERANCES, UNLESS STATED", rows)


def check_notes(tables, reference, figures):
    design, notes = reference.design, []
    has_welded_edge = reference.bars and design.bolt_pattern == "None"
    if reference.joints or any(reference.ribs) or reference.end_plates or has_welded_edge:
        notes.append(
            "Weld as the Welds page shows. "
            "Its sizes are a starting point, and not a design for strength."
        )
    tables.expect_table("NOTES", [(str(number), note) for number, note in enumerate(notes, 1)])


def check_formed_views(views, reference, figures):
    design, (width, depth, height) = reference.design, reference.overall_size
    front, top, side, isometric = (views[role] for role in ("Front", "Top", "Side", "Isometric"))
    sizes = {"Front": (width, height), "Top": (width, depth), "Side": (depth, height)}
    scales = {role: views[role].scale(role.upper()) for role in (*sizes, "Isometric")}
    for role, size in sizes.items():
        drawn = views[role].drawn_with("OUTLINE")[0]
        assert size_of(drawn) == pytest.approx(np.multiply(size, scales[role]), abs=0.1), role

    front.label(figures.length(width), lambda label: not label.is_upright)
    side.label(figures.length(depth), lambda label: not label.is_upright)
    side.label(figures.length(height), lambda label: label.is_upright)
    if reference.joints:
        front.label(figures.length(design.center_width))
    first_wings = {"Both": [1], "Left": [-1], "Right": [1], "Unlike": [-1, 1]}[design.wings]
    for step in first_wings if reference.joints else ():
        top.label(angle(abs(reference.plan_angle(reference.center + step))))

    points = np.concatenate([reference.solid_points, *(each.points for each in reference.plates)])
    datum, seen = corner_of(front.drawn_with("OUTLINE")[0]), np.array([1, 0, 1j])
    for letter, corner in corners_of(reference, 0).items():
        place = datum + (corner - points.min(axis=0)) @ seen * scales["Front"]
        front.label(letter, lambda label, place=place: abs(label.target - place) < 0.1)

    found = [
        *balloons_in(top, scales["Top"], np.array([1, 1j, 0]), points, reference),
        *balloons_in(isometric, scales["Isometric"], ISOMETRIC, points, reference),
    ]
    assert len(found) == len(set(found)) >= len(reference.items) - 1  # a part may be hidden


def balloons_in(view, scale, seen, points, reference):
    """Cross off each balloon whose leader ends on the part of that number, and yield the number."""
    drawn, flat = view.drawn_with("OUTLINE")[0], points @ seen
    shift = corner_of(drawn) - complex(flat.real.min(), flat.imag.min()) * scale
    leaders = [line.runs[0] for line in view.lines if len(line.runs) == 1]
    for number, item in enumerate(reference.items, 1):
        clouds = [plate.points for plate in item.plates] or [reference.solid_points]
        if not item.plates and len(reference.pieces) > 1:
            clouds = [reference.panel_points[number - 1]]
        hulls = [line_through(shift + cloud @ seen * scale).convex_hull for cloud in clouds]
        ends = [run[-1] for run in leaders if shapely.dwithin(hulls, spot(run[0]), 0.1).any()]
        if view.optional_label(
            str(number), lambda x, ends=ends: any(abs(x.at - e) < 5 for e in ends)
        ):
            yield number


def check_profile(view, design, figures):
    scale = view.scale("WORKING FACE")
    length = design.lip_length + math.radians(design.arc_angle) * design.radius + design.foot_length
    drawn = view.drawn_with("OUTLINE")[0]
    assert drawn.length == pytest.approx(length * scale, abs=0.1)
    lip = view.label(angle(design.lip_angle, "0.01"))
    foot = view.label(angle(180 - design.lip_angle - design.arc_angle, "0.01"))
    assert lip.at.imag > foot.at.imag
    arcs = [line.runs[0] for line in view.lines if line.pen == "THIN" and len(line.runs[0]) > 2]
    sweeps = [abs(np.angle((a[2] - a[1]) / (a[1] - a[0]), deg=True)) * (len(a) - 1) for a in arcs]
    assert sweeps == pytest.approx([design.lip_angle, 180 - design.lip_angle - design.arc_angle])
    view.label(phrase("R{}", figures.length(design.radius)))


def check_blank(view, reference, figures):
    shape = shapely.MultiPolygon(reference.drilled_pieces)
    scale = view.scale("BLANK, WORKING FACE UP")
    blank = DrawnShape(view, view.drawn_with("OUTLINE")[0], shape, scale)
    blank.expect_sizes(*map(figures.length, size_of(shape)))
    expect_bend_and_panel_tags(blank, reference, figures)
    last = (
        key_to_bump_lines(reference, scale) if reference.hit_count else "Double arrow: roll axis."
    )
    view.label(f"{key_to_lines(reference)} {last}")
