import subprocess

import FreeCAD
import Part
import pytest
from support.designs import PROJECT


def test_build_writes_four_files_with_no_display(doc, tmp_path, monkeypatch):
    monkeypatch.delenv("DISPLAY", raising=False)
    folder = tmp_path / "lame à neige"
    words = ["build", folder, "--wing-rotation", "-20", "--label", "Étrave <1>", "--inches"]
    subprocess.run(["python3", "-m", "freecad_flatwing", *words], cwd=PROJECT, check=True)
    assert sorted(path.suffix for path in folder.iterdir()) == [".FCStd", ".dxf", ".pdf", ".step"]
    assert Part.read(str(folder / "moldboard.step")).Volume == pytest.approx(340307913, rel=1e-5)
    text = subprocess.check_output(["pdftotext", "-q", folder / "moldboard.pdf", "-"], text=True)
    assert all(words in text for words in ("222.274", "R70", "104.764"))
    opened = FreeCAD.openDocument(str(folder / "moldboard.FCStd"))
    FreeCAD.Units.setSchema(0)
    assert opened.Moldboard.WingRotation.Value == -20
    assert opened.Template.EditableTexts["Title"] == "Étrave <1>"
