"""Choose standard scales and places for the views, so that nothing overlaps. All in mm of paper."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import permutations, product
from typing import NamedTuple

from ..core.geometry.curves import Box
from .formats import COLUMN_WIDTH, TITLE_HEIGHT, Paper
from .subjects import Subject

_GAP = 3.0
_SMALLEST_ASIDE = (
    2.5  # the isometric view and the profile shrink by at most this against the others
)
TAG_PITCH = 7.5  # the least room for the tag of a bend or a panel


class Margins(NamedTuple):
    """The room that a view's dimensions and notes take around it."""

    left: float
    right: float
    below: float
    above: float


MARGINS = {
    "Front": Margins(3, 3, 10, 23),
    "Top": Margins(3, 3, 10, 3),
    "Side": Margins(12, 17, 10, 23),
    "Isometric": Margins(3, 3, 10, 3),
    "Profile": Margins(24, 28, 14, 14),
    "Blank": Margins(6, 17, 30, 24),
}
_CAPTION_WIDTHS = {"Isometric": 32.0, "Profile": 12.0, "Blank": 150.0}


class Spot(NamedTuple):
    center: complex
    scale: float


def table_room(paper: Paper) -> Box:
    frame = paper.frame
    return Box(
        frame.right - COLUMN_WIDTH, frame.right, frame.bottom + TITLE_HEIGHT + _GAP, frame.top
    )


def arrange(
    subjects: dict[str, Subject],
    paper: Paper,
    scales: list[float],
    table_height: float,
    panels: int,
) -> dict[str, Spot]:
    """Return the largest arrangement: the formed blade above, the blank below, the rest beside."""
    column = table_room(paper)
    room = Box(
        paper.frame.left + _GAP,
        column.left - _GAP,
        paper.frame.bottom + _GAP,
        paper.frame.top - _GAP,
    )
    under_table = Box(
        column.left + _GAP, column.right - _GAP, column.bottom, column.top - table_height - _GAP
    )
    sizes = _Sizes(subjects, panels)
    for formed, flat in sorted(
        product(scales, scales), key=lambda pair: (-min(pair), -pair[1], -pair[0])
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
        asides = _asides(
            sizes,
            spare,
            [
                scale
                for scale in scales
                if formed / _SMALLEST_ASIDE <= scale * 1.001 and scale <= formed
            ],
        )
        if asides:
            spots = {
                role: sizes.centered(role, scale, slot) for role, (scale, slot) in asides.items()
            }
            taken = [slot for _, slot in asides.values()]
            spots["Blank"] = sizes.centered("Blank", flat, _left_of(lower, taken))
            return spots | sizes.projections(formed, _left_of(upper, taken), paper.third_angle)
    raise AssertionError("the smallest scale holds the largest blade")


class _Sizes(NamedTuple):
    subjects: dict[str, Subject]
    panels: int

    def of(self, role: str, scale: float) -> complex:
        """Return the width and height that a view takes with its margins."""
        box, (left, right, below, above) = self.subjects[role].box, MARGINS[role]
        width = max(
            box.width * scale,
            _CAPTION_WIDTHS.get(role, 0.0),
            self.panels * TAG_PITCH * (role == "Blank"),
        )
        return complex(width + left + right, box.height * scale + below + above)

    def group(self, scale: float) -> complex:
        return self.of("Front", scale) + complex(
            self.of("Side", scale).real, self.of("Top", scale).imag
        )

    def centered(self, role: str, scale: float, room: Box) -> Spot:
        left, right, below, above = MARGINS[role]
        return Spot(room.center + complex(left - right, below - above) / 2, scale)

    def projections(self, scale: float, room: Box, third_angle: bool) -> dict[str, Spot]:
        """Place the front, top and side views in line with one another."""
        front, whole = self.of("Front", scale), self.group(scale)
        corner = room.center - whole / 2
        across = corner.real, corner.real + front.real, corner.real + whole.real
        divide = corner.imag + (front.imag if third_angle else whole.imag - front.imag)
        rows = [(corner.imag, divide), (divide, corner.imag + whole.imag)]
        front_row, top_row = rows if third_angle else rows[::-1]
        return {
            "Front": self.centered("Front", scale, Box(*across[:2], *front_row)),
            "Top": self.centered("Top", scale, Box(*across[:2], *top_row)),
            "Side": self.centered("Side", scale, Box(*across[1:], *front_row)),
        }


def _asides(sizes: _Sizes, spare: list[Box], scales: list[float]) -> dict[str, tuple[float, Box]]:
    """Return the largest scales and the slots for the two lesser views, or nothing if none fit."""
    for pair in sorted(product(scales, scales), key=lambda pair: (-pair[0] * pair[1], -pair[1])):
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
