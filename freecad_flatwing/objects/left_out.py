"""The solids of a document that seem to belong to a blade, but are not in its kit."""

from __future__ import annotations

from typing import Any

import FreeCAD
import Part

from .feature import Feature, is_a
from .lineage import is_body, is_container, tools_of, used_up_by, whole_inputs
from .moldboard import Moldboard
from .own_parts import joined_parts, joins_of
from .parts import Plates, plates_of

_NEAR = 25.0  # in mm: a solid whose box is farther from the blade's is taken for something else


def reworked_parts(board: Any) -> list[Any]:
    """Return the last solids made by changing the blade's plates or a joined part, if not joined.

    The kit has the earlier stage of each, so its cut file would be wrong.
    """
    if not board:  # a sheet can be pasted without its moldboard
        return []
    in_kit = {*plates_of(board), *(obj.Solid for obj in joined_parts(board) if obj.Solid)}
    users = {user for obj in in_kit for user in obj.InList if not _is_bookkeeping(user)}
    users |= {later for user in users for later in user.InListRecursive}
    later = [obj for obj in users if obj.Document is board.Document and _is_users_shape(obj)]
    return [
        obj
        for obj in _last_stages(later, in_kit)
        if (stages := in_kit.intersection(used_up_by(obj)))
        and board not in whole_inputs(obj)
        and _differs(obj, stages)
    ]


def left_out_parts(board: Any) -> list[Any]:
    """Return the reworked parts, and then each other solid that is shown at the blade."""
    doc = board.Document
    reworked = reworked_parts(board)
    shapes = [obj for obj in doc.Objects if _is_users_shape(obj)]
    joined = {obj for obj in shapes if joins_of(obj)}
    others = [
        obj
        for obj in _last_stages(shapes, joined)
        if obj not in reworked and _is_shown(obj) and _may_be_part_of(board, obj)
    ]
    boxes = {obj: box for obj in others if (box := _box_of(obj))}
    blade = FreeCAD.BoundBox()
    for obj in (board, *plates_of(board), *(each.Solid for each in joined_parts(board))):
        blade.add((obj and _box_of(obj)) or blade)
    # A mount reaches far behind the blade, each piece of it at the one before.
    near: set[Any] = set()
    while blade.isValid() and (
        found := [obj for obj in boxes.keys() - near if _is_near(boxes[obj], blade)]
    ):
        near.update(found)
        for obj in found:
            blade.add(boxes[obj])
    return reworked + [obj for obj in others if obj in near]


def solids_in(obj: Any) -> list[Any]:
    """Return the user's finished solids in a group or a container, or else the object itself."""
    if not is_container(obj):
        return [obj]
    members = [solid for member in obj.Group for solid in solids_in(member)]
    return _last_stages(
        [each for each in members if _is_users_shape(each) and _box_of(each)], set()
    )


def _is_bookkeeping(obj: Any) -> bool:
    return is_a(obj, Feature) or is_container(obj)


def _is_users_shape(obj: Any) -> bool:
    """A feature inside a Body, or an element of an array, goes by the whole."""
    linked = obj.getLinkedObject()
    if not (linked.isDerivedFrom("Part::Feature") or obj.TypeId == "App::Link"):
        return False
    if _is_bookkeeping(obj) or obj.TypeId == "App::LinkElement":
        return False
    parent = obj.getParentGeoFeatureGroup()
    return not (parent and is_body(parent))


def _last_stages(shapes: list[Any], in_kit: set[Any]) -> list[Any]:
    """Return those that are not in the kit, not used up by another, and no tool of any cut."""
    used = {stage for obj in (*shapes, *in_kit) for stage in used_up_by(obj)[1:]}
    features = {each for obj in shapes for each in (obj, *obj.OutList, *obj.InList)}
    tools = {each for obj in features for tool in tools_of(obj) for each in whole_inputs(tool)}
    return sorted(set(shapes) - used - tools - in_kit, key=lambda obj: obj.ID)


def _differs(obj: Any, stages: set[Any]) -> bool:
    """A compound of the parts, made to export or to show them, changes nothing."""
    shapes = [Part.getShape(each, noElementMap=True) for each in (obj, *stages)]
    now, *before = (0.0 if shape.isNull() else shape.Volume for shape in shapes)
    return not obj.isValid() or bool(now and abs(now - sum(before)) > 1e-9 * now)


def _is_shown(obj: Any) -> bool:
    parent = obj.getParentGeoFeatureGroup()
    return bool(obj.Visibility and (not parent or _is_shown(parent)))


def _may_be_part_of(board: Any, obj: Any) -> bool:
    """What holds a blade's skin, its blank or its unchanged plates only shows them again."""
    if any(is_a(each, Feature) and not is_a(each, Plates) for each in whole_inputs(obj)):
        return False
    boards = [each for each in obj.OutListRecursive if is_a(each, Moldboard)]
    return (not boards or board in boards) and not any(
        is_a(each, Plates) for each in (*used_up_by(obj), obj.getLinkedObject())
    )


def _box_of(obj: Any) -> Any:
    shape = Part.getShape(obj, noElementMap=True)
    if shape.isNull() or not shape.countElement("Solid"):
        return None
    parent = obj.getParentGeoFeatureGroup()
    box = shape.BoundBox
    return box.transformed(parent.getGlobalPlacement().toMatrix()) if parent else box


def _is_near(box: Any, other: Any) -> bool:
    grown = FreeCAD.BoundBox(box)
    grown.enlarge(_NEAR)
    return bool(grown.intersect(other))
