"""The welded blade as one solid of planes and cylinders.

Released documents refer to its faces and edges by number, so their order must stay as it is.
"""

from __future__ import annotations

from functools import lru_cache, partial

import Part

from ..core.blade.chain import Panel
from ..core.blade.edge_faces import EdgeFace, edge_faces
from ..core.blade.roles import corner_roles, edge_roles, tangent_role
from ..core.blade.weldment import Face, Weldment
from ..core.geometry.clipping import split_at_tangents
from ..core.geometry.conics import Conic
from ..core.geometry.curves import Curve, Floats, Sinusoid
from ..core.geometry.profile import Strip
from ..core.geometry.splines import bezier_degree, bezier_nodes, bezier_poles
from ..core.geometry.vectors import dot, moved
from . import records
from .naming import named
from .plates import LoopPair, add_holes, edge_on
from .shell import KERNEL_TOLERANCE, EdgeUse, Shell, backward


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
        drift = max([_add_wall(shell, wall, weldment) for wall in edge_faces(chain)])
    # A corner snapped onto a tangent line has left its plane by as much.
    shape = shell.shape(bool(weldment.backs), max(KERNEL_TOLERANCE, 4 * drift))
    return named(shape, [shell.names()])


def _uses(shell: Shell, conics: list[Conic]) -> list[EdgeUse]:
    return [shell.edge(conic.start, conic.end, partial(records.conic, conic)) for conic in conics]


def _add_holes(shell: Shell, weldment: Weldment, index: int) -> list[LoopPair]:
    """Add the walls of a panel's bolt holes, and return their loops on its back and its front."""
    if not weldment.holes:
        return []
    frame, layer = weldment.fronts[index].surface
    foot, holes = layer.strips[-1].frame_in(frame), weldment.holes[index]
    if not weldment.backs:
        return [([], [edge_on(shell, foot, 0.0, curve) for curve in hole]) for hole in holes]
    thickness, role = weldment.backs[index].surface.depth, weldment.chain.panels[index].role
    return add_holes(
        shell, foot._replace(origin=foot.point(0, 0, -thickness)), thickness, holes, role
    )


def _add_skin(
    shell: Shell, panel: Panel, face: Face, side: str, holes: list[list[EdgeUse]]
) -> None:
    """Add a face for each strip of a panel's front or back. Its holes are in the last strip."""
    (surface, region), is_back = face, side == "Back"
    layer, depth = surface.layer, surface.depth
    roles = dict(zip(region.loop, edge_roles(panel, region, layer), strict=True))
    corners = corner_roles(panel, region, layer)
    for strip, loop in zip(layer.strips, split_at_tangents(region.loop, layer), strict=True):
        if not loop:
            continue
        name, frame = f"{panel.role}{strip.name}{side}", strip.frame_in(surface.frame)
        names = [
            roles.get(curve) or panel.role + tangent_role(layer, curve.start.imag) for curve in loop
        ]
        if strip.is_flat:
            uses = _uses(shell, surface.wrap(loop))
            plane = records.plane(frame.point(0.0, 0.0, -depth), frame.normal, frame.axis)
            inner = holes if strip is layer.strips[-1] else ()
            shell.face(plane, uses, is_back, holes=inner, name=name)
        else:
            loop, names = [curve.reversed() for curve in reversed(loop)], names[::-1]  # from behind
            uses = _uses(shell, surface.wrap(loop))
            cylinder = records.cylinder(frame, depth, strip.flat_radius)
            poles = [_on_cylinder(curve, strip) for curve in loop]
            shell.face(cylinder, uses, not is_back, poles, name=name)
        for (edge, forward), curve, role in zip(uses, loop, names, strict=True):
            edge.name = role + side
            shell.vertex_names[edge.start if forward else edge.end] = corners[curve.start] + side


def _on_cylinder(curve: Curve, strip: Strip) -> list[float]:
    """Return the poles of a curve in the u and v of its strip's cylinder."""
    if not isinstance(curve, Sinusoid) or curve.amplitude() < records.FIT:
        start, end = curve.start, curve.end
        return [strip.turned_at(start.imag), -start.real, strip.turned_at(end.imag), -end.real]
    is_left = (curve.start + curve.end).real < 0
    rows = _fitted(curve.mirrored(), strip)[::-1] * (1, -1) if is_left else _fitted(curve, strip)
    poles: list[float] = rows.ravel().tolist()
    return poles


@lru_cache(32)  # most blades have each curve again as its mirror image
def _fitted(curve: Sinusoid, strip: Strip) -> Floats:
    degree = bezier_degree(curve.amplitude(), curve.half_sweep, records.FIT)
    return bezier_poles(records.on_cylinder(curve.points(bezier_nodes(degree)), strip))


def _add_wall(shell: Shell, wall: EdgeFace, weldment: Weldment) -> float:
    """Add a face around the plate, and return how far its corners lie off its plane."""
    plane = wall.plane
    front, back = (
        [
            conic
            for surface, region in (faces[index] for index in wall.panels)
            for conic in surface.wrap(getattr(region, wall.side))
        ]
        for faces in weldment.layers
    )
    loop = [
        *_uses(shell, back),
        shell.edge(back[-1].end, front[-1].end),
        *backward(_uses(shell, front)),
        shell.edge(front[0].start, back[0].start),
    ]
    loop[-1][0].name = wall.corner
    corner = front[0].start
    on_plane = moved(corner, plane.normal, plane.offset - dot(corner, plane.normal))
    shell.face(
        records.plane(on_plane, plane.normal, wall.direction), loop, inward=False, name=wall.name
    )
    corners = (point for conic in front + back for point in (conic.start, conic.end))
    return max(abs(dot(point, plane.normal) - plane.offset) for point in corners)
