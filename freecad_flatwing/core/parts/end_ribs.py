"""End ribs: one against the inside of each end plane, which a wing meets at a slant."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator

from ...text import translate
from ..blade.chain import FLOOR, Chain, Panel
from ..design import Design
from ..design.errors import LimitError
from ..geometry.conics import Conic
from ..geometry.curves import Arc, Line, dot2d
from ..geometry.profile import Profile
from ..geometry.splitting import crossings, piece_of, point_on
from ..geometry.vectors import Frame, Plane, Pose, Vec, moved
from .end_plates import seen_from_the_side
from .notches import Rim
from .plate import HalfPlane, Plate, half_plane
from .taper import taper_of

_FAR = 200_000.0  # in mm: beyond any blade
_SHORTEST = 0.01  # in mm: any edge
_Run = dict[str, Line | Arc]  # in the panel's section, from the top down


def end_ribs(design: Design, chain: Chain) -> list[Plate]:
    """Return the left one and the right one."""
    right = _end_rib(design, chain, "Right")
    return [right.mirrored() if chain.symmetric else _end_rib(design, chain, "Left"), right]


def inner_ends(design: Design, chain: Chain) -> list[Plane]:
    """Return the left and right planes that other parts stay within: inside any end ribs."""
    taken = design.rib_thickness if design.end_ribs else 0.0
    ends = chain.panels[0].left, chain.panels[-1].right
    return [Plane(end.normal, end.offset - taken) for end in ends]


def _end_rib(design: Design, chain: Chain, side: str) -> Plate:
    """It is drawn as y + iz, like an end plate."""
    panel = chain.panels[-1 if side == "Right" else 0]
    end, other = (panel.right, panel.left) if side == "Right" else (panel.left, panel.right)
    thickness, x = design.rib_thickness, end.normal[0] * end.offset
    origin = (x - thickness if side == "Right" else x, 0.0, 0.0)
    frame = Frame(origin, (0.0, 1.0, 0.0), (0.0, 0.0, 1.0), (1.0, 0.0, 0.0))
    top, floor = (half_plane(plane, frame, thickness) for plane in (panel.top, FLOOR))

    _, up, out = panel.frame.coordinates(end.normal)
    fiber, taper = thickness * complex(up, out), taper_of(design, chain.profile)
    if min(design.rib_depth, design.rib_top_depth or math.inf) < abs(fiber) + _SHORTEST:
        raise _misfit(panel)
    deepest = _section(chain.profile, design.thickness + taper.mean)
    front, back = (
        _trimmed(_on_end(run, panel, x), top, floor, panel)
        for run in (
            _front(chain.profile, design.thickness, fiber),
            {name: curve.placed(Pose(taper.shift)) for name, curve in deepest.items()},
        )
    )
    fronts, backs = list(front.values()), list(back.values())
    lower, upper = Line(fronts[-1].end, backs[-1].end), Line(backs[0].start, fronts[0].start)
    for line, limit in ((lower, floor), (upper, top)):
        if not limit or dot2d(line.end - line.start, 1j * limit.normal) < _SHORTEST:
            raise _misfit(panel)
    rim: Rim = {
        **{f"Front{piece}": curve for piece, curve in front.items()},
        "Floor": lower,
        **{f"Back{piece}": curve.reversed() for piece, curve in reversed(back.items())},
        "Top": upper,
    }
    plate = Plate(f"{side}EndRib", f"{side.lower()} end rib", frame, thickness, rim)
    if plate.past(other) > -thickness:
        cause = translate("Flatwing", "the end rib on the {} meets a seam or the other end")
        raise LimitError(cause.format(panel.title), "RibDepth", "Width", "RibThickness", "EndRibs")
    return plate


def _section(profile: Profile, depth: float) -> _Run:
    """Return the profile at a depth, run on at both ends further than any plane can need."""
    layer = profile.face_at(depth)
    last = layer.strips[-1]
    return layer.curves(_FAR, last.top - min(math.pi * last.flat_radius, _FAR), depth)


def _front(profile: Profile, depth: float, fiber: complex) -> _Run:
    """Return the edge that keeps each whole fiber of the rib behind the skin.

    `fiber` runs from the rib's inner face to its outer one. Where it leads away from the skin the
    inner face touches, and elsewhere the outer one. A short straight joins two such stretches.
    """
    if abs(fiber) < _SHORTEST:  # too short for an edge, so all of it stands off instead
        return _section(profile, depth + abs(fiber))
    run: _Run = {}
    reached = None
    for name, whole in _section(profile, depth).items():
        for suffix, curve in _halves(whole, fiber):
            backward = 1j * (curve.end - curve.start)
            shifted = curve.placed(Pose(fiber if dot2d(fiber, backward) > 0 else 0j))
            if reached is not None and abs(shifted.start - reached) > _SHORTEST / 2:
                run[f"{name}{suffix}Step"] = Line(reached, shifted.start)
            run[name + suffix], reached = shifted, shifted.end
    return run


def _halves(curve: Line | Arc, direction: complex) -> Iterator[tuple[str, Line | Arc]]:
    """Yield a clockwise arc in two, if it runs parallel to a direction somewhere."""
    if isinstance(curve, Arc):
        turn = cmath.phase((curve.start - curve.center) / (1j * direction)) % math.pi
        if _SHORTEST < turn * curve.radius < curve.length() - _SHORTEST:
            middle = point_on(curve, -turn / curve.sweep)
            yield "", Arc(curve.start, middle, curve.center, -turn)
            yield "Rest", Arc(middle, curve.end, curve.center, curve.sweep + turn)
            return
    yield "", curve


def _on_end(run: _Run, panel: Panel, x: float) -> Rim:
    """Return a run of the section as it is where the panel's axis carries it to an end plane."""
    axis = panel.frame.axis

    def carried(vector: Vec, to_x: float) -> Vec:
        return moved(vector, axis, (to_x - vector[0]) / axis[0])

    edges: Rim = {}
    for name, curve in run.items():
        start, end = (carried(panel.frame.point(0.0, p.real, p.imag), x) for p in curve[:2])
        conic = Conic(start, end)
        if isinstance(curve, Arc):
            bow = point_on(curve, 0.5) - curve.center
            in_space = carried(panel.frame.direction(0.0, bow.real, bow.imag), 0.0)
            conic = Conic(start, end, abs(curve.sweep) / 2, in_space)
        edges[name] = seen_from_the_side(conic)
    return edges


