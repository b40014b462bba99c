"""Give each side's wings a top plane of their own, so that the tips stand at `TipHeight`."""

from __future__ import annotations

from ...text import translate
from ..design import Design
from ..design.errors import LimitError
from ..geometry.bounds import bound_of
from ..geometry.clipping import point_on
from ..geometry.conics import Surface, landmarks
from ..geometry.vectors import Plane, Vec, dot, moved, scaled
from .chain import Chain, Panel, edge_drop
from .weldment import Weldment

_CLOSE = 1e-4  # in mm: the height is met


def with_tip_height(design: Design, chain: Chain) -> Chain:
    """Return the chain with its wings' top planes turned. A side with no wing stays as it is."""
    panels = list(chain.panels)
    for side, wings in _wings(chain).items():
        first, last = panels[wings[0]], panels[wings[-1]]
        inner, end = (first.left, last.right) if side == "right" else (first.right, last.left)
        miter, tips = inner.flipped(), _tips(design, chain, last, end)
        if any(dot(miter.normal, tip) - miter.offset < _CLOSE for tip in tips):
            raise _no_wing_left(last)
        top = _turned(first.top, miter, tips)
        for index in wings:
            panels[index] = panels[index]._replace(top=top)
    return chain._replace(panels=tuple(panels))


def check_tip_height(design: Design, weldment: Weldment) -> None:
    """Refuse a tip that curls over, so that its top corner is not its highest point."""
    for side, wings in _wings(weldment.chain).items():
        heights = [
            z
            for surface, region in (faces[wings[-1]] for faces in weldment.layers)
            for conic in surface.wrap(getattr(region, side))
            for _, _, z in (*landmarks([conic]), conic.end)
        ]
        if abs(max(heights) + edge_drop(design) - design.tip_height) > _CLOSE:
            raise _out_of_reach()


def _wings(chain: Chain) -> dict[str, list[int]]:
    """Return the indexes of the wings on each side that has any, from the middle outward."""
    sides = {
        side: [index for index, panel in enumerate(chain.panels) if panel.side == side][::step]
        for side, step in (("left", -1), ("right", 1))
    }
    return {side: wings for side, wings in sides.items() if wings}


def _tips(design: Design, chain: Chain, wing: Panel, end: Plane) -> list[Vec]:
    """Return the points at the wanted height where the front and the back meet the end plane."""
    level = Plane((0.0, 0.0, 1.0), design.tip_height - edge_drop(design))
    points = []
    for layer in map(chain.profile.face_at, (0.0, design.thickness)):
        edge = bound_of(end, wing.frame, layer)
        if not (crossings := bound_of(level, wing.frame, layer).on_edge_of(edge).roots()[0]):
            raise _out_of_reach()
        points.append(Surface(wing.frame, layer).point(point_on(edge, crossings[0])))
    return points


def _turned(top: Plane, miter: Plane, tips: list[Vec]) -> Plane:
    """Return the plane through the lower tip that meets the miter plane where `top` does.

    The miter plane's normal points at the tips.
    """
    shares = [
        (top.offset - dot(top.normal, tip)) / (dot(miter.normal, tip) - miter.offset)
        for tip in tips
    ]
    normal = moved(top.normal, miter.normal, max(shares))
    size = dot(normal, normal) ** 0.5
    return Plane(scaled(normal, 1 / size), (top.offset + max(shares) * miter.offset) / size)


def _no_wing_left(wing: Panel) -> LimitError:
    cause = translate("Flatwing", "the end plane cuts through the seam of the {panel}")
    return LimitError(cause.format(panel=wing.title), *wing.suspects(), "TipHeight", "LipLength")


def _out_of_reach() -> LimitError:
    cause = translate("Flatwing", "no straight top edge brings the tips to that height")
    return LimitError(cause, "TipHeight", "LipLength")
