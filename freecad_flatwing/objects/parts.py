"""The cutting edge, the ribs and the end plates: one object for each kind, in a group."""

from __future__ import annotations

from typing import Any

from ..core.design.figures import size_figure
from ..core.parts.assembly import Kind
from ..shapes.plates import plates_shape
from ..text import QT_TRANSLATE_NOOP
from .attachments import warn_of_lost
from .feature import HIDDEN, READ_ONLY, add_property, dress, is_a
from .moldboard import Follower, require_moldboard


class Plates(Follower):
    """Its shape holds a solid for each plate of one kind, and none while that kind is off."""

    def declare(self, obj: Any) -> None:
        super().declare(obj)
        text = QT_TRANSLATE_NOOP("App::Property", "The kind of part that this holds")
        add_property(obj, "String", "Kind", "Flatwing", text, mode=READ_ONLY | HIDDEN)
        text = QT_TRANSLATE_NOOP(
            "App::Property", "Name and flat size of each solid, in their order"
        )
        add_property(obj, "StringList", "Sizes", "Flatwing", text, mode=READ_ONLY)
        obj.setEditorMode("Placement", READ_ONLY)

    def update(self, obj: Any) -> None:
        outcome, kind = self.outcome_for(obj), Kind(obj.Kind)
        if obj.Placement != obj.Moldboard.Placement:
            obj.Placement = obj.Moldboard.Placement
        if kind in outcome.refusals:
            raise outcome.refusals[kind]
        plates, inches = outcome.parts.plates.get(kind, []), outcome.audience.inches
        obj.Shape = plates_shape(plates)
        warn_of_lost(obj)
        obj.Sizes = [
            f"{plate.name}: {size_figure(plate.box.width, plate.box.height, inches)}"
            for plate in plates
        ]


def plates_of(board: Any) -> list[Any]:
    return [obj for obj in dict.fromkeys(board.InList) if is_a(obj, Plates)]


def make_parts(board: Any) -> Any:
    """Return the group of the moldboard's parts, after adding what it lacks."""
    require_moldboard(board)
    doc, present = board.Document, plates_of(board)
    groups = (
        obj for each in present for obj in each.InList if obj.TypeId == "App::DocumentObjectGroup"
    )
    group = next(groups, None) or doc.addObject("App::DocumentObjectGroup", "Parts")
    for kind in Kind:
        if not (member := next((obj for obj in present if obj.Kind == kind.value), None)):
            member = doc.addObject("Part::FeaturePython", kind.value)
            Plates(member, board)
            member.Kind = kind.value
            dress(member)
        if member not in group.Group:
            group.addObject(member)
    if (container := board.getParentGeoFeatureGroup()) and container.TypeId == "App::Part":
        container.addObject(group)  # so that they move with it
    return group
