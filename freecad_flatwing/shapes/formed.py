"""The blank at a forming stage, as a solid with square-cut edges."""

from __future__ import annotations

from collections import Counter
from itertools import chain
from typing import NamedTuple

import numpy as np
import Part

from ..core.blade.forming import Patch
from ..core.geometry.curves import Arc, Curve, Floats, Sinusoid
from ..core.geometry.splines import bezier_degree, bezier_nodes, bezier_poles
from ..core.geometry.vectors import Vec, cross, moved, unit
from . import records
from .shell import EdgeUse, Shell, backward

# In mm. Edges that are not straight become polynomials, ten times closer than this.
_TOLERANCE = 2e-6


class _PatchEdge(NamedTuple):
    """An edge of a patch, as Bézier poles on each face of the plate."""

    layers: list[Floats]  # the front's, then the back's if there is one
    on_cylinder: Floats
    on_blank: tuple[complex, complex]  # its ends

    def reversed(self) -> _PatchEdge:
        layers = [poles[::-1] for poles in self.layers]
        return _PatchEdge(layers, self.on_cylinder[::-1], self.on_blank[::-1])

    def use(self, shell: Shell, layer: int) -> EdgeUse:
        poles = self.layers[layer]
        path = (lambda: records.polynomial(poles)) if len(poles) > 2 else None
        start, end = (_identity(point, layer) for point in self.on_blank)
        return shell.edge(_point(poles[0]), _point(poles[-1]), path, (start, end))

    def fiber(self, shell: Shell, end: int) -> EdgeUse:
        """Return the edge from the front to the back at the start (0) or the end (−1)."""
        front, back = (_point(poles[end]) for poles in self.layers)
        point = self.on_blank[end]
        return shell.edge(front, back, None, (_identity(point, 0), _identity(point, 1)))


def _identity(on_blank: complex, layer: int) -> Vec:
    """Return a key that tells a vertex from others by its place on the blank.

    Its place in space would not do: the two sides of a seam with no gap touch, but are not joined.
    """
    return on_blank.real, on_blank.imag, layer


def formed_shape(pieces: list[list[Patch]], thickness: float) -> Part.Shape:
    shapes = [_piece(patches, thickness) for patches in pieces]
    return shapes[0] if len(shapes) == 1 else Part.Compound(shapes)


def _piece(patches: list[Patch], thickness: float) -> Part.Shape:
    shell = Shell()
    depths = [0.0, thickness] if thickness else [0.0]
    rims = [
        [[_rim(curve, patch, depths) for curve in loop] for loop in patch.loops]
        for patch in patches
    ]
    for patch, loops in zip(patches, rims, strict=True):
        for layer, depth in enumerate(depths):
            _add_skin(shell, patch, loops, layer, depth)
    if thickness:
        # An edge that two patches share lies inside the plate. The others were cut.
        every = [(id(rim.use(shell, 0)[0]), rim) for loops in rims for rim in chain(*loops)]
        users = Counter(key for key, _ in every)
        for key, rim in every:
            if users[key] == 1:
                _add_wall(shell, rim)
    return shell.shape(bool(thickness), _TOLERANCE)


def _rim(curve: Curve, patch: Patch, depths: list[float]) -> _PatchEdge:
    points = curve.points(bezier_nodes(_degree(curve, patch, depths[-1])))
    surface = records.on_cylinder(points, patch.strip)
    layers = [bezier_poles(patch.lift(points, depth)) for depth in depths]
    ends = patch.pose.place(curve.start), patch.pose.place(curve.end)
    return _PatchEdge(layers, bezier_poles(surface), ends)


def _degree(curve: Curve, patch: Patch, thickness: float) -> int:
    fit, degree = _TOLERANCE / 10, 1
    if isinstance(curve, Sinusoid):
        degree = bezier_degree(curve.amplitude(), curve.half_sweep, fit)
    low, high = curve.span(1j)
    wrap = (high - low) / 2 / patch.strip.flat_radius
    if isinstance(curve, Arc):
        degree = bezier_degree(2 * curve.radius, abs(curve.sweep) / 2 + 4 * wrap**0.5, fit)
    if not patch.strip.is_flat and (radius := patch.strip.radius + thickness) * wrap**2 > fit:
        degree = max(degree, bezier_degree(radius, wrap, fit))
    return degree


def _point(pole: Floats) -> Vec:
    x, y, z = pole.tolist()
    return x, y, z


def _add_skin(
    shell: Shell, patch: Patch, loops: list[list[_PatchEdge]], layer: int, depth: float
) -> None:
    frame = patch.strip.frame_in(patch.frame)
    if patch.strip.is_flat:
        surface = records.plane(frame.point(0.0, 0.0, -depth), frame.normal, frame.axis)
        inward, poles = layer == 1, []
    else:
        loops = [[rim.reversed() for rim in reversed(loop)] for loop in loops]  # seen from behind
        surface = records.cylinder(frame, depth, patch.strip.radius + depth)
        inward, poles = layer == 0, [rim.on_cylinder.ravel().tolist() for rim in chain(*loops)]
    outer, *holes = ([rim.use(shell, layer) for rim in loop] for loop in loops)
    shell.face(surface, outer, inward, poles, holes)


def _add_wall(shell: Shell, rim: _PatchEdge) -> None:
    front, back = rim.layers
    loop = [
        rim.use(shell, 1),
        *backward([rim.use(shell, 0), rim.fiber(shell, -1)]),
        rim.fiber(shell, 0),
    ]
    if len(front) == 2 and np.allclose(
        front[1] - front[0], back[1] - back[0], rtol=0, atol=_TOLERANCE / 10
    ):
        corner, along = _point(back[0]), unit(_point(back[1] - back[0]))
        normal = unit(cross(along, moved(_point(front[0]), corner, -1)))
        shell.face(records.plane(corner, normal, along), loop, inward=False)
    else:
        square = [[0.0, 0, 1, 0], [1.0, 0, 1, 1], [1.0, 1, 0, 1], [0.0, 1, 0, 0]]
        shell.face(records.ruled(back, front), loop, False, square)
