"""Names for a panel's edges and corners that stay while the blade around them changes.

Saved documents hold these names, so they cannot change.
"""

from __future__ import annotations

from collections import Counter

from ..geometry.clipping import Region
from ..geometry.curves import Curve
from ..geometry.profile import Layer
from .blank import FlatBlank
from .chain import Panel


def _sides(panel: Panel) -> tuple[str, str, str, str]:
    left, right = panel.left_joint, panel.right_joint
    return (
        f"{left.role}Seam" if left else "LeftEnd",
        f"{panel.role}Floor",
        f"{right.role}Seam" if right else "RightEnd",
        f"{panel.role}Top",
    )


def edge_roles(panel: Panel, region: Region, layer: Layer) -> list[str]:
    """Return a name for each curve of the region's loop."""
    roles = []
    for side, curves, pick in zip(_sides(panel), region, (None, max, None, min), strict=True):
        pieces = [layer.index_of(curve) for curve in curves]
        # The floor edge is the floor edge, with a foot or without.
        main = pick(pieces) if pick else None
        roles += [side if piece == main else side + layer.strips[piece].name for piece in pieces]
    return roles


def tangent_role(layer: Layer, level: float) -> str:
    """Return the name of the tangent line at a level. All but the first go by the strip below."""
    index = layer.tangents.index(level)
    return f"{layer.strips[index + 1].name}Tangent" if index else "Tangent"


def corner_roles(panel: Panel, region: Region, layer: Layer) -> dict[complex, str]:
    left, _, right, _ = sides = _sides(panel)
    firsts = (f"{left}Top", f"{left}Floor", f"{right}Floor", f"{right}Top")
    corners = {}
    for side, first, curves in zip(sides, firsts, region, strict=True):
        corners[curves[0].start] = f"{first}Corner"
        for curve in curves[1:]:
            corners[curve.start] = f"{side}{tangent_role(layer, curve.start.imag)}Point"
    return corners


def outline_roles(blank: FlatBlank) -> list[list[str]]:
    """Return a name for each curve of each outline; "" for one that the user's cut has made."""
    by_end: dict[complex, str] = {}  # a curve keeps its end when it is tidied
    for flat in blank.panels:
        region, owner = flat.cut.region, flat.panel.role
        seen: Counter[str] = Counter()
        for curve, role in zip(
            region.loop, edge_roles(flat.panel, region, blank.profile.neutral), strict=True
        ):
            name = role if role.startswith(owner) or "End" in role else f"{role}Of{owner}"
            seen[name] += 1  # a square-cut edge has a corner where front and back trade places
            by_end[flat.pose.place(curve.end)] = f"{name}{seen[name]}" if seen[name] > 1 else name
    for bend in blank.bends:
        curves: list[tuple[Curve, str]] = [
            (top, f"BendTop{i or ''}") for i, top in enumerate(bend.top)
        ]
        curves += [(bend.relief, "Relief")] if bend.relief else []
        by_end |= {curve.end: bend.joint.role + role for curve, role in curves}
    return [[by_end.get(curve.end, "") for curve in outline] for outline in blank.outlines]
