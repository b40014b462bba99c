"""Run a Python module or script inside FreeCAD, and exit with its status.

    tools/with-freecad 1.0 python3 tools/in_freecad.py pytest tests/objects
    tools/with-freecad 1.0 python3 tools/in_freecad.py --gui pytest tests/gui

FreeCAD gets a fresh home with this project in its Mod folder, as after a user's clone. Its GUI
runs on a virtual 1366 × 768 screen.
"""

from __future__ import annotations

import os
import subprocess
import sys
import tempfile
from pathlib import Path

PROJECT = Path(__file__).resolve().parents[1]
sys.path.insert(0, str(PROJECT))

from freecad_flatwing.cli.launcher import PREFERENCES  # noqa: E402
from freecad_flatwing.cli.processes import stop  # noqa: E402

# FreeCAD redirects Python's output, and would carry on after an exception or an exit.
_RUNNER = """\
import FreeCAD, faulthandler, os, runpy, sys, traceback

def run():
    sys.argv = {argv!a}
    sys.stdout, sys.stderr = (open(n, "w", 1, "utf-8", closefd=False) for n in (1, 2))
    faulthandler.enable()
    status = 0
    try:
        if sys.argv[0].endswith(".py"):  # run_path would hide FreeCAD's own __main__
            sys.stdout = open(os.dup(1), "w", 1, "utf-8")
            os.dup2(os.open(os.devnull, os.O_WRONLY), 1)  # its progress bars would bury the output
            code = compile(open(sys.argv[0], "rb").read(), sys.argv[0], "exec")
            exec(code, dict(__name__="__main__", __file__=sys.argv[0]))
        else:
            runpy.run_module(sys.argv[0], run_name="__main__")
    except SystemExit as stop:
        status = int(stop.code or 0)
    except BaseException:
        traceback.print_exc()
        status = 1
    sys.stdout.flush()
    with open({outcome!a}, "w") as file:
        file.write(str(status))
    os._exit(status)

if FreeCAD.GuiUp:
    from PySide import QtCore
    QtCore.QTimer.singleShot(0, run)
else:
    run()
"""
_SCREEN = ["xvfb-run", "--auto-servernum", "--server-args=-screen 0 1366x768x24 -dpi 96"]
_PATIENCE = 1500  # seconds


def main(argv: list[str]) -> int:
    with_gui = argv[0] == "--gui"
    argv = argv[with_gui:]
    with tempfile.TemporaryDirectory() as name:
        home = Path(name)
        (home / "Mod").mkdir()
        (home / "Mod" / "Flatwing").symlink_to(PROJECT)
        (home / "user.cfg").write_text(PREFERENCES)
        (home / "run.py").write_text(_RUNNER.format(argv=argv, outcome=str(home / "outcome")))
        program = [*_SCREEN, "freecad"] if with_gui else ["freecadcmd"]
        command = [*program, "-u", str(home / "user.cfg"), str(home / "run.py")]
        settings = {"FREECAD_USER_HOME": name, "FREECAD_USER_TEMP": name, "XDG_RUNTIME_DIR": name}
        process = subprocess.Popen(command, env=os.environ | settings, stdin=subprocess.DEVNULL)
        try:
            process.wait(_PATIENCE)
        finally:
            stop(process)
        if not (home / "outcome").exists():
            print(f"FreeCAD ended early, with status {process.returncode}.", file=sys.stderr)
            return 1
        return int((home / "outcome").read_text())


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
