"""Pack rectangles onto a page, each as high and then as far left as it goes."""

from __future__ import annotations

from bisect import insort
from collections.abc import Sequence
from typing import NamedTuple

from ...core.geometry.curves import Box

_GAPS = (40.0, 28.0, 18.0, 10.0, 5.0)  # in mm: the widest that fits is left between rectangles


class Room(NamedTuple):
    """A box, less a corner at its lower right."""

    box: Box
    corner: complex  # the upper left of what is taken


def pack(sizes: Sequence[complex], room: Room) -> list[Box]:
    """Return a box of each size, or [] if they do not fit."""
    box, corner = room
    taken = max(box.right - corner.real, 0) * max(corner.imag - box.bottom, 0)
    if sum([size.real * size.imag for size in sizes]) > box.width * box.height - taken:
        return []
    indexes = range(len(sizes))
    tallest = sorted(indexes, key=lambda index: -sizes[index].imag)
    widest = sorted(indexes, key=lambda index: -sizes[index].real)
    return _in_order(sizes, tallest, room) or _in_order(sizes, widest, room)


def spread(sizes: Sequence[complex], room: Room) -> list[Box]:
    """As `pack`, for sizes that fit. The boxes grow to share out the room that is left."""
    tries = (pack([size + gap * (1 + 1j) for size in sizes], room) for gap in (*_GAPS, 0.0))
    cells = next(filter(None, tries))
    (left, right, bottom, top), corner = room
    floors = [max(corner.imag, bottom) if cell.right > corner.real else bottom for cell in cells]
    down = min((top - y) / (top - cell.bottom) for cell, y in zip(cells, floors, strict=True))
    lows = [top - (top - cell.bottom) * down for cell in cells]
    walls = [corner.real if low < corner.imag - 1e-6 else right for low in lows]
    across = min((x - left) / (cell.right - left) for cell, x in zip(cells, walls, strict=True))
    return [
        Box(left + (x0 - left) * across, left + (x1 - left) * across, low, top - (top - y1) * down)
        for (x0, x1, _, y1), low in zip(cells, lows, strict=True)
    ]


def _in_order(sizes: Sequence[complex], order: list[int], room: Room) -> list[Box]:
    (first, last, floor, ceiling), corner = room
    placed: dict[int, tuple[float, float, float, float]] = {}
    starts = [first]
    for index in order:
        width, height = sizes[index].real, sizes[index].imag
        best = None
        for left in starts:
            if (right := left + width) > last:
                break
            top = ceiling
            for x0, x1, y0, _ in placed.values():
                if y0 < top and x0 < right and left < x1:
                    top = y0
            bottom = top - height
            is_inside = bottom >= floor and (right <= corner.real or bottom >= corner.imag)
            if is_inside and (best is None or top > best[3]):
                best = left, right, bottom, top
        if best is None:
            return []
        placed[index] = best
        insort(starts, best[1])
    return [Box(*placed[index]) for index in range(len(sizes))]
