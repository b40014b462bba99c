"""Choose standard scales and places for the views of the first page, so that none overlap.

Lengths are in mm of paper, and a size is width + i · height.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from itertools import permutations, product
from typing import NamedTuple

from ...core.geometry.curves import Box
from ..paper.formats import Paper
from ..views.contents import ViewContent
from ..views.legends import ViewPlacement
from ..views.margins import BLANK_CAPTION_WIDTH, Margins, margins_of

_GAP = 2.0  # between the views and the frame
# The scales of the isometric view and the profile are within this factor of the front view's.
_SCALE_SPREAD = 2.5
_CAPTION_WIDTHS = {"Front": 26.0, "Top": 26.0, "Isometric": 32.0, "Blank": BLANK_CAPTION_WIDTH}


def arrange(
    contents: Mapping[str, ViewContent],
    turns: Mapping[str, complex],
    paper: Paper,
    scales: list[float],
    table_height: float,
    shows_blank: bool,
) -> dict[str, ViewPlacement]:
    """Return the placements with the largest scales that fit.

    The front, top and side views go above, the blank below, and the other two where room is left.
    A hidden blank lies beside the paper, since TechDraw's DXF of a page includes hidden views.

    Args:
        contents: What each view shows, by its role.
        turns: The rotation of any view that the user has turned.
        paper: The page to fill.
        scales: Those to choose from.
        table_height: How much of the column above the title block the tables take.
        shows_blank: Whether the view of the blank is visible.
    """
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
    beside_paper = room._replace(left=paper.size.real, right=paper.size.real + room.width)
    sizes = _Sizes(
        {role: content.turned_size(turns.get(role, 1)) for role, content in contents.items()},
        {role: margins_of(role, content, turns.get(role, 1)) for role, content in contents.items()},
    )
    # Any larger, and the view would not fit on the page by itself.
    choices = [
        [scale for scale in scales if abs(sizes.views[role]) * scale < abs(paper.size)]
        for role in ("Front", "Blank")
    ]
    if not shows_blank:
        choices[1] = [next(s for s in choices[1] if _fits(sizes.with_margins("Blank", s), room))]
    for formed_scale, blank_scale in sorted(
        product(*choices), key=lambda pair: (-min(pair), -pair[1], -pair[0])
    ):
        group = sizes.group(formed_scale)
        blank = sizes.with_margins("Blank", blank_scale) if shows_blank else 0j
        slack = room.height - group.imag - blank.imag
        if slack < 0 or max(group.real, blank.real) > room.width:
            continue
        divide = room.top - group.imag - slack * (0.5 if shows_blank else 0.1)
        upper, lower = room._replace(bottom=divide), room._replace(top=divide)
        beside_blank = lower._replace(left=room.left + blank.real)
        spare = [under_table, beside_blank] if shows_blank else [beside_blank, under_table]
        spare.append(upper._replace(left=room.left + group.real))
        near = [
            scale
            for scale in scales
            if 1 / _SCALE_SPREAD <= formed_scale / scale < _SCALE_SPREAD * 1.001
        ]
        if lesser := _lesser_views(sizes, spare, near, formed_scale):
            placements = {
                role: sizes.centered(role, scale, slot) for role, (scale, slot) in lesser.items()
            }
            taken = [slot for _, slot in lesser.values()]
            for_blank = _left_over(lower, taken) if shows_blank else beside_paper
            placements["Blank"] = sizes.centered("Blank", blank_scale, for_blank)
            placements |= sizes.aligned_views(
                formed_scale, _left_over(upper, taken), paper.third_angle
            )
            # On whole millimeters, so that a small edit moves nothing.
            return {
                role: ViewPlacement(
                    complex(round(at.real, 0), round(at.imag, 0)), scale, turns.get(role, 1)
                )
                for role, (at, scale, _) in placements.items()
            }
    raise AssertionError("the smallest scale holds the largest blade")


class _Sizes(NamedTuple):
    """How much room the views need at a given scale."""

    views: dict[str, complex]  # at full size
    margins: dict[str, Margins]

    def reach(self, role: str, scale: float) -> Margins:
        """Return how far a view and its margins reach from its middle."""
        size, (left, right, below, above) = self.views[role] * scale, self.margins[role]
        x, y = max(size.real, _CAPTION_WIDTHS.get(role, 0.0)) / 2, size.imag / 2
        return Margins(x + left, x + right, y + below, y + above)

    def with_margins(self, role: str, scale: float) -> complex:
        left, right, below, above = self.reach(role, scale)
        return complex(left + right, below + above)

    def group(self, scale: float) -> complex:
        """Return the size of the front, top and side views together."""
        reach = self._front_reach(scale)
        right = max(
            reach.right + self.with_margins("Side", scale).real, self.reach("Top", scale).right
        )
        height = reach.below + reach.above + self.with_margins("Top", scale).imag
        return complex(reach.left + right, height)

    def centered(self, role: str, scale: float, room: Box) -> ViewPlacement:
        left, right, below, above = self.margins[role]
        return ViewPlacement(room.center + complex(left - right, below - above) / 2, scale)

    def aligned_views(self, scale: float, room: Box, third_angle: bool) -> dict[str, ViewPlacement]:
        """Place the front, top and side views in line with one another."""
        reach, top, side = (
            self._front_reach(scale),
            self.reach("Top", scale),
            self.reach("Side", scale),
        )
        front = room.center - self.group(scale) / 2 + complex(reach.left, reach.below)
        if not third_angle:
            front += 1j * (top.below + top.above)
        rise = reach.above + top.below if third_angle else -reach.below - top.above
        return {
            "Front": ViewPlacement(front, scale),
            "Top": ViewPlacement(front + 1j * rise, scale),
            "Side": ViewPlacement(front + reach.right + side.left, scale),
        }

    def _front_reach(self, scale: float) -> Margins:
        """Return the front view's reach, or the top view's or the side's where that is more."""
        front, top, side = (self.reach(role, scale) for role in ("Front", "Top", "Side"))
        return Margins(max(front.left, top.left), front.right, *map(max, front[2:], side[2:]))


