"""Whether a blank can be cut from the plate in the rack."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..design import Design
from ..design.units import FOOT
from ..geometry.curves import Curve, box_of, polyline
from ..geometry.fitting import convex_hull, fitting_turn
from .blank import FlatBlank

# The usual sheets, as width and length.
US_SHEETS = tuple(
    (width * FOOT, length * FOOT)
    for width, length in ((4, 8), (4, 10), (5, 10), (4, 12), (5, 12), (6, 12), (6, 20), (8, 20))
)
METRIC_SHEETS = (
    (1000.0, 2000.0),
    (1250.0, 2500.0),
    (1500.0, 3000.0),
    (2000.0, 4000.0),
    (1500.0, 6000.0),
    (2000.0, 6000.0),
    (2500.0, 8000.0),
    (3000.0, 12000.0),
)
_CHORDS = 0.05  # in mm; a turned blank is allowed this much on each side
_FLUSH = 1e-6  # in mm: a blank as large as the plate fits it


class StockFit(NamedTuple):
    """How a blank lies on the plate that it is cut from."""

    plates: int  # separate panels are laid in rows, and a nesting program may need fewer
    share: float  # of their area that is blank; with one size open, of the length taken
    turn: float  # of a one-piece blank from the plate's length, in degrees


def has_stock(design: Design) -> bool:
    return bool(design.stock_length or design.stock_width)


def fit_of(design: Design, blank: FlatBlank) -> StockFit | None:
    """Return how the blank lies on the stock, or None if it does not fit at any turn."""
    width, length = sorted(size or math.inf for size in (design.stock_width, design.stock_length))
    placings = [_placing(outline, length + _FLUSH, width + _FLUSH) for outline in blank.outlines]
    if not all(placings):
        return None
    turns, sizes = zip(*filter(None, placings), strict=True)
    taken = _lengths_taken(sizes, length + _FLUSH, width + _FLUSH, blank.spacing)
    area = width * (len(taken) * length if math.isfinite(length) else sum(taken))
    lies_square = blank.box.width <= length < math.inf and blank.box.height <= width
    turn = 0.0 if lies_square or len(turns) > 1 else abs(math.degrees(turns[0]))
    return StockFit(len(taken), blank.area / area, turn)


def _placing(outline: Sequence[Curve], length: float, width: float) -> tuple[float, complex] | None:
    box = box_of(outline)
    square = [(0.0, complex(box.width, box.height)), (math.pi / 2, complex(box.height, box.width))]
    if fitting := [each for each in square if each[1].real <= length and each[1].imag <= width]:
        return min(fitting, key=lambda each: each[1].real)
    hull = convex_hull(np.concatenate([polyline(curve, _CHORDS) for curve in outline]))
    return fitting_turn(hull, length - 2 * _CHORDS, width - 2 * _CHORDS)


def _lengths_taken(
    sizes: Sequence[complex], length: float, width: float, spacing: float
) -> list[float]:
    """Lay the pieces in rows across the plates, longest first. Return the length used of each."""
    rows: list[complex] = []
    for size in sorted(sizes, key=lambda size: -size.real):
        for index, row in enumerate(rows):
            if row.imag + spacing + size.imag <= width:
                rows[index] += 1j * (spacing + size.imag)
                break
        else:
            rows.append(size)
    plates: list[float] = []
    for row in rows:
        for index, taken in enumerate(plates):
            if taken + spacing + row.real <= length:
                plates[index] += spacing + row.real
                break
        else:
            plates.append(row.real)
    return plates
