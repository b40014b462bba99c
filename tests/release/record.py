"""Print a release's fixture: its public names, and what it gives for each of the plows.

From the root of a checkout of that release, with TESTS for the newest `tests` folder:

    PYTHONPATH=.:TESTS python TESTS/release/record.py > TESTS/fixtures/release-N.json
"""

import ast
import contextlib
import inspect
import io
import json
import re
import tempfile
from pathlib import Path

from support.release import PLOWS, kit_of, report_of

import freecad_flatwing
from freecad_flatwing import Design, NextWing, export
from freecad_flatwing.cli import main

RELEASE = Path(freecad_flatwing.__file__).parents[1]
# Words in the manual's code that name nothing of ours.
NOT_OURS = {
    "FILE",
    "FOLDER",
    "TEXT",
    "None",
    "null",
    "properties",
    "python",
    "run",
    "tools",
    "xvfb",
}


def names_in_manual():
    for page in ("scripting.md", "parameters.md"):
        text = (RELEASE / "docs" / page).read_text("utf-8")
        for code in re.findall(r"`(.+?)`", re.sub(r"(?s)```.*?```", "", text)):
            yield from re.findall(r"--[a-z][\w-]*|\b[A-Za-z]\w+", code, re.ASCII)
        for code in re.findall(r"(?s)```python\n(.*?)```", text):
            yield from re.findall(r"\b(?:blade|error|objects)\.(\w+)", code)


def flags():
    for command in ("", "report", "export", "kit", "sweep", "build"):
        with contextlib.redirect_stdout(io.StringIO()) as stream, contextlib.suppress(SystemExit):
            main([*command.split(), "--help"])
        for line in re.findall(r"(?m)^  (-\S.*?)(?:  |$)", stream.getvalue()):
            yield from re.findall(r"--[\w-]+", line)


def python_names():
    yield from (*freecad_flatwing.__all__, *export.__all__)
    for each in (Design, NextWing, export.ExportOptions, export.export, export.export_kit):
        yield from inspect.signature(each).parameters
    # These need FreeCAD to be imported, so their source is read.
    folder = RELEASE / "freecad_flatwing" / "objects"
    public = re.findall(r'"(\w+)",', (folder / "__init__.py").read_text("utf-8"))
    for path in folder.rglob("*.py"):
        for node in ast.parse(path.read_text("utf-8")).body:
            if isinstance(node, ast.FunctionDef) and node.name in public:
                yield from (node.name, *(argument.arg for argument in node.args.args))


def rounded(value, spec):
    return json.loads(json.dumps(value), parse_float=lambda text: float(format(float(text), spec)))


def plow(flags):
    with tempfile.TemporaryDirectory() as folder:
        kit = kit_of(flags, Path(folder))
    return {"report": rounded(report_of(flags), ".11g"), "kit": rounded(kit, ".3f")}


if __name__ == "__main__":
    names = sorted({*names_in_manual(), *flags(), *python_names()} - NOT_OURS)
    lines = [f"{json.dumps(flags)}: {json.dumps(plow(flags))}" for flags in PLOWS]
    print(f'{{"names": {json.dumps(names)},\n"plows": {{', ",\n".join(lines), "}}", sep="\n")
