"""What is known about a parameter, for the properties, the panel, the flags and the manual."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import Any

from ...text import translate
from .figures import converted, figure, length_figure, with_symbol
from .units import Unit

__all__ = ["Parameter", "Unit", "Value", "parameter"]

Value = float | int | bool | str


@dataclass(frozen=True)
class Parameter:
    """One row of the parameter table. The type of its default says what kind it is."""

    name: str
    default: Value
    label: str  # a further wing's has {} for its number
    help: str  # begins with the symbol and a colon, if there is one
    group: str
    unit: Unit = Unit.NONE
    low: float = 0.0
    high: float = 1.0
    or_zero: bool = False  # zero is allowed as well, though it is under `low`
    is_switch: bool = False  # zero turns something off, so it is no cure for a refusal
    is_plate: bool = False  # a thickness, which may be a sheet gauge
    choices: tuple[str, ...] = ()
    flag: str = ""  # unless it is the name in the usual form
    wing: int = 0

    @property
    def is_number(self) -> bool:
        return type(self.default) in (float, int)

    @property
    def is_count(self) -> bool:
        return type(self.default) is int

    @property
    def is_text(self) -> bool:
        return isinstance(self.default, str) and not self.choices

    @property
    def symbol(self) -> str:
        return self.help[0] if self.help[1] == ":" else ""

    @property
    def title(self) -> str:
        """The label in the user's language."""
        return translate("Flatwing", self.label).format(self.wing)

    def range_text(self, inches: bool = False) -> str:
        ends = self.show(self.low, inches), self.show(self.high, inches)
        if self.or_zero:
            return translate("Flatwing", "0, or {} to {}").format(*ends)
        return translate("Flatwing", "{} to {}").format(*ends)

    def allows(self, value: float) -> bool:
        return self.low <= value <= self.high or (self.or_zero and value == 0)

    def show(self, value: object, inches: bool = False) -> str:
        """Return any value, even a bad one, as it would be typed."""
        if not (self.is_number and isinstance(value, int | float)):
            return repr(value)
        number, symbol = converted(value, self.unit, inches)
        if number == value or not (math.isfinite(number) and 1e-3 < abs(number) < 1e9):
            return with_symbol(f"{number:.10g}" if number == value else f"{number:.4g}", symbol)
        if self.unit is not Unit.LENGTH:
            return figure(value, self.unit, inches, 1)
        return length_figure(value, inches, 1)


def parameter(default: Value, label: str, text: str, **facts: Any) -> Any:
    """Declare a field of `Design` together with its row of the table."""
    return field(default=default, metadata={"label": label, "help": text, **facts})
