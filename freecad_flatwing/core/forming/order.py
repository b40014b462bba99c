"""The steps that form a blank, in an order that a press brake can follow."""

from __future__ import annotations

from dataclasses import replace
from enum import Enum
from typing import NamedTuple

from ..blade.blank import FlatBlank
from ..blade.bumping import Bumping, bumping_of
from ..design import Design

USUAL_HIT = 5.0  # in degrees, for one piece whose design states no hits


class Action(Enum):
    HIT = "hit"  # or a fold
    BEND = "bend"  # a brake bend between two lips
    ROLL = "roll"  # a whole panel


class Step(NamedTuple):
    action: Action
    place: int  # the index in the blank's `panels`, or for a brake bend in its `bends`
    number: int = 0  # of a hit, from 1 at the tangent line


def bumping_for(design: Design, blank: FlatBlank) -> Bumping | None:
    """Return the hits or folds that the order counts, or None if the panels are rolled.

    One piece cannot be rolled, so it is bumped even if its design states no hits.
    """
    bumping = bumping_of(design)
    if blank.bends and not bumping:
        return bumping_of(replace(design, bump_angle=USUAL_HIT))
    return bumping


def order_of(design: Design, blank: FlatBlank) -> list[Step]:
    """Return the center's hits from the foot up, then each wing's, then the brake bends.

    Struck from the foot up, a panel stays flat between the hit and its lip. So the neighbors that
    hang on that lip stay level with the die, where any other order swings them into the bed.
    """
    if not (bumping := bumping_for(design, blank)):
        return [Step(Action.ROLL, index) for index in panel_order(blank)]
    hits = [
        Step(Action.HIT, index, hit_number(bumping, level))
        for index in panel_order(blank)
        for level in reversed(bumping.levels(blank.panels[index]))
    ]
    return hits + [Step(Action.BEND, index) for index in range(len(blank.bends))]


def panel_order(blank: FlatBlank) -> list[int]:
    """Return the panels from the center outward, so that each has formed ones on one side only."""
    return sorted(range(len(blank.panels)), key=lambda index: abs(index - blank.center))


def hit_number(bumping: Bumping, level: float) -> int:
    return round(0.5 - level / bumping.pitch)
