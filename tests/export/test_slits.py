"""A slit blank's cut file, read back by ezdxf and measured with shapely."""

import csv
import math
from dataclasses import replace
from functools import reduce

import ezdxf
import numpy as np
import pytest
import shapely
from support.checks import oracle_for
from support.contours import rings_in
from support.designs import INCH, PLOWS
from support.slit_blades import SLIT_PLOW, SLIT_TRACTOR, slit_design

from freecad_flatwing import DesignError, solve
from freecad_flatwing.core.blade.by_hand import hand_figures
from freecad_flatwing.core.design.values import changed
from freecad_flatwing.export import ExportOptions, export, export_kit

SLACK = 0.06  # in mm: the cut file's tolerance, and the chords that the slits were laid by


def xy(points):
    return np.column_stack([np.real(points), np.imag(points)])


class CutFile:
    """Its slits are the contours that the same blade lacks without them."""

    def __init__(self, design, folder, inches=False):
        self.blade, self.size = solve(design), INCH if inches else 1.0
        self.path, plain = folder / "slit.dxf", folder / "plain.dxf"
        options = ExportOptions(inches=inches, marks=["all"], tolerance=0.005)
        export(self.blade, self.path, options)
        export(solve(replace(design, slits=False)), plain, options)
        others = [shapely.Polygon(xy(ring)) for ring in rings_in(plain, self.size)]
        known = {each.wkb for each in others}
        every = [shapely.Polygon(xy(ring)) for ring in rings_in(self.path, self.size)]
        self.slits = [each for each in every if each.wkb not in known]
        assert len(every) == len(others) + len(self.slits)
        self.plain = reduce(shapely.symmetric_difference, others)
        self.steel = self.plain.difference(shapely.MultiPolygon(self.slits))

    def marks(self, layer):
        lines = ezdxf.readfile(self.path).modelspace().query(f'LINE[layer=="{layer}"]')
        return [
            shapely.LineString(self.size * np.array([line.dxf.start.vec2, line.dxf.end.vec2]))
            for line in lines
        ]

    def lines(self):
        """Yield the middle of each fold and each bend, by the oracle, with its angle."""
        oracle, design = oracle_for(self.blade), self.blade.design
        far = 10 * (design.width + design.radius)
        for panel in oracle.panels:
            (origin, outward, up), down = panel.flat, 0.0
            for flat, radius, turn, k in oracle.row[0]:
                half = turn * (radius + k * design.thickness) / 2
                middle, down = np.array([down + flat + half]), down + flat + 2 * half
                at_zero = oracle.excess(panel, 0 * middle, middle)
                low, high = -far, far
                for name, (normal, *_) in panel.planes.items():
                    slope = normal @ panel.outward or 1e-12
                    end = -at_zero[name][0] / slope
                    low, high = (low, min(high, end)) if slope > 0 else (max(low, end), high)
                if low < high:
                    ends = origin - up * middle + outward * np.array([low, high])
                    yield shapely.LineString(xy(ends)), turn
        for joint in () if design.separate_panels else oracle.joints:
            upward = 1j * joint.across * np.sign((joint.inner.flat[2] / joint.across).imag)
            whole = shapely.LineString(xy(joint.hole + upward * np.array([0, far])))
            pieces = shapely.get_parts(whole.intersection(self.plain))
            yield min(pieces, key=shapely.Point(xy(joint.hole)[0]).distance), joint.angle


def size_of(slit):
    """Return the length and the width of a slit, if its ends are round."""
    corners = np.array(slit.minimum_rotated_rectangle.exterior.coords)
    width, length = sorted(np.hypot(*np.diff(corners, axis=0)[:2].T))
    assert slit.area == pytest.approx(width * (length - width * (1 - math.pi / 4)), rel=2e-3)
    return length, width


