"""The room that each view of the first page needs around it, in mm of paper."""

from __future__ import annotations

from typing import NamedTuple

from .contents import ViewContent

BLANK_CAPTION_WIDTH = 120.0


class Margins(NamedTuple):
    """The room that a view's dimensions and notes take around it."""

    left: float
    right: float
    below: float
    above: float


_MARGINS = {
    "Front": Margins(7, 7, 13, 23),
    "Top": Margins(18, 18, 14, 12),
    "Side": Margins(4, 17, 13, 23),
    "Isometric": Margins(6, 6, 10, 8),
    "Profile": Margins(25, 25, 9, 18),
    "Blank": Margins(6, 17, 23, 23),
}


def margins_of(role: str, content: ViewContent, turn: complex) -> Margins:
    """`role` names the view, such as "Front". `turn` is 1 unless the user has rotated it."""
    margins = _MARGINS[role]
    if role == "Top" and not content.has_left_angle:
        margins = margins._replace(left=_MARGINS["Front"].left)
    if turn == 1:
        return margins
    most = max(margins.left, margins.right, margins.above)  # the dimensions turn with the view
    caption = 14 if role == "Blank" else 9
    return Margins(most, most, most + caption, most)
