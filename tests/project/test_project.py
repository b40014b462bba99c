"""The layers, the manual and the icons."""

import ast
import importlib.util
import re
import shlex
import subprocess
import sys
from contextlib import redirect_stdout
from xml.etree import ElementTree

import pytest
from support import docs
from support.designs import PROJECT

from freecad_flatwing.cli import main

PACKAGE = PROJECT / "freecad_flatwing"
FREECAD, GUI = {"FreeCAD", "Part"}, {"PySide", "FreeCADGui", "TechDrawGui"}
CORE = {"core.design", "core.geometry", "core.blade", "core.parts", "core.solving", "numpy"}
MAY_IMPORT = {
    "core.geometry": {"numpy"},
    "core.design": {"text"},
    "core.blade": {*CORE, "text"} - {"core.parts", "core.solving"},
    "core.parts": {*CORE, "text"} - {"core.solving"},
    "core.solving": {*CORE, "text"},
    "core.cuts": {*CORE, "text"},
    "core.forming": {*CORE, "text"} - {"core.parts", "core.solving"},
    "export": {*CORE, "drawing", "text", "ezdxf", "matplotlib"},
    "drawing": {*CORE, "core.forming", "text"},
    "shapes": {*CORE, *FREECAD, "core.cuts", "text"},
    "objects": {
        *CORE,
        *FREECAD,
        "core.cuts",
        "core.forming",
        "shapes",
        "drawing",
        "export",
        "text",
        "Import",
        "TechDraw",
        "Spreadsheet",
    },
    "gui": {
        *CORE,
        *GUI,
        "core.forming",
        "objects",
        "drawing",
        "export",
        "resources",
        "text",
        "FreeCAD",
    },
    "cli": {*CORE, "core.forming", "export", "resources", "text"},
}


def layer_of(module):
    return re.match(r"(core\.)?\w+", module.removeprefix("freecad_flatwing."))[0]


def imported_by(path):
    package = ".".join(path.relative_to(PROJECT).parent.parts)
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield importlib.util.resolve_name("." * node.level + (node.module or ""), package)


def test_the_lower_layers_load_without_freecad():
    modules = [
        ".".join(path.relative_to(PROJECT).with_suffix("").parts)
        for layer in ("core", "export", "drawing", "cli")
        for path in (PACKAGE / layer).rglob("[!_]*.py")
    ]
    script = f"import sys; sys.modules.update(dict.fromkeys({FREECAD | GUI})); import "
    subprocess.run([sys.executable, "-c", script + ", ".join(modules)], cwd=PROJECT, check=True)


@pytest.mark.parametrize("layer", MAY_IMPORT)
def test_imports_point_one_way(layer):
    paths = PACKAGE.joinpath(*layer.split(".")).rglob("*.py")
    names = {layer_of(name) for path in paths for name in imported_by(path)}
    assert names - sys.stdlib_module_names - {layer} <= MAY_IMPORT[layer]


def test_every_folder_has_its_rule():
    folders = {".".join(path.parent.relative_to(PACKAGE).parts) for path in PACKAGE.rglob("*.py")}
    assert {layer_of(folder) for folder in folders - {"", "core"}} == MAY_IMPORT.keys()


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
    for words in commands:
        target = words.pop() if ">" in words else "printed"
        with open(target, "w", encoding="utf-8") as file, redirect_stdout(file):
            assert main([word for word in words if word != ">"]) == 0, words


def test_icons_are_well_formed():
    assert {ElementTree.parse(path).getroot().tag for path in (PROJECT / "icons").iterdir()} == {
        "{http://www.w3.org/2000/svg}svg"
    }
