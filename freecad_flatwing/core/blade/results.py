"""The figures that describe a solved blade."""

from __future__ import annotations

import math
from typing import NamedTuple

from ..design import Design
from ..design.parameters import Unit
from .blank import Blank
from .weldment import Weldment


class Result(NamedTuple):
    name: str
    label: str
    unit: Unit
    help: str


RESULTS = (
    Result("Height", "Height", Unit.LENGTH, "Overall height above the floor"),
    Result("Depth", "Depth", Unit.LENGTH, "Overall depth, front to back"),
    Result("CuttingAngle", "Cutting angle", Unit.ANGLE, "Angle of the center panel at the floor"),
    Result("BrakeAngle", "Brake angle", Unit.ANGLE, "Bend between the lips at the first joint (κ)"),
    Result("SeamLength", "Seam length", Unit.LENGTH, "Length to weld, on the working face"),
    Result("BlankWidth", "Blank width", Unit.LENGTH, "Size of the blank along the tangent line"),
    Result("BlankHeight", "Blank height", Unit.LENGTH, "Size of the blank across the tangent line"),
    Result("BlankArea", "Blank area", Unit.AREA, "Area of the blank"),
    Result("CutLength", "Cut length", Unit.LENGTH, "Length of the blank's outline"),
    Result("Mass", "Mass", Unit.MASS, "Mass of the blank, from the density"),
)


def results_of(design: Design, weldment: Weldment, blank: Blank | None) -> dict[str, float]:
    """Return each of `RESULTS`. With no blank, those that measure it are zero."""
    first = [joint.brake_angle for joint in weldment.chain.joints if joint.source.number == 1]
    seams = [
        curve
        for face in weldment.fronts[:-1]
        for curve in face.region.right
        if design.separate_panels or (curve.start + curve.end).imag < 0
    ]
    area = blank.area if blank else 0.0
    return {
        "Height": weldment.height,
        "Depth": weldment.depth,
        "CuttingAngle": 180.0 - design.lip_angle - design.arc_angle,
        "BrakeAngle": math.degrees(first[-1]) if first else 0.0,
        "SeamLength": sum([curve.length() for curve in seams], 0.0),
        "BlankWidth": blank.box.width if blank else 0.0,
        "BlankHeight": blank.box.height if blank else 0.0,
        "BlankArea": area,
        "CutLength": blank.cut_length if blank else 0.0,
        "Mass": area * design.thickness * design.density * 1e-9,
    }
