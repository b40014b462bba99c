"""The ways out of a refusal that the design panel offers, each with the words for its button."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from ...core.design import Design
from ...core.design.errors import DesignError
from ...core.design.figures import size_figure
from ...core.design.parameters import Value
from ...core.design.values import properties_of, values_of
from ...core.solving.scaling import scaled_design
from ...core.solving.solver import Blade
from ...objects.parameters import ALL_ROWS
from ..qt import translate
from .draft import in_proportion, is_size
from .fields import choice_text
from .notice import Offer

_APART: dict[str, Value] = {"SeparatePanels": True}


def remedies(refusal: DesignError, inches: bool, keeps_angles: bool) -> dict[str, Offer]:
    """Return the offers. Angles picked on the map are kept, if separate panels allow them."""
    offers = {}
    is_apart = refusal.works_apart or refusal.remedy == _APART
    if refusal.remedy and refusal.remedy != _APART and not (keeps_angles and is_apart):
        offers["Fix"] = Offer(_caption(refusal.remedy, inches), refusal.remedy)
    if is_apart:
        offers["FixApart"] = Offer(translate("Flatwing", "Use separate panels"), _APART)
    return offers


def scaling(sound: Blade, refused: Design) -> dict[str, Offer]:
    """Offer to scale the whole blade, if it has another size than when it last built."""
    former, inches = sound.design, sound.audience.inches
    width = refused.width if refused.width != former.width else None
    height = refused.target_height if refused.target_height != former.target_height else None
    if not ((width or height) and all(is_size(size) for size in (width, height) if size)):
        return {}
    unscaled = replace(refused, width=former.width, target_height=former.target_height)
    own_height = former.target_height or sound.results["Height"]
    for sizes in (
        (width or former.width, height or own_height),
        in_proportion(former.width, own_height, width, height, inches),
    ):
        if scaled := scaled_design(unscaled, inches, *sizes):
            present = values_of(refused)
            values = {name: new for name, new in values_of(scaled).items() if new != present[name]}
            caption = translate("Flatwing", "Scale the whole blade to {}")
            return {"Scale": Offer(caption.format(size_figure(*sizes, inches)), values)}
    return {}


def way_back(sound: Blade, refused: Design) -> dict[str, Offer]:
    """Offer the values with which the blade last built, for when no nearer ones were found."""
    former, present = properties_of(sound.design), properties_of(refused)
    values = {name: value for name, value in former.items() if value != present.get(name)}
    caption = translate("Flatwing", "Go back to the last blade that built")
    return {"Fix": Offer(caption, values)}


def _caption(remedy: Mapping[str, Value], inches: bool) -> str:
    changes = [_change(name, value, inches) for name, value in remedy.items()]
    return translate("Flatwing", "Use {}").format(", ".join(changes))


def _change(name: str, value: Value, inches: bool) -> str:
    row = ALL_ROWS[name]
    if isinstance(value, bool):
        return row.title if value else translate("Flatwing", "no {}").format(row.title)
    shown = choice_text(str(value)) if row.choices else row.show(value, inches)
    return translate("Flatwing", "{} for {}").format(shown, row.title)
