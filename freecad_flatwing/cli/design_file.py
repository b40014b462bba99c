"""Read a design from the JSON of `flatwing report --json`, in any usual text encoding."""

from __future__ import annotations

import json
import re
from difflib import get_close_matches
from itertools import accumulate
from pathlib import Path
from typing import Any

from ..core.design.figures import shown_unit
from ..core.design.materials import is_stainless
from ..core.design.parameters import Parameter, Unit, Value
from ..core.design.reading import UNITS, ReadError, read_value
from ..core.design.values import MAX_JOINTS, WING_COUNT, parameters_for

_LARGEST, _DEEPEST = 1_000_000, 8  # bytes, and levels of brackets
_REPORTED = (
    "units",
    "design",
    "results",
    "paper",
    "joints",
    "notes",
    "forming",
    "hardware",
    "stock",
    "parts",
)
_ROWS = {"WingCount": WING_COUNT, **parameters_for(MAX_JOINTS)}
_BOOLEANS = {"true": True, "yes": True, "1": True, "false": False, "no": False, "0": False}


class DesignFileError(ValueError):
    pass


def read_design(path: Path, material: str | None) -> dict[str, Value]:
    """Return the file's values under their property names, in mm and degrees.

    `material`, if given, replaces the file's in deciding how thick a gauge such as "10 ga" is.
    """
    try:
        return _values(_parsed(_text(path)), material)
    except (DesignFileError, ReadError) as error:
        raise DesignFileError(f"{str(path)!r}: {error}.") from None


def _text(path: Path) -> str:
    try:
        with path.open("rb") as file:
            data = file.read(_LARGEST + 1)
    except OSError as error:
        raise DesignFileError(f"it cannot be read ({error.strerror})") from None
    if len(data) > _LARGEST:
        raise DesignFileError(f"it is over {_LARGEST:,} bytes, too large for a design")
    try:
        text = data.decode(json.detect_encoding(data))
    except UnicodeDecodeError:  # Notepad's "ANSI"; most code pages agree with this on ° and ½
        text = data.decode("cp1252", "replace")
    return text.strip("\ufeff\x1a \t\r\n")


def _parsed(text: str) -> dict[str, Any]:
    brackets = re.findall(r'"(?:[^"\\]|\\.)*"?|([][{}])', text)
    if max(accumulate(1 if b in "[{" else -1 for b in brackets if b), default=0) > _DEEPEST:
        raise DesignFileError(f"it is nested over {_DEEPEST} deep, too deep for a design")
    try:
        content = json.loads(text, parse_int=float, object_pairs_hook=_refuse_duplicates)
    except json.JSONDecodeError as error:
        place = f"line {error.lineno}, column {error.colno}"
        raise DesignFileError(f"it is not JSON: {error.msg} at {place}") from None
    return _table(content, "it")


def _key(name: str) -> str:
    return re.sub(r"[\s_-]", "", name).lower()


def _refuse_duplicates(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    seen: set[str] = set()
    for name, _ in pairs:
        if name.strip() in seen:
            raise DesignFileError(f"the key {name[:40]!r} is there twice")
        seen.add(name.strip())
    return dict(pairs)


def _table(content: object, what: str) -> dict[str, Any]:
    if not isinstance(content, dict):
        raise DesignFileError(f"{what} is not a table of names and values in {{ }}")
    return content


def _with_proper_keys(table: dict[str, Any], names: list[str]) -> dict[str, Any]:
    """Return the table under the proper spellings of its keys."""
    proper, result = {_key(name): name for name in names}, {}
    for given, value in table.items():
        if not (name := proper.get(_key(given))):
            near = get_close_matches(_key(given[:40]), proper, 1)
            hint = f"; is {proper[near[0]]!r} meant" if near else ""
            raise DesignFileError(f"the key {given[:40]!r} is unknown{hint}")
        if name in result:
            raise DesignFileError(f"the key {name!r} is there twice")
        result[name] = value
    return result


def _values(content: dict[str, Any], material: str | None) -> dict[str, Value]:
    is_report = any(_key(name) == "design" for name in content)
    content = _with_proper_keys(content, list(_REPORTED) if is_report else ["units", *_ROWS])
    sizes = _unit_sizes(_table(content.pop("units", {}), "'units'"))
    given = (
        _with_proper_keys(_table(content["design"], "'design'"), list(_ROWS))
        if is_report
        else content
    )
    if not given:
        raise DesignFileError("it holds no value of a design")
    stainless = is_stainless(given.get("Material") if material is None else material)
    values = {}
    for name, value in given.items():
        try:
            values[name] = _value(_ROWS[name], value, sizes.get(_ROWS[name].unit, 1.0), stainless)
        except ReadError as error:
            raise DesignFileError(f"{name}: {str(error)[:300]}") from None
    return values


def _unit_sizes(units: dict[str, Any]) -> dict[Unit, float]:
    named = _with_proper_keys(units, [unit.name.lower() for unit in Unit if unit.value])
    if named and "length" not in named:
        raise DesignFileError("'units' does not name the unit of length")
    sizes = {}
    for unit in (Unit.LENGTH, Unit.ANGLE, Unit.DENSITY, Unit.STRESS):
        symbol = str(named.get(unit.name.lower(), unit.value))[:40]
        exact = dict(shown_unit(unit, inches) for inches in (False, True))
        if not (size := exact.get(symbol) or UNITS[unit].get(symbol.strip().lower())):
            raise DesignFileError(f"{symbol!r} is no unit of {unit.name.lower()}")
        sizes[unit] = size
    return sizes


def _value(row: Parameter, value: object, size: float, stainless: bool) -> Value:
    if row.is_number and isinstance(value, float) and not row.is_count:
        return value * size
    if not isinstance(value, str | float | bool):
        raise ReadError(f"{json.dumps(value)[:40]} is not a single value")
    text = f"{value:g}" if isinstance(value, float) else str(value).strip()
    if row.is_number:
        return read_value(text, row, size, stainless)
    if isinstance(row.default, bool):
        if text.lower() not in _BOOLEANS:
            raise ReadError(f"{text!r} is neither true nor false")
        return _BOOLEANS[text.lower()]
    return text.title() if row.choices else text
