"""A full-size paper template: an overview page, then the tiles."""

from __future__ import annotations

import io
import warnings
from bisect import bisect_right
from collections.abc import Sequence
from typing import Any

import matplotlib.style
import numpy as np
from matplotlib.backends.backend_pdf import PdfPages
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties
from matplotlib.lines import Line2D
from matplotlib.textpath import text_to_path
from matplotlib.transforms import Affine2D, Bbox, Transform, TransformedBbox

from ..core.design.decimals import with_decimals
from ..core.geometry.curves import Box, Curve, Points, polyline
from .options import MM_PER_INCH, ExportOptions, Progress
from .pattern import Pattern
from .svg import MARK_COLORS
from .tiles import CHORD_TOLERANCE, FOOTER, MARGIN, Tile, Tiling, tile_pattern

_POINTS_PER_MM = 72 / MM_PER_INCH
_GRAY = "#909090"
_CROSS = 4.0  # half the size of an alignment mark, in mm
_TITLE_SIZE = 5.0  # in mm
_OVERVIEW_PAGE = 420 + 297j  # for a plotter roll
_NEIGHBORS = {"←": (0, -1), "→": (0, 1), "↑": (-1, 0), "↓": (1, 0)}


class _TemplatePage:
    """A page to draw on in mm, from its lower left corner."""

    def __init__(self, size: complex) -> None:
        self.figure = Figure(figsize=(size.real / MM_PER_INCH, size.imag / MM_PER_INCH))
        self.paper: Transform = Affine2D().scale(1 / MM_PER_INCH) + self.figure.dpi_scale_trans

    def lines(
        self, runs: Sequence[Points | list[complex]], color: str, width: float, **style: Any
    ) -> None:
        """Draw polylines, each given by its points. `style` goes to matplotlib."""
        points = np.concatenate([np.append(run, complex("nan+nanj")) for run in runs])
        style = {"transform": self.paper, "solid_capstyle": "butt", **style}
        self.figure.add_artist(
            Line2D(points.real, points.imag, color=color, lw=width * _POINTS_PER_MM, **style)
        )

    def text(self, text: str, at: complex, height: float, **style: Any) -> None:
        style = {"transform": self.paper, "parse_math": False, **style}
        self.figure.text(at.real, at.imag, text, size=height * _POINTS_PER_MM, **style)

    def pattern(
        self,
        pattern: Pattern,
        runs: dict[str, list[Points]],
        offset: complex,
        scale: float,
        window: Box,
    ) -> None:
        """Draw the pattern's lines, and at full size its labels too.

        Args:
            pattern: Gives the labels.
            runs: The pattern's curves as polylines, by their kind, such as "cut" or "bend".
            offset: Where the pattern's origin lies on the page.
            scale: 1 for a tile, and less for the overview.
            window: The part of the page outside which nothing is drawn.
        """
        clip = TransformedBbox(
            Bbox([[window.left, window.bottom], [window.right, window.top]]), self.paper
        )
        for kind, lines in runs.items():
            color, dashes = MARK_COLORS.get(kind, "black"), "--" if kind == "bend" else "-"
            self.lines(
                [offset + scale * line for line in lines], color, 0.25, ls=dashes, clip_box=clip
            )
        for text, center, height in pattern.labels:
            at, reach = offset + scale * center, scale * height * len(text)
            if abs(at - window.center) < reach + window.width + window.height and scale == 1:
                self.text(text, at, height, ha="center", va="center", clip_box=clip, clip_on=True)


def render(pattern: Pattern, options: ExportOptions, progress: Progress) -> bytes:
    curves: dict[str, Sequence[Curve]] = {
        "cut": [curve for loop in pattern.outlines + pattern.holes for curve in loop],
        **pattern.marks,
    }
    runs = {
        kind: [polyline(curve, CHORD_TOLERANCE) for curve in each] for kind, each in curves.items()
    }
    stream = io.BytesIO()
    with (
        # The user's own settings could recolor, crop or rescale the pages.
        matplotlib.style.context(["default", {"path.simplify": False, "pdf.fonttype": 42}]),
        warnings.catch_warnings(),
    ):
        warnings.filterwarnings("ignore", "Glyph .* missing")
        widths = [_width_of(label.text, label.height) for label in pattern.labels]
        tiling = tile_pattern(pattern, widths, options)
        with PdfPages(stream, metadata={"Title": pattern.title}) as pages:
            pages.savefig(_overview(pattern, runs, tiling, options).figure)
            for done, tile in enumerate(tiling.tiles, 1):
                pages.savefig(_tile(pattern, runs, tiling, tile, options).figure)
                progress(done, len(tiling.tiles))
    return stream.getvalue()


def _corners_of(box: Box) -> list[complex]:
    """Return the polyline around a box, ending where it starts."""
    left, right, bottom, top = box
    return [
        complex(*corner)
        for corner in ((left, bottom), (right, bottom), (right, top), (left, top), (left, bottom))
    ]


