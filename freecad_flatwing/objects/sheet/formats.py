"""Paper sizes, standard scales, and the units that TechDraw shows."""

from __future__ import annotations

import math
from pathlib import Path
from typing import NamedTuple

import FreeCAD

from ...core.curves import Box

COLUMN_WIDTH, TITLE_HEIGHT = 130.0, 36.0  # of the title block in the templates, in mm


class Paper(NamedTuple):
    file: str
    frame: Box
    third_angle: bool

    @property
    def template(self) -> str:
        return str(Path(__file__).parent / "templates" / self.file)


PAPERS = {
    "ISO A3": Paper("iso-a3.svg", Box(20.0, 410.0, 10.0, 287.0), third_angle=False),
    "ANSI B": Paper("ansi-b.svg", Box(12.7, 419.1, 12.7, 266.7), third_angle=True),
}

_METRIC_SCALES = (
    0.1,
    0.2,
    0.5,
    1,
    2,
    5,
    10,
    20,
    50,
    100,
    200,
    500,
    1000,
    2000,
    5000,
    10000,
)  # ISO 5455
_INCH_SCALES = (
    0.1,
    0.25,
    0.5,
    1,
    2,
    4,
    8,
    10,
    12,
    16,
    20,
    24,
    32,
    48,
    64,
    96,
    128,
    192,
    384,
    1200,
    12000,
)


class Units(NamedTuple):
    """What TechDraw writes a dimension in, under one of FreeCAD's unit systems."""

    name: str
    size: float  # in mm
    inches: bool = False

    @property
    def scales(self) -> list[float]:
        """The standard scales, largest first."""
        return [1 / ratio for ratio in (_INCH_SCALES if self.inches else _METRIC_SCALES)]

    def decimals(self, length: float) -> int:
        """Return the decimals that give a dimension to about 0.01 mm."""
        size = self.size
        if MARKS_UNITS:
            size = FreeCAD.Units.Quantity(length, FreeCAD.Units.Length).getUserPreferred()[1]
        return max(round(math.log10(size)) + 2, 0)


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


def scale_text(scale: float) -> str:
    return f"1:{1 / scale:.4g}" if scale <= 1 else f"{scale:.4g}:1"
