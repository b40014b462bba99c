"""Stiffeners: flat bars on edge along the back, which make one frame with the ribs."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import ClassVar

from ...text import QT_TRANSLATE_NOOP, translate
from ..blade.chain import FLOOR, Chain, Panel
from ..blade.weldment import Weldment
from ..design import Design
from ..design.errors import LimitError
from ..design.parameters import Value
from ..geometry.vectors import Plane, dot
from .end_ribs import inner_ends
from .frame_top import frame_chain
from .kind import PartKind, Parts
from .lap_sizes import lap_sizes
from .laps import beside, has_laps, is_end_rib, ribs_on, slotted_rib, slotted_stiffener
from .plate import Plate, clipped, polygon
from .ribs import RIBS
from .rows import StiffenerRow, rows_of

_SHORTEST = 2.0  # in thicknesses: a piece with less on the skin is left out


class Stiffeners(PartKind):
    key = "Stiffeners"
    label = QT_TRANSLATE_NOOP("Flatwing", "Stiffeners")
    help = QT_TRANSLATE_NOOP("App::Property", "Flat bars along the back, slotted into the ribs")
    missing = QT_TRANSLATE_NOOP("Flatwing", "There are no stiffeners. {}")
    parameters = ("StiffenerCount", "FitClearance")
    off: ClassVar = {"StiffenerCount": 0}
    is_basic = False

    def add_to(self, parts: Parts, design: Design, weldment: Weldment) -> Parts:
        chain, ribs = frame_chain(design, weldment), parts.plates.get(RIBS, [])
        rows = rows_of(design, weldment._replace(chain=chain), parts.bolt_holes)
        pieces: list[list[Plate]] = []
        slotted: dict[int, Plate] = {}  # under the id of the rim that twins share
        for panel in chain.solved_panels:
            stiffeners, crossed = _frame_on(design, chain, panel, rows, ribs_on(panel, ribs))
            pieces.append(stiffeners)
            slotted |= crossed
        if chain.symmetric:
            pieces[:0] = [[piece.mirrored() for piece in each] for each in pieces[:0:-1]]
        if not all(any(_has(each, row) for each in pieces) for row in rows):
            cause = translate("Flatwing", "a stiffener finds no room on any panel")
            raise LimitError(cause, "StiffenerCount", "RibThickness", "RibDepth", "FitClearance")
        if ribs:
            parts = parts.plus(
                RIBS, [slotted[id(rib.rim)].twin(rib.role, rib.name, rib.frame) for rib in ribs]
            )
        if any(len(each) < len(rows) for each in pieces):
            note = translate(
                "Flatwing", "A stiffener is left off a panel where it would run off the skin."
            )
            parts = parts.noting(note)
        return parts.plus(self, [piece for each in pieces for piece in each])

    def starting_sizes(
        self, design: Design, height: float, inches: bool
    ) -> Iterator[dict[str, Value]]:
        """They take the ribs' sizes, which are only chosen here if there are no ribs."""
        sizes: list[dict[str, Value]] = [{}]
        if not RIBS.is_on(design):
            options = RIBS.starting_sizes(design, height, inches)
            sizes = [{name: each[name] for name in each.keys() - RIBS.off} for each in options]
        for count in (2, 1):
            for each in sizes:
                yield {"StiffenerCount": count, **each}

    def instruction(self, plates: Sequence[Plate]) -> str:
        panels = {plate.role.partition("Stiffener")[0] for plate in plates}
        joints = ["lap"] * any(map(has_laps, plates)) + ["miter"] * (len(panels) > 1)
        more = f", and at each {' and '.join(joints)}" if joints else ""
        return f"Weld the stiffeners to the back{more}."


STIFFENERS = Stiffeners()


def _has(pieces: Sequence[Plate], row: StiffenerRow) -> bool:
    return any(piece.role.endswith(f"Stiffener{row.number}") for piece in pieces)


