"""What each module of the package imports, by a statement or by a string."""

import ast
import re
from functools import cache
from graphlib import CycleError, TopologicalSorter
from importlib.util import resolve_name

from .designs import PROJECT

NAME = "freecad_flatwing"


def imports_in(source, package, modules):
    """Return the names that a source imports. `modules` are the names of all of our own.

    A string counts if it holds the full name of one of ours. Where `import_module` is at hand, so
    does a relative name or a neighbor's bare one, since those may reach it through a variable.
    """
    found, imports_by_name = set(), "import_module" in source
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import):
            found |= {alias.name for alias in node.names}
        elif isinstance(node, ast.ImportFrom):
            base = resolve_name("." * node.level + (node.module or ""), package)
            names = (f"{base}.{alias.name}" for alias in node.names)
            found |= {name if name in modules else base for name in names}
        elif isinstance(node, ast.Constant) and isinstance(text := node.value, str):
            found |= set(re.findall(rf"{NAME}(?:\.\w+)+", text))
            if imports_by_name and re.fullmatch(r"\.*\w[\w.]*", text):
                found |= {resolve_name(text if text[0] == "." else f".{text}", package)} & modules
    return found


@cache
def import_graph():
    """Return what each module imports. The names of ours lack the package's, which is __init__."""
    paths = {
        ".".join(path.relative_to(PROJECT).with_suffix("").parts).removesuffix(".__init__"): path
        for path in (PROJECT / NAME).rglob("*.py")
    }
    graph = {}
    for module, path in paths.items():
        package = ".".join(path.relative_to(PROJECT).parent.parts)
        names = imports_in(path.read_text("utf-8"), package, set(paths))
        graph[_short(module)] = set(map(_short, names - {module}))
    return graph


def _short(name):
    return "__init__" if name == NAME else name.removeprefix(f"{NAME}.")


def grouped(graph, group_of):
    """Return which of our groups of modules imports which others."""
    groups = {group_of(module): set() for module in graph}
    for module, names in graph.items():
        groups[group_of(module)] |= set(map(group_of, names & graph.keys())) - {group_of(module)}
    return groups


def circle_in(graph):
    """Return the members of one circle of imports, or [] if there is none."""
    try:
        TopologicalSorter(graph).prepare()
    except CycleError as error:
        return error.args[1]
    return []
