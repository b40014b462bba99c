"""From New moldboard to a kit and a PDF, as someone would get there who has read nothing."""

import subprocess

import ezdxf
import FreeCAD
import pytest
from support import gui
from support.designs import INCH
from support.gui import answer, choose, enter, find, press

from freecad_flatwing.gui.dialogs.export import PREFERENCES
from freecad_flatwing.gui.qt import QtWidgets


@pytest.fixture
def home(tmp_path, monkeypatch):
    """A user who has never exported."""
    monkeypatch.setenv("HOME", str(tmp_path))
    FreeCAD.ParamGet(PREFERENCES).Clear()
    yield tmp_path
    FreeCAD.ParamGet(PREFERENCES).Clear()


def shown_messages():
    labels = gui.widgets(QtWidgets.QLabel)
    names = ("Refusal", "Warning")
    return [each.text() for each in labels if each.objectName() in names and each.isVisible()]


def dismiss():
    (message,) = gui.open_dialogs()
    assert message.icon() == QtWidgets.QMessageBox.Information
    answer("Ok", message)


@pytest.mark.parametrize(
    ("schema", "kind", "width", "height", "unit"),
    [(0, "straight", 1500, 500, 1), (2, "v", 92, 30, INCH)],
)
def test_twelve_actions_lead_to_a_kit_and_a_pdf(home, schema, kind, width, height, unit):
    gui.set_units(schema)
    actions = [
        lambda: press("NewMoldboard"),
        lambda: choose(find("Preset"), kind),
        lambda: enter("Width", str(width)),
        lambda: enter("TargetHeight", str(height)),
        lambda: choose(find("Route"), "By hand, along slits"),
        lambda: answer("Ok"),
        lambda: press("Export"),
        lambda: answer("Ok", *gui.open_dialogs()),
        dismiss,
        lambda: press("Sheet"),
        lambda: press("SaveSheet"),
        lambda: answer("Save", *gui.open_dialogs()),
    ]
    for action in actions:
        action()
        assert shown_messages() == []
    doc = FreeCAD.ActiveDocument
    board = doc.Moldboard
    assert (board.Notes, [obj.Name for obj in doc.Objects if not obj.isValid()]) == ("", [])
    assert board.Shape.BoundBox.XLength == pytest.approx(width * unit, abs=0.5)
    assert (board.TargetHeight.Value, board.Slits) == (pytest.approx(height * unit), True)
    assert (board.CenterWidth.Value == 0, board.WingAngle.Value == 0) == (
        kind == "v",
        kind == "straight",
    )
    files = sorted((home / "Moldboard").glob("*.dxf"))
    assert all(part in " ".join(file.name for file in files) for part in ("01-", "rib", "edge"))
    assert len(ezdxf.readfile(files[0]).modelspace()) > 3 * board.Folds  # it has its slits
    text = subprocess.check_output(["pdftotext", home / "Moldboard drawing.pdf", "-"], text=True)
    assert "by hand" in text.lower()
