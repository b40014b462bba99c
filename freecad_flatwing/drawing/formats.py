"""Paper sizes and standard scales."""

from __future__ import annotations

from typing import NamedTuple

from ..core.geometry.curves import Box

COLUMN_WIDTH, TITLE_HEIGHT = 130.0, 36.0  # of the title block in the templates, in mm


class Paper(NamedTuple):
    file: str
    frame: Box
    third_angle: bool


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


def scale_text(scale: float) -> str:
    return f"1:{1 / scale:.4g}" if scale <= 1 else f"{scale:.4g}:1"
