"""Find the command that starts FreeCAD, however it was installed."""

from __future__ import annotations

import os
import re
import shlex
import shutil
import sys
from collections.abc import Iterator
from pathlib import Path

from ..export.options import ExportError

_FLATPAK_NAMES = ("org.freecad.FreeCAD", "org.freecadweb.FreeCAD")


def freecad_command() -> list[str]:
    """Return the command that starts FreeCAD's GUI, which TechDraw needs to write a PDF."""
    given = os.environ.get("FLATWING_FREECAD", "").strip()
    if given and not shutil.which(given):
        return split_command(given, windows=sys.platform == "win32")
    program = next(filter(None, map(shutil.which, [given] if given else _places())), None)
    if not program:
        raise ExportError(
            "FreeCAD was not found; install it, or set FLATWING_FREECAD to its program."
        )
    if shutil.which("xvfb-run"):
        return ["xvfb-run", "--auto-servernum", program]
    if sys.platform == "linux" and not {"DISPLAY", "WAYLAND_DISPLAY"} & os.environ.keys():
        raise ExportError(
            'FreeCAD needs a display; install a virtual one with "sudo apt install xvfb xauth".'
        )
    return [program]


def split_command(text: str, windows: bool) -> list[str]:
    """Split as the system's shell would. On Windows, backslashes and apostrophes are ordinary."""
    lexer = shlex.shlex(text, posix=True)
    lexer.whitespace_split, lexer.commenters = True, ""
    if windows:
        lexer.quotes, lexer.escape = '"', ""
    try:
        return list(lexer)
    except ValueError as error:
        raise ExportError(
            f"FLATWING_FREECAD is no program, and cannot be read as a command "
            f"({str(error).lower()}): {text}"
        ) from None


def is_sandboxed(command: list[str]) -> bool:
    """Tell whether it starts a snap or a Flatpak, which has a temporary folder of its own."""
    programs = filter(None, map(shutil.which, command))
    return any(
        {"snap", "flatpak"} & {*Path(program).parts, Path(program).resolve().name}
        for program in programs
    )


def _places() -> Iterator[str]:
    """Yield the names and paths under which FreeCAD may be installed, in order of preference."""
    yield from ("freecad", "FreeCAD", "/snap/bin/freecad")
    data = os.environ.get("XDG_DATA_HOME") or os.path.expanduser("~/.local/share")
    for folder in (data, "/var/lib"):
        yield from (f"{folder}/flatpak/exports/bin/{name}" for name in _FLATPAK_NAMES)
    for folder in ("/Applications", os.path.expanduser("~/Applications")):
        yield f"{folder}/FreeCAD.app/Contents/MacOS/FreeCAD"
    yield from map(str, sorted(_windows_installs(), key=_version, reverse=True))


def _windows_installs() -> Iterator[Path]:
    """Yield each FreeCAD.exe that is installed for all users or for this user."""
    for variable, within in (("PROGRAMFILES", ""), ("LOCALAPPDATA", "Programs")):
        if folder := os.environ.get(variable):
            yield from Path(folder, within).glob("FreeCAD*/bin/FreeCAD.exe")


def _version(program: Path) -> list[int]:
    return [int(number) for number in re.findall(r"\d+", program.parents[1].name)]
