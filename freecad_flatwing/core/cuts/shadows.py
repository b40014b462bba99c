"""The shadows that a solid's faces cast along the plate's fibers, as polygons on each panel.

A face's shadow is whatever its edges wind around, unless the face folds over as seen along the
fibers, as a slanting drill does. The half that faces one way is then a polygon of its own.
"""

from __future__ import annotations

import math
from enum import IntEnum
from typing import NamedTuple

import numpy as np

from ...text import translate
from ..design.errors import DesignError
from ..geometry.arcs import SAG, PointKind
from ..geometry.curves import Floats, Points
from ..geometry.distances import distance_to_segment
from ..geometry.overlay import Indexes, Polygons
from .freeform import folded_parts
from .skin_map import LocatedPoints, SkinMap
from .sorting import ON_SKIN, SortedWalls
from .surfaces import DrilledWall, FlatWall, SolidReading, Wall, across

_QUARTERS = np.array([0.25, 0.5, 0.75])
_SILHOUETTE = np.linspace(0, 1, 13)[:, None]
_ANY = -1  # in place of the number of a panel
_FAR = 10.0  # in mm, beyond everything on a panel


class ShadowKind(IntEnum):
    """What casts a shadow: a through cut's wall, a pocket's, the working face, or the blank."""

    THROUGH = 0
    PARTIAL = 1
    FRONT = 2
    PLATE = 3  # the blank before these cuts


class PanelShadows(NamedTuple):
    """The shadows on one panel, with what is known of each of their points."""

    polygons: Polygons
    knots: Indexes


class _ShadowOutline(NamedTuple):
    """The steps around one shadow."""

    layer: ShadowKind
    steps: Indexes
    panel: int = _ANY  # the only one on which it counts


