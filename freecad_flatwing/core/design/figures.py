"""Figures as a shop reads them, in metric or US units."""

from __future__ import annotations

from .decimals import up_to_decimals
from .gauges import fraction_of, gauge_of
from .materials import is_plain_steel, is_stainless
from .units import FOOT, INCH, KSI, POUND, Unit

# For each unit: the symbol, its size in the computing unit, and the decimals shown.
_METRIC = {
    Unit.LENGTH: ("mm", 1.0, 2),
    Unit.ANGLE: ("°", 1.0, 2),
    Unit.AREA: ("m²", 1e6, 3),
    Unit.MASS: ("kg", 1.0, 1),
    Unit.DENSITY: ("kg/m³", 1.0, 0),
    Unit.STRESS: ("MPa", 1.0, 0),
    Unit.NONE: ("", 1.0, 3),
}
_US = _METRIC | {
    Unit.LENGTH: ("in", INCH, 3),
    Unit.AREA: ("ft²", FOOT**2, 2),
    Unit.MASS: ("lb", POUND, 1),
    Unit.DENSITY: ("lb/in³", POUND / 0.0254**3, 4),
    Unit.STRESS: ("ksi", KSI, 1),
}


def shown_unit(unit: Unit, inches: bool) -> tuple[str, float]:
    """Return the symbol of the unit shown, and its size in the computing unit."""
    return (_US if inches else _METRIC)[unit][:2]


def converted(value: float, unit: Unit, inches: bool) -> tuple[float, str]:
    """Return the value in the unit shown, and that unit's symbol."""
    symbol, size = shown_unit(unit, inches)
    return value / size, symbol


def with_symbol(number: str, symbol: str) -> str:
    return number + symbol if symbol in ("°", "") else f"{number} {symbol}"


def figure(value: float, unit: Unit, inches: bool = False, more_decimals: int = 0) -> str:
    number, symbol = converted(value, unit, inches)
    decimals = max((_US if inches else _METRIC)[unit][2] + more_decimals, 0)
    return with_symbol(up_to_decimals(number, decimals), symbol)


def length_figure(length: float, inches: bool, more_decimals: int = 0) -> str:
    """Return a length, as a fraction of an inch if it is exactly one."""
    if inches and (fraction := fraction_of(length)):
        return f"{fraction} in"
    return figure(length, Unit.LENGTH, inches, more_decimals)


def plate_figure(thickness: float, inches: bool, material: str) -> str:
    """Return a thickness as the plate is ordered: in inches, by its fraction or its gauge.

    Each metal has its own gauges, and only those of steel and of stainless are known here.
    """
    stainless = is_stainless(material)
    has_gauges = inches and (stainless or is_plain_steel(material))
    if has_gauges and not fraction_of(thickness) and (number := gauge_of(thickness, stainless)):
        return f"{number} ga stainless" if stainless else f"{number} ga"
    return length_figure(thickness, inches, 1)


def size_figure(width: float, height: float, inches: bool) -> str:
    return (
        f"{figure(width, Unit.LENGTH, inches).split()[0]} × {figure(height, Unit.LENGTH, inches)}"
    )
