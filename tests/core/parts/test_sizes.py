"""Each size of each part, in place and in the kit, against the inputs."""

import math
from dataclasses import replace

import numpy as np
import pytest
import shapely
from support.product import kit_of, listed_parts, placed_plates, rib_marks
from support.reference_parts import reference_for
from support.reference_skin import are_alike, corner_of, from_corner, polygon_of, size_of
from support.whole_blades import FOLDED_BLADES, INCH, PLOW, WHOLE_BLADES

from freecad_flatwing import solve

BLADES = WHOLE_BLADES | FOLDED_BLADES
CLOSE = 0.02  # in mm
POUND = 0.45359237


@pytest.mark.parametrize("name", BLADES)
def test_each_plate_has_its_shape_and_its_place(name):
    design, _ = BLADES[name]
    blade, reference = solve(design), reference_for(design)
    plates = placed_plates(blade)
    assert [plate.name for plate in plates] == [plate.name for plate in reference.plates]
    assert len({plate.role for plate in plates}) == len(plates)
    for plate, expected in zip(plates, reference.plates, strict=True):
        outline, *holes = map(expected.in_plane, plate.rings)
        assert are_alike(polygon_of(outline, holes), expected.shape, CLOSE), plate.name
        face = (np.concatenate(plate.rings) - expected.origin) @ expected.normal
        faces = np.sort([face, face + plate.through @ expected.normal], axis=0)
        assert np.abs(faces.T - [0, expected.thickness]).max() < CLOSE, plate.name
        assert np.linalg.norm(plate.through) == pytest.approx(expected.thickness)

    results = blade.results
    sizes = [results[f"Overall{size}"] for size in ("Width", "Depth", "Height")]
    assert sizes == pytest.approx(reference.overall_size, abs=CLOSE)
    mass = sum(item.mass * item.quantity for item in reference.items)
    assert results["TotalMass"] == pytest.approx(mass, rel=2e-5)
    length = size_of(reference.bars[reference.center].shape)[0] if reference.bars else 0
    assert results["CenterBarLength"] == pytest.approx(length, abs=CLOSE)
    lowest = min([0, *(bar.points[:, 2].min() for bar in reference.bars)])
    assert results["Height"] == pytest.approx(
        reference.solid_points[:, 2].max() - lowest, abs=CLOSE
    )


@pytest.mark.parametrize("name", BLADES)
def test_the_list_has_each_shape_once_and_the_blank_marks_each_rib(name):
    design, _ = BLADES[name]
    blade, reference = solve(design), reference_for(design)
    rows = zip(listed_parts(blade), reference.items, strict=True)
    for number, ((*cells, shape), item) in enumerate(rows, 1):
        assert cells == [number, item.name, item.quantity, pytest.approx(item.mass, rel=1e-4)]
        assert are_alike(from_corner(shape), item.shape, CLOSE), item.name
        assert not item.plates or corner_of(shape) == pytest.approx(0, abs=CLOSE)
    datum = corner_of(shapely.MultiPolygon(reference.pieces))
    marks = [
        reference.on_blank(panel, reference.line_down(index, place)) - datum
        for index, panel in enumerate(reference.panels)
        for place in reference.rib_places[index]
    ]
    for mark, expected in zip(rib_marks(blade), marks, strict=True):
        assert min(abs(ends - expected).max() for ends in (mark, mark[::-1])) < CLOSE


