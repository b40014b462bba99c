"""Flat parts as solids, and the walls of holes through any flat plate."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from functools import partial
from itertools import chain

import Part
from FreeCAD import Matrix, Placement

from ..core.geometry.conics import Conic
from ..core.geometry.curves import Arc, Curve, Line
from ..core.geometry.loops import Loop
from ..core.geometry.oval import Oval
from ..core.geometry.vectors import Frame, Vec, cross, scaled
from ..core.parts.plate import Plate
from . import records
from .naming import named
from .shell import KERNEL_TOLERANCE, EdgeUse, ElementNames, Shell, backward

# The same loop on a plate's lower face and on its upper one.
LoopPair = tuple[list[EdgeUse], list[EdgeUse]]
_XY = Frame((0.0, 0.0, 0.0), (1.0, 0.0, 0.0), (0.0, 1.0, 0.0), (0.0, 0.0, 1.0))


def plates_shape(plates: Sequence[Plate]) -> Part.Shape:
    """Return a compound of a solid for each plate."""
    if not plates:
        return Part.Shape()  # FreeCAD 1.0 cannot draw an empty compound
    solids, names = [], []
    built: dict[int, tuple[Part.Shape, ElementNames]] = {}  # twins share one rim, and so one solid
    for plate in plates:
        if id(plate.rim) not in built:
            built[id(plate.rim)] = _solid(plate)
        solid, own = built[id(plate.rim)]
        solids.append(solid.Solids[0])  # the same solid, to be placed on its own
        solids[-1].Placement = _placement(plate.frame)
        names.append(ElementNames(*([plate.role + name for name in each] for each in own)))
    return named(Part.Compound(solids), names)


def _placement(frame: Frame) -> Placement:
    origin, *axes = frame
    return Placement(Matrix(*chain.from_iterable(zip(*axes, origin, strict=True))))


def _solid(plate: Plate) -> tuple[Part.Shape, ElementNames]:
    """Return it lying on the XY plane, with names that its role is still to go before."""
    shell, frame, thickness = Shell(), _XY, plate.thickness
    rim = add_walls(shell, frame, thickness, plate.rim)
    holes = add_holes(shell, frame, thickness, plate.holes, "")
    for layer, name in enumerate(("Lower", "Upper")):
        surface = records.plane(frame.point(0, 0, layer * thickness), frame.normal, frame.axis)
        inner = [hole[layer] for hole in holes]
        shell.face(surface, rim[layer], not layer, holes=inner, name=f"{name}Side")
    return shell.shape(True, KERNEL_TOLERANCE), shell.names()


def add_holes(
    shell: Shell, frame: Frame, thickness: float, holes: Sequence[Loop], owner: str
) -> list[LoopPair]:
    """Add the walls of each hole. They count from the nearer end, so that most keep their names."""
    loops = []
    for index, hole in enumerate(holes):
        from_end = len(holes) - index
        name = f"{owner}Hole{index + 1}" if index < from_end else f"{owner}LastHole{from_end}"
        walls = {f"{name}Wall{number}": curve for number, curve in enumerate(hole, 1)}
        loops.append(add_walls(shell, frame, thickness, walls))
    return loops


def add_walls(
    shell: Shell, frame: Frame, thickness: float, loop: Mapping[str, Curve | Oval]
) -> LoopPair:
    """Add a face for each named edge of a loop that has the plate on its left."""
    edges, heights = list(loop.values()), (0.0, thickness)
    rings = [[frame.point(e.start.real, e.start.imag, height) for e in edges] for height in heights]
    lower, upper = (
        [
            shell.edge(start, end)
            if isinstance(edge, Line)
            else edge_on(shell, frame, height, edge)
            for edge, start, end in zip(edges, ring, ring[1:] + ring[:1], strict=True)
        ]
        for height, ring in zip(heights, rings, strict=True)
    )
    fibers = list(map(shell.edge, *rings))
    for index, (name, edge) in enumerate(loop.items()):
        below, above, fiber = lower[index], upper[index], fibers[index]
        below[0].name, above[0].name, fiber[0].name = f"{name}Lower", f"{name}Upper", f"{name}Start"
        shell.vertex_names[fiber[0].start] = f"{name}LowerStart"
        shell.vertex_names[fiber[0].end] = f"{name}UpperStart"
        uses = [below, fibers[(index + 1) % len(loop)], *backward([fiber, above])]
        _add_wall(shell, frame, thickness, edge, uses, name)
    return lower, upper


def _point(frame: Frame, flat: complex, height: float) -> Vec:
    return frame.point(flat.real, flat.imag, height)


def _direction(frame: Frame, flat: complex) -> Vec:
    return frame.direction(flat.real / abs(flat), flat.imag / abs(flat))


def edge_on(shell: Shell, frame: Frame, height: float, edge: Curve | Oval) -> EdgeUse:
    start, end = _point(frame, edge.start, height), _point(frame, edge.end, height)
    if isinstance(edge, Arc):
        axis = scaled(frame.normal, math.copysign(1, edge.sweep))
        center, toward = (
            _point(frame, edge.center, height),
            _direction(frame, edge.start - edge.center),
        )
        return shell.edge(
            start, end, partial(records.circle, center, axis, toward, edge.radius, abs(edge.sweep))
        )
    if isinstance(edge, Oval):
        conic = Conic(start, end, edge.half_sweep, frame.direction(edge.bow.real, edge.bow.imag))
        return shell.edge(start, end, partial(records.conic, conic))
    return shell.edge(start, end)


def _add_wall(
    shell: Shell, frame: Frame, thickness: float, edge: Curve | Oval, uses: list[EdgeUse], name: str
) -> None:
    if isinstance(edge, Line):
        along = _direction(frame, edge.end - edge.start)
        surface = records.plane(_point(frame, edge.start, 0.0), cross(along, frame.normal), along)
        shell.face(surface, uses, False, name=name)
        return
    path, is_hollow = uses[0][0].path, isinstance(edge, Arc) and edge.sweep < 0
    height = -thickness if is_hollow else thickness  # a clockwise arc's axis points down
    corners = [(path.first, 0.0), (path.last, 0.0), (path.last, height), (path.first, height)]
    if is_hollow:
        uses, corners = backward(uses), corners[:1] + corners[:0:-1]
    poles = [[*corner, *corners[(index + 1) % 4]] for index, corner in enumerate(corners)]
    surface = (
        records.cylinder_on(path) if isinstance(edge, Arc) else records.swept(path, frame.normal)
    )
    shell.face(surface, uses, is_hollow, poles, name=name)
