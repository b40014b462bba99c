"""The skin as the inputs say it must be, worked out with the oracle and shapely alone.

A point of a panel is `along + i·up` on the flat, from where its tangent line begins: `along` runs
outward, and `up` toward the lip.
"""

import math
from functools import cached_property
from itertools import pairwise

import numpy as np
import shapely

from .oracle import Oracle

FAR = 1e5  # in mm: beyond any blade
_STEP = math.radians(0.25)  # between the samples of an arc


def polygon_of(points, holes=()):
    rings = [np.column_stack([np.real(ring), np.imag(ring)]) for ring in (points, *holes)]
    return shapely.Polygon(rings[0], rings[1:])


def points_of(geometry):
    return shapely.get_coordinates(geometry) @ np.array([1, 1j])


def spot(point):
    return shapely.Point(point.real, point.imag)


def disk(center, diameter):
    return spot(center).buffer(diameter / 2, quad_segs=64)


def moved(geometry, function):
    """Return a geometry whose points, as complex numbers, went through a function."""

    def on_pairs(pairs):
        points = function(pairs @ np.array([1, 1j]))
        return np.column_stack([points.real, points.imag])

    return shapely.transform(geometry, on_pairs)


def corner_of(geometry):
    """Return the lower left corner of the rectangle around it."""
    return complex(*geometry.bounds[:2])


def from_corner(geometry):
    return moved(geometry, lambda points: points - corner_of(geometry))


def size_of(geometry):
    left, bottom, right, top = geometry.bounds
    return right - left, top - bottom


def stretches(geometry, start, end):
    """Return the ends of each stretch of a line that lies in a geometry, in the line's order."""
    line = shapely.LineString([spot(start), spot(end)])
    pieces = map(points_of, shapely.get_parts(shapely.line_merge(geometry & line)))
    ends = [sorted(piece[[0, -1]], key=lambda point: abs(point - start)) for piece in pieces]
    return sorted(ends, key=lambda pair: abs(pair[0] - start))


def are_alike(first, second, tolerance):
    """Return whether the edges of two shapes, holes included, keep this close to each other."""
    for one, other in ((first, second), (second, first)):
        edge, points = one.boundary, shapely.points(shapely.get_coordinates(other))
        shapely.prepare(edge)
        if not shapely.dwithin(edge, points, tolerance).all():
            return False
    return abs(first.area - second.area) < tolerance * first.length


