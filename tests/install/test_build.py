import os
import shlex
import subprocess

import FreeCAD
import Part
import pytest
from support.designs import PROJECT


def test_build_writes_its_files_with_no_display(doc, tmp_path, monkeypatch):
    monkeypatch.delenv("DISPLAY", raising=False)
    folder = tmp_path / "lame à neige"
    words = ["build", folder, "--wing-rotation", "-20", "--label", "Étrave <1>", "--inches"]
    subprocess.run(["python3", "-m", "freecad_flatwing", *words], cwd=PROJECT, check=True)
    names = {path.name.removeprefix("moldboard") for path in folder.iterdir()}
    assert names == {"kit", ".FCStd", ".dxf", "-marked.dxf", ".pdf", ".step"}
    assert Part.read(str(folder / "moldboard.step")).Volume == pytest.approx(340307913, rel=1e-5)
    text = subprocess.check_output(["pdftotext", "-q", folder / "moldboard.pdf", "-"], text=True)
    assert all(words in text for words in ("222.27", "R70", "104.76", "Étrave <1>"))
    count = text.count("\f")
    assert count > 3
    assert f"{count} of {count}" in text
    opened = FreeCAD.openDocument(str(folder / "moldboard.FCStd"))
    FreeCAD.Units.setSchema(0)
    assert opened.Moldboard.WingRotation.Value == -20
    assert opened.Template.EditableTexts["Title"] == "Étrave <1>"
    opened.Template.touch()  # its file lay in the job's folder, which is gone
    opened.Moldboard.Thickness = 12
    opened.recompute()
    assert [obj.Name for obj in opened.Objects if not obj.isValid()] == []


# It runs the real FreeCAD with a home of its own, and only a script in the home folder leads
# anywhere. It needs no right to mount, as a true sandbox would.
SANDBOX = """#!/bin/bash
[[ $3 == "$HOME"/[^.]* ]] || set -- "$1" "$2" "/unseen$3"
if grep -qF {project} "$3"; then echo "the package cannot be seen"; exit 1; fi
FREECAD_USER_HOME=$HOME exec freecad "$@"
"""


def build_in_sandbox(tmp_path, name):
    program = tmp_path / name
    program.parent.mkdir(parents=True, exist_ok=True)
    program.write_text(SANDBOX.format(project=shlex.quote(f"'{PROJECT}/freecad_flatwing")))
    program.chmod(0o755)
    (tmp_path / "home").mkdir()
    settings = {"HOME": str(tmp_path / "home"), "FLATWING_FREECAD": str(program)}
    command = ["python3", "-m", "freecad_flatwing", "build", tmp_path / "out"]
    return subprocess.run(
        command, cwd=PROJECT, env=os.environ | settings, capture_output=True, text=True
    )


def test_a_snap_gets_its_job_in_the_home_folder(tmp_path):
    result = build_in_sandbox(tmp_path, "snap/bin/freecad")
    assert (result.returncode, result.stderr) == (0, "")
    assert len(list((tmp_path / "out").glob("moldboard.*"))) == 4
    assert not list((tmp_path / "home").glob("flatwing*"))


def test_an_unknown_sandbox_is_named_as_the_cause(tmp_path):
    result = build_in_sandbox(tmp_path, "wrapper")
    assert (result.returncode, result.stderr.count("\n")) == (1, 1)
    assert "FreeCAD cannot read its job" in result.stderr
    assert not (tmp_path / "out").exists()


def test_building_again_keeps_what_the_user_added_or_changed(tmp_path):
    def build(*flags):
        command = ["python3", "-m", "freecad_flatwing", "build", tmp_path, *flags]
        return subprocess.run(command, cwd=PROJECT, check=True, capture_output=True, text=True)

    build("--thickness", "12")
    for name in ("moldboard.FCStd", "kit/12-hitch-plate-10mm-x2.dxf"):
        (tmp_path / name).write_text("mine")
    assert f"Removed {tmp_path}/kit/01-skin-12mm-x1.dxf" in build().stdout
    mine = [path.name for path in tmp_path.rglob("*.*") if path.read_bytes() == b"mine"]
    assert sorted(mine) == ["12-hitch-plate-10mm-x2.dxf", "moldboard.FCStd.bak"]
    assert len(list(tmp_path.rglob("*.bak"))) == 1
