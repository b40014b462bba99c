"""Before a drawing or an export, tell the user of cuts and parts that it would lack."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import FreeCADGui

from ...core.design.errors import DesignError
from ...objects.material import card_notes
from ...objects.parts import unshown_kinds
from ...objects.unfolding import (
    cut_parts,
    unfollowed_cuts,
)
from ..application.feedback import show_message
from ..qt import QtCore, QtWidgets, translate
from .unfold import follow_solid

_MOST_OFFERS = 3  # solids, each of which gets a button


def after_asking_about_cuts(board: Any, blank: Any, go_on: Callable[[], object]) -> None:
    """Call `go_on`, but first ask about any cut in the document that the blank lacks."""
    missed = unfollowed_cuts(board, blank)
    if not missed:
        go_on()
        return
    box = QtWidgets.QMessageBox(
        QtWidgets.QMessageBox.Warning,
        "Flatwing",
        _missing_cuts_sentence(missed),
        QtWidgets.QMessageBox.Cancel,
        FreeCADGui.getMainWindow(),
    )
    box.setTextFormat(QtCore.Qt.PlainText)
    box.setAttribute(QtCore.Qt.WA_DeleteOnClose)

    def add_choice(name: str, text: str, solid: Any) -> Any:
        def choose(*_: object) -> None:
            try:
                if solid:
                    follow_solid(board, solid, blank)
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
        for solid in missed[:_MOST_OFFERS]
    ]
    add_choice("leave_out", translate("Flatwing", "Go on without them"), None)
    box.setDefaultButton(offers[0])
    box.show()


def _missing_cuts_sentence(solids: list[Any]) -> str:
    if not solids:
        return ""
    sentence = translate("Flatwing", "The blank does not have the cuts in {}.")
    return sentence.format(", ".join(solid.Label for solid in solids))


def export_warning(board: Any, blank: Any) -> str:
    """Return how the exported files will differ from what the document shows."""
    warnings = [_missing_cuts_sentence(unfollowed_cuts(board, blank))]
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
