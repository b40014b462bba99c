"""Find FreeCAD, and run one job in it with nobody watching."""

from __future__ import annotations

import json
import os
import shlex
import shutil
import signal
import subprocess
import sys
from pathlib import Path

from ..export.options import ExportError
from ..resources import PACKAGE

_PATIENCE = 600  # seconds

# The user's own preferences stay untouched. FreeCAD 0.20's Start page crashes when run as root.
PREFERENCES = """\
<?xml version="1.0" encoding="UTF-8"?>
<FCParameters>
<FCParamGroup Name="Root"><FCParamGroup Name="BaseApp"><FCParamGroup Name="Preferences">
<FCParamGroup Name="General"><FCText Name="AutoloadModule">PartWorkbench</FCText></FCParamGroup>
</FCParamGroup></FCParamGroup></FCParamGroup></FCParameters>
"""
# It loads this package alone, since the packages beside it may be built for another Python. It
# leaves an outcome, empty or the reason, and always exits: FreeCAD would wait for its user.
_SCRIPT = """\
import importlib.util, os, pathlib, sys
from PySide import QtCore

def run():
    folder, outcome = pathlib.Path({folder!a}), ""
    try:
        for name in [name for name in sys.modules if name.startswith("freecad_flatwing")]:
            del sys.modules[name]
        spec = importlib.util.spec_from_file_location("freecad_flatwing", {package!a})
        sys.modules[spec.name] = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(sys.modules[spec.name])
        importlib.import_module("freecad_flatwing.gui.batch").build(folder)
    except BaseException as error:
        outcome = str(error) or repr(error)
    (folder / "outcome").write_text(outcome, "utf-8")
    os._exit(0)

QtCore.QTimer.singleShot(0, run)
"""


def run_job(command: list[str], scratch: Path, job: dict[str, object]) -> None:
    """Have `gui.batch` do the job in the scratch folder."""
    job_file, script, outcome = scratch / "job.json", scratch / "job.py", scratch / "outcome"
    job_file.write_text(json.dumps(job), "utf-8")
    script.write_text(
        _SCRIPT.format(package=str(PACKAGE / "__init__.py"), folder=str(scratch)), "utf-8"
    )
    (scratch / "user.cfg").write_text(PREFERENCES, "utf-8")
    # A home of its own, or FreeCAD may stop to offer the recovery of the user's documents.
    home = dict.fromkeys(("FREECAD_USER_HOME", "FREECAD_USER_TEMP"), str(scratch))
    with (scratch / "log").open("w+", errors="replace") as log:
        try:
            process = subprocess.Popen(
                [*command, "-u", str(scratch / "user.cfg"), str(script)],
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=log,
                env=os.environ | home,
                start_new_session=True,
            )
        except OSError as error:
            raise ExportError(f"Cannot start {command[0]!r}: {error.strerror}.") from None
        try:
            process.wait(_PATIENCE)
        except subprocess.TimeoutExpired:
            raise ExportError(f"FreeCAD did not finish within {_PATIENCE} seconds.") from None
        finally:
            _stop(process)
        log.seek(0)
        last_words = (log.read().strip().splitlines() or ["it printed nothing"])[-1]
    if problem := outcome.read_text("utf-8") if outcome.exists() else last_words:
        raise ExportError(f"FreeCAD could not build the blade: {problem}")


def _stop(process: subprocess.Popen[bytes]) -> None:
    if process.poll() is not None:
        return
    if sys.platform == "win32":
        process.kill()
    else:
        os.killpg(process.pid, signal.SIGTERM)  # the virtual screen too


def freecad_command() -> list[str]:
    """Return the command that starts FreeCAD's GUI, which TechDraw needs to write a PDF."""
    given = os.environ.get("FLATWING_FREECAD", "")
    if given and not shutil.which(given):
        return shlex.split(given)
    windows = Path(os.environ.get("PROGRAMFILES", "/")).glob("FreeCAD*/bin/FreeCAD.exe")
    places = [
        given,
        "freecad",
        "FreeCAD",
        "/Applications/FreeCAD.app/Contents/MacOS/FreeCAD",
        *sorted(map(str, windows), reverse=True),
    ]
    program = next(filter(None, map(shutil.which, places)), None)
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
