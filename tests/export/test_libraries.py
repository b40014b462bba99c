"""A library that is missing, broken or too old costs its one format, and one sentence."""

import re
import subprocess
import sys

import pytest
from support.designs import PROJECT

from freecad_flatwing.export.libraries import LIBRARIES

DXF, PDF = "ezdxf 0.18 or later", "matplotlib 3.6 or later"


def export_with(tmp_path, name, hidden=()):
    """Run the command in a Python that finds the modules in `tmp_path` before the real ones."""
    script = (
        f"import sys; sys.path.insert(0, {str(tmp_path)!r}); "
        f"sys.modules.update(dict.fromkeys({hidden})); import freecad_flatwing.__main__"
    )
    command = [sys.executable, "-B", "-c", script, "export", tmp_path / name]
    return subprocess.run(command, capture_output=True, text=True, cwd=PROJECT)


def assert_refused(result, *words):
    assert (result.returncode, result.stderr.count("\n")) == (1, 1), result.stderr
    assert all(each in result.stderr for each in words), result.stderr


def test_a_missing_library_is_named_and_the_rest_works(tmp_path):
    hidden = ["ezdxf", "matplotlib"]
    assert_refused(export_with(tmp_path, "b.dxf", hidden), DXF, "pip install ezdxf")
    assert export_with(tmp_path, "b.svg", hidden).returncode == 0


@pytest.mark.parametrize(
    ("library", "source", "name", "words"),
    [
        (
            "ezdxf",
            "raise ImportError('\\nDLL load failed.\\nSee…')",
            "b.dxf",
            [DXF, "load failed)"],
        ),
        ("ezdxf", "import pyparsing_", "b.dxf", [DXF, "No module named 'pyparsing_'"]),
        ("ezdxf", "__version__ = '0.9.1'", "b.dxf", [DXF, "has 0.9.1", "--upgrade ezdxf"]),
        ("matplotlib", "raise ValueError('dtype size changed')", "b.pdf", [PDF, "dtype size"]),
        ("matplotlib", "__version__ = '3.5.1'", "b.pdf", [PDF, "has 3.5.1"]),
        ("matplotlib", "__version__ = '3.10.0rc1'", "b.pdf", [PDF, "does not load"]),
        ("fontTools", "raise ImportError('half installed')", "b.pdf", [PDF, "half installed"]),
    ],
)
def test_a_broken_or_old_library_is_named_with_its_version(tmp_path, library, source, name, words):
    (tmp_path / f"{library}.py").write_text(source, "utf-8")
    assert_refused(export_with(tmp_path, name), *words)
    assert not (tmp_path / name).exists()


def test_a_library_adds_no_remarks_of_its_own(tmp_path):
    command = [sys.executable, "-m", "freecad_flatwing", "export", tmp_path / "b.dxf", "--r12"]
    said = subprocess.run(command, capture_output=True, text=True, cwd=PROJECT).stderr
    assert [line.partition(":")[0] for line in said.splitlines()] == ["flatwing"]


@pytest.mark.parametrize("library", LIBRARIES.values(), ids=lambda library: library.name)
def test_pip_is_asked_for_the_same_versions(library):
    manifest = (PROJECT / "pyproject.toml").read_text("utf-8")
    assert re.findall(rf'"{library.name}>=([\d.]+)"', manifest) == [library.oldest]
