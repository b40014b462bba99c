"""The flags that describe a blade, made from the table of parameters, and the design they give."""

from __future__ import annotations

import argparse
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from ..core.design import Design
from ..core.design.materials import MATERIALS, is_stainless
from ..core.design.parameters import Parameter, Unit, Value
from ..core.design.presets import PRESETS
from ..core.design.reading import ReadError, read_value
from ..core.design.validation import check_wing_count
from ..core.design.values import (
    DRIVERS,
    FIELD_NAMES,
    MAX_JOINTS,
    PARAMETERS,
    design_from,
    overridden,
    parameters_for,
    properties_of,
    wing_parameters,
)
from ..core.solving.scaling import preset_design
from .design_file import read_design


class UsageError(ValueError):
    pass


def flag_of(name: str) -> str:
    """Return the flag of a property."""
    return PARAMETERS[name].flag or "--" + FIELD_NAMES[name].replace("_", "-")


def choice(choices: Sequence[str]) -> dict[str, Any]:
    """Return the settings for a choice that may be typed in any letter case."""
    spelled = {choice.lower(): choice for choice in choices}
    return {"choices": choices, "type": lambda text: spelled.get(text.strip().lower(), text)}


def add_design_flags(parser: argparse.ArgumentParser) -> None:
    start = parser.add_argument_group("start").add_mutually_exclusive_group()
    start.add_argument(
        "--preset",
        **choice(list(PRESETS)),
        help="Start from this blade, scaled to any --width and --height; "
        "with --inches, from its round inch sizes",
    )
    start.add_argument(
        "--design", metavar="FILE", help="Start from what `report --json` wrote; flags override it"
    )
    group = parser.add_argument_group("design")
    for name, row in PARAMETERS.items():
        group.add_argument(flag_of(name), dest=name, default=None, **_settings(row))
    group.add_argument(
        "--next-wing",
        nargs=3,
        action="append",
        default=[],
        metavar=("LENGTH", "ANGLE", "ROTATION"),
        help="End the outermost wing at LENGTH and add one more; repeatable",
    )


def _settings(row: Parameter) -> dict[str, Any]:
    if row.choices:
        return {"help": f"{row.help} (default {row.default})", **choice(row.choices)}
    if row.is_text:
        names = ", ".join(material.name for material in MATERIALS)
        return {"help": f"{row.help}: {names}", "metavar": "NAME", "type": str.strip}
    if not row.is_number:
        return {"help": row.help, "action": argparse.BooleanOptionalAction}
    return {
        "help": f"{row.help} (default {row.show(row.default)})",
        "metavar": "NUMBER" if row.unit is Unit.NONE else row.unit.name,
    }


def design_of(arguments: argparse.Namespace) -> Design:
    """Return the design of the preset or file, or the default one, changed by the other flags."""
    start = {}
    if arguments.design:
        start = _from_file(Path(arguments.design), arguments.Material)
    stainless = is_stainless(arguments.Material or start.get("Material"))
    given = _given(arguments, stainless, start.get("WingCount", 1))
    for name, target in DRIVERS.items():
        if name in given and given.get(target):
            raise UsageError(f"{flag_of(target)} sets {flag_of(name)}, so give one of the two")
    if arguments.preset:
        sizes = (given.get(name) for name in ("Width", "TargetHeight"))
        width, height = (size if size and 1 <= size <= 1e5 else None for size in sizes)
        own = properties_of(PRESETS[arguments.preset].design(arguments.inches))
        given |= _left_wing(own | given, given, start)
        return preset_design(arguments.preset, arguments.inches, width, height, given)
    whole = properties_of(Design()) | start
    given |= _left_wing(whole | given, given, start)
    return overridden(design_from(whole, whole["WingCount"]), given)


def _from_file(path: Path, material: str | None) -> dict[str, Any]:
    values: dict[str, Any] = read_design(path, material)
    numbers = range(2, MAX_JOINTS + 1)
    named = [n for n in numbers if any(row.name in values for row in wing_parameters(n))]
    check_wing_count(count := values.setdefault("WingCount", max(named, default=1)))
    if missing := parameters_for(count).keys() - PARAMETERS.keys() - values.keys():
        raise UsageError(f"{str(path)!r}: {', '.join(sorted(missing))} must be given too.")
    return values


def _given(arguments: argparse.Namespace, stainless: bool, wing_count: int) -> dict[str, Any]:
    def read(text: str, row: Parameter, flag: str) -> Value:
        try:
            return read_value(text, row, stainless=stainless) if row.is_number else text
        except ReadError as error:
            raise UsageError(f"argument {flag}: {error}") from None

    given = {
        name: read(text, row, flag_of(name))
        for name, row in PARAMETERS.items()
        if (text := getattr(arguments, name)) is not None
    }
    for number, texts in enumerate(arguments.next_wing, wing_count + 1):
        given["WingCount"] = number
        for text, row in zip(texts, wing_parameters(number), strict=True):
            given[row.name] = read(text, row, "--next-wing")
    return given


def _left_wing(
    values: dict[str, Any], given: dict[str, Any], start: dict[str, Any]
) -> dict[str, Any]:
    """Return Wings as Unlike if a left angle is given, and the right wing's for a missing one."""
    names = {"LeftWingAngle", "LeftWingRotation"}
    if names & given.keys():
        if given.get("Wings", "Unlike") != "Unlike":
            raise UsageError(
                "--left-wing-angle and --left-wing-rotation go with --wings unlike only"
            )
    elif values["Wings"] != "Unlike":
        return {}
    kept = start.keys() if start.get("Wings") == "Unlike" else ()
    copied = {name: values[name.removeprefix("Left")] for name in names.difference(given, kept)}
    return {"Wings": "Unlike", **copied}
