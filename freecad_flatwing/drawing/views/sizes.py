"""How the sizes of holes and radii are written, so that decimals and fractions are never mixed."""

from __future__ import annotations

from collections.abc import Sequence

from ...core.design.decimals import up_to_decimals
from ..paper.notation import Notation
from .features import Hole

_LARGE_RADIUS = 100.0  # in mm: a larger one is laid out, and no tool has it


def decimal(value: float, notation: Notation) -> str:
    """Return what `Notation.fine` does, but never as a fraction."""
    if not notation.inches:
        return notation.fine(value)
    return up_to_decimals(value / notation.unit_size + 1e-7, 3)


def alike(values: Sequence[float], notation: Notation) -> list[str]:
    """Return fine sizes, as fractions only if none of them needs decimals."""
    texts = [notation.fine(value) for value in values]
    if notation.inches and any("." in text for text in texts):
        return [decimal(value, notation) for value in values]
    return texts


def radius_text(radius: float, notation: Notation) -> str:
    return f"R{decimal(radius, notation) if radius < _LARGE_RADIUS else notation.length(radius)}"


def hole_sizes(holes: Sequence[Hole], notation: Notation) -> list[str]:
    """Return the size of each hole, such as "Ø26", "□17.5" or "30 × 10"."""
    sides = list({round(side, 7) for hole in holes for side in (hole.width, hole.height)})
    written = dict(zip(sides, alike(sides, notation), strict=True))
    texts = []
    for hole in holes:
        width, height = written[round(hole.width, 7)], written[round(hole.height, 7)]
        if hole.shape == "round":
            texts.append(f"Ø{width}")
        elif hole.shape == "rectangle":
            texts.append(f"□{width}" if width == height else f"{width} × {height}")
        else:
            texts.append(f"within {width} × {height}")
    return texts
