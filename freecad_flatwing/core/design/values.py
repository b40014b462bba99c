"""A design as rows and values under the names of FreeCAD's properties."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import fields, replace
from functools import cache
from typing import Any

from ...text import QT_TRANSLATE_NOOP
from .materials import UNNAMED
from .parameters import Parameter, Value
from .table import MAX_FOLDS, Design, NextWing

MAX_JOINTS = 12


def _property_name(field_name: str) -> str:
    return field_name.title().replace("_", "")


FIELD_NAMES = {_property_name(f.name): f.name for f in fields(Design) if f.metadata}
PARAMETERS = {
    _property_name(f.name): Parameter(_property_name(f.name), f.default, **f.metadata)  # type: ignore[arg-type]
    for f in fields(Design)
    if f.metadata
}


WING_COUNT = Parameter(
    "WingCount",
    1,
    QT_TRANSLATE_NOOP("Flatwing", "Wing count"),
    QT_TRANSLATE_NOOP(
        "App::Property", "Number of wings a side; each further one gets its own values"
    ),
    PARAMETERS["Wings"].group,
    low=1,
    high=MAX_JOINTS,
)
# A target, when it is not zero, sets the other parameter.
DRIVERS = {"Radius": "TargetHeight", "ArcAngle": "TargetCuttingAngle"}
# A value for the first of a pair switches off the second, which a preset or a file may have set.
RIVALS = [*DRIVERS.items(), ("BumpAngle", "BumpPitch"), ("BumpPitch", "BumpAngle")]

_BOLTS = {"BoltShape", "BoltHole", "BoltGauge", "BoltPitch"}
_NO_FRAME: dict[str, tuple[Value, ...]] = dict.fromkeys(
    ("RibCount", "WingRibCount", "EndRibs", "StiffenerCount"), (0,)
)
# Each entry is the parameters that have no effect when the others named all have these values.
_UNUSED: list[tuple[set[str], dict[str, tuple[Value, ...]]]] = [
    ({"LeftWingAngle", "LeftWingRotation"}, {"Wings": ("Both", "Left", "Right")}),
    (
        {"EdgeThickness", "EdgeOverhang", "EdgeMaterial", "BoltPattern", *_BOLTS},
        {"EdgeWidth": (0,)},
    ),
    (_BOLTS, {"BoltPattern": ("None",)}),
    ({"BoltPitch"}, {"BoltPattern": ("Highway",)}),
    ({"RibThickness", "RibDepth", "RibTopDepth"}, _NO_FRAME),
    ({"WeldSize"}, _NO_FRAME | {"EndPlateThickness": (0,), "EdgeWidth": (0,)}),
    ({"WeldSize"}, _NO_FRAME | {"EndPlateThickness": (0,), "BoltPattern": ("Highway", "Even")}),
    ({"FitClearance"}, {"StiffenerCount": (0,), "EdgeWidth": (0,)}),
    ({"KFactor", "BumpAngle", "BumpPitch"}, {"Folds": tuple(range(1, MAX_FOLDS + 1))}),
    ({"DieOpening"}, {"Slits": (True,)}),
    ({"EndPlateReach"}, {"EndPlateThickness": (0,)}),
]
_ANGLES = ("WingAngle", "WingRotation", "LeftWingAngle", "LeftWingRotation")
_OF_WINGS = {"CenterWidth", "TipHeight", "WingRibCount", "SeparatePanels"}
# These decide which of the others are in use.
SWITCHES = {
    *("WingCount", "CenterWidth", "SeparatePanels", "BumpAngle", "BumpPitch"),
    *_ANGLES,
    *DRIVERS.values(),
    *(name for _, when in _UNUSED for name in when),
}


@cache
def wing_parameters(number: int) -> tuple[Parameter, ...]:
    """Return the rows for wing `number` (2 and up), in the order of `NextWing`."""
    group = f"Wing {number:02}"  # padded, since FreeCAD sorts groups as text
    length = replace(
        PARAMETERS["Width"],
        name=f"Wing{number - 1}Length",
        default=500.0,
        label=QT_TRANSLATE_NOOP("Flatwing", "Wing {} length"),
        help=QT_TRANSLATE_NOOP(
            "App::Property", "Length of the wing from joint to joint, where its lip meets its curve"
        ),
        group=group,
        wing=number - 1,
    )
    angle, rotation = (
        replace(
            PARAMETERS[f"Wing{word}"],
            name=f"Wing{number}{word}",
            default=value,
            label=label,
            group=group,
            wing=number,
        )
        for word, value, label in (
            ("Angle", 10.0, QT_TRANSLATE_NOOP("Flatwing", "Wing {} angle")),
            ("Rotation", 0.0, QT_TRANSLATE_NOOP("Flatwing", "Wing {} rotation")),
        )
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


def overridden(design: Design, typed: Mapping[str, Any]) -> Design:
    """Like `changed`, for values that a user gave: what would contradict them gives way."""
    values = properties_of(design)
    for name, rival in RIVALS:
        if name in typed:
            values[rival] = 0.0
    if typed.get("Material", design.material) != design.material:
        values |= UNNAMED.values  # they were another material's
    count = typed.get("WingCount", values["WingCount"])
    defaults = {name: row.default for name, row in parameters_for(count).items()}
    return design_from(defaults | values | dict(typed), count)


def is_straight(values: Mapping[str, Any]) -> bool:
    """Return whether the blade is one panel: it has no further wing, and the first do not turn."""
    angles = _ANGLES if values["Wings"] == "Unlike" else _ANGLES[:2]
    return "Wing2Angle" not in values and not any(values[name] for name in angles)


def unused_names(values: Mapping[str, Any]) -> set[str]:
    """Return the parameters that have no effect, given the others, further wings' included."""
    unused = _unused_by_shape(values)
    values = {**values, **dict.fromkeys(unused & {"RibCount", "WingRibCount"}, 0)}
    return unused | {
        name
        for names, when in _UNUSED
        if all(values[switch] in settings for switch, settings in when.items())
        for name in names
    }


def _unused_by_shape(values: Mapping[str, Any]) -> set[str]:
    unused = set()
    if is_straight(values):
        unused |= _OF_WINGS | {"RootGap"}
    elif not values["CenterWidth"] and (values["WingAngle"] or values["WingRotation"]):
        unused.add("RibCount")  # a V has no center panel
    if is_straight(values) or values["SeparatePanels"]:  # so there is no brake bend
        unused.add("ReliefDiameter")
        if not values["Folds"]:
            unused |= {"BendRadius", "BendKFactor"}
            if not (values["BumpAngle"] or values["BumpPitch"]):
                unused.add("DieOpening")
    return unused
