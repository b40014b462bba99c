"""From the reading of a solid to the blade whose blank has the same cuts."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, fields
from functools import cached_property

import numpy as np

from ...text import translate
from ..blade.bend import relief_arc
from ..blade.blank import FlatBend, FlatBlank, FlatPanel
from ..blade.narrows import check_kerf
from ..blade.panels import loops_of, rim_of
from ..blade.slitting import with_slits
from ..design.errors import DesignError, LimitError
from ..geometry.arcs import merged
from ..geometry.curves import Curve, Line, Points, area_of, box_of, placed, span_of
from ..geometry.loops import Loop, as_circle, faces_of
from ..geometry.outline import cleaned_outline
from ..geometry.overlay import Indexes, OverlayError
from ..solving.solver import Blade
from .carving import TOLERANCE, carve, check_clear, inexact_cuts_error
from .notes import left_out, loose_piece
from .shadows import Shadows
from .skin_map import SkinMap
from .sorting import WallSorter
from .surfaces import SolidReading, Wall


@dataclass(frozen=True)
class CutBlade(Blade):
    """A blade whose blank follows a solid."""

    cut_notes: tuple[str, ...] = ()

    @cached_property
    def notes(self) -> list[str]:
        return [*super().notes, *self.cut_notes]


def unfold(blade: Blade, reading: SolidReading) -> CutBlade:
    """Return the blade as cut, or raise `DesignError` with a clause about the solid."""
    plate, blank = SkinMap(blade), blade.blank.slit(())  # the welded solid has no slits
    located = plate.locate(reading.points)
    walls = WallSorter(plate, reading, located).sort(reading.walls)
    shadows = Shadows(plate, reading, located, walls)
    through = walls.through + walls.square
    in_steps = {corner for wall in walls.partial for corner in wall.corners}
    cut_away = _points_of(through) if plate.thickness else reading.front[:, 0]
    # A wall that goes on as a pocket's is partly in steel.
    cleared = _points_of([wall for wall in through if wall.corners.isdisjoint(in_steps)])
    cleared = cleared if plate.thickness else cut_away

    panels, holes, notes, lost, has_lugs = [], [], [], 0.0, reading.has_lugs
    for index, flat in enumerate(blank.panels):
        before = after = loops_of(flat, blank)
        ours = located.on(index, cut_away)
        if len(ours) or not shadows.is_bare(index):
            after, has_loose = _cut_panel(flat, before, shadows, index, plate.thickness)
            _check_bends(flat, blank, after[0], ours)
            check_clear(after, located.on(index, cleared))
            if has_loose:
                notes.append(loose_piece(flat.panel))
        has_lugs |= any(hole in after and _is_filled(hole, ours) for hole in before[1:])
        lost += sum(map(area_of, before)) - sum(map(area_of, after))
        panels.append(flat if after[0] == before[0] else flat._replace(notched=after[0]))
        holes += [placed(hole, flat.pose) for hole in after[1:]]

    solved = {each.name: getattr(blade, each.name) for each in fields(Blade)}
    if abs(lost) > TOLERANCE**2:
        cut = blank._replace(panels=tuple(panels), is_notched=any(flat.notched for flat in panels))
        cut = cut.recut(_outlines(cut), tuple(sorted(holes, key=_reading_order)))
        if abs(blank.area - cut.area - lost) > 1e-4 * cut.cut_length:
            raise inexact_cuts_error()
        solved["blank"] = with_slits(blade.design, cut)
    result = CutBlade(**solved, cut_notes=(*left_out(plate, located, walls, has_lugs), *notes))
    _check_kerf(result)
    return result


def _reading_order(hole: Loop) -> tuple[float, float]:
    middle = sum(curve.start for curve in hole) / len(hole)
    if circle := as_circle(hole):
        middle = circle.center
    return round(middle.real, 3), round(middle.imag, 3)


def _is_filled(hole: Loop, cut_away: Points) -> bool:
    """Return whether the solid has no wall where the plain blank has a hole."""
    box = box_of(hole)
    return not (np.abs(cut_away - box.center) < box.width + box.height).any()


def _points_of(walls: list[Wall]) -> Indexes:
    return np.concatenate([np.empty(0, dtype=np.int64), *(wall.steps[:, 0] for wall in walls)])


def _check_kerf(blade: Blade) -> None:
    try:
        check_kerf(blade.design, blade.blank)
    except LimitError as limit:
        widest = math.floor(blade.results["NarrowestSlot"] * 100) / 100
        text = translate("Flatwing", "{}; widen it, or use a finer Kerf")
        cause = text.format(limit.cause(blade.audience.inches))
        raise DesignError(cause, "Kerf", {"Kerf": widest} if widest else None) from None


def _cut_panel(
    flat: FlatPanel, loops: list[Loop], shadows: Shadows, index: int, thickness: float
) -> tuple[list[Loop], bool]:
    """Return the panel's rim and holes, and whether a piece of it comes loose."""
    try:
        pieces = carve(loops, shadows.on(index, span_of(loops[0], 1 + 0j)))
    except OverlayError:
        raise inexact_cuts_error() from None
    faces = sorted(faces_of([piece.loop for piece in pieces]), key=lambda face: -area_of(face[0]))
    if not faces:
        cause = translate("Flatwing", "it leaves nothing of the {}; change the wings instead")
        raise DesignError(cause.format(flat.panel.title))
    on_rim = [piece.loop for piece in pieces if piece.on_rim]
    crumb = max(thickness, 1.0) ** 2
    if any(rim in on_rim and area_of(rim) > crumb for rim, *_ in faces[1:]):
        cause = translate(
            "Flatwing", "it cuts the {} in two; leave a bridge, or cut the smaller piece away"
        )
        raise DesignError(cause.format(flat.panel.title))
    return faces[0], len(faces) > 1


