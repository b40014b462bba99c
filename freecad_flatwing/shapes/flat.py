"""Flat curves as edges and wires in the XY plane."""

from __future__ import annotations

from collections.abc import Iterable

import Part
from FreeCAD import Vector

from ..core.blade.blank import FlatBlank
from ..core.blade.roles import outline_roles
from ..core.geometry.curves import Arc, Curve, Line
from ..core.geometry.loops import Loop
from ..core.geometry.splines import cubic_spline
from .naming import HAS_ELEMENT_MAP, named
from .shell import ElementNames


def vector(point: complex) -> Vector:
    return Vector(point.real, point.imag, 0)


def edge(curve: Curve) -> Part.Edge:
    if isinstance(curve, Line):
        return Part.LineSegment(vector(curve.start), vector(curve.end)).toShape()
    if isinstance(curve, Arc):
        circle = Part.Circle(
            vector(curve.center), Vector(0, 0, 1 if curve.sweep > 0 else -1), curve.radius
        )
        first = circle.parameter(vector(curve.start))
        return circle.toShape(first, first + abs(curve.sweep))
    spline = cubic_spline(curve)
    multiplicities = [4, *[1] * (spline.spans - 1), 4]
    knots = [index / spline.spans for index in range(spline.spans + 1)]
    result = Part.BSplineCurve()
    poles = [vector(pole) for pole in spline.poles.tolist()]
    result.buildFromPolesMultsKnots(poles, multiplicities, knots, False, 3)
    return result.toShape()


def edges(curves: Iterable[Curve]) -> Part.Compound:
    return Part.Compound([edge(curve) for curve in curves])


def outline_shape(blank: FlatBlank) -> Part.Shape:
    """Return the closed wire, or a compound of one for each piece and then each hole."""
    wires = [*map(_wire, blank.outlines), *map(_hole, blank.holes + blank.slits)]
    shape = wires[0] if len(wires) == 1 else Part.Compound(wires)
    return named(shape, map(_names, outline_roles(blank))) if HAS_ELEMENT_MAP else shape


def _wire(loop: Loop) -> Part.Wire:
    return Part.Wire([edge(curve) for curve in loop])


def _hole(loop: Loop) -> Part.Wire:
    if all(isinstance(curve, Line) for curve in loop):  # several times faster as a polygon
        return Part.makePolygon([vector(curve.start) for curve in loop], True)
    return _wire(loop)


def _names(edges: list[str]) -> ElementNames:
    return ElementNames([], edges, [name and f"{name}Start" for name in edges])
