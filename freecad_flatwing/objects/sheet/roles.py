"""Tell a sheet's objects from the user's, whose properties may have any name."""

from __future__ import annotations

from typing import Any


def has_role(obj: Any) -> bool:
    """Return whether this is an object that Flatwing made for a sheet, or a copy of one."""
    is_named = "FlatwingRole" in getattr(obj, "PropertiesList", ())
    return is_named and obj.getGroupOfProperty("FlatwingRole") == "Flatwing"