class Shadows:
    """All the shadows that a solid casts, ready to be asked for panel by panel."""

    def __init__(
        self, plate: SkinMap, reading: SolidReading, located: LocatedPoints, walls: SortedWalls
    ) -> None:
        self._plate, self._reading, self._located = plate, reading, located
        self._points = reading.points.copy()
        self._added: list[Floats] = []
        self._count = len(reading.points)
        self._knots = reading.knots.copy()
        chains = [_ShadowOutline(ShadowKind.FRONT, _net(reading.front))]
        chains += [_ShadowOutline(ShadowKind.PARTIAL, wall.steps) for wall in walls.partial]
        for wall in walls.through:
            chains += [_ShadowOutline(ShadowKind.THROUGH, wall.steps), *self._halves(wall)]
        layers, steps, only_on = zip(*chains, strict=True)
        self._points = np.concatenate([self._points, *self._added])
        self._layers, self._steps = np.array(layers, dtype=np.int64), np.concatenate(steps)
        self._owners = np.repeat(np.arange(len(chains)), list(map(len, steps)))
        self._part_at_miters()
        wanted = np.array(only_on)[self._owners]
        self._panels[(wanted != _ANY) & (wanted != self._panels)] = _ANY

    def is_bare(self, panel: int) -> bool:
        """Return whether a panel has its working face, and no wall casts a shadow on it."""
        return set(self._layers[np.unique(self._owners[self._panels == panel])]) == {
            ShadowKind.FRONT
        }

    def on(self, panel: int, reach: tuple[float, float]) -> PanelShadows:
        """Return the polygons in a panel's flat frame, where the blank spans this range of x."""
        ours = self._panels == panel
        numbers, steps = np.unique(self._steps[ours], return_inverse=True)
        points, steps, owners = self._points[numbers], steps.reshape(-1, 2), self._owners[ours]
        points, steps, owners = self._follow_curvature(panel, points, steps, owners)
        flat = self._plate.flatten(panel, points)[0]
        flat, steps, owners = self._close(
            panel, points, Polygons(flat, steps, owners, owners), reach
        )
        knots = np.zeros(len(flat), dtype=np.int64)
        known = np.flatnonzero(numbers < len(self._knots))
        knots[known] = self._knots[numbers[known]]
        return PanelShadows(Polygons(flat, steps, owners, self._layers), knots)

    def _add(self, points: Floats) -> Indexes:
        self._added.append(points)
        self._count += len(points)
        return np.arange(self._count - len(points), self._count)

    def _halves(self, wall: Wall) -> list[_ShadowOutline]:
        """Return the parts of a wall that its own edges may not wind around."""
        if isinstance(wall.surface, FlatWall):
            return []
        panels = set(self._located.panels[wall.steps[:, 0]].tolist())
        if isinstance(wall.surface, DrilledWall) and len(panels) == 1:
            half = self._half_of_drill(wall.surface, wall.steps, *panels)
            if half is not None:
                return [_ShadowOutline(ShadowKind.THROUGH, half)] if len(half) else []
        # The fibers change direction at a seam, so each panel sees its own folds.
        return [
            _ShadowOutline(ShadowKind.THROUGH, np.concatenate(list(map(self._loop, loops))), panel)
            for panel in panels
            for loops in folded_parts(wall.chart, self._plate, panel)
        ]

    def _half_of_drill(self, drill: DrilledWall, steps: Indexes, panel: int) -> Indexes | None:
        """Return the steps around the half of a drilled wall that faces the back.

        This is a quick way for the commonest wall. It gives None if the lines that part the two
        halves are not straight enough, and the general way must be taken.
        """
        starts = steps[:, 0]
        normals = drill.nearest(self._reading.points[steps].mean(axis=1))[1]
        slants = (normals * self._plate.fibers(panel, self._located.flat[starts])).sum(axis=1)
        facing = steps[slants > 0]
        if len(facing) in (0, len(steps)):
            return steps[:0]
        ends, beginnings = (each.tolist() for each in _loose_ends(facing))
        for fold in ends + beginnings:
            if not self._knots[fold] and np.count_nonzero(starts == fold) == 1:
                self._slide(fold, steps, slants)
        runs = [facing]
        for end in ends:
            offsets = across(self._points[beginnings] - self._points[end], drill.direction)
            beginning = beginnings.pop((offsets**2).sum(axis=1).argmin())
            if (run := self._silhouette(drill, end, beginning, panel)) is None:
                return None
            runs.append(run)
        return np.concatenate(runs)

    def _slide(self, fold: int, steps: Indexes, slants: Floats) -> None:
        """Move a point along its edge to where the wall folds, so that the shadow has no kink."""
        arriving, leaving = (np.argmax(steps[:, end] == fold) for end in (1, 0))
        before, point, after = self._points[[steps[arriving, 0], fold, steps[leaving, 1]]]
        back, ahead = math.dist(before, point), math.dist(point, after)
        share = slants[arriving] / (slants[arriving] - slants[leaving])
        way = (share * (back + ahead) - back) / 2
        slope = (point - before) / back
        bend = ((after - point) / ahead - slope) / (back + ahead)
        self._points[fold] += way * (slope + (way + back) * bend)

    def _silhouette(self, drill: DrilledWall, start: int, end: int, panel: int) -> Indexes | None:
        """Return the steps straight across a wall, unless its fold strays too far from them."""
        first, last = self._points[[start, end]]
        points, normals = drill.nearest(first + (last - first) * _SILHOUETTE)
        flat = self._plate.flatten(panel, points)[0]
        fibers = self._plate.fibers(panel, flat)
        slants = np.abs((normals * fibers).sum(axis=1))
        tilts = np.maximum(1 - (fibers @ drill.direction) ** 2, 1e-18)
        # Either way of reckoning gives at least what the shadow would fall short by.
        shortfall = (
            np.minimum(drill.radius * slants**2 / tilts, slants * math.dist(first, last)) / 2
        )
        if shortfall.max() > 1.5 * SAG:
            return None
        self._knots[[start, end]] = PointKind.END
        is_straight = distance_to_segment(flat[1:-1], flat[0], flat[-1]).max() < SAG
        path = np.array([start, *([] if is_straight else self._add(points[1:-1])), end])
        return np.column_stack([path[:-1], path[1:]])

    def _loop(self, points: Floats) -> Indexes:
        numbers = self._add(points)
        return np.column_stack([numbers, np.roll(numbers, -1)])

    def _part_at_miters(self) -> None:
        """Divide the steps that go from one panel into another, and give each one its panel."""
        panels = np.append(
            self._located.panels, self._plate.locate(self._points[len(self._located.panels) :])[0]
        )
        for index, joint in enumerate(self._plate.chain.joints):
            sides = panels[self._steps] > index
            suspects = np.flatnonzero(sides[:, 0] != sides[:, 1])
            past = self._points[self._steps[suspects]] @ joint.miter.normal - joint.miter.offset
            crosses = (past.min(axis=1) < -ON_SKIN) & (past.max(axis=1) > ON_SKIN)
            first, last = past[crosses].T
            self._points, self._steps, self._owners = _divided(
                self._points, self._steps, self._owners, suspects[crosses], first / (first - last)
            )
            panels = np.append(panels, np.full(len(self._points) - len(panels), index))
        self._panels = panels[self._steps[:, 0]]
        mixed = np.flatnonzero(self._panels != panels[self._steps[:, 1]])
        self._panels[mixed] = self._plate.locate(self._points[self._steps[mixed]].mean(axis=1))[0]

    def _follow_curvature(
        self, panel: int, points: Floats, steps: Indexes, owners: Indexes
    ) -> tuple[Floats, Indexes, Indexes]:
        """Halve the steps that are straight in space until they are straight in the flat too."""
        while True:
            starts, chords = points[steps[:, 0]], points[steps[:, 1]] - points[steps[:, 0]]
            long = np.flatnonzero((chords**2).sum(axis=1) > 4 * SAG * self._plate.radius)
            t = np.array([0.0, 1.0, *_QUARTERS])[:, None, None]
            probes = (starts[long] + t * chords[long]).reshape(-1, 3)
            first, last, *inner = self._plate.flatten(panel, probes)[0].reshape(len(t), -1)
            bent = long[distance_to_segment(np.array(inner), first, last).max(axis=0) > SAG]
            if not len(bent):
                return points, steps, owners
            points, steps, owners = _divided(points, steps, owners, bent, np.full(len(bent), 0.5))

    def _close(
        self, panel: int, points: Floats, open_ended: Polygons, reach: tuple[float, float]
    ) -> tuple[Points, Indexes, Indexes]:
        """Close each loop that runs on into the next panel, by a detour outside this one."""
        flat, steps, owners, _ = open_ended
        count, sides = len(flat), self._plate.chain.panels[panel]
        ends, beginnings = _loose_ends(steps + count * owners[:, None])
        loose_owners, loose = np.divmod(np.append(ends, beginnings), max(count, 1))
        planes = (sides.left, sides.right)
        gaps = np.abs([points[loose] @ normal - offset for normal, offset in planes])
        if (gaps.min(axis=0) > 10 * ON_SKIN).any():
            raise DesignError(
                translate(
                    "Flatwing", "its faces do not join up; look for the fault with Check geometry"
                )
            )
        side, xs = gaps.argmin(axis=0), np.append(flat.real, reach)
        far = np.array([xs.min() - _FAR, xs.max() + _FAR])
        hubs = far + np.array([-_FAR, _FAR])
        paths = np.column_stack([loose, count + 2 + np.arange(len(loose)), count + side])
        paths[len(ends) :] = paths[len(ends) :, ::-1]
        return (
            np.concatenate([flat, hubs, far[side] + 1j * flat[loose].imag]),
            np.concatenate([steps, paths[:, :2], paths[:, 1:]]),
            np.concatenate([owners, loose_owners, loose_owners]),
        )


