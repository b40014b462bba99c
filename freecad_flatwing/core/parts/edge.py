"""The cutting edge: a bar on each panel's foot, and the bolt holes that it shares with the skin."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise, product
from typing import ClassVar, NamedTuple

from ...text import QT_TRANSLATE_NOOP, translate
from ..blade.chain import FLOOR, Chain, Panel, edge_drop
from ..blade.targets import center_height, meet_targets
from ..blade.weldment import Weldment
from ..design import Design
from ..design.errors import LimitError
from ..design.materials import UNNAMED, is_plain_steel, material_named
from ..design.parameters import Value
from ..design.units import FOOT, INCH
from ..geometry.curves import mirrored, placed, span_of
from ..geometry.loops import Loop
from ..geometry.vectors import Frame, Plane, Pose
from .bolts import bolt_positions, hole_at, moved_into, nut_room
from .end_ribs import inner_ends
from .kind import PartKind, Parts, round_up
from .plate import HalfPlane, Plate, half_plane, polygon

_MOST_HOLES = 400  # in one bar
_SHORTEST = 1.0  # in mm: any edge of a bar, and what it covers of the skin
_FLUSH = 1e-6  # in mm
_SOCKET_LENGTH = 5.0  # in hole sizes, from the skin's back
_STEPS = 5
# Width, thickness, overhang, bolt gauge and hole of usual bars, widest first: in inches, and in mm.
_BARS = (
    ((12, 1, 4, 3, 17 / 16), (300, 25, 100, 75, 27)),
    ((8, 5 / 8, 3, 2, 11 / 16), (200, 16, 75, 50, 17.5)),
    ((6, 1 / 2, 2, 1.5, 11 / 16), (150, 12, 50, 38, 17.5)),
    ((4, 3 / 8, 1.25, 1, 9 / 16), (100, 10, 30, 25, 14)),
    ((2, 1 / 4, 1 / 2, 1 / 2, 5 / 16), (50, 6, 12, 12, 8)),
    ((3 / 4, 1 / 16, 1 / 4, 1 / 4, 1 / 8), (20, 2, 5, 6, 3)),
)
_BAR_NAMES = ("EdgeWidth", "EdgeThickness", "EdgeOverhang", "BoltGauge", "BoltHole")


class CuttingEdge(PartKind):
    key = "CuttingEdge"
    label = QT_TRANSLATE_NOOP("Flatwing", "Cutting edge")
    help = QT_TRANSLATE_NOOP("App::Property", "A bar on each panel, bolted to a flat foot")
    missing = QT_TRANSLATE_NOOP("Flatwing", "There is no cutting edge, and no bolt hole. {}")
    parameters = (
        *("EdgeWidth", "EdgeThickness", "EdgeOverhang", "EdgeMaterial", "FootLength"),
        *("BoltPattern", "BoltShape", "BoltHole", "BoltGauge", "BoltPitch"),
    )
    off: ClassVar = {"EdgeWidth": 0.0}
    is_welded = False
    color = (0.35, 0.37, 0.4)

    def add_to(self, parts: Parts, design: Design, weldment: Weldment) -> Parts:
        bars = _bars(design, weldment.chain)
        holes = tuple(bar.skin_holes for bar in bars)
        pairs = zip(weldment.chain.panels, bars, strict=True)
        if titles := [panel.title for panel, bar in pairs if bar.is_off_pattern]:
            note = translate(
                "Flatwing",
                "Bolt holes were moved in from a miter or an end rib, "
                "and are off the highway punch on these bars: {}.",
            )
            parts = parts.noting(note.format(", ".join(titles))).moving(self)
        return parts.plus(self, [bar.plate for bar in bars])._replace(bolt_holes=holes)

    def starting_sizes(
        self, design: Design, height: float, inches: bool
    ) -> Iterator[dict[str, Value]]:
        bars = [
            [size * INCH for size in us] if inches else list(map(float, mm)) for us, mm in _BARS
        ]
        bars = [bar for bar in bars if bar[0] < height / 4.5] or bars[-1:]
        for patterns in (("Highway", "Even"), ("None",)):  # a lighter bar is better than no bolts
            for sizes, pattern in product(bars, patterns):
                values: dict[str, Value] = dict(zip(_BAR_NAMES, sizes, strict=True))
                values |= {"BoltPattern": pattern, "BoltPitch": 2 * sizes[0]}
                for room in (1.2, 2, 3.5, 6):  # a wing that is turned down has less foot
                    foot = round_up(room * (sizes[0] - sizes[2]), inches)
                    yield values | {"FootLength": max(foot, design.foot_length)}

    def instruction(self, plates: Sequence[Plate]) -> str:
        if any(bar.holes for bar in plates):  # the countersinks make a left bar and a right one
            return (
                "Lay the cutting edge on the working face of the foot. "
                "Countersink its holes from the front, and bolt it on."
            )
        return "Weld the cutting edge to the working face of the foot."

    def notes(self, plates: Sequence[Plate]) -> list[str]:
        notes, material = [], plates[0].material
        if any(len(bar.holes) == 1 for bar in plates):
            notes.append(translate("Flatwing", "A bar of the cutting edge hangs on a single bolt."))
        if not (is_plain_steel(material) or material_named(material)):
            note = translate("Flatwing", "EdgeMaterial {!r} is not listed, so its mass is steel's.")
            notes.append(note.format(material))
        return notes

    def results(
        self, so_far: Mapping[str, float], design: Design, weldment: Weldment, parts: Parts
    ) -> dict[str, float]:
        results = {
            "Height": weldment.height + edge_drop(design),
            "OverallHeight": so_far["OverallHeight"] + edge_drop(design),
        }
        if not weldment.chain.is_v:
            length = results["CenterBarLength"] = parts.plates[self][
                weldment.chain.center
            ].box.width
            results["WholeFeetCenterWidth"] = _whole_feet_width(design, weldment, length)
        return results


EDGE = CuttingEdge()


class Bar(NamedTuple):
    plate: Plate
    skin_holes: tuple[Loop, ...]  # in the frame of the panel's foot, which begins at y = 0
    is_off_pattern: bool  # a hole had to move

    def mirrored(self) -> Bar:
        return Bar(
            self.plate.mirrored(), tuple(map(mirrored, self.skin_holes)), self.is_off_pattern
        )


def _bars(design: Design, chain: Chain) -> list[Bar]:
    """Return a bar for each panel, from left to right."""
    if not chain.profile.neutral.strips[-1].is_flat:
        cause = translate("Flatwing", "the cutting edge has no flat foot to seat on")
        raise LimitError(cause, "FootLength")
    if design.edge_thickness >= design.radius:
        cause = translate("Flatwing", "the cutting edge is thicker than the radius")
        raise LimitError(cause, "EdgeThickness")
    bars = [_bar(design, chain, panel) for panel in chain.solved_panels]
    return [bar.mirrored() for bar in bars[:0:-1]] + bars if chain.symmetric else bars


def _bar(design: Design, chain: Chain, panel: Panel) -> Bar:
    foot = chain.profile.neutral.strips[-1].frame_in(panel.frame)
    ground = half_plane(Plane(FLOOR.normal, edge_drop(design)), foot, design.edge_thickness)
    if not ground or ground.normal.imag > -0.1:
        raise _leaves_foot(panel)
    pose = Pose(ground.normal * ground.offset, 1j * ground.normal)  # x runs along the ground
    frame, width = foot.shifted(pose), design.edge_width
    left, right = (
        half_plane(side, frame, design.edge_thickness, design.fit_clearance / 2 if joint else 0.0)
        for side, joint in ((panel.left, panel.left_joint), (panel.right, panel.right_joint))
    )
    if not (left and right and left.normal.real < 0 < right.normal.real):
        raise _too_short(panel)
    corners = [
        complex(side.x_at(y), y)
        for side, y in ((left, 0), (right, 0), (right, width), (left, width))
    ]
    bottom, _, top, _ = rim = polygon(*corners)
    if min((bottom.end - bottom.start).real, (top.start - top.end).real) < _SHORTEST:
        raise _too_short(panel)
    if span_of(placed(rim, pose), 1j)[1] > _FLUSH:
        raise _leaves_foot(panel)

    skin = _skin_limits(design, panel, frame)
    if skin[0].room_at(top.start) < _SHORTEST:
        cause = translate("Flatwing", "the bar on the {} hangs wholly below the skin")
        raise LimitError(cause.format(panel.title), "EdgeOverhang", "EdgeWidth")
    span = span_of(rim, 1 + 0j)
    room = _room_for_holes(design, span, [left, right], skin, _end_rib_limits(design, chain, frame))
    wanted = bolt_positions(design, span, room)
    xs = moved_into(room, wanted, design)
    holes = _holes(design, panel, xs, [left, right], skin)
    if design.end_ribs and xs and not room[0] - _FLUSH <= xs[0] <= xs[-1] <= room[1] + _FLUSH:
        cause = translate("Flatwing", "the end rib leaves no room for a nut on the {}")
        raise LimitError(cause.format(panel.title), "BoltHole", "Width", "EndRibs", "BoltPattern")
    edges = dict(zip(("Bottom", "RightEnd", "Top", "LeftEnd"), rim, strict=True))
    name = f"{panel.name.removesuffix(' panel')} cutting edge"
    plate = Plate(f"{panel.role}Bar", name, frame, design.edge_thickness, dict(edges), holes)
    if design.edge_material:
        density = (material_named(design.edge_material) or UNNAMED).density
        plate = replace(plate, material=design.edge_material, density=density)
    for end in (chain.panels[0].left, chain.panels[-1].right):
        if plate.past(end) > _FLUSH:
            cause = translate("Flatwing", "the bar on the {} reaches past the end of the blade")
            raise LimitError(cause.format(panel.title), "EdgeOverhang", "EdgeThickness", "Width")
    return Bar(plate, tuple(placed(hole, pose) for hole in holes), xs != wanted)


def _skin_limits(design: Design, panel: Panel, frame: Frame) -> list[HalfPlane]:
    """Return the cut edges of the panel's foot as the bar sees them, the floor's first."""
    planes = (FLOOR, panel.top, panel.left, panel.right)
    joints = (None, None, panel.left_joint, panel.right_joint)
    gaps = [design.root_gap / 2 if joint else 0.0 for joint in joints]
    limits = (
        half_plane(plane, frame, -design.thickness, gap)
        for plane, gap in zip(planes, gaps, strict=True)
    )
    return [limit for limit in limits if limit]


def _end_rib_limits(design: Design, chain: Chain, frame: Frame) -> list[HalfPlane]:
    """Return where a bolt's axis stays inside the end ribs, as far back as a socket reaches."""
    depth = design.thickness + min(design.rib_depth, _SOCKET_LENGTH * design.bolt_hole)
    planes = inner_ends(design, chain) if design.end_ribs else []
    limits = (half_plane(plane, frame, -depth) for plane in planes)
    return [limit for limit in limits if limit and limit.normal.real]


