"""Where the ribs stand along a panel, so that each nut can be reached."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

_SLACK = 1e-9  # in mm


class Nuts(NamedTuple):
    places: Sequence[float]  # along the panel
    clear: float  # from each to the middle of a rib

    def nearest_free(self, place: float, middle: float, low: float, high: float) -> float | None:
        """Return the nearest place between two bounds. Of two, the one further from the middle."""
        beside = (nut + side * self.clear for nut in self.places for side in (1, -1))
        options = [min(max(place, low), high), *beside]
        options.sort(key=lambda x: (round(abs(x - place), 6), -round(abs(x - middle), 6)))
        return next(
            (x for x in options if low - _SLACK <= x <= high + _SLACK and self._frees(x)), None
        )

    def _frees(self, place: float) -> bool:
        return all(abs(place - nut) > self.clear - _SLACK for nut in self.places)


def evenly(count: int, low: float, high: float) -> list[float]:
    return [low + (high - low) * (index + 0.5) / count for index in range(count)]


def spaced(count: int, low: float, high: float, pitch: float, nuts: Nuts) -> list[float]:
    """Return places between two bounds and a pitch apart, as evenly as the nuts allow.

    Return none if there are no such places.
    """
    middle = (low + high) / 2
    latest: list[float] = []  # for each rib, that leaves room for those after it
    for _ in range(count):
        limit = latest[0] - pitch if latest else high
        if (place := nuts.nearest_free(limit, middle, low, limit)) is None:
            return []
        latest.insert(0, place)
    places: list[float] = []
    for wanted, limit in zip(evenly(count, low, high), latest, strict=True):
        place = nuts.nearest_free(wanted, middle, places[-1] + pitch if places else low, limit)
        places.append(limit if place is None else place)
    return places
