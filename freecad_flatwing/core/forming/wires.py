"""The partly formed plate as a net of straight wires, and how it lies in a press brake.

The wires follow the middle of the plate's thickness, with a sharp corner at each bend.
"""

from __future__ import annotations

import cmath
import math
from typing import NamedTuple

import numpy as np

from ..blade.blank import FlatBend
from ..geometry.curves import Floats, Points
from ..geometry.overlay import Flags
from ..geometry.vectors import Pose
from .plates import BrakedPanel, ends_at

_INSIDE = 1e-6  # in mm: keeps the first and the last wire on the plate
# Finer hits than so many to a panel are tried by samples: the part hardly moves between them.
_MOST_TRIED = 40


class Wires(NamedTuple):
    """Both arrays have a row of starts and a row of ends."""

    plan: Points  # x + iy, in the plane of the lip
    height: Floats  # out of the working face

    def placed(self, pose: Pose) -> Wires:
        return Wires(pose.offset + pose.turn * self.plan, self.height)

    def tipped(self, angle: float) -> Wires:
        """Return the wires turned about the x axis, so that those with a positive y rise."""
        section = self.section * cmath.rect(1.0, angle)
        return Wires(self.plan.real + 1j * section.real, section.imag)

    @property
    def section(self) -> Points:
        return self.plan.imag + 1j * self.height


class Positions(NamedTuple):
    """The part before each of several strokes, and then at the end of each."""

    x: Floats  # along the ram: a row of the wires' starts and a row of their ends
    section: Points  # y + iz, across the ram and up from the bend; those rows, at each moment
    lefts: Floats  # the x at which the line under the punch starts, at each moment
    rights: Floats


def joined(nets: list[Wires]) -> Wires:
    return Wires(*(np.concatenate(arrays, axis=1) for arrays in zip(*nets, strict=True)))


def rim_wires(plate: BrakedPanel) -> Wires:
    """Return a panel's rim, which is enough for as long as the panel is flat."""
    plan = np.array([plate.rim, np.roll(plate.rim, -1)])
    return Wires(plan, np.zeros(plan.shape))


def net_wires(plate: BrakedPanel, spacing: float) -> Wires:
    """Return a flat panel's two sides, and lines across it that are at most `spacing` apart."""
    low, high = plate.rim.imag.min() + _INSIDE, plate.rim.imag.max() - _INSIDE
    even = np.linspace(low, high, math.ceil((high - low) / spacing) + 1)
    stops = np.unique(np.concatenate([even[::2], _tried(plate.hits), plate.corners]))
    levels = np.concatenate([even, stops.clip(low, high)])
    ends = np.array(ends_at(plate.rim, levels)) + 1j * levels
    across, sides = ends[:, : len(even)], ends[:, len(even) :]
    plan = np.concatenate([across, *([side[:-1], side[1:]] for side in sides)], axis=1)
    return Wires(plan, np.zeros(plan.shape))


def formed(flat: Wires, hits: Floats, angle: float) -> Wires:
    """Return a panel's wires once all its hits are made. Its lip stays where it was."""
    section = _curled(flat.plan.imag, hits, angle)
    return Wires(flat.plan.real + 1j * section.real, section.imag)


def at_hits(
    plate: BrakedPanel, flat: Wires, others: list[Wires], angle: float, load: float
) -> Positions:
    """Return the part before and at the end of each stroke on a panel, from its foot up.

    All that lies above the hit is still flat, so it carries the other panels as one body.

    Args:
        plate: The panel that is struck.
        flat: Its wires.
        others: The other panels' wires, in its frame.
        angle: What each hit leaves.
        load: The angle at the end of the stroke.
    """
    levels = _tried(plate.hits)
    whole, column = joined([flat, *others]), levels[:, None]
    section, own = whole.section[:, None] - column, slice(flat.plan.shape[1])
    # The finished section, moved so that the flat below the hit leaves the origin level.
    turned = angle * (len(plate.hits) - np.searchsorted(plate.hits, column))
    curled = _curled(flat.plan.imag, plate.hits, angle)[:, None]
    curled = (curled - _curled(column, plate.hits, angle)) * np.exp(1j * turned)
    is_below = np.zeros(section.shape, bool)
    is_below[..., own] = flat.plan.imag[:, None] < column
    np.copyto(section[..., own], curled, where=is_below[..., own])
    return _stroke(whole.plan.real, section, is_below, load, *ends_at(plate.rim, levels))


def at_bend(left: Wires, right: Wires, start: float, end: float, load: float) -> Positions:
    """Return the part before and at the end of a brake bend. The wires are in its `bend_pose`."""
    whole = joined([left, right])
    is_right = np.arange(whole.plan.shape[1]) >= left.plan.shape[1]
    ends = np.array([start]), np.array([end])
    return _stroke(whole.plan.real, whole.section[:, None], is_right, load, *ends)


def bend_pose(bend: FlatBend) -> Pose:
    """Return the frame whose x runs up a bend from its relief, and whose y points to the left."""
    return Pose(bend.center, 1j * bend.across)


def _stroke(
    x: Floats, section: Points, is_in_front: Flags, load: float, lefts: Floats, rights: Floats
) -> Positions:
    """Each side of an air bend rises by half its angle."""
    rise = cmath.rect(1.0, load / 2)
    both = np.concatenate([section, section * np.where(is_in_front, 1 / rise, rise)], axis=1)
    return Positions(x, both, np.tile(lefts, 2), np.tile(rights, 2))


def _curled(levels: Floats, hits: Floats, angle: float) -> Points:
    """Return where levels of a finished panel lie in its section, as y + iz."""
    corners = np.concatenate([[0.0], hits[::-1]])
    directions = np.exp(-1j * angle * np.arange(len(corners)))
    points = np.concatenate([[0j], np.cumsum(np.diff(corners) * directions[:-1])])
    passed = len(hits) - np.searchsorted(hits, levels)
    return np.asarray(points[passed] + (levels - corners[passed]) * directions[passed])


def _tried(hits: Floats) -> Floats:
    count = min(len(hits), _MOST_TRIED)
    return np.asarray(hits[np.linspace(0, len(hits) - 1, count).round().astype(int)])
