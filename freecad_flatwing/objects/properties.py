"""Add properties to a document object, and convert numbers to and from FreeCAD's units."""

from __future__ import annotations

from typing import Any

import FreeCAD

from ..core.design.parameters import Unit

READ_ONLY, HIDDEN = 1, 2  # editor modes

_OUTPUT = 8  # changing such a property does not call for another recompute
# Lengths are distances because FreeCAD's own length type turns a negative value into 0 unseen.
_TYPES = {
    Unit.LENGTH: "Distance",
    Unit.ANGLE: "Angle",
    Unit.AREA: "Area",
    Unit.STRESS: "Pressure",
    Unit.NONE: "Float",
}
# FreeCAD 0.20 has no type for these, and does not save a plain quantity's unit.
_PLAIN_QUANTITIES = {Unit.MASS: "kg", Unit.DENSITY: "kg/m^3"}
_IN_FREECADS_UNITS = {Unit.DENSITY: 1e-9, Unit.STRESS: 1e3}


def add_property(
    obj: Any, kind: str, name: str, group: str, text: str, default: object = None, *, mode: int = 0
) -> None:
    """Add a property unless the object has it.

    One that is read-only or hidden (`mode`) is an output: setting it asks for no recompute.
    """
    if not hasattr(obj, name):
        type_name = kind if "::" in kind else f"App::Property{kind}"
        obj.addProperty(type_name, name, group, text, _OUTPUT if mode else 0)
        if default is not None:
            setattr(obj, name, default)
    if mode:
        obj.setEditorMode(name, mode)


def add_number(
    obj: Any, unit: Unit, name: str, group: str, text: str, default: float, *, mode: int = 0
) -> None:
    """Add a property of the type that suits the unit, unless the object has it."""
    is_new = not hasattr(obj, name)
    add_property(obj, _TYPES.get(unit, "Quantity"), name, group, text, mode=mode)
    if unit in _PLAIN_QUANTITIES:
        setattr(obj, name, FreeCAD.Units.Unit(_PLAIN_QUANTITIES[unit]))
    if is_new:
        set_number(obj, name, unit, default)


def set_number(obj: Any, name: str, unit: Unit, value: float) -> None:
    """Set a property from a value in Flatwing's unit."""
    setattr(obj, name, value * _IN_FREECADS_UNITS.get(unit, 1.0))


def number_of(obj: Any, name: str, unit: Unit) -> float:
    """Return a property's value in Flatwing's unit."""
    value: float = getattr(obj, name) if unit is Unit.NONE else getattr(obj, name).Value
    return round(value / _IN_FREECADS_UNITS[unit], 9) if unit in _IN_FREECADS_UNITS else value
