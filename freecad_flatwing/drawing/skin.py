"""The welded skin as facets and edges: strips along each panel's axis, and the walls around."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..core.blade.chain import Chain
from ..core.blade.weldment import Face, Weldment
from ..core.geometry.clipping import PIECES, piece_of
from ..core.geometry.curves import Curve, Floats, Points
from ..core.geometry.loops import Loop
from ..core.geometry.vectors import Vec, dot
from .facets import Body, Edge, Ring, add_wall, flat_facets, hole_ring, trapezoids

_SIDES = ("left", "floor", "right", "top")


def add_skin(
    body: Body, weldment: Weldment, holes: Sequence[Sequence[Loop]], neutral_radius: float
) -> None:
    """`holes` has each panel's, in its flat frame."""
    chain, layers = weldment.chain, {"front": weldment.fronts, "back": weldment.backs}
    rims: dict[str, list[dict[str, Floats]]] = {name: [] for name in layers if layers[name]}
    for index, own in enumerate(holes):
        name = f"panel {index - chain.center} hole"
        rings = [hole_ring(f"{name} {n}", hole, body.tolerance / 2) for n, hole in enumerate(own)]
        sheets = [_Sheet(body, layers[layer][index], rings, neutral_radius) for layer in rims]
        for layer, sheet in zip(rims, sheets, strict=True):
            rims[layer].append(sheet.add(_names(chain, index, layer)))
        for number, ring in enumerate(rings):
            add_wall(body, ring, *(s.in_space(s.holes[number]) for s in (sheets[0], sheets[-1])))
    if weldment.backs:
        x, y, z = np.eye(3)
        up_the_top = np.cross(np.array(chain.top.normal), x)
        for side, axes in zip(_SIDES, ((y, z), (y, x), (y, z), (up_the_top, x)), strict=True):
            front, back = (_rim(faces, side) for faces in rims.values())
            body.edges.append(Edge(f"{side} corner", np.array([front[0], back[0]])))
            body.facets.append(flat_facets(np.concatenate([front, back[::-1]]), *axes))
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


def _rim(faces: list[dict[str, Floats]], side: str) -> Floats:
    runs = {"left": faces[:1], "floor": faces, "right": faces[-1:], "top": faces[::-1]}[side]
    return np.concatenate([face[side] for face in runs])


class _Sheet:
    """One face of a panel, cut into strips at levels down its profile."""

    def __init__(self, body: Body, face: Face, holes: list[Ring], neutral_radius: float) -> None:
        self._body, self._face, skin = body, face, face.skin
        stretch, arc = skin.radius / neutral_radius - 1, skin.arc_end * neutral_radius
        self.holes = [h.points + 1j * stretch * h.points.imag.clip(-arc, 0.0) for h in holes]
        # The lines along the axis that are drawn: their names, levels and only sights.
        self._lines: list[tuple[str, float, Vec | None]] = [("tangent", 0.0, None)]
        self._lines += [("foot tangent", skin.foot_level, None)]
        self._lines += [("outline", _silhouette(face, sight), sight) for sight in body.sights]
        self._levels = _levels(face, [level for _, level, _ in self._lines], body.tolerance)
        self._section = np.array([skin.point(1j * level) for level in self._levels.tolist()])

    def in_space(self, flat: Points) -> Floats:
        points = np.multiply.outer(flat.real, self._face.skin.frame.axis)
        for axis in range(3):
            points[..., axis] += np.interp(flat.imag, self._levels, self._section[:, axis])
        return np.asarray(points)

    def add(self, names: dict[str, str]) -> dict[str, Floats]:
        """Add the face to the body, and return the points of each of its sides."""
        (skin, region), edges = self._face, self._body.edges
        flats = [_at_levels(curve, self._levels) for curve in region.loop]
        loop = np.concatenate(flats)
        points, sides, first = self.in_space(loop), {}, 0
        for side, curves in zip(_SIDES, region, strict=True):
            start = first
            for curve in curves:
                run = points[first : (first := first + len(flats.pop(0)))]
                if side in names:
                    edges.append(
                        Edge(f"{names[side]} {PIECES[piece_of(curve, skin.foot_level)]}", run)
                    )
            sides[side] = points[start:first]
        strips = trapezoids([loop, *self.holes])
        facets = self.in_space(strips)
        self._body.facets.append(facets)
        floors = strips[:, 0].imag
        for kind, level, sight in self._lines:
            if level > self._levels[0]:
                for facet in facets[np.abs(floors - level) < 2e-7]:
                    edges.append(Edge(f"{names['face']} {kind}", facet[:2], sight))
        return sides


def _silhouette(face: Face, sight: Vec) -> float:
    """Return the level at which the rolled part turns away from the viewer; far off if none."""
    skin = face.skin
    up, out = dot(sight, skin.frame.up), dot(sight, skin.frame.normal)
    level = (math.atan2(out, up) % math.pi - math.pi) * skin.radius
    return level if math.hypot(up, out) > 1e-6 and skin.foot_level < level < -1e-6 else -math.inf


def _levels(face: Face, wanted: list[float], tolerance: float) -> Floats:
    """Return where to cut a face into strips so that its chords are within the tolerance."""
    loop, skin = face.region.loop, face.skin
    corners = [curve.start.imag for curve in loop]
    low, high = min(corners), max(corners)
    step = math.sqrt(8 * tolerance * skin.radius) * 0.8
    runs = [
        np.array(corners + [level for level in wanted if low < level < high]),
        np.arange(min(high, 0.0), max(low, skin.foot_level), -step),
    ]
    for curve in loop:
        count = curve.chords(tolerance / 2)
        if count > 1 and abs((curve.end - curve.start).imag) < step * count:
            runs.append(np.linspace(curve.start.imag, curve.end.imag, count + 1)[1:-1])
    return np.unique(np.concatenate(runs))


def _at_levels(curve: Curve, levels: Floats) -> Points:
    first, last = curve.start.imag, curve.end.imag
    between = levels[(levels > min(first, last) + 1e-7) & (levels < max(first, last) - 1e-7)]
    if not len(between):
        return np.array(curve[:2])
    heights = np.concatenate([[first], between if first < last else between[::-1], [last]])
    return np.asarray(curve.points((heights - first) / (last - first)).real + 1j * heights)
