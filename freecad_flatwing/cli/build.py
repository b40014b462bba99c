"""`flatwing build`: have FreeCAD model a design, and collect what it writes."""

from __future__ import annotations

from pathlib import Path

from ..core.design.values import properties_of
from ..core.solving.solver import Blade
from ..export.files import write_into
from ..export.kit import earlier_parts, kit_contents
from ..export.options import ExportError, ExportOptions
from ..export.writer import render
from .discovery import freecad_command
from .launcher import finished_job

_STEM, _KIT = "moldboard", "kit"


def build(blade: Blade, folder: Path, label: str, inches: bool) -> list[Path]:
    """Write the four files and the kit, all or none, and return their paths."""
    if folder.exists() and not folder.is_dir():
        raise ExportError(f"Cannot write into {str(folder)!r}: it is not a folder.")
    command = freecad_command()
    options = ExportOptions(inches=inches, label=label)
    contents = {folder / f"{_STEM}.dxf": render(blade, ".dxf", options)}
    contents |= kit_contents(blade, folder / _KIT, options)
    properties = properties_of(blade.design)
    job = {"properties": properties, "label": label, "inches": inches, "stem": _STEM}
    with finished_job(command, job) as scratch:
        for suffix in ("FCStd", "step", "pdf"):
            contents[folder / f"{_STEM}.{suffix}"] = (scratch / f"{_STEM}.{suffix}").read_bytes()
    write_into(contents, remove=earlier_parts(folder / _KIT))
    return list(contents)
