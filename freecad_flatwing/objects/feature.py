"""What every Flatwing object shares: a format version, restoring, and reporting a refusal."""

from __future__ import annotations

from typing import Any

import FreeCAD

from ..core.design.errors import DesignError
from ..gui_hook import gui
from ..text import QT_TRANSLATE_NOOP, translate
from .properties import HIDDEN, READ_ONLY, add_property

FORMAT_VERSION = 3


class Stateless:
    """A proxy that saves no Python state, since all that matters is in the object's properties."""

    def dumps(self) -> None:
        return None

    def loads(self, _state: object) -> None:
        return None

    __getstate__, __setstate__ = dumps, loads  # FreeCAD 0.20's names


class Feature(Stateless):
    """The base of the proxies: the Python classes that give FreeCAD's objects their behavior."""

    def __init__(self, obj: Any) -> None:
        obj.Proxy = self
        self._declare(obj)

    def declare(self, obj: Any) -> None:
        """Add the properties that the object lacks."""

    def upgrade_format_1(self, obj: Any) -> None:
        """Convert an object saved in format 1. Its missing properties have already been added."""

    def upgrade_format_2(self, obj: Any) -> None:
        """Correct what format 2 worked out wrongly: it sprang a hit back as if it were rolled."""

    def update(self, obj: Any) -> bool | None:
        """Recompute, or raise `DesignError`. Return False to have FreeCAD's own code run too."""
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
        if obj.FormatVersion == 2:
            self.upgrade_format_2(obj)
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
    """Raise `DesignError` if the object was saved by a newer Flatwing."""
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
