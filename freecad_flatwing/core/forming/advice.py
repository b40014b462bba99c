"""What the forming page and the report both say of a route, in sentences."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

from ...text import translate
from ..blade.bumping import Bumping
from ..design import Design
from ..design.figures import figure
from ..design.units import POUND, Unit
from .brake import BrakePlan, Stage
from .clearance import CLEAR_ABOVE, CLEAR_BELOW, LEFT, MIDDLE, RAM_THICKNESS, RIGHT
from .order import USUAL_HIT, Action
from .strokes import hit_stroke, tensile_strength

# An ordinary brake, beside its heights: its length, the room behind its ends, and its force in N.
_LENGTH, _ROOM, _FORCE = 4000.0, 1000.0, 2.5e6
_US_TON = 2000 * POUND * 9.80665  # in N
_NARROWEST_DIE = 4.0  # in thicknesses
_MOST_NAMED = 6  # of the hits that lie too near an edge

PLACES = {LEFT: "left end", MIDDLE: "middle", RIGHT: "right end"}


def force_figure(force: float, inches: bool) -> str:
    return f"{math.ceil(force / _US_TON)} US tons" if inches else f"{math.ceil(force / 1e3)} kN"


def hit_word(design: Design) -> str:
    return "fold" if design.folds else "hit"


def stage_name(design: Design, stage: Stage, panels: Sequence[str]) -> str:
    """Return a name such as "P2, hits 14 to 4", given a name for each panel."""
    first, last = stage.steps[0], stage.steps[-1]
    if first.action is Action.BEND:
        return f"Bend B{first.place + 1}"
    numbers = f" {first.number}" if first == last else f"s {first.number} to {last.number}"
    return f"{panels[first.place]}, {hit_word(design)}{numbers}"


def side_behind(stage: Stage, panels: Sequence[str]) -> str:
    """Return "lip", "foot", or the name of the panel that lies behind the tools."""
    index = stage.steps[0].place
    if stage.steps[0].action is Action.BEND:
        return panels[index + 1 if stage.setup.behind == "right" else index]
    return stage.setup.behind


def assumptions(design: Design, inches: bool) -> str:
    """Return what the stages' figures rest on."""
    length, above, below, room, ram = (
        _whole(size, inches) for size in (_LENGTH, CLEAR_ABOVE, CLEAR_BELOW, _ROOM, RAM_THICKNESS)
    )
    strength = figure(tensile_strength(design), Unit.STRESS, inches, -1)
    return (
        f"Heights are from the die's top, with the tools closed, to a ram and a bed {ram} thick. "
        "Check the side frames yourself. "
        f"The force is for a tensile strength of {strength}, and errs high for a shallow bend. "
        f"An ordinary brake is taken to be {length} long, with {force_figure(_FORCE, inches)}, "
        f"{above} clear above, {below} below, and {room} behind its ends."
    )


def brake_cautions(
    design: Design, bumping: Bumping, plan: BrakePlan, panels: Sequence[str], inches: bool
) -> list[str]:
    """Return what the shop must know before it cuts the plate."""
    cautions = []
    if blocked := next((stage for stage in plan.stages if stage.is_blocked), None):
        cautions.append(
            "No order was found for a press brake: the plate is in the way of the tools at "
            f"{stage_name(design, blocked, panels)}. {_other_ways(design, plan)}"
        )
    elif needs := ", ".join(_extraordinary_needs(plan, inches)):
        cautions.append(
            f"This is beyond an ordinary press brake: it needs {needs}. {_other_ways(design, plan)}"
        )
    cautions += die_cautions(design, bumping, inches)
    if plan.flanges:
        cautions.append(_flange_caution(design, plan, panels, inches))
    if not (design.folds or design.bump_angle or design.bump_pitch):
        cautions.append(
            f"The design states no hits, so these are of at most {USUAL_HIT:g}°. "
            "Set BumpAngle to choose them, and to have their lines in the cut file."
        )
    return cautions


def die_cautions(design: Design, bumping: Bumping, inches: bool) -> Iterator[str]:
    die = hit_stroke(design, bumping).die
    if die > 2 * bumping.pitch and design.folds != 1:
        yield translate(
            "Flatwing",
            "The die is wider than twice the pitch, so it would rest on the bend before. "
            "Use a DieOpening of at most {}, or fewer bends.",
        ).format(figure(2 * bumping.pitch, Unit.LENGTH, inches, -1))
    if die < _NARROWEST_DIE * design.thickness:
        yield translate(
            "Flatwing",
            "A die of {} is under four thicknesses wide, which risks the plate and the tools. "
            "Use a wider one, with fewer bends if need be.",
        ).format(figure(die, Unit.LENGTH, inches, -1))


def flat_ends(design: Design, inches: bool) -> str:
    """Return what to do about the ends that plate rolls cannot reach."""
    ends = (("lip", "top", design.lip_length), ("foot", "bottom", design.foot_length))
    flats = [
        f"The {name} gives {figure(length, Unit.LENGTH, inches, -1)} of flat."
        if length
        else f"The arc runs to the {edge} edge."
        for name, edge, length in ends
    ]
    return (
        "Rolls leave each end flat, for about half the span of their outer rolls. "
        f"{' '.join(flats)} Where the flat would reach into the arc, pre-bend that end, "
        "or cut it longer and trim it after rolling."
    )


def _extraordinary_needs(plan: BrakePlan, inches: bool) -> Iterator[str]:
    setups = [stage.setup for stage in plan.stages]
    sizes = (
        ("a tool {} long", _LENGTH, [stage.shortest for stage in plan.stages]),
        ("{} clear above the die", CLEAR_ABOVE, [setup.place.above for setup in setups]),
        ("{} clear below it", CLEAR_BELOW, [setup.place.below for setup in setups]),
        ("{} behind the ram's end", _ROOM, [setup.room for setup in setups if setup.place.end]),
    )
    for words, limit, needs in sizes:
        if (need := max(needs, default=0.0)) > limit:
            yield words.format(_whole(need, inches))
    if (force := max((stage.force for stage in plan.stages), default=0.0)) > _FORCE:
        yield f"an estimated {force_figure(force, inches)}"


def _other_ways(design: Design, plan: BrakePlan) -> str:
    slits = "fold it by hand along slits (Folds and Slits)"
    if plan.bends:
        return f"Cut separate panels, which suit plain tools or rolls, or {slits}."
    bends = "Folds" if design.folds else "BumpAngle or BumpPitch"
    return f"Roll it (no {bends}), or {slits}."


def _flange_caution(design: Design, plan: BrakePlan, panels: Sequence[str], inches: bool) -> str:
    names = [f"{hit_word(design)} {step.number} of {panels[step.place]}" for step in plan.flanges]
    if len(names) > _MOST_NAMED:
        names[_MOST_NAMED - 1 :] = [f"and {len(names) - _MOST_NAMED + 1} more"]
    return (
        f"This die needs a flange of {_whole(plan.hit.least_flange, inches, -1)}, and an edge is "
        f"nearer than that to {', '.join(names)}. Use a narrower die there, or cut that edge "
        "longer and trim it after forming."
    )


def _whole(length: float, inches: bool, more_decimals: int = -3) -> str:
    return figure(length, Unit.LENGTH, inches, more_decimals)
