"""What every Flatwing object shares: a format version, restoring, and refusing cleanly."""

from __future__ import annotations

from typing import Any

import FreeCAD

from ..core.design.errors import DesignError
from ..core.design.parameters import Unit
from ..gui_hook import gui
from ..text import QT_TRANSLATE_NOOP, translate

FORMAT_VERSION = 3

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


class Stateless:
    """A proxy that saves nothing of its own: all that matters is in properties."""

    def dumps(self) -> None:
        return None

    def loads(self, _state: object) -> None:
        return None

    __getstate__, __setstate__ = dumps, loads  # FreeCAD 0.20's names


class Feature(Stateless):
    """The base of the objects' proxies."""

    def __init__(self, obj: Any) -> None:
        obj.Proxy = self
        self._declare(obj)

    def declare(self, obj: Any) -> None:
        """Add the properties that the object lacks."""

    def upgrade_format_1(self, obj: Any) -> None:
        """Convert what format 1 held. The missing properties have been added."""

    def update(self, obj: Any) -> bool | None:
        """Recompute, or raise `DesignError`. Return False to run FreeCAD's own next."""
        raise NotImplementedError

    def execute(self, obj: Any) -> bool | None:
        try:
            check_format(obj)
            return self.update(obj)
        except DesignError as error:
            # FreeCAD marks the object and prints the sentence. A bare raise adds no traceback.
            error.__traceback__ = None
            raise

    def onDocumentRestored(self, obj: Any) -> None:
        self._declare(obj)
        if obj.FormatVersion == 1:
            self.upgrade_format_1(obj)
        if obj.FormatVersion < FORMAT_VERSION:
            obj.FormatVersion = FORMAT_VERSION  # so that an older Flatwing leaves it alone
        try:
            check_format(obj)
        except DesignError as error:
            FreeCAD.Console.PrintWarning(f"{error}\n")
        attach_view_provider(obj)

    def _declare(self, obj: Any) -> None:
        text = QT_TRANSLATE_NOOP(
            "App::Property", "Version of the format that this object is saved in"
        )
        add_property(
            obj, "Integer", "FormatVersion", "Base", text, FORMAT_VERSION, mode=READ_ONLY | HIDDEN
        )
        if obj.FormatVersion <= FORMAT_VERSION:
            self.declare(obj)


def is_a(obj: Any, proxy_class: type[Feature]) -> bool:
    """Return whether the object itself, and not a link to it, has such a proxy."""
    return "Proxy" in getattr(obj, "PropertiesList", ()) and isinstance(obj.Proxy, proxy_class)


def failed_input(obj: Any) -> Any:
    """Return an object that this one depends on and that is in error, or None."""
    return next((other for other in obj.OutListRecursive if not other.isValid()), None)


def check_format(obj: Any) -> None:
    if obj.FormatVersion > FORMAT_VERSION:
        sentence = translate(
            "Flatwing",
            "{} was saved by a newer Flatwing (format {}; this one reads up to {}), "
            "so it keeps its shape; update Flatwing to edit it.",
        )
        raise DesignError(
            sentence.format(obj.Label, obj.FormatVersion, FORMAT_VERSION), "FormatVersion"
        )


def attach_view_provider(obj: Any) -> None:
    """Give the object its view provider if there is a GUI and it has none."""
    if FreeCAD.GuiUp and obj.ViewObject:
        gui().attach_view_provider(obj)


def add_property(
    obj: Any, kind: str, name: str, group: str, text: str, default: object = None, *, mode: int = 0
) -> None:
    """Add a property unless it is there. One with an editor mode is an output."""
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
