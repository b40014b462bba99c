"""Tell the walls that a cutter can make from those that it cannot."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ..geometry.curves import Floats
from .skin_map import LocatedPoints, SkinMap
from .surfaces import DrilledWall, FlatWall, SolidReading, Wall, across

# A point this near to a face of the plate, in mm, lies on it.
ON_SKIN = 2e-3
_PARALLEL = 1e-6  # in radians
_SMOOTH = 0.01  # in radians: walls that meet at less than this form no corner
# A wall whose shadow is narrower than this, in mm, is square to the plate.
_SQUARE = 1e-4


class SortedWalls(NamedTuple):
    """A solid's walls, by what each means for the blank."""

    through: list[Wall]  # the blank has to clear them
    square: list[Wall]  # the same, but their edges on the working face say it all
    partial: list[Wall]  # of pockets, chamfers and counterbores, which stay steel in the blank
    blind: list[Wall]  # one of those for each cut that does not go through
    stepped: list[Wall]  # and one for each that does


def groups_of(walls: Sequence[Wall]) -> list[list[Wall]]:
    """Return the walls in sets that hang together."""
    meeting: dict[int, list[int]] = {}
    for index, wall in enumerate(walls):
        for corner in wall.corners:
            meeting.setdefault(corner, []).append(index)
    groups, seen = [], set()
    for first in range(len(walls)):
        if first not in seen:
            seen.add(first)
            members = [first]
            for index in members:
                found = {other for at in walls[index].corners for other in meeting.pop(at, ())}
                members += sorted(found - seen)
                seen |= found
            groups.append([walls[index] for index in members])
    return groups


class WallSorter:
    """Sorts walls by whether their cut goes right through the plate."""

    def __init__(self, plate: SkinMap, reading: SolidReading, located: LocatedPoints) -> None:
        self._plate, self._points, self._located = plate, reading.points, located
        self._fibers = plate.fibers(located.panels, located.flat)

    def sort(self, walls: Sequence[Wall]) -> SortedWalls:
        result = SortedWalls([], [], [], [], [])
        for cut in groups_of(walls):
            if not self._spans(cut):
                result.partial.extend(cut)
                result.blind.append(cut[0])
                continue
            through = self._through(cut)
            partial = _without(cut, through)
            while stopped := [wall for wall in through if self._ends_on_a_floor(wall, partial)]:
                through, partial = _without(through, stopped), partial + stopped
            is_square = not partial and all(map(self._is_square, cut))
            (result.square if is_square else result.through).extend(through)
            result.partial.extend(partial)
            result.stepped.extend(partial[:1])
        return result

    def _spans(self, walls: Sequence[Wall]) -> bool:
        depths = self._located.depths[np.concatenate([wall.steps[:, 0] for wall in walls])]
        return bool(depths.min() < ON_SKIN and depths.max() > self._plate.thickness - ON_SKIN)

    def _through(self, cut: list[Wall]) -> list[Wall]:
        through = cut if len(cut) == 1 else [wall for wall in cut if self._spans([wall])]
        rest = _without(cut, through)
        if not rest:
            return through
        # An edge of the plate, or another cut, can leave only a scrap of one of a tool's sides.
        directions = [direction for wall in through for direction in self._directions(wall)]
        for scraps in groups_of(rest):
            own = list(self._directions(scraps[0])) if self._spans(scraps) else []
            if any(all(_runs_along(wall, each) for wall in scraps) for each in directions + own):
                through = through + scraps
        rest = _without(cut, through)
        return through + [wall for wall in rest if self._is_pilot(wall, rest)]

    def _ends_on_a_floor(self, wall: Wall, others: list[Wall]) -> bool:
        """Return whether the tool that left this wall stopped short of going through everywhere.

        Clearing such a wall would cut a hairline around the steel that is left under the floor.
        """
        return any(
            self._meet_in_a_hollow(wall, other)
            and not any(_runs_along(other, direction) for direction in self._directions(wall))
            for other in others
            if not wall.corners.isdisjoint(other.corners)
        )

    def _meet_in_a_hollow(self, wall: Wall, other: Wall) -> bool:
        """Return whether two walls share an edge that is an inside corner."""
        theirs = set(map(tuple, other.steps[:, ::-1].tolist()))
        shared = [step for step in wall.steps.tolist() if tuple(step) in theirs]
        if not shared:
            return False
        start, end = self._points[shared[len(shared) // 2]]
        turn = np.cross(wall.normal_at(start), other.normal_at(start))
        return bool(turn @ (end - start) < -_SMOOTH * np.linalg.norm(end - start))

    def _directions(self, wall: Wall) -> Iterator[Floats]:
        """Yield the ways in which the tool that left this wall may have gone through the plate."""
        if isinstance(wall.surface, FlatWall):
            rises = np.abs(np.diff(self._located.depths[wall.steps]))[:, 0]
            for start, end in self._points[wall.steps[rises > self._plate.thickness - ON_SKIN]]:
                yield (end - start) / np.linalg.norm(end - start)
        elif wall.surface:
            yield wall.surface.direction

    def _is_pilot(self, wall: Wall, walls: list[Wall]) -> bool:
        """Return whether it is the open bore at the bottom of a countersink or a counterbore."""
        bore = wall.surface
        if not (isinstance(bore, DrilledWall) and bore.is_bore()):
            return False
        middle = self._points[wall.steps[:, 0]].mean(axis=0, keepdims=True)
        middle -= across(middle - bore.center, bore.direction)
        panel = int(self._located.panels[wall.steps[0, 0]])
        center = self._plate.flatten(panel, middle)[0]
        for other in _without(walls, [wall]):
            ends = self._points[other.steps.ravel()]
            offsets = self._plate.flatten(panel, ends)[0] - center
            is_floor = abs(np.angle(offsets[1::2] * offsets[::2].conj()).sum()) > np.pi
            reach = np.linalg.norm(across(ends - bore.center, bore.direction), axis=1).min()
            if is_floor or reach < bore.radius - ON_SKIN:
                return False
        return True

    def _is_square(self, wall: Wall) -> bool:
        surface, fibers = wall.surface, self._fibers[wall.steps[:, 0]]
        if not surface:
            return False
        is_flat = isinstance(surface, FlatWall)
        slants = fibers @ surface[0] if is_flat else across(fibers, surface[0])
        return bool(np.abs(slants).max() * self._plate.thickness < _SQUARE)


def _without(walls: list[Wall], others: list[Wall]) -> list[Wall]:
    taken = set(map(id, others))
    return [wall for wall in walls if id(wall) not in taken]


def _runs_along(wall: Wall, direction: Floats) -> bool:
    surface = wall.surface
    if not surface:
        return False
    if isinstance(surface, FlatWall):
        return bool(abs(surface.normal @ direction) < _PARALLEL)
    return bool(np.linalg.norm(np.cross(surface.direction, direction)) < _PARALLEL)