@pytest.mark.parametrize("name", BLADES)
def test_the_kit_cuts_and_lists_each_part(name, tmp_path):
    design, inches = BLADES[name]
    unit, size, mass_unit, mass = ("in", INCH, "lb", POUND) if inches else ("mm", 1, "kg", 1)
    kit, items = kit_of(design, tmp_path, inches), reference_for(design).items
    assert [(row["number"], row["part"], row["quantity"]) for row, _ in kit] == [
        (str(number), item.name, str(item.quantity)) for number, item in enumerate(items, 1)
    ]
    for (row, shape), item in zip(kit, items, strict=True):
        assert are_alike(from_corner(shape), item.shape, CLOSE), row
        listed = [float(row[f"{key}_{unit}"]) * size for key in ("width", "length", "thickness")]
        assert listed == pytest.approx([*sorted(size_of(item.shape)), item.thickness], abs=CLOSE)
        cut_length = float(row[f"cut_length_each_{unit}"]) * size
        assert cut_length == pytest.approx(item.shape.length, abs=0.1)
        listed_mass = float(row[f"mass_each_{mass_unit}"]) * mass
        assert listed_mass == pytest.approx(item.mass, rel=2e-5, abs=1e-3)
        assert row["file"].endswith(f"-x{item.quantity}.dxf")


@pytest.mark.parametrize("shape", ["Square", "Round"])
def test_unlike_wings_with_the_same_angles_share_their_parts(shape):
    both = replace(PLOW, wing_rotation=6, bolt_shape=shape)
    unlike = replace(both, wings="Unlike", left_wing_angle=both.wing_angle, left_wing_rotation=6)
    first, second = ([row[:3] for row in listed_parts(solve(each))] for each in (both, unlike))
    assert first == second


def test_a_wing_as_wide_as_the_center_has_the_same_bar():
    design = replace(PLOW, center_width=900, next_wings=[(900, 12, 0)], wing_angle=12)
    rows = listed_parts(solve(replace(design, separate_panels=True)))
    bars = sorted(row[1:3] for row in rows if "edge" in row[1])
    assert bars == [("cutting edge", 3), ("wing 2 cutting edge", 2)]


@pytest.mark.parametrize("arc_angle", [81, 90])  # at 90° the top plane is parallel to the foot
def test_an_even_pattern_keeps_a_thick_skins_web_at_both_ends(arc_angle):
    design = replace(PLOW, wing_angle=0, width=1000, thickness=80, arc_angle=arc_angle)
    design = replace(design, edge_overhang=0, foot_length=200, bolt_pattern="Even", bolt_pitch=301)
    _, *holes = placed_plates(solve(design))[0].rings
    assert [hole[:, 0].mean() for hole in holes] == pytest.approx([-301, 0, 301])


def test_a_rib_that_falls_on_a_bolt_moves_away_from_the_middle():
    design = replace(PLOW, wings="Right", wing_angle=0, center_width=600, width=1270)
    design = replace(design, rib_count=4, bolt_pattern="Even", bolt_pitch=300)
    bolts, clear = np.array([185, 485, 785, 1085]), 12 / 2 + 1.1 * 17.5
    places = [start.real for start, _ in rib_marks(solve(design))]
    assert places == pytest.approx(bolts + clear * np.array([-1, -1, 1, 1]))


@pytest.mark.parametrize("spare", [0, 0.1])
def test_a_flat_gives_a_rib_an_edge_however_short_and_none_if_it_is_nothing(spare):
    # With this foot, the back of the skin meets the floor at the end of its arc.
    foot = PLOW.thickness * math.tan(math.radians(PLOW.lip_angle + PLOW.arc_angle - 90))
    design = replace(PLOW, wing_angle=0, edge_width=0, lip_length=spare, foot_length=foot + spare)
    edges = placed_plates(solve(design))[0].edges
    expected = {"FrontArc": "Arc"} | ({"FrontLip": "Line", "FrontFoot": "Line"} if spare else {})
    assert {role: kind for role, kind in edges.items() if "Front" in role} == expected


@pytest.mark.parametrize("wing", ["Left", "Right"])
def test_an_end_plate_follows_a_true_arc_at_a_square_end(wing):
    *_, left, right = placed_plates(solve(replace(PLOW, wings=wing)))
    expected = ["Oval", "Arc"] if wing == "Left" else ["Arc", "Oval"]
    assert [left.edges["BackArc"], right.edges["BackArc"]] == expected
