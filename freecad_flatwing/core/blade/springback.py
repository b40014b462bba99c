"""Estimates of how far to overform, for a plate that yields without hardening."""

from __future__ import annotations

from ..design import Design
from ..design.materials import STEEL_MODULUS


def forming_radius(design: Design) -> float:
    """Return the working face's radius under load, or 0 if it is folded or that is unknown.

    At mid-thickness, R under load ÷ R after = 4x³ − 3x + 1, with x = R under load · Y ÷ (E·t).
    """
    if design.folds or not (design.yield_strength and design.thickness):
        return 0.0
    half = design.thickness / 2
    x_of_radius = design.yield_strength / (design.elastic_modulus or STEEL_MODULUS) / (2 * half)
    final, x = (design.radius + half) * x_of_radius, 0.0
    for _ in range(60):  # Newton's method rises to the root, as the function is convex and falls
        step = (4 * x**3 - 3 * x + 1 - x / final) / (3 + 1 / final - 12 * x * x)
        x += step
        if step < 1e-14 * x:
            break
    return max(x / x_of_radius - half, 0.0)


def overforming(design: Design) -> float:
    """Return by what factor an angle under load exceeds the one that stays, or 0 if unknown."""
    radius, half = forming_radius(design), design.thickness / 2
    return (design.radius + half) / (radius + half) if radius else 0.0
