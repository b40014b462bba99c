"""Divide a full-size pattern into tiles, each of which is printed on one sheet of paper."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ..core.geometry.curves import Box, Curve, Line, Points, polyline
from ..core.geometry.grid import grid_crossings
from ..text import translate
from .options import ExportError, ExportOptions
from .pattern import Pattern

MAX_TILES = 1000
MARGIN, FOOTER = 10.0, 14.0  # in mm: what printers cannot reach, and the strip for the scale bar
CHORD_TOLERANCE = 0.02  # in mm, a tenth of the printed line
_SHEETS = {
    "A4": (210.0, 297.0),
    "A3": (297.0, 420.0),
    "Letter": (215.9, 279.4),
    "Tabloid": (279.4, 431.8),
}
_LONGEST_PAGE = 5000.0  # in mm: PDF readers stop at 200 inches
_BORDER = 5.0  # around the pattern, in mm


class Tile(NamedTuple):
    row: int  # from the top, from 0
    column: int

    @property
    def name(self) -> str:
        return f"{self.row + 1}-{self.column + 1}"


class Tiling(NamedTuple):
    """Points and sizes are complex: x + iy, width + i · height."""

    page: complex
    pitch: complex  # from one tile to the next; a page shows this plus the overlap
    top_left: complex  # of the first row and column, in the pattern's coordinates
    tiles: list[Tile]  # those with something on them, in reading order

    def cell(self, tile: Tile) -> Box:
        """Return the part of the pattern that a tile covers, without the overlap."""
        left = self.top_left.real + tile.column * self.pitch.real
        top = self.top_left.imag - tile.row * self.pitch.imag
        return Box(left, left + self.pitch.real, top - self.pitch.imag, top)


def tile_pattern(pattern: Pattern, label_widths: Sequence[float], options: ExportOptions) -> Tiling:
    """Return the tiles that have a line or a label on them. Each label's width is as printed."""
    unused = complex(2 * MARGIN + options.overlap, 2 * MARGIN + FOOTER + options.overlap)
    if options.paper == "roll":
        length = pattern.box.width + 2 * _BORDER
        pitch = max(length / math.ceil(length / (_LONGEST_PAGE - unused.real)), _SHEETS["A4"][0])
        page = complex(pitch + unused.real, options.roll_width)
    else:
        page = complex(*_SHEETS[options.paper])
    tiling = Tiling(
        page, page - unused, complex(pattern.box.left - _BORDER, pattern.box.top + _BORDER), []
    )
    used: set[Tile] = set()
    for curve in _everything(pattern, label_widths):
        used.update(_tiles_under(polyline(curve, CHORD_TOLERANCE), tiling))
        if len(used) > MAX_TILES:
            sentence = translate(
                "Flatwing",
                "The template takes more than the limit of {:,} tiles; "
                "use larger paper, a plotter roll or a table of ordinates.",
            )
            raise ExportError(sentence.format(MAX_TILES))
    return tiling._replace(tiles=sorted(used))


def _everything(pattern: Pattern, label_widths: Sequence[float]) -> Iterator[Curve]:
    for curves in (*pattern.outlines, *pattern.holes, *pattern.marks.values()):
        yield from curves
    for (_, center, height), width in zip(pattern.labels, label_widths, strict=True):
        for middle in (
            center - 0.4j * height,
            center + 0.4j * height,
        ):  # the letters' feet and tops
            yield Line(middle - width / 2, middle + width / 2)


def _tiles_under(points: Points, tiling: Tiling) -> set[Tile]:
    """Return the tiles that a polyline passes through, however briefly."""
    offsets = points - tiling.top_left
    columns, rows = offsets.real / tiling.pitch.real, -offsets.imag / tiling.pitch.imag
    # Between two successive crossings of the grid, the polyline stays in one tile.
    stops = [float(index) for index in range(len(points))]
    for values in (columns, rows):
        sides, lines = grid_crossings(values[:-1], values[1:])
        stops += (sides + (lines - values[sides]) / np.diff(values)[sides]).tolist()
    ordered = np.sort(stops)
    middles, indexes = (ordered[1:] + ordered[:-1]) / 2, np.arange(len(points))
    cells = (np.interp(middles, indexes, values).astype(int).tolist() for values in (rows, columns))
    return set(map(Tile, *cells))
