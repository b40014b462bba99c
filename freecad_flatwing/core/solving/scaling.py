"""A preset, stretched to the width and the height that a builder wants."""

from __future__ import annotations

from dataclasses import replace

from ..design import Design
from ..design.errors import Audience
from ..design.presets import PRESETS
from ..design.units import INCH
from ..design.values import changed
from ..parts.assembly import PART_KINDS
from .solver import solve, solve_solid, what_fails
from .switching import switched_on

# Within this factor of the preset's height, its parts keep their sizes.
_ALIKE = 1.5


def preset_design(
    key: str, inches: bool, width: float | None = None, height: float | None = None
) -> Design:
    """Return the preset, with round figures in the user's unit. Its plate and its angles stay."""
    preset = design = PRESETS[key].design(inches)
    own_height = solve(preset).results["Height"]
    wider, higher = (width or preset.width) / preset.width, (height or own_height) / own_height
    if width:
        center = _rounded(preset.center_width * wider, inches)
        ribs = max(round(preset.rib_count * wider), 2) if preset.rib_count else 0
        design = replace(design, width=width, center_width=center, rib_count=min(ribs, 50))
    if height:
        lip = _rounded(preset.lip_length * higher, inches)
        design = replace(design, target_height=height, lip_length=lip)
    if 1 / _ALIKE < higher < _ALIKE and not what_fails(design):
        return design
    return _with_parts_anew(design, inches)


def _rounded(length: float, inches: bool) -> float:
    steps = (INCH, INCH / 4, INCH / 16) if inches else (10.0, 5.0, 1.0)
    step = next((step for step in steps if length > 10 * step), 0.0)
    return round(length / step) * step if step else length


def _with_parts_anew(design: Design, inches: bool) -> Design:
    kinds = [kind for kind in PART_KINDS if kind.is_on(design)]
    bare = replace(design, foot_length=0.0)
    for kind in kinds:
        bare = changed(bare, kind.off)
    if "solid" in what_fails(bare):
        return design  # and its refusal says why
    for kind in kinds:
        bare = changed(bare, switched_on(kind, solve_solid(bare, Audience(inches))))
    return bare
