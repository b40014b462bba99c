"""Pick the format from the suffix, and write the file."""

from __future__ import annotations

import os
from dataclasses import replace
from importlib import import_module
from pathlib import Path

from ..core.blade.solver import Blade
from .files import write_whole
from .options import ExportError, ExportOptions, Progress
from .pattern import pattern_of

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
        raise ExportError(
            f"The suffix of {path.name!r} picks no format; use one of {', '.join(FORMATS)}."
        )
    write_whole({path: render(blade, path.suffix.lower(), options or ExportOptions(), progress)})


def render(
    blade: Blade, suffix: str, options: ExportOptions, progress: Progress | None = None
) -> bytes:
    if suffix in _FOR_HAND_WORK:  # no machine will cut these lines, and the shop needs them
        options = replace(options, marks={*options.marks, "bend", "tangent"})
    try:
        module = import_module(f".{FORMATS[suffix]}", __package__)
    except ModuleNotFoundError as error:
        library = str(error.name).partition(".")[0]
        raise ExportError(
            f"Writing {suffix} needs the Python package {library}; install it for this Python with "
            f'"python -m pip install {library}" or "sudo apt install python3-{library}".'
        ) from None
    content: bytes = module.render(
        pattern_of(blade, options), options, progress or (lambda *_: None)
    )
    return content
