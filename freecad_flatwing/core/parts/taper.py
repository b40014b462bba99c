"""How deep the ribs are at each place in the profile."""

from __future__ import annotations

import cmath
import math
from typing import NamedTuple

from ..design import Design
from ..geometry.curves import dot2d
from ..geometry.profile import Profile


class Taper(NamedTuple):
    """A rib's back edge is a profile like the skin's, `mean` behind it and moved by `shift`.

    That makes it as deep as asked along the lip and along the foot, with the taper between.
    """

    mean: float
    shift: complex

    def depth_at(self, normal: complex) -> float:
        """`normal` is the direction out of the working face there."""
        return self.mean - dot2d(self.shift, normal)


def taper_of(design: Design, profile: Profile) -> Taper:
    deep, slim = design.rib_depth, design.rib_top_depth or design.rib_depth
    shift = -cmath.exp(-0.5j * profile.turn) * (deep - slim) / 2 / math.sin(profile.turn / 2)
    return Taper((deep + slim) / 2, shift)
