"""Read a solid as a straight length of tube, angle or bar, which may be drilled or mitered."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
import Part

from ...core.geometry.curves import Floats, Points, area_of, span_of
from ...core.geometry.loops import Loop
from ...core.own.sections import Section, section_of
from .faces import SampledSolid, as_vector
from .loops import flattened, frame_across, loops_of

_STATIONS = (0.47, 0.31, 0.63, 0.17, 0.79, 0.39, 0.55)  # of its length, where it is sliced
_LEAST_LEFT = 0.6  # of the stock's volume, after its holes and miters
_OUTSIDE = 0.05  # in mm: what stands out farther from the section has been added to it
_WAYS = np.exp(1j * np.linspace(0, np.pi, 8, endpoint=False)).tolist()


class Stock(NamedTuple):
    section: Section
    length: float  # over its longest points
    is_machined: bool


def stock_of(solid: SampledSolid) -> Stock | None:
    if (axis := _axis_of(solid)) is None:
        return None
    low, high = solid.span(axis)
    for share in _STATIONS:
        level = low + (high - low) * share
        frame = frame_across(as_vector(axis), level)
        try:
            wires = solid.shape.slice(as_vector(axis), level)
        except Part.OCCError:
            continue
        if not wires or not all(wire.isClosed() for wire in wires):
            continue
        loops = loops_of(wires, frame)
        if (stock_volume := sum(map(area_of, loops)) * (high - low)) <= 0:
            continue
        left = solid.volume / stock_volume
        is_whole = _LEAST_LEFT < left < 1.001 and _holds(loops[0], flattened(solid.points, frame))
        if is_whole and (section := section_of(loops)):
            is_plain = all(
                face.runs_along(axis) or face.lies_at(axis, low) or face.lies_at(axis, high)
                for face in solid.faces
            )
            return Stock(section, round(high - low, 6), not is_plain or left < 0.999)
    return None


def _axis_of(solid: SampledSolid) -> Floats | None:
    """Return the direction that its largest faces run along."""
    normals = np.concatenate([face.normals for face in solid.faces])
    ways = np.cross(normals[0], normals)
    sizes = np.linalg.norm(ways, axis=1)
    if not (sizes > 0.1).any():
        return None
    first = int(np.argmax(sizes > 0.1))
    return np.asarray(ways[first] / sizes[first])


def _holds(outline: Loop, points: Points) -> bool:
    """Return whether no point stands out beyond an outline, seen from any side."""
    for way in _WAYS:
        (low, high), places = span_of(outline, way), (points / way).real
        if places.min() < low - _OUTSIDE or places.max() > high + _OUTSIDE:
            return False
    return True
