"""One design over a range of θ or ω (the paper's Figs. 14 and 15)."""

from __future__ import annotations

import math
from typing import NamedTuple

from ...text import translate
from ..design import Design
from ..design.errors import PROGRAMMER, Audience, DesignError
from ..design.values import PARAMETERS, changed
from .solver import Blade, Uncuttable, solve_solid

MAX_VARIATIONS = 50


class Sweep(NamedTuple):
    """A range of one angle, in degrees."""

    parameter: str = "WingRotation"
    first: float = -30.0
    last: float = 30.0
    step: float = 10.0


DEFAULT_SWEEP = Sweep()


class Variation(NamedTuple):
    """The blade at one value of a sweep."""

    label: str
    outcome: Blade | Uncuttable | None  # None if not even the solid builds
    refusal: str  # why the solid or the blank does not build


def vary(design: Design, sweep: Sweep, audience: Audience = PROGRAMMER) -> list[Variation]:
    name, first, last, step = sweep
    if name not in ("WingAngle", "WingRotation"):
        raise DesignError(f"A sweep varies WingAngle or WingRotation, not {name!r}.")
    steps = abs((last - first) / step) if step else math.inf
    if not steps < MAX_VARIATIONS - 1e-6:
        sentence = translate(
            "Flatwing",
            "A sweep from {:g}° to {:g}° by {:g}° is over the limit of {} blades; "
            "use a longer step.",
        )
        raise DesignError(sentence.format(first, last, step, MAX_VARIATIONS))
    row = PARAMETERS[name]
    variations = []
    for index in range(math.floor(steps + 1e-9) + 1):
        value = round(first + index * math.copysign(step, last - first), 9) + 0.0
        label = f"{row.symbol} = {row.show(value)}"
        try:
            outcome = solve_solid(changed(design, {name: value}), audience)
        except DesignError as error:
            variations.append(Variation(label, None, str(error)))
        else:
            variations.append(
                Variation(
                    label, outcome, str(outcome.error) if isinstance(outcome, Uncuttable) else ""
                )
            )
    return variations
