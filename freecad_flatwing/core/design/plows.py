"""Plate, bolts and ribs that suit a plow of a given width and height.

The proportions follow plows with public sizes, from a garden tractor's to a highway truck's. They
are a starting point, and no design for strength.
"""

from __future__ import annotations

import math
from collections.abc import Collection, Iterator
from itertools import product
from typing import NamedTuple

from .gauges import gauges
from .parameters import Value
from .table import Design
from .units import INCH
from .values import is_straight, values_of

Values = dict[str, Value]
_TEN_GAUGE = gauges(stainless=False)[10] / INCH
_RIB_PITCH = 600.0  # in mm, about
_SHORTEST_WING = 220.0  # in mm
_ARC_SHARE = 0.7  # of the height, about
_TIP_RISE = 1.25  # a V's tips stand this many times as high as its nose


class _SizeClass(NamedTuple):
    """The plate and the parts for plows from some height up."""

    least_height: float  # in mm
    stiffeners: int
    lengths: dict[str, tuple[float, float]]  # in mm, and in inches


_NAMES = (
    *("Thickness", "RibThickness", "RibDepth", "RibTopDepth"),
    *("EdgeWidth", "EdgeThickness", "EdgeOverhang", "BoltGauge", "BoltHole", "BoltPitch"),
)


def _size_class(height: float, stiffeners: int, mm: list[float], us: list[float]) -> _SizeClass:
    return _SizeClass(height, stiffeners, dict(zip(_NAMES, zip(mm, us, strict=True), strict=True)))


_CLASSES = (
    _size_class(
        850,
        3,
        [4, 12, 100, 60, 200, 16, 75, 50, 17.5, 300],
        [_TEN_GAUGE, 1 / 2, 4, 2.5, 8, 5 / 8, 3, 2, 11 / 16, 12],
    ),
    _size_class(
        600,
        2,
        [3, 8, 75, 50, 150, 12, 50, 38, 17.5, 300],
        [_TEN_GAUGE, 3 / 8, 3, 2, 6, 1 / 2, 2, 1.5, 11 / 16, 12],
    ),
    _size_class(
        0,
        2,
        [3, 6, 60, 40, 100, 10, 30, 25, 14, 200],
        [1 / 8, 1 / 4, 2.5, 1.5, 4, 3 / 8, 1.25, 1, 9 / 16, 8],
    ),
)


def plow_options(plow: Design, inches: bool, typed: Collection[str]) -> Iterator[Values]:
    """Yield values that complete a plow with a width and a height, the best first.

    The later ones make do with less, for a blade that is too small or too oddly shaped. `typed`
    names the values of the plow that the user gave, which the others follow.
    """
    height, own = _height_of(plow), values_of(plow)
    classes = [each for each in _CLASSES if each.least_height <= height]
    for size_class, crowding in product(classes, range(4)):
        values: Values = {
            name: us * INCH if inches else float(mm)
            for name, (mm, us) in size_class.lengths.items()
        }
        seat = max(_seat(values), _seat(values | {name: own[name] for name in own.keys() & typed}))
        values["FootLength"] = rounded_size(1.25 * seat, inches)
        values["LipLength"] = rounded_size(0.15 * height, inches)
        values["StiffenerCount"] = size_class.stiffeners if crowding < 3 else 1
        values |= _wings_and_ribs(plow, inches, crowding, "CenterWidth" in typed)
        if not plow.target_height:  # so the tips have no height to follow
            values["TipHeight"] = 0.0
        if not is_straight(own) and 0 < float(values.get("CenterWidth", 0)) < plow.width:
            wing = (plow.width - float(values["CenterWidth"])) / 2  # which needs two bolts
            values["BoltPitch"] = min(
                float(values["BoltPitch"]), rounded_size(0.55 * wing / (1 + crowding), inches)
            )
        yield values


def _height_of(plow: Design) -> float:
    """Return the height that was asked for, or else about the one that the radius gives."""
    cutting_angle = plow.target_cutting_angle or 180 - plow.lip_angle - plow.arc_angle
    rise = sum(math.cos(math.radians(angle)) for angle in (cutting_angle, plow.lip_angle))
    return plow.target_height or max(plow.radius * rise / _ARC_SHARE, 1.0)


def _seat(values: Values) -> float:
    """Return how much of the cutting edge lies on the foot."""
    return float(values["EdgeWidth"]) - float(values["EdgeOverhang"])


def _wings_and_ribs(plow: Design, inches: bool, crowding: int, keeps_center: bool) -> Values:
    """Return the wings' sizes and the numbers of ribs.

    Each step of `crowding` takes a rib away, and gives more of the width to the wings.
    """
    width, height = plow.width, _height_of(plow)

    def ribs_in(length: float, least: int) -> int:
        return min(max(round(length / _RIB_PITCH) - crowding, least), 26)

    if is_straight(values_of(plow)):
        return {"CenterWidth": rounded_size(0.7 * width, inches), "RibCount": ribs_in(width, 2)}
    if not plow.center_width:
        wing = width / 2 / max(math.cos(math.radians(plow.wing_angle)), 0.1)
        tips = rounded_size(_TIP_RISE * height, inches)
        return {"TipHeight": tips, "WingRibCount": ribs_in(wing, 1)}
    wing = max(0.15 * width, 0.4 * height, _SHORTEST_WING) * (1 + crowding / 4)
    center = rounded_size(max(width - 2 * wing, width / 4), inches)
    if keeps_center:
        center, wing = plow.center_width, (width - plow.center_width) / 2
    return {
        "CenterWidth": center,
        "TipHeight": height,
        "RibCount": ribs_in(center, 2 if crowding < 2 else 1),
        "WingRibCount": ribs_in(wing - _RIB_PITCH / 6, 0),
    }


def rounded_size(length: float, inches: bool) -> float:
    """Return a round size in the user's unit, within a twentieth of a length."""
    steps = (INCH, INCH / 4, INCH / 16) if inches else (10.0, 5.0, 1.0)
    step = next((step for step in steps if length > 10 * step), 0.0)
    return round(length / step) * step if step else length
