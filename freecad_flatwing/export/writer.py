"""Pick the format from the suffix, and write the file."""

from __future__ import annotations

import os
from contextlib import nullcontext
from dataclasses import replace
from importlib import import_module
from pathlib import Path

from ..core.solving.solver import Blade
from ..text import translate
from .files import write_whole
from .libraries import LIBRARIES
from .options import ExportError, ExportOptions, Progress
from .pattern import Pattern, pattern_of

# Each module is imported on first use: its library is slow to load, or may be missing.
FORMATS = {".dxf": "dxf", ".svg": "svg", ".pdf": "pdf", ".csv": "ordinates"}
_FOR_HAND_WORK = (".pdf", ".csv")


def export(
    blade: Blade,
    path: str | os.PathLike[str],
    options: ExportOptions | None = None,
    progress: Progress | None = None,
) -> None:
    """Write the blank as .dxf, .svg, .pdf or .csv, or raise `ExportError` and touch nothing."""
    path = Path(path)
    if path.suffix.lower() not in FORMATS:
        sentence = translate("Flatwing", "The suffix of {!r} picks no format; use one of {}.")
        raise ExportError(sentence.format(path.name, ", ".join(FORMATS)))
    write_whole({path: render(blade, path.suffix.lower(), options or ExportOptions(), progress)})


def render(
    blade: Blade, suffix: str, options: ExportOptions, progress: Progress | None = None
) -> bytes:
    if suffix in _FOR_HAND_WORK:  # no machine will cut these lines, and the shop needs them
        options = replace(options, marks={*options.marks, "bend", "tangent"})
    return render_pattern(pattern_of(blade, options), suffix, options, progress)


def render_pattern(
    pattern: Pattern, suffix: str, options: ExportOptions, progress: Progress | None = None
) -> bytes:
    name = f".{FORMATS[suffix]}"
    with LIBRARIES[suffix].loaded_for(name) if suffix in LIBRARIES else nullcontext():
        module = import_module(name, __package__)
        content: bytes = module.render(pattern, options, progress or (lambda *_: None))
    return content
