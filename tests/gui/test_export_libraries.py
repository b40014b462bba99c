"""The Export dialog says which library is at fault, and stays open for another format."""

import sys

import FreeCAD
import pytest
from support import gui

from freecad_flatwing.gui.dialogs.export import PREFERENCES


@pytest.mark.parametrize(
    ("library", "source", "suffix", "words"),
    [
        ("ezdxf", "raise ImportError('DLL load failed')", ".dxf", "ezdxf 0.18 or later"),
        ("matplotlib", "__version__ = '3.1.2'", ".pdf", "matplotlib 3.6 or later"),
    ],
    ids=["broken", "old"],
)
def test_an_unusable_library(board, tmp_path, monkeypatch, library, source, suffix, words):
    (tmp_path / f"{library}.py").write_text(source)
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.setitem(sys.modules, library, None)  # so that the real one comes back
    del sys.modules[library]
    FreeCAD.ParamGet(PREFERENCES).Clear()
    gui.press("Export")
    (dialog,) = gui.open_dialogs()
    gui.type_into(gui.find("file"), str(tmp_path / f"b{suffix}"))
    gui.answer("Ok", dialog)
    assert words in gui.find("Refusal").text()
    gui.type_into(gui.find("file"), str(tmp_path / "b.svg"))
    gui.answer("Ok", dialog)
    FreeCAD.ParamGet(PREFERENCES).Clear()
    assert [path.name for path in tmp_path.glob("b.*")] == ["b.svg"]
