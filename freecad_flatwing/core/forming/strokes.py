"""One air bend on a press brake: its die, how far it is driven, and its force."""

from __future__ import annotations

import math
from typing import NamedTuple

from ..blade.bumping import Bumping
from ..blade.springback import air_bend_springback, die_opening
from ..design import Design
from ..design.materials import is_stainless

_LEAST_FLANGE = 0.7  # in die openings
# In MPa: the tensile strength of mild steel, and how far it is taken to lie above a stated yield.
_MILD_STEEL, _HARDENING, _STAINLESS_HARDENING = 450.0, 200.0, 400.0
SHARPEST_BEND = math.radians(150)  # that a punch and a V die make in air


class RamStroke(NamedTuple):
    """Angles are in radians, and measure the turn from flat."""

    angle: float  # finished
    die: float  # its opening
    springback: float  # an estimate; 0 if it is unknown
    most_overbend: float = math.inf  # at which a seam butts
    seam_height: float = 0.0  # how far that seam's foot is from the bend's axis

    @property
    def load(self) -> float:
        """The angle at the end of the stroke."""
        return self.angle + min(self.springback, self.most_overbend)

    @property
    def left_open(self) -> float:
        """By how much the seam's foot then stands wider open than its root gap."""
        return max(self.springback - self.most_overbend, 0.0) * self.seam_height

    @property
    def depth(self) -> float:
        """How far the bend sinks into the die."""
        return self.die / 2 * math.tan(min(self.load, SHARPEST_BEND) / 2)

    @property
    def least_flange(self) -> float:
        return _LEAST_FLANGE * self.die


def hit_stroke(design: Design, bumping: Bumping) -> RamStroke:
    die = die_opening(design, bumping.pitch)
    return RamStroke(bumping.angle, die, air_bend_springback(design, die))


def bend_stroke(design: Design, angle: float, seam_height: float) -> RamStroke:
    """A brake bend closes its seam, so it can be overbent only until the root gap is gone."""
    die = die_opening(design)
    most = design.root_gap / seam_height if seam_height else math.inf
    return RamStroke(angle, die, air_bend_springback(design, die), most, seam_height)


def tensile_strength(design: Design) -> float:
    """Return a guess from the yield strength, in MPa."""
    if not design.yield_strength:
        return _MILD_STEEL
    is_work_hardening = is_stainless(design.material)
    return design.yield_strength + (_STAINLESS_HARDENING if is_work_hardening else _HARDENING)


def force_of(design: Design, die: float, length: float) -> float:
    """Return the shops' rule for a right angle, in N. It errs high for a shallow hit."""
    return 1.6 * tensile_strength(design) * length * design.thickness**2 / die if die else 0.0
