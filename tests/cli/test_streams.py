import json
import os
import subprocess
import sys

import pytest
from support.designs import PROJECT


def printed(encoding, line):
    command = [sys.executable, "-m", "freecad_flatwing", *line.split()]
    settings = os.environ | {"PYTHONIOENCODING": encoding}
    result = subprocess.run(command, capture_output=True, cwd=PROJECT, env=settings)
    return (result.stdout + result.stderr).decode(encoding)


@pytest.mark.parametrize(
    ("encoding", "line", "words"),
    [
        ("utf-8", "report", ["θ", "λ", "12.5373°"]),
        ("cp1252", "report", ["theta", "lambda", "alpha_i", "x'", "12.5373°", "m²"]),
        ("ascii", "report", ["12.5373 deg", "m2"]),
        ("cp1252", "report --radius θ", ["'theta' is not a length"]),
        ("ascii", "sweep", ["omega = -30 deg"]),
        ("ascii", "export --help", ["theta"]),
    ],
)
def test_a_symbol_that_the_encoding_lacks_is_spelled_out(encoding, line, words):
    text = printed(encoding, line)
    assert [each for each in words if each not in text] == []
    assert "\\" not in text


def test_other_text_is_escaped_and_json_stays_json():
    assert "'\\u0436'" in printed("cp1252", "report --radius ж")
    assert json.loads(printed("ascii", "report --json")) == json.loads(
        printed("utf-8", "report --json")
    )
