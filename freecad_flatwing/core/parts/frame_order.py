"""The order in which the ribs and stiffeners slide together, before there is any skin.

It goes panel by panel from the center outward, so each part comes from where nothing is yet.
"""

from __future__ import annotations

from enum import Enum, auto
from typing import NamedTuple

from ..blade.chain import Chain, Panel
from .kind import Parts
from .laps import comes_from_front, is_end_rib, ribs_on, stiffeners_on
from .plate import Plate
from .ribs import RIBS
from .stiffeners import STIFFENERS


class Way(Enum):
    STAND = auto()  # ribs, loose on the floor
    FROM_BACK = auto()  # stiffeners, in their own planes
    FROM_FRONT = auto()
    ENDWISE = auto()  # end ribs, along the panel's axis


class FrameStep(NamedTuple):
    panel: Panel
    way: Way
    plates: list[Plate]


def frame_order(parts: Parts, chain: Chain) -> list[FrameStep]:
    """Return no steps unless there are both ribs and stiffeners."""
    ribs, stiffeners = (parts.plates.get(kind, []) for kind in (RIBS, STIFFENERS))
    steps = []
    for panel in (
        sorted(chain.panels, key=lambda panel: panel.number) if ribs and stiffeners else ()
    ):
        plates: dict[Way, list[Plate]] = {way: [] for way in Way}
        for rib in ribs_on(panel, ribs):
            plates[Way.ENDWISE if is_end_rib(rib) else Way.STAND].append(rib)
        for stiffener in stiffeners_on(panel, stiffeners).values():
            plates[_way_of(panel, stiffener)].append(stiffener)
        steps += [FrameStep(panel, way, each) for way, each in plates.items() if each]
    return steps


def _way_of(panel: Panel, stiffener: Plate) -> Way:
    return Way.FROM_FRONT if comes_from_front(panel, stiffener.frame) else Way.FROM_BACK
