"""The table of quantities in May's paper (Fig. 35), as a spreadsheet that follows the moldboard."""

from __future__ import annotations

from string import ascii_uppercase
from typing import Any

import Spreadsheet  # noqa: F401  (registers the type)

from ..core.blade.paper import QUANTITIES, missing_text
from ..core.design.figures import shown_unit
from ..text import QT_TRANSLATE_NOOP, translate
from .moldboard import Follower, require_moldboard
from .properties import HIDDEN, add_property

_COLUMNS = [*ascii_uppercase, "AA"]  # three of text, and one for each of 24 joints
_WIDTHS = (70, 300, 50)
_VALUE_WIDTH = 120


class Table(Follower):
    def declare(self, obj: Any) -> None:
        super().declare(obj)
        add_property(
            obj,
            "Integer",
            "FilledColumns",
            "Flatwing",
            QT_TRANSLATE_NOOP("App::Property", "Columns that the table fills"),
            mode=HIDDEN,
        )

    def update(self, obj: Any) -> bool:
        outcome = self.outcome_for(obj)
        units = [shown_unit(quantity.unit, outcome.audience.inches) for quantity in QUANTITIES]
        meanings = (translate("Flatwing", quantity.meaning) for quantity in QUANTITIES)
        columns = [
            [f"'{text}" for text in texts]
            for texts in (
                (translate("Flatwing", "Symbol"), *(quantity.symbol for quantity in QUANTITIES)),
                (translate("Flatwing", "Meaning"), *meanings),
                (translate("Flatwing", "Unit"), *(symbol for symbol, _ in units)),
            )
        ]
        missing = "'" + missing_text(outcome.design)
        for title, values in outcome.tables:
            cells = [
                missing if (value := values[quantity.key]) is None else f"{value / size:.10f}"
                for quantity, (_, size) in zip(QUANTITIES, units, strict=True)
            ]
            columns.append([f"'{title}", *cells])
        for index, (letter, cells) in enumerate(zip(_COLUMNS, columns, strict=False)):
            for row, content in enumerate(cells, 1):
                obj.set(f"{letter}{row}", content)
            if index >= obj.FilledColumns:
                obj.setStyle(f"{letter}1", "bold")
                obj.setColumnWidth(letter, _WIDTHS[index] if index < len(_WIDTHS) else _VALUE_WIDTH)
        for letter in _COLUMNS[len(columns) : obj.FilledColumns]:
            obj.clear(f"{letter}1:{letter}{len(QUANTITIES) + 1}")
        obj.FilledColumns = len(columns)
        return False


def make_table(board: Any) -> Any:
    """Add a spreadsheet of the paper's quantities for each joint, and return it."""
    require_moldboard(board)
    table = board.Document.addObject("Spreadsheet::SheetPython", "Table")
    Table(table, board)
    return table
