"""Paper sizes and standard scales."""

from __future__ import annotations

from typing import NamedTuple

from ...core.geometry.curves import Box

COLUMN_WIDTH = 130.0  # of the title block and the tables above it, in mm
TITLE_HEIGHT = 36.0
NOTICE_HEIGHT = 9.0  # of the strip that is kept free to say that a page is out of date


class Paper(NamedTuple):
    name: str
    file: str  # the name of its template for TechDraw
    size: complex
    frame: Box  # the border, inside which everything is drawn
    third_angle: bool  # whether the top view goes above the front view, as in America

    @property
    def title_block(self) -> Box:
        _, right, bottom, _ = self.frame
        return Box(right - COLUMN_WIDTH, right, bottom, bottom + TITLE_HEIGHT)

    @property
    def column(self) -> Box:
        """The room above the title block."""
        return self.title_block._replace(bottom=self.title_block.top, top=self.frame.top)


PAPERS = {
    "ISO A3": Paper("A3", "iso-a3.svg", 420 + 297j, Box(20.0, 410.0, 10.0, 287.0), False),
    "ANSI B": Paper("B", "ansi-b.svg", 431.8 + 279.4j, Box(12.7, 419.1, 12.7, 266.7), True),
}

# Each is the n of a scale of 1:n.
_METRIC = [step * 10.0**power for power in range(-2, 6) for step in (1, 2, 5)]  # ISO 5455
_INCH = [0.01, 0.1, 0.25, 0.5, 1, 2, 4, 8, 10, 12, 16, 20, 24, 32, 48, 64, 96, 128, 192, 384]
# The customary ones between those: metric, and for True in inches.
_BETWEEN: dict[bool, list[float]] = {
    False: [2.5, 4, 8, 15, 25, 30, 40, 75, 150],
    True: [3, 5, 6, 30, 40],
}


def standard_scales(inches: bool) -> list[float]:
    """Return the scales as paper size over true size, largest first."""
    return [1 / ratio for ratio in ([*_INCH, 1200, 12e3, 12e4] if inches else _METRIC)]


def fine_scales(inches: bool) -> list[float]:
    """Return the standard scales and the customary ones between them, to fill a page."""
    between = (1 / ratio for ratio in _BETWEEN[inches])
    return sorted({*standard_scales(inches), *between}, reverse=True)


def scale_text(scale: float) -> str:
    return f"1:{1 / scale:.5g}" if scale <= 1 else f"{scale:.4g}:1"
