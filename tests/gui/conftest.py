import FreeCAD
import pytest
from support import gui


@pytest.fixture(scope="session", autouse=True)
def window():
    gui.prepare_window()


@pytest.fixture(autouse=True)
def clean_slate(capfd):
    """Qt and FreeCAD print what their callbacks raise, and carry on. Here it fails the test."""
    yield
    gui.close_all()
    gui.set_units(0)
    assert "Traceback" not in (printed := "".join(capfd.readouterr())), printed


@pytest.fixture
def board():
    return gui.new_moldboard()


@pytest.fixture
def doc(board):
    return FreeCAD.ActiveDocument
