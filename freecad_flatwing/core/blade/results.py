"""The figures that describe a solved blade."""

from __future__ import annotations

import math
from typing import NamedTuple

from ...text import QT_TRANSLATE_NOOP
from ..design import Design
from ..design.units import Unit
from .blank import FlatBlank
from .bumping import bumping_of
from .narrows import Slot
from .springback import forming_radius, hit_under_load
from .stock import StockFit
from .weldment import Weldment


class Result(NamedTuple):
    """A figure that is reported: its property's name, its label, its unit and its meaning."""

    name: str
    label: str
    unit: Unit
    help: str


RESULTS = (
    Result(
        "Height",
        "Height",
        Unit.LENGTH,
        QT_TRANSLATE_NOOP("App::Property", "Height from the ground, cutting edge included"),
    ),
    Result(
        "Depth",
        "Depth",
        Unit.LENGTH,
        QT_TRANSLATE_NOOP("App::Property", "Depth of the moldboard, front to back"),
    ),
    Result(
        "CuttingAngle",
        "Cutting angle",
        Unit.ANGLE,
        QT_TRANSLATE_NOOP("App::Property", "Angle of the center panel at the floor"),
    ),
    Result(
        "BrakeAngle",
        "Brake angle",
        Unit.ANGLE,
        QT_TRANSLATE_NOOP("App::Property", "Bend between the lips at the first joint (κ)"),
    ),
    Result(
        "SeamLength",
        "Seam length",
        Unit.LENGTH,
        QT_TRANSLATE_NOOP("App::Property", "Length to weld, on the working face"),
    ),
    Result(
        "BlankWidth",
        "Blank width",
        Unit.LENGTH,
        QT_TRANSLATE_NOOP("App::Property", "Size of the blank along the tangent line"),
    ),
    Result(
        "BlankHeight",
        "Blank height",
        Unit.LENGTH,
        QT_TRANSLATE_NOOP("App::Property", "Size of the blank across the tangent line"),
    ),
    Result(
        "BlankArea",
        "Blank area",
        Unit.AREA,
        QT_TRANSLATE_NOOP("App::Property", "Area of the blank"),
    ),
    Result(
        "CutLength",
        "Cut length",
        Unit.LENGTH,
        QT_TRANSLATE_NOOP("App::Property", "Length of the blank's outline and holes"),
    ),
    Result(
        "Mass",
        "Mass",
        Unit.MASS,
        QT_TRANSLATE_NOOP("App::Property", "Mass of the blank, from the density"),
    ),
    Result(
        "NarrowestSlot",
        "Narrowest slot",
        Unit.LENGTH,
        QT_TRANSLATE_NOOP(
            "App::Property",
            "The widest kerf that the blank takes; 0 also if it has no slot or hole",
        ),
    ),
    Result(
        "StockShare",
        "Share of stock",
        Unit.NONE,
        QT_TRANSLATE_NOOP(
            "App::Property", "Share of the stock that the blank uses, 0 to 1; 0 if it does not fit"
        ),
    ),
    Result(
        "FormingRadius",
        "Radius under load",
        Unit.LENGTH,
        QT_TRANSLATE_NOOP(
            "App::Property",
            "Estimate of the working face's radius under load in rolls; 0 with no yield strength",
        ),
    ),
    Result(
        "FormingBumpAngle",
        "Bump angle under load",
        Unit.ANGLE,
        QT_TRANSLATE_NOOP(
            "App::Property",
            "Estimate of each hit's or fold's angle under load; 0 with no yield strength",
        ),
    ),
    Result(
        "OverallWidth",
        "Overall width",
        Unit.LENGTH,
        QT_TRANSLATE_NOOP("App::Property", "Width of the whole blade, with its parts"),
    ),
    Result(
        "OverallHeight",
        "Overall height",
        Unit.LENGTH,
        QT_TRANSLATE_NOOP("App::Property", "Height of the whole blade, with its parts"),
    ),
    Result(
        "OverallDepth",
        "Overall depth",
        Unit.LENGTH,
        QT_TRANSLATE_NOOP("App::Property", "Depth of the whole blade, with its parts"),
    ),
    Result(
        "TotalMass",
        "Total mass",
        Unit.MASS,
        QT_TRANSLATE_NOOP("App::Property", "Mass of the blank and the parts"),
    ),
    Result(
        "CenterBarLength",
        "Center bar length",
        Unit.LENGTH,
        QT_TRANSLATE_NOOP("App::Property", "Overall length of the center's cutting edge"),
    ),
    Result(
        "WholeFeetCenterWidth",
        "Center width for whole feet",
        Unit.LENGTH,
        QT_TRANSLATE_NOOP(
            "App::Property",
            "The nearest center width (width, with no wings) at which that bar is whole feet long",
        ),
    ),
)
# These are zero unless the design states a stock, a strength or the like.
OPTIONAL = {
    "StockShare",
    "FormingRadius",
    "FormingBumpAngle",
    "CenterBarLength",
    "WholeFeetCenterWidth",
}
# With no parts, these repeat others.
WITH_PARTS = {"OverallWidth", "OverallHeight", "OverallDepth", "TotalMass"}
_NOTHING = dict.fromkeys((result.name for result in RESULTS), 0.0)


def solid_results(design: Design, weldment: Weldment) -> dict[str, float]:
    """Return each of `RESULTS`, with zero for those that measure the blank."""
    first = [joint.brake_angle for joint in weldment.chain.joints if joint.source.number == 1]
    lip_end = weldment.chain.profile.working_face.tangents[0]
    seams = [
        curve
        for face in weldment.fronts[:-1]
        for curve in face.region.right
        if design.separate_panels or (curve.start + curve.end).imag < 2 * lip_end
    ]
    bumping = bumping_of(design)
    return _NOTHING | {
        "Height": weldment.height,
        "Depth": weldment.depth,
        "CuttingAngle": 180.0 - design.lip_angle - design.arc_angle,
        "BrakeAngle": math.degrees(first[-1]) if first else 0.0,
        "SeamLength": sum([curve.length() for curve in seams], 0.0),
        "FormingRadius": forming_radius(design),
        "FormingBumpAngle": math.degrees(hit_under_load(design, bumping)) if bumping else 0.0,
    }


def blank_results(
    design: Design, blank: FlatBlank, slot: Slot | None, fit: StockFit | None
) -> dict[str, float]:
    return {
        "BlankWidth": blank.box.width,
        "BlankHeight": blank.box.height,
        "BlankArea": blank.area,
        "CutLength": blank.cut_length,
        "Mass": blank.area * design.thickness * design.density * 1e-9,
        "NarrowestSlot": slot.width if slot else 0.0,
        "StockShare": fit.share if fit else 0.0,
    }
