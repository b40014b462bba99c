"""Each kind of cut, in the paper's blade."""

import cmath
import math
from dataclasses import replace
from itertools import pairwise

import numpy as np
import Part
import pytest
from FreeCAD import Vector
from support.designs import PLOWS
from support.tools import check_cut, drilled, tool_at

from freecad_flatwing import Design, DesignError, solve
from freecad_flatwing.core.blade.forming import form
from freecad_flatwing.core.blade.marks import Mark, lines_of
from freecad_flatwing.core.blade.panels import loops_of
from freecad_flatwing.core.cuts import carving
from freecad_flatwing.core.cuts.unfolding import unfold
from freecad_flatwing.core.geometry.curves import Arc, Line, box_of, placed
from freecad_flatwing.core.geometry.vectors import Pose
from freecad_flatwing.shapes.formed import formed_shape
from freecad_flatwing.shapes.reading import read
from freecad_flatwing.shapes.solid import welded_shape

PAPER, APART = solve(Design()), solve(Design(separate_panels=True))
SHEET = solve(Design(thickness=0))
CENTER, WING = 1, 2
APEX, TOP = PAPER.design.center_width / 2, PAPER.design.lip_length


def solid(blade=PAPER):
    return welded_shape(blade.weldment)


def unfolded(shape, blade=PAPER):
    return unfold(blade, read(shape, blade, solid(blade)))


def cut_with(*tools, blade=PAPER):
    """Return the blade as cut, once it has been folded back onto the tools."""
    tools = [tool_at(blade, *tool) for tool in tools]
    cut = unfolded(drilled(solid(blade), tools), blade)
    check_cut(blade, cut, tools)
    assert formed_shape(form(cut.design, cut.blank, 1, 1), cut.design.thickness).isValid()
    return cut


def on_face(shape, place):
    """Put a shape's origin on the center panel's working face, with its z going into the plate."""
    tool = tool_at(PAPER, CENTER, place, 1)
    tool.reach = PAPER.design.thickness / 2
    shape = Part.Compound([shape])
    shape.Placement = tool.shape().Placement
    return shape


def pin(radius, first, last):
    return Part.makeCylinder(radius, last - first, Vector(0, 0, first))


def kinks(loop):
    ends = [curve.velocities(np.array([0.0, 1.0])) for curve in loop]
    return [abs(cmath.phase(after[0] / before[1])) for before, after in pairwise([*ends, ends[0]])]


def test_a_solid_with_no_cut_gives_the_same_blank():
    cut = unfolded(solid())
    assert cut.blank is PAPER.blank
    assert cut.notes == []


@pytest.mark.parametrize("blade", [PAPER, SHEET], ids=["plate", "no thickness"])
def test_holes_square_to_a_flat_keep_their_lines_and_arcs(blade):
    round_, square, slot = cut_with(
        (CENTER, 200j, 11), (CENTER, 99 + 200j, 8**0.5, "polygon"), (WING, 400 + 99j, 20, "slot"),
        blade=blade,
    ).blank.holes  # fmt: skip
    (circle,) = round_
    assert (circle.center, circle.radius, circle.sweep) == pytest.approx((200j, 11, -math.tau))
    assert [(type(side), side.length()) for side in square] == [(Line, pytest.approx(4))] * 4
    assert sorted(curve.length() for curve in slot) == pytest.approx([20, 20, *[10 * math.pi] * 2])


@pytest.mark.parametrize("place", [200j, -500j, 3j], ids=["lip", "arc", "tangent line"])
@pytest.mark.parametrize("slant", [0, 2, 40])
def test_a_drilled_hole_is_a_few_tangent_arcs(place, slant):
    (hole,) = cut_with((CENTER, place, 12, "round", slant, 25)).blank.holes
    assert len(hole) <= {0: 8, 2: 18, 40: 32}[slant]
    assert max(kinks(hole)) < math.radians(1)


