"""Each kind of install is laid out in a temporary folder, and must be found."""

import shutil

import pytest

from freecad_flatwing.cli.discovery import freecad_command, is_sandboxed, split_command
from freecad_flatwing.export import ExportError


@pytest.fixture
def install(tmp_path, monkeypatch):
    which = shutil.which

    def only_ours(name):
        found = which(name)
        return found if found and found.startswith(str(tmp_path)) else None

    monkeypatch.setattr(shutil, "which", only_ours)
    for variable in ("FLATWING_FREECAD", "XDG_DATA_HOME"):
        monkeypatch.delenv(variable, raising=False)
    for variable in ("HOME", "PATH", "PROGRAMFILES", "LOCALAPPDATA", "DISPLAY"):
        monkeypatch.setenv(variable, str(tmp_path / variable))

    def place(name):
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).touch(0o755)
        return str(tmp_path / name)

    return place


@pytest.mark.parametrize(
    ("name", "sandboxed"),
    [
        ("PATH/freecad", False),
        ("PROGRAMFILES/FreeCAD 1.0/bin/FreeCAD.exe", False),
        ("LOCALAPPDATA/Programs/FreeCAD 1.0/bin/FreeCAD.exe", False),
        ("HOME/Applications/FreeCAD.app/Contents/MacOS/FreeCAD", False),
        ("HOME/.local/share/flatpak/exports/bin/org.freecad.FreeCAD", True),
    ],
)
def test_it_is_found(install, name, sandboxed):
    with pytest.raises(ExportError, match="not found"):
        freecad_command()
    program = install(name)
    assert freecad_command() == [program]
    assert is_sandboxed([program]) == sandboxed


def test_the_newest_on_windows_is_taken(install):
    install("PROGRAMFILES/FreeCAD 1.9/bin/FreeCAD.exe")
    install("PROGRAMFILES/FreeCAD 0.21/bin/FreeCAD.exe")
    newest = install("LOCALAPPDATA/Programs/FreeCAD 1.10/bin/FreeCAD.exe")
    assert freecad_command() == [newest]


def test_a_sandbox_is_known_by_its_link_or_its_command(install, tmp_path):
    install("PATH/flatpak")
    (tmp_path / "PATH" / "freecad").symlink_to(install("usr/bin/snap"))
    assert is_sandboxed(freecad_command())
    assert is_sandboxed(["xvfb-run", "flatpak", "run", "org.freecad.FreeCAD"])


def test_the_variable_may_name_a_program_with_any_letters(install, monkeypatch):
    install("PATH/freecad")
    program = install("O'Brien's apps/FreeCAD #1")
    monkeypatch.setenv("FLATWING_FREECAD", program)
    assert freecad_command() == [program]


@pytest.mark.parametrize(
    ("text", "windows", "words"),
    [
        (r"C:\Users\O'Brien\FreeCAD.exe -l", True, [r"C:\Users\O'Brien\FreeCAD.exe", "-l"]),
        (r'"C:\Program Files\FreeCAD.exe"', True, [r"C:\Program Files\FreeCAD.exe"]),
        (r"\\server\apps#2\FreeCAD.exe", True, [r"\\server\apps#2\FreeCAD.exe"]),
        (r"/my\ apps/run 'Free CAD'", False, ["/my apps/run", "Free CAD"]),
    ],
)
def test_a_command_is_split_by_the_systems_rules(text, windows, words):
    assert split_command(text, windows) == words


@pytest.mark.parametrize(("text", "windows"), [("/o'brien/run -l", False), ('"C:\\run', True)])
def test_an_open_quote_is_refused(text, windows):
    with pytest.raises(ExportError, match=r"FLATWING_FREECAD .*no closing quotation"):
        split_command(text, windows)
