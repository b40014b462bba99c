"""Wait for the views that we have TechDraw draw, and not for other work.

From FreeCAD 1.0, TechDraw finds a view's edges in one thread and then its faces in another. Both
come from Qt's global pool, which any add-on may use. Python cannot ask whether a view is done, but
it can see that its edges have been replaced.
"""

from __future__ import annotations

import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, nullcontext
from typing import Any

import FreeCAD

from ...gui_hook import gui

ARE_USED = bool(FreeCAD.GuiUp) and tuple(map(int, FreeCAD.Version()[:2])) > (0, 20)
PATIENCE = 5.0  # in seconds: for work on a sheet that cannot be told from others' work
_POLL_MS = 10


def first_edge(view: Any) -> Any:
    """Return an edge by which `has_new_edges` can tell this drawing of the view from the next."""
    return next(iter(view.getVisibleEdges()), None) if ARE_USED else None


def has_new_edges(view: Any, earlier: Any) -> bool:
    edge = first_edge(view)
    return edge is not None and (earlier is None or not edge.isPartner(earlier))


def is_idle() -> bool:
    return not (ARE_USED and gui().thread_pool().activeThreadCount())


def pause(seconds: float) -> None:
    """Give the running threads some time to end, but take in none of their results."""
    if not is_idle():
        gui().thread_pool().waitForDone(int(seconds * 1000))


def finish_all(seconds: float) -> bool:
    """Wait until no thread runs, and return whether that happened within the time given.

    Results are taken in meanwhile, and each of them may start another thread.
    """
    deadline = time.monotonic() + seconds
    while ARE_USED and not _take_results():
        if time.monotonic() > deadline:
            return False
    return True


def recompute_to_end(views: Sequence[Any]) -> None:
    """Recompute views, and return once they have their edges."""
    is_alone = is_idle() and finish_all(0)
    with nullcontext() if is_alone else _room_in_pool():
        if not is_alone:  # a view ignores a recompute while its thread is busy, and ours may be
            _recompute(views)
        _recompute(views)


def _recompute(views: Sequence[Any]) -> None:
    waiting = {view: first_edge(view) for view in views}
    for view in views:
        view.recompute()
    while ARE_USED and waiting and not _take_results():
        waiting = {view: edge for view, edge in waiting.items() if not has_new_edges(view, edge)}


def _take_results() -> bool:
    """Wait a moment, take in the results that there are, and return whether those were all."""
    pool = gui().thread_pool()
    was_done = pool.waitForDone(_POLL_MS)
    gui().deliver_thread_results()
    return bool(was_done and pool.waitForDone(0))


@contextmanager
def _room_in_pool() -> Iterator[None]:
    """Allow one more thread for a moment, since other add-ons' jobs may have filled the pool."""
    pool = gui().thread_pool()
    pool.releaseThread()
    try:
        yield
    finally:
        pool.reserveThread()
