"""End plates, which make a box blade: one against the outside of each end plane."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import ClassVar

from ...text import QT_TRANSLATE_NOOP, translate
from ..blade.weldment import Weldment
from ..design import Design
from ..design.errors import LimitError
from ..design.parameters import Value
from ..geometry.conics import Conic, landmarks
from ..geometry.curves import Arc, Line
from ..geometry.oval import Oval
from ..geometry.vectors import Frame
from .kind import PartKind, Parts, round_up
from .plate import Plate, RimCurve

_LOWEST_FRONT = 1.0  # in mm
_ROUND = 1e-9  # an ellipse this little out of round, in mm, is a circle


class EndPlates(PartKind):
    key = "EndPlates"
    label = QT_TRANSLATE_NOOP("Flatwing", "End plates")
    help = QT_TRANSLATE_NOOP("App::Property", "A plate at each end, for a box blade")
    missing = QT_TRANSLATE_NOOP("Flatwing", "There are no end plates. {}")
    parameters = ("EndPlateThickness", "EndPlateReach")
    off: ClassVar = {"EndPlateThickness": 0.0}

    def add_to(self, parts: Parts, design: Design, weldment: Weldment) -> Parts:
        right = _end_plate(design, weldment, "Right")
        if weldment.chain.symmetric:
            return parts.plus(self, [right.mirrored(), right])
        return parts.plus(self, [_end_plate(design, weldment, "Left"), right])

    def starting_sizes(
        self, design: Design, height: float, inches: bool
    ) -> Iterator[dict[str, Value]]:
        thickness = round_up(max(design.thickness, height / 170), inches, fine=True)
        for share in (5, 10, 40, 1000):
            yield {
                "EndPlateThickness": thickness,
                "EndPlateReach": round_up(height / share, inches),
            }

    def instruction(self, _plates: Sequence[Plate]) -> str:
        return "Weld the end plates to the outside of the ends, flush with the skin's back."

    def results(
        self, so_far: Mapping[str, float], design: Design, _weldment: Weldment, _parts: Parts
    ) -> dict[str, float]:
        return {"OverallWidth": so_far["OverallWidth"] + 2 * design.end_plate_thickness}


END_PLATES = EndPlates()


def _end_plate(design: Design, weldment: Weldment, side: str) -> Plate:
    """Return one end plate. Its points are the blade's y + iz, so its front is on the left."""
    chain, is_right = weldment.chain, side == "Right"
    edges = []
    for faces in weldment.layers:
        surface, region = faces[-1 if is_right else 0]
        curves = region.right if is_right else region.left
        pieces = [surface.layer.strips[surface.layer.index_of(curve)].name for curve in curves]
        edges.append(dict(zip(pieces, surface.wrap(curves), strict=True)))
    conics = [conic for edge in edges for conic in edge.values()]
    points = landmarks(conics) + [conic.end for conic in conics]
    front = min(y for _, y, _ in points) - design.end_plate_reach

    back = {f"Back{piece}": seen_from_the_side(conic) for piece, conic in edges[-1].items()}
    if not is_right:
        back = {role: edge.reversed() for role, edge in reversed(back.items())}
    (sideways, forward, upward), offset = chain.panels[-1 if is_right else 0].top
    top = complex(front, (offset - sideways * points[0][0] - forward * front) / upward)
    if top.imag < _LOWEST_FRONT or upward < 0:
        cause = translate(
            "Flatwing", "the end plate's top edge comes down to the floor before its front"
        )
        raise LimitError(cause, "EndPlateReach", "LipAngle")
    first, last = next(iter(back.values())), next(reversed(back.values()))
    rim = back | {
        "Top": Line(last.end, top),
        "Front": Line(top, complex(front)),
        "Floor": Line(complex(front), first.start),
    }
    x = (
        chain.panels[-1].right.offset
        if is_right
        else -chain.panels[0].left.offset - design.end_plate_thickness
    )
    frame = Frame((x, 0.0, 0.0), (0.0, 1.0, 0.0), (0.0, 0.0, 1.0), (1.0, 0.0, 0.0))
    return Plate(
        f"{side}EndPlate", f"{side.lower()} end plate", frame, design.end_plate_thickness, rim
    )


def seen_from_the_side(conic: Conic) -> RimCurve:
    start, end, bow = (complex(y, z) for _, y, z in (conic.start, conic.end, conic.bow))
    if not (h := conic.half_sweep):
        return Line(start, end)
    radius = (end - start) / 2 / math.sin(h)
    for sense in (1, -1):
        if abs(radius - 1j * sense * bow) < _ROUND:
            return Arc(start, end, (start + end) / 2 - bow * math.cos(h), 2 * h * sense)
    return Oval(start, end, h, bow)
