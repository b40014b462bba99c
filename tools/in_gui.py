"""Run a Python module or script inside FreeCAD's GUI, on a virtual 1366 × 768 screen.

    tools/with-freecad 1.0 python3 tools/in_gui.py pytest tests/gui

FreeCAD gets a fresh home with this project in its Mod folder, as after a user's clone.
"""

from __future__ import annotations

import os
import subprocess
import sys
import tempfile
from pathlib import Path

PROJECT = Path(__file__).resolve().parents[1]
sys.path.insert(0, str(PROJECT))

from freecad_flatwing.cli.build import PREFERENCES  # noqa: E402

# FreeCAD redirects Python's output, and would carry on after an exception or an exit.
_RUNNER = """\
import faulthandler, os, runpy, sys, traceback
from PySide import QtCore

def run():
    sys.argv = {argv!a}
    sys.stdout, sys.stderr = (open(n, "w", 1, "utf-8", closefd=False) for n in (1, 2))
    faulthandler.enable()
    status = 0
    try:
        start = runpy.run_path if sys.argv[0].endswith(".py") else runpy.run_module
        start(sys.argv[0], run_name="__main__")
    except SystemExit as stop:
        status = int(stop.code or 0)
    except BaseException:
        traceback.print_exc()
        status = 1
    sys.stdout.flush()
    with open({outcome!a}, "w") as file:
        file.write(str(status))
    os._exit(status)

QtCore.QTimer.singleShot(0, run)
"""
_PATIENCE = "1500"  # seconds


def main(argv: list[str]) -> int:
    with tempfile.TemporaryDirectory() as name:
        home = Path(name)
        (home / "Mod").mkdir()
        (home / "Mod" / "Flatwing").symlink_to(PROJECT)
        (home / "user.cfg").write_text(PREFERENCES)
        (home / "run.py").write_text(_RUNNER.format(argv=argv, outcome=str(home / "outcome")))
        screen = ["xvfb-run", "--auto-servernum", "--server-args=-screen 0 1366x768x24"]
        freecad = [
            "timeout",
            _PATIENCE,
            "freecad",
            "-u",
            str(home / "user.cfg"),
            str(home / "run.py"),
        ]
        settings = {"FREECAD_USER_HOME": name, "FREECAD_USER_TEMP": name, "XDG_RUNTIME_DIR": name}
        subprocess.run([*screen, *freecad], env=os.environ | settings, check=False)
        # No outcome means that FreeCAD died or gave up before the end.
        return int((home / "outcome").read_text()) if (home / "outcome").exists() else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
