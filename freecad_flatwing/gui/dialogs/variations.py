"""The Variations dialog, which asks for an angle to vary and its range."""

from __future__ import annotations

from typing import Any

from ...core.design.errors import DesignError
from ...core.design.parameters import Parameter, Unit
from ...core.solving.variations import DEFAULT_SWEEP
from ...objects import make_variations
from ...objects.parts import plates_of
from ..application.feedback import show_message
from ..application.undo import undo_step
from ..application.windows import show_all
from ..qt import QT_TRANSLATE_NOOP, translate
from ..widgets.forms import Dialog, choice_box
from ..widgets.number_format import NumberFormat


class VariationsDialog(Dialog):
    def __init__(self, board: Any) -> None:
        super().__init__(translate("Flatwing", "Variations"))
        self._board = board
        names = {
            "WingRotation": translate("Flatwing", "Wing rotation ω"),
            "WingAngle": translate("Flatwing", "Wing angle θ"),
        }
        self._parameter = choice_box("parameter", names, DEFAULT_SWEEP.parameter)
        self.form.addRow(translate("Flatwing", "Vary"), self._parameter)
        self._range = []
        for name, label in (
            ("first", QT_TRANSLATE_NOOP("Flatwing", "From")),
            ("last", QT_TRANSLATE_NOOP("Flatwing", "To")),
            ("step", QT_TRANSLATE_NOOP("Flatwing", "Step")),
        ):
            row = Parameter(name, 0.0, label, "", "", Unit.ANGLE, -180.0, 180.0)
            self._range.append(self.add_number(row, NumberFormat(), getattr(DEFAULT_SWEEP, name)))
        ways = {
            "overlaid": translate("Flatwing", "Overlaid"),
            "apart": translate("Flatwing", "Side by side"),
        }
        self._way = choice_box("way", ways, "overlaid")
        self.form.addRow(translate("Flatwing", "Show"), self._way)

    def accept(self) -> None:
        if not self.has_numbers():
            return
        board = self._board
        first, last, step = (box.value for box in self._range)
        try:
            with undo_step(board.Document, self.windowTitle()):
                apart = self._way.currentData() == "apart"
                group = make_variations(
                    board, self._parameter.currentData(), first, last, step, side_by_side=apart
                )
                for obj in (board, *plates_of(board)) if group.Group else ():
                    obj.Visibility = False  # or it would overlap the variations
        except DesignError as error:
            self.message.say(str(error))
            return
        super().accept()
        show_all(board.Document)
        if group.Refused:
            show_message(
                "\n\n".join([translate("Flatwing", "These cannot be built:"), *group.Refused])
            )