def _check_bends(flat: FlatPanel, blank: FlatBlank, rim: Loop, cut_away: Points) -> None:
    """Refuse a cut in a bend: the solid has a sharp corner there, and the plate has none."""
    sides = (
        (flat.panel.left_joint, flat.cut.left_fold),
        (flat.panel.right_joint, flat.cut.right_fold),
    )
    on_lip = cut_away[cut_away.imag > blank.profile.neutral.tangents[0]]
    for index, bend in enumerate(blank.bends):
        for fold in (fold for joint, fold in sides if fold and joint is bend.joint):
            if fold not in rim or (bend.bend.allowance and _in_zone(on_lip, fold, bend, flat)):
                cause = translate(
                    "Flatwing",
                    "a cut lies in the brake bend between the {} and the {}; "
                    "move it clear, make it after bending, or use SeparatePanels",
                )
                names = (each.panel.title for each in blank.panels[index : index + 2])
                raise DesignError(cause.format(*names))


def _in_zone(points: Points, fold: Line, bend: FlatBend, flat: FlatPanel) -> bool:
    is_beyond = ((points - fold.start) / (fold.end - fold.start)).imag * fold.length() < -TOLERANCE
    from_relief = np.abs(points - flat.pose.inverse().place(bend.center)) - bend.bend.relief_radius
    return bool((is_beyond & (from_relief > TOLERANCE)).any())


def _outlines(blank: FlatBlank) -> tuple[Loop, ...]:
    if blank.bends:
        return (
            (cleaned_outline(merged(list(_around(blank, 0)))),)
            if blank.is_notched
            else blank.outlines
        )
    return tuple(
        cleaned_outline(list(placed(flat.notched, flat.pose))) if flat.notched else outline
        for flat, outline in zip(blank.panels, blank.outlines, strict=True)
    )


def _around(blank: FlatBlank, index: int) -> Iterator[Curve]:
    """Yield the outline of a panel and of all those on its right, which join it at the folds."""
    flat = blank.panels[index]
    rim, (_, left_fold, right_fold) = rim_of(flat, blank), flat.cut
    first = rim.index(left_fold) + 1 if left_fold else 0
    for curve in rim[first:] + rim[:first]:
        if curve == right_fold:
            bend, beyond = blank.bends[index], list(_around(blank, index + 1))
            if bend.bend.allowance:
                yield relief_arc(flat.pose.place(curve.start), beyond[0].start, bend.center)
            yield from (*beyond, *bend.top)
        elif curve != left_fold:
            yield curve.placed(flat.pose)
