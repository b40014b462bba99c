"""From what a builder knows (a height, a cutting angle, a material) to what the geometry needs."""

from __future__ import annotations

import math
from dataclasses import replace

from ...text import translate
from ..design import Design
from ..design.errors import LimitError
from ..design.materials import UNNAMED, material_named
from ..design.values import FIELD_NAMES, PARAMETERS
from .chain import build_chain, center_frame, edge_drop
from .section import check_folds, profile_of
from .tips import check_tip_height, with_tip_height
from .weldment import Weldment, weld

_CLOSE = 1e-6  # in mm: the height is met
_STEPS = 30
# If the radius that suits the center does not build, a wing may be the highest part at a smaller.
_FIRST_TRIES = (1.0, 0.85, 0.7)


def meet_targets(design: Design) -> tuple[Design, Weldment]:
    """Return the design with all that its targets and its material set, and its weldment."""
    if material := material_named(design.material):
        left_alone = {
            FIELD_NAMES[name]: value
            for name, value in material.values.items()
            if getattr(design, FIELD_NAMES[name]) == UNNAMED.values[name]
        }
        design = replace(design, **left_alone) if left_alone else design  # type: ignore[arg-type]
    if design.target_cutting_angle:
        arc = 180.0 - design.lip_angle - design.target_cutting_angle
        if not PARAMETERS["ArcAngle"].allows(arc):
            cause = translate("Flatwing", "the lip angle leaves no arc for that cutting angle")
            raise LimitError(cause, "TargetCuttingAngle", "LipAngle")
        design = replace(design, arc_angle=arc)
    return _at_height(design) if design.target_height else _welded(design)


def _welded(design: Design) -> tuple[Design, Weldment]:
    check_folds(design)
    chain = build_chain(design, profile_of(design))
    if not design.tip_height:
        return design, weld(design, chain)
    tipped = with_tip_height(design, chain)
    try:
        weldment = weld(design, tipped)
    except LimitError as limit:
        limit.suspects = ("TipHeight", *limit.suspects)
        raise
    check_tip_height(design, weldment)
    return design, weldment


def _targeted_height(design: Design, weldment: Weldment) -> float:
    """Return the height of the skin that `TargetHeight` stands for."""
    return weldment.middle_height if design.tip_height or weldment.chain.is_v else weldment.height


def center_height(design: Design) -> float:
    lean = math.radians(design.lip_angle)
    lip = design.lip_length * math.sin(lean) + design.thickness * max(math.cos(lean), 0.0)
    return center_frame(design, profile_of(design)).origin[2] + lip


def _at_height(design: Design) -> tuple[Design, Weldment]:
    """Find the radius that gives the target height.

    The center's height is linear in the radius, so the first try meets it, unless a wing is higher
    or the blade is a V. Then the secant method goes on from there.
    """
    target = design.target_height - edge_drop(design)
    at_zero, at_one = (center_height(replace(design, radius=radius)) for radius in (0.0, 1.0))
    slope = at_one - at_zero
    if design.lip_angle + design.arc_angle >= 180:
        return _welded(design)  # which refuses an arc that curls under
    design, weldment = _first_that_builds(design, (target - at_zero) / slope)
    for _ in range(_STEPS):
        radius, miss = design.radius, _targeted_height(design, weldment) - target
        if abs(miss) < _CLOSE:
            return design, weldment
        design, weldment = _with_radius(design, radius - miss / slope)
        slope = (_targeted_height(design, weldment) - target - miss) / (design.radius - radius)
        if not slope:
            break
    raise _out_of_reach()


def _first_that_builds(design: Design, radius: float) -> tuple[Design, Weldment]:
    limits = []
    for share in _FIRST_TRIES:
        try:
            return _with_radius(design, share * radius)
        except LimitError as limit:
            limits.append(limit)
    raise limits[0]


def _with_radius(design: Design, radius: float) -> tuple[Design, Weldment]:
    if not PARAMETERS["Radius"].allows(radius):
        raise _out_of_reach()
    return _welded(replace(design, radius=radius))


def _out_of_reach() -> LimitError:
    cause = translate("Flatwing", "no radius gives that height with this lip and these wings")
    return LimitError(cause, "TargetHeight", "LipLength")
