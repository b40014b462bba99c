"""The blank part of the way through its order of forming, one hit or bend after another."""

from __future__ import annotations

from itertools import groupby

from ..blade.blank import FlatBlank
from ..blade.bumping import Bumping
from ..blade.forming import Patch, form_unevenly, settled
from ..design import Design
from ..geometry.profile import ArcPiece, Piece, Profile
from .order import Action, Step, bumping_for, order_of


def form_in_order(design: Design, blank: FlatBlank, roll: float, bend: float) -> list[list[Patch]]:
    """Like `form`, but the two fractions say how many of the hits and of the bends are made."""
    order, bumping = order_of(design, blank), bumping_for(design, blank)
    hits = _shares([step for step in order if step.action is not Action.BEND], roll)
    bends = _shares([step for step in order if step.action is Action.BEND], bend)
    profiles = []
    for index in range(len(blank.panels)):
        own = {step.number: share for step, share in hits if step.place == index}
        if bumping and own:
            profiles.append(_after_hits(blank.profile, bumping, own))
        else:
            profiles.append(blank.profile.partly_formed(max(own.values(), default=settled(roll))))
    by_place = [share for _, share in sorted(bends, key=lambda each: each[0].place)]
    return form_unevenly(design, blank, profiles, by_place, roll, bend)


def _shares(steps: list[Step], fraction: float) -> list[tuple[Step, float]]:
    """Return each step with how much of it is made, when a fraction of all of them is."""
    made = fraction * len(steps)
    return [(step, settled(min(made - index, 1.0))) for index, step in enumerate(steps)]


def _after_hits(profile: Profile, bumping: Bumping, shares: dict[int, float]) -> Profile:
    """Return a panel's profile, given how much of each of its hits is made, by their numbers."""
    first, last, done = min(shares), max(shares), 0
    pieces: list[Piece] = []
    for piece in profile.pieces:
        if not isinstance(piece, ArcPiece):
            pieces.append(piece)
            continue
        # A fold is one hit. A smooth arc is a row of them, which on a wing may run on past its end.
        count = round(piece.turn / bumping.angle)
        if piece is profile.pieces[-1]:
            count = max(count, last)
        numbers = range(done + 1, (done := done + count) + 1)
        for share, run in groupby(shares[min(max(number, first), last)] for number in numbers):
            part = piece._replace(turn=len(list(run)) * bumping.angle)
            pieces.append(part.partly_formed(share, profile.thickness))
    return Profile(pieces, profile.thickness, profile.above)
