"""The flat blank, and the lines that guide its forming."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

import Part

from ..core.blade.marks import Mark, lines_of
from ..core.design.errors import DesignError
from ..shapes.flat import edges, outline_shape
from .feature import HIDDEN, READ_ONLY, Feature, add_property, dress, is_a
from .moldboard import Follower, make_moldboard, require_moldboard
from .renaming import name_elements

_LINES = {"BendLines": Mark.BEND, "TangentLines": Mark.TANGENT}


class Blank(Follower):
    def declare(self, obj: Any) -> None:
        super().declare(obj)
        for name, mark in _LINES.items():
            text = f"The {mark.value} lines, in the blank's own frame"
            add_property(
                obj, "Part::PropertyPartShape", name, "Flatwing", text, mode=READ_ONLY | HIDDEN
            )

    def upgrade(self, obj: Any) -> None:
        with suppress(DesignError):
            name_elements(obj, outline_shape(self.blade_for(obj).blank))

    def update(self, obj: Any) -> None:
        blade = self.blade_for(obj)
        obj.Shape = outline_shape(blade.blank)
        for name, mark in _LINES.items():
            setattr(obj, name, edges(lines_of(mark, blade.design, blade.blank)))


class Marks(Feature):
    """Apart from the blank, so that extruding or cutting the blank never meets these lines."""

    def declare(self, obj: Any) -> None:
        add_property(obj, "LinkGlobal", "Blank", "Flatwing", "The blank that these lines lie on")
        obj.setEditorMode("Placement", READ_ONLY)

    def update(self, obj: Any) -> None:
        blank = obj.Blank
        if not is_a(blank, Blank):
            raise DesignError(
                f"{obj.Label} has no blank to follow; pick one in its Blank property.", "Blank"
            )
        obj.Placement = blank.Placement
        obj.Shape = Part.Compound([getattr(blank, name) for name in _LINES])


def make_blank(board: Any) -> Any:
    """Add the moldboard's blank, a 2D object in the XY plane, and return it."""
    require_moldboard(board)
    blank = board.Document.addObject("Part::Part2DObjectPython", "Blank")
    Blank(blank, board)
    dress(blank)
    return blank


def make_marks(blank: Any) -> Any:
    """Add an object that shows a blank's bend and tangent lines, and return it."""
    if not is_a(blank, Blank):
        raise TypeError(f"Expected a Flatwing blank, not {getattr(blank, 'Label', blank)!r}.")
    marks = blank.Document.addObject("Part::FeaturePython", "Marks")
    Marks(marks)
    marks.Blank = blank
    dress(marks)
    return marks


def make_moldboard_with_blank(doc: Any, **properties: Any) -> Any:
    """Add a moldboard with its marked blank on the floor in front of it, and return the former."""
    board = make_moldboard(doc, **properties)
    blank, name = make_blank(board), board.Name
    make_marks(blank)
    blank.setExpression("Placement.Base.y", f"-{name}.Depth - {name}.LipLength - {name}.Height / 4")
    return board
