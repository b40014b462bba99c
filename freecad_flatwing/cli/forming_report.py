"""The report's part on forming, as text and as data for JSON."""

from __future__ import annotations

import math
import textwrap

from ..core.blade.bumping import Bumping
from ..core.blade.by_hand import bar_figure, folding_moment, hand_figures, pull_figure, weld_length
from ..core.blade.machine import hits_of, machine_advice
from ..core.design.figures import converted, figure
from ..core.design.routes import route_of
from ..core.design.units import Unit
from ..core.forming.advice import (
    PLACES,
    assumptions,
    brake_cautions,
    flat_ends,
    force_figure,
    hit_word,
    side_behind,
    stage_name,
)
from ..core.forming.brake import BrakePlan, Stage, brake_plan
from ..core.forming.order import Action, Step, bumping_for, hit_number, order_of
from ..core.solving.solver import Blade
from .columns import columns

# The keys of the data whose values follow the report's units.
_LENGTHS = (
    "distance length left_run right_run die_opening shortest_tool longest_tool overhang "
    "room_behind clear_above clear_below estimated_gap slit_width steel_left weld_length"
)
_UNITS = dict.fromkeys(_LENGTHS.split(), Unit.LENGTH) | {"yield_strength": Unit.STRESS}


def forming_text(blade: Blade, inches: bool) -> list[str]:
    design, blank = blade.design, blade.blank
    lines = _wrapped(machine_advice(design, blank))
    if design.slits:
        return lines + _by_hand(blade, inches)
    if not (bumping := bumping_for(design, blank)):
        return lines + _wrapped(flat_ends(design, inches))
    plan = brake_plan(design, blank, bumping)
    for caution in brake_cautions(design, bumping, plan, _names(blade), inches):
        lines += _wrapped(caution)
    if plan.is_blocked:
        return lines
    lines += ["", "Folding" if design.folds else "Bump forming"]
    lines += columns(_settings(blade, bumping, plan, inches))
    lines += ["", "Stages on the brake, in their order", *columns(_stages(blade, plan, inches))]
    return lines + _wrapped(assumptions(design, inches)) + _hits(blade, bumping, inches)


def forming_data(blade: Blade, inches: bool) -> object:
    design, blank = blade.design, blade.blank
    data: dict[str, object] = {
        "machine": machine_advice(design, blank),
        "route": route_of(design).value,
        "cautions": [],
        "hits": {
            flat.panel.name: [hit._asdict() for hit in hits_of(design, blank, flat)]
            for flat in blank.panels
        },
    }
    bumping = bumping_for(design, blank)
    if design.slits or not bumping:
        data["order"] = [_step(blade, step, bumping) for step in order_of(design, blank)]
    else:
        plan = brake_plan(design, blank, bumping)
        data["cautions"] = brake_cautions(design, bumping, plan, _names(blade), inches)
        data["order"] = [
            _step(blade, step, bumping) | {"stage": number} | _needs(blade, stage)
            for number, stage in enumerate([] if plan.is_blocked else plan.stages, 1)
            for step in stage.steps
        ]
    if design.slits:
        data["by_hand"] = hand_figures(design, blank)
    return _in_units(data, inches)


def _names(blade: Blade) -> list[str]:
    return [flat.panel.name for flat in blade.blank.panels]


def _wrapped(sentences: str) -> list[str]:
    return textwrap.wrap(sentences, 90, initial_indent="  ", subsequent_indent="  ")


def _length(value: float | None, inches: bool) -> str:
    return "any" if value in (None, math.inf) else figure(value or 0.0, Unit.LENGTH, inches, -1)


def _angle(radians: float) -> str:
    return figure(math.degrees(radians), Unit.ANGLE)


def _by_hand(blade: Blade, inches: bool) -> list[str]:
    design, blank = blade.design, blade.blank
    slit_lines = {(line.owner, line.fold): line for line in blank.slit_lines}
    rows = [("Line", "Angle", "Slits", f"Pull on a bar of {bar_figure(inches)} (an estimate)")]
    for _, place, number in order_of(design, blank):
        if line := slit_lines.get((place, number)):
            name = f"{_names(blade)[place]}, fold {number}" if number else f"Bend B{place + 1}"
            pull = pull_figure(folding_moment(design, line), inches)
            rows.append((name, _angle(line.angle), str(len(line.slits)), pull))
    to_weld = f"  Length of slits to weld: {_length(weld_length(blank), inches)}"
    return ["", "Folds by hand, in their order", *columns(rows), to_weld]