def test_a_slanting_drill_leaves_a_long_hole():
    (hole,) = cut_with((CENTER, 200j, 10, "round", 30)).blank.holes
    length = 20 / math.cos(math.radians(30)) + 20 * math.tan(math.radians(30))
    assert (box_of(hole).width, box_of(hole).height) == pytest.approx((20, length), abs=0.02)


@pytest.mark.parametrize("kind", ["polygon", "oval", "freeform", "cone", "ball"])
def test_any_shape_goes_through_a_wing(kind):
    assert len(cut_with((WING, 500 - 400j, 25, kind, 20, 70)).blank.holes) == 1


def test_holes_that_overlap_become_one():
    tools = (CENTER, 200j, 10), (CENTER, 12 + 200j, 10), (CENTER, 215j, 10, "polygon", 20)
    assert len(cut_with(*tools).blank.holes) == 1


def test_a_notch_changes_the_outline_and_its_measures():
    cut = cut_with((CENTER, TOP * 1j, 50))
    assert (cut.blank.holes, cut.blank.is_notched) == ((), True)
    assert PAPER.blank.area - cut.blank.area == pytest.approx(math.pi * 50**2 / 2, abs=0.01)
    assert cut.blank.cut_length - PAPER.blank.cut_length == pytest.approx(50 * math.pi - 100)
    assert len(cut.blank.outlines[0]) <= len(PAPER.blank.outlines[0]) + 3


@pytest.mark.parametrize("blade", [PAPER, APART, SHEET], ids=["one piece", "apart", "sheet"])
def test_a_hole_across_a_seam_is_a_notch_in_each_panel(blade):
    seam = blade.blank.panels[CENTER].cut.region.right[0]
    cut = cut_with((CENTER, complex(seam.points(np.array([0.5]))[0]), 30, "round", 15), blade=blade)
    assert [bool(flat.notched) for flat in cut.blank.panels] == [False, True, True]
    assert len(cut.blank.outlines) == len(blade.blank.outlines)


def test_a_cut_may_break_into_a_relief_from_the_side():
    cut = cut_with((CENTER, APEX - 28 - 10j, 15))
    assert cut.blank.is_notched
    (tangent,) = [
        line
        for line in lines_of(Mark.TANGENT, cut.design, cut.blank)
        if line.start.real < 0 < line.end.real
    ]
    assert tangent.end.real == pytest.approx(APEX - 28 - math.sqrt(15**2 - 10**2), abs=0.1)


def test_a_whole_edge_can_be_trimmed():
    box = Part.makeBox(1e4, 1e4, 1e4, Vector(PAPER.design.width / 2 - 100, -5e3, -5e3))
    narrower = solve(Design(width=PAPER.design.width - 200))
    cut = unfolded(solid().cut(box).cut(box.mirror(Vector(), Vector(1, 0, 0))))
    assert cut.blank.area == pytest.approx(narrower.blank.area, abs=0.01 * 5000)
    assert cut.blank.box == pytest.approx(narrower.blank.box, abs=0.02)


@pytest.mark.parametrize(("place", "size"), [(APEX, 60), (None, 1), (None, 30)], ids=str)
def test_a_cut_in_a_brake_bend_is_refused(place, size):
    fold = PAPER.blank.panels[CENTER].cut.right_fold
    place = place or (fold.start + fold.end) / 2 + 3
    tool = tool_at(PAPER, CENTER, complex(place), size)
    tool.reach = 80
    with pytest.raises(DesignError, match="brake bend between the center panel and the right wing"):
        unfolded(drilled(solid(), [tool]))
    check_cut(APART, unfolded(drilled(solid(APART), [tool]), APART), [tool])


def test_a_cut_that_severs_the_blank_is_refused():
    with pytest.raises(DesignError, match="cuts the center panel in two"):
        unfolded(solid().cut(Part.makeBox(5, 1e4, 1e4, Vector(0, -5e3, -5e3))))


def test_a_cut_that_takes_a_whole_panel_is_refused():
    with pytest.raises(DesignError, match="leaves nothing of the right wing"):
        unfolded(solid(APART).cut(Part.makeBox(1e4, 1e4, 1e4, Vector(900, -5e3, -5e3))), APART)


