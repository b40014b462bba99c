"""The frame, measured from its plates' outlines and put together as its page says."""

import re
from collections import Counter
from dataclasses import replace
from functools import cache
from itertools import combinations

import numpy as np
import pytest
import shapely
from support.frames import FRAMED, FRAMES, random_frame
from support.probes import TOUCH, probes_of
from support.product import later_pages
from support.reading import Reading

from freecad_flatwing import solve
from freecad_flatwing.core.design.values import changed
from freecad_flatwing.core.parts.edge import EDGE
from freecad_flatwing.core.parts.ribs import RIBS
from freecad_flatwing.core.parts.stiffeners import STIFFENERS
from freecad_flatwing.core.solving.scaling import scaled_design
from freecad_flatwing.drawing.pages.frame import assembly_table
from freecad_flatwing.drawing.paper.formats import PAPERS
from freecad_flatwing.drawing.paper.notation import Notation
from freecad_flatwing.drawing.views.job import DrawingJob

STRAIGHT = FRAMES["straight"]
STIFFENER_TABLE = "STIFFENERS, TO THEIR MIDDLE AT THE SKIN"


@cache
def built(design):
    blade = solve(design)
    return blade, {probe.role: probe for probe in probes_of(blade)}


def frame_of(probes):
    return [probe for role, probe in probes.items() if re.search("Rib|Stiffener", role)]


def tables_of(blade):
    return Reading(later_pages(blade.design, False)["Frame"]).tables


def job_of(blade):
    return DrawingJob(blade, PAPERS["ISO A3"], Notation(False))


def back_of(blade, panel):
    """Return points all over the back of a panel's skin."""
    surface, region = blade.weldment.backs[blade.weldment.chain.panels.index(panel)]
    ring = np.concatenate([curve.points(np.linspace(0, 1, 20)) for curve in region.loop])
    shape = shapely.Polygon(np.c_[ring.real, ring.imag])
    left, bottom, right, top = shape.bounds
    x, y = np.meshgrid(np.arange(left, right, 11), np.arange(bottom, top, 11))
    flat = (x + 1j * y)[shapely.contains_xy(shape, x, y)]
    section = np.zeros_like(flat)
    for level in np.unique(flat.imag):
        section[flat.imag == level] = surface.layer.point(level, surface.depth)
    origin, *axes = panel.frame
    return origin + np.c_[flat.real, section.real, section.imag] @ np.array(axes)


def check_nothing_overlaps(blade, probes):
    for first, second in combinations(probes.values(), 2):
        assert not first.meets(second), (first.role, second.role)
    left, right = (blade.weldment.chain.panels[0].left, blade.weldment.chain.panels[-1].right)
    for probe in frame_of(probes):
        assert probe.shape.is_valid, probe.role
        x, _, z = probe.points.T
        assert z.min() > 0, probe.role
        assert -left.offset < x.min() < x.max() < right.offset, probe.role


def way_out(words, probe, panel):
    """Return the direction from which the page has a part come."""
    axis = np.array(panel.frame.axis)
    if "from the back" in words or "from the front" in words:
        across = np.cross(axis, probe.normal)
        across *= np.sign(across[1])  # the back is toward +Y
        return across if "back" in words else -across
    is_left = probe.role.startswith("Left")
    return -axis if is_left else axis


def check_assembly(blade, probes):
    """Slide each part home along a straight line, in the printed order."""
    panels = {panel.name: panel for panel in blade.weldment.chain.panels}
    ends = {"LeftEndRib": blade.weldment.chain.panels[0], "RightEndRib": list(panels.values())[-1]}
    waiting, home = {probe.role: probe for probe in frame_of(probes)}, []
    for _, sentence in assembly_table(job_of(blade)).rows[:-1]:
        name, words = sentence.lower().split(": ")
        panel = panels[name]
        for count, number in re.findall(r"(?:(\d+) of )?part (\d+)", words):
            roles = [
                plate.role
                for plate in blade.items[int(number) - 1].plates
                if plate.role in waiting
                and ("slide" in words) == (plate.role in ends)
                and (plate.role.startswith(panel.role) or ends.get(plate.role) is panel)
            ]
            assert len(roles) == int(count or 1), sentence
            for probe in map(waiting.pop, roles):
                way = way_out(words, probe, panel)
                if "Stiffener" in probe.role:  # only a rib's slot can hold it up
                    ribs = [other for other in home if "Rib" in other.role]
                    is_held = any(probe.meets(rib, -2 * way) for rib in ribs)
                    assert is_held == ("push" in words), sentence
                for distance in np.geomspace(1, 1.2 * blade.design.rib_depth, 7):
                    hit = [other.role for other in home if probe.meets(other, distance * way)]
                    assert not hit, (sentence, probe.role, hit)
                home.append(probe)
    assert not waiting