def _size_text(width: float, height: float, options: ExportOptions) -> str:
    decimals = 2 if options.inches else 1
    across, up = (with_decimals(length / options.unit_size, decimals) for length in (width, height))
    return f"{across} × {up} {options.unit}"


def _width_of(text: str, size: float) -> float:
    """Return the width of a text, in the unit of its font size."""
    font = FontProperties(size=size)
    return float(text_to_path.get_text_width_height_descent(text, font, ismath=False)[0])


def _shortened(text: str, width: float, size: float) -> str:
    """Return the text, or as much of it as fits a width with "..." after it."""
    if _width_of(text, size) <= width:
        return text
    counts = range(1, len(text))
    count = bisect_right(counts, width, key=lambda count: _width_of(text[:count] + "...", size))
    return text[:count] + "..."


def _overview(
    pattern: Pattern, runs: dict[str, list[Points]], tiling: Tiling, options: ExportOptions
) -> _TemplatePage:
    """Return the first page: a map of the tiles, and how to use them."""
    size = (
        _OVERVIEW_PAGE if options.paper == "roll" else complex(tiling.page.imag, tiling.page.real)
    )
    page, cells = _TemplatePage(size), [tiling.cell(tile) for tile in tiling.tiles]
    lefts, rights, bottoms, tops = zip(*cells, strict=True)
    whole = Box(min(lefts), max(rights), min(bottoms), max(tops))
    window = Box(MARGIN, size.real - MARGIN, MARGIN, size.imag - MARGIN - 30)
    scale = min(window.width / whole.width, window.height / whole.height, 0.5)
    offset = window.center - scale * whole.center
    page.lines(
        [[offset + scale * corner for corner in _corners_of(cell)] for cell in cells], _GRAY, 0.1
    )
    page.pattern(pattern, runs, offset, scale, window)
    for tile, cell in zip(tiling.tiles, cells, strict=True):
        page.text(
            tile.name,
            offset + scale * cell.center,
            min(scale * cell.width / 3.6, 4),
            ha="center",
            va="center",
        )
    title = _shortened(pattern.title, window.width, _TITLE_SIZE)
    page.text(title, complex(MARGIN, size.imag - MARGIN - 5), _TITLE_SIZE)
    marks = {
        "bend": "red: bend lines",
        "zone": "purple: bend zones",
        "tangent": "blue: tangent lines",
        "roll": "green: roll lines",
        "rib": "orange: ribs, on the back",
    }
    notes = (
        f"Overview, not to scale. {_size_text(pattern.box.width, pattern.box.height, options)} "
        f"on {len(cells)} tiles, numbered row-column. Empty tiles are left out.",
        "Print the tiles at 100 %, check each scale bar, and overlay the crosses of neighbors.",
        "; ".join(["Black: cut", *(marks[kind] for kind in pattern.marks)])
        + ("." if options.profile else ". The working face is up."),
    )
    for index, note in enumerate(notes):
        page.text(note, complex(MARGIN, size.imag - MARGIN - 13 - 5.5 * index), 3.4)
    return page


def _tile(
    pattern: Pattern,
    runs: dict[str, list[Points]],
    tiling: Tiling,
    tile: Tile,
    options: ExportOptions,
) -> _TemplatePage:
    """Return one tile, with crosses to align it by, a scale bar, and the names of its neighbors."""
    page, cell = _TemplatePage(tiling.page), tiling.cell(tile)
    window = Box(MARGIN, tiling.page.real - MARGIN, MARGIN + FOOTER, tiling.page.imag - MARGIN)
    offset = window.center - cell.center
    corners = [corner + offset for corner in _corners_of(cell)]
    page.lines([corners], _GRAY, 0.1)
    page.lines(
        [[corner - arm, corner + arm] for corner in corners[:4] for arm in (_CROSS, 1j * _CROSS)],
        "black",
        0.15,
    )
    page.pattern(pattern, runs, offset, 1.0, window)

    steps, step, caption = (4, MM_PER_INCH, "4 in") if options.inches else (10, 10.0, "100 mm")
    ticks = [complex(MARGIN + index * step, MARGIN) for index in range(steps + 1)]
    page.lines([[ticks[0], ticks[-1]], *([tick, tick + 2.5j] for tick in ticks)], "black", 0.2)
    page.text(
        f"{caption}; crosses {_size_text(cell.width, cell.height, options)} apart",
        ticks[0] + 4.5j,
        3,
    )
    neighbors = {
        arrow: Tile(tile.row + rows, tile.column + columns)
        for arrow, (rows, columns) in _NEIGHBORS.items()
    }
    directions = "   ".join(
        f"{arrow} {other.name}" for arrow, other in neighbors.items() if other in tiling.tiles
    )
    page.text(f"Tile {tile.name}", complex(window.right, MARGIN + 4.5), 5, ha="right")
    page.text(directions, complex(window.right, MARGIN), 3, ha="right")
    return page
