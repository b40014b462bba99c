"""What each command does."""

from __future__ import annotations

import argparse
import os
import sys
from collections.abc import Sequence
from pathlib import Path

from ..core.blade.narrows import kerf_advice
from ..core.design.errors import Audience, DesignError
from ..core.solving.solver import Blade, solve_solid
from ..core.solving.variations import Sweep, vary
from ..export import ExportError, export
from ..export.earlier_kit import Written
from ..export.kit import write_kit
from ..text import one_line
from . import report
from .arguments import options_of, parse
from .build import build
from .design_file import DesignFileError
from .design_flags import UsageError, design_of
from .streams import spell_missing_symbols


def main(words: Sequence[str] | None = None) -> int:
    """Run the command line and return the exit status: 1 for a refusal, 2 for bad usage."""
    spell_missing_symbols()
    try:
        _run(parse(sys.argv[1:] if words is None else words))
        sys.stdout.flush()
    except (UsageError, DesignFileError, DesignError, ExportError) as error:
        _say(str(error))
        return 2 if isinstance(error, UsageError | DesignFileError) else 1
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # or exiting fails again
        return 1
    except OSError as error:
        _say(str(error))
        return 1
    except KeyboardInterrupt:
        return 130
    return 0


def _say(message: str) -> None:
    print(f"flatwing: {one_line(message)}", file=sys.stderr)


def _run(arguments: argparse.Namespace) -> None:
    design, audience = design_of(arguments), Audience(arguments.inches)
    if arguments.command == "sweep":
        name = arguments.vary.title().replace("-", "")
        sweep = Sweep(name, arguments.first, arguments.last, arguments.step)
        print(report.sweep_text(vary(design, sweep, audience), arguments.inches))
        return
    try:
        blade = solve_solid(design, audience).whole()
    except DesignError as error:
        if _wants_another_size(arguments, error):
            advice = "To get a whole blade of this size, add --preset straight, winged, v or paper."
            raise DesignError(f"{error} {advice}") from None
        raise
    notes = list(blade.notes)
    if arguments.command == "report":
        print((report.as_json if arguments.json else report.as_text)(blade, arguments.inches))
    else:
        paths, removed, file_notes = _write(arguments, blade)
        notes += file_notes
        for path in removed:
            print(f"Removed {path}")
        print(*(f"Wrote {path}" for path in paths), sep="\n")
        if blade.slot and not getattr(arguments, "profile", False):
            print(kerf_advice(blade.slot, arguments.inches))
        if getattr(arguments, "r12", False) and str(paths[0]).lower().endswith(".dxf"):
            unit = "in" if arguments.inches else "mm"
            notes.append(f"DXF R12 states no units, so tell the shop that this file is in {unit}.")
    for note in notes:
        _say(f"note: {note}")


def _wants_another_size(arguments: argparse.Namespace, error: DesignError) -> bool:
    """Return whether a width or a height was given that the blade's other sizes do not suit."""
    others = (arguments.preset, arguments.CenterWidth, arguments.Radius, arguments.LipLength)
    is_sized = (arguments.Width or arguments.TargetHeight) and not any(others)
    return bool(is_sized) and error.parameter in ("Width", "CenterWidth", "TargetHeight")


def _write(arguments: argparse.Namespace, blade: Blade) -> Written:
    if arguments.command == "build":
        return build(blade, Path(arguments.folder), arguments.label, arguments.inches)
    if arguments.command == "kit":
        return write_kit(blade, Path(arguments.folder), options_of(arguments))
    export(blade, arguments.file, options_of(arguments), _show_progress)
    return Written([Path(arguments.file)], [], [])


def _show_progress(done: int, total: int) -> None:
    if sys.stdout.isatty():
        print(f"\rTile {done} of {total}", end="\n" if done == total else "", flush=True)
    elif done % 50 == 0 or done == total:
        print(f"Tile {done} of {total}", flush=True)
