"""Read a solid as a flat plate, by the whole-fiber rule if its edges are not all square."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
import Part

from ...core.geometry.arcs import SAG, PointKind, fit_loop
from ...core.geometry.curves import Floats, Points, area_of, box_of, placed
from ...core.geometry.loops import Loop
from ...core.geometry.overlay import Flags, Indexes, OverlayError, Polygons, Windings, boundary
from ...core.geometry.vectors import Frame, Pose
from ...core.own.sections import squarest_direction
from ...core.parts.plate import Plate, numbered_rim
from ..edges import EdgeSampler
from ..matching import rows
from .faces import SAME_LEVEL, SampledFace, SampledSolid, as_vector
from .loops import flattened, frame_across, loops_of, tidied

_DIRECTIONS = 3  # that are tried as the plate's normal
# A machined plate keeps at least this share of each face and of its volume, and its cut file
# holds that share of the solid.
_LEFT_OF_A_FACE, _LEFT_OF_THE_VOLUME = 0.4, 0.6
_STEEL, _CUT = 0, 1  # the layers of shadows


class _Slab(NamedTuple):
    """The space between two parallel planes that just holds a solid."""

    normal: Floats
    frame: Frame  # in the lower plane
    low: float
    high: float
    lower: list[SampledFace]
    upper: list[SampledFace]
    rest: list[SampledFace]

    @property
    def thickness(self) -> float:
        return round(self.high - self.low, 6)

    @property
    def is_square(self) -> bool:
        return all(face.runs_along(self.normal) for face in self.rest)


def square_plate(solid: SampledSolid) -> Plate | None:
    """Return the plate that is just this solid, if there is one."""
    for slab in _slabs(solid):
        if slab.is_square:
            is_one_face = len(slab.lower) == 1
            face = slab.lower[0].shape if is_one_face else _united(slab.lower)
            loops = loops_of(face.Wires, slab.frame) if face else _shadow(solid, slab)
            if loops and _is_plate_like(loops, slab.thickness):
                return _plate(loops, slab)
    return None


def machined_plate(solid: SampledSolid) -> Plate | None:
    """Return the plate from which this solid is machined, if it is mostly plate."""
    for slab in _slabs(solid):
        least = min(sum(face.area for face in side) for side in (slab.lower, slab.upper))
        if slab.is_square or least * slab.thickness < _LEFT_OF_A_FACE * solid.volume:
            continue
        if (loops := _shadow(solid, slab)) and _is_plate_like(loops, slab.thickness):
            area = sum(map(area_of, loops))
            share = solid.volume / area / slab.thickness
            if least > _LEFT_OF_A_FACE * area and min(share, 1 / share) > _LEFT_OF_THE_VOLUME:
                return _plate(loops, slab)
    return None


def _slabs(solid: SampledSolid) -> list[_Slab]:
    """Return those that have a flat face on each side, the thinnest first."""
    slabs = []
    for normal in solid.flat_directions(_DIRECTIONS):
        low, high = solid.span(normal)
        lower, upper, rest = [], [], []
        for face in solid.faces:
            if face.lies_at(normal, low):
                lower.append(face)
            elif face.lies_at(normal, high):
                upper.append(face)
            else:
                rest.append(face)
        if lower and upper:
            frame = frame_across(as_vector(normal), low)
            slabs.append(_Slab(normal, frame, low, high, lower, upper, rest))
    return sorted(slabs, key=lambda slab: slab.thickness)


def _united(faces: list[SampledFace]) -> Part.Face | None:
    """Return as one the faces that a fusion has left side by side, if the kernel can."""
    try:
        united = Part.Shell([face.shape for face in faces]).copy().removeSplitter().Faces
    except Part.OCCError:
        return None
    is_whole = len(united) == 1 and abs(united[0].Area / sum(f.area for f in faces) - 1) < 1e-6
    return united[0] if is_whole else None


def _is_plate_like(loops: list[Loop], thickness: float) -> bool:
    """A tube or a bar is a prism too, but is long beside both its walls and its whole section."""
    mean_web = 2 * sum(map(area_of, loops)) / sum(c.length() for loop in loops for c in loop)
    box = box_of(placed(loops[0], Pose(0j, squarest_direction(loops[0]).conjugate())))
    return thickness <= max(2 * mean_web, min(box.width, box.height) / 4) + SAME_LEVEL


def _plate(loops: list[Loop], slab: _Slab) -> Plate:
    """Return it drawn square to its straight edges, and wider than high."""
    turn = squarest_direction(loops[0])
    box = box_of(placed(loops[0], Pose(0j, turn.conjugate())))
    pose = Pose(0j, turn * 1j if box.height > box.width + SAME_LEVEL else turn)
    outline, *holes = (tidied(placed(loop, pose.inverse())) for loop in loops)
    return Plate(
        "", "", slab.frame.shifted(pose), slab.thickness, numbered_rim(outline), tuple(holes)
    )


def _shadow(solid: SampledSolid, slab: _Slab) -> list[Loop]:
    """Return the solid's shadow less that of each wall that runs right through it at a slant.

    Return [] if that is not one piece.
    """
    sampler = EdgeSampler([face.shape for face in solid.faces])
    slanting = [face for face in slab.rest if not face.runs_along(slab.normal)]
    outlines = [sampler.around(face.shape)[0] for face in (*slab.upper, *slanting)]
    in_space = np.concatenate(sampler.points)
    points, heights = flattened(in_space, slab.frame), in_space @ slab.normal
    polygons = [(steps, _STEEL) for steps in outlines[: len(slab.upper)]]
    for face, steps in zip(slanting, outlines[len(slab.upper) :], strict=True):
        if np.ptp(heights[steps]) > slab.thickness - SAME_LEVEL and not _is_countersink(face, slab):
            polygons.append((steps, _CUT))
            lowest = steps[(heights[steps] < slab.low + SAME_LEVEL).all(axis=1)]
            points, strips = _swept(face, slab, points, lowest)
            polygons += [(strip, _CUT) for strip in strips]
        elif (face.normals @ slab.normal).max() > 0:
            polygons.append((steps, _STEEL))
    owners = np.repeat(np.arange(len(polygons)), [len(steps) for steps, _ in polygons])
    every_step = np.concatenate([steps for steps, _ in polygons])
    layers = np.array([layer for _, layer in polygons])
    try:
        rings = boundary(Polygons(points, every_step, owners, layers), _is_steel)
    except OverlayError:
        return []
    knots = sampler.knots | {-1: PointKind.CROSSING}
    loops = [
        tidied(
            fit_loop(ring.points, [knots.get(n, PointKind.PLAIN) for n in ring.corners.tolist()])
        )
        for ring in rings
        if not _is_hairline(ring.points)
    ]
    loops.sort(key=lambda loop: -area_of(loop))
    return loops if sum(area_of(loop) > 0 for loop in loops) == 1 else []


def _is_countersink(face: SampledFace, slab: _Slab) -> bool:
    """One that is as deep as the plate is still made from its bore."""
    surface = face.shape.Surface
    if not isinstance(surface, Part.Cone) or abs(rows([surface.Axis])[0] @ slab.normal) < 1 - 1e-9:
        return False
    u, _, first, last = face.shape.ParameterRange
    v = (first + last) / 2
    toward_axis = surface.value(u + np.pi, v) - surface.value(u, v)
    return bool(face.shape.normalAt(u, v).dot(toward_axis) > 0)


def _swept(
    face: SampledFace, slab: _Slab, points: Points, lowest: Indexes
) -> tuple[Points, list[Indexes]]:
    """Return the points with some added, and the shadow of the wall above each of its lowest steps.

    A drill's wall folds over its own shadow, so the shadow of its edges is not all of it.
    """
    surface = face.shape.Surface
    if not isinstance(surface, Part.Cylinder | Part.SurfaceOfExtrusion):
        return points, []
    way = rows([surface.Axis if isinstance(surface, Part.Cylinder) else surface.Direction])
    if abs(rise := float(way[0] @ slab.normal)) < 0.1:
        return points, []
    shift = flattened(way * slab.thickness / rise + slab.frame.origin, slab.frame)
    feet, numbers = np.unique(lowest, return_inverse=True)
    tops = len(points) + numbers.reshape(lowest.shape)
    corners = np.column_stack([lowest, tops[:, ::-1]])
    strips = np.stack([corners, np.roll(corners, -1, axis=1)], axis=2)
    return np.append(points, points[feet] + shift), list(strips)


def _is_steel(cover: Windings) -> Flags:
    times = cover.left + cover.right
    return np.asarray((times[:, _STEEL] > 0) & (times[:, _CUT:].sum(axis=1) == 0))


def _is_hairline(ring: Points) -> bool:
    """Two polygons of one curve leave such slivers between them."""
    steps = np.roll(ring, -1) - ring
    area = ((ring - ring[0]).conj() * steps).imag.sum() / 2
    return bool(abs(area) < SAG * np.abs(steps).sum())
