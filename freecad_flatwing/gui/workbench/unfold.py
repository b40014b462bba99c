"""The Unfold command, which carries the user's own cuts and parts into the kit."""

from __future__ import annotations

from collections import Counter
from typing import Any

import FreeCADGui

from ...core.design.errors import DesignError
from ...objects.blank import Blank, cut_blade_of, followed_blank, make_marked_blank
from ...objects.feature import Feature, is_a
from ...objects.left_out import left_out_parts
from ...objects.unfolding import cut_solids, include
from ..application.feedback import show_message
from ..application.selection import followers
from ..application.undo import undo_step
from ..qt import translate

_NAMED = 8  # the most solids that a message names


def unfold(board: Any) -> None:
    """Bring the selected solids into the kit, or else all that it lacks.

    The blank follows the one that is the cut skin. A moldboard that has no blank, as after
    pasting, gets one.
    """
    board.Document.recompute()
    selected = [obj for obj in FreeCADGui.Selection.getSelection() if not is_a(obj, Feature)]
    solids = list(dict.fromkeys(map(_body_or_self, selected))) or cut_solids(
        board
    ) + left_out_parts(board)
    blank, joins = include_solids(board, solids) if solids else (None, [])
    if blank or joins:
        _report(blank, joins)
    elif not followers(board, Blank):
        with undo_step(board.Document, translate("Flatwing", "Unfold")):
            make_marked_blank(board)
    else:
        sentence = translate(
            "Flatwing",
            "Nothing has been cut in {}, and no solid is left out of its kit. Make holes with "
            "Part's Cut or PartDesign's Pocket, or select a part of your own, then press Unfold.",
        )
        raise DesignError(sentence.format(board.Label))


def _report(blank: Any, joins: list[Any]) -> None:
    """Say what each part was taken for. A blank that lacks nothing needs no dialog."""
    lines, notes = [], []
    if blank:
        sentence = translate("Flatwing", "{blank} now follows {solid}. Holes: {holes}.")
        holes = len(cut_blade_of(blank).blank.holes)
        lines.append(sentence.format(blank=blank.Label, solid=blank.Source.Label, holes=holes))
        notes.append(blank.Notes)
    if joins:
        lines.append(
            translate("Flatwing", "The kit now has {}.").format(names_of(joins, "SolidLabel"))
        )
    FreeCADGui.getMainWindow().statusBar().showMessage(" ".join(lines))
    for joined in joins[:_NAMED]:
        counts = Counter(joined.Sizes).most_common(_NAMED)
        sizes = "; ".join(f"{count} × {size}" for size, count in counts)
        sizes = sizes or translate("Flatwing", "no change")
        lines.append(f"{joined.SolidLabel}: {sizes}")
    notes += [joined.Notes if joined.isValid() else joined.getStatusString() for joined in joins]
    if joins or any(notes):
        text = "\n".join(lines) + "\n\n" + " ".join(filter(None, notes))
        show_message(text.strip(), is_warning=not all(joined.isValid() for joined in joins))


def shown_blank(board: Any) -> Any:
    """Return the blank with a source that is selected, or else the one that the outputs follow."""
    selected = (obj for obj in FreeCADGui.Selection.getSelection() if is_a(obj, Blank))
    ours = (obj for obj in selected if obj.Moldboard == board and obj.Source)
    return next(ours, None) or followed_blank(board)


def names_of(objects: list[Any], name: str = "Label") -> str:
    """Return the first few labels, or the values of another property, for a message."""
    names = ", ".join(getattr(obj, name) for obj in objects[:_NAMED])
    if len(objects) <= _NAMED:
        return names
    return translate("Flatwing", "{} and {} more").format(names, len(objects) - _NAMED)


def _body_or_self(obj: Any) -> Any:
    """Return the body for one of its features, so that the features added later count too."""
    parent = obj.getParentGeoFeatureGroup()
    return parent if parent and parent.isDerivedFrom("PartDesign::Body") else obj


def include_solids(board: Any, solids: list[Any], blank: Any = None) -> tuple[Any, list[Any]]:
    """Have the blank follow the cut skin, and join the other solids, in one undo step."""
    with undo_step(board.Document, translate("Flatwing", "Unfold")):
        return include(board, solids, blank or shown_blank(board))
