"""The blank, which is the flat plate that a blade is formed from, and the lines marked on it."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

import FreeCAD
import Part

from ..core.blade.marks import Mark, lines_of
from ..core.blade.results import RESULTS
from ..core.design.errors import DesignError
from ..core.solving.solver import Blade
from ..shapes.flat import edges, outline_shape
from ..text import QT_TRANSLATE_NOOP, translate
from .attachments import warn_of_lost
from .element_names import name_elements
from .feature import Feature, attach_view_provider, is_a
from .moldboard import Follower, make_moldboard, outcome_of, require_moldboard
from .own_parts import with_own_parts
from .properties import HIDDEN, READ_ONLY, add_number, add_property, set_number
from .source import check_source, cut_by

_LINES = {"BendLines": Mark.BEND, "TangentLines": Mark.TANGENT}
_RESULTS = QT_TRANSLATE_NOOP("App::Property", "Results")
# The results that cuts change. The moldboard's own are those of the plain blank.
_AS_CUT = [
    result
    for result in RESULTS
    if result.name
    in ("BlankWidth", "BlankHeight", "BlankArea", "CutLength", "Mass", "NarrowestSlot")
]


class Blank(Follower):
    """Its shape is the outline to cut, with the holes and notches of its Source if it has one."""

    def declare(self, obj: Any) -> None:
        super().declare(obj)
        text = QT_TRANSLATE_NOOP(
            "App::Property", "A solid made from the moldboard, whose holes and notches this follows"
        )
        add_property(obj, "LinkGlobal", "Source", "Flatwing", text)
        text = QT_TRANSLATE_NOOP("App::Property", "Lines for forming, in the blank's own frame")
        for name in _LINES:
            add_property(
                obj, "Part::PropertyPartShape", name, "Flatwing", text, mode=READ_ONLY | HIDDEN
            )
        for name, _, unit, text in _AS_CUT:
            add_number(obj, unit, name, _RESULTS, text, 0.0, mode=READ_ONLY)
        text = QT_TRANSLATE_NOOP("App::Property", "What the blank leaves out of its source")
        add_property(obj, "String", "Notes", _RESULTS, text, mode=READ_ONLY)

    def onChanged(self, obj: Any, name: str) -> None:
        doc = obj.Document
        if name == "Source" and obj.Source and not (doc.Restoring or doc.Transacting):
            _link_outputs_to(obj)

    def upgrade_format_1(self, obj: Any) -> None:
        with suppress(DesignError):
            if name_elements(obj, outline_shape((blade := self.blade_for(obj)).blank)):
                _show_results(obj, blade)

    def update(self, obj: Any) -> None:
        blade = cut_blade_of(obj)
        plain = self.blade_for(obj) if obj.Source else blade
        obj.Shape = outline_shape(blade.blank)
        warn_of_lost(obj)
        for name, mark in _LINES.items():
            setattr(obj, name, edges(lines_of(mark, blade.design, blade.blank)))
        _show_results(obj, blade)
        notes = " ".join(note for note in blade.notes if note not in plain.notes)
        if notes != obj.Notes:
            obj.Notes = notes
            if notes:
                FreeCAD.Console.PrintWarning(f"{obj.Label}: {notes}\n")


def _show_results(obj: Any, blade: Blade) -> None:
    for name, _, unit, _ in _AS_CUT:
        set_number(obj, name, unit, blade.results[name])


def blade_of(blank: Any) -> Blade:
    """Return a blank's blade, with the cuts of its source and the user's parts, for `export`."""
    return with_own_parts(cut_blade_of(blank), blank.Moldboard)


def cut_blade_of(blank: Any) -> Blade:
    """Return the blade with only the cuts, which is all that a blank's shape depends on."""
    _require_blank(blank)
    plain = Follower.outcome_for(blank).whole()
    # The design panel does not recompute the user's features, so their cuts wait for it to close.
    if not blank.Source or blank.Moldboard.Proxy.is_in_panel:
        return plain
    return cut_by(blank.Source, blank.Moldboard)


