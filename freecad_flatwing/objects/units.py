"""The one unit that a document's shop works in: inches or millimeters."""

from __future__ import annotations

from typing import Any

import FreeCAD

# FreeCAD's numbers for US customary, imperial decimal, building US and imperial civil.
_IMPERIAL_SYSTEMS = (2, 3, 5, 7)
_PREFERENCES = "User parameter:BaseApp/Preferences/Units"


def uses_inches(doc: Any) -> bool:
    """From 1.0 each document has a unit system, which holds whichever document is active."""
    system = FreeCAD.Units.getSchema()
    is_ignored = FreeCAD.ParamGet(_PREFERENCES).GetBool("IgnoreProjectSchema", False)
    if hasattr(doc, "UnitSystem") and not is_ignored:
        system = doc.getEnumerationsOfProperty("UnitSystem").index(doc.UnitSystem)
    return system in _IMPERIAL_SYSTEMS
