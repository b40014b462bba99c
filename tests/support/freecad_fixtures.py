"""The fixtures of the tests that run in FreeCAD without its GUI."""

import FreeCAD
import pytest

from .documents import built


@pytest.fixture
def doc():
    yield FreeCAD.newDocument("Test")
    for name in FreeCAD.listDocuments():
        FreeCAD.closeDocument(name)


@pytest.fixture
def board(doc):
    return built(doc)
