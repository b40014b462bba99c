"""Turn a limit into a refusal that names a nearby design that works."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from difflib import get_close_matches
from numbers import Real
from typing import NamedTuple

from ...text import translate
from .errors import Audience, DesignError, LimitError, OnePieceError
from .parameters import Parameter, Unit, Value
from .table import Design
from .units import INCH
from .values import DRIVERS, changed, parameters_of, values_of

Remedy = dict[str, Value]
DesignTest = Callable[[Design], bool]

# The scan for a working value steps away by this factor, and evenly in this many steps as well.
_GROWTH, _EVEN_STEPS = 2.0, 18
# A slipped digit lands far above a narrow range, so a length is last tried at these shares of it.
_SHARES = tuple(0.89**step for step in range(1, 41))
_APART: dict[str, Value] = {"SeparatePanels": True}


class _Grid(NamedTuple):
    """The round values that may be suggested: `divisions` steps to each `size`."""

    divisions: int
    size: float = 1.0

    def value(self, steps: int) -> float:
        return steps / self.divisions * self.size


def _grids(row: Parameter, inches: bool) -> list[_Grid]:
    """Return the grids to try, the roundest first."""
    if row.is_count:
        return [_Grid(1)]
    is_size = row.unit is Unit.LENGTH and row.high > 5000
    if inches and row.unit is Unit.LENGTH:
        return [_Grid(16 if is_size else 64, INCH), _Grid(1000, INCH)]
    return [_Grid(10 if is_size else 100)]


def refusal(
    design: Design,
    limit: LimitError,
    works: DesignTest,
    audience: Audience,
    completed: Callable[[str, Remedy], Remedy] = lambda _name, remedy: remedy,
) -> DesignError:
    """Return the error for a limit. The design with its remedy passes the test.

    `completed` is given the parameter that is blamed and the remedy, and may improve on that.
    """
    rows, values, inches = parameters_of(design), values_of(design), audience.inches
    drivers = {name: driver for name, driver in DRIVERS.items() if values[driver]}
    # A target comes first if the design builds without it.
    suspects = [driver for driver in drivers.values() if works(changed(design, {driver: 0.0}))]
    suspects = list(dict.fromkeys(suspects + [drivers.get(name, name) for name in limit.suspects]))
    works_apart = isinstance(limit, OnePieceError) and works(changed(design, _APART))

    name = suspects[0]
    remedy: Remedy = {}
    if found := _suited(design, limit, works):
        name, remedy = found[0], dict([found])
        advice = translate("Flatwing", "a value that suits is {value}")
    elif found := _first_remedy(design, suspects, works, inches):
        name, remedy = found[0], dict([found])
        advice = translate("Flatwing", "the nearest value that works is {value}")
        if works_apart:
            advice = translate(
                "Flatwing",
                "the nearest value that works is {value}, or cut it as separate panels{switch}",
            )
    elif works_apart:
        remedy = _APART
        advice = translate(
            "Flatwing", "no value works in one piece, so cut it as separate panels{switch}"
        )
    elif not design.separate_panels and (
        found := _first_remedy(changed(design, _APART), suspects, works, inches)
    ):
        name, remedy = found[0], dict([found], **_APART)
        advice = translate(
            "Flatwing", "the nearest value that works is {value}, with separate panels"
        )
    elif found := _far_below(design, suspects, works, inches):
        name, remedy = found[0], dict([found])
        advice = translate("Flatwing", "the nearest value that works is {value}")
    else:
        advice = _partial_advice(rows[name], values[name], inches)
    first, remedy = remedy, completed(name, remedy) if remedy else remedy
    advice = advice.format(
        value=rows[name].show(remedy.get(name), inches),
        switch="" if audience.in_freecad else " (SeparatePanels, --separate)",
    )
    if further := [key for key in remedy if key not in first]:
        changes = ", ".join(f"{key} = {rows[key].show(remedy[key], inches)}" for key in further)
        advice += translate("Flatwing", "; the parts then need {}").format(changes)
    sentence = f"{name} = {rows[name].show(values[name], inches)}: {limit.cause(inches)}; {advice}."
    error = DesignError(sentence, name, remedy)
    error.works_apart = works_apart
    return error


def _partial_advice(row: Parameter, value: object, inches: bool) -> str:
    if not (row.is_number and isinstance(value, Real) and math.isfinite(value)):
        advice = translate("Flatwing", "its default is {}, and another parameter must change too")
        return advice.format(row.show(row.default, inches))
    if row.allows(float(value)):
        return translate(
            "Flatwing", "no value of it works alone, and another parameter must change too"
        )
    advice = translate(
        "Flatwing", "the nearest allowed value is {}, and another parameter must change too"
    )
    return advice.format(row.show(_clamped(row, float(value)), inches))


def _clamped(row: Parameter, value: float) -> float:
    return 0.0 if row.or_zero and value < row.low / 2 else min(max(value, row.low), row.high)


def _suited(design: Design, limit: LimitError, works: DesignTest) -> tuple[str, Value] | None:
    trials = ((limit.suspects[0], value) for value in limit.suited)
    return next((trial for trial in trials if works(changed(design, dict([trial])))), None)


def _first_remedy(
    design: Design, suspects: list[str], works: DesignTest, inches: bool
) -> tuple[str, Value] | None:
    for name in suspects:
        if (value := nearest_value(design, parameters_of(design)[name], works, inches)) is not None:
            return name, value
    return None


def _far_below(
    design: Design, suspects: list[str], works: DesignTest, inches: bool
) -> tuple[str, Value] | None:
    rows, values = parameters_of(design), values_of(design)
    for row in (rows[name] for name in suspects if rows[name].unit is Unit.LENGTH):
        if isinstance(start := values[row.name], Real) and row.allows(float(start)):
            grid = _grids(row, inches)[0]
            origin = float(start) * grid.divisions / grid.size
            trials = {round(origin * share) for share in _SHARES if float(start) * share >= row.low}
            if (value := _nearest_among(trials, origin, grid, design, row, works)) is not None:
                return row.name, value
    return None


def nearest_value(design: Design, row: Parameter, works: DesignTest, inches: bool) -> Value | None:
    start = values_of(design)[row.name]
    for choice in [*get_close_matches(str(start).title(), row.choices, 1), *row.choices]:
        if works(changed(design, {row.name: choice})):
            return choice
    if not (row.is_number and isinstance(start, Real) and math.isfinite(start)):
        if works(changed(design, {row.name: row.default})):
            return row.default
        if not row.is_number:
            return None
        start = row.default
    for grid in _grids(row, inches):
        scale = grid.divisions / grid.size
        origin = _clamped(row, start) * scale
        trials = set(_trials(row, origin, scale, design))
        if (value := _nearest_among(trials, origin, grid, design, row, works)) is not None:
            return round(value) if row.is_count else value
    return None


def _nearest_among(
    trials: set[int], origin: float, grid: _Grid, design: Design, row: Parameter, works: DesignTest
) -> float | None:
    """Return the working value nearest to `origin`, by way of the first of `trials` that works.

    Both are in steps of the grid. The value is then bisected toward the last trial that failed.
    """

    def passes(steps: int) -> bool:
        is_off = row.is_switch and not steps and origin
        return not is_off and works(changed(design, {row.name: grid.value(steps)}))

    failed = {True: round(origin), False: round(origin)}  # the farthest tried above and below
    for steps in sorted(trials, key=lambda n: abs(n - origin)):
        if passes(steps):
            return grid.value(_edge(steps, failed[steps > origin], passes))
        failed[steps > origin] = steps
    return None


def _trials(row: Parameter, origin: float, scale: float, design: Design) -> Iterator[int]:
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
