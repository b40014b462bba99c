"""What is known about a parameter, for the properties, the panel, the flags and the manual."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from enum import Enum
from typing import Any

Value = float | bool | str


class Unit(Enum):
    """The units that Flatwing computes in; each value is the symbol."""

    LENGTH = "mm"
    ANGLE = "°"
    AREA = "mm²"
    MASS = "kg"
    DENSITY = "kg/m³"
    NONE = ""

    def attach(self, number: str) -> str:
        """Return the number followed by this unit's symbol."""
        return number + self.value if self in (Unit.ANGLE, Unit.NONE) else f"{number} {self.value}"


@dataclass(frozen=True)
class Parameter:
    """One row of the parameter table."""

    name: str
    default: Value
    help: str
    group: str
    symbol: str = ""
    unit: Unit = Unit.NONE
    low: float = 0.0
    high: float = 1.0
    or_zero: bool = False  # zero is allowed as well, though it is under `low`
    choices: tuple[str, ...] = ()

    @property
    def is_number(self) -> bool:
        return isinstance(self.default, float)

    @property
    def label(self) -> str:
        """The name as words: "Wing 2 angle"."""
        words = re.findall(r"[A-Z][a-z]*|\d+", self.name)
        return " ".join(words).capitalize().replace(" k ", " K ").replace("K factor", "K-factor")

    @property
    def range_text(self) -> str:
        span = f"{self.show(self.low)} to {self.show(self.high)}"
        return f"0, or {span}" if self.or_zero else span

    @property
    def tooltip(self) -> str:
        symbol = f"{self.symbol}: " if self.symbol else ""
        return f"{symbol}{self.help}." + (f" Range: {self.range_text}." if self.is_number else "")

    def allows(self, value: float) -> bool:
        return self.low <= value <= self.high or (self.or_zero and value == 0)

    def show(self, value: object) -> str:
        if self.is_number and isinstance(value, int | float):
            return self.unit.attach(f"{value:.10g}")
        return repr(value)


def parameter(default: Value, text: str, **facts: Any) -> Any:
    """Declare a field of `Design` together with its row of the table."""
    return field(default=default, metadata={"help": text, **facts})
