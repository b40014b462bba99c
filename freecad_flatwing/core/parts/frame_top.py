"""Where the frame ends at the top.

The skin's top plane is square to its lip, so behind a lip that leans forward it goes on rising.
Ribs that ended on it would stand above the blade.
"""

from __future__ import annotations

from ..blade.chain import Chain, Panel
from ..blade.weldment import Face, Weldment
from ..design import Design
from ..design.releases import is_of_first_release
from ..geometry.vectors import Plane, cross, dot, moved, unit


def frame_chain(design: Design, weldment: Weldment) -> Chain:
    """Return the chain with the frame's top planes in place of the skin's."""
    pairs = zip(weldment.chain.panels, weldment.layers[-1], strict=True)
    panels = tuple(panel._replace(top=frame_top(design, panel, back)) for panel, back in pairs)
    return weldment.chain._replace(panels=panels)


def frame_top(design: Design, panel: Panel, back: Face) -> Plane:
    """Return the plane that runs level back from a panel's top corners, or its own if lower."""
    if is_of_first_release(design):
        return panel.top
    edge = back.surface.wrap(back.region.top)
    right, left = edge[0].start, edge[-1].end
    along = moved(right, left, -1)
    backward = cross((0.0, 0.0, 1.0), along)
    if dot(panel.top.normal, backward) >= 0:
        return panel.top
    normal = unit(cross(along, backward))
    return Plane(normal, dot(normal, left))
