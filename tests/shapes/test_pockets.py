"""Pockets, whose floors may lie on the plate's own surfaces. `--cases 300` is the long mode."""

import math
import random
from dataclasses import replace

import Part
import pytest
from FreeCAD import Placement, Rotation, Vector
from support.checks import oracle_for
from support.fibers import check_fibers
from support.tools import tool_at

from freecad_flatwing import Design, DesignError, solve
from freecad_flatwing.core.cuts.unfolding import unfold
from freecad_flatwing.core.geometry.curves import box_of
from freecad_flatwing.shapes.reading import read
from freecad_flatwing.shapes.solid import welded_shape

LIGHT_MOUNT = Design(
    width=1500, center_width=900, radius=400, lip_length=140, thickness=6, wing_rotation=0
)
MOUNT, FOOTED = solve(LIGHT_MOUNT), solve(replace(LIGHT_MOUNT, foot_length=90, wing_angle=15))
FOOT_LEVEL = -math.radians(LIGHT_MOUNT.arc_angle) * 403  # the arc's end, at mid-thickness
CENTER, WING = 1, 2
BACKWARD, FORWARD = 1, -1


def pocketed(blade, place, way, offset=0j, section=None, depth=0.0, refine=False):
    """Sketch on the plane of the center's flat at `place`, `offset` from there, and cut one way."""
    face = tool_at(blade, CENTER, place, 1)
    face.reach = blade.design.thickness / 2 - depth
    tool = (section or circle(6)).extrude(Vector(0, 0, 100 * way))
    up = oracle_for(blade).panels[CENTER].up
    is_upright = face.axes[1] @ up > 0
    shift = Placement(Vector(offset.real, offset.imag * (1 if is_upright else -1), 0), Rotation())
    tool.Placement = face.shape().Placement.multiply(shift)
    solid = welded_shape(blade.weldment).cut(tool)
    return solid.removeSplitter() if refine else solid


def circle(radius):
    return Part.Face(Part.Wire(Part.makeCircle(radius)))


def unfolded(solid, blade=MOUNT):
    return unfold(blade, read(solid, blade, welded_shape(blade.weldment)))


def check_left_out(solid, blade=MOUNT):
    cut = unfolded(solid, blade)
    assert cut.blank is blade.blank
    (note,) = cut.cut_notes
    assert "a pocket or chamfer on" in note
    assert "added material" not in note


@pytest.mark.parametrize(
    ("below", "way"), [(65, BACKWARD), (15, BACKWARD), (50, FORWARD), (-5.5, FORWARD)]
)
def test_a_pocket_from_the_lips_plane_into_the_arc_is_no_hole(below, way):
    check_left_out(pocketed(MOUNT, 50j, way, -(50 + below) * 1j))


def test_a_floor_that_is_one_face_with_the_lip():
    solid = pocketed(MOUNT, 50j, FORWARD, -60j, circle(30), refine=True)
    assert len(solid.Faces) == len(welded_shape(MOUNT.weldment).Faces) + 1
    check_left_out(solid)


@pytest.mark.parametrize("way", [BACKWARD, FORWARD])
def test_a_pocket_from_the_lips_plane_into_a_wing(way):
    check_left_out(pocketed(FOOTED, 70j, way, 462 + 0j, circle(2)), FOOTED)


@pytest.mark.parametrize("way", [BACKWARD, FORWARD])
def test_a_pocket_from_the_foots_plane_into_the_arc(way):
    check_left_out(pocketed(FOOTED, (FOOT_LEVEL - 20) * 1j, way, 60j), FOOTED)


def test_a_pocket_that_ends_on_the_arcs_cylinder_in_the_lip():
    center = oracle_for(MOUNT).panels[CENTER]
    axis = Vector(*(center.origin + 400 * center.normal).tolist())
    roll = Part.makeCylinder(406, 20, axis, Vector(1, 0, 0))
    tool = tool_at(MOUNT, CENTER, 10 + 40j, 6).shape()
    for part in (tool.common(roll), tool.cut(roll)):
        check_left_out(welded_shape(MOUNT.weldment).cut(part))