def check_room_for_nuts(blade, probes):
    """A wide washer is 2.5 holes across. A socket of that size comes straight on."""
    size, skin = blade.design.bolt_hole, blade.design.thickness
    turns, depths = np.meshgrid(np.linspace(0, 2 * np.pi, 24), skin + np.linspace(1, 3 * size, 8))
    around = np.concatenate([r * size * np.exp(1j * turns.ravel()) for r in (0.3, 0.7, 1.0, 1.4)])
    for bar in blade.parts.plates.get(EDGE, ()):
        probe = probes[bar.role]
        backward = probe.normal * np.sign(probe.normal[1])
        face = max(0.0, probe.thickness * (probe.normal @ backward))
        for hole in probe.shape.interiors:
            flat = complex(*hole.centroid.coords[0]) + around
            points = probe.origin + np.c_[flat.real, flat.imag] @ probe.axes[:2]
            points += np.outer(face + np.tile(depths.ravel(), 4), backward)
            assert not [other.role for other in frame_of(probes) if other.holds(points)], bar.role


@pytest.mark.parametrize("name", FRAMES)
def test_a_frame_goes_together_and_takes_the_skin(name):
    blade, probes = built(FRAMES[name])
    assert not blade.refusals
    check_nothing_overlaps(blade, probes)
    check_assembly(blade, probes)
    check_room_for_nuts(blade, probes)
    skin = np.concatenate([back_of(blade, panel) for panel in blade.weldment.chain.panels])
    for probe in frame_of(probes):
        assert not any(probe.holds(skin - [0, ahead, 0]) for ahead in (0, 5, 40, 200)), probe.role


def test_random_frames(seeds):
    tally = Counter()
    for design in map(random_frame, seeds(10)):
        blade = solve(design)
        probes = {probe.role: probe for probe in probes_of(blade)}
        check_nothing_overlaps(blade, probes)
        check_room_for_nuts(blade, probes)
        if blade.parts.plates.get(RIBS) and STIFFENERS in blade.parts.plates:
            check_assembly(blade, probes)
            tally["assembled"] += 1
        for kind, error in blade.refusals.items():
            assert error.remedy, (design, error)
            assert kind not in solve(changed(design, error.remedy)).parts.limits, design
    assert tally["assembled"] > 5


def travel(probe, others, direction):
    """Return how far a part can move before it meets another, to 0.05 mm."""
    steps = np.arange(0.05, 3, 0.05)
    blocked = (d for d in steps if any(probe.meets(other, d * direction) for other in others))
    return next(blocked, np.inf) - 3 * TOUCH


@pytest.mark.parametrize("clearance", [0, 1.2])
def test_the_laps_hold_each_part_but_for_the_clearance(clearance):
    _, probes = built(replace(STRAIGHT, fit_clearance=clearance))
    ribs = [probe for role, probe in probes.items() if "Rib" in role]
    for row in (1, 2, 3):
        stiffener = probes[f"CenterStiffener{row}"]
        forward = -way_out("from the back", stiffener, solve(STRAIGHT).weldment.chain.panels[0])
        for rib in (ribs[0], ribs[2]):
            assert travel(stiffener, [rib], forward) < 0.05
            for way in (stiffener.normal, -stiffener.normal, np.array([-1.0, 0, 0])):
                assert travel(stiffener, [rib], way) == pytest.approx(clearance / 2, abs=0.06)


