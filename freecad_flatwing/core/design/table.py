"""The design of a blade. Its fields are the one table of parameters."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, fields, replace
from functools import cache
from typing import Any, NamedTuple

from .parameters import Parameter, Unit, Value, parameter

MAX_JOINTS = 12

_SWING = {"unit": Unit.ANGLE, "low": -90.0, "high": 90.0, "group": "Wings"}
_SLOPE = {"unit": Unit.ANGLE, "low": 1.0, "high": 179.0, "group": "Blade"}
_SIZE = {"unit": Unit.LENGTH, "high": 100_000.0, "group": "Blade"}
_DETAIL = {"unit": Unit.LENGTH, "low": 0.01, "high": 5000.0, "or_zero": True, "group": "Plate"}
_ANSI = (
    "as a fraction of the thickness from the working face (ANSI convention; DIN's is twice this)"
)


class NextWing(NamedTuple):
    """A further joint: the length of the wing before it, then its own θ and ω."""

    length: float
    angle: float
    rotation: float


@dataclass(frozen=True)
class Design:
    """A blade's parameters, in mm and degrees. The defaults are the example in May's paper."""

    wing_angle: float = parameter(
        30.0, "How far the wing swings forward; negative sweeps it back", symbol="θ", **_SWING
    )
    wing_rotation: float = parameter(
        20.0, "Turn of the wing about the joint; positive lifts the tip", symbol="ω", **_SWING
    )
    radius: float = parameter(1778.0, "Radius of the working face", symbol="r", low=1.0, **_SIZE)
    lip_angle: float = parameter(
        55.0, "Forward lean of the flat lip, from the horizontal", symbol="γ", **_SLOPE
    )
    width: float = parameter(5645.77, "Overall width, end to end", symbol="X", low=1.0, **_SIZE)
    center_width: float = parameter(
        3712.8,
        "Distance between the apexes; with one wing, from the square end to the apex",
        symbol="I",
        low=1.0,
        **_SIZE,
    )
    arc_angle: float = parameter(
        71.448, "Arc of the center panel, from the tangent line to the floor", **_SLOPE
    )
    lip_length: float = parameter(700.0, "Length of the flat lip above the tangent line", **_SIZE)
    thickness: float = parameter(
        20.0, "Plate thickness, behind the working face; 0 gives a surface", symbol="t", **_DETAIL
    )
    k_factor: float = parameter(
        0.5, f"Depth of the neutral surface in rolling, {_ANSI}", symbol="K", group="Plate"
    )
    bend_radius: float = parameter(
        0.0, "Inside radius of the brake bends; 0 uses the thickness", **_DETAIL
    )
    bend_k_factor: float = parameter(
        0.42, f"Depth of the neutral surface in the brake bends, {_ANSI}", group="Plate"
    )
    root_gap: float = parameter(2.0, "Opening left in each seam for the weld", **_DETAIL)
    relief_diameter: float = parameter(
        0.0, "Diameter of the hole that ends each dart; 0 is automatic", **_DETAIL
    )
    density: float = parameter(
        7850.0, "Density of the plate", unit=Unit.DENSITY, low=1.0, high=30_000.0, group="Plate"
    )
    wings: str = parameter(
        "Both",
        "Which sides have wings; Unlike gives the left one its own angles",
        choices=("Both", "Left", "Right", "Unlike"),
        group="Wings",
    )
    left_wing_angle: float = parameter(
        30.0, "The left wing's own angle, when Wings is Unlike", symbol="θ", **_SWING
    )
    left_wing_rotation: float = parameter(
        20.0, "The left wing's own rotation, when Wings is Unlike", symbol="ω", **_SWING
    )
    separate_panels: bool = parameter(
        False, "Cut the panels apart, with no brake bend and no relief", group="Forming"
    )
    bump_angle: float = parameter(
        0.0,
        "Bump-form the arc with at most this angle a hit; 0 rolls it",
        unit=Unit.ANGLE,
        low=0.1,
        high=45.0,
        or_zero=True,
        group="Forming",
    )
    bump_pitch: float = parameter(
        0.0,
        "Bump-form the arc with hits at most this far apart; 0 rolls it",
        **{**_DETAIL, "group": "Forming"},
    )
    next_wings: tuple[NextWing, ...] = ()

    def __post_init__(self) -> None:
        object.__setattr__(self, "next_wings", tuple(NextWing(*wing) for wing in self.next_wings))


def _property_name(field_name: str) -> str:
    return field_name.title().replace("_", "")


FIELD_NAMES = {_property_name(f.name): f.name for f in fields(Design) if f.metadata}
PARAMETERS = {
    _property_name(f.name): Parameter(_property_name(f.name), f.default, **f.metadata)  # type: ignore[arg-type]
    for f in fields(Design)
    if f.metadata
}


@cache
def wing_parameters(number: int) -> tuple[Parameter, ...]:
    """Return the rows for wing `number` (2 and up), in the order of `NextWing`."""
    group = f"Wing {number:02}"  # padded, since FreeCAD sorts groups as text
    length = replace(
        PARAMETERS["Width"],
        name=f"Wing{number - 1}Length",
        default=500.0,
        help=f"Length of wing {number - 1} along its tangent line, apex to apex",
        symbol="",
        group=group,
    )
    angle, rotation = (
        replace(PARAMETERS[f"Wing{word}"], name=f"Wing{number}{word}", default=value, group=group)
        for word, value in (("Angle", 10.0), ("Rotation", 0.0))
    )
    return length, angle, rotation


@cache
def parameters_for(wing_count: int) -> dict[str, Parameter]:
    """Return every row of a blade with this many wings a side."""
    further = (row for number in range(2, wing_count + 1) for row in wing_parameters(number))
    return PARAMETERS | {row.name: row for row in further}


def parameters_of(design: Design) -> dict[str, Parameter]:
    return parameters_for(len(design.next_wings) + 1)


def values_of(design: Design) -> dict[str, Any]:
    """Return the design's values under their property names."""
    values = {name: getattr(design, field_name) for name, field_name in FIELD_NAMES.items()}
    for number, wing in enumerate(design.next_wings, 2):
        values.update(zip((row.name for row in wing_parameters(number)), wing, strict=True))
    return values


def properties_of(design: Design) -> dict[str, Any]:
    """Return all that a moldboard in FreeCAD needs to have this design."""
    return {"WingCount": len(design.next_wings) + 1, **values_of(design)}


def design_from(values: Mapping[str, Any], wing_count: int) -> Design:
    """Return the design that has these values, given under their property names."""
    further = tuple(
        NextWing(*(values[row.name] for row in wing_parameters(number)))
        for number in range(2, wing_count + 1)
    )
    return Design(**{key: values[name] for name, key in FIELD_NAMES.items()}, next_wings=further)


def changed(design: Design, changes: Mapping[str, Value]) -> Design:
    """Return the design with some values, given under their property names, replaced."""
    return design_from({**values_of(design), **changes}, len(design.next_wings) + 1)
