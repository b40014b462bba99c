"""Turn a limit into a refusal that names a nearby design that works."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from difflib import get_close_matches
from numbers import Real

from .errors import DesignError, LimitError, OnePieceError
from .parameters import Parameter, Unit, Value
from .table import Design, changed, parameters_of, values_of

Test = Callable[[Design], bool]

# Suggestions are rounded, toward the side that works, to these decimals.
_LENGTH_DECIMALS, _FINE_DECIMALS = 1, 2
# The scan for a working value steps away by this factor, and evenly in this many steps as well.
_GROWTH, _EVEN_STEPS = 2.0, 18
_APART: dict[str, Value] = {"SeparatePanels": True}


def refusal(design: Design, limit: LimitError, works: Test) -> DesignError:
    """Return the error for a limit. The design with its remedy passes the test."""
    suspects = list(dict.fromkeys(limit.suspects))
    rows, values = parameters_of(design), values_of(design)
    works_apart = isinstance(limit, OnePieceError) and works(changed(design, _APART))

    name, remedy = suspects[0], {}
    if found := _first_remedy(design, suspects, works):
        name, remedy = found[0], dict([found])
        advice = f"the nearest value that works is {rows[name].show(remedy[name])}"
        advice += ", or cut it as separate panels (SeparatePanels, --separate)" * works_apart
    elif works_apart:
        remedy = _APART
        advice = (
            "no value works in one piece, so cut it as separate panels (SeparatePanels, --separate)"
        )
    elif not design.separate_panels and (
        found := _first_remedy(changed(design, _APART), suspects, works)
    ):
        name, remedy = found[0], dict([found], **_APART)
        advice = (
            f"the nearest value that works is {rows[name].show(found[1])}, with separate panels"
        )
    else:
        advice = (
            f"{_nearest_allowed(rows[name], values[name])}, and another parameter must change too"
        )
    sentence = f"{name} = {rows[name].show(values[name])}: {limit.cause}; {advice}."
    return DesignError(sentence, name, remedy)


def _nearest_allowed(row: Parameter, value: object) -> str:
    if not (row.is_number and isinstance(value, Real) and math.isfinite(value)):
        return f"its default is {row.show(row.default)}"
    if row.allows(float(value)):
        return "no value of it works alone"
    return f"the nearest allowed value is {row.show(_clamped(row, float(value)))}"


def _clamped(row: Parameter, value: float) -> float:
    return 0.0 if row.or_zero and value < row.low / 2 else min(max(value, row.low), row.high)


def _first_remedy(design: Design, suspects: list[str], works: Test) -> tuple[str, Value] | None:
    for name in suspects:
        if (value := _nearest(design, parameters_of(design)[name], works)) is not None:
            return name, value
    return None


def _nearest(design: Design, row: Parameter, works: Test) -> Value | None:
    start = values_of(design)[row.name]
    for choice in get_close_matches(str(start).title(), row.choices, 1):
        if works(changed(design, {row.name: choice})):
            return choice
    if not (row.is_number and isinstance(start, Real) and math.isfinite(start)):
        if works(changed(design, {row.name: row.default})):
            return row.default
        if not row.is_number:
            return None
        start = row.default
    is_coarse = row.unit is Unit.LENGTH and row.high > 5000
    scale: int = 10 ** (_LENGTH_DECIMALS if is_coarse else _FINE_DECIMALS)

    def passes(steps: int) -> bool:
        return works(changed(design, {row.name: steps / scale}))

    origin = _clamped(row, start) * scale
    failed = {True: round(origin), False: round(origin)}  # the farthest tried above and below
    for steps in sorted(set(_trials(row, origin, scale, design)), key=lambda n: abs(n - origin)):
        if passes(steps):
            return _edge(steps, failed[steps > origin], passes) / scale
        failed[steps > origin] = steps
    return None


def _trials(row: Parameter, origin: float, scale: int, design: Design) -> Iterator[int]:
    low, high = (0.0 if row.or_zero else row.low) * scale, row.high * scale
    trials = [origin, low, high, float(row.default) * scale]
    offset = max(abs(origin) / 64, 0.5 * scale if row.unit is Unit.ANGLE else 1.0)
    while offset < high - low:
        trials += [origin - offset, origin + offset]
        offset *= _GROWTH
    if row.unit is Unit.LENGTH:
        width = design.width if isinstance(design.width, Real) else 0.0
        high = min(high, max(origin, width * scale))
    trials += [low + (high - low) * step / _EVEN_STEPS for step in range(_EVEN_STEPS)]
    return (round(trial) for trial in trials if low <= trial <= row.high * scale)


def _edge(good: int, bad: int, passes: Callable[[int], bool]) -> int:
    while abs(good - bad) > 1:
        middle = (good + bad) // 2
        good, bad = (middle, bad) if passes(middle) else (good, middle)
    return good