def _trimmed(run: Rim, top: HalfPlane | None, floor: HalfPlane | None, panel: Panel) -> Rim:
    """Return a run from where it comes in through the top plane to where it meets the floor."""
    edges = list(run.values())
    if not (top and floor) or top.room_at(edges[0].start) > 0:
        raise _misfit(panel)
    tops, floors = (
        [number + t for number, edge in enumerate(edges) for t in crossings(edge, *limit)]
        for limit in (top, floor)
    )
    if not (tops and floors) or floors[0] <= tops[0]:
        raise _misfit(panel)
    head, foot = tops[0], floors[0]
    if any(head + 1e-9 < other < foot for other in tops):
        raise _misfit(panel)
    pieces = {
        name: piece_of(edge, max(head - number, 0.0), min(foot - number, 1.0))
        for number, (name, edge) in enumerate(run.items())
        if head < number + 1 and number < foot
    }
    return {name: edge for name, edge in pieces.items() if abs(edge.end - edge.start) > 1e-5}


def _misfit(panel: Panel) -> LimitError:
    cause = translate("Flatwing", "the end rib on the {} does not run from the top to the floor")
    suspects = ("RibDepth", "RibTopDepth", "RibThickness", "EndRibs")
    return LimitError(cause.format(panel.title), *suspects)
