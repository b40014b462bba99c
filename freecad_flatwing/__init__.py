"""Moldboards cut from one flat plate, after M. P. May's closed-form solution."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from .core.blade.solver import solve
    from .core.design import Design, NextWing
    from .core.design.errors import DesignError

__all__ = ["Design", "DesignError", "NextWing", "solve"]

_HOMES = {
    "Design": "design",
    "NextWing": "design",
    "DesignError": "design.errors",
    "solve": "blade.solver",
}


def __getattr__(name: str) -> Any:
    # FreeCAD imports this package at every start, so the solver and numpy load on first use.
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f".core.{_HOMES[name]}", __name__), name)
