"""Every text of the forming pages, against the inputs. One that nothing here checks fails.

What a stage needs of the brake is held to the report, which `tests/core/forming` tries on a press.
"""

import json
import math
from dataclasses import replace
from itertools import groupby

import numpy as np
import pytest
import shapely
from support.figures import INCH, Figures, angle, phrase, rounded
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
from support.whole_blades import FOLDED_BLADES, WHOLE_BLADES

from freecad_flatwing import solve
from freecad_flatwing.cli.report import as_json

# Yield strength and elastic modulus, in MPa.
MATERIALS = {
    "S355": (355, 210e3),
    "A36": (248, 200e3),
    "304 stainless": (210, 200e3),
    "5052-H32 aluminum": (193, 70.3e3),
}


BLADES = WHOLE_BLADES | FOLDED_BLADES


@pytest.mark.parametrize("name", BLADES)
def test_every_figure(name):
    design, inches = BLADES[name]
    pages, figures = later_pages(design, inches), Figures(inches)
    forming = json.loads(as_json(solve(design), False))["forming"]
    states_no_hits = not (design.folds or design.bump_angle or design.bump_pitch)
    is_bumped_anyway = states_no_hits and bool(reference_for(design).bends)
    reference = reference_for(replace(design, bump_angle=5) if is_bumped_anyway else design)
    reading = Reading(pages["Forming"])
    for check in (check_blank, check_order, check_tooling, check_joints):
        check(reading, reference, figures)
    check_panels(reading, reference, figures, check_lines(pages["Ordinates"], reference, figures))
    if hit_count(reference):
        check_hits(reading, reference, figures)
        check_overbending(reading, reference, figures)
        check_stages(reading, reference, figures, forming["order"])
        check_cautions(reading, reference, figures, forming["order"], is_bumped_anyway)
    reading.assert_all_checked()


@pytest.mark.parametrize(("radius", "cells"), [(50, ("-", "-", "-")), (60, ("1", "1", "0"))])
def test_an_arc_under_a_millimeter_has_no_check_line(radius, cells):
    design = replace(WHOLE_BLADES["bare"][0], wing_angle=0, wing_rotation=0, thickness=1)
    design = replace(design, arc_angle=1, radius=radius, foot_length=300)
    assert Reading(later_pages(design, False)["Forming"]).table("PANELS")[1:] == [
        ("P1", "0°", *cells)
    ]


def test_the_check_line_of_a_single_fold_shows_its_angle():
    """Two legs of 521 mm × tan 40.5° meet at 99°, around a fold of 9 mm radius."""
    design = replace(WHOLE_BLADES["straight"][0], folds=1, rib_count=0)
    *_, chord, rise = Reading(later_pages(design, False)["Forming"]).table("PANELS")[1]
    assert (chord, rise) == ("688", "291")


def hit_count(reference):
    return reference.design.folds or reference.hit_count


def word_for(reference):
    return "fold" if reference.design.folds else "hit"


def pitch_of(reference):
    if row := reference.oracle.row:
        half_flat, radius, turn, k = row[0][0]
        return 2 * half_flat + turn * (radius + k * reference.design.thickness)
    return reference.arc_length / reference.hit_count


def hits_on(reference, index):
    """Return the number of each hit that falls on a panel, and how far down it lies."""
    count, (_, bottom, _, top) = hit_count(reference), reference.regions[index].bounds
    ends_in_flat = reference.design.foot_length or reference.design.folds
    numbers = range(1, (count if ends_in_flat else 3 * count) + 1)
    hits = [(number, (number - 0.5) * pitch_of(reference)) for number in numbers]
    return [(number, down) for number, down in hits if -top < down < -bottom]


def check_lines(blank_pages, reference, figures):
    if not reference.design.folds:
        return check_lines_in(blank_pages, reference, figures)
    lines = map(reference.check_line, range(len(reference.panels)))
    return [(top, bottom - 1j * reference.oracle.lip_end) for top, bottom in lines]


def strengths_of(design):
    return MATERIALS.get(design.material, (design.yield_strength, 210e3))


