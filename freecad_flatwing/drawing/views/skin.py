"""The welded skin as facets and edges: strips along each panel's axis, and the walls around."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ...core.blade.chain import Chain
from ...core.blade.edge_faces import EdgeFace, edge_faces
from ...core.blade.roles import tangent_role
from ...core.blade.weldment import Face, Weldment
from ...core.geometry.curves import Curve, Floats, Points
from ...core.geometry.loops import Loop
from ...core.geometry.profile import Layer
from ...core.geometry.vectors import Vec, dot
from .facets import BodyEdge, FacetedBody, SampledLoop, add_wall, flat_facets, loop_ring, trapezoids

_SIDES = ("left", "floor", "right", "top")


def add_skin(
    body: FacetedBody,
    weldment: Weldment,
    holes: Sequence[Sequence[Loop]],
    rims: Sequence[Loop],
) -> None:
    """Each panel's holes are in its flat frame. So are its rims, if the skin is notched.

    The welded solid has no notches, so then each panel is drawn as it is cut.
    """
    chain, layers = weldment.chain, {"front": weldment.fronts, "back": weldment.backs}
    sides: dict[str, list[dict[str, Floats]]] = {name: [] for name in layers if layers[name]}
    for index, own in enumerate(holes):
        name = f"panel {index - chain.center}"
        loops = {f"{name} hole {number}": hole for number, hole in enumerate(own)}
        loops |= {f"{name} rim of {len(rims[index])}": rims[index]} if rims else {}
        sheets = [_Sheet(body, layers[layer][index], chain.profile.neutral) for layer in sides]
        rings = [sheets[0].bent(loop_ring(*each, body.tolerance / 2)) for each in loops.items()]
        for layer, sheet in zip(sides, sheets, strict=True):
            names, flats = _names(chain, index, layer), [sheet.own(ring) for ring in rings]
            if not rims:
                sides[layer].append(sheet.add_sides(names, flats))
            sheet.add_strips(names["face"], flats)
        for ring in rings:
            add_wall(body, ring, *(s.in_space(s.own(ring)) for s in (sheets[0], sheets[-1])))
    for wall in edge_faces(chain) if weldment.backs and not rims else ():
        front, back = (
            np.concatenate([faces[index][wall.side] for index in wall.panels])
            for faces in sides.values()
        )
        name = wall.corner if "Seam" in wall.corner else wall.side
        body.edges.append(BodyEdge(f"{name} corner", np.array([front[0], back[0]])))
        body.facets.append(flat_facets(np.concatenate([front, back[::-1]]), *_axes_of(wall)))
    # A corner that is shared with an end stays with that end when a wing is added.
    body.edges.sort(key=lambda edge: " end " not in edge.name)


def _names(chain: Chain, index: int, layer: str) -> dict[str, str]:
    """Return names that hold when wings come and go. A seam goes with the panel on its left."""
    face = f"panel {index - chain.center} {layer}"
    names = {"face": face} | {side: f"{face} {side}" for side in _SIDES[1:]}
    if index == 0:
        names["left"] = f"left end {layer}"
    if index == len(chain.panels) - 1:
        names["right"] = f"right end {layer}"
    return names


def _axes_of(wall: EdgeFace) -> tuple[Floats, Floats]:
    """Return the directions across a narrow face and along it."""
    direction = np.array(wall.direction)
    square = np.cross(np.array(wall.plane.normal), direction)
    return (square, direction) if wall.side in ("floor", "top") else (direction, square)


class _Sheet:
    """One face of a panel, cut into strips at levels down its profile."""

    def __init__(self, body: FacetedBody, face: Face, neutral: Layer) -> None:
        self._body, self._face, self._neutral = body, face, neutral
        self._layer = layer = face.surface.layer
        # The lines along the axis that are drawn: their names, levels and only sights.
        self._lines: list[tuple[str, float, Vec | None]] = [
            (tangent_role(layer, level).replace("Tangent", " tangent").strip().lower(), level, None)
            for level in layer.tangents
        ]
        self._lines += [
            ("outline", level, sight)
            for sight in body.directions
            for level in _silhouettes(face, sight)
        ]
        self._levels = _levels(face, [level for _, level, _ in self._lines], body.tolerance)
        self._section = np.array([face.surface.point(1j * y) for y in self._levels.tolist()])

    def in_space(self, flat: Points) -> Floats:
        points = np.multiply.outer(flat.real, self._face.surface.frame.axis)
        for axis in range(3):
            points[..., axis] += np.interp(flat.imag, self._levels, self._section[:, axis])
        return np.asarray(points)

    def own(self, ring: SampledLoop) -> Points:
        """Return where a ring on the neutral surface lies on this face."""
        return ring.points.real + 1j * self._neutral.levels_on(self._layer, ring.points.imag)

    def bent(self, ring: SampledLoop) -> SampledLoop:
        """Return the ring with a point wherever it passes from one strip to the next."""
        heights = self.own(ring).imag
        low, high = np.minimum(heights[:-1], heights[1:]), np.maximum(heights[:-1], heights[1:])
        inside = (low[:, None] + 1e-7 < self._levels) & (self._levels < high[:, None] - 1e-7)
        chord, level = np.nonzero(inside)
        ys, old = self._layer.levels_on(self._neutral, self._levels[level]), np.arange(len(heights))
        shares = (ys - ring.points.imag[chord]) / np.diff(ring.points.imag)[chord]
        places = np.sort(np.concatenate([old, chord + shares]))
        new = np.searchsorted(places, old).tolist()
        runs = {
            name: slice(new[run.start], new[run.stop - 1] + 1) for name, run in ring.runs.items()
        }
        return SampledLoop(np.interp(places, old, ring.points), runs, ring.corners)

    def add_sides(self, names: dict[str, str], loops: list[Points]) -> dict[str, Floats]:
        """Add the face's edges to the body and its loop to the others; return each side."""
        region, layer, edges = self._face.region, self._layer, self._body.edges
        flats = [_at_levels(curve, self._levels) for curve in region.loop]
        loop = np.concatenate(flats)
        points, sides, first = self.in_space(loop), {}, 0
        for side, curves in zip(_SIDES, region, strict=True):
            start = first
            for curve in curves:
                run = points[first : (first := first + len(flats.pop(0)))]
                if side in names:
                    edges.append(
                        BodyEdge(f"{names[side]} {layer.strips[layer.index_of(curve)].name}", run)
                    )
            sides[side] = points[start:first]
        loops.append(loop)
        return sides

    def add_strips(self, name: str, loops: list[Points]) -> None:
        strips = trapezoids(loops)
        facets = self.in_space(strips)
        self._body.facets.append(facets)
        floors = strips[:, 0].imag
        for kind, level, direction in self._lines:
            if level > self._levels[0]:
                for facet in facets[np.abs(floors - level) < 2e-7]:
                    self._body.edges.append(BodyEdge(f"{name} {kind}", facet[:2], direction))


