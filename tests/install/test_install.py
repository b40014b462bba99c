"""Each way of installing runs the main job, outside the checkout. `tools/test` fills `build`."""

import json
import os
import shutil
import subprocess

import pytest
from support.designs import PROJECT

from freecad_flatwing.cli.launcher import PREFERENCES

JOB = """
import json, os, sys, traceback
import FreeCAD, FreeCADGui
from PySide import QtCore, QtGui

def run():
    seen = {"loaded": sorted({"numpy", "ezdxf", "matplotlib"} & sys.modules.keys())}
    try:
        if "FlatwingWorkbench" in FreeCADGui.listWorkbenches():
            seen["icon"] = os.path.exists(FreeCADGui.getWorkbench("FlatwingWorkbench").Icon)
            FreeCADGui.activateWorkbench("FlatwingWorkbench")
            FreeCADGui.runCommand("Flatwing_NewMoldboard")
            doc = FreeCAD.ActiveDocument
            doc.Moldboard.ViewObject.Proxy.panel.accept()
            FreeCADGui.runCommand("Flatwing_Sheet")
            from freecad_flatwing.gui.sheet.window import __file__ as home, wait_for_views
            wait_for_views(doc.Sheet)
            seen |= {"home": home, "width": doc.FrontSource.Shape.BoundBox.XLength}
    except Exception:
        seen["error"] = traceback.format_exc()
    with open("seen.json", "w") as file:
        json.dump(seen, file)
    os._exit(0)

QtCore.QTimer.singleShot(0, run)
"""
SCRIPT_JOB = """
import json, os, sys, traceback
import FreeCAD, FreeCADGui
from PySide import QtCore

def run():
    seen = {"is_installed": "FlatwingWorkbench" in FreeCADGui.listWorkbenches()}
    try:
        sys.path.insert(0, PROJECT)
        from freecad_flatwing.objects import export_sheet, make_moldboard, make_sheet
        board = make_moldboard(FreeCAD.newDocument())
        export_sheet(make_sheet(board), "sheet.pdf")
        seen["provider"] = type(board.ViewObject.Proxy).__name__
    except Exception:
        seen["error"] = traceback.format_exc()
    with open("seen.json", "w") as file:
        json.dump(seen, file)
    os._exit(0)

QtCore.QTimer.singleShot(0, run)
"""
REFUSED_JOB = """
import json, os
import FreeCADGui
from PySide import QtCore, QtGui

def run():
    try:
        FreeCADGui.activateWorkbench("FlatwingWorkbench")
        boxes = FreeCADGui.getMainWindow().findChildren(QtGui.QMessageBox)
        with open("seen.json", "w") as file:
            json.dump([box.text() for box in boxes if box.isVisible()], file)
    finally:
        os._exit(0)

QtCore.QTimer.singleShot(0, run)
"""


def copy_into_mod(home):
    unwanted = shutil.ignore_patterns(".*", "build", "out")
    return shutil.copytree(PROJECT, home / "Mod" / "Flatwing", ignore=unwanted)


def start_freecad(home, site=None, job=JOB):
    home.mkdir(exist_ok=True)
    (home / "job.py").write_text(job)
    (home / "user.cfg").write_text(PREFERENCES)
    settings = {"FREECAD_USER_HOME": str(home), "FREECAD_USER_TEMP": str(home), "HOME": str(home)}
    command = ["timeout", "200", "xvfb-run", "-a", "freecad", "-u", "user.cfg", "job.py"]
    subprocess.run(
        [*command, *(["-P", site] if site else [])], cwd=home, env=os.environ | settings, check=True
    )
    return json.loads((home / "seen.json").read_text())


@pytest.fixture(scope="module")
def bare(tmp_path_factory):
    return start_freecad(tmp_path_factory.mktemp("bare"))


@pytest.mark.parametrize("way", ["Mod", "wheel", "git"])
def test_the_workbench_appears_and_draws_a_blade(tmp_path, bare, way):
    home = tmp_path / "chez José"
    if way == "Mod":
        place = copy_into_mod(home)
    else:
        place = shutil.copytree(PROJECT / "build" / way, tmp_path / "site-packages")
        report = subprocess.check_output(
            ["python3", place / "bin" / "flatwing", "report"],
            cwd=tmp_path,
            env=os.environ | {"PYTHONPATH": str(place)},
        )
        assert b"2660.99 mm" in report
    seen = start_freecad(home, None if way == "Mod" else place)
    assert "icon" not in bare
    assert seen.pop("home", "").startswith(str(place)), seen
    assert seen == {"loaded": bare["loaded"], "icon": True, "width": pytest.approx(5645.77, abs=1)}


def test_a_script_gets_the_gui_though_flatwing_is_not_installed(tmp_path):
    seen = start_freecad(tmp_path, job=SCRIPT_JOB.replace("PROJECT", ascii(str(PROJECT))))
    assert seen == {"is_installed": False, "provider": "MoldboardProvider"}
    assert (tmp_path / "sheet.pdf").read_bytes().startswith(b"%PDF")


def test_on_too_old_a_python_the_workbench_says_so(tmp_path, capfd):
    gate = copy_into_mod(tmp_path) / "freecad_flatwing" / "__init__.py"
    gate.write_text(gate.read_text("utf-8").replace("(3, 10)", "(3, 99)"), "utf-8")
    (shown,) = start_freecad(tmp_path, job=REFUSED_JOB)
    assert shown.startswith("Flatwing needs Python 3.99 or later")
    printed = "".join(capfd.readouterr())
    assert (printed.count(shown), printed.count("Traceback")) == (1, 0), printed
