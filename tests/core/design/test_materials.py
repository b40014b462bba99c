"""What a material's name means for its gauges and its bends."""

import pytest

from freecad_flatwing import Design, solve
from freecad_flatwing.cli import main

STEEL_10, STAINLESS_10 = 0.1345 * 25.4, 0.1406 * 25.4
STAINLESS = ["1.4301", "EN 1.4016", "430", "316Ti", "AISI 409", "SS430", "304L", "X6Cr17", "2205"]
STEEL = ["", "A36", "S355J2", "S 420 MC", "AR400", "Hardox 450", "MildSteel", "Steel-S235JR"]
OTHERS = ["5052-H32 aluminum", "6061-T6", "Brass", "Galvanized steel", "Domex 420", "SS400"]


def skin_file(folder, material, thickness):
    flags = ["--material", material, "--thickness", thickness, "--inches"]
    assert main(["kit", str(folder), *flags]) == 0
    (path,) = folder.glob("*.dxf")
    return path.name.removeprefix("01-skin-").removesuffix("-x1.dxf")


@pytest.mark.parametrize("material", STAINLESS + STEEL + OTHERS)
def test_a_gauge_is_read_by_the_material(material):
    thickness = STAINLESS_10 if material in STAINLESS else STEEL_10
    assert Design(thickness="10 ga", material=material).thickness == pytest.approx(thickness)


@pytest.mark.parametrize("text", ["10 ga 1.4301", "10 ga 430", "316Ti 10 ga"])
def test_a_gauge_may_name_its_grade(text):
    assert Design(thickness=text).thickness == pytest.approx(STAINLESS_10)


@pytest.mark.parametrize(
    ("materials", "names"),
    [
        (STAINLESS, ["0.1345in", "9ga-stainless"]),
        (STEEL, ["10ga", "0.1563in"]),
        (OTHERS, ["0.1345in", "0.1563in"]),
    ],
    ids=["stainless", "steel", "others"],
)
def test_a_gauge_is_named_only_from_the_materials_own_table(tmp_path, materials, names):
    for material in materials:
        found = [skin_file(tmp_path, material, size) for size in ("0.1345in", "0.1563in")]
        assert found == names, material


@pytest.mark.parametrize(
    ("values", "least"),
    [
        ({"material": "Hardox 450"}, 40),
        ({"material": "AR400"}, 40),
        ({"yield_strength": 690}, 40),
        ({"material": "S355"}, 25),
        ({"yield_strength": 344.7}, 25),
        ({"material": "A572-50"}, 25),
        ({"material": "A36"}, 15),
    ],
    ids=str,
)
def test_strong_plate_is_noted_under_the_radius_that_it_is_likely_to_need(values, least):
    def cracking(**more):
        notes = solve(Design(thickness=10, **values, **more)).notes
        return [note for note in notes if "cracking" in note]

    (note,) = cracking()
    assert f"under {least} mm" in note
    assert cracking(bend_radius=least - 0.1) == [note]
    assert cracking(bend_radius=least) == cracking(separate_panels=True) == []


@pytest.mark.parametrize("material", ["", "S235", "304 stainless"])
def test_soft_plate_takes_the_default_radius(material):
    assert solve(Design(thickness=10, material=material)).notes == []
