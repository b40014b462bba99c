"""Read an object of the user's into the frame of a blade, as a part of it."""

from __future__ import annotations

from typing import Any, NamedTuple

import Part
from FreeCAD import Placement

from ..core.design.errors import DesignError
from ..core.own.bodies import Body, Descent, FlatBody
from ..core.own.replacing import overlapped
from ..core.parts.assembly import kind_named
from ..core.parts.plate import Plate
from ..core.solving.solver import Blade
from ..shapes.own.reading import BodyReader
from ..shapes.own.separating import moved, placement_onto, skin_placement, taken_apart
from ..text import translate
from .feature import is_a
from .lineage import united_in, used_up_by, whole_inputs
from .material import own_material
from .parts import Plates

_SAME_THICKNESS = 1e-3  # in mm


class OwnSolids(NamedTuple):
    """All in the blade's frame."""

    shapes: tuple[Part.Solid, ...]
    bodies: tuple[Body, ...]  # what each shape is
    descent: Descent
    notes: tuple[str, ...]


class OnlySkinError(DesignError):
    """The object holds the moldboard's skin and nothing else."""


class SolidsReader:
    """It reads one object again only when that or its blade has changed."""

    def __init__(self) -> None:
        self._whole, self._pieces = BodyReader(), BodyReader()
        self._last: tuple[list[Part.Solid], Blade, object, OwnSolids] | None = None

    def read(self, obj: Any, board: Any, blade: Blade) -> OwnSolids:
        """Raise `DesignError` with a clause about the object if it is no part."""
        shape = Part.getShape(obj, noElementMap=True)
        if shape.isNull() or not (solids := shape.Solids):
            raise DesignError(translate("Flatwing", "it has no solid"))
        parent = obj.getParentGeoFeatureGroup()
        container = parent.getGlobalPlacement() if parent else Placement()
        to_blade = board.getGlobalPlacement().inverse() * container
        state = obj.Label, [(to_blade * solid.Placement).toMatrix().A for solid in solids]
        if self._last:
            earlier, earlier_blade, earlier_state, result = self._last
            is_same = earlier_blade is blade and earlier_state == state
            if is_same and all(map(Part.Shape.isPartner, solids, earlier)):
                return result
        self._last = solids, blade, state, self._read(obj, shape, board, blade, to_blade)
        return self._last[3]

    def _read(
        self, obj: Any, shape: Part.Shape, board: Any, blade: Blade, to_blade: Placement
    ) -> OwnSolids:
        inputs, notes = whole_inputs(obj), []
        stages = [each for each in used_up_by(obj) if _holds_plates_of(board, each)]
        reworked = {
            each.Label: blade.parts.plates.get(kind_named(each.Kind), []) for each in stages
        }
        if originals := [plate for plates in reworked.values() for plate in plates]:
            # A Body drops the placement of its base, and a Cut that of its base's container.
            unplaced, back = shape.Placement.inverse(), board.Placement.inverse()
            guesses = [to_blade, back, back * unplaced, unplaced]
            to_blade = placement_onto(originals, shape, guesses)
        solids = moved(shape.Solids, to_blade)
        solids = _without_skin(solids, originals, blade)
        bodies = self._whole.read(solids)
        if originals and not all(_is_in_place(body, originals) for body in bodies):
            solids = [
                piece
                for solid, body in zip(solids, bodies, strict=True)
                for piece in (
                    [solid] if _is_in_place(body, originals) else taken_apart(solid, originals)
                )
            ]
            if len(solids) > len(bodies):
                sentence = translate(
                    "Flatwing",
                    "What is fused to the plates in {} is listed apart from them, "
                    "in pieces that end at their faces.",
                )
                notes.append(sentence.format(obj.Label))
            bodies = self._pieces.read(solids)
        for label, plates in reworked.items():
            notes += _notes_on_missing(obj, bodies, label, plates)
        if shape.countElement("Face") > sum(each.countElement("Face") for each in shape.Solids):
            sentence = translate("Flatwing", "{} also has loose faces, which the kit leaves out.")
            notes.append(sentence.format(obj.Label))
        if _has_mixed_materials(obj):
            sentence = translate(
                "Flatwing", "{} is made of several materials, but is listed as one; add each piece."
            )
            notes.append(sentence.format(obj.Label))
        return OwnSolids(tuple(solids), tuple(bodies), _descent(obj, inputs, board), tuple(notes))


def _holds_plates_of(board: Any, obj: Any) -> bool:
    return is_a(obj, Plates) and obj.Moldboard is board


def _has_mixed_materials(obj: Any) -> bool:
    return any(
        len({own_material(piece.getLinkedObject()) for piece in united_in(stage)}) > 1
        for stage in used_up_by(obj)
    )


def _descent(obj: Any, inputs: list[Any], board: Any) -> Descent:
    if any(_holds_plates_of(board, each) for each in inputs):
        return Descent.COPIES
    if any(_holds_plates_of(board, each) for each in obj.OutListRecursive):
        return Descent.REFERS
    return Descent.NONE


def _without_skin(solids: list[Part.Solid], plates: list[Plate], blade: Blade) -> list[Part.Solid]:
    """The skin is the blank's to follow."""
    kept = []
    for solid in solids:
        if skin_placement(solid, blade) is None:
            kept.append(solid)
        elif plates:
            pieces = taken_apart(solid, plates)
            kept += [piece for piece in pieces if skin_placement(piece, blade) is None]
    if not kept:
        cause = translate("Flatwing", "it is the skin; make it the Source of a blank instead")
        raise OnlySkinError(cause)
    return kept


def _is_in_place(body: Body, plates: list[Plate]) -> bool:
    """Return whether it is a plate that lies where one of these does, and is no thicker."""
    return isinstance(body, FlatBody) and any(
        body.plate.thickness < other.thickness + _SAME_THICKNESS
        for other, _ in overlapped(body.plate, plates)
    )


def _notes_on_missing(obj: Any, bodies: list[Body], label: str, plates: list[Plate]) -> list[str]:
    flat = [body.plate for body in bodies if isinstance(body, FlatBody)]
    found = {other.role for plate in flat for other, _ in overlapped(plate, plates)}
    if len(found) == len(plates):
        return []
    sentence = translate(
        "Flatwing", "{} has {} of the {} plates of {}; the kit also has the others, as designed."
    )
    return [sentence.format(obj.Label, len(found), len(plates), label)]
