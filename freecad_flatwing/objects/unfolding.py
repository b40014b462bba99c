"""Find the solids in which the user has cut the blade, and those whose cuts a blank lacks."""

from __future__ import annotations

from typing import Any

from ..core.blade.blank import FlatBlank
from ..core.design.errors import DesignError
from ..core.geometry.curves import box_of
from ..core.solving.solver import Blade
from ..shapes.matching import NotFoundError
from .blank import Blank, blade_of, followed_blank, make_marked_blank
from .feature import Feature, is_a
from .moldboard import outcome_of
from .parts import plates_of
from .source import cut_by

__all__ = [
    "blade_of",
    "cut_parts",
    "cut_solids",
    "follow",
    "followed_blank",
    "shaped_from",
    "unfollowed_cuts",
]

_SAME = 1e-3  # in mm: two blanks whose corners differ by less are one


def follow(board: Any, source: Any, blank: Any = None) -> Any:
    """Make a blank follow a solid, or raise `DesignError` and change nothing.

    Returns the blank: the one given, or else the moldboard's, which is added if there was none.
    """
    cut_by(source, board)
    needed = source.OutListRecursive
    blanks = [blank, followed_blank(board), *board.InList]
    blank = next((each for each in blanks if is_a(each, Blank) and each not in needed), None)
    if blank:
        blank.Source = source
    else:
        blank = make_marked_blank(board, source)
    return blank


def cut_solids(board: Any) -> list[Any]:
    """Return the last solid of each chain of features that starts from the moldboard."""
    return list(_last_solids(board))


def unfollowed_cuts(board: Any, blank: Any = None) -> list[Any]:
    """Return the solids whose cuts a blank lacks. With no blank, it is the plain one.

    A solid that is in error or awaits a recompute counts, as its cuts cannot be known.
    """
    if not board or not _made_from(board):  # a sheet can be pasted without its moldboard
        return []
    try:
        shown = blade_of(blank) if blank else outcome_of(board).whole()
        plain = outcome_of(board).whole().blank
    except DesignError:
        return []  # nothing is shown or exported
    return [
        solid
        for solid, blade in _last_solids(board).items()
        if not (blade and (blade.blank is plain or _are_alike(blade.blank, shown.blank)))
    ]


def cut_parts(board: Any) -> list[Any]:
    """Return the solids in which the user has cut a bar, a rib or an end plate."""
    return [
        obj
        for part in (plates_of(board) if board else ())
        for obj in dict.fromkeys(part.InList)
        if part in (getattr(obj, "Base", None), getattr(obj, "BaseFeature", None))
        and obj.isDerivedFrom("Part::Feature")
        and obj.Shape.Solids
        and obj.Shape.Volume < part.Shape.Volume * (1 - 1e-9)
    ]


def shaped_from(original: Any) -> list[Any]:
    """Return the user's features that take in an object's whole shape, and the links to those."""
    features = {obj for obj in _made_from(original) if _takes_shape_of(obj, original)}
    return [
        obj
        for obj in original.InListRecursive
        if obj.Document is original.Document and obj.getLinkedObject() in features
    ]


def _last_solids(board: Any) -> dict[Any, Blade | None]:
    """Return the last solid of each chain of features, with the blade that has its cuts.

    The blade is None if the cuts cannot be unfolded.
    """
    found: dict[Any, Blade | None] = {}
    superseded: set[Any] = set()
    for obj in sorted(_made_from(board), key=lambda obj: (-len(obj.OutListRecursive), obj.Name)):
        if obj in superseded:
            continue
        try:
            found[obj] = cut_by(obj, board)
        except NotFoundError:
            continue  # a tool or a bracket that is only placed by the moldboard
        except DesignError:
            if not _takes_shape_of(obj, board):
                continue
            found[obj] = None
        superseded.update(obj.OutListRecursive)
    return found


def _made_from(board: Any) -> set[Any]:
    """Return the user's shapes that depend on an object. Links and containers do not count."""
    return {
        obj
        for obj in board.InListRecursive
        if obj.Document is board.Document
        and obj.isDerivedFrom("Part::Feature")
        and not is_a(obj, Feature)
        and (not obj.isValid() or obj.Shape.countElement("Face"))
    }


def _takes_shape_of(obj: Any, board: Any) -> bool:
    """Return whether `obj` is made from the whole shape of `board`.

    Using one of its faces or numbers, or using it as a cutting tool, does not count.
    """
    inputs, seen = [obj], {obj}
    for each in inputs:
        for name in () if is_a(each, Feature) else each.PropertiesList:
            if _is_whole_link(each.getTypeIdOfProperty(name), name):
                value = getattr(each, name)
                new = set(value if isinstance(value, list) else [value]) - seen - {None}
                inputs += new
                seen |= new
    return board in seen


def _is_whole_link(kind: str, name: str) -> bool:
    is_link = kind.startswith(("App::PropertyLink", "App::PropertyXLink"))
    return is_link and name not in ("_Body", "Tool") and "Sub" not in kind


def _are_alike(one: FlatBlank, other: FlatBlank) -> bool:
    """Return whether two blanks have the same cuts, in any order and from any starting point."""
    ours, theirs = (
        sorted(tuple(round(side / _SAME) for side in box_of(loop)) for loop in loops)
        for loops in (one.outlines + one.holes, other.outlines + other.holes)
    )
    return one is other or (
        ours == theirs
        and abs(one.area - other.area) < _SAME * one.cut_length
        and abs(one.cut_length - other.cut_length) < _SAME
    )
