"""Read a drawing sheet's objects back, and hold them against the model."""

import cmath
import math
import re
from contextlib import contextmanager
from xml.etree import ElementTree

import numpy as np
import Part
import pytest
import TechDraw
from FreeCAD import Matrix, Vector

from freecad_flatwing.objects.moldboard import outcome_of
from freecad_flatwing.shapes.plates import plates_shape

from .shapes import edge_points

FORMED = ("Front", "Top", "Side", "Isometric")


def items_of(page):
    return {item.FlatwingRole: item for item in page.Layout.Items}


def contents_of(objects):
    """Return what these objects show and link to, by name."""
    return {
        obj.Name: [
            *(getattr(obj, name, None) for name in ("Symbol", "EditableTexts", "Traces", "Text")),
            sorted(other.Name for other in (*obj.OutList, *getattr(obj, "Items", ()))),
        ]
        for obj in objects
    }


def materials_of(layout):
    """Return what the title block of each page says of the plate, by the page's role."""
    pages = (item for item in layout.Items if item.TypeId == "TechDraw::DrawPage")
    return {page.FlatwingRole: page.Template.EditableTexts["Material"] for page in pages}


def add_note(page):
    note = page.Document.addObject("TechDraw::DrawViewAnnotation", "Note")
    page.addView(note)
    note.Text = ["Mind the grain"]
    return note


@contextmanager
def step(doc):
    """An undo step as FreeCAD's own Paste and Delete make it, with no recompute."""
    doc.openTransaction("step")
    yield
    doc.commitTransaction()


def texts_of(symbol):
    return [
        element.text for element in ElementTree.fromstring(symbol.Symbol).iterfind(".//{*}text")
    ]


def after(texts, heading, offset=1):
    return texts[texts.index(heading) + offset]


def number_in(text):
    return float(re.search(r"-?[\d.]+", text)[0])


def at_origin(obj):
    shape = obj.Shape.copy()
    shape.Placement = type(obj.Placement)()
    return shape


def whole_blade(board):
    """Return the moldboard's own solid, with those of its parts."""
    plates = outcome_of(board).parts.every_plate
    return Part.Compound([at_origin(board), plates_shape(plates)]) if plates else at_origin(board)


def sizes_of(board, blank):
    """Return what each view should say. Sizes are measured on the shapes, not taken as results."""
    solid, flat = (
        np.ptp(edge_points(shape, 300), axis=0) for shape in (whole_blade(board), at_origin(blank))
    )
    has_wings = bool(board.WingAngle.Value or board.WingRotation.Value)
    return {
        "Front": [solid[0], *[board.CenterWidth.Value] * has_wings],
        "Side": [solid[2], solid[1]],
        "Profile": [board.Radius.Value],
        "Blank": [flat[0], flat[1]],
    }


def check_dimensions(page, board, blank):
    items = items_of(page)
    for role, expected in sizes_of(board, blank).items():
        texts = texts_of(items[f"{role}Legend"])
        figures = [number_in(text) for text in texts if re.fullmatch(r"R?[\d.]+", text)]
        assert figures == pytest.approx(expected, abs=0.07), role
    angles = [number_in(text) for text in texts_of(items["ProfileLegend"]) if text[-1] == "°"]
    lip = board.LipAngle.Value
    assert angles == pytest.approx([lip, 180 - lip - board.ArcAngle.Value], abs=0.006)


def check_table(page, board):
    symbols = [item for item in page.Layout.Items if hasattr(item, "Symbol")]
    texts = [text for symbol in symbols for text in texts_of(symbol)]
    expected = {
        "Thickness": board.Thickness.Value,
        "Root gap": board.RootGap.Value,
        "Lip length": board.LipLength.Value,
        "Arc angle": board.ArcAngle.Value,
        "Cut length": board.CutLength.Value,
        "Seam length": board.SeamLength.Value,
        "Blank area": board.BlankArea.Value / 1e6,
    }
    if not board.SeamLength.Value:
        del expected["Root gap"], expected["Seam length"]
    assert {name: number_in(after(texts, name)) for name in expected} == pytest.approx(
        expected, abs=0.051
    )
    assert number_in(page.Template.EditableTexts["Mass"]) == pytest.approx(
        board.TotalMass.Value, abs=0.06
    )
    assert not any("OUT OF DATE" in text for text in texts)
    if board.BrakeAngle.Value and not board.SeparatePanels:
        angles = [number_in(text) for text in texts if text.endswith("° UP")]
        assert pytest.approx(board.BrakeAngle.Value, abs=0.051) in angles


def flat_points(edges, step):
    runs = [edge.discretize(2 + int(edge.Length / step)) for edge in edges if edge.Length > 1e-6]
    return np.array([complex(point.x, point.y) for run in runs for point in run])


def facing(shape, view):
    """Return the shape turned so that the view sees it from above."""
    axes = (view.XDirection, view.Direction.cross(view.XDirection), view.Direction)
    turned = shape.copy()
    turned.transformShape(Matrix(*(x for axis in axes for x in (*axis, 0))))
    return turned


def kernel_view(shape, view, step):
    """Return points on what the CAD kernel's own hidden-line removal sees of a shape."""
    turned = facing(shape, view)
    layers = TechDraw.projectEx(turned, Vector(0, 0, 1))
    layers = [layers[index] for index in (0, 1, 3)] if shape.Faces else [turned]  # not the seams
    return flat_points([edge for layer in layers for edge in layer.Edges], step)


def on_paper(points, view):
    low, high = (complex(end(points.real), end(points.imag)) for end in (min, max))
    turn = cmath.rect(view.Scale, math.radians(view.Rotation.Value))
    return (points - (low + high) / 2) * turn + complex(view.X.Value, view.Y.Value)


def outlines_on_paper(page, board, blank):
    """Return where each view's lines belong on the page, by a route of the kernel's."""
    items = items_of(page)
    shapes = dict.fromkeys(FORMED, whole_blade(board)) | {"Blank": at_origin(blank)}
    return {
        role: on_paper(kernel_view(shape, view, 0.5 / view.Scale), view)
        for role, shape in shapes.items()
        if (view := items.get(role)) and view.Visibility
    }


def strays(points, others, reach):
    """Return the points that have none of the others within reach."""
    cells = {}
    for other in others.tolist():
        cells.setdefault((other.real // reach, other.imag // reach), []).append(other)
    return [
        point
        for point in points.tolist()
        if not any(
            abs(point - other) <= reach
            for dx in (0, -1, 1)
            for dy in (0, -1, 1)
            for other in cells.get((point.real // reach + dx, point.imag // reach + dy), ())
        )
    ]
