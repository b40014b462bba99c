"""Figures as a shop reads them, in metric or US units."""

from __future__ import annotations

from .gauges import fraction_of, gauge_of
from .parameters import Unit

_POUND = 0.45359237
# For each unit: the symbol, its size in the computing unit, and the decimals shown.
_METRIC = {
    Unit.LENGTH: ("mm", 1.0, 2),
    Unit.ANGLE: ("°", 1.0, 2),
    Unit.AREA: ("m²", 1e6, 3),
    Unit.MASS: ("kg", 1.0, 1),
    Unit.DENSITY: ("kg/m³", 1.0, 0),
    Unit.NONE: ("", 1.0, 3),
}
_US = _METRIC | {
    Unit.LENGTH: ("in", 25.4, 3),
    Unit.AREA: ("ft²", 304.8**2, 2),
    Unit.MASS: ("lb", _POUND, 1),
    Unit.DENSITY: ("lb/in³", _POUND / 0.0254**3, 4),
}


def converted(value: float, unit: Unit, inches: bool) -> tuple[float, str]:
    """Return the value in the unit shown, and that unit's symbol."""
    symbol, size, _ = (_US if inches else _METRIC)[unit]
    return value / size, symbol


def figure(value: float, unit: Unit, inches: bool = False, more_decimals: int = 0) -> str:
    number, symbol = converted(value, unit, inches)
    decimals = max((_US if inches else _METRIC)[unit][2] + more_decimals, 0)
    text = f"{round(number, decimals) + 0.0:.{decimals}f}"
    if decimals:
        text = text.rstrip("0").rstrip(".")
    return text + symbol if unit in (Unit.ANGLE, Unit.NONE) else f"{text} {symbol}"


def plate_figure(thickness: float, inches: bool) -> str:
    """Return a thickness as the plate is ordered: in inches, by its fraction or its gauge."""
    if inches and (fraction := fraction_of(thickness)):
        return f"{fraction} in"
    for stainless in (False, True) if inches else ():
        if number := gauge_of(thickness, stainless):
            return f"{number} ga" + " stainless" * stainless
    return figure(thickness, Unit.LENGTH, inches, 1)