def test_an_island_drops_out_with_the_holes_in_it():
    ring = pin(40, -5, 25).cut(pin(30, -5, 25))
    cut = unfolded(solid().cut(on_face(ring, 200j)).cut(on_face(pin(5, -5, 25), 200j)))
    assert [curve.radius for (curve,) in cut.blank.holes] == pytest.approx([40])
    assert cut.notes == ["A loose piece of the center panel drops out with the scrap."]


@pytest.mark.parametrize("depths", [(-5, 8), (12, 25)], ids=["front", "back"])
def test_a_blind_pocket_is_left_out_and_noted(depths):
    shape = solid().cut(on_face(pin(30, *depths), 200j))
    cut = unfolded(shape)
    assert cut.blank is PAPER.blank
    (note,) = cut.notes
    assert "a pocket or chamfer on the lip of the center panel (Face" in note
    face = getattr(shape, note.partition("(")[2].rstrip(")."))
    assert face.Area < 3000


def test_a_chamfered_edge_is_left_out_and_noted():
    plain = solid()
    top = max(
        (edge for edge in plain.Edges if abs(edge.CenterOfMass.x) < 1),
        key=lambda edge: edge.CenterOfMass.z,
    )
    wedge = Part.makeCylinder(8, 500, top.CenterOfMass, Vector(1, 0, 0))
    cut = unfolded(plain.cut(wedge))
    assert cut.blank is PAPER.blank
    assert "chamfer" in cut.notes[0]


@pytest.mark.parametrize("place", [200j, -400j], ids=["lip", "arc"])
@pytest.mark.parametrize(
    "head",
    [
        lambda: Part.makeCone(20, 5, 15, Vector(0, 0, -5)),
        lambda: pin(16, -5, 8),
        lambda: pin(16, 12, 25),
        lambda: Part.makeBox(60, 60, 10, Vector(-30, -30, -5)),
    ],
    ids=["countersink", "counterbore", "from behind", "recess"],
)
def test_a_stepped_hole_is_cut_at_its_bore(place, head):
    bore = tool_at(PAPER, CENTER, place, 8)
    cut = unfolded(drilled(solid(), [bore]).cut(on_face(head(), place)))
    (hole,) = cut.blank.holes
    assert (box_of(hole).width, box_of(hole).height) == pytest.approx((16, 16), abs=0.15)
    assert box_of(hole).center == pytest.approx(place, abs=0.02)
    assert "countersink, chamfer or step" in cut.notes[0]


def test_a_pocket_flush_with_a_window_leaves_no_hairline():
    window = Part.makeBox(40, 40, 30, Vector(0, 0, -5))
    tool = window.fuse(Part.makeBox(80, 40, 12, Vector(0, 0, -5))).removeSplitter()
    (hole,) = unfolded(solid().cut(on_face(tool, 200j))).blank.holes
    assert [side.length() for side in hole] == pytest.approx([40] * 4)


@pytest.mark.parametrize("depths", [(-30, 5), (15, 50), (20, 50)], ids=["front", "back", "flush"])
@pytest.mark.parametrize("place", [200j, 15 + 200j, 100 + 200j], ids=["boss", "beside", "apart"])
def test_a_lug_is_left_out_and_the_hole_through_it_is_the_plates(depths, place):
    drill = tool_at(PAPER, CENTER, 200j, 10, "round", 20)
    drill.reach = 200
    cut = unfolded(drilled(solid().fuse(on_face(pin(22, *depths), place)), [drill]))
    assert cut.notes == ["The blank leaves out what a cutter cannot make: added material."]
    check_cut(PAPER, replace(cut, cut_notes=()), [drill])


def test_a_plate_welded_behind_a_hole_does_not_close_it():
    shape = solid().cut(on_face(pin(10, -5, 25), 200j)).fuse(on_face(pin(40, 20, 30), 200j))
    assert [curve.radius for (curve,) in unfolded(shape).blank.holes] == pytest.approx([10])


