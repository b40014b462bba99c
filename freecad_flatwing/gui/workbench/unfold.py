"""The Unfold command, which carries the holes and notches of a solid into the blank."""

from __future__ import annotations

from typing import Any

import FreeCADGui

from ...core.design.errors import DesignError
from ...objects.blank import Blank, make_marked_blank
from ...objects.feature import Feature, is_a
from ...objects.unfolding import (
    blade_of,
    cut_solids,
    follow,
    followed_blank,
)
from ..application.feedback import show_message
from ..application.selection import followers
from ..application.undo import undo_step
from ..qt import translate


def unfold(board: Any) -> None:
    """Make the blank follow the selected solid, or else the only one made from the moldboard.

    A moldboard that has no blank, as after pasting, gets one.
    """
    board.Document.recompute()
    selected = [obj for obj in FreeCADGui.Selection.getSelection() if not is_a(obj, Feature)]
    solids = list(dict.fromkeys(map(_body_or_self, selected))) or cut_solids(board)
    if not solids and not followers(board, Blank):
        with undo_step(board.Document, translate("Flatwing", "Unfold")):
            make_marked_blank(board)
        return
    if not solids:
        sentence = translate(
            "Flatwing",
            "Nothing has been cut in {}. Make the holes with Part's Cut or PartDesign's Pocket, "
            "then press Unfold.",
        )
        raise DesignError(sentence.format(board.Label))
    if len(solids) > 1:
        sentence = translate("Flatwing", "Select the one solid to unfold: {}.")
        raise DesignError(sentence.format(", ".join(solid.Label for solid in solids)))
    blank = follow_solid(board, solids[0])
    blade = blade_of(blank)
    sentence = translate("Flatwing", "{blank} now follows {solid}. Holes: {holes}.")
    text = sentence.format(blank=blank.Label, solid=solids[0].Label, holes=len(blade.blank.holes))
    if blank.Notes:
        show_message(f"{text}\n\n{blank.Notes}", is_warning=False)
    FreeCADGui.getMainWindow().statusBar().showMessage(text)


def shown_blank(board: Any) -> Any:
    """Return the selected blank if it has a Source, or else the moldboard's usual cut blank."""
    selected = (obj for obj in FreeCADGui.Selection.getSelection() if is_a(obj, Blank))
    ours = (obj for obj in selected if obj.Moldboard == board and obj.Source)
    return next(ours, None) or followed_blank(board)


def _body_or_self(obj: Any) -> Any:
    """Return the body for one of its features, so that the features added later count too."""
    parent = obj.getParentGeoFeatureGroup()
    return parent if parent and parent.isDerivedFrom("PartDesign::Body") else obj


def follow_solid(board: Any, solid: Any, blank: Any = None) -> Any:
    """Make a blank follow a solid in one undo step, and return the blank."""
    with undo_step(board.Document, translate("Flatwing", "Unfold")):
        return follow(board, solid, blank or shown_blank(board))
