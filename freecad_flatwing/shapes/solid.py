"""The welded blade as one solid of planes and cylinders.

Released documents refer to its faces and edges by number, so their order must stay as it is.
"""

from __future__ import annotations

from functools import partial

import numpy as np
import Part

from ..core.blade.chain import FLOOR, Panel
from ..core.blade.roles import corner_roles, edge_roles
from ..core.blade.weldment import Face, Weldment
from ..core.geometry.clipping import PIECES, split_at_tangents
from ..core.geometry.conics import Conic
from ..core.geometry.curves import Curve, Sinusoid
from ..core.geometry.splines import bezier_degree, bezier_nodes, bezier_poles
from ..core.geometry.vectors import Plane, dot, moved
from . import records
from .naming import named
from .plates import Loops, add_holes, edge_on
from .shell import KERNEL_TOLERANCE, Shell, Use, backward

_WALLS = ("LeftEnd", "Floor", "RightEnd", "Top")
# The edges through the plate where each wall begins, counterclockwise.
_FIBERS = ("LeftEndTop", "LeftEndFloor", "RightEndFloor", "RightEndTop")


def welded_shape(weldment: Weldment) -> Part.Shape:
    """Return the solid, or the working face as a shell if the plate has no thickness."""
    shell, chain = Shell(), weldment.chain
    holes = [_add_holes(shell, weldment, index) for index in range(len(chain.panels))]
    shell.postpone()
    for side, (layer, faces) in enumerate((("Front", weldment.fronts), ("Back", weldment.backs))):
        for panel, face, loops in zip(chain.panels, faces, holes, strict=False):
            _add_skin(shell, panel, face, layer, [pair[1 - side] for pair in loops])
    drift = 0.0
    if weldment.backs:
        planes = (chain.panels[0].left, FLOOR, chain.panels[-1].right, chain.top)
        rims = _rims(weldment.fronts), _rims(weldment.backs)
        drift = max(map(partial(_add_wall, shell), _WALLS, _FIBERS, planes, *rims))
    # A corner snapped onto a tangent line has left its plane by as much.
    shape = shell.shape(bool(weldment.backs), max(KERNEL_TOLERANCE, 4 * drift))
    return named(shape, [shell.names()])


def _uses(shell: Shell, conics: list[Conic]) -> list[Use]:
    return [shell.edge(conic.start, conic.end, partial(records.conic, conic)) for conic in conics]


def _add_holes(shell: Shell, weldment: Weldment, index: int) -> list[Loops]:
    """Add the walls of a panel's bolt holes, and return their loops on its back and its front."""
    if not weldment.holes:
        return []
    foot, holes = weldment.fronts[index].skin.foot, weldment.holes[index]
    if not weldment.backs:
        return [([], [edge_on(shell, foot, 0.0, curve) for curve in hole]) for hole in holes]
    thickness, role = weldment.backs[index].skin.depth, weldment.chain.panels[index].role
    return add_holes(
        shell, foot._replace(origin=foot.point(0, 0, -thickness)), thickness, holes, role
    )


def _add_skin(shell: Shell, panel: Panel, face: Face, layer: str, holes: list[list[Use]]) -> None:
    (skin, region), is_back = face, layer == "Back"
    roles = dict(zip(region.loop, edge_roles(panel, region, skin.foot_level), strict=True))
    corners = corner_roles(panel, region, skin.foot_level)
    for piece, loop in zip(PIECES, split_at_tangents(region.loop, skin.foot_level), strict=True):
        if not loop:
            continue
        name = f"{panel.role}{piece}{layer}"
        names = [
            roles.get(curve) or f"{panel.role}{'Foot' * bool(curve.start.imag)}Tangent"
            for curve in loop
        ]
        if piece == "Arc":
            loop, names = [curve.reversed() for curve in reversed(loop)], names[::-1]  # from behind
            uses = _uses(shell, skin.wrap(loop))
            poles = [_on_cylinder(curve, skin.radius) for curve in loop]
            shell.face(records.cylinder(*skin[:3]), uses, not is_back, poles, name=name)
        else:
            frame, uses = (
                skin.foot if piece == "Foot" else skin.frame,
                _uses(shell, skin.wrap(loop)),
            )
            surface = records.plane(frame.point(0.0, 0.0, -skin.depth), frame.normal, frame.axis)
            shell.face(surface, uses, is_back, holes=holes if piece == "Foot" else (), name=name)
        for (edge, forward), curve, role in zip(uses, loop, names, strict=True):
            edge.name = role + layer
            shell.vertex_names[edge.start if forward else edge.end] = corners[curve.start] + layer


def _on_cylinder(curve: Curve, radius: float) -> list[float]:
    if not isinstance(curve, Sinusoid) or (amplitude := curve.amplitude()) < records.FIT:
        return [
            -curve.start.imag / radius,
            -curve.start.real,
            -curve.end.imag / radius,
            -curve.end.real,
        ]
    points = curve.points(bezier_nodes(bezier_degree(amplitude, curve.half_sweep, records.FIT)))
    poles: list[float] = (
        bezier_poles(np.array([-points.imag / radius, -points.real]).T).ravel().tolist()
    )
    return poles


def _rims(faces: tuple[Face, ...]) -> list[list[Conic]]:
    """Return the left, floor, right and top edges of one face of the whole plate."""
    return [
        faces[0].skin.wrap(faces[0].region.left),
        [conic for skin, region in faces for conic in skin.wrap(region.floor)],
        faces[-1].skin.wrap(faces[-1].region.right),
        [conic for skin, region in reversed(faces) for conic in skin.wrap(region.top)],
    ]


def _add_wall(
    shell: Shell, name: str, fiber: str, plane: Plane, front: list[Conic], back: list[Conic]
) -> float:
    """Add the plate's edge face in a plane, and return how far its corners lie off the plane."""
    loop = [
        *_uses(shell, back),
        shell.edge(back[-1].end, front[-1].end),
        *backward(_uses(shell, front)),
        shell.edge(front[0].start, back[0].start),
    ]
    loop[-1][0].name = fiber
    corner = front[0].start
    on_plane = moved(corner, plane.normal, plane.offset - dot(corner, plane.normal))
    along = (0.0, 1.0, 0.0) if plane.normal[0] else (1.0, 0.0, 0.0)
    shell.face(records.plane(on_plane, plane.normal, along), loop, inward=False, name=name)
    corners = (point for conic in front + back for point in (conic.start, conic.end))
    return max(abs(dot(point, plane.normal) - plane.offset) for point in corners)