def die_of(reference, for_hits):
    thickness = reference.design.thickness
    usual = thickness * (6 + 2 * (thickness > 2.6) + 2 * (thickness > 8) + 2 * (thickness > 12))
    return min(usual, 2 * pitch_of(reference)) if for_hits else usual


def springback(reference, for_hits):
    """Return it in degrees; 0 with no yield strength."""
    strength, modulus = strengths_of(reference.design)
    die = die_of(reference, for_hits)
    return math.degrees(1.5 * strength * die / (modulus * reference.design.thickness))


def with_unit(length, figures, steps=("0.1", "0.01")):
    unit = " in" if figures.inches else " mm"
    return rounded(length / figures.unit_size, steps[figures.inches], unit=unit)


def force_text(kilonewtons, figures):
    if figures.inches:
        return f"{math.ceil(kilonewtons / 8.896443)} US tons"
    return f"{math.ceil(kilonewtons)} kN"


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
    if hit_count(reference) and not reference.design.folds:
        key += f" {key_to_bump_lines(reference, scale)}"
    reading.label(f"{key} Arrows: check lines.")
    for words in ("ALONG A CHECK LINE, ON THE WORKING FACE", "Chord", "Rise"):
        reading.label(words)


def machine_for(reference):
    if reference.bends:
        return (
            "One piece cannot pass through plate rolls. It needs a press brake with sectioned "
            "tools, so that the punch and the die both end in the darts."
        )
    if hit_count(reference):
        verb = "folded" if reference.design.folds else "bumped"
        return f"Each panel is {verb} on a press brake, with plain tools."
    return "Each panel can pass through plate rolls."


def askew_panels(reference):
    """Return the tags of those whose axis does not lie in the floor's plane or in the top's."""
    return [
        f"P{number}"
        for number, panel in enumerate(reference.panels, 1)
        if any(abs(panel.planes[name][0] @ panel.outward) > 1e-3 for name in ("floor", "top"))
    ]


def steps_on_a_brake(reference):
    warning = " Another order can drive the part into the machine." if reference.bends else ""
    if askew := ", ".join(askew_panels(reference)):
        warning += f" Use no back gauge on {askew}, whose lines run askew to an edge."
    return [
        "Form a test strip of the same plate, to set the stroke that leaves "
        f"a {word_for(reference)}'s angle.",
        "Take the stages in their order, working face up: each panel from its foot toward its lip."
        + warning,
        *(["Brake the lips UP, to close the seams. Stop if a seam butts."] * bool(reference.bends)),
    ]


def steps_in_rolls(design, figures):
    where = "between its two tangent lines" if design.foot_length else "from its tangent line down"
    foot = phrase("The foot gives {} of flat.", with_unit(design.foot_length, figures))
    return [
        phrase(
            "Rolls leave each end flat, for about half the span of their outer rolls. The lip "
            "gives {} of flat. {} Where the flat would reach into the arc, pre-bend that end, or "
            "cut it longer and trim it after rolling.",
            with_unit(design.lip_length, figures),
            foot if design.foot_length else "The arc runs to the bottom edge.",
        ),
        "Roll a test strip of the same plate, to set the rolls.",
        f"Roll each panel about its own axis, {where}, with the working face inside.",
    ]


def deviation_of(reference):
    design = reference.design
    if design.folds or not reference.hit_count:
        return 0
    return design.radius * (1 - math.cos(math.radians(design.arc_angle / reference.hit_count / 2)))


def first_rib(design):
    return next(item.number for item in solve(design).items if "rib" in item.name.split())


