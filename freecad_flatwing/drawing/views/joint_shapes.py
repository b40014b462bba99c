"""The section through each kind of joint, at its true size and around the origin.

Each is turned so that the side of its near bead lies up and to the right.
"""

from __future__ import annotations

import cmath
import math
from typing import NamedTuple

from ...core.welds.weld import Bead, Form, Groove, Site, Weld

Polygon = list[complex]
CROWN = 0.1  # how far a weld stands over the plate, in thicknesses


class Stub(NamedTuple):
    """A plate that runs away from the joint, until it is broken off."""

    end: Polygon  # at the joint, from one face to the other
    way: complex
    thickness: float = 0.0  # if it is to be dimensioned
    is_through: bool = False  # it runs the other way too


class JointShape(NamedTuple):
    stubs: list[Stub]
    beads: list[Polygon]
    tip: complex  # for a symbol's arrow
    underside: str  # what lies at the bottom of the picture
    rise: float = 0.5  # the share of the spare height that goes under the joint


def joint_shape(weld: Weld) -> JointShape:
    if weld.groove:
        return _butt(weld, weld.groove)
    special = {
        Site.END_RIB: _end_rib,
        Site.END_PLATE: _end_plate,
        Site.EDGE_TOP: _overlap,
        Site.EDGE_BACK: _overlap,
    }
    return special.get(weld.site, _tee)(weld)


def _leg(bead: Bead | None) -> float:
    return bead.leg if bead else 0.0


def _tee(weld: Weld) -> JointShape:
    (base, upright), leg = weld.plates, _leg(weld.near)
    half = upright / 2
    stubs = [Stub([0j, -1j * base], 1, base, True), Stub([-half + 0j, half + 0j], 1j, upright)]
    beads = [[x * half + 0j, x * (half + leg), x * half + 1j * leg] for x in (1, -1) if leg]
    tip = half + leg * (0.5 + 0.5j)
    if weld.site is not Site.LAP:
        return JointShape(stubs, beads, tip, "WORKING FACE", 0.0)
    if any(run.is_crossing for run in weld.runs):
        stubs.append(Stub([-half - 1j * base, half - 1j * base], -1j))
        beads += [[point.conjugate() - 1j * base for point in bead] for bead in beads]
    return JointShape(stubs, beads, tip, "SEEN FROM BEHIND")


def _overlap(weld: Weld) -> JointShape:
    (base, upper), leg = weld.plates, _leg(weld.near)
    stubs = [Stub([0j, -1j * base], 1, base, True), Stub([0j, 1j * upper], -1, upper)]
    underside = "BACK OF THE SKIN" if weld.site is Site.EDGE_TOP else "FACE OF THE CUTTING EDGE"
    return JointShape(stubs, [[0j, leg, 1j * leg]] if leg else [], leg * (0.5 + 0.5j), underside)


def _slant(weld: Weld) -> tuple[complex, float]:
    """Return the way in which the skin leaves an end, where that is least square, and its slope."""
    angle = math.radians(90 - max(weld.corner, key=lambda corner: abs(corner - 90)))
    return cmath.rect(1.0, angle), math.tan(angle)


def _end_rib(weld: Weld) -> JointShape:
    (skin, rib), leg, (way, slope) = weld.plates, _leg(weld.near), _slant(weld)
    corner = way * (max(-slope, 0.0) * skin - rib / way.real)  # of the skin's back
    foot = 1j * max(-slope, 0.0) * rib
    stubs = [Stub([corner, corner - 1j * way * skin], way, skin), Stub([foot - rib, foot], 1j, rib)]
    bead = [0j, way * (leg + foot.imag), foot + 1j * leg]
    tip = (bead[1] + bead[2]) / 2
    return JointShape(stubs, [bead] if leg else [], tip, "WORKING FACE", 0.4 * (slope < 0))


def _end_plate(weld: Weld) -> JointShape:
    (skin, plate, *rib), leg, (way, slope) = weld.plates, _leg(weld.near), _slant(weld)
    face = way * max(-slope, 0.0) * skin
    back, edge = face - 1j * way * skin, -1j * skin / way.real
    stubs = [Stub([face, back], way, skin), Stub([edge - plate, edge], 1j, plate)]
    beads = [[face + way * leg, 1j * leg, 0j, *([back, face] if slope < 0 else [])]] if leg else []
    if rib:
        top = edge + 1j * min(slope, 0.0) * rib[0]
        stubs.append(Stub([top, top + rib[0]], -1j))
        if far := _leg(weld.far):
            beads.append([edge, edge - far, top - 1j * far])
    elif weld.far:
        half = 0.6 * min(skin, plate)
        crown = [edge - half * (0.4 + 0.5j), back + way * half * (0.4 - 0.5j)]
        beads.append([edge - half, *crown, back + way * half, back, edge.imag * 0.3j, edge])
    return JointShape(stubs, beads, (face + way * leg + 1j * leg) / 2, "BACK", 0.5 if rib else 0.2)


def _butt(weld: Weld, groove: Groove) -> JointShape:
    """It is drawn where it is narrowest. Each edge runs from its root up."""
    thickness, way = weld.plates[0], cmath.rect(1.0, -math.radians(groove.opening[0]) / 2)
    up = 1j * way
    root = complex(groove.gap / 2 - min(up.real, 0.0) * thickness)
    ground_off = (thickness - groove.root_face) * math.tan(math.radians(groove.bevel))
    right = [root, root + up * groove.root_face, root + up * thickness + way * ground_off]
    left = [-point.conjugate() for point in right]
    stubs = [Stub(right, way, thickness), Stub(left, -way.conjugate())]
    beads, tip = [], right[-1]
    if weld.near:
        over = _crown(right[-1], way, 1j, weld.near, thickness)
        under = _crown(root, way, -1j, weld.far, thickness) if weld.far else []
        half = [*under[::-1], *right, *over]
        beads, tip = [half + [-point.conjugate() for point in half[::-1]]], over[-1]
    underside = "WORKING FACE" if groove.is_behind else "BACK"
    return JointShape(stubs, beads, tip, "CLOSED SIDE" if weld.site is Site.MITER else underside)


def _crown(corner: complex, way: complex, out: complex, bead: Bead, thickness: float) -> Polygon:
    """Return the right half of a weld's surface, from a plate's face toward the middle."""
    toe = corner + way * thickness * (0.22 if bead.form is Form.SEALING else 0.1)
    if bead.is_flush:
        toe = max(toe, corner, key=lambda point: point.imag * out.imag)
        return [toe, complex(toe.real / 2, toe.imag)]
    return [toe, complex(toe.real / 2, corner.imag) + out * CROWN * thickness]