def _webs(design: Design) -> tuple[float, float]:
    """Return the steel around a hole in the bar and in the skin: half the hole or the plate."""
    size = design.bolt_hole
    return max(size, design.edge_thickness) / 2, max(size, design.thickness) / 2


def _room_for_holes(
    design: Design,
    span: tuple[float, float],
    ends: list[HalfPlane],
    skin: list[HalfPlane],
    end_ribs: list[HalfPlane],
) -> tuple[float, float]:
    """Return the least and the greatest x of a hole's center."""
    hole, (low, high) = hole_at(0j, design), span
    reaches = [
        (side, span_of(hole, side.normal)[1] + web)
        for sides, web in zip((ends, skin[-2:]), _webs(design), strict=True)
        for side in sides
    ]
    for side, reach in (*reaches, *((side, nut_room(design)) for side in end_ribs)):
        x = HalfPlane(side.normal, side.offset - reach).x_at(design.edge_width - design.bolt_gauge)
        low, high = (low, min(high, x)) if side.normal.real > 0 else (max(low, x), high)
    return low, high


def _holes(
    design: Design, panel: Panel, xs: list[float], ends: list[HalfPlane], skin: list[HalfPlane]
) -> tuple[Loop, ...]:
    """Return the holes in the bar's frame, if each keeps its web."""
    if not xs:
        return ()
    size, width, (bar_web, skin_web) = design.bolt_hole, design.edge_width, _webs(design)
    pitch = ["BoltPitch"] if design.bolt_pattern == "Even" else []
    if len(xs) > _MOST_HOLES or any(b - a < size + max(bar_web, skin_web) for a, b in pairwise(xs)):
        cause = translate("Flatwing", "the bolt holes on the {} are too close together")
        raise LimitError(
            cause.format(panel.title), *pitch, "BoltHole", panel.suspects()[0], "BoltPattern"
        )
    holes = tuple(hole_at(complex(x, width - design.bolt_gauge), design) for x in xs)

    def is_near(limits: list[HalfPlane], web: float) -> bool:
        outermost = holes[0] + holes[-1]
        return any(
            span_of(outermost, side.normal)[1] > side.offset - web + _FLUSH for side in limits
        )

    if is_near([HalfPlane(1j, width), HalfPlane(-1j, 0.0)], bar_web):
        cause = translate("Flatwing", "the bolt holes are too near an edge of the bar")
        raise LimitError(cause, "BoltGauge", "BoltHole", "EdgeWidth")
    if is_near(skin[:1], skin_web):
        cause = translate("Flatwing", "the bolt holes are too near the bottom edge of the {}")
        raise LimitError(
            cause.format(panel.title), "EdgeOverhang", "BoltGauge", "EdgeWidth", "BoltHole"
        )
    if is_near(ends, bar_web) or is_near(skin[1:], skin_web):
        cause = translate("Flatwing", "a bolt hole is too near a side of the {}")
        raise LimitError(
            cause.format(panel.title), *pitch, "BoltHole", "BoltGauge", "EdgeWidth", "BoltPattern"
        )
    return holes


