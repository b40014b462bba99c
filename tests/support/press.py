"""A press brake of the tests' own. It bends a cloud of points that is read from the cut file.

Only the oracle says where a panel's lines lie on the blank. Any order can be tried.
"""

import math
from typing import NamedTuple

import numpy as np
import shapely

from .checks import oracle_for
from .offsets import plate_of
from .reference_skin import FAR, points_of, spot, stretches

RAM, PUNCH = 100, 20  # their thicknesses, in mm
_EDGE_POINTS, _INNER_POINTS = 2500, 5000


class Moment(NamedTuple):
    """The part in the machine: x along the ram, y away from the operator, z up from the die."""

    points: np.ndarray  # on the middle of the plate's thickness
    line: tuple  # the x of each end of what is struck
    neighbors: np.ndarray  # the x at which each edge of another panel passes over the die

    def in_line_with_ram(self):
        return self.points[abs(self.points[:, 1]) <= RAM / 2]

    def over_the_bed(self, place, overhang):
        near = self.in_line_with_ram()
        if place == "left end":
            return near[near[:, 0] >= self.line[0] - overhang]
        return near[near[:, 0] <= self.line[1] + overhang] if place == "right end" else near

    def free_length(self):
        """Return how long a tool can be before it meets another panel."""
        middle = np.mean(self.line)
        left, right = (
            self.neighbors[self.neighbors < middle],
            self.neighbors[self.neighbors > middle],
        )
        return right.min(initial=np.inf) - left.max(initial=-np.inf)


def _turned(points, origin, axis, angle):
    arms = points - origin
    along = np.outer(arms @ axis, axis)
    return (
        origin + along + (arms - along) * math.cos(angle) + np.cross(axis, arms) * math.sin(angle)
    )


