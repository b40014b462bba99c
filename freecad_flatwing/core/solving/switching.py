"""Values that switch a kind of part on, in sizes that suit the blade."""

from __future__ import annotations

from ..blade.targets import meet_targets
from ..design import Design
from ..design.parameters import Value
from ..design.releases import is_of_first_release
from ..design.values import PARAMETERS, changed, values_of
from ..parts.assembly import make_parts
from ..parts.kind import PartKind
from .solver import Blade, Uncuttable, what_fails


def switched_on(
    kind: PartKind, outcome: Blade | Uncuttable, earlier: dict[str, Value] | None = None
) -> dict[str, Value]:
    """Return the first values with which the part builds and nothing else is spoiled.

    Given the `earlier` values of its switches, the sizes that the design has kept come first.
    If none work, return the first tried, so that its refusal can say why.
    """
    design = outcome.design
    options = list(kind.starting_sizes(design, outcome.weldment.height, outcome.audience.inches))
    if earlier is not None:
        kept = {
            name: value
            for name, value in values_of(design).items()
            if name in options[0] and value and value != PARAMETERS[name].default
        }
        options[:0] = [earlier, options[0] | kept] if earlier else [options[0] | kept]
    spoiled = misfits(design)
    return next((each for each in options if misfits(changed(design, each)) <= spoiled), options[0])


def misfits(design: Design) -> set[PartKind | str]:
    """Return what fails, and the parts that the first release would have refused, not moved.

    Sizes that are chosen by this stay the ones that it chose.
    """
    failures = what_fails(design)
    if "solid" in failures or not is_of_first_release(design):
        return failures
    return failures | make_parts(*meet_targets(design)).moved
