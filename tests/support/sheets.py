"""Read a drawing sheet back, and hold it against the model."""

import re
from xml.etree import ElementTree

import numpy as np
import pytest

from .shapes import edge_points


def items_of(page):
    return {view.FlatwingRole: view for view in page.Views if hasattr(view, "FlatwingRole")}


def texts_of(symbol):
    return [
        element.text for element in ElementTree.fromstring(symbol.Symbol).iterfind(".//{*}text")
    ]


def after(texts, heading, offset=1):
    return texts[texts.index(heading) + offset]


def number_in(text):
    return float(re.search(r"-?[\d.]+", text)[0])


def check_dimensions(page, board, blank):
    """The sizes are measured on the shapes, not taken from the moldboard's results."""
    solid, flat = (np.ptp(edge_points(at_origin(obj), 300), axis=0) for obj in (board, blank))
    expected = {
        "Width": solid[0],
        "Depth": solid[1],
        "Height": solid[2],
        "BlankWidth": flat[0],
        "BlankHeight": flat[1],
        "CenterWidth": board.CenterWidth.Value,
        "Radius": board.Radius.Value,
        "LipAngle": board.LipAngle.Value,
    }
    items = items_of(page)
    assert not any(items[name].Arbitrary for name in expected)
    assert {name: items[name].getRawValue() for name in expected} == pytest.approx(
        expected, abs=0.02
    )


def at_origin(obj):
    shape = obj.Shape.copy()
    shape.Placement = type(obj.Placement)()
    return shape


def check_table(page, board):
    texts = texts_of(items_of(page)["Schedule"])
    expected = {
        "Thickness": board.Thickness.Value,
        "Root gap": board.RootGap.Value,
        "Lip length": board.LipLength.Value,
        "Cutting angle": 180 - board.LipAngle.Value - board.ArcAngle.Value,
        "Roll K-factor (ANSI)": board.KFactor,
        "Cut length": board.CutLength.Value,
        "Seam length": board.SeamLength.Value,
        "Blank area": board.BlankArea.Value / 1e6,
    }
    assert {name: number_in(after(texts, name)) for name in expected} == pytest.approx(
        expected, abs=0.006
    )
    assert number_in(after(texts, "Mass")) == pytest.approx(board.Mass.Value, abs=0.06)
    assert after(texts, "Mass") == page.Template.EditableTexts["Mass"]
    if board.BrakeAngle.Value and not board.SeparatePanels:
        angles = [number_in(text) for text in texts if text.endswith("° UP")]
        assert pytest.approx(board.BrakeAngle.Value, abs=0.006) in angles
