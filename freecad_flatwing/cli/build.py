"""`flatwing build`: have FreeCAD model a design, and collect what it writes."""

from __future__ import annotations

from pathlib import Path

from ..core.blade.solver import Blade
from ..core.design.values import properties_of
from ..export.files import write_whole
from ..export.options import ExportError, ExportOptions
from ..export.writer import render
from .discovery import freecad_command
from .launcher import finished_job

_STEM = "moldboard"


def build(blade: Blade, folder: Path, label: str, inches: bool) -> list[Path]:
    """Write the four files, all or none, and return their paths."""
    if folder.exists() and not folder.is_dir():
        raise ExportError(f"Cannot write into {str(folder)!r}: it is not a folder.")
    command = freecad_command()
    contents = {folder / f"{_STEM}.dxf": render(blade, ".dxf", ExportOptions(inches=inches))}
    properties = properties_of(blade.design)
    job = {"properties": properties, "label": label, "inches": inches, "stem": _STEM}
    with finished_job(command, job) as scratch:
        for suffix in ("FCStd", "step", "pdf"):
            contents[folder / f"{_STEM}.{suffix}"] = (scratch / f"{_STEM}.{suffix}").read_bytes()
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise ExportError(f"Cannot make the folder {str(folder)!r}: {error.strerror}.") from None
    write_whole(contents)
    return list(contents)