def check(cut):
    design, results = cut.blade.design, cut.blade.results
    bridge = max(8, 2 * design.thickness)
    assert cut.steel.is_valid
    # A torch of the stated kerf gets into every slit, and the plate stays in as many pieces.
    assert not any(slit.buffer(-design.kerf / 2 - 0.05).is_empty for slit in cut.slits)
    assert shapely.get_num_geometries(cut.steel) == shapely.get_num_geometries(cut.plain)
    assert shapely.contains(cut.plain, cut.slits).all()
    assert shapely.distance(cut.plain.boundary, cut.slits).min() > bridge - SLACK
    near = shapely.STRtree(cut.slits).query(cut.slits, "dwithin", 0.75 * bridge)
    assert (near[0] == near[1]).all()

    placed, moments = 0, []
    for line, angle in cut.lines():
        ours = [slit for slit in cut.slits if line.distance(slit.centroid) < 0.002]
        placed += len(ours)
        for slit in ours:
            length, width = size_of(slit)
            assert line.intersection(slit).length == pytest.approx(length, abs=SLACK)
            assert width > max(design.thickness * math.tan(angle / 2), design.thickness / 2 - 0.01)
            assert results["NarrowestSlot"] < width + 0.01
        if (steel := line.intersection(cut.steel).length) > SLACK:
            strength = design.yield_strength or 248
            moments.append(1.65 * strength * steel * design.thickness**2 / 4000)
    assert placed == len(cut.slits)

    figures = hand_figures(design, cut.blade.blank)
    stated = sorted(line["estimated_moment_newton_meters"] for line in figures["lines"])
    assert stated == pytest.approx(sorted(moments), rel=0.02)
    assert figures["weld_length"] == pytest.approx(sum(size_of(s)[0] for s in cut.slits), rel=1e-3)
    assert results["CutLength"] == pytest.approx(cut.steel.length, rel=1e-4)
    mass = cut.steel.area * design.thickness * design.density * 1e-9
    assert results["Mass"] == pytest.approx(mass, rel=1e-5)

    slits = shapely.MultiPolygon(cut.slits)
    for rib in cut.marks("RIB"):
        assert rib.distance(slits) > design.rib_thickness / 2 - SLACK
    inside = slits.buffer(-SLACK)
    for layer in ("BEND", "BEND_ZONE", "TANGENT"):
        assert not shapely.intersects(inside, cut.marks(layer)).any()


@pytest.mark.parametrize("inches", [False, True])
@pytest.mark.parametrize(
    "design",
    [SLIT_TRACTOR, SLIT_PLOW, replace(SLIT_PLOW, separate_panels=True)],
    ids=["tractor", "with parts", "apart"],
)
def test_each_line_is_cut_through_but_for_short_bridges(design, inches, tmp_path):
    check(cut := CutFile(design, tmp_path, inches))
    for line, _ in cut.lines():
        bridges = shapely.get_parts(line.intersection(cut.steel))
        assert len(bridges) > 1
        assert shapely.length(bridges).max() < 4 * design.thickness + 8
    # What is left of each line is marked.
    left = sum(line.intersection(cut.steel).length for line, _ in cut.lines())
    assert shapely.length(cut.marks("BEND")).sum() == pytest.approx(left, rel=2e-3)


def test_a_v_is_slit_along_its_nose(tmp_path):
    blade = solve(replace(SLIT_TRACTOR, center_width=0))
    export(blade, tmp_path / "a.dxf")
    *slits, outline = map(xy, rings_in(tmp_path / "a.dxf"))
    plate, (nose,) = shapely.Polygon(outline, slits), blade.blank.bends
    assert plate.is_valid
    line = shapely.LineString(xy(nose.center + 1j * nose.across * np.array([0, 1000])))
    bridges = shapely.length(shapely.get_parts(line.intersection(plate)))
    assert len(bridges) > 1
    assert bridges.max() < 4 * SLIT_TRACTOR.thickness + 8


def test_random_blades(seeds, tmp_path):
    designs = {seed: design for seed in seeds(9) if (design := slit_design(seed))}
    assert len(designs) > len(seeds(9)) / 2
    for seed, design in designs.items():
        print("seed", seed)
        check(CutFile(design, tmp_path, inches=bool(seed % 2)))


