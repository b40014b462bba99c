"""How the drawing writes its figures: as precisely as a shop works, and no more."""

from __future__ import annotations

import math
from typing import NamedTuple

from ...core.design.decimals import up_to_decimals
from ...core.design.figures import figure, plate_figure
from ...core.design.gauges import fraction_of
from ...core.design.units import INCH, Unit


class Notation(NamedTuple):
    """Each method takes the solver's units, such as mm and kg.

    Lengths come back with no unit, since the title block states it.
    """

    inches: bool

    @property
    def unit(self) -> str:
        return "in" if self.inches else "mm"

    @property
    def unit_size(self) -> float:
        return INCH if self.inches else 1.0

    def length(self, value: float) -> str:
        """Return a size to lay out: to 0.1 mm or 0.01 in."""
        return _rounded(value / INCH, 2) if self.inches else _rounded(value, 1)

    def fine(self, value: float) -> str:
        """Return the size of a tool, a hole or a gap: to 0.01 mm, a fraction, or 0.001 in."""
        return (self.inches and fraction_of(value)) or self.decimal(value)

    def decimal(self, value: float) -> str:
        """Like `fine`, but never a fraction, for a table that holds other decimals."""
        return _rounded(value / INCH, 3) if self.inches else _rounded(value, 2)

    def taped(self, value: float) -> str:
        """Return a size as a tape shows it: to 1 mm or 1/16 in."""
        if not self.inches:
            return _rounded(value, 0)
        return self.fine(round(value / INCH * 16) * INCH / 16)

    def plate(self, thickness: float, material: str) -> str:
        """Return a thickness as plate is ordered, such as "3/16 in" or "10 ga"."""
        return plate_figure(thickness, self.inches, material)

    def mass(self, value: float) -> str:
        return figure(value, Unit.MASS, self.inches)

    def area(self, value: float) -> str:
        return figure(value, Unit.AREA, self.inches)

    @staticmethod
    def angle(degrees: float, decimals: int = 1) -> str:
        return _rounded(degrees, decimals) + "°"


def _rounded(value: float, decimals: int) -> str:
    # The nudge makes a half round the same way whichever side rounding errors left it on.
    return up_to_decimals(value + math.copysign(1e-7, value), decimals)
