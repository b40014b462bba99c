"""The command line's commands and their flags."""

from __future__ import annotations

import argparse
import re
from collections.abc import Callable, Sequence
from dataclasses import fields
from typing import Any, NoReturn

from ..core.design.parameters import Parameter, Unit
from ..core.design.reading import UNITS, ReadError, read, read_value
from ..core.design.values import PARAMETERS
from ..core.solving.variations import DEFAULT_SWEEP
from ..export.options import CURVES, MARKS, PAPERS, ExportOptions
from ..resources import version
from .design_flags import UsageError, add_design_flags, choice, flag_of

_EXAMPLES = """\
Lengths are in mm and angles in degrees, unless you give a unit:
  1778   177.8 cm   70in   70"   5ft 10in   3/16 in   12,5   -12.5°   -12.5deg

examples:
  flatwing report --wing-angle 25 --radius 70in --inches
  flatwing report --preset utility --width 72in --height 26in --thickness 10 ga --json > my.json
  flatwing export blank.dxf --design my.json --kerf 1/16 in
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


def _option(field_name: str) -> str:
    return "--" + field_name.replace("_", "-")


_MEASURES = {flag_of(name): row for name, row in PARAMETERS.items() if row.is_number}
_MEASURES |= {_option(name): PARAMETERS["Width"] for name in _EXPORT_LENGTHS}


def parse(words: Sequence[str]) -> argparse.Namespace:
    return _parser().parse_args(_regrouped(words))


def options_of(arguments: argparse.Namespace) -> ExportOptions:
    given = {
        field.name: value
        for field in fields(ExportOptions)
        if (value := getattr(arguments, field.name, None)) is not None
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
        flag, previous = ["", "", *result][-2:]
        is_unit = any(word.lower() in names for names in UNITS.values()) and previous[-1:].isdigit()
        if previous == "--label":
            result[-1] += "=" + word
        elif (
            flag in _MEASURES
            and word[:1] != "-"
            and _is_one_value(f"{previous} {word}", _MEASURES[flag])
        ):
            result[-1] += " " + word
        elif flag in _MEASURES and re.fullmatch(r"\d+ \d+/\d+", f"{previous} {word}"):
            result[-1] += " " + word  # a mixed number whose unit is still to come
        elif is_unit and "--next-wing" in result[-4:]:
            result[-1] += " " + word
        else:
            result.append(re.sub(r"^-(?=[\d.,])", "−", word))
    return result


def _is_one_value(text: str, row: Parameter) -> bool:
    try:
        read_value(text, row)
    except ReadError:
        return text.lower().endswith((" ga", " gauge"))  # so that the error quotes both words
    return True


def _measure(unit: Unit) -> Callable[[str], float]:
    def convert(text: str) -> float:
        try:
            return read(text, unit)
        except ReadError as error:
            raise argparse.ArgumentTypeError(str(error)) from None

    return convert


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
            usage="%(prog)s [options]"
            + {"export": " FILE", "kit": " FOLDER", "build": " FOLDER"}.get(name, ""),
        )
        sub.add_argument(
            "--inches", action="store_true", help="write inches; typed values still default to mm"
        )
        add_design_flags(sub)
        return sub

    command("report", "print the results").add_argument(
        "--json", action="store_true", help="print JSON"
    )
    _add_export(command("export", "write the blank as a cut file, a template or ordinates"))
    _add_kit(command("kit", "write a cut file for each distinct part, and the parts list"))
    _add_sweep(command("sweep", "list the blades over a range of θ or ω"))
    build = command(
        "build", "write the FreeCAD document, the STEP solid, the drawing PDF and the kit"
    )
    build.add_argument("folder", metavar="FOLDER")
    build.add_argument("--label", default="Moldboard", help="the drawing's title")
    return parser


def _add_export(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "file", metavar="FILE", help="its suffix picks the format: .dxf, .svg, .pdf or .csv"
    )
    _add_options(parser, {field.name for field in fields(ExportOptions)})


def _add_kit(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "folder", metavar="FOLDER", help="an earlier kit's unchanged files are removed from it"
    )
    _add_options(parser, {"tolerance", "ticks", "r12", "inventor_layers"})


def _add_options(parser: argparse.ArgumentParser, wanted: set[str]) -> None:
    group = parser.add_argument_group("export")
    group.add_argument(
        "--curves",
        **choice(CURVES),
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
    if "paper" in wanted:
        group.add_argument("--paper", **choice(PAPERS), help="PDF: paper to tile on (default A4)")
    for name, text in (item for item in _EXPORT_LENGTHS.items() if item[0] in wanted):
        default = getattr(ExportOptions, name)
        group.add_argument(
            _option(name),
            type=_measure(Unit.LENGTH),
            metavar="LENGTH",
            help=f"{text} (default {default:g} mm)",
        )
    for name, text in (item for item in _EXPORT_SWITCHES.items() if item[0] in wanted):
        group.add_argument(_option(name), action="store_true", help=text)


def _add_sweep(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("sweep")
    group.add_argument(
        "--vary",
        **choice(("wing-rotation", "wing-angle")),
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
