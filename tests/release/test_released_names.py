"""The release tests leave out no public name."""

import ast
import re

from support.designs import PROJECT
from support.release import released

PROGRAMS = [
    "release/test_released_library.py",
    "release/test_released_plows.py",
    "objects/test_released_objects.py",
    "support/release.py",
]


def names_in(source):
    """Yield the names in a program's code and strings. Comments and docstrings use nothing."""
    nodes = list(ast.walk(ast.parse(source)))
    docstrings = {node.value for node in nodes if isinstance(node, ast.Expr)}
    for node in nodes:
        if isinstance(node, ast.Name):
            yield node.id
        elif isinstance(node, ast.Attribute):
            yield node.attr
        elif isinstance(node, ast.keyword):
            yield node.arg
        elif isinstance(node, ast.Constant) and node not in docstrings:
            yield from re.findall(r"--[\w-]+|\w+", str(node.value), re.ASCII)


def keys_in(value):
    if isinstance(value, dict):
        yield from value
        value = list(value.values())
    if isinstance(value, list):
        for each in value:
            yield from keys_in(each)


def test_every_public_name_is_used():
    sources = [(PROJECT / "tests" / name).read_text("utf-8") for name in PROGRAMS]
    used = {name for source in sources for name in names_in(source)}
    compared = set(keys_in([plow["report"] for plow in released(2)["plows"].values()]))
    assert sorted(set(released(2)["names"]) - used - compared) == []


def test_every_input_is_held_at_more_than_its_default():
    reports = [*released(1).values(), *(plow["report"] for plow in released(2)["plows"].values())]
    designs = [report["design"] for report in reports if report["units"]["length"] == "mm"]
    values = {name: {each[name] for each in designs if name in each} for name in designs[-1]}
    unvaried = {name for name in values if len(values[name]) == 1}
    # The first release's unlike wings, which are bumped by pitch, were recorded in inches.
    assert unvaried <= {"LeftWingAngle", "LeftWingRotation", "BumpPitch"}
