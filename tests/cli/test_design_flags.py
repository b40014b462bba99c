"""Where a design starts from: flags, a preset or a file."""

import json
import shlex

import pytest

from freecad_flatwing.cli import main

BLADE = (
    "--preset utility --width 72in --height 26in --material 304 --thickness 10 ga --bump-angle 5"
)


@pytest.fixture
def flatwing(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return lambda line: (main(shlex.split(line)), *capsys.readouterr())


@pytest.fixture
def report(flatwing):
    def run(flags):
        status, out, err = flatwing(f"report --json {flags}")
        assert status == 0, err
        return json.loads(out)

    return run


def test_a_preset_is_scaled_and_stays_round(report):
    blade = report(f"{BLADE} --inches")
    names = ("Width", "CenterWidth", "LipLength", "Thickness", "RootGap")
    assert [blade["design"][name] for name in names] == pytest.approx([72, 49, 5.25, 0.1406, 1 / 8])
    assert blade["results"]["Height"] == pytest.approx(26)
    assert report("--preset paper") == report("")


@pytest.mark.parametrize("unit", ["", "--inches"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
@pytest.mark.parametrize(
    "flags", [BLADE, "--wing-angle 15 --left-wing-rotation 5 --wing-rotation 3 --next-wing 300 5 1"]
)
def test_a_report_reads_back(report, tmp_path, flags, encoding, unit):
    first = report(f"{flags} {unit}")
    text = json.dumps(first, indent=2, ensure_ascii=False).replace("\n", "\r\n")
    (tmp_path / "a.json").write_bytes(text.encode(encoding, "replace"))
    second = report(f"--design a.json {unit}")
    assert second["design"] == pytest.approx(first["design"])
    assert second["results"] == pytest.approx(first["results"])


def test_flags_override_a_file(report, tmp_path):
    (tmp_path / "a.json").write_text(json.dumps(report(f"{BLADE} --inches")))
    design = report("--design a.json --radius 500 --material A36 --bump-pitch 30")["design"]
    names = ("Radius", "TargetHeight", "Density", "YieldStrength", "BumpAngle", "Width")
    assert [design[name] for name in names] == pytest.approx([500, 0, 7850, 248, 0, 1828.8])


def test_values_as_people_type_them(report, tmp_path):
    values = {
        "width": "18 ft",
        "Wing Angle": "25°",
        "thickness": "7 ga",
        "wings": " both",
        "root_gap": "1/8",
    }
    values |= {"SeparatePanels": "Yes", "units": {"length": "inches"}, "LipLength": 20}
    (tmp_path / "a.json").write_bytes(json.dumps(values, ensure_ascii=False).encode("cp1252"))
    design = report("--design a.json --inches")["design"]
    names = ("Width", "WingAngle", "Thickness", "RootGap", "SeparatePanels", "LipLength")
    assert [design[name] for name in names] == pytest.approx([216, 25, 0.1793, 0.125, True, 20])


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ('{"design": {"Widht": 5}}', "'Widht' is unknown; is 'Width' meant"),
        ('{"design": {}, "extra": 1}', "'extra' is unknown"),
        ('{"Width": 5, "width": 6}', "twice"),
        ('{"Width": 5, "Width": 6}', "twice"),
        ('{"Width": "1,778"}', "Width: '1,778' is ambiguous"),
        ('{"Width": [5]}', "not a single value"),
        ('{"Width": true}', "is not a length"),
        ('{"Width": NaN}', "not a finite number"),
        ('{"Width": 1' + "0" * 9000 + "}", "not a finite number"),
        ('{"Wing2Angle": 5}', "Wing1Length, Wing2Rotation must be given"),
        ('{"WingCount": 1e9}', "out of range"),
        ('{"Width": 5, "units": {"length": "kg"}}', "'kg' is no unit of length"),
        ('{"Width": 5, "units": {"length": ""}}', "'' is no unit of length"),
        ('{"Width": 5, "units": {"mass": "lb"}}', "does not name the unit of length"),
        ('{"Width": 5,}', "line 1, column"),
        ("[" * 100_000, "nested"),
        (" " * 2_000_000, "too large"),
        ("[]", "not a table"),
        ("{}", "no value"),
        ("", "not JSON"),
    ],
    ids=lambda text: text[:20],
)
def test_a_bad_file_gets_one_line(flatwing, tmp_path, content, words):
    (tmp_path / "a.json").write_text(content)
    status, out, err = flatwing("report --design a.json")
    assert (bool(status), out, err.count("\n")) == (True, "", 1)
    assert words in err


def test_other_bad_starts(flatwing):
    assert "cannot be read" in flatwing("report --design none.json")[2]
    assert "--height sets --radius" in flatwing("report --height 2m --radius 1m")[2]
    assert "gauges 7 to 16" in flatwing("report --thickness 22 ga")[2]


def test_inches_reach_refusals_and_the_export(flatwing):
    assert "works is 296 13/16 in." in flatwing("report --width 8000 --inches")[2]
    assert "narrowest slot is 0.154 in" in flatwing("export a.dxf --inches")[1]
    text = flatwing(f"report {BLADE} --inches --stock-width 4ft --stock-length 8ft")[1]
    assert " mm" not in text
    assert all(each in text for each in ("10 ga stainless", "It fits", "(an estimate)", "Free run"))


def test_flags_add_to_a_files_wings_and_undo_its_switch_and_material(report, tmp_path):
    first = report(
        "--wing-angle 15 --wing-rotation 5 --next-wing 200 5 1 --separate --material 5052"
    )
    (tmp_path / "a.json").write_text(json.dumps(first))
    design = report("--design a.json --next-wing 250 4 0 --no-separate --material AR400")["design"]
    names = ("Wing1Length", "Wing2Length", "SeparatePanels", "Density", "YieldStrength")
    assert [design[name] for name in names] == [200, 250, False, 7850, 0]


def test_the_report_of_a_v_tells_its_two_heights_apart(flatwing):
    rows = [line.split() for line in flatwing("report --preset v")[1].splitlines()]
    assert ["Height", "at", "the", "middle", "780", "mm"] in rows
    assert ["Height", "980", "mm"] in rows


def test_a_plow_is_completed_for_its_left_wing_too(report):
    assert not report("--preset straight --wings unlike")["design"]["SeparatePanels"]
    assert report("--preset straight --left-wing-angle 20")["notes"] == []
    assert report("--preset winged --left-wing-angle -20 --slits")["design"]["SeparatePanels"]
