"""The templates, and the units that TechDraw shows."""

from __future__ import annotations

import math
from pathlib import Path

import FreeCAD

from ...drawing.formats import Paper, Units

RELEASE = tuple(map(int, FreeCAD.Version()[:2]))
# From 1.1 the unit can vary with the length, to meters or yards, so each dimension shows its own.
MARKS_UNITS = RELEASE >= (1, 1)
_MILLIMETERS, _METERS, _INCHES = Units("mm", 1.0), Units("m", 1000.0), Units("in", 25.4, True)
_SCHEMAS = {
    1: _METERS if RELEASE < (1, 0) else _MILLIMETERS,
    2: _INCHES,
    3: _INCHES,
    4: Units("cm", 10.0),
    5: Units("ft and in", 25.4, True),
    7: Units("ft", 304.8, True),
    9: _METERS,
}


def user_units() -> Units:
    units = _SCHEMAS.get(FreeCAD.Units.getSchema(), _MILLIMETERS)
    return units._replace(name="As marked") if MARKS_UNITS else units


def template_of(paper: Paper) -> str:
    return str(Path(__file__).parent / "templates" / paper.file)


def number_format(name: str, length: float, units: Units) -> str:
    """Return the format that gives a dimension to about 0.01 mm."""
    if name == "LipAngle":
        return "%.2w"
    size = units.size
    if MARKS_UNITS:
        size = FreeCAD.Units.Quantity(length or 1.0, FreeCAD.Units.Length).getUserPreferred()[1]
    return f"{'R' * (name == 'Radius')}%.{max(round(math.log10(size)) + 2, 0)}w"
