"""A program written against the second release, without FreeCAD. Add to it; never edit it."""

import dataclasses
import json
import os
import subprocess
import sys

import pytest
from support.designs import PROJECT
from support.release import (
    PLOWS,
    boxes_in,
    check_holds,
    kit_of,
    parts_list_in,
    printed,
    released,
    report_of,
)

from freecad_flatwing import Design, solve
from freecad_flatwing.cli import main
from freecad_flatwing.export import ExportError, ExportOptions, export_kit

THEN = released(2)["plows"]
# Each keyword-only field: its default, and its value in the last of the plows.
FIELDS = {
    "target_height": (0, 800),
    "target_cutting_angle": (0, 60),
    "kerf": (0, 1.2),
    "stock_length": (0, 3000),
    "stock_width": (0, 1500),
    "material": ("", "Bisalloy"),
    "yield_strength": (0, 690),
    "elastic_modulus": (0, 205_000),
    "foot_length": (0, 140),
    "edge_width": (0, 150),
    "edge_thickness": (15.875, 12),
    "edge_overhang": (50.8, 40),
    "bolt_pattern": ("Highway", "Even"),
    "bolt_shape": ("Square", "Round"),
    "bolt_hole": (17.4625, 13),
    "bolt_gauge": (38.1, 35),
    "bolt_pitch": (304.8, 200),
    "rib_count": (0, 3),
    "wing_rib_count": (0, 2),
    "rib_thickness": (12.7, 8),
    "rib_depth": (76.2, 70),
    "rib_top_depth": (0, 45),
    "end_plate_thickness": (0, 6),
    "end_plate_reach": (304.8, 180),
}
TYPED = [
    ("--radius", "Radius", 1778, ["1778", "177.8 cm", "70in", '70"', "5ft 10in", "5'-10\""]),
    ("--thickness", "Thickness", 38.1, ['1½"']),
    ("--thickness", "Thickness", 4.7625, ["3/16 in"]),
    ("--thickness", "Thickness", 4.55422, ["7 ga"]),
    ("--thickness", "Thickness", 1.51892, ["16 ga"]),
    ("--thickness", "Thickness", 3.57124, ["10 ga stainless"]),
    ("--wing-rotation", "WingRotation", -12.5, ["-12.5°", "-12.5deg", "−12,5", "-12°30'"]),
    ("--wing-rotation", "WingRotation", 11.459156, ["0.2 rad"]),
    ("--density", "Density", 7850, ["7.85 g/cm3"]),
    ("--density", "Density", 7861.093, ["0.284 lb/in3"]),
    ("--elastic-modulus", "ElasticModulus", 210_000, ["210 GPa"]),
    ("--yield-strength", "YieldStrength", 344.73786, ["50 ksi", "50000 psi"]),
]


def check_list(now, then):
    """The released columns come first, with their values. More may have come."""
    assert [row[: len(then[0])] for row in now] == then


@pytest.mark.parametrize("flags", PLOWS, ids=lambda flags: flags[:55])
def test_reports_and_kits(flags, tmp_path):
    check_holds(report_of(flags), THEN[flags]["report"], within=1e-6)
    now, then = kit_of(flags, tmp_path), THEN[flags]["kit"]
    check_list(now["list"], then["list"])
    assert now["boxes"].keys() == then["boxes"].keys()
    for name, layers in then["boxes"].items():
        for layer, boxes in layers.items():
            found = now["boxes"][name][layer]
            assert len(found) == len(boxes), (name, layer)
            assert [box for box in boxes if pytest.approx(box, abs=0.03) not in found] == [], name


