"""The parts list: each distinct flat part once, with its number and its quantity."""

from __future__ import annotations

from typing import NamedTuple

from ..blade.blank import FlatBlank
from ..design import Design
from ..geometry.curves import Arc, Box, area_of, box_of, placed
from ..geometry.loops import Loop, encloses
from ..geometry.vectors import Pose
from .kind import Parts
from .plate import Plate

_SAME = 1e-4  # in mm


class ListedPart(NamedTuple):
    """One row of the parts list: a flat shape, and all the plates that are cut to it."""

    number: int  # from 1
    name: str
    thickness: float
    material: str
    density: float
    outline: Loop  # counterclockwise
    holes: tuple[Loop, ...]
    plates: tuple[Plate, ...] = ()  # all that are cut to this shape; none for the skin
    slits: tuple[Loop, ...] = ()

    @property
    def quantity(self) -> int:
        return len(self.plates) or 1

    @property
    def box(self) -> Box:
        return box_of(self.outline)

    @property
    def loops(self) -> tuple[Loop, ...]:
        """All that is cut, the outline first."""
        return self.outline, *self.holes, *self.slits

    @property
    def cut_length(self) -> float:
        return sum(curve.length() for loop in self.loops for curve in loop)

    @property
    def mass(self) -> float:
        """The mass of one."""
        return sum(map(area_of, self.loops)) * self.thickness * self.density * 1e-9


def parts_list(design: Design, blank: FlatBlank, parts: Parts) -> list[ListedPart]:
    """Return the rows, the skin first.

    Separate panels each get a row, since a left and a right one are formed in opposite ways.
    """
    items: list[ListedPart] = []
    names = [flat.panel.name for flat in blank.panels] if len(blank.outlines) > 1 else ["skin"]
    starts = [hole[0].start for hole in blank.holes]
    for index, (name, outline) in enumerate(zip(names, blank.outlines, strict=True)):
        inside = encloses(outline, starts) if len(names) > 1 and starts else [True] * len(starts)
        holes = tuple(hole for hole, ours in zip(blank.holes, inside, strict=True) if ours)
        lines = [line for line in blank.slit_lines if len(names) == 1 or line.owner == index]
        slits = tuple(loop for line in lines for loop in line.loops)
        plate = design.thickness, design.material, design.density
        items.append(ListedPart(index + 1, name, *plate, outline, holes, slits=slits))
    for kind in parts.plates:
        for group in _alike(parts.kept(kind)):
            items.append(listed_plates(len(items) + 1, _name_of(group), group, design))
    return items


def listed_plates(number: int, name: str, plates: list[Plate], design: Design) -> ListedPart:
    """Return the entry for plates that are alike. It is drawn as the last of them is."""
    drawn = plates[-1]
    to_corner = Pose(-complex(drawn.box.left, drawn.box.bottom))
    outline, *holes = (placed(loop, to_corner) for loop in (drawn.outline, *drawn.holes))
    owner = drawn if drawn.density else design
    stock = drawn.thickness, owner.material, owner.density
    return ListedPart(number, name, *stock, outline, tuple(holes), tuple(plates))


def _alike(plates: list[Plate]) -> list[list[Plate]]:
    groups: list[tuple[list[float], list[Plate]]] = []
    for plate in plates:
        marks = _fingerprint(plate)
        for known, group in groups:
            if len(known) == len(marks) and all(
                abs(a - b) < _SAME for a, b in zip(known, marks, strict=True)
            ):
                group.append(plate)
                break
        else:
            groups.append((marks, [plate]))
    return sorted((group for _, group in groups), key=lambda group: "center" not in _name_of(group))


def _fingerprint(plate: Plate) -> list[float]:
    """Return lengths that fix a plate's shape, however it is turned or turned over."""
    corners = [edge.start for edge in plate.rim.values()]
    points = corners + [
        sum(curve.start for curve in hole) / len(hole) for hole in plate.holes if len(hole) > 1
    ]
    points += [hole[0].center for hole in plate.holes if isinstance(hole[0], Arc)]
    distances = sorted(abs(point - corner) for point in points for corner in corners)
    return [plate.thickness, plate.cut_length, *distances]


def _name_of(group: list[Plate]) -> str:
    """Return what the plates' names have in common, such as "wing rib"."""
    words = [plate.name.split() for plate in group]
    return " ".join(word for word in words[0] if all(word in other for other in words))
