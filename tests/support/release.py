"""The calls whose results a release fixes, and what each release gave for them.

`fixtures/release-1.json` is from a88083d and `release-2.json` from 49a5def; never regenerate them.
Only public names are used here, so the same calls run against any release.
"""

import contextlib
import csv
import io
import json
import shlex
from functools import cache
from pathlib import Path

import ezdxf
import pytest
from ezdxf.path import make_path

from freecad_flatwing.cli import main

FIXTURES = Path(__file__).parents[1] / "fixtures"
REPORTS = [
    "",
    "--inches",
    "--wing-angle 25 --wing-rotation 0 --radius 20.32in --lip-angle 55 --width 72in"
    " --center-width 4ft --arc-angle 70 --lip-length 80 --thickness 3/16 in --k-factor 0.45"
    " --bend-radius 6 --bend-k-factor 0.4 --root-gap 1/16 in --relief-diameter 8 --density 7900"
    " --bump-angle 5",
    "--wings unlike --left-wing-angle 20 --left-wing-rotation -10 --bump-pitch 80 --inches",
    "--wings left --width 2800 --center-width 1800 --thickness 0 --root-gap 0",
    "--wings right --width 3400 --center-width 2400 --lip-length 150",
    "--wing-angle -20 --wing-rotation 0 --separate",
    "--wing-angle 15 --wing-rotation 5 --center-width 2400 --next-wing 700 15 5",
]
PRESETS = [
    f"--preset {preset}{size}{unit}"
    for preset, scaled in (
        ("paper", " --width 4000 --height 1500"),
        ("highway", " --width 10ft --height 34in"),
        ("utility", " --width 72in --height 26in"),
    )
    for size in ("", scaled)
    for unit in ("", " --inches")
]
PLOWS = [
    *PRESETS,
    "--preset highway --width 3000",
    "--preset utility --height 600",
    "--preset highway --separate --material S355 --end-plate-thickness 8",
    "--preset utility --wings left --bolt-pattern none --inches",
    "--width 12ft --height 41in --thickness 3/16in --wing-angle 0 --wing-rotation 0 --lip-angle 45"
    " --lip-length 4in --cutting-angle 55 --foot-length 7in --edge-width 8in --rib-count 6"
    " --rib-depth 4in --rib-top-depth 2.5in --inches",
    "--width 2400 --center-width 1500 --wing-angle 22 --wing-rotation 3 --lip-angle 50"
    " --lip-length 130 --thickness 5 --root-gap 3 --height 800 --cutting-angle 60 --kerf 1.2"
    " --stock-length 3000 --stock-width 1500 --material Bisalloy --yield-strength 690"
    " --elastic-modulus 205 GPa --density 7800 --foot-length 140 --edge-width 150"
    " --edge-thickness 12 --edge-overhang 40 --bolt-pattern Even --bolt-shape Round --bolt-hole 13"
    " --bolt-gauge 35 --bolt-pitch 200 --rib-count 3 --wing-rib-count 2 --rib-thickness 8"
    " --rib-depth 70 --rib-top-depth 45 --end-plate-thickness 6 --end-plate-reach 180"
    " --no-separate",
]


def printed(line):
    with contextlib.redirect_stdout(io.StringIO()) as stream:
        assert main(shlex.split(line)) == 0
    return stream.getvalue()


@cache
def released(number=1):
    return json.loads((FIXTURES / f"release-{number}.json").read_text("utf-8"))


def report_of(flags):
    """Return the JSON report without what a later release may reword or correct."""
    report = json.loads(printed(f"report --json {flags}"))
    sentences = [*report.pop("notes"), report.pop("stock"), report["forming"].pop("machine")]
    assert all(isinstance(sentence, str) for sentence in sentences)
    if report["results"]["FormingBumpAngle"]:  # the second release overstated a hit's springback
        del report["results"]["FormingBumpAngle"]
    return report


def parts_list_in(folder):
    with (folder / "parts.csv").open(encoding="utf-8-sig", newline="") as file:
        return list(csv.reader(file))


def boxes_in(path):
    """Return, for each layer of a DXF, the rectangle around each line or loop on it, in mm."""
    document = ezdxf.readfile(path)
    size = 25.4 if document.units == ezdxf.units.IN else 1.0

    def box(entity):
        xs, ys, _ = zip(*make_path(entity).flattening(0.002 / size), strict=True)
        return [size * end(values) for end in (min, max) for values in (xs, ys)]

    layers = document.modelspace().groupby("layer")
    return {layer: [box(entity) for entity in entities] for layer, entities in layers.items()}


def kit_of(flags, folder):
    """Return a kit's list, and where each outline, hole and mark lies in its cut files."""
    printed(f"kit {shlex.quote(str(folder))} --marks bend,tangent,rib --tolerance 0.01 {flags}")
    boxes = {path.name: boxes_in(path) for path in sorted(folder.glob("*.dxf"))}
    return {"list": parts_list_in(folder), "boxes": boxes}


def check_holds(now, then, path="report", within=1e-9):
    """Everything that was there still is, with its value. More keys may have come."""
    if isinstance(then, dict):
        for key, value in then.items():
            check_holds(now[key], value, f"{path}.{key}", within)
    elif isinstance(then, list):
        assert len(now) == len(then), path
        for new, old in zip(now, then, strict=True):
            check_holds(new, old, path, within)
    else:
        assert now == (pytest.approx(then, 1e-9, within) if isinstance(then, float) else then), path
