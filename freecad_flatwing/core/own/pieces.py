"""Give each solid of the user's its place in a blade: as a new piece, or instead of a plate."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from ...text import one_line, translate
from ..design.errors import DesignError
from ..geometry.congruence import FlatShape
from ..parts.plate import Plate
from .bodies import Body, Descent, FlatBody, OtherBody, OwnPart
from .replacing import overlapped, seen_from

# Places are compared on a grid this fine, in mm. It is shifted, so no round size lies on a border.
_GRID, _SHIFT = 1e-3, 0.1371


class OtherPiece(NamedTuple):
    role: str
    part: OwnPart
    body: OtherBody


@dataclass
class Pieces:
    """All that the user's parts add to a blade and take from it."""

    plates: list[FlatBody] = field(default_factory=list)  # each with its role, name and material
    others: list[OtherPiece] = field(default_factory=list)
    origins: dict[str, tuple[str, int]] = field(default_factory=dict)  # by role: key and solid
    # By the role of one of the blade's plates: the part that changes it, and its successor's role.
    replaced: dict[str, tuple[OwnPart, str]] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    faults: list[DesignError] = field(default_factory=list)


def sort_out(parts: Sequence[OwnPart], plates: Sequence[Plate]) -> Pieces:
    """`plates` are the blade's own. A solid that two parts hold in one place counts once."""
    pieces, places = Pieces(), set()
    for part in parts:
        pieces.notes += part.notes
        for index, body in enumerate(part.bodies):
            if (place := _place_of(body)) in places:
                continue
            places.add(place)
            role: str | None = part.role_of(index)
            if isinstance(body, FlatBody):
                role = _add_plate(pieces, part, index, body, plates)
            else:
                pieces.others.append(OtherPiece(part.role_of(index), part, body))
            if role:
                pieces.origins[role] = part.key, index
    return pieces


def _place_of(body: Body) -> tuple[str, frozenset[tuple[int, ...]]]:
    cells = np.floor(body.corners / _GRID + _SHIFT).astype(int)
    return f"{body.measures.volume:.6g}", frozenset(map(tuple, cells.tolist()))


def _add_plate(
    pieces: Pieces, part: OwnPart, index: int, body: FlatBody, plates: Sequence[Plate]
) -> str | None:
    """Return its role, or None if it is one of the blade's plates, unchanged."""
    plate, label = body.plate, one_line(part.label)
    role, name, material, density = part.role_of(index), label, part.material, part.density
    if originals := _originals(pieces, part, plate, plates):
        first = originals[0]
        plate, name = seen_from(plate, first.frame), f"{first.name} ({label})"
        if not density:
            material, density = first.material, first.density
        if material == first.material and not body.is_machined and _is_same(plate, first):
            return None
        if first.role not in pieces.replaced:  # so that the pages know it for what it was
            role = first.role
        for original in originals:
            rival, _ = pieces.replaced.setdefault(original.role, (part, role))
            if rival is not part:
                pieces.faults.append(_rivalry(rival, part, original))
    plate = replace(plate, role=role, name=name, material=material, density=density)
    pieces.plates.append(body._replace(plate=plate))
    if body.is_machined:
        sentence = translate(
            "Flatwing",
            "{} has countersinks, pockets or bevels that a square cut does not make; "
            "its cut file leaves them out, and trims a bevel right through to its shorter face.",
        )
        pieces.notes.append(sentence.format(label))
    return role


def _originals(pieces: Pieces, part: OwnPart, plate: Plate, plates: Sequence[Plate]) -> list[Plate]:
    """Return the plates that it was made from. Any other that it runs into is noted."""
    originals = []
    for other, share in overlapped(plate, plates):
        if part.descent is Descent.COPIES or (part.descent is Descent.REFERS and share > 0.5):
            originals.append(other)
        else:
            sentence = translate(
                "Flatwing", "{} overlaps the {} but is not made from it, so the kit has both."
            )
            pieces.notes.append(sentence.format(part.label, other.name))
    return originals


def _is_same(plate: Plate, other: Plate) -> bool:
    ours, theirs = (FlatShape([each.outline, *each.holes]) for each in (plate, other))
    return abs(plate.thickness - other.thickness) < _GRID and ours.lies_on(theirs)


def _rivalry(one: OwnPart, other: OwnPart, plate: Plate) -> DesignError:
    sentence = translate(
        "Flatwing", "{} and {} both change the same {}; make one from the other, and add only that."
    )
    return DesignError(sentence.format(one.label, other.label, plate.name))