def test_the_keyword_only_fields_of_a_design(tmp_path):
    defaults = dataclasses.asdict(Design())
    assert {name: defaults[name] for name in FIELDS} == pytest.approx(
        {name: default for name, (default, _) in FIELDS.items()}
    )
    design = Design(
        *(22, 3, 1000, 50, 2400, 1500, 60, 130, 5),
        root_gap=3,
        density=7800,
        **{name: value for name, (_, value) in FIELDS.items()},
    )
    blade, then = solve(design), THEN[PLOWS[-1]]
    results = then["report"]["results"]
    check_holds(blade.results, results | {"BlankArea": results["BlankArea"] * 1e6}, within=1e-6)
    assert blade.design.radius == pytest.approx(then["report"]["design"]["Radius"])
    assert blade.paper["kappa"] == pytest.approx(results["BrakeAngle"])

    paths = export_kit(blade=blade, folder=str(tmp_path / "kit"), options=ExportOptions())
    assert isinstance(paths, list)
    assert {*paths, tmp_path / "kit" / "hardware.csv"} == set((tmp_path / "kit").iterdir())
    assert [path.suffix for path in paths] == [*[".dxf"] * (len(paths) - 1), ".csv"]
    check_list(parts_list_in(tmp_path / "kit"), then["kit"]["list"])


def test_the_columns_of_the_parts_list(tmp_path):
    export_kit(solve(Design()), tmp_path, ExportOptions(inches=True, label="Job 114"))
    head, row = parts_list_in(tmp_path)
    assert ",".join(head).startswith(
        "number,part,file,length_in,width_in,thickness_in,material,quantity,mass_each_lb,"
        "cut_length_each_in,label"
    )
    assert (row[1], row[10], len(boxes_in(tmp_path / row[2])["CUT"])) == ("skin", "Job 114", 1)


def test_a_part_that_cannot_be_made_is_a_note_and_refuses_the_kit(tmp_path):
    blade = solve(Design(edge_width=200))
    assert len(blade.notes) == 1
    with pytest.raises(ExportError):
        export_kit(blade, tmp_path)


@pytest.mark.parametrize(("flag", "name", "value", "texts"), TYPED)
def test_typed_values(flag, name, value, texts, capsys):
    for text in texts:
        assert main(["report", "--json", "--separate", flag, text]) == 0
        assert json.loads(capsys.readouterr().out)["design"][name] == pytest.approx(value), text


@pytest.mark.parametrize("flags", [PLOWS[-1], PLOWS[-2]], ids=["mm", "inches"])
def test_a_released_report_is_a_design_file(flags, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    then = THEN[flags]["report"]
    (tmp_path / "a.json").write_text(json.dumps(then), "utf-16")
    unit = " --inches" if "--inches" in flags else ""
    check_holds(report_of(f"--design a.json{unit}")["results"], then["results"], within=1e-5)


def test_a_bare_table_is_a_design_file(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "a.json").write_text(
        '{"units": {"length": "in"}, "Radius": 60, "Thickness": "10 ga"}'
    )
    design = report_of("--design a.json --lip-length 600")["design"]
    sizes = [design[name] for name in ("Radius", "Thickness", "LipLength")]
    assert sizes == pytest.approx([1524, 3.4163, 600])


def test_the_kits_flags(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    printed("kit . --r12 --inventor-layers --curves lines --marks bend --ticks 20")
    boxes = boxes_in(tmp_path / "01-skin-20mm-x1.dxf")
    assert {layer: len(boxes[layer]) for layer in boxes} == {"IV_OUTER_PROFILE": 1, "IV_BEND": 4}


def test_the_module_runs_and_spells_out_symbols():
    def run(*words, **settings):
        command = [sys.executable, "-m", "freecad_flatwing", *words]
        return subprocess.run(
            command, cwd=PROJECT, env=os.environ | settings, capture_output=True, text=True
        )

    assert "theta" in run("report", PYTHONIOENCODING="ascii").stdout
    assert "usage: flatwing build" in run("build", "--help").stdout


def test_build_runs_the_freecad_that_is_named(tmp_path, monkeypatch, capsys):
    monkeypatch.setenv("FLATWING_FREECAD", "no-such-freecad")
    assert main(["build", str(tmp_path), "--label", "Job"]) == 1
    assert "no-such-freecad" in capsys.readouterr().err