def check_order(reading, reference, figures):
    design, is_braked = reference.design, hit_count(reference)
    has_ribs, is_bolted = any(reference.ribs), design.bolt_pattern != "None"
    seams = " Weld the seams in short runs, skipping about to spread the heat."
    has_bevels = bool(reference.joints) and design.thickness > 6.4
    afterward = {
        "Stand it on a flat floor. Clamp the seams to their root gap, "
        "and tack them.": reference.joints,
        "Clamp the skin onto its ribs, and tack them.": has_ribs,
        "Tape the spans on sheet 1. Lay the blade on its face for all welds on the back."
        + seams * bool(reference.joints): reference.joints or has_ribs,
        "Weld the ribs to the back, under their marks.": any(reference.ribs),
        "Weld the end plates to the outside of the ends, "
        "flush with the skin's back.": reference.end_plates,
        "Weld the cutting edge to the working face of the foot.": reference.bars and not is_bolted,
        "Lay the cutting edge on the working face of the foot. Countersink its holes from the "
        "front, and bolt it on.": reference.bars and is_bolted,
    }
    steps = [
        "Cut square to the plate. Mark the forming lines on the working face."
        + " Mark the ribs' places on the back." * has_ribs,
        *["Grind any bevels that the Welds page shows."] * has_bevels,
        *(steps_on_a_brake(reference) if is_braked else steps_in_rolls(design, figures)),
        *(step for step, is_due in afterward.items() if is_due),
    ]
    gap = 2 + design.radius * math.radians(design.arc_angle) / 1000 + deviation_of(reference)
    single = f" A single {word_for(reference)}'s angle has no tolerance: their errors add up."
    tolerance = phrase(
        "Tolerance of each panel's finished curve: {} shows no gap over {}. Check it as you go.{}",
        f"part {first_rib(design)} held square to the back"
        if has_ribs
        else "the profile template held to the face",
        figures.taped(gap),
        single if is_braked else "",
    )
    numbered = [(str(number), step) for number, step in enumerate(steps, 1)]
    if any(is_due and "weld" in step.lower() for step, is_due in afterward.items()):
        numbered.append(("For each weld, see the Welds page.",))
    reading.expect_table("ORDER OF WORK", [(machine_for(reference),), *numbered, (tolerance,)])


def radius_under_load(design):
    """Return it at mid-thickness, from the manual's cubic; None with no yield strength."""
    strength, modulus = strengths_of(design)
    if not strength:
        return None
    per_mm, finished = strength / modulus / design.thickness, design.radius + design.thickness / 2
    roots = np.roots([4, 0, -3 - 1 / (finished * per_mm), 1]).real
    return roots[roots > 0].min() / per_mm


def check_tooling(reading, reference, figures):
    design, word = reference.design, word_for(reference)
    rows = [] if design.folds else [("Face radius, finished", figures.length(design.radius))]
    if count := hit_count(reference):
        hit, more, die = (
            design.arc_angle / count,
            springback(reference, True),
            die_of(reference, True),
        )
        rows += [
            (f"Angle of a {word}, finished", angle(hit, "0.01")),
            *[("Angle under load, an estimate", angle(hit + more, "0.01"))] * bool(more),
            (f"Pitch of the {word}s", figures.decimal(pitch_of(reference))),
            ("Inside radius of a fold", figures.decimal(design.bend_radius))
            if design.folds
            else ("A facet's deviation from the arc", figures.decimal(deviation_of(reference))),
            ("Die opening", figures.decimal(die)),
        ]
        if reference.bends and die != die_of(reference, False):
            rows.append(
                ("Die opening for the brake bends", figures.decimal(die_of(reference, False)))
            )
    elif loaded := radius_under_load(design):
        text = figures.length(loaded - design.thickness / 2)
        rows.append(("Radius under load, an estimate", text))
    if not design.folds:
        rows.append(("K-factor of the arc (ANSI)", rounded(design.k_factor, "0.001")))
    if reference.bends or design.folds:
        rows.append(("Bend K-factor (ANSI)", rounded(design.bend_k_factor, "0.001")))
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
            sizes = map(figures.decimal, (joint.radius, joint.width, design.relief_diameter))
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
    key = "The last three are angles of the axis that a wing curves about, not of its bottom edge."
    reading.expect_table(title, [*with_twins_merged(rows), (key,)] if rows else [], heading)


