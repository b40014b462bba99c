"""Copies of one moldboard over a range of its wing angle θ or wing rotation ω, to compare."""

from __future__ import annotations

import colorsys
import math
from typing import Any

from FreeCAD import Placement, Rotation, Vector

from ..core.blade.results import RESULTS
from ..core.design.errors import Audience
from ..core.design.figures import figure
from ..core.solving.solver import Blade, Uncuttable
from ..core.solving.variations import DEFAULT_SWEEP, Sweep, vary
from ..shapes.solid import welded_shape
from ..text import QT_TRANSLATE_NOOP, translate
from .moldboard import design_of, require_moldboard
from .properties import READ_ONLY, add_property
from .units import uses_inches

_GRAY = (0.8, 0.8, 0.8)


def make_variations(
    board: Any,
    parameter: str = DEFAULT_SWEEP.parameter,
    first: float = DEFAULT_SWEEP.first,
    last: float = DEFAULT_SWEEP.last,
    step: float = DEFAULT_SWEEP.step,
    *,
    side_by_side: bool = False,
) -> Any:
    """Add a group with a labeled solid for each value. Its `Refused` lists what cannot be built."""
    require_moldboard(board)
    design, doc = design_of(board), board.Document
    variations = vary(design, Sweep(parameter, first, last, step), Audience(uses_inches(doc), True))
    built = [(label, outcome) for label, outcome, _ in variations if outcome]
    shapes = [welded_shape(outcome.weldment) for _, outcome in built]

    group = doc.addObject("App::DocumentObjectGroup", "Variations")
    refused = [f"{label}: {refusal}" for label, _, refusal in variations if refusal]
    add_property(
        group,
        "StringList",
        "Refused",
        "Flatwing",
        QT_TRANSLATE_NOOP("App::Property", "Values that cannot be built, and why"),
        refused,
        mode=READ_ONLY,
    )
    height = max((outcome.weldment.height for _, outcome in built), default=0.0)
    columns = math.ceil(math.sqrt(len(built)))
    for index, ((label, outcome), shape) in enumerate(zip(built, shapes, strict=True)):
        if side_by_side:
            row, column = divmod(index, columns)
            offset = Vector(1.3 * design.width * column, 3.5 * height * row, 0)
            anchor = offset + Vector(0, 0, height)
        else:  # a key beside the blades
            offset = Vector()
            right = outcome.weldment.chain.panels[-1].right.offset
            anchor = Vector(right + 0.2 * height, 0, max(height / 4, design.width / 14) * index)
        solid = doc.addObject("Part::Feature", "Variation")
        solid.Shape, solid.Label = shape, label
        solid.Placement = board.Placement * Placement(offset, Rotation())
        note = doc.addObject("App::AnnotationLabel", "Label")  # a plain annotation has no Greek
        note.LabelText = [label if side_by_side else f"{label}: {_figures(outcome)}"]
        note.BasePosition = board.Placement.multVec(anchor)
        group.addObjects([solid, note])
        if solid.ViewObject:
            color = colorsys.hsv_to_rgb(0.8 * index / max(len(built) - 1, 1), 0.6, 0.95)
            solid.ViewObject.ShapeColor = note.ViewObject.BackgroundColor = color
            solid.ViewObject.Deviation, solid.ViewObject.AngularDeflection = 0.02, 5.0
            note.ViewObject.TextColor, note.ViewObject.FontSize = (0.0, 0.0, 0.0), 11
            if not side_by_side:  # faces that all share would flicker between the colors
                colors = [_GRAY if _is_shared(face) else color for face in shape.Faces]
                solid.ViewObject.DiffuseColor = colors
    return group


def _figures(outcome: Blade | Uncuttable) -> str:
    results, inches = outcome.results, outcome.audience.inches
    texts = {name: figure(results[name], unit, inches, -1) for name, _, unit, _ in RESULTS}
    texts["BlankWidth"] = texts["BlankWidth"].split()[0]
    if isinstance(outcome, Uncuttable):
        return translate("Flatwing", "brake angle {BrakeAngle}, no blank").format_map(texts)
    line = translate(
        "Flatwing", "brake angle {BrakeAngle}, blank {BlankWidth} × {BlankHeight}, {Mass}"
    )
    return line.format_map(texts)


def _is_shared(face: Any) -> bool:
    """Return whether a face is the center panel's, the floor, the top or an end."""
    axis = abs(face.Surface.Axis.x)
    return bool(axis > 1 - 1e-12 or (axis < 1e-9 and not hasattr(face.Surface, "Radius")))
