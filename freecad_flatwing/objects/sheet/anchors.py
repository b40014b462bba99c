"""Keep the user's own dimensions on their corners and edges.

A TechDraw dimension names vertices and edges by number, and the numbers shift when a view gains
or loses an edge. So each dimension remembers what its references are to the model.
"""

from __future__ import annotations

import cmath
import json
import math
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from itertools import count
from typing import Any

import FreeCAD

from ...drawing.views.anchors import Anchor, Element, anchor_of, distance, found, middle_of
from ...drawing.views.tracing import Trace
from ...text import QT_TRANSLATE_NOOP, translate
from ..properties import HIDDEN, add_property
from .editor import set_if_changed
from .items import Source
from .units import mark_unit

_REACH = 0.15  # in mm of paper: an element that is farther from the model's is the user's own


def dimensions_on(view: Any) -> list[Any]:
    linked = {obj.Name: obj for obj in view.InList if is_dimension(obj)}
    return [obj for obj in linked.values() if _names(obj, view)]


def is_dimension(obj: Any) -> bool:
    return bool(obj.isDerivedFrom("TechDraw::DrawViewDimension"))


def anchor_to_view(dimension: Any, view: Any, source: Any) -> None:
    """Record which corners and edges of the model a dimension refers to in the view now."""
    traces, pins = Source.traces(source)
    shown, names = elements_of(view, middle_of(traces + pins)), _names(dimension, view)
    if names and all(name in shown for name in names):
        store_anchors(dimension, view, [shown[name] for name in names], traces)


def store_anchors(
    dimension: Any, view: Any, elements: Sequence[Element], traces: list[Trace]
) -> None:
    """Record that a dimension refers to these elements, and which of the `traces` they lie on."""
    anchors = [anchor_of(element, traces, _REACH / view.Scale) for element in elements]
    text = QT_TRANSLATE_NOOP("App::Property", "What the references are to the moldboard")
    add_property(dimension, "String", "FlatwingAnchors", "Flatwing", text, mode=HIDDEN)
    was_lost = is_anchored(dimension) and _stored(dimension)[3]
    _store(dimension, anchors, elements, middle_of(traces), was_lost)


def follow_blade(dimension: Any, traces: list[Trace]) -> None:
    """Move a dimension's recorded elements onto a changed blade. A lost one gets no points."""
    anchors, elements, before, was_lost = _stored(dimension)
    middle = middle_of(traces)
    moved = [
        # TechDraw keeps the user's cosmetic points where they were from the view's middle.
        (found(anchor, traces) or ()) if anchor else tuple(p - before + middle for p in element)
        for anchor, element in zip(anchors, elements, strict=True)
    ]
    _store(dimension, anchors, moved, middle, was_lost)


@contextmanager
def detached(views: Sequence[Any]) -> Iterator[None]:
    """Take the dimensions off views that are drawn anew, and then put each where it belongs."""
    held = {view: {each: each.References2D for each in dimensions_on(view)} for view in views}
    for dimension in (each for own in held.values() for each in own):
        forget_saved_geometry(dimension)
        dimension.References2D = []  # or TechDraw reports an error for each old number
    try:
        yield
    finally:
        for view, own in held.items():
            traces, pins = Source.traces(view.Source[0]) if own else ([], [])
            shown = elements_of(view, middle_of(traces + pins)) if own else {}
            for dimension, references in own.items():
                names = _renumbered(dimension, view, shown) if shown else []
                dimension.References2D = [(view, name) for name in names] or references
                forget_saved_geometry(dimension)
                if dimension.Visibility:
                    dimension.recompute()
                    mark_unit(dimension)
                dimension.purgeTouched()


def _renumbered(dimension: Any, view: Any, shown: dict[str, Element]) -> list[str]:
    """Return the present names of a dimension's elements. If one is gone, hide the dimension."""
    if not is_anchored(dimension):
        return []
    anchors, elements, middle, was_lost = _stored(dimension)
    names = [min(shown, key=lambda name: distance(each, shown[name])) for each in elements]
    gaps = [distance(each, shown[name]) for each, name in zip(elements, names, strict=True)]
    is_lost = max(gaps) * view.Scale > _REACH / 10
    if is_lost != was_lost:
        dimension.Visibility = not is_lost
        _store(dimension, anchors, elements, middle, is_lost)
        if is_lost:
            text = translate("Flatwing", "{} is hidden, since what it measured is not in its view.")
            FreeCAD.Console.PrintWarning(text.format(dimension.Label) + "\n")
    return [] if is_lost else names


def forget_saved_geometry(dimension: Any) -> None:
    """Keep TechDraw (from 1.0) from moving the dimension to whatever now lies in its old place."""
    if getattr(dimension, "SavedGeometry", None):
        dimension.SavedGeometry = []


def is_anchored(dimension: Any) -> bool:
    return is_dimension(dimension) and bool(getattr(dimension, "FlatwingAnchors", ""))


def element_of_edge(edge: Any) -> Element:
    """Return an edge's start, end and middle."""
    first, last = edge.ParameterRange
    points = (edge.valueAt(value) for value in (first, last, (first + last) / 2))
    return tuple(complex(point.x, point.y) for point in points)


def rotation_of(view: Any) -> complex:
    """Return the view's rotation on the page, as a complex number of length 1."""
    degrees = view.Rotation.Value % 360
    return cmath.rect(1, math.radians(degrees)) if degrees else 1 + 0j


def _names(dimension: Any, view: Any) -> list[str]:
    return [name for obj, names in dimension.References2D if obj == view for name in names if name]


def elements_of(view: Any, middle: complex) -> dict[str, Element]:
    """Return the view's vertices and edges by name, in the plane of its source."""
    elements: dict[str, Element] = {}
    back = rotation_of(view).conjugate()
    if not view.getVisibleEdges():
        return elements
    for kind, fetch in (("Vertex", view.getVertexByIndex), ("Edge", view.getEdgeByIndex)):
        for index in count():
            try:
                shape = fetch(index)
            except ValueError:  # TechDraw does not tell how many there are
                break
            points = element_of_edge(shape) if kind == "Edge" else (complex(shape.X, shape.Y),)
            elements[f"{kind}{index}"] = tuple(middle + point * back for point in points)
    return elements


def _store(
    dimension: Any,
    anchors: Sequence[Anchor | None],
    elements: Sequence[Element],
    middle: complex,
    is_lost: bool,
) -> None:
    points = [[(point.real, point.imag) for point in element] for element in elements]
    text = json.dumps([anchors, points, (middle.real, middle.imag), is_lost])
    set_if_changed(dimension, "FlatwingAnchors", text)


def _stored(dimension: Any) -> tuple[list[Anchor | None], list[Element], complex, bool]:
    anchors, points, middle, is_lost = json.loads(dimension.FlatwingAnchors)
    elements = [tuple(complex(*point) for point in element) for element in points]
    return [anchor and Anchor(*anchor) for anchor in anchors], elements, complex(*middle), is_lost
