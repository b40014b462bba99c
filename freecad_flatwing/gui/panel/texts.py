"""What the design panel says of a solved or refused blade."""

from __future__ import annotations

import re

from ...core.blade.bumping import bumping_of
from ...core.blade.machine import machine_advice
from ...core.blade.narrows import kerf_advice
from ...core.blade.results import RESULTS
from ...core.design.figures import figure
from ...core.design.routes import Route, route_of
from ...core.design.units import Unit
from ...core.forming.advice import die_cautions
from ...core.parts.edge import EDGE
from ...core.solving.solver import Blade, Uncuttable
from ...objects.parameters import ALL_ROWS
from ..qt import QT_TRANSLATE_NOOP, translate

_SAME_HEIGHT = 0.01  # in mm
# The words of the trade that messages use, each with the sentence that explains it.
_TERMS = {
    QT_TRANSLATE_NOOP("Flatwing", "end plane"): QT_TRANSLATE_NOOP(
        "Flatwing", "The end plane is where Width cuts the blade off."
    ),
    QT_TRANSLATE_NOOP("Flatwing", "apex"): QT_TRANSLATE_NOOP(
        "Flatwing", "The apex is the top of a wing's seam, at the lip."
    ),
    QT_TRANSLATE_NOOP("Flatwing", "dart"): QT_TRANSLATE_NOOP(
        "Flatwing", "A dart is the notch in the flat plate beside a wing."
    ),
}


def _figures(outcome: Blade | Uncuttable) -> dict[str, str]:
    results, inches = outcome.results, outcome.audience.inches
    texts = {name: figure(results[name], unit, inches, -1) for name, _, unit, _ in RESULTS}
    return texts | {"BlankWidth": texts["BlankWidth"].split()[0]}


def summary(outcome: Blade | Uncuttable | None) -> str:
    """Return two lines, or three with a stock."""
    if not outcome:
        return translate("Flatwing", "No solid") + "\n" + translate("Flatwing", "No blank")
    lines = [translate("Flatwing", "Height {Height}, cutting angle {CuttingAngle}")]
    if 0 < outcome.design.target_height < outcome.results["Height"] - _SAME_HEIGHT:
        lines = [translate("Flatwing", "Tips {Height} high, cutting angle {CuttingAngle}")]
    if isinstance(outcome, Uncuttable):
        lines.append(translate("Flatwing", "No blank"))
    else:
        if outcome.parts.plates:
            lines.append(
                translate("Flatwing", "Blank {BlankWidth} × {BlankHeight}; {TotalMass} with parts")
            )
        else:
            lines.append(translate("Flatwing", "Blank {BlankWidth} × {BlankHeight}, {Mass}"))
        lines += [outcome.stock_verdict] if outcome.fit else []
    return "\n".join(lines).format_map(_figures(outcome))


def start_advice(is_new: bool) -> str:
    if not is_new:
        return ""
    return translate("Flatwing", "Whatever you do not type follows the width and the height.")


def shop_advice(outcome: Blade | Uncuttable | None) -> str:
    if not isinstance(outcome, Blade):
        return ""
    design, results = outcome.design, outcome.results
    lines = [explained(machine_advice(design, outcome.blank))]
    route, bumping = route_of(design), bumping_of(design)
    if route is Route.ROLLS and results["FormingRadius"]:
        lines.append(
            translate("Flatwing", "Estimate, under load: a face radius of {FormingRadius}.")
        )
    elif results["FormingBumpAngle"]:
        lines.append(
            translate("Flatwing", "Estimate, under load: {FormingBumpAngle} a fold.")
            if design.folds
            else translate("Flatwing", "Estimate, under load: {FormingBumpAngle} a hit.")
        )
    if route is Route.BRAKE and bumping:
        lines += map(with_labels, die_cautions(design, bumping, outcome.audience.inches))
    lines.append(kerf_advice(outcome.slot, outcome.audience.inches))
    return "\n".join(filter(None, lines)).format_map(_figures(outcome))


def parts_summary(outcome: Blade | Uncuttable | None) -> str:
    if not (outcome and outcome.parts.plates):
        return ""
    inches = outcome.audience.inches
    lines = [
        translate(
            "Flatwing", "Overall: {OverallWidth} wide, {OverallHeight} high, {OverallDepth} deep."
        )
    ]
    if bars := outcome.parts.plates.get(EDGE):
        lengths = ", ".join(figure(bar.box.width, Unit.LENGTH, inches) for bar in bars)
        lines.append(translate("Flatwing", "Bars: {}.").format(lengths))
    if width := outcome.results["WholeFeetCenterWidth"]:
        advice = translate("Flatwing", "A center {} wide takes a bought edge in whole feet.")
        lines.append(advice.format(figure(width, Unit.LENGTH, inches)))
    return "\n".join(lines).format_map(_figures(outcome))


def explained(message: str) -> str:
    """Return a message with the fields' labels, and a sentence on each word of the trade in it."""
    meanings = (
        translate("Flatwing", meaning)
        for term, meaning in _TERMS.items()
        if translate("Flatwing", term) in message
    )
    return " ".join([with_labels(message), *meanings])


def with_labels(sentence: str) -> str:
    """Return the sentence with each property's name replaced by the label of its field."""
    sentence = re.sub(r"(?<=\d) (?=\d+/\d)", "\N{NO-BREAK SPACE}", sentence)  # as in 8 5/16
    return re.sub(
        r"\b[A-Z]\w+",
        lambda word: ALL_ROWS[word[0]].title if word[0] in ALL_ROWS else word[0],
        sentence,
    )
