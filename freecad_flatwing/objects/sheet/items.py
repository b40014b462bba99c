"""The objects that hold a page's contents: each view's source, its legend, and the tables.

Their layout fills them all at once, so that a page never shows two blades.
"""

from __future__ import annotations

import json
from collections.abc import Sequence
from typing import Any

import Part
from FreeCAD import Matrix, Vector

from ...core.geometry.curves import Arc, Line
from ...drawing.views.contents import DIMENSIONS, ViewContent
from ...drawing.views.legends import DimensionOverride
from ...drawing.views.tracing import Trace
from ...shapes.flat import edges
from ...text import QT_TRANSLATE_NOOP
from ..feature import Feature
from ..properties import HIDDEN, add_property
from .editor import set_if_changed


class SheetItem(Feature):
    """An object that its layout fills, and that has nothing to compute itself."""

    def update(self, _obj: Any) -> bool | None:
        return False


class Source(SheetItem):
    """The shape behind one TechDraw view: its lines and arcs, already projected into a plane."""

    def declare(self, obj: Any) -> None:
        text = QT_TRANSLATE_NOOP(
            "App::Property", "The edge of the model that each line or arc shows"
        )
        add_property(obj, "String", "Traces", "Flatwing", text, mode=HIDDEN)
        text = QT_TRANSLATE_NOOP("App::Property", "Lines that hold an older sheet's dimensions")
        add_property(obj, "String", "Pins", "Flatwing", text, "[]", mode=HIDDEN)

    def update(self, _obj: Any) -> None:
        return None

    @staticmethod
    def show(obj: Any, content: ViewContent, pins: Sequence[Trace], solid: Any) -> bool:
        """Set the shape to a view's lines, or to `solid` if given. Return whether it changed."""
        is_new = set_if_changed(
            obj, "Traces", _dumped(content.traces, content.direction, bool(solid))
        )
        if not (is_new or solid):
            return False
        set_if_changed(obj, "Pins", _dumped(pins) if pins else "[]")
        if not (shape := solid):
            segments = [trace.segment for trace in (*content.traces, *pins)]
            # TechDraw goes on showing the old lines if there are none.
            shape = edges(segments or [Line(0j, content.box.width * (1e-5 + 1e-5j))])
            axes = (content.direction.right, content.direction.up, content.direction.toward_viewer)
            shape.transformShape(Matrix(*(x for row in zip(*axes, strict=True) for x in (*row, 0))))
        obj.Shape = Part.Compound([shape])
        obj.purgeTouched()
        return True

    @staticmethod
    def traces(obj: Any) -> tuple[list[Trace], list[Trace]]:
        """Return the model's lines, and the pins: extra lines for an old sheet's dimensions."""
        return _loaded(obj.Traces or "[]"), _loaded(obj.Pins)


class Legend(SheetItem):
    """The dimensions and words around one view."""

    def declare(self, obj: Any) -> None:
        for name in _dimensions(obj):
            text = QT_TRANSLATE_NOOP(
                "App::Property", "Its text, with {} for the figure; empty for none"
            )
            add_property(obj, "String", f"{name}Text", "Dimensions", text, "{}")
            text = QT_TRANSLATE_NOOP(
                "App::Property", "Moves it from its usual place, in mm of paper"
            )
            add_property(obj, "Vector", f"{name}Shift", "Dimensions", text, Vector())

    @staticmethod
    def overrides(obj: Any) -> dict[str, DimensionOverride]:
        """Return the user's text and shift for each dimension."""
        return {
            name: DimensionOverride(
                getattr(obj, f"{name}Text"), complex(*tuple(getattr(obj, f"{name}Shift"))[:2])
            )
            for name in _dimensions(obj)
        }

    @staticmethod
    def follow(obj: Any, view: Any) -> None:
        """Put the legend where its view is, and hide it if the view is hidden or gone."""
        set_if_changed(obj, "Visibility", bool(view and view.Visibility))
        if view:
            lock_symbol_at(obj, complex(view.X.Value, view.Y.Value))


class Schedule(SheetItem):
    """The tables of the first page."""


class Content(SheetItem):
    """All that one of the further pages shows."""


def lock_symbol_at(symbol: Any, place: complex) -> None:
    """Put a symbol where it cannot be dragged away."""
    if place != complex(symbol.X.Value, symbol.Y.Value) or not symbol.LockPosition:
        move_symbol(symbol, place, is_locked=True)


def move_symbol(symbol: Any, place: complex, is_locked: bool) -> None:
    symbol.LockPosition = False  # or FreeCAD goes on drawing it in the old place
    symbol.X, symbol.Y = place.real, place.imag
    symbol.LockPosition = is_locked
    symbol.purgeTouched()


def set_svg(symbol: Any, svg: str) -> None:
    if set_if_changed(symbol, "Symbol", svg):
        symbol.purgeTouched()


def _dimensions(legend: Any) -> tuple[str, ...]:
    return DIMENSIONS[legend.FlatwingRole.removesuffix("Legend")]


def _dumped(traces: Sequence[Trace], *header: object) -> str:
    rows = [
        [edge, first, last, *(x for value in segment for x in (value.real, value.imag))]
        for segment, edge, first, last in traces
    ]
    return json.dumps([header, *rows])


def _loaded(text: str) -> list[Trace]:
    traces = []
    for edge, first, last, *numbers in json.loads(text)[1:]:
        start, end, *rest = map(complex, numbers[::2], numbers[1::2])
        segment = Arc(start, end, rest[0], rest[1].real) if rest else Line(start, end)
        traces.append(Trace(segment, edge, first, last))
    return traces