def whole_blade(board: Any, blank: Any = None) -> Blade:
    """Return a moldboard's blade with the user's parts, and with the cuts of any given blank."""
    return blade_of(blank) if blank else with_own_parts(outcome_of(board).whole(), board)


def followed_blank(board: Any) -> Any:
    """Return the blank whose cuts go into the drawing and the exported files, or None.

    That is the oldest of the moldboard's blanks that have a Source.
    """
    blanks = [obj for obj in board.InList if is_a(obj, Blank) and obj.Moldboard == board]
    return min((obj for obj in blanks if obj.Source), key=lambda obj: obj.ID, default=None)


def _link_outputs_to(blank: Any) -> None:
    """Make the sheets and forming stages show this blank, unless they already show other cuts."""
    needed = blank.OutListRecursive
    for obj in blank.Moldboard.InList if blank.Moldboard else ():
        is_output = is_a(obj, Follower) and hasattr(obj, "Blank") and obj not in needed
        if is_output and not getattr(obj.Blank, "Source", None):
            obj.Blank = blank


def _require_blank(blank: Any) -> None:
    if not is_a(blank, Blank):
        raise TypeError(f"Expected a Flatwing blank, not {getattr(blank, 'Label', blank)!r}.")


class Marks(Feature):
    """The bend and tangent lines, kept apart so that extruding the blank leaves them out."""

    def declare(self, obj: Any) -> None:
        text = QT_TRANSLATE_NOOP("App::Property", "The blank that these lines lie on")
        add_property(obj, "LinkGlobal", "Blank", "Flatwing", text)
        obj.setEditorMode("Placement", READ_ONLY)

    def update(self, obj: Any) -> None:
        blank = obj.Blank
        if not is_a(blank, Blank):
            sentence = translate(
                "Flatwing", "{} has no blank to follow; pick one in its Blank property."
            )
            raise DesignError(sentence.format(obj.Label), "Blank")
        obj.Placement = blank.Placement
        obj.Shape = Part.Compound([getattr(blank, name) for name in _LINES])


def make_blank(board: Any, source: Any = None) -> Any:
    """Add the moldboard's blank, a 2D object in the XY plane, and return it.

    With a `source`, a solid made from the moldboard, it has that solid's holes and notches.
    """
    require_moldboard(board)
    if source is not None:
        if getattr(source, "Document", None) is not board.Document:
            name = getattr(source, "Label", source)
            raise TypeError(f"Expected an object in the moldboard's document, not {name!r}.")
        check_source(source, board)
    blank = board.Document.addObject("Part::Part2DObjectPython", "Blank")
    Blank(blank, board)
    blank.Source = source
    attach_view_provider(blank)
    return blank


def make_marks(blank: Any) -> Any:
    """Add an object that shows a blank's bend and tangent lines, and return it."""
    _require_blank(blank)
    marks = blank.Document.addObject("Part::FeaturePython", "Marks")
    Marks(marks)
    marks.Blank = blank
    attach_view_provider(marks)
    return marks


def marks_of(blank: Any) -> list[Any]:
    return [obj for obj in dict.fromkeys(blank.InList) if is_a(obj, Marks)]


def make_marked_blank(board: Any, source: Any = None) -> Any:
    """Add a blank with its marks, on the floor in front of the moldboard, and return it."""
    blank, name, place = make_blank(board, source), board.Name, board.Placement.Base
    make_marks(blank)
    ahead = f"-{name}.Depth - {name}.LipLength - {name}.Height / 4"
    if place.x:
        blank.setExpression("Placement.Base.x", f"{name}.Placement.Base.x")
    blank.setExpression(
        "Placement.Base.y", f"{name}.Placement.Base.y {ahead}" if place.y else ahead
    )
    return blank


def make_moldboard_with_blank(doc: Any, **properties: Any) -> Any:
    """Add a moldboard with its blank and marks, and return the moldboard."""
    board = make_moldboard(doc, **properties)
    make_marked_blank(board)
    return board
