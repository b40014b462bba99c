"""The one way in which document objects reach the GUI, which they must not import.

The package's `__init__` registers a function that loads `gui.services`. It does so rather than
InitGui.py, because FreeCAD does not run that for a package that a script has put on `sys.path`.
Nothing of the GUI is loaded until an object first asks for it.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from contextlib import AbstractContextManager
from typing import Any, Protocol


class GuiServices(Protocol):
    """All that `objects` needs from the GUI."""

    def attach_view_provider(self, obj: Any) -> None:
        """Give an object its view provider and its default look, unless it has a provider."""

    def style_items(self, items: list[Any]) -> None:
        """Give a sheet's new pages and views their default look."""

    def painting_deferred(self, page: Any, views: Sequence[Any]) -> AbstractContextManager[None]:
        """Return a context in which these views can be recomputed without being painted."""

    def thread_pool(self) -> Any:
        """Return the `QThreadPool` in which TechDraw works out its views."""

    def deliver_thread_results(self) -> None:
        """Let TechDraw take in the results of its threads that have finished."""

    def pdf_of(self, pages: Sequence[Any]) -> bytes:
        """Return TechDraw pages as one PDF."""


_load: Callable[[], GuiServices]


def register(load: Callable[[], GuiServices]) -> None:
    global _load
    _load = load


def gui() -> GuiServices:
    """Return the GUI's services. Call this only if `FreeCAD.GuiUp`."""
    return _load()
