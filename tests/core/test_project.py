"""The layers, the manual and the icons."""

import ast
import importlib.util
import re
import shlex
import sys
from xml.etree import ElementTree

import pytest
from support import docs
from support.designs import PROJECT

from freecad_flatwing.cli import main

PACKAGE = PROJECT / "freecad_flatwing"
FREECAD = {"FreeCAD", "Part"}
MAY_IMPORT = {
    "core": {"numpy"},
    "export": {"core", "text", "numpy", "ezdxf", "matplotlib"},
    "shapes": {"core", "numpy", *FREECAD},
    "objects": {"core", "shapes", "text", "numpy", "TechDraw", "Spreadsheet", *FREECAD},
    "gui": {
        "core",
        "objects",
        "export",
        "resources",
        "numpy",
        "PySide",
        "FreeCAD",
        "FreeCADGui",
        "TechDrawGui",
    },
    "cli": {"core", "export", "resources", "text"},
}


def imported_by(path):
    package = ".".join(path.relative_to(PROJECT).parent.parts)
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield importlib.util.resolve_name("." * node.level + (node.module or ""), package)


def test_these_tests_run_without_freecad():
    assert importlib.util.find_spec("FreeCAD") is None


@pytest.mark.parametrize("layer", MAY_IMPORT)
def test_imports_point_one_way(layer):
    names = {
        name.removeprefix("freecad_flatwing.").partition(".")[0]
        for path in (PACKAGE / layer).rglob("*.py")
        for name in imported_by(path)
    }
    assert names - sys.stdlib_module_names - {layer} == MAY_IMPORT[layer]


def test_the_parameter_page_is_current():
    assert docs.PARAMETER_PAGE.read_text("utf-8") == docs.parameter_page()


@pytest.mark.parametrize("page", docs.PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\((?!http)([^)#]+)", page.read_text("utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_manuals_commands_run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    lines = [
        shlex.split(line, comments=True)
        for block in docs.examples("sh")
        for line in block.splitlines()
    ]
    commands = [
        words[1:] for words in lines if words[0].endswith("flatwing") and words[1] != "build"
    ]
    assert len(commands) > 8
    assert [words for words in commands if main(words)] == []


def test_icons_are_well_formed():
    assert {ElementTree.parse(path).getroot().tag for path in (PROJECT / "icons").iterdir()} == {
        "{http://www.w3.org/2000/svg}svg"
    }
