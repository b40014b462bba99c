"""Where each rib, stiffener and part of the user's is on the back of the blade.

Points are in the blade's own space: x across, y toward the back and z up from the floor.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ...core.blade.blank import FlatPanel
from ...core.blade.chain import Panel
from ...core.geometry.curves import Points, polyline
from ...core.geometry.mesh import Mesh
from ...core.geometry.vectors import Vec, scaled
from ...core.parts.laps import is_end_rib, ribs_on, stiffeners_on
from ...core.parts.plate import Plate
from ...core.parts.ribs import RIBS
from ...core.parts.stiffeners import STIFFENERS
from ...core.solving.solver import Blade
from .checks import formed_point

_AXES = (1.0, 0.0, 0.0), (0.0, 1.0, 0.0), (0.0, 0.0, 1.0)
_EDGE_TOLERANCE = 0.01  # in mm, of the chords along a panel's bottom edge


class RibPlace(NamedTuple):
    role: str
    panel: Panel
    foot: Vec  # where its middle meets the bottom edge of the skin's back
    # The rest is None for an end rib, which is upright and flush with the end.
    along_edge: float | None = None  # from the panel's corner; see `_bottom_edge`
    station: float | None = None  # along the panel's axis
    lean: float | None = None  # in degrees, positive if its top leans toward the blade's middle


class StiffenerPlace(NamedTuple):
    """One row of stiffeners, which may run on across several panels."""

    name: str  # such as "low"
    roles: list[str]
    root: Vec  # where its middle meets the skin, nearest to x = 0
    level: float  # along the skin's back, up from the tangent line


class OwnPlace(NamedTuple):
    """The box around one solid of the user's."""

    role: str
    low: Vec
    high: Vec


def part_numbers(blade: Blade) -> dict[str, int]:
    """Return each part's number by its role. A reworked plate has its successor's."""
    numbers = {plate.role: item.number for item in blade.items for plate in item.plates}
    bought = blade.bought(blade.audience.inches)
    numbers |= {role: part.number for part in bought for role in part.roles}
    return numbers | {role: numbers[other] for role, other in blade.parts.replaced.items()}


def toe_of(blade: Blade) -> Vec:
    """Return a point of the working face's bottom edge: on the center panel, or at a V's nose."""
    flat = blade.blank.panels[blade.weldment.chain.center]
    return formed_point(blade, flat, flat.cut.region.floor[0].start, 0.0)


def rib_places(blade: Blade) -> list[RibPlace]:
    """Return the ribs from left to right, as seen from the back."""
    places = []
    for flat in blade.blank.panels:
        for rib in ribs_on(flat.panel, blade.parts.plates.get(RIBS, [])):
            if is_end_rib(rib):
                toe = rib.rim["Floor"].start
                foot = rib.frame.point(toe.real, toe.imag, rib.thickness / 2)
                places.append(RibPlace(rib.role, flat.panel, foot))
            else:
                places.append(_rib_place(blade, flat, rib))
    return sorted(places, key=lambda place: -place.foot[0])


def _rib_place(blade: Blade, flat: FlatPanel, rib: Plate) -> RibPlace:
    panel, edge = flat.panel, _bottom_edge(flat)
    station = rib.middle_in(panel.frame)[0]
    order = np.argsort(edge.real)
    traveled = np.append(0.0, np.cumsum(np.abs(np.diff(edge))))
    level, along = (
        float(np.interp(station, edge.real[order], values[order]))
        for values in (edge.imag, traveled)
    )
    foot = formed_point(blade, flat, complex(station, level), blade.design.thickness)
    rise = math.degrees(math.asin(panel.frame.axis[2]))
    return RibPlace(rib.role, panel, foot, along, station, -rise if panel.side == "left" else rise)


def _bottom_edge(flat: FlatPanel) -> Points:
    """Return points along it: from a wing's inner corner, or the center's corner at greater x."""
    points = np.concatenate([polyline(curve, _EDGE_TOLERANCE) for curve in flat.cut.region.floor])
    return points if flat.panel.side == "right" else points[::-1]


def stiffener_places(blade: Blade) -> list[StiffenerPlace]:
    """Return the rows from the top down."""
    weldment = blade.weldment
    back = weldment.layers[-1][0].surface.layer
    rows: dict[str, list[tuple[Panel, Plate]]] = {}
    for panel in weldment.chain.panels:
        for plate in stiffeners_on(panel, blade.parts.plates.get(STIFFENERS, ())).values():
            name = plate.name.removeprefix(panel.name.removesuffix(" panel"))
            rows.setdefault(name.removesuffix("stiffener").strip(), []).append((panel, plate))
    places = []
    for name, pieces in rows.items():
        panel, first = pieces[0]
        _, up, out = first.middle_in(panel.frame)
        levels, _ = back.flatten(np.array([complex(up, out)]))
        root = min((_root_of(plate) for _, plate in pieces), key=lambda point: abs(point[0]))
        places.append(StiffenerPlace(name, [p.role for _, p in pieces], root, float(levels[0])))
    return sorted(places, key=lambda place: -place.level)


def _root_of(stiffener: Plate) -> Vec:
    frame, half = stiffener.frame, stiffener.thickness / 2
    at_middle = -frame.point(0.0, 0.0, half)[0] / frame.axis[0]
    return frame.point(min(max(at_middle, stiffener.box.left), stiffener.box.right), 0.0, half)


def own_places(blade: Blade) -> list[OwnPlace]:
    """Return the user's parts, but not those that take the place of a rib or the like."""
    parts = blade.parts
    solids: dict[str, Plate | Mesh] = {plate.role: plate for plate in parts.own_plates}
    places = []
    for role, solid in {**solids, **parts.own_solids}.items():
        if role not in parts.replaced:
            left, front, bottom = (-solid.reach(scaled(axis, -1)) for axis in _AXES)
            right, back, top = map(solid.reach, _AXES)
            places.append(OwnPlace(role, (left, front, bottom), (right, back, top)))
    return places
