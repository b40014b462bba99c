"""The results as text or JSON."""

from __future__ import annotations

import json

from ..core.blade.narrows import slot_figure
from ..core.blade.paper import QUANTITIES, missing_text
from ..core.blade.results import OPTIONAL, RESULTS, WITH_PARTS
from ..core.design import Design
from ..core.design.figures import converted, figure, length_figure, plate_figure, size_figure
from ..core.design.parameters import Unit
from ..core.design.routes import Route, route_of
from ..core.design.values import parameters_of, unused_names, values_of
from ..core.parts.hardware import BoughtPart
from ..core.solving.solver import Blade
from ..core.solving.variations import Variation
from ..text import one_line
from .columns import columns
from .forming_report import forming_data, forming_text

_SHOWN_IF_SET = ("Bump", "Foot", "Rib", "WingRib", "Slits", "Die")


def as_text(blade: Blade, inches: bool) -> str:
    lines = ["Design (K-factors in the ANSI convention)", *columns(_inputs(blade.design, inches))]
    lines += ["", "Results", *columns(_results(blade, inches))]
    if blade.parts.plates:
        lines += ["", "Parts", *columns(_parts(blade, inches))]
    if bought := blade.bought(inches):
        lines += ["", "To buy", *columns([_bought(part, inches) for part in bought])]
    if blade.stock_verdict:
        lines += ["", "Stock", f"  {blade.stock_verdict}"]
    lines += ["", "Forming", *forming_text(blade, inches)]
    for title, values in blade.tables:
        lines += ["", f"{title}, in the symbols of May's paper"]
        lines += columns(
            [
                (
                    symbol,
                    missing_text(blade.design)
                    if (value := values[key]) is None
                    else figure(value, unit, inches, 2 if unit is Unit.ANGLE else 0),
                    meaning,
                )
                for key, symbol, unit, meaning in QUANTITIES
            ]
        )
    return "\n".join(lines)


def _inputs(design: Design, inches: bool) -> list[tuple[str, str, str]]:
    values, inputs = values_of(design), []
    unused = unused_names(values)
    for name, row in parameters_of(design).items():
        value = values[name]
        may_be_off = row.is_switch or row.is_text or name.startswith(_SHOWN_IF_SET)
        if name in unused or (may_be_off and not value):
            continue
        if row.is_plate:
            text = plate_figure(value, inches, design.material)
        elif row.is_number:
            text = figure(value, row.unit, inches, 1)
        else:
            text = one_line({True: "yes", False: "no"}.get(value, value))
        is_at_middle = name == "TargetHeight" and (design.tip_height or not design.center_width)
        inputs.append(("Height at the middle" if is_at_middle else row.title, row.symbol, text))
    return inputs


def _results(blade: Blade, inches: bool) -> list[tuple[str, str]]:
    rows = []
    for name, label, unit, _ in RESULTS:
        if name == "FormingRadius" and route_of(blade.design) is not Route.ROLLS:
            continue
        if name == "FormingBumpAngle" and blade.design.folds:
            label = "Fold angle under load"
        if name == "NarrowestSlot":
            rows.append((label, slot_figure(blade.slot.width, inches) if blade.slot else "none"))
        elif (
            blade.parts.plates
            if name in WITH_PARTS
            else name not in OPTIONAL or blade.results[name]
        ):
            estimate = " (an estimate)" if name.startswith("Forming") else ""
            rows.append((label, figure(blade.results[name], unit, inches) + estimate))
    return rows


def _parts(blade: Blade, inches: bool) -> list[tuple[str, ...]]:
    return [
        (
            str(item.number),
            item.name,
            f"{item.quantity} ×",
            size_figure(item.box.width, item.box.height, inches),
            plate_figure(item.thickness, inches, item.material),
            figure(item.mass, Unit.MASS, inches),
        )
        for item in blade.items
    ]


def _bought(part: BoughtPart, inches: bool) -> tuple[str, ...]:
    length = f" × {length_figure(part.length, inches)}" if part.length else ""
    return f"{part.quantity} ×", part.name, part.size + length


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
            name: number(value, rows[name].unit) if rows[name].unit.value else value
            for name, value in values_of(blade.design).items()
        },
        "results": {
            result.name: number(blade.results[result.name], result.unit) for result in RESULTS
        },
        "paper": joints[0]["paper"],
        "joints": joints,
        "forming": forming_data(blade, inches),
        "parts": [
            {
                "number": item.number,
                "name": item.name,
                "quantity": item.quantity,
                "width": number(item.box.width, Unit.LENGTH),
                "height": number(item.box.height, Unit.LENGTH),
                "thickness": number(item.thickness, Unit.LENGTH),
                "material": item.material,
                "mass": number(item.mass, Unit.MASS),
                "cut_length": number(item.cut_length, Unit.LENGTH),
            }
            for item in blade.items
        ],
        "hardware": [
            {
                "name": part.name,
                "size": part.size,
                "length": number(part.length or None, Unit.LENGTH),
                "quantity": part.quantity,
            }
            for part in blade.bought(inches)
        ],
        "stock": blade.stock_verdict,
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
    return "\n".join(columns(rows) + (["", "Cannot be built", *refusals] if refusals else []))
