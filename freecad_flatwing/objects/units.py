"""Whether a document's user works in inches or in millimeters."""

from __future__ import annotations

from typing import Any

import FreeCAD

from ..text import translate

# FreeCAD's numbers for US customary, imperial decimal, building US and imperial civil.
_IMPERIAL_SYSTEMS = (2, 3, 5, 7)
_PREFERENCES = "User parameter:BaseApp/Preferences/Units"


def uses_inches(doc: Any) -> bool:
    """Go by the document's own unit system (from FreeCAD 1.0), and else by the preferences."""
    system = FreeCAD.Units.getSchema()
    is_ignored = FreeCAD.ParamGet(_PREFERENCES).GetBool("IgnoreProjectSchema", False)
    if hasattr(doc, "UnitSystem") and not is_ignored:
        system = doc.getEnumerationsOfProperty("UnitSystem").index(doc.UnitSystem)
    return system in _IMPERIAL_SYSTEMS


def unitless_lengths(obj: Any) -> list[str]:
    """Return a note for each length expression with no unit, if the user works in inches."""
    sentence = translate(
        "Flatwing", "The expression for {} has no unit, so FreeCAD takes it as mm."
    )
    return [
        sentence.format(name)
        for name, expression in (obj.ExpressionEngine if uses_inches(obj.Document) else ())
        if name in obj.PropertiesList
        and getattr(getattr(obj, name), "Unit", None) == FreeCAD.Units.Length
        and getattr(obj, name).Value
        and FreeCAD.Units.Quantity(obj.evalExpression(expression)).Unit == FreeCAD.Units.Unit()
    ]