@pytest.mark.parametrize("name", ["winged", "V"])
@pytest.mark.parametrize("part", ["Stiffener1", "Stiffener3", "Bar"])
def test_the_clearance_opens_each_miter(name, part):
    blade, probes = built(replace(FRAMES[name], fit_clearance=1.2))
    normal = blade.weldment.chain.joints[-1].miter.normal
    inner, outer = probes[("Left1" if name == "V" else "Center") + part], probes[f"Right1{part}"]
    assert (outer.points @ normal).min() - (inner.points @ normal).max() == pytest.approx(
        1.2, abs=0.08
    )


@pytest.mark.parametrize(("name", "kerf"), [("winged", 3), ("V", 1.5), ("inches", 3)])
def test_the_slots_seat_though_a_torch_rounds_their_corners(name, kerf):
    """What a torch of that kerf leaves of each part still does not meet its mates."""
    design = replace(FRAMES[name], kerf=kerf, root_gap=2 * kerf, fit_clearance=0)
    probes = frame_of({probe.role: probe for probe in probes_of(solve(design))})
    for probe in probes:
        as_cut = probe.shape.buffer(kerf / 2, quad_segs=32).buffer(-kerf / 2, quad_segs=32)
        left = as_cut.difference(probe.shape.buffer(2 * TOUCH))
        flat = shapely.get_coordinates(left)
        points = probe.origin + flat @ probe.axes[:2] + probe.normal * probe.thickness / 2
        assert not any(other.holds(points) for other in probes), probe.role
        assert len(shapely.get_parts(probe.shape.buffer(-probe.thickness / 4))) == 1, probe.role


def test_the_rows_are_low_at_the_top_and_evenly_between():
    blade, probes = built(replace(STRAIGHT, stiffener_count=4))
    low, top, *between = (probes[f"CenterStiffener{row}"] for row in (1, 2, 3, 4))
    assert low.points[:, 2].max() < 120
    assert top.points[:, 2].min() > 0.9 * blade.weldment.height
    assert {probe.thickness.round(9) for probe in (low, top, *between)} == {12}
    assert [np.ptp(probe.local(probe.points)[:, 1]) for probe in (low, top)] == pytest.approx(
        [100, 60], abs=0.1
    )
    skin = back_of(blade, blade.weldment.chain.panels[0])
    section = skin[skin[:, 0] == skin[-1, 0]]  # 11 mm apart, from the bottom up
    places = [
        11 * np.linalg.norm(section[:, None, 1:] - probe.points[:, 1:], axis=2).min(axis=1).argmin()
        for probe in (top, *between[::-1], low)
    ]
    assert np.ptp(np.diff(places)) <= 22
    printed = [
        float(text.split()[0]) * (1 if "above" in text else -1)
        for *_, text in tables_of(blade)[STIFFENER_TABLE][1:]
    ]
    assert np.diff(printed) == pytest.approx(np.diff(places), abs=17)
    assert printed[0] == pytest.approx(160 - 11 * (len(section) - 1) + places[0], abs=17)


def test_on_a_folded_blade_each_stiffener_stands_square_on_a_flat():
    blade, probes = built(FRAMES["folded"])
    design, fold = blade.design, blade.design.arc_angle / 6
    skin = back_of(blade, blade.weldment.chain.panels[1])
    for row in (1, 2, 3, 4):
        stiffener = probes[f"CenterStiffener{row}"]
        _, y, z = stiffener.normal * np.sign(stiffener.normal[2])
        turns = (np.degrees(np.arctan2(z, -y)) - design.lip_angle) / fold
        assert turns == pytest.approx(round(turns), abs=1e-6)
        backward = way_out("from the back", stiffener, blade.weldment.chain.panels[1])
        near = skin[np.abs(stiffener.local(skin)[:, 2] - 6) < 12] @ backward
        assert near[near > near.max() - 50] == pytest.approx(
            (stiffener.points @ backward).min(), abs=3 * TOUCH
        )


