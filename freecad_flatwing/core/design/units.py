"""The units that Flatwing computes in."""

from __future__ import annotations

from enum import Enum

INCH, FOOT = 25.4, 304.8  # in mm
POUND = 0.45359237  # in kg
KSI = 6.894757293168361  # in MPa


class Unit(Enum):
    """The kinds of quantity. Each value is the symbol of the unit that the solver uses."""

    LENGTH = "mm"
    ANGLE = "°"
    AREA = "mm²"
    MASS = "kg"
    DENSITY = "kg/m³"
    STRESS = "MPa"
    NONE = ""
