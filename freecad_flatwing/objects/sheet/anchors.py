"""Keep dimensions attached, however the blade's edges change.

A TechDraw dimension names vertices by number, and the numbers shift when a view gains or loses an
edge. But TechDraw numbers them in the order of the source's shells. So each source begins with one
speck of a triangle for each dimensioned point, placed where nothing hides it: vertex 3·i is then
always point i. The specks are far thinner than a line of the drawing.
"""

from __future__ import annotations

import Part
from FreeCAD import Vector

from ...core.geometry.vectors import Frame
from ...drawing.subjects import DIMENSIONS, POINT_COUNTS, Subject

_SPECK = 0.01  # in mm of paper
# Askew, since TechDraw may drop an edge that lies along another.
_CORNERS = (0j, 0.93 + 0.29j, 0.23 + 0.89j, 0j)
# A speck that would touch another slides square to its dimension, which does not change the value.
_SLIDES = {"DistanceX": -1j, "DistanceY": -1 + 0j}


def references(role: str, name: str) -> list[str]:
    """Return the vertices or the edge that a dimension refers to."""
    counts = [POINT_COUNTS[kind] for kind in DIMENSIONS[role].values()]
    index = list(DIMENSIONS[role]).index(name)
    if not counts[index]:  # a radius: the first edge after the specks
        return [f"Edge{3 * sum(counts)}"]
    first = sum(counts[:index])
    return [f"Vertex{3 * number}" for number in range(first, first + counts[index])]


def specks(role: str, subject: Subject, scale: float, depth: float) -> list[Part.Shape]:
    """Return the triangles, at a distance toward the viewer."""
    size = _SPECK / scale
    points: list[complex] = []
    for name, kind in DIMENSIONS[role].items():
        for point in subject.measures[name]:
            while kind in _SLIDES and any(abs(point - other) < 3 * size for other in points):
                point += _SLIDES[kind] * size
            points.append(point)
    sight = subject.sight
    frame = Frame((0.0, 0.0, 0.0), sight.right, sight.up, sight.toward_viewer)
    shells = []
    for point in points:
        corners = [
            Vector(*frame.point(p.real, p.imag, depth))
            for p in (point + size * corner for corner in _CORNERS)
        ]
        shells.append(Part.Shell([Part.Face(Part.makePolygon(corners))]))
    return shells
