"""What the user can choose about an export."""

from __future__ import annotations

from collections.abc import Callable, Collection
from dataclasses import dataclass

from ..text import translate

CURVES = ("arcs", "lines", "splines")
MARKS = ("bend", "zone", "tangent", "roll", "rib", "label")
PAPERS = ("A4", "A3", "Letter", "Tabloid", "roll")
MM_PER_INCH = 25.4

# The least and the greatest value of each length, in mm.
RANGES = {
    "tolerance": (0.001, 5.0),
    "ticks": (0.0, 10_000.0),
    "overlap": (0.0, 50.0),
    "roll_width": (200.0, 5000.0),
    "step": (0.001, 100_000.0),
}

Progress = Callable[[int, int], None]  # called with the pages done and their total


class ExportError(ValueError):
    """A refusal to export, in one sentence. No file has been touched."""


@dataclass(frozen=True, kw_only=True)
class ExportOptions:
    """Lengths are in mm, whatever unit the file is written in."""

    tolerance: float = 0.05
    inches: bool = False
    curves: str = "arcs"
    r12: bool = False
    marks: Collection[str] = ()
    ticks: float = 0.0  # 0 draws the marks from edge to edge
    inventor_layers: bool = False
    label: str = "Moldboard"  # the title; with the mark "label", it is put on the plate
    profile: bool = False  # the check template of the working face, in place of the blank
    paper: str = "A4"
    roll_width: float = 914.0
    overlap: float = 10.0
    step: float = 100.0

    def __post_init__(self) -> None:
        marks = [self.marks] if isinstance(self.marks, str) else self.marks
        object.__setattr__(self, "marks", MARKS if "all" in marks else tuple(marks))
        for name, (low, high) in RANGES.items():
            if not low <= (value := getattr(self, name)) <= high:
                sentence = translate(
                    "Flatwing", "The {} of {} is outside the limits of {:g} to {}."
                )
                words, least = name.replace("_", " "), low / self.unit_size
                raise ExportError(
                    sentence.format(words, self.shown(value), least, self.shown(high))
                )
        for words, given, known in (
            ("kind of curve", [self.curves], CURVES),
            ("paper", [self.paper], PAPERS),
            ("mark", self.marks, MARKS),
        ):
            for choice in given:
                if choice not in known:
                    sentence = translate("Flatwing", "{!r} is no {}; choose from {}.")
                    raise ExportError(sentence.format(choice, words, ", ".join(known)))

    def shown(self, length: float) -> str:
        """Return a length in the file's unit, for a refusal."""
        return f"{length / self.unit_size:g} {self.unit}"

    @property
    def unit(self) -> str:
        return "in" if self.inches else "mm"

    @property
    def unit_size(self) -> float:
        """The file's unit, in mm."""
        return MM_PER_INCH if self.inches else 1.0
