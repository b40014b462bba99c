"""Check each value of a design on its own, before any geometry."""

from __future__ import annotations

import math
from numbers import Real

from .errors import DesignError, LimitError
from .parameters import Parameter
from .table import MAX_JOINTS, Design, parameters_of, values_of


def check_values(design: Design) -> None:
    joints = len(design.next_wings) + 1
    if joints > MAX_JOINTS:
        raise DesignError(
            f"WingCount = {joints} is more joints a side than Flatwing lays out; "
            f"the nearest value that works is {MAX_JOINTS}.",
            "WingCount",
        )
    rows = parameters_of(design)
    for name, value in values_of(design).items():
        row = rows[name]
        if (type(value) is not float or not row.allows(value)) and (
            cause := _complaint(row, value)
        ):
            raise LimitError(cause, name)
    if design.bump_angle and design.bump_pitch:
        raise LimitError("the hits are given both by angle and by pitch", "BumpPitch", "BumpAngle")


def _complaint(row: Parameter, value: object) -> str:
    if row.choices:
        return "" if value in row.choices else f"it is none of {', '.join(row.choices)}"
    if not row.is_number:
        return "" if value in (True, False) else "it is neither true nor false"
    if not isinstance(value, Real) or isinstance(value, bool):
        return "it is not a number"
    if not math.isfinite(value):
        return "it is not a finite number"
    return "" if row.allows(float(value)) else f"it is out of range ({row.range_text})"
