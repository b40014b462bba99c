"""The welded solid as a FreeCAD user would model it: extrude, cut, mirror and fuse."""

import numpy as np
import Part
from FreeCAD import Vector

from .oracle import Oracle


def handmade_solid(design):
    """Return a symmetric blade. It uses nothing of Flatwing's geometry."""
    oracle = Oracle(design)
    size = 2 * (design.width + design.radius + design.lip_length)
    halves = []
    for panel in oracle.panels[len(oracle.panels) // 2 :]:
        solid = _extruded(oracle, panel, size / 2)
        planes = [plane[:2] for name, plane in panel.planes.items() if "left" not in name]
        if panel is oracle.center:
            planes.append((-panel.outward, panel.origin))
        for normal, point in planes:
            solid = solid.cut(
                Part.makeCylinder(2 * size, 2 * size, Vector(*point), Vector(*normal))
            )
        halves.append(solid)
    mirrored = [half.mirror(Vector(), Vector(1, 0, 0)) for half in halves]
    return halves[0].fuse(halves[1:] + mirrored).removeSplitter()


def _extruded(oracle, panel, reach):
    design = oracle.design
    arc = np.radians(180 - design.lip_angle) * (design.radius + design.k_factor * design.thickness)
    down = np.array([-design.lip_length - design.radius, 0, arc / 2, arc])
    front, back = (
        [Vector(*point) for point in oracle.surface(panel, np.full(4, -reach), down, depth)]
        for depth in (0, design.thickness)
    )
    edges = [
        Part.makeLine(front[0], front[1]),
        Part.Arc(*front[1:]).toShape(),
        Part.makeLine(front[3], back[3]),
        Part.Arc(*back[:0:-1]).toShape(),
        Part.makeLine(back[1], back[0]),
        Part.makeLine(back[0], front[0]),
    ]
    return Part.Face(Part.Wire(edges)).extrude(Vector(*panel.outward) * 2 * reach)
