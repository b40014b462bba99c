"""Turn a run of panel edges into a clean closed outline."""

from __future__ import annotations

from .curves import Curve, Line, Sinusoid, cross2d

# A curve shorter than this, in mm, is left out, and its neighbor stretched over it.
_SHORTEST = 1e-4
# A curve that strays less than this from a line, in mm, is that line.
_STRAIGHT = 1e-8


def cleaned_outline(loop: list[Curve]) -> tuple[Curve, ...]:
    """Return the loop exactly closed, with no sliver and with each straight run as one line."""
    kept = [
        Line(curve.start, curve.end) if _is_straight(curve) else curve
        for curve in loop
        if abs(curve.end - curve.start) >= _SHORTEST or curve.length() >= _SHORTEST
    ]
    outline: list[Curve] = []
    point = kept[-1].end
    for curve in kept:
        previous = outline[-1] if outline else None
        if isinstance(curve, Line) and isinstance(previous, Line) and _runs_on(previous, curve.end):
            outline[-1] = Line(previous.start, curve.end)
        else:
            outline.append(curve if curve.start == point else curve._replace(start=point))
        point = curve.end
    return tuple(outline)


def _is_straight(curve: Curve) -> bool:
    return (
        isinstance(curve, Sinusoid) and abs(curve.bow) < _STRAIGHT and curve.amplitude() < _STRAIGHT
    )


def _runs_on(line: Line, point: complex) -> bool:
    whole = point - line.start
    offset = cross2d(whole, line.end - line.start)
    return abs(offset) < _STRAIGHT * abs(whole) and abs(whole) > line.length()
