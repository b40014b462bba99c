"""Check each value of a design on its own, before any geometry."""

from __future__ import annotations

import math
from functools import partial
from numbers import Real

from ...text import translate
from .errors import DesignError, LimitError
from .parameters import Parameter
from .table import Design
from .values import DRIVERS, MAX_JOINTS, parameters_of, values_of

_LONGEST_TEXT = 200


def check_wing_count(count: int) -> None:
    if not 1 <= count <= MAX_JOINTS:
        sentence = translate(
            "Flatwing",
            "WingCount = {}: it is out of range (1 to {}); the nearest allowed value is {}.",
        )
        nearest = min(max(count, 1), MAX_JOINTS)
        raise DesignError(sentence.format(count, MAX_JOINTS, nearest), "WingCount")


def check_values(design: Design) -> None:
    check_wing_count(len(design.next_wings) + 1)
    rows, values = parameters_of(design), values_of(design)
    for name, value in values.items():
        row = rows[name]
        if value is row.default or (
            type(value) is type(row.default) is float and row.allows(value)
        ):
            continue
        if _complaint(row, value, False) and not values.get(DRIVERS.get(name, "")):
            raise LimitError(partial(_complaint, row, value), name)
    if design.bump_angle and design.bump_pitch and not design.folds:
        cause = translate("Flatwing", "the hits are given both by angle and by pitch")
        raise LimitError(cause, "BumpPitch", "BumpAngle")


def _complaint(row: Parameter, value: object, inches: bool) -> str:
    if row.is_number:
        return _complaint_of_number(row, value, inches)
    if row.choices and value not in row.choices:
        return translate("Flatwing", "it is none of {}").format(", ".join(row.choices))
    if row.is_text and not (isinstance(value, str) and len(value) <= _LONGEST_TEXT):
        return translate("Flatwing", "it is not a name of up to {} letters").format(_LONGEST_TEXT)
    if isinstance(row.default, bool) and value not in (True, False):
        return translate("Flatwing", "it is neither true nor false")
    return ""


def _complaint_of_number(row: Parameter, value: object, inches: bool) -> str:
    if not isinstance(value, Real) or isinstance(value, bool):
        return translate("Flatwing", "it is not a number")
    if not math.isfinite(value):
        return translate("Flatwing", "it is not a finite number")
    if not row.allows(float(value)):
        return translate("Flatwing", "it is out of range ({})").format(row.range_text(inches))
    if row.is_count and value % 1:
        return translate("Flatwing", "it is not a whole number")
    return ""
