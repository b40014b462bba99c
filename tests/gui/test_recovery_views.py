"""What a file shows after it was saved where Flatwing is missing."""

import os
import shutil
import subprocess

import FreeCAD
import FreeCADGui
import pytest
from support import gui
from support.designs import FIXTURES
from support.documents import fill_plow

from freecad_flatwing.cli.launcher import PREFERENCES


def save_without_flatwing(path, program, edit="pass"):
    home = path.parent
    (home / "user.cfg").write_text(PREFERENCES)
    (home / "save.py").write_text(
        f"import FreeCAD, os\ntry:\n doc = FreeCAD.openDocument({str(path)!r}); {edit}\n"
        " doc.save(); os._exit(doc.Moldboard.Proxy is not None)\nfinally:\n os._exit(1)"
    )
    settings = os.environ | {"FREECAD_USER_HOME": str(home), "FREECAD_USER_TEMP": str(home)}
    command = [program, "-u", "user.cfg", "save.py"]
    subprocess.run(command, cwd=home, env=settings, check=True, capture_output=True, timeout=120)


def looks(doc):
    views = {obj.Name: obj.ViewObject for obj in doc.Objects}
    return {
        name: (
            type(getattr(view, "Proxy", None)) if hasattr(view, "Deviation") else None,
            view.Visibility,
            getattr(view, "DisplayMode", None),
            [round(255 * x) for x in getattr(view, "ShapeColor", ())[:3]],
            [round(255 * x) for x in getattr(view, "LineColor", ())[:3]],
            float(getattr(view, "LineWidth", 0)),
        )
        for name, view in views.items()
    }


def test_each_object_gets_its_view_provider_and_keeps_its_look(tmp_path):
    doc, path = FreeCAD.newDocument(), tmp_path / "a.FCStd"
    fill_plow(doc).ViewObject.Visibility = FreeCAD.Version()[0] == "0"  # 0.20 always shows it again
    doc.Ribs.ViewObject.ShapeColor = (0.0, 1.0, 0.0)
    doc.FrontView.ViewObject.LineWidth = 0.7
    gui.settle()
    before, layout_provider = looks(doc), type(doc.SheetLayout.ViewObject.Proxy)
    doc.saveAs(str(path))
    gui.close_all()
    save_without_flatwing(path, "freecad", "doc.Moldboard.ViewObject.hide()")
    doc = FreeCAD.openDocument(str(path))
    gui.settle(20)
    assert looks(doc) == before
    assert type(doc.SheetLayout.ViewObject.Proxy) is layout_provider
    assert doc.Blank.ViewObject.claimChildren() == [doc.Marks]
    doc.Moldboard.ViewObject.doubleClicked()
    assert FreeCADGui.Control.activeDialog()


def test_a_file_with_no_looks_gets_the_first_ones(tmp_path):
    path = shutil.copy(FIXTURES / "format-1-freecad-0.20-console.FCStd", tmp_path / "a.FCStd")
    save_without_flatwing(path, "freecadcmd")
    view = FreeCAD.openDocument(str(path)).Moldboard.ViewObject
    assert view.Visibility
    assert view.ShapeColor[:3] == pytest.approx((0.95, 0.72, 0.15), abs=0.01)
