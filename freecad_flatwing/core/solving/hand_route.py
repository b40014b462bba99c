"""Whether a design suits folding by hand: the folds that its slits need, and notes on its plate."""

from __future__ import annotations

from collections.abc import Iterator

from ...text import translate
from ..blade.blank import FlatBlank
from ..blade.by_hand import bar_figure, folding_moment, pull_figure
from ..design import Design
from ..design.errors import LimitError
from ..design.figures import length_figure
from ..design.materials import is_high_strength, is_light_metal
from ..design.routes import usual_folds

_THINNEST, _THICKEST = 1.5, 6.4  # in mm
_STRONGEST = 400.0  # in MPa
_HEAVIEST = 600.0  # in N·m: about a person's weight on the bar
_WIDEST_WELD = 6.0  # in mm, or one and a half thicknesses if that is more


def check_has_folds(design: Design) -> None:
    if design.slits and not design.folds:
        cause = translate("Flatwing", "slits are cut along folds, and a smooth arc has none")
        raise LimitError(cause, "Folds", "Slits", suited=range(usual_folds(design), 0, -1))


def slit_notes(design: Design, blank: FlatBlank, inches: bool) -> Iterator[str]:
    if not design.slits:
        return
    yield from _plate_notes(design, inches)
    slit = [line for line in blank.slit_lines if line.slits]
    if not slit:
        yield translate("Flatwing", "No fold or bend is long enough for a slit.")
    moment = max((folding_moment(design, line) for line in blank.slit_lines), default=0.0)
    if moment > _HEAVIEST:
        yield translate(
            "Flatwing",
            "The stiffest fold takes an estimated {} on a bar {} long; "
            "plan on several long bars, or a jack.",
        ).format(pull_figure(moment, inches), bar_figure(inches))
    width = max((line.width for line in slit), default=0.0)
    if width > max(_WIDEST_WELD, 1.5 * design.thickness):
        yield translate(
            "Flatwing",
            "Slits are up to {} wide, which is hard to weld shut; "
            "slighter bends, a smaller BendRadius or a finer Kerf narrow them.",
        ).format(length_figure(width, inches))


def _plate_notes(design: Design, inches: bool) -> Iterator[str]:
    if design.yield_strength > _STRONGEST or is_high_strength(design.material):
        yield translate(
            "Flatwing",
            "Slits do not suit wear plate or other high-strength steel: its bridges are likely "
            "to crack. Use mild or stainless steel, or a press brake.",
        )
    elif is_light_metal(design.material, design.density):
        yield translate(
            "Flatwing",
            "Slits are doubtful in aluminum, whose bridges may crack; fold a test strip first.",
        )
    if design.thickness > _THICKEST:
        yield translate(
            "Flatwing",
            "Slits suit plate up to {} thick; thicker plate is hard to fold by hand, "
            "and its slits need a bevel to be welded through.",
        ).format(length_figure(6.35, inches))
    elif design.thickness < _THINNEST:
        yield translate(
            "Flatwing", "Slits in plate under {} thick are hard to weld up without burning through."
        ).format(length_figure(_THINNEST, inches))