def check_panels(reading, reference, figures, check_lines):
    rows, is_bumped = [], hit_count(reference)
    for index, panel in enumerate(reference.panels):
        top, bottom = check_lines[index]
        start, *between, end = reference.in_space(panel, np.linspace(top, bottom, 2001))
        chord = math.dist(start, end)
        rise = np.linalg.norm(np.cross(between - start, end - start), axis=1).max() / chord
        sizes = abs(top - bottom), chord, rise
        tilt = angle(abs(np.angle(panel.flat[2] / 1j, deg=True)))
        hits = [str(len(hits_on(reference, index)))] if is_bumped else []
        taped = [figures.taped(size, figures.point_error) for size in sizes]
        rows.append((f"P{index + 1}", tilt, *hits, *taped))
    hits = [f"{word_for(reference).title()}s"] if is_bumped else []
    heading = ("Panel", "Axis tilt on the blank", *hits, "Check line, flat", "Chord", "Rise")
    reading.expect_table("PANELS", with_twins_merged(rows), heading)


def check_hits(reading, reference, figures):
    hits = {hit for index in range(len(reference.panels)) for hit in hits_on(reference, index)}
    stride = math.ceil(len(hits) / 120)
    rows = [(str(n), figures.length(down)) for n, down in sorted(hits, reverse=True)[::stride]]
    title = f"{word_for(reference).upper()} LINES" + (f", ONE IN {stride}" if stride > 1 else "")
    reading.expect_table(title, rows, ("No.", "From the tangent line"))


def check_overbending(reading, reference, figures):
    rows, more = [], math.radians(springback(reference, False))
    for index, bend in enumerate(reference.bends):
        inner = index + 1 if index < reference.center else index
        foot = reference.in_space(bend.inner, reference.corner(inner, bend.name, "floor"))
        axis = np.cross(bend.inner.normal, bend.across_in_space)
        lever = np.linalg.norm(np.cross(foot[0] - bend.edge, axis))
        most = reference.design.root_gap / lever
        butts, driven = (
            rounded(math.degrees(bend.angle + over), "0.01", 0.004, "°")
            for over in (most, min(most, more))
        )
        estimates = driven, figures.taped(max(more - most, 0) * lever, 0.3)
        rows.append((f"B{index + 1}", butts, *(estimates if more else "--")))
    heading = ("Bend", "Its seam butts at", "Under load, an estimate")
    heading += ("Left to pull shut at the foot, an estimate",)
    reading.expect_table("OVERBENDING", with_twins_merged(rows), heading)


def tags_of(reference):
    panels = solve(reference.design).blank.panels
    return {flat.panel.name: f"P{number}" for number, flat in enumerate(panels, 1)}


def tensile_strength(design):
    strength, _ = strengths_of(design)
    return strength + (400 if "stainless" in design.material else 200) if strength else 450


