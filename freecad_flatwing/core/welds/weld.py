"""What is known of a weld, and the rules that size it."""

from __future__ import annotations

import math
from collections.abc import Sequence
from enum import Enum, auto
from typing import NamedTuple

from ..design.units import INCH
from ..geometry.vectors import Vec

_THICKEST_SQUARE_EDGE = 6.4  # in mm: thicker plate is welded into a V
_USUAL_V, _NARROWEST_V, _BEVEL_STEP, _STEEPEST_BEVEL = 60.0, 45.0, 5.0, 45.0  # in degrees
_LEG_SHARE = 0.75  # of the thinner plate
_SMALLEST_LEG = 3.0  # in mm, unless the plate is thinner still
_SHORTEST_STITCH = 50.0  # in mm
_STITCH_LEGS, _PITCH_STITCHES = 6, 3  # a stitch's least length in legs, and its pitch in lengths
_ROUNDING = 1e-6


class Site(Enum):
    SEAM = auto()
    SLIT = auto()
    RIB = auto()
    END_RIB = auto()
    STIFFENER = auto()
    LAP = auto()
    MITER = auto()
    END_PLATE = auto()
    EDGE_TOP = auto()
    EDGE_BACK = auto()
    OWN_PART = auto()


class Form(Enum):
    FILLET = auto()
    SQUARE = auto()  # a butt weld between square edges
    V = auto()
    SEALING = auto()  # one run over the root of a butt weld


class Bead(NamedTuple):
    """The weld on one side of a joint."""

    form: Form
    leg: float = 0.0  # of a fillet
    is_flush: bool = False


class Stitch(NamedTuple):
    length: float
    pitch: float

    def count_in(self, run: float) -> int:
        return math.floor((run - self.length) / self.pitch) + 1


class Groove(NamedTuple):
    """Two edges that butt. Angles are in degrees, and open toward the side that is welded first."""

    gap: float
    opening: tuple[float, float]  # the least and the most, between the edges as they are cut
    bevel: float  # to grind on each edge
    root_face: float  # what that leaves square
    is_behind: bool  # the side that is welded first is the skin's back

    @property
    def angles(self) -> tuple[float, float]:
        """The least and the most, once the edges are ground."""
        return self.opening[0] + 2 * self.bevel, self.opening[1] + 2 * self.bevel


class Run(NamedTuple):
    role: str  # of the part, or of the seam's joint
    length: float
    mate: str = ""  # the role of the other stiffener in a miter
    opens_upward: bool = False  # a miter gapes on its stiffeners' upper faces
    is_crossing: bool = False  # a stiffener runs on past the rib, so they have four corners


class Weld(NamedTuple):
    """All the joints of a blade that are welded alike. With no bead, they are welded to suit."""

    site: Site
    runs: Sequence[Run]
    spot: Vec = (0.0, 0.0, 0.0)  # a point of one of them
    plates: tuple[float, ...] = ()  # thicknesses: what is welded to, and then what is welded on
    near: Bead | None = None  # on the side that a symbol's arrow points to
    far: Bead | None = None
    stitch: Stitch | None = None
    groove: Groove | None = None
    corner: tuple[float, float] = (90.0, 90.0)  # the least and the most angle at the near fillet
    keep_off: float = 0.0  # how far from a bolt's axis it must stop, if it comes so near


class Sizing(NamedTuple):
    """Sizes are round in the user's unit."""

    leg: float  # the user's own, or 0
    inches: bool

    def fillet(self, plates: Sequence[float], land: float) -> Bead | None:
        """`land` is the longest leg that has plate under it. Return None if that is too little."""
        step, thinner = INCH / 16 if self.inches else 1.0, min(plates)
        usual = max(_LEG_SHARE * thinner, min(thinner, _SMALLEST_LEG), step)
        leg = self.leg or math.floor(usual / step + 0.5 + _ROUNDING) * step
        if leg > land + _ROUNDING:
            leg = math.floor(land / step + _ROUNDING) * step
        return Bead(Form.FILLET, leg) if leg > 0 else None

    def stitch(self, bead: Bead | None, runs: Sequence[Run]) -> Stitch | None:
        """Return None if even the longest run has no room for two."""
        if not bead:
            return None
        step = INCH if self.inches else 10.0
        length = math.ceil(max(_SHORTEST_STITCH, _STITCH_LEGS * bead.leg) / step - _ROUNDING) * step
        stitch = Stitch(length, _PITCH_STITCHES * length)
        return stitch if stitch.count_in(max(run.length for run in runs)) > 1 else None

    def groove(
        self, thickness: float, gap: float, openings: Sequence[float], is_behind: bool = False
    ) -> Groove:
        """One bevel serves the whole joint: near the usual V, and nowhere too narrow."""
        least, most = min(openings), max(openings)
        steps = 0
        if needs_a_v(thickness):
            usual = round((_USUAL_V - (least + most) / 2) / 2 / _BEVEL_STEP)
            steps = max(usual, math.ceil((_NARROWEST_V - least) / 2 / _BEVEL_STEP - _ROUNDING), 0)
        root_face = (INCH / 16 if self.inches else 2.0) if steps else 0.0
        bevel = min(steps * _BEVEL_STEP, _STEEPEST_BEVEL)
        return Groove(gap, (least, most), bevel, root_face, is_behind)


def needs_a_v(thickness: float) -> bool:
    return thickness > _THICKEST_SQUARE_EDGE
