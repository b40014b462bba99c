"""Convert between a parameter's value and the text in its field."""

from __future__ import annotations

import re
from typing import NamedTuple

from ...core.design.figures import figure, length_figure, plate_figure, shown_unit
from ...core.design.materials import is_stainless
from ...core.design.parameters import Parameter, Unit
from ...core.design.reading import ReadError, read_sum, read_value
from ...core.design.units import INCH
from ..qt import QtCore

FREECAD_UNITS = {Unit.LENGTH: "mm", Unit.ANGLE: "deg", Unit.DENSITY: "kg/m^3", Unit.STRESS: "MPa"}
_OPERATOR = re.compile(r"[*+]| - ")


class NumberFormat(NamedTuple):
    """How a document's user writes numbers."""

    inches: bool = False
    material: str = ""  # it decides how thick a gauge such as "10 ga" is

    def bare_size(self, row: Parameter) -> float:
        """Return the size of the unit that is shown, and that a bare number is in."""
        return shown_unit(row.unit, self.inches)[1]

    def stepped(self, value: float, steps: int, row: Parameter) -> float:
        """Return the value after this many presses of the up arrow, kept within its range."""
        value = round(value + steps * self._step(row), 9)
        return min(max(value, 0.0 if row.or_zero else row.low), row.high)

    def _step(self, row: Parameter) -> float:
        if row.unit is Unit.LENGTH:
            is_size = row.high > 5000
            return (INCH if is_size else INCH / 16) if self.inches else 10.0 if is_size else 1.0
        if row.unit is Unit.STRESS:
            return self.bare_size(row)
        return 0.01 if row.unit is Unit.NONE and not row.is_count else 1.0

    def text(self, value: float, row: Parameter) -> str:
        if row.is_plate:
            text = plate_figure(value, self.inches, self.material)
        elif row.unit is Unit.LENGTH:
            text = length_figure(value, self.inches, 1 if abs(value) < INCH else 0)
        else:
            text = figure(value, row.unit, self.inches, 1 if row.unit is Unit.ANGLE else 0)
        return text.replace(".", ",") if _has_decimal_comma() else text

    def read(self, text: str, row: Parameter) -> float:
        """Return the value in Flatwing's unit, or raise `ReadError`."""
        if not text.strip() and row.or_zero and not row.is_plate:
            return 0.0
        if _has_decimal_comma() and text.count(",") == 1 and "." not in text:
            text = text.replace(",", ".")
        try:
            return read_value(text, row, self.bare_size(row), is_stainless(self.material))
        except ReadError:
            if row.is_count or not _OPERATOR.search(text):
                raise
        return read_sum(text, row, self.bare_size(row), is_stainless(self.material))


def _has_decimal_comma() -> bool:
    return bool(QtCore.QLocale().decimalPoint() == ",")
