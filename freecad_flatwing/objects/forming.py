"""The blank at any stage between flat and ready to weld."""

from __future__ import annotations

from typing import Any

from ..core.blade.forming import form
from ..core.design.errors import DesignError
from ..core.forming.progress import form_in_order
from ..shapes.formed import formed_shape
from ..text import QT_TRANSLATE_NOOP, translate
from .blank import Blank, cut_blade_of, followed_blank
from .feature import attach_view_provider, is_a
from .moldboard import Follower, require_moldboard
from .properties import add_property

_STAGES = {
    "Roll": QT_TRANSLATE_NOOP("App::Property", "How far the blank is rolled, 0 to 100 %"),
    "Bend": QT_TRANSLATE_NOOP("App::Property", "How far the blank is bent, 0 to 100 %"),
}


class Forming(Follower):
    """Its shape is the blank, rolled and bent by the percentages in Roll and Bend."""

    is_animated = False  # then it leaves out the slits, which take most of a frame's time

    def declare(self, obj: Any) -> None:
        super().declare(obj)
        text = QT_TRANSLATE_NOOP("App::Property", "A blank whose holes and notches this shows")
        add_property(obj, "LinkGlobal", "Blank", "Flatwing", text)
        for name, text in _STAGES.items():
            add_property(obj, "Float", name, "Flatwing", text, 100.0)
        text = QT_TRANSLATE_NOOP(
            "App::Property", "Make the hits and bends one after another, in the drawing's order"
        )
        add_property(obj, "Bool", "InOrder", "Flatwing", text, False)

    def update(self, obj: Any) -> None:
        for name in _STAGES:
            if not 0 <= (value := getattr(obj, name)) <= 100:
                sentence = translate(
                    "Flatwing",
                    "{} = {:g} %: it is out of range (0 to 100 %); "
                    "the nearest value that works is {} %.",
                )
                raise DesignError(sentence.format(name, value, 0 if value < 0 else 100), name)
        is_cut = is_a(obj.Blank, Blank) and obj.Blank.Moldboard == obj.Moldboard
        blade = cut_blade_of(obj.Blank) if is_cut else self.blade_for(obj)
        former = form_in_order if obj.InOrder else form
        blank = blade.blank.slit(()) if self.is_animated and blade.design.slits else blade.blank
        pieces = former(blade.design, blank, obj.Roll / 100, obj.Bend / 100)
        try:
            obj.Shape = formed_shape(pieces, blade.design.thickness)
        except DesignError:
            if blade.blank is self.blade_for(obj).blank:
                raise
            sentence = translate(
                "Flatwing",
                "The CAD kernel cannot form {}, where two cuts touch at a point; "
                "part them or overlap them slightly.",
            )
            raise DesignError(sentence.format(obj.Blank.Label), "Blank") from None


def make_forming(board: Any, Roll: float = 100.0, Bend: float = 100.0) -> Any:
    """Add the moldboard's blank, rolled and bent by these percentages, and return it."""
    require_moldboard(board)
    stage = board.Document.addObject("Part::FeaturePython", "Forming")
    Forming(stage, board)
    stage.Roll, stage.Bend, stage.Blank = Roll, Bend, followed_blank(board)
    attach_view_provider(stage)
    return stage