def _leaves_foot(panel: Panel) -> LimitError:
    cause = translate("Flatwing", "the bar on the {} leaves the flat foot").format(panel.title)
    return LimitError(cause, "FootLength", "EdgeWidth", "EdgeOverhang", *panel.suspects())


def _too_short(panel: Panel) -> LimitError:
    cause = translate("Flatwing", "the two ends of the bar on the {} cross").format(panel.title)
    return LimitError(cause, "EdgeOverhang", "EdgeThickness", *panel.suspects())


def _whole_feet_width(design: Design, weldment: Weldment, length: float) -> float:
    """Return the center width at which the center's bar, now this long, is whole feet long.

    Return 0 if the blade has no room for such a center.
    """
    center = weldment.chain.panels[weldment.chain.center]
    joints = [joint for joint in (center.left_joint, center.right_joint) if joint]
    wanted = max(math.floor(length / FOOT + 0.5), 1) * FOOT
    if not joints:
        return design.width + wanted - length
    # A straight wing beside a bent one takes half of the change back.
    share = 0.5 if len(joints) == 1 and design.wings == "Unlike" else 1.0
    width = design.center_width + (wanted - length) / share
    if not 0 < width < design.width:
        return 0.0
    if not design.target_height or weldment.height < center_height(design) + _FLUSH:
        return width
    try:  # a wing is the highest part, so the radius moves with the width
        for _ in range(_STEPS):
            trial, other = meet_targets(replace(design, center_width=width))
            bar = _bar(trial, other.chain, other.chain.panels[other.chain.center])
            width += (wanted - bar.plate.box.width) / share
    except LimitError:
        return 0.0
    return width
