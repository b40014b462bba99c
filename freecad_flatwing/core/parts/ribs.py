"""Ribs: plates square to a panel's axis, whose front edge is the back of the skin."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import pairwise
from string import ascii_uppercase
from typing import ClassVar, NamedTuple

from ...text import QT_TRANSLATE_NOOP, translate
from ..blade.chain import FLOOR, Chain, Panel
from ..blade.weldment import Face, Weldment
from ..design import Design
from ..design.errors import LimitError
from ..design.parameters import Value
from ..geometry.bounds import bound_of
from ..geometry.curves import Arc, Line, span_of
from ..geometry.loops import Loop
from ..geometry.profile import SNAP, Layer
from ..geometry.vectors import Frame, Plane, Pose, dot
from .bolts import center_of, nut_room
from .end_ribs import end_ribs, inner_ends
from .frame_top import frame_chain, frame_top
from .kind import PartKind, Parts, round_up
from .lap_sizes import lap_sizes
from .laps import has_laps, is_end_rib
from .plate import Plate, RimCurve
from .spacing import Nuts, evenly, spaced
from .taper import taper_of

_RIB_PITCH = 650.0  # in mm, about, for a start
_SHORTEST = 0.01  # in mm: a rib's edge on the floor or the top plane, and its depth anywhere


class Ribs(PartKind):
    key = "Ribs"
    label = QT_TRANSLATE_NOOP("Flatwing", "Ribs")
    help = QT_TRANSLATE_NOOP("App::Property", "Ribs on the back, which also gauge the forming")
    missing = QT_TRANSLATE_NOOP("Flatwing", "There are no ribs. {}")
    parameters = ("RibCount", "WingRibCount", "EndRibs", "RibThickness", "RibDepth", "RibTopDepth")
    off: ClassVar = {"RibCount": 0, "WingRibCount": 0, "EndRibs": False}

    def add_to(self, parts: Parts, design: Design, weldment: Weldment) -> Parts:
        ribs = _ribs(design, weldment, parts.bolt_holes)
        marks = tuple(tuple(rib.mark for rib in each) for each in ribs)
        plates = [rib.plate for each in ribs for rib in each]
        if any(rib.is_squeezed for each in ribs for rib in each):
            parts = parts.moving(self)
        if design.end_ribs:
            left, right = end_ribs(design, frame_chain(design, weldment))
            plates = [left, *plates, right]
        return parts.plus(self, plates)._replace(rib_marks=marks)

    def starting_sizes(
        self, design: Design, height: float, inches: bool
    ) -> Iterator[dict[str, Value]]:
        thickness = round_up(max(design.thickness, height / 90), inches, fine=True)
        center = max(round(design.center_width / max(_RIB_PITCH, height / 3)), 2)
        for count, on_wings in ((center, 1), (center, 0), (1, 0)):
            for share in (13, 26):
                yield {
                    "RibCount": count,
                    "WingRibCount": on_wings,
                    "RibThickness": thickness,
                    "RibDepth": round_up(height / share, inches),
                    "RibTopDepth": 0.0,
                }

    def instruction(self, plates: Sequence[Plate]) -> str:
        if any(map(has_laps, plates)) or all(map(is_end_rib, plates)):  # they need no marks
            return "Weld the ribs to the back."
        return "Weld the ribs to the back, under their marks."


RIBS = Ribs()


class Rib(NamedTuple):
    plate: Plate
    mark: Line  # under its middle, in the panel's flat frame
    is_squeezed: bool = False  # it did not fit near its even place

    def mirrored(self) -> Rib:
        return self._replace(plate=self.plate.mirrored(), mark=self.mark.mirrored())

    def moved(self, place: float, number: int) -> Rib:
        """Return the same rib elsewhere on the center panel, which is alike all along."""
        step, frame = place - self.mark.start.real, self.plate.frame
        frame = frame._replace(origin=frame.point(0.0, 0.0, step))
        plate = self.plate.twin(f"CenterRib{number}", self.plate.name, frame)
        return Rib(plate, self.mark.placed(Pose(complex(step))))


def _ribs(design: Design, weldment: Weldment, holes: Sequence[Sequence[Loop]]) -> list[list[Rib]]:
    """Return each panel's ribs, given each panel's bolt holes."""
    chain, faces = weldment.chain, weldment.backs or weldment.fronts
    ribs = [
        _ribs_on(design, chain, chain.panels[index], faces[index], holes[index] if holes else ())
        for index in range(chain.center if chain.symmetric else 0, len(chain.panels))
    ]
    twins = [[rib.mirrored() for rib in each] for each in ribs[:0:-1]]
    return twins + ribs if chain.symmetric else ribs


def _ribs_on(
    design: Design, chain: Chain, panel: Panel, back: Face, holes: Sequence[Loop]
) -> list[Rib]:
    is_center = panel.role == "Center"
    name, count = (
        ("RibCount", design.rib_count) if is_center else ("WingRibCount", design.wing_rib_count)
    )
    if not count:
        return []
    suspects = [name, "RibThickness", "RibDepth", panel.suspects()[0]]
    if design.stiffener_count and design.fit_clearance:
        suspects.append("FitClearance")
    cause = translate("Flatwing", "the ribs on the {} meet one another, a seam or a nut")
    crowded = LimitError(cause.format(panel.title), *suspects)
    sides = (panel.left, panel.right, *inner_ends(design, chain))
    margin, pitch = _least_room(design)

    # The room between the seams, less what a rib's depth takes of it.
    left, right = span_of(back.region.left, 1 + 0j)[1], span_of(back.region.right, 1 + 0j)[0]
    if left >= right:
        raise crowded
    rib_at = partial(_rib_at, design, chain, panel, frame_top(design, panel, back))
    trial = rib_at(middle := (left + right) / 2, 0)
    pasts = [(trial.plate.past(side), dot(side.normal, panel.frame.axis)) for side in sides]

    def room(clear: float) -> tuple[float, float]:
        lows = (middle - (past + clear) / slope for past, slope in pasts if slope <= 0)
        highs = (middle - (past + clear) / slope for past, slope in pasts if slope > 0)
        return max([left, *lows]), min([right, *highs])

    nuts = Nuts(
        [center_of(hole).real for hole in holes], design.rib_thickness / 2 + nut_room(design)
    )
    for attempt, places in enumerate(
        _placings(int(count), room(2 * margin), room(margin + SNAP), pitch, nuts)
    ):
        if not places:
            continue
        # A wing's ribs are numbered from the center outward.
        order = places[::-1] if panel.role.startswith("Left") else places
        ribs = [
            trial.moved(place, n) if is_center else rib_at(place, n)
            for n, place in enumerate(order, 1)
        ]
        if all(rib.plate.past(side) <= -margin for rib in (ribs[0], ribs[-1]) for side in sides):
            return [rib._replace(is_squeezed=attempt > 0) for rib in ribs]
    raise crowded


def _least_room(design: Design) -> tuple[float, float]:
    """Return how near a rib may come to a seam or an end, and its middle to the next rib's."""
    thickness, sizes = design.rib_thickness, lap_sizes(design)
    margin = max(thickness, design.thickness, design.relief_diameter / 2) + design.root_gap
    # A stiffener keeps a web between two slots.
    between = sizes.beside + sizes.play + sizes.relief if design.stiffener_count else 0.0
    return max(margin, between), thickness + max(thickness, between)


