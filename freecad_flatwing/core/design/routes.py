"""The three ways to form a skin, and the parameters that each one sets."""

from __future__ import annotations

import math
from enum import Enum

from .parameters import Value
from .table import Design

_USUAL_FOLD = 15.0  # in degrees


class Route(Enum):
    HAND = "hand"
    BRAKE = "brake"
    ROLLS = "rolls"


def route_of(design: Design) -> Route:
    if design.slits:
        return Route.HAND
    is_one_piece = bool(_turns(design)) and not design.separate_panels
    if design.folds or design.bump_angle or design.bump_pitch or is_one_piece:
        return Route.BRAKE
    return Route.ROLLS


def route_values(route: Route, design: Design) -> dict[str, Value]:
    """Return the values with which a blade is easiest to form in this way.

    Rolls and an ordinary brake need separate panels. By hand, only wings that sweep back do.
    """
    turns = _turns(design)
    is_apart = any(angle <= 0 for angle, _ in turns) if route is Route.HAND else bool(turns)
    values: dict[str, Value] = {"Slits": route is Route.HAND, "SeparatePanels": is_apart}
    if route is Route.ROLLS:
        return values | {"Folds": 0, "BumpAngle": 0.0, "BumpPitch": 0.0}
    return values | {"Folds": design.folds or usual_folds(design)}


def usual_folds(design: Design) -> int:
    arc = design.arc_angle
    if design.target_cutting_angle:
        arc = 180 - design.lip_angle - design.target_cutting_angle
    return max(math.ceil(arc / _USUAL_FOLD - 1e-9), 1)


def _turns(design: Design) -> list[tuple[float, float]]:
    """Return θ and ω of each joint that is not straight."""
    turns = [(design.wing_angle, design.wing_rotation), *(w[1:] for w in design.next_wings)]
    if design.wings == "Unlike":
        turns.append((design.left_wing_angle, design.left_wing_rotation))
    return [(angle, rotation) for angle, rotation in turns if angle or rotation]