def check_stages(reading, reference, figures, order):
    design, tags, rows = reference.design, tags_of(reference), []
    mark = INCH / 16 if figures.inches else 1

    def at_most(length):
        return figures.taped(length // mark * mark)

    for number, steps in groupby(order, lambda step: step["stage"]):
        first, *rest = steps = list(steps)
        if "bend" in first:
            name = f"Bend B{first['bend']}"
            lines = [reference.bend_line(reference.bends[first["bend"] - 1])]
        else:
            hits = f"s {first['hit']} to {rest[-1]['hit']}" if rest else f" {first['hit']}"
            name, index = (
                f"{tags[first['panel']]}, {word_for(reference)}{hits}",
                [*tags].index(first["panel"]),
            )
            lines = [reference.line_across(index, step["distance"]) for step in steps]
        line, die = max(abs(end - start) for start, end in lines), die_of(reference, "hit" in first)
        force = 1.6e-3 * tensile_strength(design) * line * design.thickness**2 / die
        assert first["estimated_force_kn"] == pytest.approx(force, rel=2e-3)
        shortest, longest = first["shortest_tool"], first["longest_tool"]
        assert line - die < shortest < line + 0.2
        if longest is None:
            tool = phrase("{} or more", figures.taped(shortest))
        elif longest - shortest < 2 * mark:
            tool = at_most(longest)
        else:
            tool = phrase("{} to {}", figures.taped(shortest), at_most(longest))
        behind = tags.get(first["behind"], first["behind"])
        rows.append(
            (
                *(str(number), name, tool, first["on_the_ram"]),
                "-" if first["overhang"] is None else at_most(first["overhang"]),
                phrase("{}, {}", behind, figures.taped(first["room_behind"])),
                *map(figures.taped, (first["clear_above"], first["clear_below"])),
                force_text(first["estimated_force_kn"], figures),
            )
        )
    heading = ("No.", "Form", "Tool length", "On the ram", "Overhang", "Behind the tool")
    heading += ("Clear above", "Clear below", "Force, an estimate")
    reading.expect_table(
        "STAGES ON THE BRAKE", [*rows, (key_to_stages(reference, figures),)], heading
    )


def key_to_stages(reference, figures):
    darts = (
        "Punch and die are equally long, and both end in the darts. They may stop a thickness "
        "short of a line's end, but not pass it beside a formed panel or a relief. Overhang: how "
        "far the ram and the bed may run on past them. Left and right are the operator's. "
    )
    strength = tensile_strength(reference.design)
    ram, *brake = (with_unit(size, figures, "11") for size in (100, 4000, 200, 100, 1000))
    return phrase(
        "{}Heights are from the die's top, with the tools closed, to a ram and a bed {} thick. "
        "Check the side frames yourself. The force is for a tensile strength of {}, and errs high "
        "for a shallow bend. An ordinary brake is taken to be {} long, with "
        + force_text(2500, figures)
        + ", {} clear above, {} below, and {} behind its ends.",
        darts if reference.bends else "",
        ram,
        rounded(strength / 6.894757, "1", unit=" ksi") if figures.inches else f"{strength} MPa",
        *brake,
    )


def beyond_an_ordinary_brake(order, figures):
    """Return each need that is over its limit."""
    at_an_end = [step for step in order if step["on_the_ram"] != "middle"]
    needs = [
        phrase(words, with_unit(most, figures, "11"))
        for words, key, limit, steps in (
            ("a tool {} long", "shortest_tool", 4000, order),
            ("{} clear above the die", "clear_above", 200, order),
            ("{} clear below it", "clear_below", 100, order),
            ("{} behind the ram's end", "room_behind", 1000, at_an_end),
        )
        if (most := max((step[key] for step in steps), default=0)) > limit
    ]
    force = max(step["estimated_force_kn"] for step in order)
    return [*needs, f"an estimated {force_text(force, figures)}"] if force > 2500 else needs


def check_cautions(reading, reference, figures, order, is_bumped_anyway):
    cautions, die = [], die_of(reference, True)
    if needs := beyond_an_ordinary_brake(order, figures):
        other = "Roll it (no BumpAngle or BumpPitch)"
        if reference.bends:
            other = "Cut separate panels, which suit plain tools or rolls"
        words = (
            f"This is beyond an ordinary press brake: it needs {', '.join(['{}'] * len(needs))}. "
            f"{other}, or fold it by hand along slits (Folds and Slits)."
        )
        cautions.append(phrase(words, *needs))
    if die < 4 * reference.design.thickness:
        words = (
            "A die of {} is under four thicknesses wide, which risks the plate and the tools. "
            "Use a wider one, with fewer bends if need be."
        )
        cautions.append(phrase(words, with_unit(die, figures)))
    near = [
        f"{word_for(reference)} {number} of P{index + 1}"
        for index in sorted(range(len(reference.panels)), key=lambda n: abs(n - reference.center))
        for number, down in hits_on(reference, index)[::-1]
        if -reference.regions[index].bounds[1] - down < 0.7 * die
    ]
    if near:
        words = (
            "This die needs a flange of {}, and an edge is nearer than that to {}. "
            "Use a narrower die there, or cut that edge longer and trim it after forming."
        )
        names = near if len(near) <= 6 else [*near[:5], f"and {len(near) - 5} more"]
        cautions.append(phrase(words, with_unit(0.7 * die, figures), ", ".join(names)))
    if is_bumped_anyway:
        cautions.append(
            "The design states no hits, so these are of at most 5°. "
            "Set BumpAngle to choose them, and to have their lines in the cut file."
        )
    reading.expect_table("BEFORE YOU CUT", [(caution,) for caution in cautions])
