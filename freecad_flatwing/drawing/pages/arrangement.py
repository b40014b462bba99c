"""Choose standard scales and places for the views, so that nothing overlaps. All in mm of paper."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from itertools import permutations, product
from typing import NamedTuple

from ...core.geometry.curves import Box
from ..paper.formats import Paper
from ..views.contents import ViewContent
from ..views.legends import ViewPlacement
from ..views.margins import BLANK_CAPTION_WIDTH, Margins, margins_of

_GAP = 3.0
_SMALLEST_ASIDE = 2.5  # how far the scales of the isometric view and the profile may differ
_CAPTION_WIDTHS = {"Front": 26.0, "Top": 26.0, "Isometric": 32.0, "Blank": BLANK_CAPTION_WIDTH}


def arrange(
    contents: Mapping[str, ViewContent],
    turns: Mapping[str, complex],
    paper: Paper,
    scales: list[float],
    table_height: float,
) -> dict[str, ViewPlacement]:
    """Return the largest arrangement: the formed blade above, the blank below, the rest beside."""
    column = paper.column
    room = Box(
        paper.frame.left + _GAP,
        column.left - _GAP,
        paper.frame.bottom + _GAP,
        paper.frame.top - _GAP,
    )
    under_table = Box(
        column.left + _GAP, column.right - _GAP, column.bottom + _GAP, column.top - table_height
    )
    sizes = _Sizes(
        {role: content.turned_size(turns.get(role, 1)) for role, content in contents.items()},
        {role: margins_of(role, turns.get(role, 1)) for role in contents},
    )
    # Any larger, and the view would not fit on the page by itself.
    choices = [
        [scale for scale in scales if abs(sizes.views[role]) * scale < abs(paper.size)]
        for role in ("Front", "Blank")
    ]
    for formed, flat in sorted(
        product(*choices), key=lambda pair: (-min(pair), -pair[1], -pair[0])
    ):
        group, blank = sizes.group(formed), sizes.of("Blank", flat)
        slack = room.height - group.imag - blank.imag
        if slack < 0 or max(group.real, blank.real) > room.width:
            continue
        divide = room.bottom + blank.imag + slack / 2
        upper, lower = room._replace(bottom=divide), room._replace(top=divide)
        spare = [
            upper._replace(left=room.left + group.real),
            lower._replace(left=room.left + blank.real),
            under_table,
        ]
        near = [
            scale
            for scale in scales
            if 1 / _SMALLEST_ASIDE <= formed / scale < _SMALLEST_ASIDE * 1.001
        ]
        if asides := _asides(sizes, spare, near, formed):
            placements = {
                role: sizes.centered(role, scale, slot) for role, (scale, slot) in asides.items()
            }
            taken = [slot for _, slot in asides.values()]
            placements["Blank"] = sizes.centered("Blank", flat, _left_of(lower, taken))
            placements |= sizes.projections(formed, _left_of(upper, taken), paper.third_angle)
            # On whole millimeters, so that a small edit moves nothing.
            return {
                role: ViewPlacement(
                    complex(round(at.real, 0), round(at.imag, 0)), scale, turns.get(role, 1)
                )
                for role, (at, scale, _) in placements.items()
            }
    raise AssertionError("the smallest scale holds the largest blade")


class _Sizes(NamedTuple):
    views: dict[str, complex]  # at full size
    margins: dict[str, Margins]

    def reach(self, role: str, scale: float) -> Margins:
        """Return how far a view and its margins reach from its middle."""
        size, (left, right, below, above) = self.views[role] * scale, self.margins[role]
        x, y = max(size.real, _CAPTION_WIDTHS.get(role, 0.0)) / 2, size.imag / 2
        return Margins(x + left, x + right, y + below, y + above)

    def of(self, role: str, scale: float) -> complex:
        left, right, below, above = self.reach(role, scale)
        return complex(left + right, below + above)

    def group(self, scale: float) -> complex:
        cross = self._cross(scale)
        beside = complex(self.of("Side", scale).real, self.of("Top", scale).imag)
        return complex(cross.left + cross.right, cross.below + cross.above) + beside

    def centered(self, role: str, scale: float, room: Box) -> ViewPlacement:
        left, right, below, above = self.margins[role]
        return ViewPlacement(room.center + complex(left - right, below - above) / 2, scale)

    def projections(self, scale: float, room: Box, third_angle: bool) -> dict[str, ViewPlacement]:
        """Place the front, top and side views in line with one another."""
        cross, top, side = self._cross(scale), self.reach("Top", scale), self.reach("Side", scale)
        front = room.center - self.group(scale) / 2 + complex(cross.left, cross.below)
        if not third_angle:
            front += 1j * (top.below + top.above)
        rise = cross.above + top.below if third_angle else -cross.below - top.above
        return {
            "Front": ViewPlacement(front, scale),
            "Top": ViewPlacement(front + 1j * rise, scale),
            "Side": ViewPlacement(front + cross.right + side.left, scale),
        }

    def _cross(self, scale: float) -> Margins:
        """Return the reach of the front view's column and row."""
        front, top, side = (self.reach(role, scale) for role in ("Front", "Top", "Side"))
        return Margins(*map(max, front[:2], top[:2]), *map(max, front[2:], side[2:]))


def _asides(
    sizes: _Sizes, spare: list[Box], scales: list[float], formed: float
) -> dict[str, tuple[float, Box]]:
    """Return the largest scales and the slots for the two lesser views, or nothing if none fit."""
    pairs = product([scale for scale in scales if scale <= formed], scales)
    for pair in sorted(pairs, key=lambda pair: (-pair[0] * pair[1], -pair[0])):
        needs = [
            sizes.of(role, scale)
            for role, scale in zip(("Isometric", "Profile"), pair, strict=True)
        ]
        for slots in _slot_pairs(spare, needs):
            if all(
                need.real <= slot.width and need.imag <= slot.height
                for need, slot in zip(needs, slots, strict=True)
            ):
                return {"Isometric": (pair[0], slots[0]), "Profile": (pair[1], slots[1])}
    return {}


def _slot_pairs(spare: list[Box], needs: list[complex]) -> Iterator[tuple[Box, ...]]:
    first, second = needs
    yield from permutations(reversed(spare), 2)
    for slot in reversed(spare):
        x = slot.left + slot.width * first.real / (first + second).real
        y = slot.top - slot.height * first.imag / (first + second).imag
        yield slot._replace(right=x), slot._replace(left=x)
        yield slot._replace(bottom=y), slot._replace(top=y)


def _left_of(row: Box, slots: list[Box]) -> Box:
    """Return what the slots leave of a row."""
    edges = [slot.left for slot in slots if row.bottom < slot.center.imag < row.top]
    return row._replace(right=min([row.right, *edges]))
