"""A Python that is too old gets one sentence. `tests/install` sees to the workbench."""

import ast
import re
import subprocess
import sys

import pytest
from support.designs import PROJECT

import freecad_flatwing


@pytest.fixture
def old_python(tmp_path, monkeypatch):
    (tmp_path / "sitecustomize.py").write_text("import sys; sys.version_info = (3, 8, 10)")
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    return lambda *words: subprocess.run(
        [sys.executable, *words], capture_output=True, text=True, cwd=PROJECT
    )


def test_the_command_says_one_sentence(old_python):
    result = old_python("-m", "freecad_flatwing", "report")
    assert (result.returncode, result.stdout, result.stderr.count("\n")) == (1, "", 1)
    assert "needs Python 3.10 or later, and this is Python 3.8" in result.stderr


def test_an_import_raises_that_sentence(old_python):
    result = old_python("-c", "from freecad_flatwing.export import export")
    assert result.stderr.splitlines()[-1].startswith("ImportError: Flatwing needs Python 3.10")


@pytest.mark.parametrize("name", ["Init.py", "InitGui.py", "freecad_flatwing/__init__.py"])
def test_an_old_python_can_read_what_runs_first(name):
    assert ast.parse((PROJECT / name).read_text("utf-8"), feature_version=(3, 7)).body


def test_all_ask_for_the_same_python():
    oldest = "{}.{}".format(*freecad_flatwing._OLDEST_PYTHON)
    for name, pattern in (
        ("package.xml", r"<pythonmin>([\d.]+)"),
        ("pyproject.toml", r'requires-python = ">=([\d.]+)'),
        ("README.md", r"Python (3\.\d+) or later"),
    ):
        assert set(re.findall(pattern, (PROJECT / name).read_text("utf-8"))) == {oldest}, name
