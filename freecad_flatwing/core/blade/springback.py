"""Estimates of how far to overform, for a plate that yields without hardening."""

from __future__ import annotations

import math

from ..design import Design
from ..design.materials import STEEL_MODULUS
from .bumping import Bumping

# For plate up to so many mm thick, the usual V die is so many thicknesses wide.
_USUAL_DIES = ((2.6, 6), (8.0, 8), (12.0, 10), (math.inf, 12))


def forming_radius(design: Design) -> float:
    """Return the working face's radius in the rolls, or 0 if it is folded or that is unknown.

    At mid-thickness, R under load ÷ R after = 4x³ − 3x + 1, with x = R under load · Y ÷ (E·t).
    """
    if design.folds or not (design.yield_strength and design.thickness):
        return 0.0
    half = design.thickness / 2
    x_of_radius = _yield_strain(design) / design.thickness
    final, x = (design.radius + half) * x_of_radius, 0.0
    for _ in range(60):  # Newton's method rises to the root, as the function is convex and falls
        step = (4 * x**3 - 3 * x + 1 - x / final) / (3 + 1 / final - 12 * x * x)
        x += step
        if step < 1e-14 * x:
            break
    return max(x / x_of_radius - half, 0.0)


def die_opening(design: Design, pitch: float = math.inf) -> float:
    """Return the width of the V die. The usual one is kept from resting on the hit before."""
    ratio = next(ratio for thickest, ratio in _USUAL_DIES if design.thickness <= thickest)
    return design.die_opening or min(ratio * design.thickness, 2 * pitch)


def air_bend_springback(design: Design, die: float) -> float:
    """Return by how many radians one air bend opens, whatever its angle; 0 if that is unknown.

    By beam theory it is 1.5 · Y · V ÷ (E·t), over a die of width V.
    """
    return 1.5 * _yield_strain(design) * die / design.thickness if design.thickness else 0.0


def hit_under_load(design: Design, bumping: Bumping) -> float:
    """Return the angle to which a brake drives each hit or fold, or 0 if that is unknown."""
    springback = air_bend_springback(design, die_opening(design, bumping.pitch))
    return bumping.angle + springback if springback and not design.slits else 0.0


def _yield_strain(design: Design) -> float:
    return design.yield_strength / (design.elastic_modulus or STEEL_MODULUS)
