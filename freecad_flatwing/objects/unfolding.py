"""Find the solids in which the user has cut the blade, and those whose cuts a blank lacks."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from typing import Any

import Part

from ..core.blade.blank import FlatBlank
from ..core.design.errors import DesignError
from ..core.geometry.curves import box_of
from ..core.solving.solver import Blade
from ..shapes.matching import NotFoundError
from ..shapes.own.separating import skin_placement
from ..text import translate
from .blank import Blank, cut_blade_of, followed_blank, make_marked_blank
from .feature import Feature, is_a
from .left_out import solids_in
from .lineage import is_container, used_up_by, whole_inputs
from .moldboard import outcome_of
from .own_parts import add_part
from .own_solids import OnlySkinError
from .source import cut_by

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


def include(board: Any, solids: Sequence[Any], blank: Any = None) -> tuple[Any, list[Any]]:
    """Have a blank follow the solid that is the cut skin, and join the others as parts.

    Return that blank, or None if no solid is the skin, and the objects that join the parts.
    """
    skins = [solid for solid in solids if _holds_skin(solid, board)]
    if len(skins) > 1:
        sentence = translate("Flatwing", "Select the one solid to unfold: {}.")
        raise DesignError(sentence.format(", ".join(solid.Label for solid in skins)))
    blank, joins = follow(board, skins[0], blank) if skins else None, []
    members = [each for solid in solids if solid not in skins for each in solids_in(solid)]
    members += [solid for solid in skins if not is_container(solid)]  # it may hold parts too
    stages = {stage for solid in members for stage in used_up_by(solid)[1:]}
    for solid in dict.fromkeys(members):
        with suppress(OnlySkinError):
            joins += [] if solid in stages else [add_part(board, solid)]
    return blank, joins


def _holds_skin(obj: Any, board: Any) -> bool:
    shape = Part.getShape(obj, noElementMap=True)
    if board in whole_inputs(obj):
        return True
    return skin_placement(shape, outcome_of(board).whole()) is not None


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
        shown = cut_blade_of(blank) if blank else outcome_of(board).whole()
        plain = outcome_of(board).whole().blank
    except DesignError:
        return []  # nothing is shown or exported
    return [
        solid
        for solid, blade in _last_solids(board).items()
        if not (blade and (blade.blank is plain or _are_alike(blade.blank, shown.blank)))
    ]


def shaped_from(original: Any) -> list[Any]:
    """Return the user's features that take in an object's whole shape, and the links to those."""
    features = {obj for obj in _made_from(original) if original in whole_inputs(obj)}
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
            if board not in whole_inputs(obj):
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
