"""The thicknesses that US plate is sold in."""

from __future__ import annotations

from fractions import Fraction

from .units import INCH

_NUMBERS = range(7, 17)
_STEEL = (0.1793, 0.1644, 0.1495, 0.1345, 0.1196, 0.1046, 0.0897, 0.0747, 0.0673, 0.0598)
_STAINLESS = (0.1875, 0.1719, 0.1563, 0.1406, 0.1250, 0.1094, 0.0938, 0.0781, 0.0703, 0.0625)
_FINEST_FRACTION = 64
_SAME = 1e-3  # in mm; the tables round to 0.0001 in


def gauges(stainless: bool) -> dict[int, float]:
    """Return each sheet gauge's thickness in mm."""
    sizes = _STAINLESS if stainless else _STEEL
    return {number: size * INCH for number, size in zip(_NUMBERS, sizes, strict=True)}


def gauge_of(thickness: float, stainless: bool) -> int | None:
    near = (number for number, size in gauges(stainless).items() if abs(size - thickness) < _SAME)
    return next(near, None)


def fraction_of(length: float) -> str:
    """Return a length as inches with a usual fraction, such as "1 1/4", or "" if it is none."""
    steps = round(length / INCH * _FINEST_FRACTION)
    whole, part = divmod(Fraction(steps, _FINEST_FRACTION), 1)
    if steps <= 0 or not part or abs(steps / _FINEST_FRACTION * INCH - length) > 1e-6:
        return ""
    return f"{whole} {part}" if whole else str(part)
