import json
import shlex

import pytest

from freecad_flatwing import Design, solve
from freecad_flatwing.cli import main


@pytest.fixture
def flatwing(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return lambda line: (main(shlex.split(line)), *capsys.readouterr())


def test_report(flatwing):
    status, text, _ = flatwing("report --bump-angle 2")
    assert status == 0
    assert all(
        words in text for words in ("2660.99 mm", "12.5373°", "ANSI", "Hits, center panel  36")
    )
    assert "104.764 in" in flatwing("report --inches")[1]
    assert "no finite value" in flatwing("report --wing-rotation 0")[1]


def test_json_stays_valid(flatwing):
    report = json.loads(flatwing("report --json --wing-rotation 0")[1], parse_constant=pytest.fail)
    blade = solve(Design(wing_rotation=0))
    assert (report["paper"], report["results"]["Height"]) == (blade.paper, blade.results["Height"])
    assert report["paper"]["C"] is None
    assert json.loads(flatwing("report --json --inches")[1])["design"]["Radius"] == pytest.approx(
        70
    )


@pytest.mark.parametrize(
    ("words", "values"),
    [
        ("--wing-rotation -12.5°", {"WingRotation": -12.5}),
        ("--wing-rotation -12,5 DEG", {"WingRotation": -12.5}),
        ("--wing-rotation=-.5deg", {"WingRotation": -0.5}),
        ("--radius 6ft 2in --thickness 1 1/2 in", {"Radius": 1879.6, "Thickness": 38.1}),
        ("--thickness 3/16 in --radius '180 cm'", {"Thickness": 4.7625, "Radius": 1800}),
        (
            "--wing-angle 15 --wing-rotation 5 --next-wing 40 cm 5 -1°",
            {"Wing1Length": 400, "Wing2Rotation": -1},
        ),
        ("--wing-angle -20 --separate", {"SeparatePanels": True}),
        ("--wings LEFT --width 4800", {"Wings": "Left"}),
        ("--wing-angle 25 --left-wing-rotation 0", {"Wings": "Unlike", "LeftWingAngle": 25}),
    ],
)
def test_values_as_typed(flatwing, words, values):
    design = json.loads(flatwing(f"report --json {words}")[1])["design"]
    assert {name: design[name] for name in values} == pytest.approx(values)


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("report --radius 1,778", "'1,778' is ambiguous"),
        ("report --radius nan", "--radius: 'nan' is not a length"),
        ("report --next-wing 1 2 x", "--next-wing: 'x' is not an angle"),
        ("report --width 8m", "lifts off the floor"),
        ("report --wings left --left-wing-angle 5", "unlike only"),
        ("report --wing-angel 5", "--wing-angel"),
        ("", "COMMAND"),
        ("export b.dxf --wing-angle 5", "7.12°, or cut it as separate panels"),
        ("export nowhere/b.dxf", "folder does not exist"),
        ("export b.pdf --overlap 1m", "overlap of 1000 mm"),
        ("sweep --by 0", "limit of 50"),
        ("build out --radius 0", "Radius = 0 mm"),
    ],
)
def test_bad_input_is_one_line_and_writes_nothing(flatwing, tmp_path, line, words):
    status, out, err = flatwing(line)
    assert (bool(status), out, err.count("\n")) == (True, "", 1)
    assert words in err
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("program", "words"), [("/no/freecad", "Cannot start"), ("false --flag", "could not build")]
)
def test_build_when_freecad_fails(flatwing, tmp_path, monkeypatch, program, words):
    monkeypatch.setenv("FLATWING_FREECAD", program)
    status, _, err = flatwing("build out")
    assert (status, list(tmp_path.iterdir())) == (1, [])
    assert words in err


def test_export_and_sweep(flatwing, tmp_path):
    assert flatwing("export --radius 177.8 cm b.svg --label '-5 blade'")[0] == 0
    assert ">-5 blade<" in (tmp_path / "b.svg").read_text()
    assert "R12 states no units" in flatwing("export b.dxf --r12")[2]
    text = flatwing("sweep --vary wing-angle --from 5 --to 30 --by 25")[1]
    assert text.index("12.54°") < text.index("Cannot be built") < text.index("θ = 5°")


@pytest.mark.parametrize("command", ["report", "export", "sweep", "build"])
def test_help_shows_units_defaults_and_examples(capsys, command):
    with pytest.raises(SystemExit, match="0"):
        main([command, "--help"])
    text = " ".join(capsys.readouterr().out.split())
    assert all(words in text for words in ("default 1778 mm", "5ft 10in", "examples:"))
