"""What is bought or sawn and not cut from plate: the edge's bolts, with their countersinks."""

from __future__ import annotations

import math
from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

from ..design import Design
from ..design.figures import length_figure
from ..design.units import INCH
from .bolts import center_of
from .listing import ListedPart
from .plate import Plate

_METRIC_BOLTS = (3, 4, 5, 6, 8, 10, 12, 14, 16, 20, 22, 24, 27, 30, 36)
_INCH_BOLTS = "1/4 5/16 3/8 7/16 1/2 5/8 3/4 7/8 1 9/8 5/4 3/2"
# A hole suits a bolt if it is wider by this much, in mm, but not by more than this factor.
_LEAST_PLAY, _LOOSEST = 0.4, 1.4
_PAST_THE_PLATES = 1.4  # in diameters: a washer, a nut and two threads
_SAME = 1e-3  # in mm


class BoughtPart(NamedTuple):
    """One row of the list of what is not cut from plate."""

    name: str
    size: str  # in words, with its unit
    length: float  # 0 if it has none to order it by
    quantity: int
    material: str = ""
    mass: float = 0.0  # of one; 0 if the blade's mass leaves it out
    note: str = ""
    number: int = 0  # in the parts list, if the drawing shows it
    roles: tuple[str, ...] = ()  # of its solids


def fasteners(design: Design, bars: Sequence[Plate], inches: bool) -> list[BoughtPart]:
    """Return the bolts, washers and nuts that hold these bars to the skin."""
    if not (count := sum(len(bar.holes) for bar in bars)):
        return []
    size, diameter = bolt_for(design.bolt_hole, inches)
    step = INCH / 4 if inches else 5.0
    needed = design.edge_thickness + design.thickness + _PAST_THE_PLATES * diameter
    length = math.ceil(needed / step - 1e-9) * step
    name = "plow bolt" if design.bolt_shape == "Square" else "countersunk bolt"
    return [
        BoughtPart(name, size, length, count, note="The length includes the head."),
        BoughtPart("washer", size, 0.0, count),
        BoughtPart("nut", size, 0.0, count),
    ]


def bolt_for(hole: float, inches: bool) -> tuple[str, float]:
    """Return the name and the diameter of the thickest usual bolt that passes a hole."""
    if inches:
        sizes = {float(Fraction(text)) * INCH: "" for text in _INCH_BOLTS.split()}
    else:
        sizes = {float(size): f"M{size}" for size in _METRIC_BOLTS}
    if fitting := [size for size in sizes if size + _LEAST_PLAY <= hole <= size * _LOOSEST]:
        return sizes[fitting[-1]] or length_figure(fitting[-1], inches), fitting[-1]
    return f"for a hole of {length_figure(hole, inches)}", hole


def countersink_callout(bar: ListedPart) -> str:
    """Return which face of a listed bar takes the bolts' heads.

    A left and a right bar are one flat part, turned over, until they are countersunk.
    """
    drawn = _seen_from_the_front(bar.plates[-1])
    as_drawn = [plate for plate in bar.plates if _are_alike(_seen_from_the_front(plate), drawn)]
    work = "Countersink each hole until its bolt lies flush"
    if not (turned := [plate for plate in bar.plates if plate not in as_drawn]):
        return f"{work}, on the face shown."
    return (
        f"A LEFT AND A RIGHT. {work}: on the face shown for the {_places(as_drawn)}, "
        f"and on the other face for the {_places(turned)}."
    )


def _places(bars: list[Plate]) -> str:
    return " and the ".join(bar.name.removesuffix(" cutting edge") for bar in bars)


def _seen_from_the_front(bar: Plate) -> list[complex]:
    """Return a bar's corners and holes from its lower left, as they lie on the blade."""
    points = [edge.start for edge in bar.rim.values()] + [center_of(hole) for hole in bar.holes]
    if bar.frame.axis[0] < 0:  # it is turned over
        points = [-point.conjugate() for point in points]
    corner = complex(min(point.real for point in points), min(point.imag for point in points))
    return [point - corner for point in points]


def _are_alike(some: list[complex], others: list[complex]) -> bool:
    return all(any(abs(point - other) < _SAME for other in others) for point in some)
