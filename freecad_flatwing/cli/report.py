"""The results as text or JSON."""

from __future__ import annotations

import json
import math
from collections.abc import Sequence

from ..core.blade.bumping import bumping_of
from ..core.blade.paper import NOT_FINITE, QUANTITIES
from ..core.blade.results import RESULTS
from ..core.blade.solver import Blade
from ..core.blade.variations import Variation
from ..core.design.figures import converted, figure
from ..core.design.parameters import Unit
from ..core.design.table import parameters_of, values_of


def _columns(rows: Sequence[Sequence[str]]) -> list[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return ["  " + "  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]


def as_text(blade: Blade, inches: bool) -> str:
    design, rows = blade.design, parameters_of(blade.design)
    unused = {"BumpAngle", "BumpPitch"} - {
        name for name, value in values_of(design).items() if value
    }
    unused |= set() if design.wings == "Unlike" else {"LeftWingAngle", "LeftWingRotation"}
    inputs = [
        (
            row.label,
            row.symbol,
            figure(value, row.unit, inches, 1)
            if row.is_number
            else {True: "yes", False: "no"}.get(value, value),
        )
        for name, value in values_of(design).items()
        if name not in unused and (row := rows[name])
    ]
    lines = ["Design (K-factors in the ANSI convention)", *_columns(inputs), "", "Results"]
    lines += _columns(
        [
            (result.label, figure(blade.results[result.name], result.unit, inches))
            for result in RESULTS
        ]
    )
    if bumping := bumping_of(design):
        lines += ["", "Bump forming"]
        lines += _columns(
            [
                ("Angle a hit", figure(math.degrees(bumping.angle), Unit.ANGLE)),
                ("Pitch", figure(bumping.pitch, Unit.LENGTH, inches)),
                ("Deviation", figure(bumping.deviation, Unit.LENGTH, inches)),
                *(
                    (f"Hits, {flat.panel.name}", str(len(bumping.levels(flat))))
                    for flat in blade.blank.panels
                ),
            ]
        )
    for title, values in blade.tables:
        lines += ["", f"{title}, in the symbols of May's paper"]
        lines += _columns(
            [
                (
                    symbol,
                    NOT_FINITE
                    if (value := values[key]) is None
                    else figure(value, unit, inches, 2 * (unit is Unit.ANGLE)),
                    meaning,
                )
                for key, symbol, unit, meaning in QUANTITIES
            ]
        )
    return "\n".join(lines)


def as_json(blade: Blade, inches: bool) -> str:
    def number(value: float | None, unit: Unit) -> float | None:
        return None if value is None else converted(value, unit, inches)[0]

    rows = parameters_of(blade.design)
    joints = [
        {"name": title, "paper": {key: number(values[key], unit) for key, _, unit, _ in QUANTITIES}}
        for title, values in blade.tables
    ]
    report = {
        "units": {
            unit.name.lower(): converted(0.0, unit, inches)[1] for unit in Unit if unit.value
        },
        "design": {
            name: number(value, rows[name].unit) if rows[name].is_number else value
            for name, value in values_of(blade.design).items()
        },
        "results": {
            result.name: number(blade.results[result.name], result.unit) for result in RESULTS
        },
        "paper": joints[0]["paper"],
        "joints": joints,
        "notes": blade.notes,
    }
    return json.dumps(report, indent=2, allow_nan=False)


def sweep_text(variations: list[Variation], inches: bool) -> str:
    shown = [
        result
        for result in RESULTS
        if result.name in ("BrakeAngle", "Depth", "BlankWidth", "BlankHeight", "Mass")
    ]
    rows = [["", *(result.label for result in shown)]]
    for label, outcome, _ in variations:
        if isinstance(outcome, Blade):
            rows.append(
                [
                    label,
                    *(
                        figure(outcome.results[result.name], result.unit, inches)
                        for result in shown
                    ),
                ]
            )
    refusals = [f"  {label}: {refusal}" for label, _, refusal in variations if refusal]
    return "\n".join(_columns(rows) + (["", "Cannot be built", *refusals] if refusals else []))
