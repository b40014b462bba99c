"""The choices of the Wings field, which has one more than its property: none."""

from __future__ import annotations

from collections.abc import Mapping

from ...core.design import Design
from ...core.design.parameters import Value
from ...core.design.values import changed, is_straight, values_of
from ...core.parts.kind import round_up
from ...core.solving.solver import what_fails

NO_WINGS: dict[str, Value] = {
    "Wings": "Both",
    "WingAngle": 0.0,
    "WingRotation": 0.0,
    "WingCount": 1,
}
# Tried in order on a straight blade: θ in degrees, and the center's share of the width.
_ANGLES, _SHARES = (25.0, 15.0, 5.0), (2 / 3, 1 / 2)


def with_wings(
    design: Design, sides: str, earlier: Mapping[str, Value], inches: bool
) -> dict[str, Value]:
    """Return the values that put wings on these sides.

    A straight blade gets its `earlier` angles back, or else the first that build.
    """
    if not is_straight(values_of(design)):
        return {"Wings": sides}
    centers: list[dict[str, Value]] = [
        {"CenterWidth": round_up(share * design.width, inches)} for share in _SHARES
    ]
    if 0 < design.center_width < design.width:
        centers.insert(0, {})
    options = [{**earlier, "Wings": sides}] if earlier else []
    for angle in _ANGLES:
        angles: dict[str, Value] = {"Wings": sides, "WingAngle": angle}
        if sides == "Unlike":
            angles |= {"LeftWingAngle": angle, "LeftWingRotation": 0.0}
        options += [angles | center for center in centers]
    return next((each for each in options if not what_fails(changed(design, each))), options[0])
