"""The profile that a design describes."""

from __future__ import annotations

import math

from ..design import Design
from ..geometry.profile import ArcPiece, FlatPiece, Piece, Profile


def profile_of(design: Design) -> Profile:
    """Saved documents hold the pieces' names, in those of the solid's faces and edges."""
    pieces: list[Piece] = [
        FlatPiece("Lip", design.lip_length),
        ArcPiece("Arc", design.radius, math.radians(design.arc_angle), design.k_factor),
    ]
    if design.foot_length:
        pieces.append(FlatPiece("Foot", design.foot_length))
    return Profile(pieces, design.thickness, design.lip_length)
