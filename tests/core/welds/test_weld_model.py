"""The welds against the oracle's skin and the plates' outlines: angles, lengths and lands."""

from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest
import shapely
from support.designs import INCH, TRACTOR
from support.frames import FRAMED, FRAMES, random_frame
from support.oracle import Oracle
from support.package import points_on

from freecad_flatwing import Design, solve
from freecad_flatwing.core.design.presets import PRESETS
from freecad_flatwing.core.design.releases import is_of_first_release
from freecad_flatwing.core.design.values import unused_names, values_of
from freecad_flatwing.core.solving.scaling import preset_design
from freecad_flatwing.core.solving.solver import builds
from freecad_flatwing.core.welds.listing import has_bevels, has_welds, welds_of
from freecad_flatwing.core.welds.weld import Form, Site

HIGHWAY = PRESETS["highway"].design(False)
STRAIGHT = Design(wing_angle=0, wing_rotation=0)


def welds_by_site(design, inches=False):
    return {weld.site: weld for weld in welds_of(solve(design), inches)}


def varied_frames(seeds):
    """Every other one asks for a fillet that is too large for most joints."""
    for seed in seeds(24):
        design = replace(
            random_frame(seed),
            weld_size=50 * (seed // 2 % 2),
            thickness=(3, 5, 9)[seed % 3],
            bolt_pattern=("None", "Even", "Highway")[seed // 3 % 3],
        )
        if builds(design):
            print("seed", seed)
            yield solve(design)


def edge_on(oracle, panel, plane):
    """Return how far down, the face's point and its normal, along a plane that trims a panel."""
    down = np.linspace(-oracle.design.lip_length - 900, 4 * oracle.design.radius + 900, 24001)
    slope = panel.planes[plane][0] @ panel.outward
    along = -oracle.excess(panel, 0 * down, down, [0.0], False)[plane] / slope
    excess = oracle.excess(panel, along, down, [0.0], False)
    inside = np.flatnonzero((excess["floor"] <= 0) & (excess["top"] <= 0))
    inside = np.split(inside, np.flatnonzero(np.diff(inside) > 1) + 1)[0]
    face, under = (oracle.surface(panel, along[inside], down[inside], depth) for depth in (0, 1))
    return down[inside], face, face - under


def length_of(points):
    return np.linalg.norm(np.diff(points, axis=0), axis=1).sum()


def seams_of(design):
    """Yield each seam's length, and the degrees by which it opens behind."""
    oracle = Oracle(design)
    for joint in oracle.joints_left_to_right():
        down, face, inner = edge_on(oracle, joint.inner, joint.name)
        welded = (down >= oracle.lip_end) | design.separate_panels
        outer = np.subtract(*(oracle.surface(joint.outer, 0 * down, down, d) for d in (0, 1)))
        angles = np.degrees(np.arccos((inner * outer).sum(axis=1).clip(-1, 1)))
        yield (
            length_of(face[welded]),
            (angles * np.sign((inner - outer) @ joint.inner.planes[joint.name][0]))[welded],
        )


def test_the_papers_seams():
    (weld,) = welds_of(solve(Design()), False)
    assert weld.groove.opening == pytest.approx((12.5, 35.9), abs=0.1)
    assert (weld.groove.bevel, weld.groove.root_face, weld.groove.is_behind) == (20, 2, True)
    assert (weld.near.form, weld.far.form, weld.far.is_flush) == (Form.V, Form.SEALING, True)


def test_each_seam_is_welded_from_the_side_that_it_opens_to(seeds):
    for blade in [solve(TRACTOR), solve(FRAMES["chain"]), *varied_frames(seeds)]:
        roles = [joint.role for joint in blade.weldment.chain.joints]
        seams = dict(zip(roles, seams_of(blade.design), strict=True))
        for weld in (weld for weld in welds_of(blade, False) if weld.site is Site.SEAM):
            groove, own = weld.groove, [seams.pop(run.role) for run in weld.runs]
            assert [run.length for run in weld.runs] == pytest.approx([n for n, _ in own], abs=2)
            opening = np.concatenate([each for _, each in own]) * (1 if groove.is_behind else -1)
            assert groove.opening == pytest.approx((opening.min(), opening.max()), abs=0.3)
            assert opening.max() > -opening.min()
            on_the_face = weld.far if groove.is_behind else weld.near
            assert on_the_face.is_flush
            if blade.design.thickness > 6.4:
                assert opening.min() + 2 * groove.bevel > 44.9
                assert opening.min() + 2 * groove.bevel < 66 or not groove.bevel
            else:
                assert (groove.bevel, weld.near.form) == (0, Form.SQUARE)
        assert not seams


def shape_of(plate):
    points = points_on(plate.outline, 40)
    return shapely.Polygon(np.column_stack([points.real, points.imag]))


def in_space(plate, points, depth):
    origin, x, y, normal = map(np.array, plate.frame)
    return origin + np.outer(points.real, x) + np.outer(points.imag, y) + depth * normal


def lies_on(plate, points, slack=0.05):
    origin, x, y, _ = map(np.array, plate.frame)
    return shapely.contains_xy(shape_of(plate).buffer(slack), (points - origin) @ np.c_[x, y])


def feet_of(plate):
    """Return points of its longest edge on the skin, and the way into the plate at each."""
    edges = [edge for role, edge in plate.rim.items() if role.startswith("Front")]
    points = max(edges, key=lambda edge: abs(edge.end - edge.start)).points(np.linspace(0, 1, 41))
    return (points[1:] + points[:-1]) / 2, 1j * np.diff(points) / abs(np.diff(points))


def panel_under(oracle, blade, plate):
    roles = [panel.role for panel in blade.weldment.chain.panels]
    if "End" in plate.role:
        return oracle.panels[-plate.role.startswith("Right")]
    return next(
        p for p, role in zip(oracle.panels, roles, strict=True) if plate.role.startswith(role)
    )


def is_on_skin(panel, points, skipped=()):
    planes = [plane for name, plane in panel.planes.items() if name not in skipped]
    return np.all([(points - point) @ normal < 0.05 for normal, point, *_ in planes], axis=0)


def check_tees(blade, oracle, weld, plates):
    leg, count = weld.near.leg, 0
    for plate in plates:
        panel, (feet, inward) = panel_under(oracle, blade, plate), feet_of(plate)
        assert lies_on(plate, in_space(plate, feet + inward * leg, 0)).any()
        toes = [in_space(plate, feet, depth) for depth in (-leg, plate.thickness + leg)]
        if weld.site is Site.STIFFENER:  # on a wing it may run out through the top or the floor
            is_center = plate.role.startswith("Center") or blade.weldment.chain.is_v
            lands = [is_on_skin(panel, toe).any() or not is_center for toe in toes]
        else:
            lands = [is_on_skin(panel, toe, ("top", "floor")).all() for toe in toes]
        assert sum(lands) == (2 if weld.far else 1), plate.role
        count += 1
    for one, other in combinations(plates, 2):
        if panel_under(oracle, blade, one) is panel_under(oracle, blade, other):
            ours, theirs = (in_space(p, feet_of(p)[0], p.thickness / 2) for p in (one, other))
            apart = np.linalg.norm(ours[:, None] - theirs, axis=2).min()
            assert apart > one.thickness + 2 * leg - 0.5
    return count


def check_end_plates(blade, oracle, weld, plates):
    for plate, panel, run in zip(
        plates, (oracle.panels[0], oracle.panels[-1]), weld.runs, strict=True
    ):
        end = plate.name.removesuffix(" plate")
        _, face, normal = edge_on(oracle, panel, end)
        assert run.length == pytest.approx(length_of(face), abs=2)
        corners = np.degrees(np.arccos(normal @ panel.planes[end][0]))
        assert weld.corner[0] - 0.2 < corners.min() <= corners.max() < weld.corner[1] + 0.2
        middle = slice(len(face) // 4, -len(face) // 4)
        ahead = normal[middle] * (0, 1, 1) / np.linalg.norm(normal[middle, 1:], axis=1)[:, None]
        assert lies_on(plate, face[middle] + ahead * weld.near.leg).all()
        assert not lies_on(plate, face[middle] - ahead * 2 * blade.design.thickness).any()
    if any(plate.role.endswith("EndRib") for plate in blade.parts.every_plate):
        assert weld.far.leg <= blade.design.end_plate_thickness
    else:
        assert weld.far.form is Form.SQUARE
    return len(plates)


def check_bars(blade, oracle, weld, plates):
    if weld.site is Site.EDGE_TOP:
        assert weld.near.leg <= blade.design.edge_thickness
        return len(plates)
    assert weld.near.leg <= blade.design.thickness
    for bar in plates:  # a leg up from its bottom, its back is still under the floor
        line = bar.rim["Bottom"].points(np.array([0.5])) + 1j * weld.near.leg
        assert min(in_space(bar, line, depth)[0, 2] for depth in (0, bar.thickness)) < 0.01
    return len(plates)


def test_each_fillet_has_a_land(seeds):
    checks = {
        **dict.fromkeys((Site.RIB, Site.END_RIB, Site.STIFFENER), check_tees),
        **dict.fromkeys((Site.EDGE_TOP, Site.EDGE_BACK), check_bars),
        Site.END_PLATE: check_end_plates,
    }
    counts = dict.fromkeys(checks, 0)
    crowded = replace(HIGHWAY, rib_count=50, wing_rib_count=3, edge_width=0, weld_size=50)
    rows = replace(FRAMED, stiffener_count=12, edge_width=0, rib_top_depth=0, weld_size=50)
    for blade in [solve(crowded), solve(rows), solve(FRAMES["folded"]), *varied_frames(seeds)]:
        oracle, plates = Oracle(blade.design), {p.role: p for p in blade.parts.every_plate}
        welds = welds_of(blade, False)
        for weld in welds:
            if weld.site in checks and weld.near:
                own = [plates[run.role] for run in weld.runs]
                counts[weld.site] += checks[weld.site](blade, oracle, weld, own)
        loose = {role for role, plate in plates.items() if not plate.holes}
        assert loose <= {run.role for weld in welds for run in weld.runs}
        assert has_welds(blade) == bool(welds)
        assert has_bevels(blade) or not any(weld.groove and weld.groove.bevel for weld in welds)
    assert min(counts.values()) > 0


def test_an_edge_with_no_overhang_has_no_fillet_behind():
    welded = replace(
        FRAMES["straight"], bolt_pattern="None", foot_length=260, target_cutting_angle=85
    )
    assert Site.EDGE_BACK in welds_by_site(welded)
    assert {*welds_by_site(replace(welded, edge_overhang=0))} & {Site.EDGE_TOP, Site.EDGE_BACK} == {
        Site.EDGE_TOP
    }


def test_a_weld_stops_wherever_a_washer_would_lie_on_it(seeds):
    stops = []
    released = [replace(HIGHWAY, rib_count=count) for count in (4, 8, 9)]
    for blade in [*map(solve, released), *varied_frames(seeds)]:
        design, plates = blade.design, {p.role: p for p in blade.parts.every_plate}
        centers = [
            (bar, np.array([np.mean([edge.start for edge in hole])]))
            for bar in plates.values()
            for hole in bar.holes
        ]
        ends = [[in_space(bar, at, d)[0] for d in (0, bar.thickness)] for bar, at in centers]
        for weld in welds_of(blade, False):
            if weld.site not in (Site.RIB, Site.END_RIB, Site.STIFFENER) or not (
                ends and weld.near
            ):
                continue
            face, head = np.array([sorted(pair, key=lambda p: p[2]) for pair in ends]).swapaxes(
                0, 1
            )
            nuts = face + (face - head) * design.thickness / design.edge_thickness
            feet = np.concatenate(
                [
                    in_space(plate, points_on([edge], 600), depth)
                    for plate in (plates[run.role] for run in weld.runs)
                    for role, edge in plate.rim.items()
                    if role.startswith("Front")
                    for depth in (0, plate.thickness)
                ]
            )
            room = min(np.linalg.norm(feet - nut, axis=1).min() for nut in nuts) - weld.near.leg
            washer = 1.1 * design.bolt_hole
            assert room > washer - 0.1 or weld.keep_off >= washer
            assert room < 2 * washer or not weld.keep_off
            stops.append(bool(weld.keep_off) and is_of_first_release(design))
    assert 0 < sum(stops) < len(stops)


@pytest.mark.parametrize(
    ("skin", "rib", "inches", "leg"),
    [
        (2, 8, False, 2),
        (3, 8, False, 3),
        (12, 8, False, 6),
        (6, 12, False, 5),
        (3.4, 9, True, INCH / 8),
        (INCH / 4, INCH / 2, True, 3 * INCH / 16),
    ],
)
def test_the_thinner_plate_sizes_a_fillet(skin, rib, inches, leg):
    design = replace(STRAIGHT, thickness=skin, rib_thickness=rib, rib_count=2)
    assert welds_by_site(design, inches)[Site.RIB].near.leg == pytest.approx(leg)
    assert welds_by_site(replace(design, weld_size=7.5), inches)[Site.RIB].far.leg == 7.5


@pytest.mark.parametrize("name", ["winged", "straight", "V", "swept back"])
def test_a_lap_is_counted_wherever_a_stiffener_touches_a_rib(name):
    blade = solve(FRAMES[name])
    ribs, stiffeners = (
        [plate for plate in blade.parts.every_plate if word in plate.role]
        for word in ("Rib", "Stiffener")
    )

    def touch(stiffener, rib):
        points = points_on(stiffener.outline, 100)
        faces = np.concatenate([in_space(stiffener, points, d) for d in (0, stiffener.thickness)])
        depths = (faces - rib.frame.origin) @ rib.frame.normal
        beside = faces[abs(depths - rib.thickness / 2) < rib.thickness / 2 + 1]
        return lies_on(rib, beside[:: len(beside) // 200 + 1], 1).any()

    laps = [bar.role for bar in stiffeners for rib in ribs if touch(bar, rib)]
    welds = {weld.site: weld for weld in welds_of(blade, False)}
    assert sorted(run.role for run in welds[Site.LAP].runs) == sorted(laps)
    assert (Site.MITER in welds) == (name != "straight")


def corners_of(stiffener, rib):
    """Return the length along which each face of a rib has the stiffener beside it."""
    origin, x, y, normal = map(np.array, stiffener.frame)
    slope = complex(x @ rib.frame.normal, y @ rib.frame.normal)
    level = (origin + normal * stiffener.thickness / 2 - rib.frame.origin) @ rib.frame.normal
    lean = abs(normal @ rib.frame.normal) * stiffener.thickness / 2
    lengths = []
    for depth in (-0.3 - lean, rib.thickness + 0.3 + lean):
        ends = ((depth - level) / abs(slope) + np.array([-1e5j, 1e5j])) * slope / abs(slope)
        line = shapely.LineString(np.c_[ends.real, ends.imag])
        beside = shape_of(stiffener).intersection(line)
        if not beside.is_empty:  # a slot's relief may interrupt it
            lengths.append(2 * shapely.minimum_bounding_radius(beside))
    return lengths


def test_a_laps_corners_and_length_are_those_of_its_plates():
    stopped = preset_design("winged", True, 120 * INCH, 32 * INCH, {"WingRotation": 4.0})
    for design in (stopped, *(FRAMES[name] for name in ("winged", "straight", "V", "one wing"))):
        blade = solve(design)
        plates, oracle = blade.parts.every_plate, Oracle(design)
        expected = sorted(
            (bar.role, len(lengths) == 2, max(lengths))
            for bar in plates
            for rib in plates
            if "Stiffener" in bar.role and "Rib" in rib.role
            if panel_under(oracle, blade, bar) is panel_under(oracle, blade, rib)
            if (lengths := corners_of(bar, rib))
        )
        runs = sorted(
            (r.role, r.is_crossing, r.length) for r in welds_by_site(design)[Site.LAP].runs
        )
        assert [run[:2] for run in runs] == [each[:2] for each in expected]
        assert [run[2] for run in runs] == pytest.approx([each[2] for each in expected], abs=0.7)


@pytest.mark.parametrize("name", ["winged", "one wing", "swept back", "V", "chain"])
def test_a_miter_opens_on_the_side_where_its_plates_lie_further_apart(name):
    plates = {plate.role: plate for plate in solve(FRAMES[name]).parts.every_plate}

    def edge_of(plate, is_upper):
        depth = plate.thickness * (is_upper == (plate.frame.normal[2] > 0))
        ends = [edge for role, edge in plate.rim.items() if role.endswith("End")]
        return in_space(plate, points_on(ends, 400), depth)

    for run in welds_by_site(FRAMES[name])[Site.MITER].runs:
        over, under = (
            np.linalg.norm(
                edge_of(plates[run.role], side)[:, None] - edge_of(plates[run.mate], side), axis=2
            ).min()
            for side in (True, False)
        )
        assert run.opens_upward == (over > under)


def test_a_miter_opens_by_the_angle_between_its_plates():
    blade = solve(replace(FRAMED, wing_rotation=0))
    normals = {plate.role: np.array(plate.frame.normal) for plate in blade.parts.every_plate}
    cosines = [normals[f"CenterStiffener{n}"] @ normals[f"Right1Stiffener{n}"] for n in (1, 2, 3)]
    angles = np.degrees(np.arccos(cosines))
    (weld,) = (weld for weld in welds_of(blade, False) if weld.site is Site.MITER)
    assert weld.groove.opening == pytest.approx((angles.min(), angles.max()))
    assert len(weld.runs) == 6


def test_the_weld_size_changes_nothing_that_is_cut():
    sized = replace(HIGHWAY, weld_size=12)
    assert is_of_first_release(sized)
    assert solve(sized).results == solve(HIGHWAY).results


@pytest.mark.parametrize(
    "more",
    [
        {},
        {"rib_count": 1},
        {"end_ribs": True},
        {"stiffener_count": 1},
        {"end_plate_thickness": 9},
        {"edge_width": 200, "foot_length": 400},
        {"edge_width": 200, "foot_length": 400, "bolt_pattern": "None"},
    ],
)
def test_the_weld_size_is_hidden_only_with_no_fillet(more):
    design = replace(STRAIGHT, **more)
    has_effect = welds_by_site(design) != welds_by_site(replace(design, weld_size=4))
    assert ("WeldSize" in unused_names(values_of(design))) != has_effect
