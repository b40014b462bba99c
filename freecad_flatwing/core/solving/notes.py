"""What the user should know about a blade that builds, in sentences."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace

from ...text import translate
from ..blade.blank import FlatBlank, lay_out
from ..blade.chain import Chain
from ..blade.narrows import narrow_neck
from ..blade.stock import StockFit, fit_of
from ..design import Design
from ..design.errors import LimitError
from ..design.figures import figure, length_figure
from ..design.gauges import gauge_of
from ..design.materials import (
    A572,
    STEEL_DENSITY,
    UNNAMED,
    is_high_strength,
    is_light_metal,
    material_named,
)
from ..design.units import Unit

_STRONG, _HIGH_STRENGTH = 340.0, 400.0  # in MPa; the first takes in 50 ksi
_HIGH_STRENGTH_RADIUS = 4.0  # in thicknesses: one mill asks for 3 to 4 at 1100 MPa


def material_notes(design: Design) -> Iterator[str]:
    is_unknown = design.material and not material_named(design.material)
    if is_unknown and design.density == STEEL_DENSITY and not design.elastic_modulus:
        yield translate(
            "Flatwing",
            "The material {!r} is not listed, so the mass is steel's; give its Density if need be.",
        ).format(design.material)


def gauge_notes(design: Design, inches: bool) -> Iterator[str]:
    number = gauge_of(design.thickness, stainless=False)
    if number and is_light_metal(design.material, design.density):
        yield translate(
            "Flatwing",
            "Thickness is steel's {} ga, {}. Aluminum's gauges are thinner: give it as a length.",
        ).format(number, length_figure(design.thickness, inches, 1))


def cracking_notes(design: Design, inches: bool) -> Iterator[str]:
    radius = (design.bend_radius or design.thickness) + 1e-6
    material = material_named(design.material) or UNNAMED
    if radius < (least := material.least_radius(design.thickness)):
        yield translate(
            "Flatwing", "BendRadius is under {}, the least for {} this thick, which risks cracking."
        ).format(length_figure(least, inches), material.name)
    elif not least and radius < (likely := _likely_least_radius(design)):
        yield translate(
            "Flatwing",
            "BendRadius is under {}, which risks cracking in plate this strong; "
            "ask the mill for its least radius.",
        ).format(length_figure(likely, inches))
    elif radius < design.thickness:
        yield translate("Flatwing", "BendRadius is under one thickness, which risks cracking.")


def safe_bend_radius(design: Design) -> float:
    """Return the least `BendRadius` that gets no note on cracking; 0 stands for the thickness."""
    material = material_named(design.material) or UNNAMED
    least = material.least_radius(design.thickness) or _likely_least_radius(design)
    return least if least > design.thickness else 0.0


def _likely_least_radius(design: Design) -> float:
    """Judge a plate whose own least radius is unknown by its strength. It is 0 for a soft one."""
    if design.yield_strength > _HIGH_STRENGTH or is_high_strength(design.material):
        return _HIGH_STRENGTH_RADIUS * design.thickness
    return A572.least_radius(design.thickness) if design.yield_strength > _STRONG else 0.0


def blank_notes(design: Design, blank: FlatBlank, inches: bool) -> Iterator[str]:
    if blank.bends or design.folds:
        yield from cracking_notes(design, inches)
    relief = max((2 * flat.bend.relief_radius for flat in blank.bends), default=0.0)
    if design.relief_diameter and relief > design.relief_diameter:
        yield translate(
            "Flatwing",
            "ReliefDiameter is too small to clear the bend zone and the slot, so the hole is {}.",
        ).format(figure(math.ceil(relief * 100) / 100, Unit.LENGTH, inches))
    if neck := narrow_neck(design, blank):
        nearest = min(blank.bends, key=lambda bend: abs(bend.center - neck.middle), default=None)
        width = figure(neck.width, Unit.LENGTH, inches, -1)
        if nearest and abs(nearest.center - neck.middle) < nearest.bend.relief_radius + neck.width:
            yield translate(
                "Flatwing",
                "A bridge beside a relief is only {} wide, under two thicknesses, and may tear; "
                "lengthen the lip or the wing, or cut separate panels.",
            ).format(width)
        else:
            yield translate(
                "Flatwing",
                "The blank has a neck only {} wide, under two thicknesses, which may tear.",
            ).format(width)


def stock_verdict(design: Design, chain: Chain, fit: StockFit | None) -> str:
    if fit:
        if fit.plates > 1:
            sentence = translate(
                "Flatwing", "The panels fit on {plates} plates, and use {share} %."
            )
        elif fit.turn:
            sentence = translate(
                "Flatwing", "It fits the stock turned by {turn}, and uses {share} %."
            )
        else:
            sentence = translate("Flatwing", "It fits the stock, and uses {share} %.")
        turn = figure(fit.turn, Unit.ANGLE, more_decimals=-1)
        return sentence.format(plates=fit.plates, turn=turn, share=round(100 * fit.share))
    if design.separate_panels or not chain.joints:
        return translate("Flatwing", "The blank does not fit the stock at any turn.")
    if not (apart := _fit_apart(design, chain)):
        return translate(
            "Flatwing", "The blank does not fit the stock at any turn, nor would separate panels."
        )
    if apart.plates == 1:
        return translate(
            "Flatwing", "The blank does not fit the stock at any turn; separate panels would."
        )
    return translate(
        "Flatwing",
        "The blank does not fit the stock at any turn; separate panels would, on {} plates.",
    ).format(apart.plates)


def _fit_apart(design: Design, chain: Chain) -> StockFit | None:
    apart = replace(design, separate_panels=True)
    try:
        return fit_of(apart, lay_out(apart, chain))
    except LimitError:
        return None
