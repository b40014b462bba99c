"""The edge's own steel, its bolts and its countersinks."""

import csv
from dataclasses import replace

import pytest
from support.contours import rings_in
from support.designs import INCH, PLOWS

from freecad_flatwing import solve
from freecad_flatwing.core.design.presets import PRESETS
from freecad_flatwing.core.parts.hardware import countersink_callout
from freecad_flatwing.export import ExportOptions, export_kit


def rows_of(path):
    return list(csv.DictReader(path.read_text("utf-8-sig").splitlines()))


@pytest.mark.parametrize(
    ("design", "inches", "bolt"),
    [
        (PRESETS["highway"].design(True), True, ["plow bolt", "5/8 in", "1.7500"]),
        (PLOWS["highway"], False, ["plow bolt", "M16", "45.00"]),
        (
            replace(PLOWS["utility"], bolt_shape="Round"),
            False,
            ["countersunk bolt", "M12", "30.00"],
        ),
        (
            replace(PLOWS["highway"], bolt_hole=13 / 16 * INCH),
            True,
            ["plow bolt", "3/4 in", "2.0000"],
        ),
        (
            replace(PLOWS["utility"], bolt_hole=2),
            False,
            ["plow bolt", "for a hole of 2 mm", "20.00"],
        ),
    ],
)
def test_each_hole_in_the_skin_gets_a_bolt_a_washer_and_a_nut(tmp_path, design, inches, bolt):
    skin, *_ = export_kit(solve(design), tmp_path, ExportOptions(inches=inches))
    rows, holes = rows_of(tmp_path / "hardware.csv"), len(rings_in(skin)) - 1
    assert list(rows[0].values())[:3] == bolt
    assert [(row["part"], row["size"], int(row["quantity"])) for row in rows] == [
        (name, bolt[1], holes) for name in (bolt[0], "washer", "nut")
    ]


def test_an_earlier_list_of_bolts_goes_with_the_bolts(tmp_path):
    export_kit(solve(PLOWS["highway"]), tmp_path)
    export_kit(solve(replace(PLOWS["highway"], bolt_pattern="None")), tmp_path)
    assert [path.name for path in tmp_path.glob("*.csv*")] == ["parts.csv"]


def test_the_edge_has_its_own_material_and_mass(tmp_path):
    light = replace(PLOWS["utility"], material="5052")
    blades = solve(light), solve(replace(light, edge_material="Hardox 400"))
    before, after = (rows_of(export_kit(b, tmp_path / str(n))[-1]) for n, b in enumerate(blades))
    gain = 0
    for old, new in zip(before, after, strict=True):
        is_bar = "cutting edge" in old["part"]
        masses = [float(row["mass_each_kg"]) for row in (old, new)]
        assert new["material"] == ("Hardox 400" if is_bar else "5052")
        assert masses[1] == pytest.approx(masses[0] * (7850 / 2680 if is_bar else 1), rel=2e-3)
        gain += (masses[1] - masses[0]) * int(old["quantity"])
    totals = [blade.results["TotalMass"] for blade in blades]
    assert totals[1] - totals[0] == pytest.approx(gain, abs=0.01)


@pytest.mark.parametrize(("name", "is_noted"), [("UHMW", True), ("AR400", False), ("A36", False)])
def test_an_edge_of_unknown_density_is_noted(name, is_noted):
    notes = solve(replace(PLOWS["utility"], edge_material=name)).notes
    assert any("EdgeMaterial" in note for note in notes) == is_noted


@pytest.mark.parametrize("wings", ["Both", "Unlike"])
def test_the_wing_bars_are_a_left_and_a_right_and_the_right_one_is_drawn(tmp_path, wings):
    design = replace(PLOWS["utility"], wings=wings, left_wing_angle=20, left_wing_rotation=0)
    blade = solve(design)
    _, center, wing, *_ = blade.items
    assert countersink_callout(center).endswith("flush, on the face shown.")
    assert countersink_callout(wing).endswith(
        "on the face shown for the right wing, and on the other face for the left wing."
    )
    # The end plane meets a wing at twice the angle of its miter plane.
    # So the end that leans less is the miter, which the right bar has on its left.
    outline = rings_in(export_kit(blade, tmp_path)[2])[-1]
    low, high = (outline[abs(outline.imag - y) < 1e-6].real for y in (0, design.edge_width))
    assert abs(low.min() - high.min()) < 0.6 * abs(low.max() - high.max())
