"""A whole blade for the width and the height that a builder wants."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import chain
from typing import Any

from ..design import Design
from ..design.errors import Audience, LimitError
from ..design.materials import material_named
from ..design.plows import plow_options, rounded_size
from ..design.presets import PRESETS
from ..design.routes import Route, route_values
from ..design.validation import check_values
from ..design.values import changed, overridden
from ..parts.assembly import PART_KINDS
from .notes import safe_bend_radius
from .solver import solve, solve_solid, what_fails
from .switching import misfits, switched_on

# Within this factor of its former height, a blade's parts keep their sizes.
_ALIKE = 1.5


def preset_design(
    key: str,
    inches: bool,
    width: float | None = None,
    height: float | None = None,
    typed: Mapping[str, Any] | None = None,
) -> Design:
    """Return a preset at this size, with round figures in the user's unit.

    `typed` has the values that the user gave, under their properties' names. Those stay.
    """
    preset, typed = PRESETS[key], typed or {}
    design = preset.design(inches)
    if not preset.is_completed:
        own_height = solve(design).results["Height"]
        return overridden(_stretched(design, own_height, inches, width, height), typed)
    sized = replace(
        design, width=width or design.width, target_height=height or design.target_height
    )
    first = overridden(sized, typed)
    if not _can_be_completed(first):
        return first  # and its refusal says why
    options = list(_completions(sized, inches, typed))
    building = (each for each in options if not what_fails(each))
    if not (fallback := next(building, None)):
        return options[0]
    return next((each for each in chain([fallback], building) if _has_sound_parts(each)), fallback)


def scaled_design(design: Design, inches: bool, width: float, height: float) -> Design | None:
    """Return a blade that builds, stretched as a whole to another size, or None if that fails."""
    if "solid" in what_fails(design):
        return None
    outcome = solve_solid(design)
    own_height = design.target_height or outcome.results["Height"]
    scaled = _stretched(design, own_height, inches, width, height)
    return None if what_fails(scaled) else scaled


def _can_be_completed(design: Design) -> bool:
    try:
        check_values(design)
    except LimitError:
        return False
    return True


def _has_sound_parts(design: Design) -> bool:
    parts = solve(design).parts
    return not (parts.moved or any(kind.notes(plates) for kind, plates in parts.plates.items()))


def _completions(plow: Design, inches: bool, typed: Mapping[str, Any]) -> Iterator[Design]:
    """Yield the plow with a plate, a frame and a way of forming that suit what was typed."""
    for values in plow_options(overridden(plow, typed), inches, typed):
        design = overridden(changed(plow, values), typed)
        follows = route_values(_route_for(typed), design)
        if material := material_named(design.material):
            design = replace(
                design, yield_strength=design.yield_strength or material.yield_strength
            )
        follows["BendRadius"] = safe_bend_radius(design)
        yield overridden(changed(plow, values | follows), typed)


def _route_for(typed: Mapping[str, Any]) -> Route:
    if typed.get("Slits"):
        return Route.HAND
    is_smooth = typed.get("Folds") == 0 or typed.get("BumpAngle") or typed.get("BumpPitch")
    return Route.ROLLS if is_smooth else Route.BRAKE


def _stretched(
    design: Design, own_height: float, inches: bool, width: float | None, height: float | None
) -> Design:
    """Return a design at another size.

    Its plate and its angles stay, and so do the sizes of its parts where they still suit.
    """
    wider, higher = (width or design.width) / design.width, (height or own_height) / own_height
    if width:
        design = replace(
            design,
            width=width,
            center_width=rounded_size(design.center_width * wider, inches),
            rib_count=min(max(round(design.rib_count * wider), 2), 50) if design.rib_count else 0,
            next_wings=tuple(
                wing._replace(length=rounded_size(wing.length * wider, inches))
                for wing in design.next_wings
            ),
        )
    if height:
        lip, tips = (
            rounded_size(x * higher, inches) for x in (design.lip_length, design.tip_height)
        )
        tips = height if design.tip_height == design.target_height > 0 else tips
        design = replace(design, target_height=height, lip_length=lip, tip_height=tips)
    if 1 / _ALIKE < higher < _ALIKE and not misfits(design):
        return design
    return _with_parts_anew(design, inches)


def _with_parts_anew(design: Design, inches: bool) -> Design:
    kinds = [kind for kind in PART_KINDS if kind.is_on(design)]
    bare = replace(design, foot_length=0.0)
    for kind in kinds:
        bare = changed(bare, kind.off)
    if "solid" in what_fails(bare):
        return design  # and its refusal says why
    for kind in kinds:
        bare = changed(bare, switched_on(kind, solve_solid(bare, Audience(inches))))
    framed = replace(bare, end_ribs=design.end_ribs, stiffener_count=design.stiffener_count)
    return bare if what_fails(framed) else framed
