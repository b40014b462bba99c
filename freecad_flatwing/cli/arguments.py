"""The command line's flags, made from the table of parameters."""

from __future__ import annotations

import argparse
import re
from collections.abc import Callable, Sequence
from dataclasses import fields
from typing import Any, NoReturn

from ..core.blade.variations import DEFAULT_SWEEP
from ..core.design.parameters import Parameter, Unit
from ..core.design.reading import UNITS, ReadError, read
from ..core.design.table import FIELD_NAMES, PARAMETERS, Design, NextWing
from ..export.options import CURVES, MARKS, PAPERS, ExportOptions
from ..resources import version

_EXAMPLES = """\
Lengths are in mm and angles in degrees, unless you give a unit:
  1778   177.8 cm   70in   70"   5ft 10in   3/16 in   12,5   -12.5°   -12.5deg

examples:
  flatwing report --wing-angle 25 --radius 70in --inches
  flatwing export blank.dxf --thickness 12 --marks bend,tangent --ticks 30
  flatwing export panels.dxf --wing-angle -15 --wing-rotation 0 --separate
  flatwing export template.pdf --paper roll
  flatwing sweep --vary wing-angle --from 10 --to 40 --by 5
  flatwing build out --wing-angle 15 --wing-rotation 5 --center-width 2.4m --next-wing 700 15 5
"""
_EXPORT_LENGTHS = {
    "tolerance": "how far lines and arcs may lie from the exact outline",
    "ticks": "draw marks as ticks this long at the edges; 0 is full length",
    "roll_width": "PDF: width of the plotter roll",
    "overlap": "PDF: overlap of the tiles",
    "step": "CSV: distance between ordinates",
}
_EXPORT_SWITCHES = {
    "r12": "DXF: write release 12, which has no units in its header",
    "inventor_layers": "DXF: use Inventor's layer names",
    "profile": "write a check template of the working face instead of the blank",
}


class UsageError(ValueError):
    pass


class _Parser(argparse.ArgumentParser):
    def __init__(self, **settings: Any) -> None:
        super().__init__(
            epilog=_EXAMPLES,
            formatter_class=argparse.RawDescriptionHelpFormatter,
            allow_abbrev=False,
            **settings,
        )

    def error(self, message: str) -> NoReturn:
        raise UsageError(message)


def flag_of(field_name: str) -> str:
    return "--separate" if field_name == "separate_panels" else "--" + field_name.replace("_", "-")


_MEASURES = {
    flag_of(FIELD_NAMES[name]): row.unit for name, row in PARAMETERS.items() if row.is_number
}
_MEASURES |= {flag_of(name): Unit.LENGTH for name in _EXPORT_LENGTHS}


def parse(words: Sequence[str]) -> argparse.Namespace:
    return _parser().parse_args(_regrouped(words))


def design_of(arguments: argparse.Namespace) -> Design:
    values = {
        key: value for key in FIELD_NAMES.values() if (value := getattr(arguments, key)) is not None
    }
    has_left_angles = {"left_wing_angle", "left_wing_rotation"} & values.keys()
    if has_left_angles and values.setdefault("wings", "Unlike") != "Unlike":
        raise UsageError("--left-wing-angle and --left-wing-rotation go with --wings unlike only")
    if values.get("wings") == "Unlike":  # what is not given for the left wing follows the right
        for key in ("wing_angle", "wing_rotation"):
            values.setdefault(f"left_{key}", values.get(key, getattr(Design, key)))
    try:
        units = (Unit.LENGTH, Unit.ANGLE, Unit.ANGLE)
        wings = tuple(NextWing(*map(read, wing, units)) for wing in arguments.next_wing)
    except ReadError as error:
        raise UsageError(f"argument --next-wing: {error}") from None
    return Design(**values, next_wings=wings)


def options_of(arguments: argparse.Namespace) -> ExportOptions:
    given = {
        field.name: value
        for field in fields(ExportOptions)
        if (value := getattr(arguments, field.name)) is not None
    }
    if "label" in given:
        given["marks"] = [*given.get("marks", []), "label"]
    if given.get("ticks") and "marks" not in given:
        given["marks"] = ["bend", "tangent"]
    if "roll_width" in given:
        given.setdefault("paper", "roll")
    return ExportOptions(**given)


