"""Make each release of TechDraw draw a view at once, and leave it where it was put."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager, nullcontext
from pathlib import Path
from typing import Any

import FreeCAD
import Part
import TechDraw

from ...drawing.paper.formats import Paper
from ...gui_hook import gui
from . import threads
from .roles import has_role

RELEASE = tuple(map(int, FreeCAD.Version()[:2]))
HAS_THREADS = RELEASE > (0, 20)
_PREFERENCES = "User parameter:BaseApp/Preferences/Mod/TechDraw/"
_DEFAULTS = {
    "AllowPageOverride": True,
    "HandleFaces": True,
    "LightOnDark": False,
    "SnapViews": True,
}
_GROUPS = "Colors debug Decorations Dimensions Files General HLR Labels PAT Standards View"


def template_of(paper: Paper) -> str:
    return str(Path(__file__).parent / "templates" / paper.file)


@contextmanager
def preferences(group: str = "General", **values: bool) -> Iterator[None]:
    """Set some of TechDraw's preferences for a moment. It has no such settings for one view."""
    settings = FreeCAD.ParamGet(_PREFERENCES + group)
    present = set(settings.GetBools())
    changed = [name for name in values if settings.GetBool(name, _DEFAULTS[name]) != values[name]]
    for name in changed:
        settings.SetBool(name, values[name])
    try:
        yield
    finally:
        for name in changed:
            # TechDraw's threads walk the entries with no lock, so none may go while one runs.
            if name in present or not threads.is_idle():
                settings.SetBool(name, not values[name])
            else:
                settings.RemBool(name)


def is_frozen(page: Any) -> bool:
    """Return whether the user has told TechDraw to leave this page as it is."""
    settings = FreeCAD.ParamGet(_PREFERENCES + "General")
    allowed = (
        settings.GetBool(name, True) for name in ("GlobalUpdateDrawings", "AllowPageOverride")
    )
    return not (page.KeepUpdated and any(allowed))


def draw_views(page: Any, views: Sequence[Any], may_be_finding_faces: bool = True) -> None:
    """Recompute views and wait for them. Faces are slow and hide the legends, so skip them."""
    if may_be_finding_faces:  # that thread would crash if its view's edges were replaced
        threads.pause(threads.PATIENCE)
    with _unpainted(page, views), _without_faces(), _updated(page):
        threads.recompute_to_end(views)
    for view in views:
        view.purgeTouched()


@contextmanager
def _without_faces() -> Iterator[None]:
    """Switch off TechDraw's search for faces, which is one preference for all views.

    A view of the user's that finishes meanwhile would lack its hatching, so it is recomputed.
    """
    docs = FreeCAD.listDocuments().values() if threads.ARE_USED else ()
    others = {
        view: threads.first_edge(view)
        for doc in docs
        for view in doc.findObjects("TechDraw::DrawViewPart")
        if not has_role(view)
    }
    with preferences(HandleFaces=False, SnapViews=False):
        yield
    for view, edge in others.items():
        if threads.has_new_edges(view, edge):
            view.recompute()


@contextmanager
def _updated(page: Any) -> Iterator[None]:
    """Unfreeze a page for a moment: TechDraw draws no view of a frozen one, even on opening."""
    was_kept = page.KeepUpdated
    with preferences(AllowPageOverride=True):
        if not was_kept:
            page.KeepUpdated = True
        try:
            yield
        finally:
            if not was_kept:
                page.KeepUpdated = False
                page.purgeTouched()


def _unpainted(page: Any, views: Sequence[Any]) -> Any:
    if threads.ARE_USED:
        return gui().painting_deferred(page, views)
    return nullcontext()


def prepare_threads() -> None:
    """Create what TechDraw otherwise creates on first use, with no lock against its threads.

    FreeCAD crashes if two threads do so at once. This concerns each group of TechDraw's
    preferences, and the plane that the kernel projects onto.
    """
    if FreeCAD.GuiUp:
        for group in _GROUPS.split():
            FreeCAD.ParamGet(_PREFERENCES + group)
        TechDraw.project(Part.makeLine((0, 0, 0), (1, 1, 0)))


def can_draw() -> bool:
    """Return whether TechDraw can draw here. Without the GUI, 0.21 and 1.0 never finish a view."""
    return bool(FreeCAD.GuiUp or not HAS_THREADS or RELEASE > (1, 0))


def may_draw(page: Any) -> bool:
    """Return whether we can draw on a page without redrawing the user's own frozen views.

    Turning Keep Updated on, even for a moment, would redraw them.
    """
    return bool(page.KeepUpdated) or not users_views(page)


def users_views(page: Any) -> list[Any]:
    """Return the user's own views of a model, as opposed to notes and dimensions."""
    views = (view.getLinkedObject() for view in page.Views)
    return [view for view in views if not has_role(view) and hasattr(view, "Source")]
