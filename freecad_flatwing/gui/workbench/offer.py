"""The offer to include a cut or a part that an output would lack."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import FreeCADGui

from ...core.design.errors import DesignError
from ...objects.left_out import left_out_parts
from ...objects.material import card_notes
from ...objects.parts import unshown_kinds
from ...objects.unfolding import unfollowed_cuts
from ..application.feedback import show_message
from ..qt import QtCore, QtWidgets, translate
from .unfold import include_solids, names_of

_MOST_OFFERS = 3  # solids, each of which gets a button


def after_asking_about_solids(board: Any, blank: Any, go_on: Callable[[], object]) -> None:
    """Call `go_on`, but first offer to include any cut or part that the outputs would lack."""
    cuts, parts = unfollowed_cuts(board, blank), left_out_parts(board)
    if not (cuts or parts):
        go_on()
        return
    box = QtWidgets.QMessageBox(
        QtWidgets.QMessageBox.Warning,
        "Flatwing",
        _sentences_on(cuts, parts),
        QtWidgets.QMessageBox.Cancel,
        FreeCADGui.getMainWindow(),
    )
    box.setTextFormat(QtCore.Qt.PlainText)
    box.setAttribute(QtCore.Qt.WA_DeleteOnClose)

    def add_choice(name: str, text: str, solids: list[Any]) -> Any:
        def choose(*_: object) -> None:
            try:
                if solids:
                    include_solids(board, solids, blank)
                go_on()
            except DesignError as error:
                show_message(str(error))

        button = box.addButton(text, QtWidgets.QMessageBox.ActionRole)
        button.setObjectName(name)
        # Once the box has closed, so that what opens next is not taken for its child.
        button.clicked.connect(lambda *_: QtCore.QTimer.singleShot(0, choose))
        return button

    offers = []
    for solid in cuts[:_MOST_OFFERS]:
        text = translate("Flatwing", "Follow {}")
        if parts:
            text = translate("Flatwing", "Follow {} and include the parts")
        label = solid.Label.replace("&", "&&")
        offers.append(add_choice(f"follow_{solid.Name}", text.format(label), [solid, *parts]))
    if not cuts:
        offers.append(add_choice("include", translate("Flatwing", "Include them"), parts))
    add_choice("leave_out", translate("Flatwing", "Go on without them"), [])
    box.setDefaultButton(offers[0])
    box.show()


def _sentences_on(cuts: list[Any], parts: list[Any]) -> str:
    sentences = (
        (translate("Flatwing", "The blank does not have the cuts in {}."), cuts),
        (translate("Flatwing", "The kit does not have {}."), parts),
    )
    return " ".join(text.format(names_of(solids)) for text, solids in sentences if solids)


def export_warning(board: Any, blank: Any) -> str:
    """Return how the exported files will differ from what the document shows."""
    warnings = [_sentences_on(unfollowed_cuts(board, blank), left_out_parts(board))]
    if unshown := unshown_kinds(board):
        sentence = translate(
            "Flatwing", "The kit has parts that the 3D view lacks: {}. Press Parts to see them."
        )
        warnings.append(sentence.format(", ".join(kind.key for kind in unshown)))
    return " ".join(filter(None, warnings + card_notes(board)))
