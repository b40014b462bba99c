"""The map from the welded plate to the flat frames of its panels."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...text import translate
from ..geometry.curves import Floats, Points
from ..geometry.overlay import Indexes
from ..solving.solver import Blade


class LocatedPoints(NamedTuple):
    """Points in space, each with its panel and its place on that panel's blank."""

    panels: Indexes  # the panel that each point belongs to
    flat: Points  # in that panel's flat frame
    depths: Floats  # behind the working face
    excess: Floats  # how far outside the plate it lies

    def on(self, panel: int, numbers: Indexes) -> Points:
        """Return the flat places of those of these points that belong to a panel."""
        return np.asarray(self.flat[numbers[self.panels[numbers] == panel]])


class SkinMap:
    """Finds the place on the blank that a point of the welded skin comes from."""

    def __init__(self, blade: Blade) -> None:
        self.chain = blade.weldment.chain
        self.thickness, self.layer = blade.design.thickness, self.chain.profile.neutral
        self.radius = min(arc.radius for arc in self.layer.arcs)  # of the tightest curve
        self._axes = np.array([(panel.frame.up, panel.frame.normal) for panel in self.chain.panels])

    def flatten(self, panel: int, points: Floats) -> tuple[Points, Floats]:
        """Return the flat places and the depths of points, which are rows of x, y and z."""
        frame = self.chain.panels[panel].frame
        along, up, out = np.array(frame[1:]) @ (points - frame.origin).T
        levels, depths = self.layer.flatten(up + 1j * out)
        return along + 1j * levels, depths

    def fibers(self, panels: Indexes | int, flat: Points) -> Floats:
        """Return the direction from the working face to the back at each place."""
        axes, normals = self._axes[panels], self.layer.normals(flat.imag)[:, None]
        return np.asarray(-axes[..., 0, :] * normals.real - axes[..., 1, :] * normals.imag)

    def place_name(self, panel: int, flat: complex) -> str:
        lowest, highest = self.layer.curved_levels
        if flat.imag > highest:
            words = translate("Flatwing", "the lip of the {}")
        elif flat.imag < lowest:
            words = translate("Flatwing", "the foot of the {}")
        else:
            words = translate("Flatwing", "the arc of the {}")
        return words.format(self.chain.panels[panel].title)

    def locate(self, points: Floats) -> LocatedPoints:
        """Return where points lie. One outside the skin goes to the panel that is nearest."""
        count, chain = len(points), self.chain
        best = LocatedPoints(
            np.zeros(count, int), np.zeros(count, complex), *np.full((2, count), np.inf)
        )
        for index in sorted(range(len(chain.panels)), key=lambda index: abs(index - chain.center)):
            planes = chain.panels[index].planes
            normals, offsets = map(np.array, zip(*planes, strict=True))
            past = (normals @ points.T - offsets[:, None]).max(axis=0)
            near = np.flatnonzero(past < best.excess)
            flat, depth = self.flatten(index, points[near])
            excess = np.maximum(past[near], np.maximum(-depth, depth - self.thickness))
            wins = excess < best.excess[near]
            won = near[wins]
            best.panels[won], best.flat[won] = index, flat[wins]
            best.depths[won], best.excess[won] = depth[wins], excess[wins]
        return best
