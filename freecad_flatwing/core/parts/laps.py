"""The half-laps in which a stiffener crosses the ribs, and the way that it goes in.

A stiffener slides in from the back, so the ribs' front edges stay whole as a gauge. Behind a V
or a swept-back wing that would take it through its neighbor, so there it comes from the front.
An end rib goes on last, along the panel's axis, over a tab at the back of each stiffener.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ...text import translate
from ..blade.chain import Panel
from ..design import Design
from ..design.errors import LimitError
from ..geometry.vectors import Frame, Plane, dot
from .lap_sizes import lap_sizes
from .notches import Notch, notched
from .plate import Plate, half_plane
from .rows import StiffenerRow

_SQUARE = 1e-9  # the sine of an angle that is as good as none


def is_end_rib(rib: Plate) -> bool:
    return rib.role.endswith("EndRib")


def has_laps(plate: Plate) -> bool:
    return any(role.startswith("Slot") for role in plate.rim)


def ribs_on(panel: Panel, ribs: Sequence[Plate]) -> list[Plate]:
    """Return those of a blade's ribs that stand on one panel, its end ribs too."""
    ends = {"LeftEndRib": panel.left_joint, "RightEndRib": panel.right_joint}
    return [
        rib
        for rib in ribs
        if rib.role.startswith(f"{panel.role}Rib") or (is_end_rib(rib) and not ends[rib.role])
    ]


def stiffeners_on(panel: Panel, plates: Sequence[Plate]) -> dict[str, Plate]:
    """Return the stiffeners that stand on one panel, under the numbers of their rows."""
    prefix = f"{panel.role}Stiffener"
    return {p.role.removeprefix(prefix): p for p in plates if p.role.startswith(prefix)}


def comes_from_front(panel: Panel, stiffener: Frame) -> bool:
    """The frame is built from the center outward, so only the inner miter is in the way."""
    inner = {"left": panel.right, "right": panel.left}.get(panel.side)
    return inner is not None and dot(inner.normal, stiffener.up) > _SQUARE


def beside(plate: Plate) -> tuple[Plane, Plane]:
    """Return the half-spaces that a plate leaves free: below its lower face and above its upper."""
    normal = plate.frame.normal
    level = dot(plate.frame.origin, normal)
    return Plane(normal, level), Plane(normal, level + plate.thickness).flipped()


def slotted_rib(
    design: Design, panel: Panel, row: StiffenerRow, rib: Plate, stiffener: Plate
) -> Plate:
    kept = _ribs_half(panel, row, rib, stiffener)
    return _slotted(design, rib, f"Slot{row.number}", kept, beside(stiffener))


def slotted_stiffener(
    design: Design, panel: Panel, row: StiffenerRow, rib: Plate, stiffener: Plate
) -> Plate:
    kept, (left, right) = _ribs_half(panel, row, rib, stiffener).flipped(), beside(rib)
    sides = {"LeftEndRib": [right], "RightEndRib": [left]}.get(rib.role, [left, right])
    return _slotted(design, stiffener, f"Slot{rib.role.removeprefix(panel.role)}", kept, sides)


def _ribs_half(panel: Panel, row: StiffenerRow, rib: Plate, stiffener: Plate) -> Plane:
    """Return the half of a lap that the rib fills. The slots' bottoms meet, which seats them."""
    frame = stiffener.frame
    front = Plane(frame.up, dot(frame.origin, frame.up) + row.depth / 2)
    return front.flipped() if comes_from_front(panel, frame) and not is_end_rib(rib) else front


def _slotted(design: Design, plate: Plate, name: str, kept: Plane, sides: Sequence[Plane]) -> Plate:
    if design.rib_thickness + design.fit_clearance <= design.kerf:
        cause = translate("Flatwing", "the slots of the half-laps are no wider than the kerf")
        raise LimitError(cause, "RibThickness", "FitClearance", "Kerf")
    play, relief, *_ = lap_sizes(design)
    bottom = half_plane(kept, plate.frame, plate.thickness)
    walls = [half_plane(side, plate.frame, plate.thickness, play) for side in sides]
    notch = Notch(name, bottom, list(filter(None, walls)), relief) if bottom else None
    if not (rim := notch and notched(plate.rim, notch)):
        cause = translate("Flatwing", "the ribs are too shallow for a half-lap")
        depths = ("RibTopDepth", "RibDepth") if design.rib_top_depth else ("RibDepth",)
        raise LimitError(cause, *depths, "RibThickness", "Kerf")
    return replace(plate, rim=rim)
