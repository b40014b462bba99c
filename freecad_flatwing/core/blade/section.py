"""The profile that a design describes: a lip, an arc or a row of folds, and perhaps a foot."""

from __future__ import annotations

import math

from ...text import translate
from ..design import Design
from ..design.errors import LimitError
from ..geometry.profile import ArcPiece, FlatPiece, Piece, Profile

# In mm: the least for a flat between two folds, however thin the plate, and for a fold's own arc.
_SHORTEST_FLAT, _SHORTEST_FOLD = 0.1, 1e-3


def profile_of(design: Design) -> Profile:
    """Return the profile of a design.

    The solid's faces and edges are named after its pieces, and saved documents hold those names.
    """
    pieces = _folded(design) if design.folds else _smooth(design)
    return Profile(pieces, design.thickness, design.lip_length)


def bend_radius(design: Design) -> float:
    """Return the inside radius of the folds and the brake bends."""
    return design.bend_radius or design.thickness


def fold_angle(design: Design) -> float:
    """Return the turn of each fold, in radians."""
    return math.radians(design.arc_angle) / design.folds


def flat_between_folds(design: Design) -> float:
    """Return the length of each flat. It touches the circle of `Radius` at its middle."""
    return 2 * (design.radius - bend_radius(design)) * math.tan(fold_angle(design) / 2)


def tangent_levels(design: Design, profile: Profile) -> list[float]:
    """Return the levels of the tangent lines that are marked on the blank.

    A folded blade has only the one that its folds are measured from.
    """
    return [0.0] if design.folds else profile.neutral.tangents


def check_folds(design: Design) -> None:
    if not design.folds:
        return
    if flat_between_folds(design) < max(design.thickness, _SHORTEST_FLAT):
        cause = translate("Flatwing", "the flat between two folds is too short for their bends")
        raise LimitError(cause, "Folds", "BendRadius", "Radius", "Thickness")
    if bend_radius(design) * fold_angle(design) < _SHORTEST_FOLD:
        cause = translate("Flatwing", "the folds are too sharp to model")
        raise LimitError(cause, "BendRadius", "Folds")


def _smooth(design: Design) -> list[Piece]:
    pieces: list[Piece] = [
        FlatPiece("Lip", design.lip_length),
        ArcPiece("Arc", design.radius, math.radians(design.arc_angle), design.k_factor),
    ]
    if design.foot_length:
        pieces.append(FlatPiece("Foot", design.foot_length))
    return pieces


def _folded(design: Design) -> list[Piece]:
    """Return the flats and folds. The lip and the foot keep their planes, and gain half a flat."""
    flat, fold = flat_between_folds(design), (bend_radius(design), fold_angle(design))
    pieces: list[Piece] = [FlatPiece("Lip", design.lip_length + flat / 2)]
    for number in range(1, int(design.folds) + 1):
        pieces.append(ArcPiece(f"Fold{number}", *fold, design.bend_k_factor))
        pieces.append(FlatPiece(f"Flat{number}", flat))
    pieces[-1] = FlatPiece("Foot", flat / 2 + design.foot_length)
    return pieces