def _silhouettes(face: Face, sight: Vec) -> list[float]:
    """Return the levels at which a face turns away from the viewer."""
    frame, layer = face.surface
    up, out = dot(sight, frame.up), dot(sight, frame.normal)
    if math.hypot(up, out) < 1e-6:
        return []
    levels = []
    for arc in layer.arcs:
        level = arc.top - arc.flat_radius * ((-math.atan2(out, up) - arc.angle) % math.pi)
        if arc.bottom < level < arc.top - 1e-6:
            levels.append(level)
    return levels


def _levels(face: Face, wanted: list[float], tolerance: float) -> Floats:
    """Return where to cut a face into strips so that its chords are within the tolerance."""
    loop, layer = face.region.loop, face.surface.layer
    corners = [curve.start.imag for curve in loop]
    low, high = min(corners), max(corners)
    steps = {arc: math.sqrt(8 * tolerance * arc.flat_radius) * 0.8 for arc in layer.arcs}
    runs = [np.array(corners + [level for level in wanted if low < level < high])]
    runs += [np.arange(min(high, arc.top), max(low, arc.bottom), -steps[arc]) for arc in steps]
    for curve in loop:
        if (count := curve.chords(tolerance / 2)) > 1:
            first, last = curve.start.imag, curve.end.imag
            if abs(last - first) < count * steps[layer.strips[layer.index_of(curve)]]:
                runs.append(np.linspace(first, last, count + 1)[1:-1])
    return np.unique(np.concatenate(runs))


def _at_levels(curve: Curve, levels: Floats) -> Points:
    first, last = curve.start.imag, curve.end.imag
    between = levels[(levels > min(first, last) + 1e-7) & (levels < max(first, last) - 1e-7)]
    if not len(between):
        return np.array(curve[:2])
    heights = np.concatenate([[first], between if first < last else between[::-1], [last]])
    return np.asarray(curve.points((heights - first) / (last - first)).real + 1j * heights)