def test_a_bolt_in_a_hole_does_not_fill_it():
    shape = Part.Compound(
        [solid().cut(on_face(pin(10, -5, 25), 200j)), on_face(pin(10, -9, 40), 200j)]
    )
    assert [curve.radius for (curve,) in unfolded(shape).blank.holes] == pytest.approx([10])


def test_a_mirrored_solid_has_its_hole_on_the_other_side():
    shape = (
        solid().cut(on_face(pin(10, -5, 25), 300 + 200j)).mirror(Vector(9, 9, 9), Vector(1, 2, 3))
    )
    assert [hole[0].center for hole in unfolded(shape).blank.holes] == pytest.approx([-300 + 200j])


@pytest.mark.parametrize(
    ("other", "words"),
    [
        (lambda cut: Part.makeBox(9, 9, 9), "does not have the moldboard's faces"),
        (lambda cut: solid(solve(Design(radius=1300))), "does not have the moldboard's faces"),
        (lambda cut: cut.Faces[1], "does not have the moldboard's faces"),
        (lambda cut: Part.Compound([cut, solid()]), "twice over"),
        (lambda cut: Part.Compound([cut, cut.translated(Vector(0, 9e3, 0))]), "more than once"),
    ],
)
def test_what_is_not_one_moldboard_is_refused(other, words):
    with pytest.raises(DesignError, match=words):
        unfolded(other(solid().cut(on_face(pin(10, -5, 25), 200j))))


@pytest.mark.parametrize("shape", ["Round", "Square"])
def test_bolt_holes_stay_as_they_are_unless_a_cut_meets_one(shape):
    plow = solve(replace(PLOWS["highway"], bolt_shape=shape))
    assert unfolded(solid(plow), plow).blank is plow.blank
    bolt = box_of(loops_of(plow.blank.panels[CENTER], plow.blank)[3]).center
    cut = cut_with((CENTER, bolt + 12, 8, "round", 10), (CENTER, bolt + 100 + 9j, 6), blade=plow)
    kept = {tuple(np.round(box_of(hole), 9)) for hole in cut.blank.holes}
    missing = [hole for hole in plow.blank.holes if tuple(np.round(box_of(hole), 9)) not in kept]
    assert (len(missing), len(kept)) == (1, len(plow.blank.holes) + 1)
    assert (cut.parts, cut.cut_notes) == (plow.parts, ())


def test_a_plugged_bolt_hole_is_noted():
    plow = solve(PLOWS["highway"])
    cut = unfolded(solid(solve(replace(plow.design, bolt_pattern="None"))), plow)
    assert cut.blank is plow.blank
    assert "added material" in cut.cut_notes[0]


def test_the_kerf_has_to_pass_a_users_hole():
    blade = solve(Design(kerf=3))
    assert cut_with((CENTER, 200j, 1.6), blade=blade).results["NarrowestSlot"] == pytest.approx(3.2)
    with pytest.raises(DesignError, match=r"2\.5 mm wide, which a kerf of 3 mm") as refusal:
        cut_with((CENTER, 200j, 1.25), blade=blade)
    finer = solve(Design(kerf=refusal.value.remedy["Kerf"]))
    assert cut_with((CENTER, 200j, 1.25), blade=finer).blank.holes


@pytest.mark.parametrize(
    "fault",
    [
        lambda loop: placed(loop, Pose(0.1)),
        lambda loop: [Arc(loop[0].start + 0.1, loop[0].end + 0.1, *loop[0][2:])],
    ],
    ids=["misplaced", "too large"],
)
def test_a_hole_that_came_out_wrong_would_be_refused(monkeypatch, fault):
    fit = carving.fit_loop
    monkeypatch.setattr(carving, "fit_loop", lambda *polygon: fault(fit(*polygon)))
    with pytest.raises(DesignError, match="cannot be laid flat exactly"):
        unfolded(solid().cut(on_face(pin(10, -5, 25), 200j)))
