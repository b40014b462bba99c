import csv
import os
import re
from dataclasses import replace

import ezdxf
import pytest
import shapely
from support.designs import PLOWS
from support.offsets import plate_in

from freecad_flatwing import solve
from freecad_flatwing.cli import main
from freecad_flatwing.export import ExportError, ExportOptions, export_kit

BOX = replace(PLOWS["highway"], end_plate_thickness=8, material="=A36")


def listed(folder):
    return list(csv.DictReader((folder / "parts.csv").read_text("utf-8-sig").splitlines()))


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


@pytest.mark.parametrize(("apart", "inches"), [(False, False), (True, True)])
def test_each_file_is_what_the_list_says(tmp_path, apart, inches):
    blade = solve(replace(BOX, separate_panels=apart))
    export_kit(
        blade, tmp_path / "a" / "b", ExportOptions(inches=inches, label="+1", tolerance=0.002)
    )
    rows, (unit, size, mass) = (
        listed(tmp_path / "a/b"),
        ("in", 25.4, "lb") if inches else ("mm", 1, "kg"),
    )
    assert sorted(contents(tmp_path / "a/b")) == [
        *(row["file"] for row in rows),
        "hardware.csv",
        "parts.csv",
    ]
    assert [(row["part"], row["quantity"]) for row in rows][-5:] == [
        ("center cutting edge", "1"),
        ("wing cutting edge", "2"),
        ("center rib", "4"),
        ("wing rib", "2"),
        ("end plate", "2"),
    ]
    total = 0
    for row in rows:
        path = tmp_path / "a/b" / row["file"]
        assert not ezdxf.readfile(path).audit().has_errors
        plate, thickness = plate_in(path, size), float(row[f"thickness_{unit}"]) * size
        left, bottom, right, top = plate.bounds
        assert (plate.geom_type, plate.is_valid) == ("Polygon", True)
        stated = [
            float(row[f"{name}_{unit}"]) * size for name in ("width", "length", "cut_length_each")
        ]
        assert stated == pytest.approx(
            [*sorted([right - left, top - bottom]), plate.length], abs=0.05
        )
        kilograms = float(row[f"mass_each_{mass}"]) * (0.45359237 if inches else 1)
        assert kilograms == pytest.approx(plate.area * thickness * 7.85e-6, rel=1e-3)
        assert re.fullmatch(rf"0{row['number']}-.*{unit}-x{row['quantity']}\.dxf", row["file"])
        assert (row["material"], row["label"]) == ("'=A36", "'+1")
        total += kilograms * int(row["quantity"])
    assert total == pytest.approx(blade.results["TotalMass"], rel=1e-4)


def test_an_earlier_blades_parts_go_and_the_users_files_stay(tmp_path):
    (tmp_path / "01-my-bracket.dxf").write_text("mine")
    for flags in (
        "--preset highway --inches --separate --thickness 10 ga stainless --marks all",
        "",
    ):
        assert main(["kit", str(tmp_path), *flags.split()]) == 0
        assert len(contents(tmp_path)) == len(listed(tmp_path)) + (3 if flags else 2)
    assert sorted(contents(tmp_path)) == ["01-my-bracket.dxf", "01-skin-20mm-x1.dxf", "parts.csv"]


def test_a_kit_is_whole_or_not_there(tmp_path, monkeypatch):
    export_kit(solve(PLOWS["utility"]), tmp_path)
    before, replace_file = contents(tmp_path), os.replace
    with pytest.raises(ExportError, match=r"would lack a part.*RibCount = 50"):
        export_kit(solve(replace(PLOWS["utility"], rib_count=50, rib_thickness=20)), tmp_path)

    def held_open(source, target):
        if str(target).endswith("parts.csv"):
            raise PermissionError(13, "Permission denied")
        replace_file(source, target)

    monkeypatch.setattr(os, "replace", held_open)
    for folder in (tmp_path, tmp_path / "new" / "kit"):
        with pytest.raises(ExportError, match=r"parts\.csv"):
            export_kit(solve(BOX), folder)
    assert contents(tmp_path) == before


def test_a_folder_that_cannot_be_made_is_named(tmp_path):
    (tmp_path / "kit").touch()
    with pytest.raises(ExportError, match=r"Cannot make the folder .*kit.*exists"):
        export_kit(solve(BOX), tmp_path / "kit")


def test_labels_lie_on_their_parts(tmp_path):
    for path in export_kit(solve(BOX), tmp_path, ExportOptions(marks="all", label="Job 7"))[:-1]:
        (text,) = ezdxf.readfile(path).modelspace().query("TEXT")
        assert text.dxf.text.startswith("Job 7")
        assert plate_in(path).contains(shapely.Point(text.dxf.align_point.vec2))