class ReferenceSkin:
    """The design must state its `relief_diameter`, large enough to be used as it is."""

    def __init__(self, design):
        self.design, self.oracle = design, Oracle(design)
        self.panels, self.joints = self.oracle.panels, self.oracle.joints_left_to_right()
        self.center = next(n for n, each in enumerate(self.panels) if each is self.oracle.center)
        self.bends = [] if design.separate_panels else self.joints
        self.neutral_radius = design.radius + design.k_factor * design.thickness
        self.arc_length = math.radians(design.arc_angle) * self.neutral_radius
        if design.folds:  # down to the end of the last fold
            self.arc_length = self._folds[-1][1]
        self.regions = [self.region(panel, (0, design.thickness), True) for panel in self.panels]
        if design.separate_panels:
            self._lay_apart()

    def _lay_apart(self):
        origins, right_end = [], 0.0
        for index, region in enumerate(self.regions):
            inner, _, outer, _ = region.bounds
            origins.append(complex(right_end - (-outer if index < self.center else inner)))
            right_end += outer - inner + self.spacing
        self.oracle.lay_apart(origins)

    @property
    def spacing(self):
        return max(20, 2 * self.design.thickness)

    @cached_property
    def _folds(self):
        """How far down each fold begins and ends."""
        folds, down = [], 0.0
        for flat, radius, turn, k_factor in self.oracle.row[0]:
            folds.append(
                (
                    down + flat,
                    down := down + flat + turn * (radius + k_factor * self.design.thickness),
                )
            )
        return folds

    @cached_property
    def levels(self):
        """How far down each sample of the profile lies. A flat needs only its ends."""
        design, radius = self.design, self.neutral_radius
        if design.folds:
            folds = np.concatenate([np.linspace(top + 1e-9, end, 30) for top, end in self._folds])
            return np.array([-design.width, self._folds[0][0], *folds, design.width])
        sweep = math.radians(design.arc_angle if design.foot_length else 180 - design.lip_angle)
        arc = np.linspace(1e-9, sweep * radius, math.ceil(sweep / _STEP))
        foot = [arc[-1] + design.width] if design.foot_length else []
        return np.array([-design.width, 0.0, *arc, *foot])

    def region(self, panel, depths, with_margins=False):
        """Return where a panel lies inside all its planes, at each of these depths."""
        down = self.levels
        region = shapely.box(-FAR, -down[-1], FAR, -down[0])
        for depth in depths:
            excesses = self.oracle.excess(panel, 0 * down, down, [depth], with_margins)
            for name, excess in excesses.items():
                slope = panel.planes[name][0] @ panel.outward
                if abs(slope) > 1e-9:
                    edge, far = -excess / slope - 1j * down, -np.sign(slope) * 1e9
                    region &= polygon_of([*edge, far + 1j * edge[-1].imag, far + 1j * edge[0].imag])
                else:  # the plane runs along the axis
                    n = np.flatnonzero(np.diff(excess > 0))[0]
                    share = excess[n] / (excess[n] - excess[n + 1])
                    level = -down[n] - share * (down[n + 1] - down[n])
                    region &= shapely.box(-FAR, level, FAR, FAR if name == "floor" else -FAR)
        return max(shapely.get_parts(region), key=lambda piece: piece.area)

    def in_space(self, panel, points, depth=0.0):
        points = np.atleast_1d(points)
        return self.oracle.surface(panel, points.real, -points.imag, depth)

    @staticmethod
    def on_blank(panel, points):
        origin, outward, up = panel.flat
        return origin + outward * np.real(points) + up * np.imag(points)

    @cached_property
    def reliefs(self):
        return [disk(bend.hole, self.design.relief_diameter) for bend in self.bends]

    @cached_property
    def flats(self):
        """Each panel on the blank, less the reliefs."""
        reliefs = shapely.union_all(self.reliefs)
        return [
            moved(region, lambda points, panel=panel: self.on_blank(panel, points)) - reliefs
            for panel, region in zip(self.panels, self.regions, strict=True)
        ]

    @cached_property
    def pieces(self):
        """The outlines that are cut, with no bolt holes."""
        if not self.bends:
            return self.flats
        whole = shapely.union_all([*self.flats, *map(self._bend_zone, self.bends)])
        return [whole - shapely.union_all(self.reliefs)]

    def _bend_zone(self, bend):
        shares = np.linspace(0, 1, 33)
        upward = self._up_the_bend(bend)
        # It overlaps the lips by a hair, so that the three fuse.
        base = bend.hole + bend.across * (bend.width + 2e-6) * (shares - 0.5)
        return polygon_of([base[-1], base[0], *(base + upward * self._bend_lengths(bend, shares))])

    @staticmethod
    def _up_the_bend(bend):
        return 1j * bend.across * np.sign((bend.inner.flat[2] / bend.across).imag)

    def _bend_lengths(self, bend, shares):
        """Return how far the bend zone runs up to the top plane, at shares of its width."""
        inner, turned = bend.inner, shares[:, None] * bend.angle
        axis = np.cross(inner.normal, bend.across_in_space)
        radial = bend.across_in_space * np.sin(turned) - inner.normal * np.cos(turned)
        normal, point, *_ = self.oracle.caps["top"]
        layers = (
            bend.edge + inner.normal * bend.radius + (bend.radius + depth) * radial
            for depth in (0, self.design.thickness)
        )
        return np.min([(point - layer) @ normal for layer in layers], axis=0) / abs(axis @ normal)

    def bend_line(self, bend):
        """Return its ends, from the relief up."""
        distances = self.design.relief_diameter / 2, self._bend_lengths(bend, np.array([0.5]))[0]
        return [bend.hole + self._up_the_bend(bend) * distance for distance in distances]

    def line_across(self, index, down):
        """Return the left and right ends of a panel's line along its axis, or None."""
        ends = self.on_blank(self.panels[index], np.array([-FAR, FAR]) - 1j * down)
        found = stretches(self.flats[index], *(ends[::-1] if index < self.center else ends))
        return (found[0][0], found[-1][1]) if found else None

    def line_down(self, index, along):
        """Return the top and bottom ends of a line square to a panel's axis, on the panel."""
        return stretches(self.regions[index], complex(along, FAR), complex(along, -FAR))[0]

    def corner(self, index, *planes):
        """Return the corner of a panel, as it is cut, at which two planes meet."""
        points = points_of(self.regions[index])
        excess = self.oracle.excess(self.panels[index], points.real, -points.imag)
        return points[sum(abs(excess[name]) for name in planes).argmin()]

    @cached_property
    def faces(self):
        """Each panel's working face and back in the welded solid, which has sharp corners."""
        depths = (0, self.design.thickness)
        return [
            [points_of(self.region(panel, [depth])) for depth in depths] for panel in self.panels
        ]

    @cached_property
    def panel_points(self):
        """Points in space along the edges of each panel's two faces."""
        return [
            np.concatenate(
                [self.in_space(panel, front), self.in_space(panel, back, self.design.thickness)]
            )
            for panel, (front, back) in zip(self.panels, self.faces, strict=True)
        ]

    @property
    def solid_points(self):
        return np.concatenate(self.panel_points)

    @cached_property
    def seam_length(self):
        """Along the working face. Lips that are bent need no weld."""
        total = 0.0
        for joint in self.joints:
            points = points_of(self.region(joint.inner, [0]))
            excess = self.oracle.excess(joint.inner, points.real, -points.imag, [0], False)
            welded = (abs(excess[joint.name]) < 1e-3) & ((points.imag <= 0) | (not self.bends))
            steps = np.linalg.norm(np.diff(self.in_space(joint.inner, points), axis=0), axis=1)
            total += steps[welded[1:] & welded[:-1]].sum()
        return total

    @cached_property
    def darts(self):
        """The two sides of each dart, each a panel below its relief."""
        rolled = [
            flat & polygon_of(self.on_blank(panel, FAR * np.array([-1, 1, 1 - 1j, -1 - 1j])))
            for panel, flat in zip(self.panels, self.flats, strict=True)
        ]
        return list(pairwise(rolled)) if self.bends else []

    def plan_angle(self, index):
        """Return how far a wing swings forward as seen from above, in degrees."""
        x, y, _ = self.panels[index].outward
        return math.degrees(math.atan2(-y, abs(x)))

    def check_line(self, index):
        """Return the ends of the line whose chord is checked, on the panel.

        It is the arc's longest section at a tenth of the panel's width, by choice the middle.
        """
        inner, _, outer, _ = self.regions[index].bounds
        is_reversed = index < self.center and self.design.wings != "Both"
        best = np.zeros(2)
        for tenths in (5, 4, 6, 3, 7, 2, 8, 1, 9):
            along = inner + (outer - inner) * (10 - tenths if is_reversed else tenths) / 10
            lowest = -self.arc_length if self.design.foot_length else -FAR
            ends = along + 1j * np.imag(self.line_down(index, along)).clip(lowest, 0)
            if abs(ends[0] - ends[1]) > 1.02 * abs(best[0] - best[1]):
                best = ends
        return best

    @property
    def hit_count(self):
        """How many hits the center's arc takes; 0 if it is rolled."""
        design = self.design
        if design.bump_pitch:
            return math.ceil(self.arc_length / design.bump_pitch)
        return math.ceil(design.arc_angle / design.bump_angle) if design.bump_angle else 0
