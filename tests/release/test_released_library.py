"""A program written against the first release, without FreeCAD. Add to it; never edit it."""

import csv
import dataclasses
import json
import pickle
import re

import ezdxf
import pytest
from support.release import REPORTS, check_holds, printed, released

import freecad_flatwing
from freecad_flatwing import Design, DesignError, NextWing, solve
from freecad_flatwing.cli import main
from freecad_flatwing.export import ExportError, ExportOptions, export

FIELDS = {
    "wing_angle": 30.0,
    "wing_rotation": 20.0,
    "radius": 1778.0,
    "lip_angle": 55.0,
    "width": 5645.77,
    "center_width": 3712.8,
    "arc_angle": 71.448,
    "lip_length": 700.0,
    "thickness": 20.0,
    "k_factor": 0.5,
    "bend_radius": 0.0,
    "bend_k_factor": 0.42,
    "root_gap": 2.0,
    "relief_diameter": 0.0,
    "density": 7850.0,
    "wings": "Both",
    "left_wing_angle": 30.0,
    "left_wing_rotation": 20.0,
    "separate_panels": False,
    "bump_angle": 0.0,
    "bump_pitch": 0.0,
    "next_wings": (),
}
OPTIONS = {
    "tolerance": 0.05,
    "inches": False,
    "curves": "arcs",
    "r12": False,
    "marks": (),
    "ticks": 0.0,
    "inventor_layers": False,
    "label": "Moldboard",
    "profile": False,
    "paper": "A4",
    "roll_width": 914.0,
    "overlap": 10.0,
    "step": 100.0,
}


@pytest.mark.parametrize("flags", REPORTS, ids=lambda flags: flags[:30])
def test_json_reports(flags):
    report = json.loads(printed(f"report --json {flags}"))
    check_holds(report, released()[flags])
    assert all(isinstance(note, str) for note in report["notes"])


def test_the_fields_of_a_design_keep_their_order_and_defaults():
    assert {"Design", "DesignError", "NextWing", "solve"} <= set(freecad_flatwing.__all__)
    assert Design(*FIELDS.values()) == Design(**FIELDS) == Design()
    assert list(dataclasses.asdict(Design()).items())[: len(FIELDS)] == list(FIELDS.items())
    assert NextWing(length=1, angle=2, rotation=3) == (1, 2, 3)
    assert pickle.loads(b"cfreecad_flatwing.core.design\nDesign\n.") is Design


def test_a_solved_blade():
    design = Design(15, 5, center_width=2400, next_wings=[NextWing(700, 15, 5)])
    blade, then = solve(design=design), released()[REPORTS[-1]]
    check_holds(blade.results, then["results"] | {"BlankArea": then["results"]["BlankArea"] * 1e6})
    check_holds(blade.paper, then["paper"])
    assert (blade.design, blade.notes) == (design, [])
    assert "risks cracking" in solve(Design(bend_radius=10)).notes[0]


def test_a_refusal():
    with pytest.raises(DesignError) as caught:
        solve(Design(wing_angle=5))
    error = caught.value
    assert isinstance(error, ValueError)
    assert (error.parameter, error.remedy) == ("WingRotation", {"WingRotation": 7.12})
    with pytest.raises(DesignError) as caught:
        solve(Design(width=8000))
    assert caught.value.remedy == {"Width": 7540}


def test_export(tmp_path):
    assert {name: getattr(ExportOptions(), name) for name in OPTIONS} == OPTIONS
    blade, steps = solve(Design()), []
    export(blade=blade, path=str(tmp_path / "a.dxf"))
    (outline,) = ezdxf.readfile(tmp_path / "a.dxf").modelspace()
    assert (outline.dxf.layer, len(outline)) == ("CUT", 108)
    options = ExportOptions(**OPTIONS | {"paper": "roll"})
    export(blade, tmp_path / "a.pdf", options=options, progress=lambda *step: steps.append(step))
    assert steps[-1] == (len(steps), len(steps))
    with pytest.raises(ExportError):
        export(blade, tmp_path / "a.dwg")


def test_export_flags(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    printed(
        "export a.dxf --marks bend,zone,tangent,roll --ticks 30 --label Job --inventor-layers"
        " --r12 --curves lines --tolerance 0.5 --inches"
    )
    document = ezdxf.readfile("a.dxf")
    layers = {name: len(each) for name, each in document.modelspace().groupby("layer").items()}
    assert (document.dxfversion, layers) == (
        "AC1009",
        {
            "IV_OUTER_PROFILE": 1,
            "IV_BEND": 4,
            "IV_TANGENT": 8,
            "IV_ROLL_TANGENT": 6,
            "IV_ROLL": 28,
            "LABEL": 1,
        },
    )
    printed("export a.svg --profile --marks all")
    assert "Moldboard profile R 1778 mm" in (tmp_path / "a.svg").read_text()
    printed("export a.csv --step 500")
    rows = list(csv.reader((tmp_path / "a.csv").read_text("utf-8-sig").splitlines()))
    assert rows[0] == ["label", "piece", "point", "x_mm", "y_mm", "radius_mm"]
    assert [row[5] for row in rows if row[2] == "arc center"] == ["20.00", "20.00"]
    printed("export a.pdf --paper roll --roll-width 60in --overlap 20")
    assert re.search(rb"/MediaBox \[ 0 0 [\d.]+ 4320 \]", (tmp_path / "a.pdf").read_bytes())


def test_other_commands_and_exit_statuses():
    assert re.search(r"Height +2660.99 mm", printed("report"))
    sweep = printed("sweep --vary wing-angle --from 20 --to 30 --by 10")
    assert re.search(r"θ = 30° +954.59 mm +12.54°", sweep)
    lines = (["report", "--width", "8m"], ["report", "--wide"], ["build"])
    assert [main(words) for words in lines] == [1, 2, 2]
    with pytest.raises(SystemExit, match="0"):
        main(["--version"])
