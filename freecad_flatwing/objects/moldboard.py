"""The moldboard: it holds the parameters, and its shape is the welded solid."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import FreeCAD

from ..core.blade.results import RESULTS
from ..core.blade.solver import Blade, Uncuttable, solve_solid
from ..core.design.errors import DesignError
from ..core.design.parameters import Parameter
from ..core.design.table import MAX_JOINTS, Design, design_from, parameters_for
from ..shapes.solid import welded_shape
from .feature import (
    HIDDEN,
    READ_ONLY,
    Feature,
    add_number,
    add_property,
    check_format,
    dress,
    is_a,
    number,
    set_number,
)


class Moldboard(Feature):
    # The last solution, shared by the design panel, the recompute and the objects that follow.
    outcome: Blade | Uncuttable | None = None

    def declare(self, obj: Any) -> None:
        text = (
            f"Number of wings a side, 1 to {MAX_JOINTS}; each further one gets its own properties"
        )
        add_property(obj, "Integer", "WingCount", "Wings", text, 1)
        for row in _rows(obj).values():
            _add_parameter(obj, row)
        for result in RESULTS:
            add_number(obj, result.unit, result.name, "Results", result.help, 0.0, mode=READ_ONLY)
        text = "Warnings, and the reason if there is no blank"
        add_property(obj, "String", "Notes", "Results", text, mode=READ_ONLY)
        _hide_unused(obj)

    def onChanged(self, obj: Any, name: str) -> None:
        if name == "Label" and not obj.Document.Restoring:
            obj.touch()  # it is the title of the sheets
        if (
            name not in ("WingCount", "Wings")
            or not hasattr(obj, "Notes")
            or obj.Document.Restoring
        ):
            return
        if not obj.Document.Transacting:  # undo and redo bring their own properties
            for row in _rows(obj).values():
                if not hasattr(obj, row.name):
                    _add_parameter(obj, row)
        _hide_unused(obj)

    def update(self, obj: Any) -> None:
        outcome = outcome_of(obj)
        obj.Shape = welded_shape(outcome.weldment)
        results = outcome.results
        for result in RESULTS:
            set_number(obj, result.name, result.unit, results[result.name])
        notes = " ".join(outcome.notes)
        if notes != obj.Notes:
            obj.Notes = notes
            if notes and isinstance(outcome, Blade):  # or else the blank reports it
                FreeCAD.Console.PrintWarning(f"{obj.Label}: {notes}\n")


class Follower(Feature):
    """An object that is made from a moldboard."""

    def __init__(self, obj: Any, board: Any) -> None:
        super().__init__(obj)
        obj.Moldboard = board

    def declare(self, obj: Any) -> None:
        add_property(obj, "LinkGlobal", "Moldboard", "Flatwing", "The moldboard that this follows")

    @staticmethod
    def outcome_for(obj: Any) -> Blade | Uncuttable:
        if not is_a(obj.Moldboard, Moldboard):
            raise DesignError(
                f"{obj.Label} has no moldboard to follow; pick one in its Moldboard property.",
                "Moldboard",
            )
        return outcome_of(obj.Moldboard)

    def blade_for(self, obj: Any) -> Blade:
        return self.outcome_for(obj).whole()


def make_moldboard(doc: Any, **properties: Any) -> Any:
    """Add a moldboard with these property values to the document, and return it."""
    count = properties.get("WingCount", 1)
    if unknown := properties.keys() - {
        "Label",
        "Placement",
        "WingCount",
        *parameters_for(_clamped(count)),
    }:
        raise TypeError(
            f"A moldboard with WingCount = {count} has no property {', '.join(sorted(unknown))}."
        )
    board = doc.addObject("Part::FeaturePython", "Moldboard")
    Moldboard(board)
    try:
        set_values(board, properties)
    except (TypeError, ValueError, ArithmeticError, FreeCAD.Base.FreeCADError):
        doc.removeObject(board.Name)
        raise
    dress(board)
    return board


def set_values(board: Any, values: Mapping[str, Any]) -> None:
    """Set properties from numbers in Flatwing's units, or from anything else that FreeCAD takes."""
    rows = parameters_for(MAX_JOINTS)
    for name in sorted(values, key=lambda name: name != "WingCount"):
        if name in rows and rows[name].is_number and isinstance(values[name], int | float):
            set_number(board, name, rows[name].unit, float(values[name]))
        else:
            setattr(board, name, values[name])


def require_moldboard(board: Any) -> None:
    if not is_a(board, Moldboard):
        raise TypeError(f"Expected a Flatwing moldboard, not {getattr(board, 'Label', board)!r}.")


def design_of(board: Any) -> Design:
    """Return the design that a moldboard's properties describe."""
    check_format(board)
    if (count := board.WingCount) != _clamped(count):
        raise DesignError(
            f"WingCount = {count}: it is out of range (1 to {MAX_JOINTS}); "
            f"the nearest allowed value is {_clamped(count)}.",
            "WingCount",
        )
    values = {
        name: number(board, name, row.unit) if row.is_number else getattr(board, name)
        for name, row in parameters_for(count).items()
    }
    return design_from(values, count)


def outcome_of(board: Any) -> Blade | Uncuttable:
    """Return the solution of a moldboard's present properties."""
    design = design_of(board)
    proxy: Moldboard = board.Proxy
    if not proxy.outcome or proxy.outcome.design != design:
        proxy.outcome = solve_solid(design)
    return proxy.outcome


def _clamped(count: int) -> int:
    return min(max(count, 1), MAX_JOINTS)


def _rows(obj: Any) -> dict[str, Parameter]:
    return parameters_for(_clamped(obj.WingCount))


def _add_parameter(obj: Any, row: Parameter) -> None:
    if isinstance(row.default, float):
        add_number(obj, row.unit, row.name, row.group, row.tooltip, row.default)
    else:
        kind, default = ("Enumeration", list(row.choices)) if row.choices else ("Bool", row.default)
        add_property(obj, kind, row.name, row.group, row.tooltip, default)


def _hide_unused(obj: Any) -> None:
    """Hide the properties that have no effect. They keep their values, so nothing is lost."""
    used = _rows(obj).keys() - (
        set() if obj.Wings == "Unlike" else {"LeftWingAngle", "LeftWingRotation"}
    )
    for name in parameters_for(MAX_JOINTS).keys() & set(obj.PropertiesList):
        obj.setEditorMode(name, 0 if name in used else HIDDEN)