def _settings(
    blade: Blade, bumping: Bumping, plan: BrakePlan, inches: bool
) -> list[tuple[str, str]]:
    word = hit_word(blade.design)
    rows = [(f"Angle a {word}", _angle(bumping.angle))]
    if plan.hit.springback:
        rows.append(("Under load", f"{_angle(plan.hit.load)} (an estimate)"))
    sizes = {"Pitch": bumping.pitch, "Deviation": bumping.deviation, "Die opening": plan.hit.die}
    rows += [(name, figure(size, Unit.LENGTH, inches)) for name, size in sizes.items()]
    for flat in blade.blank.panels:
        rows.append((f"{word.title()}s, {flat.panel.name}", str(len(bumping.levels(flat)))))
    for number, bend in enumerate(plan.bends, 1):
        die, most = _length(bend.die, inches), _angle(bend.angle + bend.most_overbend)
        rows.append(
            (f"Bend B{number}", f"{_angle(bend.angle)}, die {die}; its seam butts at {most}")
        )
    return rows


def _stages(blade: Blade, plan: BrakePlan, inches: bool) -> list[tuple[str, ...]]:
    heading = ("Form", "Shortest tool", "Longest", "On the ram", "Overhang", "Behind the tool")
    rows: list[tuple[str, ...]] = [(*heading, "Clear above", "Below", "Force (an estimate)")]
    for stage in plan.stages:
        place, room = stage.setup.place, _length(stage.setup.room, inches)
        rows.append(
            (
                stage_name(blade.design, stage, _names(blade)),
                _length(stage.shortest, inches),
                _length(stage.longest, inches),
                PLACES[place.end],
                _length(place.overhang, inches),
                f"{side_behind(stage, _names(blade))}, {room}",
                _length(place.above, inches),
                _length(place.below, inches),
                force_figure(stage.force, inches),
            )
        )
    return rows


def _hits(blade: Blade, bumping: Bumping, inches: bool) -> list[str]:
    word, lines = hit_word(blade.design).title(), []
    heading = (word, "From the tangent line", "Length", "Free run, left", "Free run, right")
    for flat in blade.blank.panels:
        rows = [
            (str(hit_number(bumping, -hit.distance)), *(_length(size, inches) for size in hit))
            for hit in reversed(hits_of(blade.design, blade.blank, flat))
        ]
        if rows:
            lines += ["", f"{word}s on the {flat.panel.name}", *columns([heading, *rows])]
    return lines


def _step(blade: Blade, step: Step, bumping: Bumping | None) -> dict[str, object]:
    names = _names(blade)
    if not bumping:
        return {"panel": names[step.place], "roll": True}
    if step.action is Action.BEND:
        angle = math.degrees(blade.blank.bends[step.place].bend.angle)
        return {"bend": step.place + 1, "between": names[step.place :][:2], "angle": angle}
    return {
        "panel": names[step.place],
        "hit": step.number,
        "distance": (step.number - 0.5) * bumping.pitch,
        "angle": math.degrees(bumping.angle),
    }


def _needs(blade: Blade, stage: Stage) -> dict[str, object]:
    stroke, place = stage.stroke, stage.setup.place
    needs: dict[str, object] = {
        "estimated_angle_under_load": math.degrees(stroke.load) if stroke.springback else None,
        "estimated_force_kn": stage.force / 1e3,
        "die_opening": stroke.die,
        "shortest_tool": stage.shortest,
        "longest_tool": stage.longest,
        "on_the_ram": PLACES[place.end],
        "overhang": place.overhang,
        "behind": side_behind(stage, _names(blade)),
        "room_behind": stage.setup.room,
        "clear_above": place.above,
        "clear_below": place.below,
    }
    if stage.steps[0].action is Action.BEND:
        needs["most_overbend"] = math.degrees(stroke.most_overbend)
        needs["estimated_gap"] = stroke.left_open if stroke.springback else None
    return needs


def _in_units(value: object, inches: bool, key: str = "") -> object:
    """Return data with its sizes in the report's units, and None for those that have no limit."""
    if isinstance(value, dict):
        return {name: _in_units(each, inches, name) for name, each in value.items()}
    if isinstance(value, list):
        return [_in_units(each, inches) for each in value]
    if value == math.inf:
        return None
    if key in _UNITS and isinstance(value, int | float):
        return converted(value, _UNITS[key], inches)[0]
    return value
