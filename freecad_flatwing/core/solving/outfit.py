"""Values that switch a kind of part on, in sizes that suit the blade."""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import product

from ..design import Design
from ..design.parameters import Value
from ..design.units import INCH
from ..design.values import PARAMETERS, changed, values_of
from ..parts.assembly import Kind
from .solver import Blade, Uncuttable, unmade

# Width, thickness, overhang, bolt gauge and hole of usual bars, widest first: in inches, and in mm.
_BARS = (
    ((12, 1, 4, 3, 17 / 16), (300, 25, 100, 75, 27)),
    ((8, 5 / 8, 3, 2, 11 / 16), (200, 16, 75, 50, 17.5)),
    ((6, 1 / 2, 2, 1.5, 11 / 16), (150, 12, 50, 38, 17.5)),
    ((4, 3 / 8, 1.25, 1, 9 / 16), (100, 10, 30, 25, 14)),
    ((2, 1 / 4, 1 / 2, 1 / 2, 5 / 16), (50, 6, 12, 12, 8)),
    ((3 / 4, 1 / 16, 1 / 4, 1 / 4, 1 / 8), (20, 2, 5, 6, 3)),
)
_BAR_NAMES = ("EdgeWidth", "EdgeThickness", "EdgeOverhang", "BoltGauge", "BoltHole")
_RIB_PITCH = 650.0  # in mm, about
OFF: dict[Kind, dict[str, Value]] = {
    Kind.EDGE: {"EdgeWidth": 0.0},
    Kind.RIBS: {"RibCount": 0, "WingRibCount": 0},
    Kind.END_PLATES: {"EndPlateThickness": 0.0},
}


def switched_on(
    kind: Kind, outcome: Blade | Uncuttable, earlier: dict[str, Value] | None = None
) -> dict[str, Value]:
    """Return the first values with which the part builds and nothing else is spoiled.

    Given the `earlier` values of its switches, the sizes that the design has kept come first.
    If none work, return the first tried, so that its refusal can say why.
    """
    design, trials = outcome.design, {Kind.EDGE: _edges, Kind.RIBS: _ribs}.get(kind, _end_plates)
    options = list(trials(design, outcome.weldment.height, outcome.audience.inches))
    if earlier is not None:
        kept = {
            name: value
            for name, value in values_of(design).items()
            if name in options[0] and value and value != PARAMETERS[name].default
        }
        options[:0] = [earlier] * bool(earlier) + [options[0] | kept]
    spoiled = unmade(design)
    return next((each for each in options if unmade(changed(design, each)) <= spoiled), options[0])


def _round_up(length: float, inches: bool, fine: bool = False) -> float:
    step = (INCH / 16 if fine else INCH / 2) if inches else (1.0 if fine else 10.0)
    return math.ceil(length / step - 1e-9) * step


def _edges(design: Design, height: float, inches: bool) -> Iterator[dict[str, Value]]:
    bars = [[size * INCH for size in us] if inches else list(map(float, mm)) for us, mm in _BARS]
    bars = [bar for bar in bars if bar[0] < height / 4.5] or bars[-1:]
    for patterns in (("Highway", "Even"), ("None",)):  # a lighter bar is better than no bolts
        for sizes, pattern in product(bars, patterns):
            values: dict[str, Value] = dict(zip(_BAR_NAMES, sizes, strict=True))
            values |= {"BoltPattern": pattern, "BoltPitch": 2 * sizes[0]}
            for room in (1.2, 2, 3.5, 6):  # a wing that is turned down has less foot
                foot = _round_up(room * (sizes[0] - sizes[2]), inches)
                yield values | {"FootLength": max(foot, design.foot_length)}


def _ribs(design: Design, height: float, inches: bool) -> Iterator[dict[str, Value]]:
    thickness = _round_up(max(design.thickness, height / 90), inches, fine=True)
    center = max(round(design.center_width / max(_RIB_PITCH, height / 3)), 2)
    for count, on_wings in ((center, 1), (center, 0), (1, 0)):
        for share in (13, 26):
            yield {
                "RibCount": count,
                "WingRibCount": on_wings,
                "RibThickness": thickness,
                "RibDepth": _round_up(height / share, inches),
                "RibTopDepth": 0.0,
            }


def _end_plates(design: Design, height: float, inches: bool) -> Iterator[dict[str, Value]]:
    thickness = _round_up(max(design.thickness, height / 170), inches, fine=True)
    for share in (5, 10, 40, 1000):
        yield {"EndPlateThickness": thickness, "EndPlateReach": _round_up(height / share, inches)}