def _lesser_views(
    sizes: _Sizes, spare: list[Box], scales: list[float], formed_scale: float
) -> dict[str, tuple[float, Box]]:
    """Return a scale and a slot for the isometric view and the profile, or {} if they do not fit.

    Their slots are taken from the `spare` boxes, which come best first. The isometric view is never
    at a larger scale than the front view.
    """
    pairs = product([scale for scale in scales if scale <= formed_scale], scales)
    for pair in sorted(pairs, key=lambda pair: (-pair[0] * pair[1], -pair[0])):
        needs = [
            sizes.with_margins(role, scale)
            for role, scale in zip(("Isometric", "Profile"), pair, strict=True)
        ]
        for slots in _slot_pairs(spare, needs):
            if all(map(_fits, needs, slots)):
                return {"Isometric": (pair[0], slots[0]), "Profile": (pair[1], slots[1])}
    return {}


def _fits(size: complex, room: Box) -> bool:
    return size.real <= room.width and size.imag <= room.height


def _slot_pairs(spare: list[Box], needs: list[complex]) -> Iterator[tuple[Box, ...]]:
    """Yield places for two views of these sizes: a spare box each, or one box divided."""
    first, second = needs
    yield from permutations(spare, 2)
    for slot in spare:
        x = slot.left + slot.width * first.real / (first + second).real
        y = slot.top - slot.height * first.imag / (first + second).imag
        yield slot._replace(right=x), slot._replace(left=x)
        yield slot._replace(bottom=y), slot._replace(top=y)


def _left_over(row: Box, slots: list[Box]) -> Box:
    """Return the part of a row of the page that lies to the left of any slots in it."""
    edges = [slot.left for slot in slots if row.bottom < slot.center.imag < row.top]
    return row._replace(right=min([row.right, *edges]))
