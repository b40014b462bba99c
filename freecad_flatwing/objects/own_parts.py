"""The user's own parts. Each is joined to its blade by a small object that links to both.

The moldboard cannot hold the list, since a part may be made from it or be placed by its sizes.
"""

from __future__ import annotations

from functools import cached_property
from typing import Any
from weakref import WeakKeyDictionary

import FreeCAD
import Part

from ..core.design.errors import DesignError
from ..core.design.figures import plate_figure, size_figure
from ..core.design.materials import STEEL_DENSITY, is_plain_steel, material_named
from ..core.design.units import Unit
from ..core.own.bodies import OwnPart
from ..core.own.joining import JoinedBlade, join
from ..core.solving.solver import Blade
from ..text import QT_TRANSLATE_NOOP, translate
from .feature import Feature, attach_view_provider, is_a
from .lineage import is_container, used_up_by, whole_inputs
from .material import own_material
from .moldboard import Follower, outcome_of, require_moldboard
from .own_solids import SolidsReader
from .properties import HIDDEN, READ_ONLY, add_number, add_property, number_of
from .source import stale_input

GROUP_NAME = "OwnParts"
_RESULTS = QT_TRANSLATE_NOOP("App::Property", "Results")


class JoinedPart(Follower):
    """It has no shape: the solid stays the user's, wherever it is in the tree."""

    @cached_property
    def reader(self) -> SolidsReader:
        return SolidsReader()

    def declare(self, obj: Any) -> None:
        super().declare(obj)
        text = QT_TRANSLATE_NOOP("App::Property", "Your solid, which the kit and the drawing have")
        add_property(obj, "LinkGlobal", "Solid", "Flatwing", text)
        text = QT_TRANSLATE_NOOP(
            "App::Property", "If empty, the material assigned to the solid, or else the blade's"
        )
        add_property(obj, "String", "Material", "Flatwing", text)
        text = QT_TRANSLATE_NOOP("App::Property", "If 0, that of the material")
        add_number(obj, Unit.DENSITY, "Density", "Flatwing", text, 0.0)
        text = QT_TRANSLATE_NOOP("App::Property", "The solid's label, in case it is deleted")
        add_property(obj, "String", "SolidLabel", "Flatwing", text, mode=READ_ONLY | HIDDEN)
        text = QT_TRANSLATE_NOOP("App::Property", "Each piece that it adds to the kit or changes")
        add_property(obj, "StringList", "Sizes", _RESULTS, text, mode=READ_ONLY)
        text = QT_TRANSLATE_NOOP("App::Property", "What the kit leaves out of it")
        add_property(obj, "String", "Notes", _RESULTS, text, mode=READ_ONLY)

    def onDocumentRestored(self, obj: Any) -> None:
        super().onDocumentRestored(obj)
        if obj.Document.Importing:  # a copy of it, which the sheets do not know of yet
            link_sheets(obj)

    def update(self, obj: Any) -> None:
        if obj.Solid and obj.SolidLabel != obj.Solid.Label:
            obj.SolidLabel = obj.Solid.Label
        blade = self.blade_for(obj)
        joined = join(blade, [self.part(obj, blade)])
        obj.Sizes = _sizes(joined)
        if (notes := " ".join(dict.fromkeys(joined.pieces.notes))) != obj.Notes:
            obj.Notes = notes
            if notes:
                FreeCAD.Console.PrintWarning(f"{notes}\n")
        for fault in joined.own_faults:
            raise fault

    def part(self, obj: Any, blade: Blade) -> OwnPart:
        """Return the part as it is now, or raise a `DesignError` that names it."""
        if not obj.Solid:
            sentence = translate(
                "Flatwing", "{} has been deleted; undo that, or delete {} to do without it."
            )
            raise DesignError(sentence.format(obj.SolidLabel, obj.Label), "Solid")
        try:
            _check_current(obj.Solid)
            _, bodies, descent, notes = self.reader.read(obj.Solid, obj.Moldboard, blade)
            material, density, material_notes = _material(obj, blade)
        except DesignError as cause:
            raise _refusal(obj.Solid, cause) from None
        notes += material_notes
        return OwnPart(str(obj.ID), obj.Solid.Label, bodies, material, density, descent, notes)