def test_a_counterbore_down_to_the_lips_plane_keeps_its_bore():
    bore = tool_at(MOUNT, CENTER, -40j, 5, slant=10)
    solid = pocketed(MOUNT, 50j, FORWARD, -90j, circle(12)).cut(bore.shape())
    cut = unfolded(solid)
    (hole,) = cut.blank.holes
    assert box_of(hole).width == pytest.approx(10, abs=0.03)
    assert "countersink, chamfer or step" in cut.cut_notes[0]
    check_fibers(solid, MOUNT, cut, CENTER, -40j, 14)


def test_a_pocket_that_breaks_out_in_part_is_cut_only_there():
    solid = pocketed(MOUNT, 50j, BACKWARD, -50j)
    cut = unfolded(solid)
    (hole,) = cut.blank.holes
    outline = sum(curve.length() for curve in hole)
    assert outline == pytest.approx(12 + 6 * math.pi, abs=0.1), "a half circle, with no hairline"
    assert "step in a cut" in cut.cut_notes[0]
    check_fibers(solid, MOUNT, cut, CENTER, 0j, 8)


def random_pocket(rng):
    """Return a blade, a solid, and the panel, the place and the reach of the pocket in it."""
    blade, size = rng.choice([MOUNT, FOOTED]), rng.uniform(3, 25)
    refine, way = rng.random() < 0.5, rng.choice([BACKWARD, FORWARD])
    square = Part.makePlane(2 * size, size, Vector(-size, -size / 2, 0))
    section = rng.choice([circle(size), square])
    kind = rng.choice(["lip", "lip", "foot", "wing", "short", "short"])
    if kind == "short":  # a slanting tool that stops in or near the plate
        place = complex(rng.uniform(-200, 200), rng.uniform(-200, 90))
        shape = rng.choice(["round", "polygon", "slot", "cone"])
        tool = tool_at(blade, CENTER, place, size, shape, rng.uniform(0, 25), rng.uniform(0, 360))
        tool.center = tool.center - way * tool.axes[2] * (tool.reach + rng.uniform(-5, 3))
        return blade, welded_shape(blade.weldment).cut(tool.shape()), CENTER, place, 1.4 * size
    if kind == "wing":
        offset = complex(rng.uniform(465, 475), rng.uniform(-140, -90))
        solid = pocketed(FOOTED, 70j, way, offset, circle(size / 4), refine=refine)
        return FOOTED, solid, WING, offset - 450 + 70j, 25
    start, step = (50j, -1j) if kind == "lip" else ((FOOT_LEVEL - 50) * 1j, 1j)
    blade, offset = FOOTED if kind == "foot" else blade, step * rng.uniform(40, 135)
    solid = pocketed(blade, start, way, offset, section, refine=refine)
    return blade, solid, CENTER, start + offset, 1.4 * size


def check_pocket(seed):
    blade, solid, panel, place, reach = random_pocket(random.Random(seed))
    cut = unfolded(solid, blade)
    assert "added material" not in " ".join(cut.cut_notes)
    if all(min(box.width, box.height) > 1 for box in map(box_of, cut.blank.holes)):
        assert cut.results["NarrowestSlot"] > 0.1, "a hairline runs out from a hole"
    check_fibers(solid, blade, cut, panel, place, reach)


def test_a_slanting_cone_that_breaks_out_in_part():
    check_pocket(51)


def test_random_pockets_leave_the_steel_that_the_solid_has(seeds):
    failures = []
    for seed in seeds(10):
        try:
            check_pocket(seed)
        except (AssertionError, DesignError) as error:  # a long run should list every failure
            failures.append(f"seed {seed}: {error!r:.120}")
    assert not failures, "\n".join(failures)