class Press:
    def __init__(self, blade, folder):
        self.design, self.oracle = blade.design, oracle_for(blade)
        self.names = [flat.panel.name for flat in blade.blank.panels]
        self.bends = [] if self.design.separate_panels else self.oracle.joints_left_to_right()
        self.plate = shapely.union_all(
            [
                shapely.Polygon(piece.exterior)
                for piece in shapely.get_parts(plate_of(blade, folder))
            ]
        )
        self.pieces = self._pieces()
        rims = [
            points_of(piece.exterior.segmentize(self.plate.length / _EDGE_POINTS))
            for piece in self.pieces
        ]
        clouds = [*rims, *map(self._inside, self.pieces)]
        self.flat = np.concatenate(clouds)
        self.owner = np.repeat(np.tile(np.arange(len(rims)), 2), list(map(len, clouds)))
        self.rim_count = sum(map(len, rims))
        self.spare_room = {}  # the least behind the part, for each panel and each brake bend
        self.made = []  # each bend so far: its line, the side that moved, and its angle

    def _bend_line(self, bend):
        upward = 1j * bend.across * np.sign((bend.inner.flat[2] / bend.across).imag)
        return stretches(self.plate, bend.hole, bend.hole + FAR * upward)[0]

    def _pieces(self):
        """Cut the plate apart along its brake bends, and return the pieces from left to right."""
        plate = self.plate
        for start, end in map(self._bend_line, self.bends):
            plate -= shapely.LineString([spot(start), spot(end)]).buffer(0.02)
        pieces = [piece for piece in shapely.get_parts(plate) if piece.area > 1]
        assert len(pieces) == len(self.names)

        def miss(piece, panel):
            return np.median(self.oracle.misses(panel, points_of(piece.exterior.segmentize(10))))

        return [min(pieces, key=lambda piece: miss(piece, panel)) for panel in self.oracle.panels]

    def _inside(self, piece):
        left, bottom, right, top = piece.bounds
        step = math.sqrt(self.plate.area / _INNER_POINTS)
        x, y = np.meshgrid(np.arange(left, right, step), np.arange(bottom, top, step))
        return (x + 1j * y)[shapely.contains_xy(piece, x, y)]

    def _down(self, index, flat):
        origin, _, up = self.oracle.panels[index].flat
        return -((flat - origin) / up).real

    def _fold_of(self, step):
        """Return a step's line, the panel left of it, and which points lie on its right."""
        if "bend" in step:
            index = step["bend"] - 1
            return self._bend_line(self.bends[index]), index, lambda _, owner: owner > index
        index = self.names.index(step["panel"])
        origin, _, up = self.oracle.panels[index].flat
        middle, right = origin - up * step["distance"], up / 1j
        found = stretches(self.pieces[index], middle - FAR * right, middle + FAR * right)

        def is_below(flat, owner):
            return (owner == index) & (self._down(index, flat) > step["distance"] + 1e-6)

        return (found[0][0], found[-1][1]), index, is_below

    def in_space(self, flat, owner, height=0.0):
        """Make the bends so far. Those far from the center go first, while their lines lie flat."""
        points = np.column_stack([flat.real, flat.imag, np.full(len(flat), height)])
        for _, (start, end), moves, angle in sorted(self.made, key=lambda bend: bend[0]):
            way, moving = (end - start) / abs(end - start), moves(flat, owner)
            origin, axis = np.array([start.real, start.imag, 0]), np.array([way.real, way.imag, 0])
            points[moving] = _turned(points[moving], origin, axis, -angle)
        return points

    def strike(self, step):
        """Make one bend, and return the part at the start, middle and end of its stroke."""
        line, index, moves = self._fold_of(step)
        ends, owners = np.array(line), np.array([index, index])
        start, end = self.in_space(ends, owners)
        x, z = (end - start) / math.dist(start, end), self.in_space(ends, owners, 1.0)[0] - start
        points = (self.in_space(self.flat, self.owner) - start) @ np.array([x, np.cross(z, x), z]).T
        is_joined = (self.owner == index) | bool(self.bends)
        in_front = moves(self.flat, self.owner)
        is_turned = step["behind"] not in ("lip", self.names[index])
        load = math.radians(step["estimated_angle_under_load"] or step["angle"])
        moments = []
        for half in (0, load / 4, load / 2):
            section = (points[:, 1] + 1j * points[:, 2]) * np.exp(
                1j * np.where(in_front, -half, half)
            )
            lift = self.design.thickness / 2 - step["die_opening"] / 2 * math.tan(half)
            placed = np.column_stack([points[:, 0], section.real, section.imag + lift])
            span = np.array([0, math.dist(start, end)])
            # A neighbor rises with the lip, so it would be pressed into the foot's shoulder.
            shoulder = [0, step["die_opening"] / 2, 0]
            edges = np.concatenate([self._crossings(placed + y, index) for y in (0, shoulder)])
            if is_turned:
                placed, span, edges = placed * [-1, -1, 1], -span[::-1], -edges
            moments.append(Moment(placed[is_joined], tuple(span), edges))
        rank = (1, -index) if "bend" in step else (0, -step["distance"])
        self.made.append((rank, line, moves, math.radians(step["angle"])))
        return moments

    def _crossings(self, points, index):
        rim, owner = points[: self.rim_count], self.owner[: self.rim_count]
        is_edge = (owner[:-1] == owner[1:]) & (owner[1:] != index) & bool(self.bends)
        crosses = is_edge & ((rim[:-1, 1] > 0) != (rim[1:, 1] > 0))
        start, end = rim[:-1][crosses], rim[1:][crosses]
        share = start[:, 1] / (start[:, 1] - end[:, 1])
        crossings = start + share[:, None] * (end - start)
        # One that is well above the die has curled away, and the ram's own check covers it.
        return crossings[abs(crossings[:, 2]) < self.design.thickness, 0]

    def collisions(self, step):
        """Make one bend on a brake that has only what the step states. Return what is hit."""
        hit, half = set(), self.design.thickness / 2
        for moment in self.strike(step):
            z = moment.over_the_bed(step["on_the_ram"], step["overhang"])[:, 2]
            short = max(np.ptp(moment.line) - step["shortest_tool"], 0)
            x, y, height = moment.points.T
            under_punch = (x > moment.line[0] + short) & (x < moment.line[1] - short)
            under_punch &= abs(y) < PUNCH / 2
            name, spare = step.get("panel") or step["bend"], step["room_behind"] - y.max()
            self.spare_room[name] = min(spare, self.spare_room.get(name, np.inf))
            longest = step["longest_tool"] or np.inf
            found = {
                "ram": z.max() + half > step["clear_above"],
                "bed": z.min() - half < -step["clear_below"],
                "back": y.max() > step["room_behind"],
                "punch": (height[under_punch] > 2 * PUNCH + 4 * half).any(),
                "neighbor": "hit" in step and longest > moment.free_length() + 0.5,
                "unstruck line": short > step["die_opening"],
            }
            hit |= {name for name, is_hit in found.items() if is_hit}
        return hit

    def worst_miss(self):
        """Return how far the part is from the blade, once the two are laid over each other."""
        part = self.in_space(self.flat, self.owner)
        true = np.zeros(part.shape)
        for index, panel in enumerate(self.oracle.panels):
            ours = self.owner == index
            true[ours] = self.oracle.fold(panel, self.flat[ours], self.design.thickness / 2)
        groups = [self.owner >= 0] if self.bends else [self.owner == n for n in set(self.owner)]
        misses = []
        for group in groups:
            first, second = (each[group] - each[group].mean(axis=0) for each in (part, true))
            u, _, v = np.linalg.svd(first.T @ second)
            misses.append(np.linalg.norm(first @ u @ v - second, axis=1).max())
        return max(misses)