@pytest.mark.parametrize(("angle", "rotation"), [(25, 5), (6, 12), (-20, 0), (0.01, 0)])
def test_an_end_rib_lies_against_the_end_and_touches_the_skin_all_along(angle, rotation):
    changes = {"wing_angle": angle, "wing_rotation": rotation, "separate_panels": True}
    blade, probes = built(replace(FRAMED, stiffener_count=0, edge_width=0, **changes))
    rib, panel = probes["RightEndRib"], blade.weldment.chain.panels[-1]
    assert [rib.points[:, 0].min(), rib.points[:, 0].max()] == pytest.approx([1688, 1700], abs=0.03)
    _, up, out = np.array(panel.frame[1:]) @ (rib.points - panel.frame.origin).T
    _, depths = blade.weldment.chain.profile.working_face.flatten(up + 1j * out)
    gaps = depths.reshape(3, -1).min(axis=0) - blade.design.thickness  # of each fiber
    assert gaps.min() > 0
    assert (gaps < 0.05).mean() > 0.4
    assert not ((gaps > 0.05) & (gaps < 2)).sum() > 4  # but for those that turn the corners


def test_faces_keep_their_roles_as_the_frame_changes():
    def roles(design):
        return {plate.role: set(plate.rim) for plate in solve(design).parts.every_plate}

    before, after = (
        roles(FRAMED),
        roles(replace(FRAMED, stiffener_count=4, rib_count=5, width=3600)),
    )
    lost = {edge for role, edges in before.items() for edge in edges - after[role]}
    assert lost == {"AtRib1"}  # a wing's top stiffener no longer reaches that rib
    assert {"Front", "SlotRib2Bottom", "FrontAfterSlotRib2"} <= before["CenterStiffener2"]


@pytest.mark.parametrize(
    ("values", "kind", "parameter", "cause"),
    [
        ({"stiffener_count": 12, "rib_thickness": 45}, STIFFENERS, "StiffenerCount", "no room"),
        ({"rib_top_depth": 15}, STIFFENERS, "RibTopDepth", "too shallow"),
        ({"rib_thickness": 1}, STIFFENERS, "RibThickness", "no wider than the kerf"),
        ({"width": 2560, "wing_rib_count": 0, "edge_width": 0}, RIBS, "Width", "meets a seam"),
    ],
)
def test_a_frame_is_refused_with_a_value_that_works(values, kind, parameter, cause):
    design = replace(FRAMED, **values)
    error = solve(design).refusals[kind]
    assert (error.parameter, cause in str(error)) == (parameter, True)
    assert kind in solve(changed(design, error.remedy)).parts.plates


def test_a_stiffener_that_would_run_off_a_wing_is_left_out_with_a_note():
    blade, probes = built(FRAMES["chain"])
    assert ("Right2Stiffener2" in probes, "Right1Stiffener2" in probes) == (False, True)
    assert any("left off" in note for note in blade.notes)


def test_stiffeners_need_no_ribs():
    blade, probes = built(replace(FRAMED, rib_count=0, wing_rib_count=0, end_ribs=False))
    assert {len(probe.shape.exterior.coords) for probe in frame_of(probes)} == {5}
    assert list(tables_of(blade)) == ["WHERE THE FIGURES START", STIFFENER_TABLE]


def test_a_bolt_moves_in_from_an_end_rib_with_a_note():
    blade, probes = built(replace(STRAIGHT, rib_thickness=55, stiffener_count=0))
    check_room_for_nuts(blade, probes)
    assert any("Bolt holes were moved" in note for note in blade.notes)
    assert not solve(replace(blade.design, end_ribs=False)).parts.notes


def test_ribs_that_would_crowd_beside_a_nut_move_together():
    blade, probes = built(replace(STRAIGHT, width=1220, rib_count=22, stiffener_count=0))
    places = sorted(probe.points[:, 0].mean() for role, probe in probes.items() if "Rib" in role)
    assert (len(places), min(np.diff(places)) > 24 - 1e-6) == (24, True)
    check_room_for_nuts(blade, probes)


def test_a_blade_that_is_scaled_far_keeps_its_frame():
    design = scaled_design(FRAMED, False, 1700, 500)
    assert (design.stiffener_count, design.end_ribs, design.rib_depth < 60) == (3, True, True)
