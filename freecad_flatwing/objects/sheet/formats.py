"""Paper sizes, standard scales, and the units that TechDraw shows."""

from __future__ import annotations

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
    """How TechDraw writes a dimension under one of FreeCAD's unit systems."""

    name: str
    decimals: int
    inches: bool = False

    @property
    def scales(self) -> list[float]:
        """The standard scales, largest first."""
        return [1 / ratio for ratio in (_INCH_SCALES if self.inches else _METRIC_SCALES)]


_SCHEMAS = {
    1: Units("m", 5),
    2: Units("in", 3, inches=True),
    3: Units("in", 3, inches=True),
    4: Units("cm", 3),
    5: Units("ft and in", 3, inches=True),
    7: Units("ft", 4, inches=True),
    9: Units("m", 5),
}


def user_units() -> Units:
    return _SCHEMAS.get(FreeCAD.Units.getSchema(), Units("mm", 2))


def scale_text(scale: float) -> str:
    return f"1:{1 / scale:.4g}" if scale <= 1 else f"{scale:.4g}:1"
