"""The Unfold command, and the offer to follow a cut that an output would lack."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import FreeCADGui

from ...core.design.errors import DesignError
from ...objects.blank import Blank, make_marked_blank
from ...objects.feature import Feature, is_a
from ...objects.material import card_notes
from ...objects.parts import unshown_kinds
from ...objects.unfolding import (
    blade_of,
    cut_parts,
    cut_solids,
    follow,
    followed_blank,
    unfollowed_cuts,
)
from ..application.feedback import show_message
from ..application.selection import followers
from ..application.undo import undo_step
from ..qt import QtCore, QtWidgets, translate

_OFFERS = 3  # buttons, at most


def unfold(board: Any) -> None:
    """Make the blank follow the selected solid, or else the only one made from the moldboard.

    A moldboard that has no blank, as after pasting, gets one.
    """
    board.Document.recompute()
    selected = [obj for obj in FreeCADGui.Selection.getSelection() if not is_a(obj, Feature)]
    solids = list(dict.fromkeys(map(_whole, selected))) or cut_solids(board)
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
    blank = _follow(board, solids[0])
    blade = blade_of(blank)
    sentence = translate("Flatwing", "{blank} now follows {solid}. Holes: {holes}.")
    text = sentence.format(blank=blank.Label, solid=solids[0].Label, holes=len(blade.blank.holes))
    if blank.Notes:
        show_message(f"{text}\n\n{blank.Notes}", is_warning=False)
    FreeCADGui.getMainWindow().statusBar().showMessage(text)


def shown_blank(board: Any) -> Any:
    """Return the blank with a source that is selected, or else the one that the outputs follow."""
    selected = (obj for obj in FreeCADGui.Selection.getSelection() if is_a(obj, Blank))
    ours = (obj for obj in selected if obj.Moldboard == board and obj.Source)
    return next(ours, None) or followed_blank(board)


def after_asking_about_cuts(board: Any, blank: Any, go_on: Callable[[], object]) -> None:
    """Call `go_on`, but first ask about any cut in the document that the blank lacks."""
    missed = unfollowed_cuts(board, blank)
    if not missed:
        go_on()
        return
    box = QtWidgets.QMessageBox(
        QtWidgets.QMessageBox.Warning,
        "Flatwing",
        _lack_of(missed),
        QtWidgets.QMessageBox.Cancel,
        FreeCADGui.getMainWindow(),
    )
    box.setTextFormat(QtCore.Qt.PlainText)
    box.setAttribute(QtCore.Qt.WA_DeleteOnClose)

    def add_choice(name: str, text: str, solid: Any) -> Any:
        def choose(*_: object) -> None:
            try:
                if solid:
                    _follow(board, solid, blank)
                go_on()
            except DesignError as error:
                show_message(str(error))

        button = box.addButton(text, QtWidgets.QMessageBox.ActionRole)
        button.setObjectName(name)
        # Once the box has closed, so that what opens next is not taken for its child.
        button.clicked.connect(lambda *_: QtCore.QTimer.singleShot(0, choose))
        return button

    text = translate("Flatwing", "Follow {}")
    offers = [
        add_choice(f"follow_{solid.Name}", text.format(solid.Label.replace("&", "&&")), solid)
        for solid in missed[:_OFFERS]
    ]
    add_choice("leave_out", translate("Flatwing", "Go on without them"), None)
    box.setDefaultButton(offers[0])
    box.show()


def _lack_of(solids: list[Any]) -> str:
    if not solids:
        return ""
    sentence = translate("Flatwing", "The blank does not have the cuts in {}.")
    return sentence.format(", ".join(solid.Label for solid in solids))


def export_warning(board: Any, blank: Any) -> str:
    """Return how the exported files will differ from what the document shows."""
    warnings = [_lack_of(unfollowed_cuts(board, blank))]
    if cut := cut_parts(board):
        sentence = translate(
            "Flatwing", "The kit has the parts as designed, without the cuts in {}."
        )
        warnings.append(sentence.format(", ".join(obj.Label for obj in cut)))
    if unshown := unshown_kinds(board):
        sentence = translate(
            "Flatwing", "The kit has parts that the 3D view lacks: {}. Press Parts to see them."
        )
        warnings.append(sentence.format(", ".join(kind.key for kind in unshown)))
    return " ".join(filter(None, warnings + card_notes(board)))


def _whole(obj: Any) -> Any:
    """Return the body for one of its features, so that the features added later count too."""
    parent = obj.getParentGeoFeatureGroup()
    return parent if parent and parent.isDerivedFrom("PartDesign::Body") else obj


def _follow(board: Any, solid: Any, blank: Any = None) -> Any:
    with undo_step(board.Document, translate("Flatwing", "Unfold")):
        return follow(board, solid, blank or shown_blank(board))
