"""The layers, the manual and the icons."""

import re
import shlex
import subprocess
import sys
from collections import Counter
from contextlib import redirect_stdout
from xml.etree import ElementTree

import pytest
from support import docs
from support.designs import PROJECT
from support.imports import circle_in, grouped, import_graph, imports_in

from freecad_flatwing.cli import main
from freecad_flatwing.core.design.values import PARAMETERS
from freecad_flatwing.gui.panel.tabs import TABS

PACKAGE = PROJECT / "freecad_flatwing"
FREECAD, GUI = {"FreeCAD", "Part"}, {"pivy", "PySide", "FreeCADGui", "TechDrawGui"}
CORE = {"core.design", "core.geometry", "core.blade", "core.parts", "core.solving", "numpy"}
MAY_IMPORT = {
    "core.geometry": {"numpy"},
    "core.design": {"text"},
    "core.blade": {*CORE, "text"} - {"core.parts", "core.solving"},
    "core.parts": {*CORE, "text"} - {"core.solving"},
    "core.solving": {*CORE, "text"},
    "core.cuts": {*CORE, "text"},
    "core.own": {*CORE, "text"},
    "core.welds": CORE,
    "core.forming": {*CORE, "text"} - {"core.parts", "core.solving"},
    "export": {*CORE, "drawing", "text", "ezdxf", "matplotlib"},
    "drawing": {*CORE, "core.forming", "core.welds", "text"},
    "shapes": {*CORE, *FREECAD, "core.cuts", "core.own", "text"},
    "objects": {
        *CORE,
        *FREECAD,
        "core.cuts",
        "core.own",
        "core.forming",
        "shapes",
        "drawing",
        "export",
        "text",
        "gui_hook",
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
    # It names the module of `gui` that the FreeCAD which it starts has to run.
    "cli": {"gui", *CORE, "core.forming", "export", "resources", "text"},
}


def layer_of(module):
    return re.match(r"(core\.)?\w+", module)[0]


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
    own = (names for module, names in import_graph().items() if layer_of(module) == layer)
    names = set(map(layer_of, set().union(*own)))
    assert names - sys.stdlib_module_names - {layer} <= MAY_IMPORT[layer]


@pytest.mark.parametrize(
    "source",
    [
        "from ..gui import providers",
        "def f():\n    from ..gui.providers import x",
        "HOME = 'freecad_flatwing.gui.providers'",
        "import_module('..gui.providers', __package__)",
    ],
)
def test_each_way_to_import_is_seen(source):
    target = "freecad_flatwing.gui.providers"
    assert imports_in(source, "freecad_flatwing.objects", {target}) == {target}


def test_no_modules_import_each_other_in_a_circle():
    graph = import_graph()
    assert circle_in(graph) == []
    assert circle_in(graph | {"objects.feature": {"gui.providers"}}) != []


def test_no_folders_import_each_other_in_a_circle():
    def folder_of(module):
        return re.match(r"(core\.|gui\.)?\w+", module)[0]

    assert circle_in(grouped(import_graph(), folder_of)) == []


def test_the_manuals_table_of_imports_is_true():
    """Outside `core`, the table does not tell the folders of `core` apart."""
    manual = (PROJECT / "docs" / "contributing.md").read_text("utf-8")
    table = re.search(r"\| Imports \|\n.*\n((?:\|.*\n)+)", manual)[1].replace(".py`", "`")
    stated = {
        row[1].strip(" `"): set(re.findall(r"`(.+?)`", row[3]))
        for row in (line.split("|") for line in table.replace("/", ".").splitlines())
    }
    actual = {
        layer: names if layer.startswith("core.") else {name.split(".")[0] for name in names}
        for layer, names in grouped(import_graph(), layer_of).items()
        if layer != "core"
    }
    assert stated == actual


def test_no_name_stands_for_two_classes():
    names = Counter(
        name
        for path in PACKAGE.rglob("*.py")
        for name in re.findall(r"^class _?(\w+)", path.read_text("utf-8"), re.MULTILINE)
    )
    assert [name for name, count in names.items() if count > 1] == []


def test_every_folder_has_its_rule():
    folders = {".".join(path.parent.relative_to(PACKAGE).parts) for path in PACKAGE.rglob("*.py")}
    assert {layer_of(folder) for folder in folders - {"", "core"}} == MAY_IMPORT.keys()


def test_every_parameter_is_on_a_tab_of_the_design_panel():
    unnamed = PARAMETERS.keys() - " ".join(TABS.values()).split()
    assert not unnamed, "name these in gui/panel/tabs.py"


def test_the_parameter_page_is_current():
    assert docs.PARAMETER_PAGE.read_text("utf-8") == docs.parameter_page()


@pytest.mark.parametrize("page", docs.PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    links = re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)", page.read_text("utf-8"))
    for name, anchor in links:
        target = page.parent / name if name else page
        assert target.exists(), name
        assert not anchor or anchor in docs.anchors(target), f"{name}#{anchor}"


def test_the_readme_lists_every_page():
    readme, *pages = docs.PAGES
    listed = re.findall(r"^\| \[.+\]\(docs/([\w.-]+)\) \|", readme.read_text("utf-8"), re.MULTILINE)
    assert {page.name for page in pages} <= set(listed)


def test_every_picture_is_shown():
    manual = " ".join(page.read_text("utf-8") for page in docs.PAGES)
    images = (PROJECT / "docs" / "images").iterdir()
    assert [image.name for image in images if f"images/{image.name})" not in manual] == []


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
