"""A snapshot of one moldboard over a range of θ or ω."""

from __future__ import annotations

import colorsys
import math
from typing import Any

from FreeCAD import Placement, Rotation, Vector

from ..core.variations import DEFAULT_SWEEP, Sweep, vary
from ..shapes.solid import welded_shape
from .feature import READ_ONLY, add_property
from .moldboard import design_of, require_moldboard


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
    variations = vary(design, Sweep(parameter, first, last, step))
    built = [(label, outcome.weldment) for label, outcome, _ in variations if outcome]
    shapes = [welded_shape(weldment) for _, weldment in built]

    group = doc.addObject("App::DocumentObjectGroup", "Variations")
    refused = [f"{label}: {refusal}" for label, _, refusal in variations if refusal]
    add_property(
        group,
        "StringList",
        "Refused",
        "Flatwing",
        "Values that cannot be built, and why",
        refused,
        mode=READ_ONLY,
    )
    height = max((weldment.height for _, weldment in built), default=0.0)
    columns = math.ceil(math.sqrt(len(built)))
    for index, ((label, _), shape) in enumerate(zip(built, shapes, strict=True)):
        if side_by_side:
            offset = Vector(
                1.3 * design.width * (index % columns), 2.6 * height * (index // columns), 0
            )
            anchor = offset + Vector(0, 0, 1.12 * height)
        else:
            offset, anchor = (
                Vector(),
                Vector(shape.BoundBox.XMax + 0.2 * height, 0, height * (index + 1) / len(built)),
            )
        solid, note = (
            doc.addObject("Part::Feature", "Variation"),
            doc.addObject("App::Annotation", "Label"),
        )
        solid.Shape, solid.Label = shape, label
        solid.Placement = board.Placement * Placement(offset, Rotation())
        note.LabelText, note.Position = [label], board.Placement.multVec(anchor)
        group.addObjects([solid, note])
        if solid.ViewObject:
            color = colorsys.hsv_to_rgb(0.8 * index / max(len(built) - 1, 1), 0.75, 0.8)
            solid.ViewObject.ShapeColor = note.ViewObject.TextColor = color
            note.ViewObject.FontSize = 16
    return group