def _placings(
    count: int, ample: tuple[float, float], tight: tuple[float, float], pitch: float, nuts: Nuts
) -> Iterator[list[float]]:
    """Yield places for the ribs from left to right, the best first; none if a way fails.

    Each rib first just steps aside from the nuts. If that crowds them, they move together.
    """
    low, high = ample
    middle = (low + high) / 2
    places = [
        nuts.nearest_free(x, middle, -math.inf, math.inf) or 0.0 for x in evenly(count, *ample)
    ]
    yield places if low <= high and all(b - a >= pitch for a, b in pairwise(places)) else []
    yield spaced(count, *ample, pitch, nuts)
    yield spaced(count, *tight, pitch, nuts)


def _rib_at(
    design: Design, chain: Chain, panel: Panel, top_plane: Plane, place: float, number: int
) -> Rib:
    """A rib is drawn as up + i·out of its panel's frame, and then turned to stand upright."""
    profile, taper = chain.profile, taper_of(design, chain.profile)
    station = panel.frame.shifted(Pose(complex(place)))
    trimming = panel._replace(top=top_plane)
    front = _edge(design, chain, trimming, station, design.thickness, 0j)
    back = _edge(design, chain, trimming, station, design.thickness + taper.mean, taper.shift)
    top, floor = Line(back.head, front.head), Line(front.foot, back.foot)
    depths = map(taper.depth_at, (*front.normals, *back.normals))
    if min(*depths, top.length(), floor.length()) < _SHORTEST:
        raise _too_deep(panel)

    _, axis, up, normal = station
    frame = Frame(station.point(-design.rib_thickness / 2, 0.0), up, normal, axis)
    upright = Pose(0j, cmath.exp(1j * math.atan2(-up[2], normal[2])))
    edges = {
        **{f"Front{piece}": curve for piece, curve in front.curves.items()},
        "Floor": floor,
        **{f"Back{piece}": curve.reversed() for piece, curve in reversed(back.curves.items())},
        "Top": top,
    }
    rim: dict[str, RimCurve] = {
        role: edge.placed(upright.inverse()) for role, edge in edges.items()
    }
    name = f"{panel.name.removesuffix(' panel')} rib"
    if panel.role != "Center" and design.wing_rib_count > 1:  # each has a shape of its own
        name += f" {ascii_uppercase[number - 1]}"
    plate = Plate(
        f"{panel.role}Rib{number}", name, frame.shifted(upright), design.rib_thickness, rim
    )
    levels = _trimmed(profile.neutral, station, panel.top, 0.0, panel)
    return Rib(plate, Line(*(complex(place, level) for level in levels)))