def _frame_on(
    design: Design, chain: Chain, panel: Panel, rows: Sequence[StiffenerRow], ribs: Sequence[Plate]
) -> tuple[list[Plate], dict[int, Plate]]:
    """Return a panel's stiffeners, and its ribs with their slots under the ids of their rims."""
    stiffeners, slotted = [], {id(rib.rim): rib for rib in ribs}
    for row in rows:
        stops = {rib.role: _stop(design, panel, row, rib) for rib in ribs}
        if not (piece := _piece(design, chain, panel, row, stops)):
            continue
        crossed = [rib for rib in ribs if not stops[rib.role] and _reaches(piece, rib)]
        for key in {id(rib.rim) for rib in crossed}:
            slotted[key] = slotted_rib(design, panel, row, slotted[key], piece)
        for rib in crossed:
            piece = slotted_stiffener(design, panel, row, rib, piece)
        stiffeners.append(piece)
    return stiffeners, slotted


def _stop(design: Design, panel: Panel, row: StiffenerRow, rib: Plate) -> Plane | None:
    """Return the face of a rib at which a stiffener ends, or None if the two can lap.

    On a wing a row runs out through the top or the floor. Near there, a slot would leave the rib
    no web.
    """
    sizes = lap_sizes(design)
    frame, (left, right) = row.frame_on(panel), beside(rib)
    along, back, up = frame.coordinates(left.normal)
    start = (left.offset - dot(frame.origin, left.normal)) / along
    # An end rib stands at a slant to a wing, so it takes up more of the stiffener's length.
    aslant = abs(up) * sizes.half_room + sizes.beside
    first = start - (max(back, 0.0) * row.depth + aslant) / along
    last = start + (rib.thickness - min(back, 0.0) * row.depth + aslant) / along
    for plane in (panel.top, FLOOR):
        rise = dot(plane.normal, frame.axis)
        if row.past(plane, panel, last if rise > 0 else first, sizes.half_room) > 0:
            return left if rise > 0 else right
    if is_end_rib(rib) and abs(up) > 0.5:  # cut square, its tab would hardly enter the rib
        return left if rib.role.startswith("Right") else right
    return None


def _piece(
    design: Design, chain: Chain, panel: Panel, row: StiffenerRow, stops: Mapping[str, Plane | None]
) -> Plate | None:
    """Return a row's stiffener on one panel, as yet without slots, if enough of it is left."""
    thickness, play = design.rib_thickness, lap_sizes(design).play
    middle = row.frame_on(panel)
    frame = middle._replace(origin=middle.point(0.0, 0.0, -thickness / 2))
    far = 10 * (design.width + row.depth) / frame.axis[0]
    corners = (complex(-far), complex(far), complex(far, row.depth), complex(-far, row.depth))
    rim = dict(zip(("Front", "Right", "Back", "Left"), polygon(*corners), strict=True))

    def keep_inside(role: str, plane: Plane, margin: float = 0.0) -> None:
        nonlocal rim
        rim = clipped(rim, role, Plane(plane.normal, plane.offset - margin), frame, thickness)

    keep_inside("LeftEnd", panel.left, play if panel.left_joint else 0.0)
    keep_inside("RightEnd", panel.right, play if panel.right_joint else 0.0)
    if "Back" not in rim and panel.left_joint and panel.right_joint:
        cause = translate("Flatwing", "the two miters of a stiffener on the {} cross")
        raise LimitError(cause.format(panel.title), "RibDepth", "RibTopDepth", *panel.suspects())
    left_end, right_end = inner_ends(design, chain)
    if panel.left_joint:
        keep_inside("LeftLimit", left_end)
    if panel.right_joint:
        keep_inside("RightLimit", right_end)
    keep_inside("Floor", FLOOR)
    keep_inside("Top", panel.top)
    for role, stop in stops.items():
        if stop:
            keep_inside(f"At{role.removeprefix(panel.role)}", stop, play)
    if "Front" not in rim or rim["Front"].length() < _SHORTEST * thickness:
        return None
    name = f"{panel.name.removesuffix(' panel')} {row.name} stiffener"
    return Plate(f"{panel.role}Stiffener{row.number}", name, frame, thickness, dict(rim))


def _reaches(stiffener: Plate, rib: Plate) -> bool:
    return all(stiffener.past(side) > 0 for side in beside(rib))
