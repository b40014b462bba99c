"""The calls whose results a release fixes. `fixtures/release-1.json` holds what a88083d gave.

Only public names are used here, so the same calls run against any release.
"""

import contextlib
import io
import json
import shlex
from pathlib import Path

import pytest

from freecad_flatwing.cli import main

RELEASED = Path(__file__).parents[1] / "fixtures" / "release-1.json"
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


def printed(line):
    with contextlib.redirect_stdout(io.StringIO()) as stream:
        assert main(shlex.split(line)) == 0
    return stream.getvalue()


def released():
    return json.loads(RELEASED.read_text("utf-8"))


def check_holds(now, then, path="report"):
    """Everything that was there still is, with its value. More keys may have come."""
    if isinstance(then, dict):
        for key, value in then.items():
            check_holds(now[key], value, f"{path}.{key}")
    elif isinstance(then, list):
        assert len(now) == len(then), path
        for new, old in zip(now, then, strict=True):
            check_holds(new, old, path)
    else:
        assert now == (pytest.approx(then, 1e-9, 1e-9) if isinstance(then, float) else then), path
