"""Start FreeCAD, have it run one job with no user present, and wait for the result."""

from __future__ import annotations

import json
import os
import re
import shutil
import subprocess
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ..export.options import ExportError
from ..resources import PACKAGE
from .discovery import is_sandboxed
from .processes import stop

_TIME_TO_START, _TIME_TO_FINISH = 120, 600  # seconds
# What FreeCAD prints before it settles down to wait for its user.
_NO_SCRIPT = re.compile(r"Exception while processing file: .*job\.py")

# The user's own preferences stay untouched. FreeCAD 0.20's Start page crashes when run as root.
PREFERENCES = """\
<?xml version="1.0" encoding="UTF-8"?>
<FCParameters>
<FCParamGroup Name="Root"><FCParamGroup Name="BaseApp"><FCParamGroup Name="Preferences">
<FCParamGroup Name="General"><FCText Name="AutoloadModule">PartWorkbench</FCText></FCParamGroup>
</FCParamGroup></FCParamGroup></FCParamGroup></FCParameters>
"""
# The script that FreeCAD runs. It loads this package without putting its folder on sys.path, since
# the packages beside it may be built for another Python. It writes the file "outcome", which is
# empty or holds the error, and always exits, or FreeCAD would wait for a user.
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
        importlib.import_module("freecad_flatwing.gui.workbench.batch").build(folder)
    except BaseException as error:
        outcome = str(error) or repr(error)
    (folder / "outcome").write_text(outcome, "utf-8")
    os._exit(0)

pathlib.Path({folder!a}, "started").touch()
QtCore.QTimer.singleShot(0, run)
"""


@contextmanager
def finished_job(command: list[str], job: dict[str, object]) -> Iterator[Path]:
    """Have FreeCAD do the job, and yield the temporary folder that holds what it wrote."""
    # A snap or a Flatpak sees the home folder, though a snap sees nothing hidden in it.
    parent = Path.home() if is_sandboxed(command) else None
    with tempfile.TemporaryDirectory(
        prefix="flatwing-", dir=parent, ignore_cleanup_errors=True
    ) as name:
        scratch = Path(name)
        _prepare_folder(scratch, job)
        process = _start(command, scratch)
        try:
            _wait(process, scratch)
        finally:
            stop(process)
        outcome = scratch / "outcome"
        if problem := outcome.read_text("utf-8") if outcome.exists() else _last_log_line(scratch):
            raise ExportError(f"FreeCAD could not build the blade: {problem}")
        yield scratch


def _prepare_folder(scratch: Path, job: dict[str, object]) -> None:
    """Put all that the job needs in one folder, this package too: FreeCAD may see no other."""
    package = shutil.copytree(PACKAGE, scratch / "source" / PACKAGE.name)
    if not (PACKAGE / "icons").exists():  # a clone has these beside the package
        shutil.copytree(PACKAGE.parent / "icons", package.parent / "icons")
        shutil.copy(PACKAGE.parent / "package.xml", package.parent)
    script = _SCRIPT.format(package=str(package / "__init__.py"), folder=str(scratch))
    for name, text in (
        ("job.py", script),
        ("job.json", json.dumps(job)),
        ("user.cfg", PREFERENCES),
    ):
        (scratch / name).write_text(text, "utf-8")


def _start(command: list[str], scratch: Path) -> subprocess.Popen[bytes]:
    # A home of its own, or FreeCAD may stop to offer the recovery of the user's documents.
    home = dict.fromkeys(("FREECAD_USER_HOME", "FREECAD_USER_TEMP"), str(scratch))
    with (scratch / "log").open("wb") as log:
        try:
            return subprocess.Popen(
                [*command, "-u", str(scratch / "user.cfg"), str(scratch / "job.py")],
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=log,
                env=os.environ | home,
            )
        except OSError as error:
            raise ExportError(f"Cannot start {command[0]!r}: {error.strerror}.") from None


def _wait(process: subprocess.Popen[bytes], scratch: Path) -> None:
    start = time.monotonic()
    while True:
        ended, waited = process.poll() is not None, time.monotonic() - start
        started = (scratch / "started").exists()
        if not started and _NO_SCRIPT.search(_log(scratch)):
            raise ExportError(
                f"FreeCAD cannot read its job in {str(scratch.parent)!r}, as happens in a sandbox; "
                "give it access, or set FLATWING_FREECAD to another FreeCAD."
            )
        if ended:
            return
        step, limit = ("finish", _TIME_TO_FINISH) if started else ("start", _TIME_TO_START)
        if waited > limit:
            raise ExportError(
                f"FreeCAD did not {step} the job within {limit} seconds: {_last_log_line(scratch)}"
            )
        time.sleep(0.05)


def _log(scratch: Path) -> str:
    return (scratch / "log").read_text("utf-8", "replace")


def _last_log_line(scratch: Path) -> str:
    return (_log(scratch).strip().splitlines() or ["it printed nothing"])[-1]
