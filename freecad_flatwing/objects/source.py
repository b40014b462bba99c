"""Read the holes and notches of a blank's Source: a solid that the user cut from the blade."""

from __future__ import annotations

from collections.abc import Callable
from functools import lru_cache
from typing import Any
from weakref import WeakKeyDictionary

import Part

from ..core.cuts.unfolding import CutBlade, unfold
from ..core.design.errors import DesignError
from ..core.solving.solver import Blade
from ..shapes.matching import NotFoundError
from ..shapes.reading import read
from ..text import translate
from .moldboard import outcome_of

_REMEMBERED = 8  # unfoldings: a blank, its sheet and an export all ask for the same ones


class _UnfoldingInput:
    """A key for the cache: two are equal if they have the same blade and the same cut solid."""

    def __init__(self, shape: Part.Shape, blade: Blade, plain: Part.Shape) -> None:
        self.shape, self.blade, self.plain = shape, blade, plain

    def __hash__(self) -> int:
        return id(self.blade)

    def __eq__(self, other: object) -> bool:
        return (
            isinstance(other, _UnfoldingInput)
            and self.blade is other.blade
            and self.shape.isPartner(other.shape)
        )


def _unfolded(job: _UnfoldingInput) -> CutBlade | DesignError:
    try:
        return unfold(job.blade, read(job.shape, job.blade, job.plain))
    except NotFoundError:
        raise  # not cached: it is quick, and a document's many cutting tools would fill the cache
    except DesignError as error:
        return error.with_traceback(None)


# By the moldboard's proxy, so that the shapes are let go when its document closes.
_caches: WeakKeyDictionary[Any, Callable[[_UnfoldingInput], CutBlade | DesignError]] = (
    WeakKeyDictionary()
)


def cut_by(source: Any, board: Any) -> CutBlade:
    """Return the moldboard's blade with the cuts of a solid, or raise `DesignError`."""
    blade = outcome_of(board).whole()
    check_source(source, board)
    if behind := stale_input(source):
        if behind.isValid():
            cause = translate(
                "Flatwing", "{} has changed since it was made; recompute the document"
            )
        else:
            cause = translate("Flatwing", "{} is in error, so the cuts are out of date")
        raise _refusal(source, DesignError(cause.format(behind.Label)))
    shape = Part.getShape(source, noElementMap=True)  # names make each face slower to fetch
    unfolded = _caches.setdefault(board.Proxy, lru_cache(_REMEMBERED)(_unfolded))
    try:
        outcome = unfolded(_UnfoldingInput(shape, blade, board.Shape))
    except NotFoundError as error:
        outcome = error
    if isinstance(outcome, DesignError):
        raise _refusal(source, outcome)
    return outcome


def check_source(source: Any, board: Any) -> None:
    """Refuse what would not stay in step with the moldboard, such as a copy of its shape."""
    if source != board and board not in source.OutListRecursive:
        cause = translate("Flatwing", "it is not made from {}, so it would not follow its changes")
        raise _refusal(source, DesignError(cause.format(board.Label)))


def stale_input(source: Any) -> Any:
    """Return an object in error that the source needs, or else one that awaits a recompute."""
    needed = [*source.OutListRecursive, source]
    failed = (obj for obj in needed if not obj.isValid())
    touched = (obj for obj in needed if "Touched" in obj.State and _gives_shape(obj))
    return next(failed, None) or next(touched, None)


def _gives_shape(obj: Any) -> bool:
    """A link and a spreadsheet have no Shape, but the shapes that use them change with them."""
    return hasattr(obj, "Shape") or obj.TypeId in ("App::Link", "App::VarSet", "Spreadsheet::Sheet")


def _refusal(source: Any, cause: DesignError) -> DesignError:
    """Return an error of the same class as `cause`, whose message names the source."""
    sentence = translate("Flatwing", "{} cannot be unfolded: {}.").format(source.Label, cause)
    return type(cause)(sentence, cause.parameter or "Source", cause.remedy)