class _RibEdge(NamedTuple):
    """A rib's front edge or its back edge."""

    head: complex
    foot: complex
    normals: list[complex]  # of the profile at those two, toward the front
    curves: dict[str, Line | Arc]  # from the top down, under the names of the profile's pieces


def _edge(
    design: Design, chain: Chain, panel: Panel, station: Frame, depth: float, shift: complex
) -> _RibEdge:
    layer = chain.profile.face_at(depth)
    frame = station._replace(origin=station.point(0.0, shift.real, shift.imag))
    levels = _trimmed(layer, frame, panel.top, design.rib_thickness / 2, panel)
    head, foot = (shift + layer.point(level, depth) for level in levels)
    normals = [layer.strip_at(level).normal_at(level) for level in levels]
    curves = layer.curves(*levels, depth)
    return _RibEdge(
        head, foot, normals, {n: curve.placed(Pose(shift)) for n, curve in curves.items()}
    )


def _trimmed(
    layer: Layer, frame: Frame, top: Plane, half_thickness: float, panel: Panel
) -> tuple[float, float]:
    """Return the levels at which a layer comes in through the top plane and meets the floor."""
    margins = (abs(dot(plane.normal, frame.axis)) * half_thickness for plane in (top, FLOOR))
    over, under = (
        bound_of(plane, frame, layer, margin, margin)
        for plane, margin in zip((top, FLOOR), margins, strict=True)
    )
    enters, leaves = over.roots()
    if enters and under.at(head := enters[0]) < -_SHORTEST:
        foot = next((level for level in under.roots()[1] if level < head), None)
        if foot is not None and not any(foot < level < head for level in leaves):
            return head, foot
    raise _too_deep(panel)


def _too_deep(panel: Panel) -> LimitError:
    cause = translate("Flatwing", "a rib on the {} does not run from the top down to the floor")
    return LimitError(cause.format(panel.title), "RibDepth", "RibTopDepth", "RibThickness")
