"""What each kind of solid becomes in the kit."""

import math
import random

import Part
import pytest
from FreeCAD import Matrix, Placement, Rotation, Vector
from support.own_parts import (
    ASKEW,
    check_cut_file,
    circles_in,
    curves_in,
    drill,
    feature,
    lug,
    polygon,
    rows_of,
    slab,
    tube,
)

from freecad_flatwing.export import ExportOptions, export_kit
from freecad_flatwing.objects import add_part, blade_of


@pytest.fixture
def kit(doc, board, tmp_path):
    def write(*shapes, **options):
        for index, shape in enumerate(shapes):
            place = Placement(Vector(300 * index, 0, 0), Rotation(Vector(0, 1, 1), 70 * index))
            add_part(board, feature(doc, "Mine", shape, place * ASKEW))
        doc.recompute()
        export_kit(blade_of(doc.Blank), tmp_path, ExportOptions(**options))
        return rows_of(tmp_path / "parts.csv")[1:], rows_of(tmp_path / "hardware.csv")

    return write


def spline_plate():
    curve = Part.BSplineCurve()
    curve.interpolate([Vector(0, 0), Vector(60, 50), Vector(130, 35), Vector(200, 0)])
    sides = Part.makePolygon([Vector(200, 0), Vector(200, -60), Vector(0, -40), Vector(0, 0)])
    oval = slab(Part.Face(Part.Wire(Part.Ellipse(Vector(90, 0), 30, 12).toShape())), 10)
    return slab(Part.Face(Part.Wire([curve.toShape(), *sides.Edges])), 10).cut(oval)


def mirrored(shape):
    return shape.mirror(Vector(), Vector(1, 0, 0))


def countersunk():
    return lug().cut(drill(30, 20, 12)).cut(Part.makeCone(6, 11, 5, Vector(30, 20, 11)))


PLATES = {
    "lug": lug,
    "gusset": lambda: slab(polygon((0, 0), (120, 0), (0, 90)), 8),
    "washer": lambda: Part.makeCylinder(30, 6).cut(drill(0, 0, 21)),
    "flat bar": lambda: Part.makeBox(12, 900, 50),
    "fused": lambda: Part.makeBox(100, 60, 10).fuse(Part.makeCylinder(30, 10, Vector(100, 30, 0))),
    "splines": spline_plate,
    "all splines": lambda: lug().toNurbs(),
}


@pytest.mark.parametrize("name", PLATES)
def test_a_plate_and_its_mirror_image_are_one_cut_file(kit, doc, tmp_path, name):
    shape = PLATES[name]()
    (row,), bought = kit(shape, mirrored(shape))
    assert (row["quantity"], bought, doc.JoinedPart.Notes) == ("2", [], "")
    if name == "all splines":  # the kernel integrates those too roughly
        shape = lug()
    check_cut_file(tmp_path, row, shape, 2e-3 if "splines" in name else 1e-6)
    assert float(row["mass_each_kg"]) == pytest.approx(shape.Volume * 7850e-9, abs=2e-3)


def test_circles_and_arcs_stay_true(kit, tmp_path):
    (row,), _ = kit(lug())
    (outline,) = curves_in(tmp_path / row["file"])
    assert circles_in(tmp_path / row["file"]) == pytest.approx([26], abs=1e-9)
    assert {round(each.dxf.radius, 9) for each in outline if each.dxftype() == "ARC"} == {40}
    assert sum(each.dxftype() == "LINE" for each in outline) == 3
    assert (row["length_mm"], row["width_mm"]) == ("140.00", "110.00")


def test_plates_that_differ_a_little_are_counted_apart(kit):
    base = Part.makeBox(200, 100, 10)
    holes = [((40, 30, 10), (150, 60, 20)), ((40, 30, 20), (150, 60, 10))]
    holes += [((40, 30, 10), (150, 60.1, 20)), ((160, 30, 10), (50, 60, 20))]
    rows, _ = kit(*(base.cut([drill(*one), drill(*other)]) for one, other in holes))
    assert [row["quantity"] for row in rows] == ["2", "1", "1"]


@pytest.mark.parametrize("seed", range(6))
def test_random_plates(kit, tmp_path, seed):
    rng = random.Random(seed)
    count, thickness = rng.randint(3, 9), rng.choice([3, 6.35, 12, 20])
    polar = [(rng.uniform(90, 200), math.tau * n / count) for n in range(count)]
    shape = slab(polygon(*((r * math.cos(a), r * math.sin(a)) for r, a in polar)), thickness)
    notch = drill(polar[0][0], 0, rng.uniform(10, 50))
    shape = shape.cut([notch, drill(rng.uniform(-9, 9), 5, rng.uniform(4, 30))])
    (row,), _ = kit(shape, shape, mirrored(shape))
    assert row["quantity"] == "3"
    check_cut_file(tmp_path, row, shape)


def chamfered():
    plate = lug()
    return plate.makeChamfer(2, [edge for edge in plate.Edges if edge.BoundBox.ZMin > 15])


def rounded():
    plate = lug()
    return plate.makeFillet(2, [edge for edge in plate.Edges if edge.BoundBox.ZLength < 1])


def beveled():
    wedge = Part.Face(Part.makePolygon([(0, -1, 0), (0, -1, 10), (15, -1, 10), (0, -1, 0)]))
    return Part.makeBox(200, 100, 10).cut(wedge.extrude(Vector(0, 102, 0)))