def test_slits_keep_clear_of_bolt_holes_just_under_a_fold(tmp_path):
    design = replace(SLIT_PLOW, folds=32, foot_length=66, bolt_gauge=14)
    check(cut := CutFile(design, tmp_path))
    holes = shapely.MultiLineString(list(cut.plain.interiors))
    assert min(line.distance(holes) for line, _ in cut.lines()) < 8 + 3 / 2


def test_the_bridges_of_a_bend_hold_its_wing_level(tmp_path):
    cut = CutFile(replace(PLOWS["highway"], folds=6, slits=True), tmp_path)
    design, (line, _) = cut.blade.design, list(cut.lines())[-1]
    pieces = shapely.get_parts(cut.steel.difference(line.buffer(0.01)))
    wing, (start, end) = min(pieces, key=shapely.area), np.array(line.coords) @ [1, 1j]
    arm = abs(((complex(*wing.centroid.coords[0]) - start) / (end - start)).imag) * line.length
    weight = wing.area * design.thickness * 7850e-9 * 9.81
    holds = 248 * line.intersection(cut.steel).length * design.thickness**2 / 4
    assert 1 < holds / (weight * arm) < 1.6


@pytest.mark.parametrize("apart", [False, True])
def test_the_kit_has_the_slits_and_counts_them(apart, tmp_path):
    blade = solve(replace(SLIT_PLOW, separate_panels=apart))
    export_kit(blade, tmp_path)
    with (tmp_path / "parts.csv").open(encoding="utf-8-sig") as stream:
        rows = list(csv.DictReader(stream))[: 3 if apart else 1]
    for row in rows:
        *holes, outline = map(xy, rings_in(tmp_path / row["file"]))
        plate = shapely.Polygon(outline, holes)
        assert plate.is_valid
        assert sum(shapely.LinearRing(hole).length > 100 for hole in holes) >= 10
        assert float(row["cut_length_each_mm"]) == pytest.approx(plate.length, rel=1e-4)
        assert float(row["mass_each_kg"]) == pytest.approx(plate.area * 3 * 7850e-9, abs=1e-3)


@pytest.mark.parametrize("folds", [3, 5, 7])
def test_the_label_lies_between_the_slits(folds, tmp_path):
    cut = CutFile(replace(SLIT_TRACTOR, folds=folds, separate_panels=True), tmp_path)
    for text in ezdxf.readfile(cut.path).modelspace().query("TEXT"):
        x, y = text.dxf.align_point.vec2
        half = text.dxf.height / 2
        assert cut.steel.contains(shapely.box(x - 3 * half, y - half, x + 3 * half, y + half))


def test_slits_without_folds_are_refused_with_a_count_that_suits():
    with pytest.raises(
        DesignError, match=r"Folds = 0: slits .* a value that suits is 5\."
    ) as error:
        solve(replace(SLIT_TRACTOR, folds=0))
    assert error.value.remedy == {"Folds": 5}


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"folds": 48, "radius": 300}, "Folds = 48: .* too short for their slits"),
        ({"thickness": 0}, "Slits = .* no thickness"),
    ],
)
def test_a_plate_that_cannot_be_slit_is_refused_with_a_remedy(changes, cause):
    design = replace(SLIT_TRACTOR, **changes)
    with pytest.raises(DesignError, match=cause) as error:
        solve(design)
    assert solve(changed(design, error.value.remedy)).results["CutLength"]


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"material": "Hardox 450"}, "Slits do not suit wear plate"),
        ({"material": "AR400"}, "Slits do not suit wear plate"),
        ({"material": "5052"}, "doubtful in aluminum"),
        ({"thickness": 8}, "Slits suit plate up to"),
        ({"thickness": 1.2}, "burning through"),
        ({"thickness": 12}, "The stiffest fold"),
        ({"bend_radius": 40}, "hard to weld shut"),
    ],
)
def test_a_plate_that_does_not_suit_is_noted(changes, words):
    assert not solve(replace(SLIT_TRACTOR, material="A36")).notes
    assert words in " ".join(solve(replace(SLIT_TRACTOR, **changes)).notes)
    assert words not in " ".join(solve(replace(SLIT_TRACTOR, slits=False, **changes)).notes)