def _net(steps: Indexes) -> Indexes:
    """Return the steps that are not also taken the other way."""
    many = int(steps.max(initial=0)) + 1
    starts, ends = steps.T
    return np.asarray(steps[~np.isin(starts * many + ends, ends * many + starts)])


def _loose_ends(steps: Indexes) -> tuple[Indexes, Indexes]:
    """Return the points where more steps arrive than leave, and the reverse, once for each."""
    points, which = np.unique(steps.ravel(), return_inverse=True)
    arriving, leaving = (np.bincount(which[end::2], minlength=len(points)) for end in (1, 0))
    surplus = arriving - leaving
    return np.repeat(points, np.maximum(surplus, 0)), np.repeat(points, np.maximum(-surplus, 0))


def _divided(
    points: Floats, steps: Indexes, owners: Indexes, chosen: Indexes, t: Floats
) -> tuple[Floats, Indexes, Indexes]:
    """Put a point into each chosen step. Steps between the same two points get the same one."""
    starts, ends = steps[chosen].T
    keys = np.minimum(starts, ends) * len(points) + np.maximum(starts, ends)
    _, firsts, which = np.unique(keys, return_index=True, return_inverse=True)
    new = (points[starts] + (points[ends] - points[starts]) * t[:, None])[firsts]
    steps = np.concatenate([steps, np.column_stack([len(points) + which, ends])])
    steps[chosen, 1] = len(points) + which
    return np.concatenate([points, new]), steps, np.append(owners, owners[chosen])