MACHINED = {
    "countersink": lambda: (countersunk(), lug().cut(drill(30, 20, 12))),
    "deep countersink": lambda: (
        lug().cut(Part.makeCone(6, 14, 16, Vector(30, 20, 0))),
        lug().cut(drill(30, 20, 12)),
    ),
    "counterbore": lambda: (lug().cut(Part.makeCylinder(20, 9, Vector(100, 0, 10))), lug()),
    "pocket": lambda: (lug().cut(Part.makeBox(30, 30, 9, Vector(10, 0, -2))), lug()),
    "chamfer": lambda: (chamfered(), lug()),
    "fillet": lambda: (rounded(), lug()),
    "bevel": lambda: (beveled(), Part.makeBox(185, 100, 10)),
}


@pytest.mark.parametrize("name", MACHINED)
def test_a_machined_plate_is_cut_by_the_whole_fiber_rule(kit, doc, tmp_path, name):
    shape, as_cut = MACHINED[name]()
    (row,), bought = kit(shape)
    check_cut_file(tmp_path, row, as_cut, 1e-4)
    holes = max(len(face.Wires) for face in as_cut.Faces) - 1
    assert len(circles_in(tmp_path / row["file"])) == holes
    assert not bought
    assert "Mine has countersinks, pockets or bevels" in blade_of(doc.Blank).notes[-1]


def test_a_slanting_hole_clears_its_drill(kit, tmp_path):
    way = Vector(1, 0, 1)
    tool = Part.makeCylinder(10, 200, Vector(100, 50, 0) - way * 50, way)
    (row,), _ = kit(Part.makeBox(200, 100, 10).cut(tool))
    opening = Part.Face(Part.Wire(Part.Ellipse(Vector(100, 50, 0), 10 * 2**0.5, 10).toShape()))
    later = opening.translated(Vector(10, 0, 0))
    tools = [slab(opening, 10), slab(later, 10), Part.makeBox(10, 20, 10, Vector(100, 40, 0))]
    expected = Part.makeBox(200, 100, 10)
    for each in tools:
        expected = expected.cut(each)
    check_cut_file(tmp_path, row, expected, 1e-4)


def test_countersunk_twins_are_a_left_and_a_right(kit):
    rows, _ = kit(countersunk(), countersunk(), mirrored(countersunk()))
    assert [row["quantity"] for row in rows] == ["2", "1"]


def mitered():
    saw = Part.makeBox(300, 300, 300, Vector(0, -100, -300))
    saw.rotate(Vector(), Vector(0, 1, 0), -45)
    bolt = Part.makeCylinder(9, 200, Vector(40, -50, 900 * 0.47), Vector(0, 1, 0))
    return tube().cut(saw).cut(bolt)


def angle(length=700):
    return slab(polygon((0, 0), (75, 0), (75, 6), (6, 6), (6, 50), (0, 50)), length)


def pipe(length):
    return Part.makeCylinder(30.15, length).cut(Part.makeCylinder(26.25, length))


def tee():
    corners = (0, 0), (60, 0), (60, 6), (33, 6), (33, 60), (27, 60), (27, 6), (0, 6)
    return slab(polygon(*corners), 400)


OTHERS = {
    "tube": (lambda: tube(radius=10), "square tube 80 × 80 × 5 mm", "900.00"),
    "thick tube": (lambda: tube(40, 20, 5, 300), "rectangular tube 40 × 20 × 5 mm", "300.00"),
    "mitered": (mitered, "square tube 80 × 80 × 5 mm", "900.00"),
    "pipe": (lambda: pipe(1200), "round tube 60.3 × 3.9 mm", "1200.00"),
    "sleeve": (lambda: pipe(40), "round tube 60.3 × 3.9 mm", "40.00"),
    "pin": (lambda: Part.makeCylinder(12.5, 140), "round bar 25 mm", "140.00"),
    "angle": (angle, "angle 75 × 50 × 6 mm", "700.00"),
    "clip": (lambda: angle(40), "angle 75 × 50 × 6 mm", "40.00"),
    "tee": (tee, "within 400 × 60 × 60 mm", ""),
    "ball": (lambda: Part.makeSphere(25), "within 50 × 50 × 50 mm", ""),
    "weldment": (
        lambda: tube().fuse(Part.makeBox(10, 50, 60, Vector(30, 80, 100))),
        "within 900 × 130 × 80 mm",
        "",
    ),
}


@pytest.mark.parametrize("name", OTHERS)
def test_any_other_solid_is_sawn_or_bought(kit, name):
    make, size, length = OTHERS[name]
    rows, (row,) = kit(make(), make())
    assert (rows, row["part"], row["quantity"]) == ([], "Mine", "2")
    assert (row["size"], row["length_mm"], bool(row["note"])) == (size, length, name == "mitered")
    assert float(row["mass_each_kg"]) == pytest.approx(make().Volume * 7850e-9, abs=1e-3)


def test_a_tube_in_inches(kit):
    _, (row,) = kit(tube(76.2, 50.8, 4.7625, 914.4), inches=True)
    assert (row["size"], row["length_in"]) == ("rectangular tube 3 × 2 × 3/16 in", "36.0000")


def test_a_scaled_plate_has_its_new_size(kit):
    stretch = Matrix()
    stretch.scale(2, 1, 0.5)
    (row,), _ = kit(lug().transformGeometry(stretch))
    sizes = [float(row[f"{name}_mm"]) for name in ("length", "width", "thickness")]
    assert sizes == pytest.approx([280, 110, 8], abs=0.02)