def add_part(board: Any, obj: Any) -> Any:
    """Join a solid of the user's to a blade, and return the object that joins them.

    One that is made from a joined solid, as by a Cut, takes that solid's place.
    """
    require_moldboard(board)
    if getattr(obj, "Document", None) is not board.Document:
        name = getattr(obj, "Label", obj)
        raise TypeError(f"Expected an object in the moldboard's document, not {name!r}.")
    if is_a(obj, Feature) or is_container(obj):
        raise TypeError(f"Expected a solid of your own, not {obj.Label!r}.")
    reader = SolidsReader()
    if not stale_input(obj):  # or else it is read when the document is recomputed
        try:
            reader.read(obj, board, outcome_of(board).whole())
        except DesignError as cause:
            raise _refusal(obj, cause) from None
    earlier = [each for stage in used_up_by(obj) for each in joins_of(stage, board)]
    if len({(each.Material, each.Density.Value) for each in earlier}) > 1:
        clause = translate("Flatwing", "it unites parts of different materials")
        raise _refusal(obj, DesignError(clause))
    joined = earlier[0] if earlier else _new_join(board)
    for other in earlier[1:]:
        board.Document.removeObject(other.Name)
    if joined.Solid is not obj:
        joined.Solid, joined.SolidLabel = obj, obj.Label
        joined.Label = translate("Flatwing", "{} in the kit").format(obj.Label)
    joined.Proxy.reader = reader
    link_sheets(joined)
    return joined


def joined_parts(board: Any) -> list[Any]:
    """Return the objects that join the user's solids to a moldboard, the oldest first."""
    found = (obj for obj in dict.fromkeys(board.InList) if is_a(obj, JoinedPart))
    return sorted((obj for obj in found if obj.Moldboard is board), key=lambda obj: obj.ID)


def joins_of(solid: Any, board: Any = None) -> list[Any]:
    """Return the objects that join this solid to a given moldboard, or to any."""
    joins = (obj for obj in dict.fromkeys(solid.InList) if is_a(obj, JoinedPart))
    return [obj for obj in joins if obj.Solid is solid and board in (None, obj.Moldboard)]


def link_sheets(joined: Any) -> None:
    """Have the moldboard's sheets recomputed after this part."""
    for obj in joined.Document.findObjects("App::FeaturePython", "SheetLayout"):
        is_ours = hasattr(obj, "OwnParts") and obj.Moldboard is joined.Moldboard
        if is_ours and joined not in obj.OwnParts and obj not in joined.OutListRecursive:
            obj.OwnParts += [joined]


# By the moldboard's proxy. A sheet asks for the same blade many times.
_last_joined: WeakKeyDictionary[Any, tuple[object, JoinedBlade]] = WeakKeyDictionary()


def with_own_parts(blade: Blade, board: Any) -> Blade:
    """Return the blade with the user's parts. One that cannot be read is among its faults."""
    if board.Proxy.is_in_panel or not (joins := joined_parts(board)):
        return blade
    plain, parts, faults = outcome_of(board).whole(), [], []
    for obj in joins:
        try:
            parts.append(obj.Proxy.part(obj, plain))
        except DesignError as error:
            faults.append(error.with_traceback(None))
    state = [part._replace(bodies=id(part.bodies)) for part in parts], list(map(str, faults))
    last = _last_joined.get(board.Proxy)
    if not last or last[0] != state or last[1].bare is not blade:
        last = _last_joined[board.Proxy] = state, join(blade, parts, faults)
    return last[1]


