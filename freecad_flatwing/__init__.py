"""Moldboards cut from one flat plate, after M. P. May's closed-form solution."""

import sys
from importlib import import_module
from typing import TYPE_CHECKING, Any

_OLDEST_PYTHON = (3, 10)

if sys.version_info < _OLDEST_PYTHON:
    _refusal = (
        "Flatwing needs Python {}.{} or later, and this is Python {}.{}; "
        "use a newer one, such as comes with FreeCAD 1.0."
    ).format(*_OLDEST_PYTHON, *sys.version_info)
    # Under `python -m`, an exception would bury the sentence in a traceback.
    raise SystemExit(_refusal) if getattr(sys, "argv", [])[:1] == ["-m"] else ImportError(_refusal)

from . import gui_hook  # noqa: E402  (an older Python may be unable to read it)

if TYPE_CHECKING:
    from .core.design import Design, NextWing
    from .core.design.errors import DesignError
    from .core.solving.solver import solve

__all__ = ["Design", "DesignError", "NextWing", "solve"]

_HOMES = {
    "Design": ".core.design",
    "NextWing": ".core.design",
    "DesignError": ".core.design.errors",
    "solve": ".core.solving.solver",
}


def __getattr__(name: str) -> Any:
    # FreeCAD imports this package at every start, so the solver and numpy load on first use.
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(_HOMES[name], __name__), name)


def _load_gui_services() -> "gui_hook.GuiServices":
    from .gui import services

    return services


gui_hook.register(_load_gui_services)
