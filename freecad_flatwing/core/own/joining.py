"""A blade with the user's own parts in its lists, its mass and its overall sizes."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, fields
from functools import cached_property
from typing import TypeVar

from ...text import one_line, translate
from ..blade.narrows import slot_figure, slot_under
from ..design.errors import DesignError
from ..design.figures import length_figure
from ..geometry.congruence import FlatShape
from ..geometry.mesh import Mesh
from ..geometry.vectors import Vec, scaled
from ..parts.hardware import BoughtPart
from ..parts.listing import ListedPart, listed_plates
from ..parts.plate import Plate
from ..solving.solver import Blade
from .bodies import FlatBody, OwnPart
from .pieces import OtherPiece, Pieces, sort_out

_SAME = 1e-3  # in mm
_MOST_NOTES = 3
_Item = TypeVar("_Item")


def join(blade: Blade, parts: Sequence[OwnPart], faults: Sequence[DesignError] = ()) -> JoinedBlade:
    """`faults` say why any further parts could not be read. They refuse the kit."""
    pieces = sort_out(parts, blade.parts.every_plate)
    pieces.faults += faults
    solved = {each.name: getattr(blade, each.name) for each in fields(Blade)}
    solved["parts"] = blade.parts._replace(
        replaced={role: successor for role, (_, successor) in pieces.replaced.items()},
        own_plates=tuple(body.plate for body in pieces.plates),
        own_solids={piece.role: piece.body.mesh for piece in pieces.others},
    )
    return JoinedBlade(**solved, bare=blade, pieces=pieces)


@dataclass(frozen=True)
class JoinedBlade(Blade):
    bare: Blade  # without the user's parts
    pieces: Pieces

    @cached_property
    def own_faults(self) -> list[DesignError]:
        kerf, inches = self.design.kerf, self.audience.inches
        sentence = translate(
            "Flatwing",
            "{} has a hole or notch {} wide, which a kerf of {} cannot cut; "
            "widen it, drill it afterward, or use a finer Kerf.",
        )
        too_narrow = [
            sentence.format(plate.name, slot_figure(width, inches), length_figure(kerf, inches))
            for plate in (group[0].plate for group in (self._plate_groups if kerf else ()))
            if (width := slot_under(kerf, plate.outline, plate.holes))
        ]
        return [*self.pieces.faults, *(DesignError(text, "Kerf") for text in too_narrow)]

    @property
    def faults(self) -> list[DesignError]:
        return [*self.bare.faults, *self.own_faults]

    @cached_property
    def notes(self) -> list[str]:
        own = list(dict.fromkeys([*map(str, self.own_faults), *self.pieces.notes]))
        # Many become one, which the drawing can move to a page of its own.
        return self.bare.notes + ([" ".join(own)] if len(own) > _MOST_NOTES else own)

    @cached_property
    def items(self) -> list[ListedPart]:
        """The user's plates come last, but one that is like a plate of ours is counted with it."""
        items = list(super().items)
        ours = {index: FlatShape(item.loops) for index, item in enumerate(items) if item.plates}
        for group in self._plate_groups:
            plates = [body.plate for body in group]
            twins = (
                index
                for index, shape in ours.items()
                if self._is_same_stock(items[index].plates[0], plates[0])
                and shape.fits(group[0].shape)
            )
            if not group[0].is_machined and (index := next(twins, None)) is not None:
                items[index] = items[index]._replace(plates=(*plates, *items[index].plates))
            else:
                name = _shared_name([plate.name for plate in plates])
                items.append(listed_plates(len(items) + 1, name, plates, self.design))
        return items

    def bought(self, inches: bool) -> list[BoughtPart]:
        groups = _grouped(self.pieces.others, _are_alike)
        numbered = enumerate(groups, len(self.items) + 1)
        return [
            *(self._bought(number, group, inches) for number, group in numbered),
            *self.bare.bought(inches),
        ]

    @cached_property
    def results(self) -> dict[str, float]:
        mass = self.bare.results["Mass"] + sum(map(self._mass_of, self.pieces.others))
        mass += sum(plate.mass(self.design.density) for plate in self.parts.every_plate)
        panels, landmarks = self.weldment.chain.panels, self.weldment.landmarks
        left, right = panels[0].left, panels[-1].right
        return self.bare.results | {
            "TotalMass": mass,
            "OverallWidth": self._extent((1.0, 0.0, 0.0), [-left.offset, right.offset]),
            "OverallDepth": self._extent((0.0, 1.0, 0.0), [y for _, y, _ in landmarks]),
            "OverallHeight": self._extent((0.0, 0.0, 1.0), [z for _, _, z in landmarks]),
        }

    def _extent(self, axis: Vec, of_skin: list[float]) -> float:
        """Return the size along an axis, given coordinates that hold the skin's extremes."""
        parts: list[Plate | Mesh] = [*self.parts.every_plate, *self.parts.own_solids.values()]
        highest = max([*of_skin, *(part.reach(axis) for part in parts)])
        lowest = min([*of_skin, *(-part.reach(scaled(axis, -1)) for part in parts)])
        return highest - lowest

    @cached_property
    def _plate_groups(self) -> list[list[FlatBody]]:
        def are_alike(one: FlatBody, other: FlatBody) -> bool:
            if not self._is_same_stock(one.plate, other.plate):
                return False
            # A machined plate cannot be turned over to serve as its mirror image.
            if (one.is_machined or other.is_machined) and not one.measures.agree(other.measures):
                return False
            return one.shape is other.shape or one.shape.fits(other.shape)

        return _grouped(self.pieces.plates, are_alike)

    def _is_same_stock(self, one: Plate, other: Plate) -> bool:
        return abs(one.thickness - other.thickness) < _SAME and (
            self._material_of(one) == self._material_of(other)
        )

    def _material_of(self, part: Plate | OwnPart) -> tuple[str, float]:
        owner = part if part.density else self.design
        return owner.material, owner.density

    def _mass_of(self, piece: OtherPiece) -> float:
        return piece.body.measures.volume * self._material_of(piece.part)[1] * 1e-9

    def _bought(self, number: int, group: list[OtherPiece], inches: bool) -> BoughtPart:
        _, part, body = group[0]
        note = "Cut its ends and holes as modeled." if body.is_machined else ""
        return BoughtPart(
            _shared_name([one_line(piece.part.label) for piece in group]),
            body.size_words(inches),
            body.size[0] if body.section else 0.0,
            len(group),
            self._material_of(part)[0],
            self._mass_of(group[0]),
            note,
            number,
            tuple(piece.role for piece in group),
        )


def _are_alike(one: OtherPiece, other: OtherPiece) -> bool:
    return (
        (one.part.material, one.part.density) == (other.part.material, other.part.density)
        and one.body.section == other.body.section
        and one.body.measures.agree(other.body.measures)
    )


def _grouped(
    pieces: Sequence[_Item], are_alike: Callable[[_Item, _Item], bool]
) -> list[list[_Item]]:
    groups: list[list[_Item]] = []
    for piece in pieces:
        if group := next((group for group in groups if are_alike(group[0], piece)), None):
            group.append(piece)
        else:
            groups.append([piece])
    return groups


def _shared_name(names: list[str]) -> str:
    """Return the words that all the names have, as "lug" of a left and a right, or the shortest.

    What the shortest has in parentheses stays, since it tells a reworked rib from a plain one.
    """
    stem, opening, rest = min(names, key=len).partition(" (")
    shared = " ".join(word for word in stem.split() if all(word in each.split() for each in names))
    return (shared if any(map(str.isalpha, shared)) else stem) + opening + rest
