"""The sizes of a half-lap's slots, and the room that they take in a plate."""

from __future__ import annotations

from typing import NamedTuple

from ..design import Design


class LapSizes(NamedTuple):
    play: float  # on each side of the plate in a slot
    relief: float  # the radius in a slot's corners
    beside: float  # what a slot takes on each side of that plate, with the least web beyond it
    half_room: float  # the same from the plate's middle


def lap_sizes(design: Design) -> LapSizes:
    """A relief and a web are half a thickness across, as cutting services ask.

    A relief is also wider than the kerf.
    """
    play, half = design.fit_clearance / 2, design.rib_thickness / 2
    relief = max(half / 2, 0.6 * design.kerf)
    beside = play + relief + half
    return LapSizes(play, relief, beside, beside + half)