def _regrouped(words: Sequence[str]) -> list[str]:
    """Rejoin values that the shell split, and keep negative ones from reading as flags."""
    result: list[str] = []
    for word in words:
        previous, flag = ([""] * 2 + result)[-1:-3:-1]
        is_unit = any(word.lower() in names for names in UNITS.values()) and previous[-1:].isdigit()
        if previous == "--label":
            result[-1] += "=" + word
        elif (
            flag in _MEASURES and word[:1] != "-" and _reads(f"{previous} {word}", _MEASURES[flag])
        ):
            result[-1] += " " + word
        elif flag in _MEASURES and re.fullmatch(r"\d+ \d+/\d+", f"{previous} {word}"):
            result[-1] += " " + word  # a mixed number whose unit is still to come
        elif is_unit and "--next-wing" in result[-4:]:
            result[-1] += " " + word
        else:
            result.append(re.sub(r"^-(?=[\d.,])", "−", word))
    return result


def _reads(text: str, unit: Unit) -> bool:
    try:
        read(text, unit)
    except ReadError:
        return False
    return True


def _measure(unit: Unit) -> Callable[[str], float]:
    def convert(text: str) -> float:
        try:
            return read(text, unit)
        except ReadError as error:
            raise argparse.ArgumentTypeError(str(error)) from None

    return convert


def _choice(choices: Sequence[str]) -> dict[str, Any]:
    """Return the settings for a choice that may be typed in any letter case."""
    spelled = {choice.lower(): choice for choice in choices}
    return {"choices": choices, "type": lambda text: spelled.get(text.strip().lower(), text)}


def _marks(text: str) -> list[str]:
    return text.lower().replace(",", " ").split()


def _parser() -> argparse.ArgumentParser:
    parser = _Parser(
        prog="flatwing", description="Design a moldboard that is cut from one flat plate."
    )
    parser.add_argument("--version", action="version", version=f"Flatwing {version()}")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")

    def command(name: str, text: str) -> argparse.ArgumentParser:
        sub = commands.add_parser(
            name,
            help=text,
            description=text,
            usage="%(prog)s [options]" + {"export": " FILE", "build": " FOLDER"}.get(name, ""),
        )
        sub.add_argument(
            "--inches", action="store_true", help="write inches; typed values still default to mm"
        )
        _add_design(sub)
        return sub

    command("report", "print the results").add_argument(
        "--json", action="store_true", help="print JSON"
    )
    _add_export(command("export", "write the blank as a cut file, a template or ordinates"))
    _add_sweep(command("sweep", "list the blades over a range of θ or ω"))
    build = command(
        "build", "write the FreeCAD document, the STEP solid, the drawing PDF and the cut file"
    )
    build.add_argument("folder", metavar="FOLDER")
    build.add_argument("--label", default="Moldboard", help="the drawing's title")
    return parser


def _add_design(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("design")
    for name, row in PARAMETERS.items():
        group.add_argument(
            flag_of(FIELD_NAMES[name]), dest=FIELD_NAMES[name], default=None, **_settings(row)
        )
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
        return {"help": f"{row.help} (default {row.default})", **_choice(row.choices)}
    if not row.is_number:
        return {"help": row.help, "action": "store_true"}
    symbol = f"{row.symbol}: " if row.symbol else ""
    return {
        "help": f"{symbol}{row.help} (default {row.show(row.default)})",
        "type": _measure(row.unit),
        "metavar": "NUMBER" if row.unit is Unit.NONE else row.unit.name,
    }


def _add_export(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "file", metavar="FILE", help="its suffix picks the format: .dxf, .svg, .pdf or .csv"
    )
    group = parser.add_argument_group("export")
    group.add_argument(
        "--curves",
        **_choice(CURVES),
        help="what follows the curved cuts (default arcs; splines in DXF only)",
    )
    group.add_argument(
        "--marks",
        type=_marks,
        action="extend",
        metavar="KINDS",
        help=f"all, or some of {','.join(MARKS)}",
    )
    group.add_argument("--label", metavar="TEXT", help="mark the plate with this text")
    group.add_argument("--paper", **_choice(PAPERS), help="PDF: paper to tile on (default A4)")
    for name, text in _EXPORT_LENGTHS.items():
        default = getattr(ExportOptions, name)
        group.add_argument(
            flag_of(name),
            type=_measure(Unit.LENGTH),
            metavar="LENGTH",
            help=f"{text} (default {default:g} mm)",
        )
    for name, text in _EXPORT_SWITCHES.items():
        group.add_argument(flag_of(name), action="store_true", help=text)


def _add_sweep(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("sweep")
    group.add_argument(
        "--vary",
        **_choice(("wing-rotation", "wing-angle")),
        default="wing-rotation",
        help="(default wing-rotation)",
    )
    for flag, name in (("--from", "first"), ("--to", "last"), ("--by", "step")):
        default = getattr(DEFAULT_SWEEP, name)
        group.add_argument(
            flag,
            dest=name,
            type=_measure(Unit.ANGLE),
            default=default,
            metavar="ANGLE",
            help=f"(default {default:g}°)",
        )
