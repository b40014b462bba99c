"""The flat parts, such as the ribs: one object for each kind, in a group."""

from __future__ import annotations

from functools import cache
from typing import Any

import FreeCAD

from ..core.design.figures import size_figure
from ..core.parts.assembly import PART_KINDS, kind_named
from ..core.parts.kind import PartKind
from ..shapes.plates import plates_shape
from ..text import QT_TRANSLATE_NOOP
from .attachments import warn_of_lost
from .feature import attach_view_provider, is_a
from .moldboard import Follower, Moldboard, require_moldboard
from .parameters import ALL_ROWS, set_values, value_of
from .properties import HIDDEN, READ_ONLY, add_property


class Plates(Follower):
    """Its shape holds a solid for each plate of one kind, and none if that is off or refused."""

    def declare(self, obj: Any) -> None:
        super().declare(obj)
        text = QT_TRANSLATE_NOOP("App::Property", "The kind of part that this holds")
        add_property(obj, "String", "Kind", "Flatwing", text, mode=READ_ONLY | HIDDEN)
        text = QT_TRANSLATE_NOOP(
            "App::Property", "Name and flat size of each solid, in their order"
        )
        add_property(obj, "StringList", "Sizes", "Flatwing", text, mode=READ_ONLY)
        obj.setEditorMode("Placement", READ_ONLY)
        _observe_deletions()

    def update(self, obj: Any) -> None:
        outcome, kind = self.outcome_for(obj), kind_named(obj.Kind)
        if obj.Placement != obj.Moldboard.Placement:
            obj.Placement = obj.Moldboard.Placement
        # Refused plates are cleared, since the earlier ones would not fit the changed blade.
        refusal = outcome.refusals.get(kind)
        plates = [] if refusal else outcome.parts.plates.get(kind, [])
        inches = outcome.audience.inches
        obj.Shape = plates_shape(plates)
        warn_of_lost(obj)
        obj.Sizes = [
            f"{plate.name}: {size_figure(plate.box.width, plate.box.height, inches)}"
            for plate in plates
        ]
        if refusal:
            raise refusal


class _DeletionObserver:
    """Switches a kind of part off when its object is deleted, so that it leaves the kit too.

    A view provider would hear neither of a script's deletion, nor of that of the whole group.
    """

    def slotDeletedObject(self, obj: Any) -> None:
        if not is_a(obj, Plates) or obj.Document.Transacting:  # undo brings its own values
            return
        board = obj.Moldboard
        if is_a(board, Moldboard) and _objects_of_kind(board, obj.Kind) == [obj]:
            switches = kind_named(obj.Kind).off
            for name in switches.keys() & dict(board.ExpressionEngine).keys():
                board.setExpression(name, None)
            set_values(board, switches)


@cache
def _observe_deletions() -> None:
    FreeCAD.addDocumentObserver(_DeletionObserver())


def plates_of(board: Any) -> list[Any]:
    return [obj for obj in dict.fromkeys(board.InList) if is_a(obj, Plates)]


def _objects_of_kind(board: Any, kind_name: str) -> list[Any]:
    return [obj for obj in plates_of(board) if obj.Kind == kind_name]


def groups_of(obj: Any) -> list[Any]:
    return [other for other in obj.InList if other.TypeId == "App::DocumentObjectGroup"]


def unshown_kinds(board: Any) -> list[PartKind]:
    """Return the kinds of part that are on, and so in the kit, but have no object."""
    return [
        kind
        for kind in PART_KINDS
        if any(value_of(board, ALL_ROWS[name]) for name in kind.off)
        and not _objects_of_kind(board, kind.key)
    ]


def show_parts(board: Any) -> None:
    """Add the parts' objects, if a kind that is on has none."""
    if unshown_kinds(board):
        make_parts(board)


def make_parts(board: Any) -> Any:
    """Return the group of the moldboard's parts, after adding what it lacks.

    A part that the user has put into another group stays there.
    """
    require_moldboard(board)
    doc = board.Document
    group = next((group for obj in plates_of(board) for group in groups_of(obj)), None)
    if not group:
        group = doc.addObject("App::DocumentObjectGroup", "Parts")
    wanted = unshown_kinds(board)
    for kind in PART_KINDS:
        if not (member := next(iter(_objects_of_kind(board, kind.key)), None)):
            if not (kind.is_basic or kind in wanted):
                continue
            member = doc.addObject("Part::FeaturePython", kind.key)
            Plates(member, board)
            member.Kind = kind.key
            attach_view_provider(member)
        if not groups_of(member):
            group.addObject(member)
    container = board.getParentGeoFeatureGroup()
    if container and container.TypeId == "App::Part" and not group.getParentGeoFeatureGroup():
        container.addObject(group)  # so that they move with it
    return group
