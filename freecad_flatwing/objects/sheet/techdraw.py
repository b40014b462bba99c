"""What it takes to have each release of TechDraw draw a view at once, where it was put."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager, nullcontext
from importlib import import_module
from pathlib import Path
from typing import Any

import FreeCAD
import Part

from ...drawing.paper.formats import Paper

RELEASE = tuple(map(int, FreeCAD.Version()[:2]))
HAS_THREADS = RELEASE > (0, 20)
_PREFERENCES = "User parameter:BaseApp/Preferences/Mod/TechDraw/"
_GROUPS = "Colors debug Decorations Dimensions Files General HLR Labels PAT Standards View"


def template_of(paper: Paper) -> str:
    return str(Path(__file__).parent / "templates" / paper.file)


@contextmanager
def preferences(group: str = "General", **values: bool) -> Iterator[None]:
    """Set some of TechDraw's preferences for a moment. It has no such settings for one view."""
    settings = FreeCAD.ParamGet(_PREFERENCES + group)
    before = {name: settings.GetBool(name) for name in values.keys() & set(settings.GetBools())}
    _wait_for_threads()
    for name, value in values.items():
        settings.SetBool(name, value)
    try:
        yield
    finally:
        _wait_for_threads()
        for name in values:
            if name in before:
                settings.SetBool(name, before[name])
            else:
                settings.RemBool(name)


def is_frozen(page: Any) -> bool:
    """Return whether the user has told TechDraw to leave this page as it is."""
    settings = FreeCAD.ParamGet(_PREFERENCES + "General")
    allowed = (
        settings.GetBool(name, True) for name in ("GlobalUpdateDrawings", "AllowPageOverride")
    )
    return not (page.KeepUpdated and any(allowed))


def draw_views(page: Any, views: Sequence[Any]) -> None:
    """Recompute views to the end, and without faces, which are slow and cover what is beneath."""
    with _unpainted(page, views):
        finish_threads()  # a view ignores a recompute while its thread is busy
        is_kept = page.KeepUpdated
        with preferences(HandleFaces=False, AllowPageOverride=True, SnapViews=False):
            if not is_kept:
                page.KeepUpdated = True
                finish_threads()
            for view in views:
                view.recompute()
            finish_threads()
            if not is_kept:
                page.KeepUpdated = False
                page.purgeTouched()
    for view in views:
        view.purgeTouched()


def _unpainted(page: Any, views: Sequence[Any]) -> Any:
    if HAS_THREADS and FreeCAD.GuiUp:
        return import_module("freecad_flatwing.gui.painting").unpainted(page, views)
    return nullcontext()


def prepare_threads() -> None:
    """Make now what TechDraw makes at first use, with no lock: two threads at it crash FreeCAD.

    That is each group of its preferences, and the one plane that the kernel projects onto.
    """
    if FreeCAD.GuiUp:
        for group in _GROUPS.split():
            FreeCAD.ParamGet(_PREFERENCES + group)
        import_module("TechDraw").project(Part.makeLine((0, 0, 0), (1, 1, 0)))


def _wait_for_threads() -> None:
    """They read the preferences, which have no lock."""
    if FreeCAD.GuiUp:
        import_module("freecad_flatwing.gui.pages").wait_for_threads()


def finish_threads() -> None:
    if HAS_THREADS and FreeCAD.GuiUp:
        import_module("freecad_flatwing.gui.pages").finish_threads()


def can_draw() -> bool:
    """Without the GUI, FreeCAD 0.21 and 1.0 never deliver a view's edges."""
    return bool(FreeCAD.GuiUp or not HAS_THREADS or RELEASE > (1, 0))