def own_shapes(blade: Blade, board: Any) -> dict[str, Part.Solid]:
    """Return the user's solids in a blade that `with_own_parts` gave, by role and in its frame."""
    if not isinstance(blade, JoinedBlade):
        return {}
    plain, shapes = outcome_of(board).whole(), {}
    for role, (key, index) in blade.pieces.origins.items():
        obj = board.Document.getObject(int(key))
        shapes[role] = obj.Proxy.reader.read(obj.Solid, board, plain).shapes[index]
    return shapes


class OwnPartsObserver:
    """FreeCAD recomputes nothing for a new label, nor what lies in a container that is moved."""

    def slotChangedObject(self, obj: Any, name: str) -> None:
        if name not in ("Label", "Placement", "Group") or obj.Document.Restoring:
            return
        if name == "Label":
            changed = [obj]
        else:
            changed = obj.OutListRecursive if obj.isDerivedFrom("App::Part") else []
        for user in {user for each in changed for user in each.InList}:
            if is_a(user, JoinedPart):
                user.touch()

    def slotBeforeChangeObject(self, obj: Any, name: str) -> None:
        if name == "Group":  # for what is about to leave the container
            self.slotChangedObject(obj, name)


def _new_join(board: Any) -> Any:
    doc = board.Document
    groups = doc.findObjects("App::DocumentObjectGroup", f"^{GROUP_NAME}")
    group = next((each for each in groups if _is_group_of(board, each)), None)
    if not group:
        group = doc.addObject("App::DocumentObjectGroup", GROUP_NAME)
        group.Label = translate("Flatwing", "Own parts")
    joined = doc.addObject("App::FeaturePython", "JoinedPart")
    JoinedPart(joined, board)
    attach_view_provider(joined)
    group.addObject(joined)
    return joined


def _is_group_of(board: Any, group: Any) -> bool:
    first = next((obj for obj in group.Group if is_a(obj, JoinedPart)), None)
    return first.Moldboard is board if first else not group.Group


def _check_current(solid: Any) -> None:
    if behind := stale_input(solid):
        if behind.isValid():
            cause = translate(
                "Flatwing", "{} has changed since it was made; recompute the document"
            )
        else:
            cause = translate("Flatwing", "{} is in error")
        raise DesignError(cause.format(behind.Label))


def _refusal(solid: Any, cause: DesignError) -> DesignError:
    """Name the solid in an error of the same kind."""
    sentence = translate("Flatwing", "{} cannot be in the kit: {}.").format(solid.Label, cause)
    return type(cause)(sentence, cause.parameter or "Solid")


def _material(obj: Any, blade: Blade) -> tuple[str, float, tuple[str, ...]]:
    """Return the part's material, its density and any note. The blade's has a density of 0."""
    name, density = obj.Material.strip(), number_of(obj, "Density", Unit.DENSITY)
    if density < 0:
        raise DesignError(translate("Flatwing", "its Density is negative"), "Density")
    if not name:
        inputs = (each for each in whole_inputs(obj.Solid) if not is_a(each, Feature))
        name, on_card = next(filter(None, map(own_material, inputs)), ("", 0.0))
        density = density or on_card
    if density:
        return name or blade.design.material, density, ()
    if not name:
        return "", 0.0, ()
    if name == blade.design.material:
        return name, blade.design.density, ()
    if listed := material_named(name):
        return name, listed.density, ()
    sentence = translate(
        "Flatwing", "The material {!r} of {} is not listed, so its mass is steel's."
    )
    notes = () if is_plain_steel(name) else (sentence.format(name, obj.Solid.Label),)
    return name, STEEL_DENSITY, notes


def _sizes(blade: JoinedBlade) -> list[str]:
    inches, sizes = blade.audience.inches, []
    for plate in blade.parts.own_plates:
        thickness = plate_figure(plate.thickness, inches, plate.material or blade.design.material)
        sizes.append(f"{thickness} plate, {size_figure(plate.box.width, plate.box.height, inches)}")
    return sizes + [piece.body.words(inches) for piece in blade.pieces.others]
