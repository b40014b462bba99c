import FreeCAD  # first: importing Part before it crashes the interpreter
import pytest


@pytest.fixture
def doc():
    yield FreeCAD.newDocument("Test")
    for name in FreeCAD.listDocuments():
        FreeCAD.closeDocument(name)
