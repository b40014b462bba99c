"""Blades with holes put straight into the blank, to test what draws them."""

import math
from dataclasses import replace

from freecad_flatwing import Design, solve
from freecad_flatwing.core.geometry.curves import Arc, Line, placed


def circle(center, radius):
    return (Arc(center + radius, center + radius, center, -math.tau),)


def square(corner, side):
    corners = [corner + side * step for step in (0, 1j, 1 + 1j, 1, 0)]
    return tuple(map(Line, corners, corners[1:]))


def slot(center, half, radius):
    top, bottom = center + 1j * half, center - 1j * half
    return (
        Arc(top - radius, top + radius, top, -math.pi),
        Line(top + radius, bottom + radius),
        Arc(bottom + radius, bottom - radius, bottom, -math.pi),
        Line(bottom - radius, top - radius),
    )


# On the lip, on the arc, across the tangent line, touching it, and with a side on it.
ON_CENTER = (
    circle(200j, 20),
    circle(-500 - 400j, 150),
    circle(300 + 5j, 20),
    circle(400 + 20j, 20),
    square(600 + 0j, 30),
    square(-100 - 700j, 17.5),
    slot(-900 + 0j, 100, 10),
)
ON_WING = (circle(400 + 0j, 25), square(400 - 500j, 40))
HOLE_AREA = math.pi * (3 * 20**2 + 150**2 + 10**2 + 25**2) + 30**2 + 17.5**2 + 20 * 200 + 40**2
HOLE_LENGTH = math.tau * (3 * 20 + 150 + 10 + 25) + 4 * (30 + 17.5 + 100 + 40)


def pierced(**changes):
    """Return the paper's blade with those holes."""
    blade = solve(Design(**changes))
    blank = blade.blank
    holes = ON_CENTER + tuple(placed(hole, blank.panels[2].pose) for hole in ON_WING)
    return replace(blade, blank=blank.recut(blank.outlines, holes))
