"""The welded blade as one solid of planes and cylinders."""

from __future__ import annotations

from functools import partial

import numpy as np
import Part

from ..core.blade.chain import FLOOR
from ..core.blade.weldment import Face, Weldment
from ..core.geometry.clipping import split_at_tangent
from ..core.geometry.conics import Conic
from ..core.geometry.curves import Curve, Sinusoid
from ..core.geometry.splines import bezier_degree, bezier_nodes, bezier_poles
from ..core.geometry.vectors import Plane, dot, moved
from . import records
from .shell import KERNEL_TOLERANCE, Shell, Use, backward


def welded_shape(weldment: Weldment) -> Part.Shape:
    """Return the solid, or the working face as a shell if the plate has no thickness."""
    shell, chain = Shell(), weldment.chain
    for face in weldment.fronts:
        _add_skin(shell, face, is_back=False)
    for face in weldment.backs:
        _add_skin(shell, face, is_back=True)
    drift = 0.0
    if weldment.backs:
        planes = (chain.panels[0].left, FLOOR, chain.panels[-1].right, chain.top)
        walls = zip(planes, _rims(weldment.fronts), _rims(weldment.backs), strict=True)
        drift = max(_add_wall(shell, *wall) for wall in walls)
    # A corner snapped onto the tangent line has left its plane by as much.
    return shell.shape(bool(weldment.backs), max(KERNEL_TOLERANCE, 4 * drift))


def _uses(shell: Shell, conics: list[Conic]) -> list[Use]:
    return [shell.edge(conic.start, conic.end, partial(records.conic, conic)) for conic in conics]


def _add_skin(shell: Shell, face: Face, is_back: bool) -> None:
    skin = face.skin
    frame, depth, radius = skin
    lip, rolled = split_at_tangent(face.region.loop)
    if lip:
        surface = records.plane(frame.point(0.0, 0.0, -depth), frame.normal, frame.axis)
        shell.face(surface, _uses(shell, skin.wrap(lip)), inward=is_back)
    if rolled:
        rolled = [curve.reversed() for curve in reversed(rolled)]  # seen from behind
        poles = [_on_cylinder(curve, radius) for curve in rolled]
        surface = records.cylinder(frame, depth, radius)
        shell.face(surface, _uses(shell, skin.wrap(rolled)), not is_back, poles)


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
        bezier_poles(np.column_stack([-points.imag / radius, -points.real])).ravel().tolist()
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


def _add_wall(shell: Shell, plane: Plane, front: list[Conic], back: list[Conic]) -> float:
    """Add the plate's edge face in a plane, and return how far its corners lie off the plane."""
    loop = [
        *_uses(shell, back),
        shell.edge(back[-1].end, front[-1].end),
        *backward(_uses(shell, front)),
        shell.edge(front[0].start, back[0].start),
    ]
    corner = front[0].start
    on_plane = moved(corner, plane.normal, plane.offset - dot(corner, plane.normal))
    along = (0.0, 1.0, 0.0) if plane.normal[0] else (1.0, 0.0, 0.0)
    shell.face(records.plane(on_plane, plane.normal, along), loop, inward=False)
    corners = (point for conic in front + back for point in (conic.start, conic.end))
    return max(abs(dot(point, plane.normal) - plane.offset) for point in corners)
