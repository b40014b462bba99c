"""Warn of a PartDesign Body that is not in the same place as the object it is based on."""

from __future__ import annotations

from typing import Any

from ..text import translate
from .feature import Feature, is_a

_SAME = 1e-6  # in mm, and for the entries of a rotation's matrix


def displaced_bodies(board: Any) -> list[str]:
    """Return a note for each Body that stands apart from the moldboard or part it is based on.

    A Body ignores the placement of its base. We only warn, because the Body is the user's to move,
    and moving the blade to the Body would take it away from the tools of any other cut.
    """
    sentence = translate(
        "Flatwing",
        "{body} stands apart from {base}, since a Body ignores the placement of its base; "
        "to keep them together, give its Placement the expression {name}.Placement.",
    )
    bases = [board, *(obj for obj in dict.fromkeys(board.InList) if is_a(obj, Feature))]
    return [
        sentence.format(body=body.Label, base=base.Label, name=base.Name)
        for base in bases
        for body in dict.fromkeys(base.InList)
        if body.TypeId == "PartDesign::Body" and body.BaseFeature is base and _is_apart(body, base)
    ]


def _is_apart(body: Any, base: Any) -> bool:
    if any(path.lstrip(".").startswith("Placement") for path, _ in body.ExpressionEngine):
        return False  # its user has said where it belongs
    place = body.getGlobalPlacement()
    for feature in body.Group:
        if feature.TypeId == "PartDesign::FeatureBase":
            place *= feature.Placement
    pairs = zip(place.toMatrix().A, base.getGlobalPlacement().toMatrix().A, strict=True)
    return any(abs(one - other) > _SAME for one, other in pairs)
