import ast
import re

from support.designs import PROJECT
from support.texts import in_template

from freecad_flatwing.core.blade.results import RESULTS
from freecad_flatwing.core.design.values import parameters_for


def test_the_template_has_every_marked_text_and_no_other():
    """`tools/translations` has lupdate write it. This reads the source by another route."""
    marked = {
        tuple(argument.value for argument in node.args)
        for path in (PROJECT / "freecad_flatwing").rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text("utf-8")))
        if isinstance(node, ast.Call)
        and getattr(node.func, "id", "") in ("translate", "QT_TRANSLATE_NOOP")
        and all(isinstance(argument, ast.Constant) for argument in node.args)
    }
    assert marked == in_template()


def test_the_parameters_the_results_and_the_diagrams_are_in_it():
    rows = parameters_for(2).values()
    wanted = {("App::Property", row.help) for row in (*rows, *RESULTS)}
    wanted |= {("Flatwing", text) for row in rows for text in (row.label, *row.choices)}
    for path in (PROJECT / "icons").glob("diagram-*.svg"):
        words = re.findall(r"[a-z][a-z ]+(?=</text>)", path.read_text("utf-8"))
        wanted |= {("Flatwing", word) for word in words}
    assert wanted - in_template() == set()
