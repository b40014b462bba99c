"""Where along a press brake a part can be struck, and how much room it needs there.

The ram and the bed are slabs above and below the tools. Side frames are not modeled.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..geometry.curves import Floats
from .strokes import SHARPEST_BEND
from .wires import Positions

# What an ordinary brake is taken to have, in mm. Heights are from the die's top, tools closed.
RAM_THICKNESS, PUNCH_THICKNESS = 100.0, 20.0
CLEAR_ABOVE, CLEAR_BELOW = 200.0, 100.0

LEFT, MIDDLE, RIGHT = -1, 0, 1

_STEP = 10.0  # in mm: heights are rounded up to this
_HAIR = 1e-6  # keeps a wire that only touches a limit from passing it through rounding


class Place(NamedTuple):
    end: int  # LEFT or RIGHT if the tools must stand at that end of the ram, or else MIDDLE
    overhang: float  # how far the ram and the bed may then run on past them
    above: float  # from the die's top to the ram
    below: float  # and to the bed

    @property
    def excess(self) -> float:
        """How much more height it needs than an ordinary brake has."""
        return max(self.above - CLEAR_ABOVE, self.below - CLEAR_BELOW, 0.0)


class Slice:
    """The pieces of wire that lie in line with the ram at any moment."""

    def __init__(self, pieces: Floats) -> None:
        """`pieces` holds four measures of each, as a row of starts and a row of ends."""
        self._pieces = pieces
        self.y, self.z = pieces[:2]  # from the middle of the die's top
        # How far they lie beyond each end of the line under the punch.
        self.past = {LEFT: pieces[2], RIGHT: pieces[3]}

    @classmethod
    def of(cls, positions: Positions, lifts: Floats, margin: float) -> Slice:
        """`lifts` is the height of the bend over the die's top, at each moment."""
        half, (starts, ends) = RAM_THICKNESS / 2 + margin, positions.section.real
        is_near = (np.minimum(starts, ends) <= half) & (np.maximum(starts, ends) >= -half)
        moments, wires = np.nonzero(is_near)
        x, section = positions.x.take(wires, axis=1), positions.section[:, moments, wires]
        past = positions.lefts[moments] - x, x - positions.rights[moments]
        return cls(np.array([section.real, section.imag + lifts[moments], *past])).within(half)

    def within(self, half_width: float) -> Slice:
        in_front = self.where(half_width - self.y)
        return in_front.where(half_width + in_front.y)

    def where(self, measure: Floats) -> Slice:
        """Return the part of each piece on which a measure, linear along it, is not negative."""
        is_out = measure < 0
        kept = np.flatnonzero(~(is_out[0] & is_out[1]))
        pieces = self._pieces.take(kept, axis=2)
        outer_ends, crossing = np.nonzero(is_out.take(kept, axis=1))
        (start, end), cut = measure[:, kept[crossing]], pieces.take(crossing, axis=2)
        pieces[:, outer_ends, crossing] = cut[:, 0] + start / (start - end) * (
            cut[:, 1] - cut[:, 0]
        )
        return Slice(pieces)

    def nearest(self, end: int) -> float:
        return float(self.past[end].min(initial=math.inf))


def place_for(part: Slice, margin: float) -> Place:
    """Return the middle of the ram if an ordinary brake clears the part there, or the best place.

    `margin` is the space to keep around each wire.
    """

    def heights(over_the_bed: Slice) -> tuple[float, float]:
        reaches = over_the_bed.z.max(initial=0.0), -over_the_bed.z.min(initial=0.0)
        above, below = (_STEP * math.ceil((reach + margin) / _STEP - _HAIR) for reach in reaches)
        return above, below

    places = [Place(MIDDLE, math.inf, *heights(part))]
    if places[0].excess:
        too_high = part.where(part.z + margin - CLEAR_ABOVE)
        too_low = part.where(margin - CLEAR_BELOW - part.z)
        for end in (LEFT, RIGHT):
            reach = max(min(too_high.nearest(end), too_low.nearest(end)) - _HAIR, margin)
            places.append(Place(end, reach - margin, *heights(part.where(reach - part.past[end]))))
    return min(places, key=lambda place: place.excess)


def punch_runs(part: Slice, load: float, thickness: float) -> dict[int, float]:
    """Return how far the punch may run past each end of its line before plate is in its way.

    Only plate that stands over the bend counts. A run is negative if the punch must stop short.
    """
    half = PUNCH_THICKNESS / 2
    bend_height = half * math.tan(min(load, SHARPEST_BEND) / 2) + 1.5 * thickness
    over = part.where(part.z - bend_height).within(half)
    return {end: over.where(over.past[end] - over.past[-end]).nearest(end) for end in (LEFT, RIGHT)}
