"""A moldboard's parameters as FreeCAD properties."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ..core.design import Design
from ..core.design.materials import is_stainless
from ..core.design.parameters import Parameter
from ..core.design.reading import AmbiguousError, ReadError, read, read_gauge
from ..core.design.validation import check_wing_count
from ..core.design.values import (
    DRIVERS,
    MAX_JOINTS,
    WING_COUNT,
    design_from,
    parameters_for,
    unused_names,
)
from .feature import check_format
from .properties import HIDDEN, READ_ONLY, add_number, add_property, number_of, set_number

ALL_ROWS = {"WingCount": WING_COUNT, **parameters_for(MAX_JOINTS)}


def rows_for(wing_count: int) -> dict[str, Parameter]:
    """Return the parameters for this many joints a side, with the count brought into range."""
    return parameters_for(min(max(wing_count, 1), MAX_JOINTS))


def add_parameters(board: Any) -> None:
    """Add the properties that the moldboard lacks."""
    _add(board, WING_COUNT)
    for row in rows_for(board.WingCount).values():
        _add(board, row)


def _add(board: Any, row: Parameter) -> None:
    if isinstance(row.default, float):
        add_number(board, row.unit, row.name, row.group, row.help, row.default)
    elif row.choices:
        add_property(board, "Enumeration", row.name, row.group, row.help, list(row.choices))
    else:
        kind = {bool: "Bool", int: "Integer", str: "String"}[type(row.default)]
        add_property(board, kind, row.name, row.group, row.help, row.default)


def set_editor_modes(board: Any, present: Mapping[str, int]) -> dict[str, int]:
    """Hide the properties that have no effect, and return the modes. No value is lost.

    Setting a mode is slow, so those that are `present` already are skipped.
    """
    rows = rows_for(board.WingCount)
    values = {name: value_of(board, row) for name, row in rows.items() if hasattr(board, name)}
    used, modes = {"WingCount", *rows} - unused_names(values), {}
    for name in ALL_ROWS.keys() & set(board.PropertiesList):
        is_driven = name in DRIVERS and values[DRIVERS[name]]
        modes[name] = READ_ONLY if is_driven else 0 if name in used else HIDDEN
        if modes[name] != present.get(name):
            board.setEditorMode(name, modes[name])
    return modes


def value_of(board: Any, row: Parameter) -> Any:
    """Return a property's value in Flatwing's unit."""
    return number_of(board, row.name, row.unit) if row.is_number else getattr(board, row.name)


def design_of(board: Any) -> Design:
    """Return the design that a moldboard's properties describe."""
    check_format(board)
    check_wing_count(count := board.WingCount)
    rows = parameters_for(count)
    return design_from({name: value_of(board, row) for name, row in rows.items()}, count)


def set_values(board: Any, values: Mapping[str, Any]) -> None:
    """Set properties from numbers in Flatwing's units, typed text, or what else FreeCAD takes."""
    # WingCount adds properties and Material fills some in, so those two are set first.
    for name in sorted(values, key=lambda name: name not in ("WingCount", "Material")):
        row, value = ALL_ROWS.get(name), values[name]
        if row and isinstance(row.default, float):
            value = _read_text(value, row, board) if isinstance(value, str) else value
            if isinstance(value, int | float):
                set_number(board, name, row.unit, float(value))
                continue
        setattr(board, name, value)


def _read_text(text: str, row: Parameter, board: Any) -> float | str:
    """Return the number in a text, or the text itself if only FreeCAD may be able to read it.

    We go first, because FreeCAD takes "1 1/2 in" for 1 mm and "7 ga" for grams.
    """
    if row.is_plate and (thickness := read_gauge(text, is_stainless(board.Material))):
        return thickness
    try:
        return read(text, row.unit)
    except AmbiguousError:
        raise
    except ReadError:
        return text
