"""`flatwing build`: have FreeCAD model a design, and collect what it writes."""

from __future__ import annotations

from pathlib import Path

from ..core.design.values import properties_of
from ..core.solving.solver import Blade
from ..export.earlier_kit import Written, replace_kit
from ..export.kit import kit_contents
from ..export.marked import marked_dxf
from ..export.options import ExportError, ExportOptions
from ..export.writer import render
from .discovery import freecad_command
from .launcher import finished_job

_STEM, _KIT = "moldboard", "kit"


def build(blade: Blade, folder: Path, label: str, inches: bool) -> Written:
    """Write the document, the STEP, the PDF, two DXFs and the kit: all of them or none."""
    if folder.exists() and not folder.is_dir():
        raise ExportError(f"Cannot write into {str(folder)!r}: it is not a folder.")
    command = freecad_command()
    options = ExportOptions(inches=inches, label=label)
    contents = {
        folder / f"{_STEM}.dxf": render(blade, ".dxf", options),
        folder / f"{_STEM}-marked.dxf": marked_dxf(blade, options),
    }
    contents |= kit_contents(blade, folder / _KIT, options)
    properties = properties_of(blade.design)
    job = {"properties": properties, "label": label, "inches": inches, "stem": _STEM}
    with finished_job(command, job) as scratch:
        for suffix in ("FCStd", "step", "pdf"):
            contents[folder / f"{_STEM}.{suffix}"] = (scratch / f"{_STEM}.{suffix}").read_bytes()
    return replace_kit(contents, folder / _KIT)
