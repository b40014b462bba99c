"""The blank: the cut panels laid out flat, joined at their lips or apart."""

from __future__ import annotations

from typing import NamedTuple

from ...text import translate
from ..design import Design
from ..design.errors import OnePieceError
from ..geometry.curves import Arc, Box, Curve, Line, area_of, box_of, dot2d, placed, span_of
from ..geometry.outline import cleaned_outline
from ..geometry.overlap import BendBorder, PlacedEdges, first_overlap
from ..geometry.profile import Profile
from ..geometry.vectors import Pose
from .bend import Bend, plan_bend, relief_arc, zone_top
from .chain import Chain, Joint, Panel
from .cutting import CutPanel, cut_panel, lip_corner
from .slits import SlitLine

# The least space, in mm, between separate panels; thick plate gets two thicknesses.
_SPACING = 20.0
# At its cusp, a dart may cross its center line by this much, in mm, through rounding alone.
_TOUCH = 1e-9
# Anywhere else it must stay this far from that line, in mm, or the outline touches itself.
_CLEARANCE = 5e-5
# A curve whose middle is this near to the axis of symmetry, in mm, is its own mirror image.
_ON_AXIS = 1e-3


class FlatPanel(NamedTuple):
    """A panel, with its cut edges and its place on the blank."""

    panel: Panel
    cut: CutPanel
    pose: Pose
    notched: tuple[Curve, ...] = ()  # its whole rim, if the user has cut into that


class FlatBend(NamedTuple):
    """A brake bend, with its place on the blank."""

    joint: Joint
    bend: Bend
    pose: Pose  # of the left panel's frame, moved to the corner of its lip
    top: tuple[Curve, ...]  # the zone's top edge, on the blank, from right to left
    relief: Arc | None

    @property
    def center(self) -> complex:
        return self.pose.place(self.bend.center)

    @property
    def across(self) -> complex:
        return self.pose.turn * self.bend.across


class FlatBlank(NamedTuple):
    """The skin as it is cut, seen from the working face.

    x runs along the center's tangent line, and the lip lies toward +y. A V has no center panel, and
    lies symmetric about the y axis.
    """

    panels: tuple[FlatPanel, ...]  # left to right
    bends: tuple[FlatBend, ...]  # empty for separate panels
    outlines: tuple[tuple[Curve, ...], ...]  # one counterclockwise loop for each piece
    profile: Profile
    box: Box
    area: float
    cut_length: float
    holes: tuple[tuple[Curve, ...], ...] = ()  # one clockwise loop for each
    spacing: float = 0.0  # the least between separate panels
    is_notched: bool = False  # the user's cuts have changed the outlines
    ribs: tuple[Line, ...] = ()  # where the middle of each lies, on the back
    slit_lines: tuple[SlitLine, ...] = ()  # each panel's folds, then the brake bends

    @property
    def slits(self) -> tuple[tuple[Curve, ...], ...]:
        """A clockwise loop for each. They are welded shut, so they are not among the `holes`."""
        return tuple([loop for line in self.slit_lines for loop in line.loops])

    def slit_folds(self, panel: int) -> list[SlitLine]:
        """Return the slit lines along a panel's folds."""
        return [line for line in self.slit_lines if line.fold and line.owner == panel]

    def slit_bend(self, index: int) -> SlitLine | None:
        """Return the slit line along a brake bend, if the blank is slit."""
        bends = (line for line in self.slit_lines if not line.fold)
        return next((line for line in bends if line.owner == index), None)

    def slit(self, lines: tuple[SlitLine, ...]) -> FlatBlank:
        """Return the blank with these slits in place of its own."""
        area, length = self.area, self.cut_length
        for line in self.slit_lines:
            area, length = area + line.area, length - line.cut_length
        for line in lines:
            area, length = area - line.area, length + line.cut_length
        return self._replace(slit_lines=lines, area=area, cut_length=length)

    @property
    def center(self) -> int:
        """The index of the center panel; on a V, of the first wing on the right."""
        return next(index for index, flat in enumerate(self.panels) if flat.panel.side != "left")

    def recut(
        self, outlines: tuple[tuple[Curve, ...], ...], holes: tuple[tuple[Curve, ...], ...]
    ) -> FlatBlank:
        """Return the blank with these loops in place of its own and no slits, measured afresh."""
        rims = [curve for outline in outlines for curve in outline]
        inner = [curve for hole in holes for curve in hole]
        box, length = _measure(rims)
        length += sum([curve.length() for curve in inner])
        area = area_of(rims + inner)
        return self._replace(
            outlines=outlines, holes=holes, box=box, area=area, cut_length=length, slit_lines=()
        )


def lay_out(design: Design, chain: Chain) -> FlatBlank:
    bends: list[FlatBend] = []
    if design.separate_panels:
        panels = _apart(design, chain)
        loops = [list(placed(flat.cut.region.loop, flat.pose)) for flat in panels]
    else:
        panels, bends = _joined(design, chain)
        loops = [_one_outline(panels, bends)]
    outlines = tuple(map(cleaned_outline, loops))
    curves = [curve for outline in outlines for curve in outline]
    box, length = _measure_half(curves) if chain.symmetric else _measure(curves)
    spacing = _spacing(design) if len(outlines) > 1 else 0.0
    sizes = box, area_of(curves), length
    return FlatBlank(tuple(panels), tuple(bends), outlines, chain.profile, *sizes, spacing=spacing)


def _measure(curves: list[Curve]) -> tuple[Box, float]:
    return box_of(curves), sum([curve.length() for curve in curves])


def _measure_half(curves: list[Curve]) -> tuple[Box, float]:
    """Return the box and the cut length of a symmetric blank, measuring only its right half."""
    half, length = [], 0.0
    for curve in curves:
        if (middle := curve.start.real + curve.end.real) > -_ON_AXIS:
            half.append(curve)
            length += curve.length() * (2 if middle > _ON_AXIS else 1)
    left, right, bottom, top = box_of(half)
    return Box(min(left, -right), max(right, -left), bottom, top), length


def _cut_all(design: Design, chain: Chain, bends: list[Bend | None]) -> list[CutPanel]:
    sides = [None, *bends, None]
    first = chain.center if chain.symmetric else 0
    cuts = [
        cut_panel(panel, chain, design, sides[index], sides[index + 1])
        for index, panel in enumerate(chain.solved_panels, first)
    ]
    return [cut.mirrored() for cut in cuts[:0:-1]] + cuts if chain.symmetric else cuts


def _spacing(design: Design) -> float:
    return max(_SPACING, 2 * design.thickness)


def _apart(design: Design, chain: Chain) -> list[FlatPanel]:
    """Return the panels in a row, with their tangent lines on the x axis."""
    cuts = _cut_all(design, chain, [None] * len(chain.joints))
    spacing = _spacing(design)
    offsets, cursor = [], 0.0
    for cut in cuts:
        left, right = span_of(cut.region.loop, 1 + 0j)
        offsets.append(cursor - left)
        cursor += right - left + spacing
    origin = (cursor - spacing) / 2 if chain.is_v else offsets[chain.center]
    return [
        FlatPanel(panel, cut, Pose(complex(offset - origin)))
        for panel, cut, offset in zip(chain.panels, cuts, offsets, strict=True)
    ]


def _joined(design: Design, chain: Chain) -> tuple[list[FlatPanel], list[FlatBend]]:
    joints, members, layer = chain.joints, chain.panels, chain.profile.neutral
    bends = [
        plan_bend(joint, panel.frame, design) for joint, panel in zip(joints, members, strict=False)
    ]
    cuts = _cut_all(design, chain, list(bends))

    poses, apexes = [Pose()], []
    for index, (joint, bend) in enumerate(zip(joints, bends, strict=True)):
        apexes.append(Pose(lip_corner(joint, members[index], layer)))
        back_to_origin = Pose(-lip_corner(joint, members[index + 1], layer))
        poses.append(poses[-1].then(apexes[-1]).then(bend.next_pose).then(back_to_origin))
    origin = poses[chain.center]
    if chain.is_v:  # the bend runs up the y axis, from its relief
        nose = chain.center - 1
        origin = poses[nose].then(apexes[nose]).then(Pose(bends[nose].center, bends[nose].across))
    poses = [Pose() if pose is origin else origin.inverse().then(pose) for pose in poses]
    panels = list(map(FlatPanel, members, cuts, poses))

    flat_bends = []
    for left, right, joint, bend, apex in zip(
        panels, panels[1:], joints, bends, apexes, strict=False
    ):
        pose, zone = left.pose.then(apex), apex.then(bend.zone_pose)
        top = zone_top(
            bend, left.panel.frame.shifted(zone), (left.panel.top, right.panel.top), design
        )
        if top and span_of(top, 1 + 0j)[0] <= bend.relief_radius:
            cause = translate(
                "Flatwing", "too little lip is left above the relief to join the panels"
            )
            raise OnePieceError(cause, "LipLength", "ReliefDiameter", joint.source.rotation_name)
        start = left.pose.place(left.cut.region.right[-1].end)
        end = right.pose.place(right.cut.region.left[0].start)
        relief = relief_arc(start, end, pose.place(bend.center)) if bend.relief_radius else None
        flat_bends.append(FlatBend(joint, bend, pose, placed(top, left.pose.then(zone)), relief))
    _check_overlap(panels, flat_bends, chain)
    return panels, flat_bends


def _check_overlap(panels: list[FlatPanel], bends: list[FlatBend], chain: Chain) -> None:
    walls = [BendBorder(bend.center, bend.across) for bend in bends]
    first = chain.center if chain.symmetric else 0
    for index in range(first, len(bends)):
        _check_dart(panels[index], panels[index + 1], bends[index], walls[index])
    parts = [PlacedEdges(flat.cut.region.loop, flat.pose) for flat in panels]
    if pair := first_overlap(parts, walls, first):
        raise _overlap(*(panels[index].panel for index in pair))


def _check_dart(left: FlatPanel, right: FlatPanel, bend: FlatBend, wall: BendBorder) -> None:
    """Refuse a dart whose two edges touch or cross.

    They are mirror images, so they meet where both reach the line between them.
    """
    if bend.relief and dot2d(bend.relief.start - wall.point, wall.across) > -_CLEARANCE:
        cause = translate("Flatwing", "the dart beside the {} is closed at its relief").format(
            right.panel.title
        )
        raise OnePieceError(cause, "RootGap", "BendRadius", bend.joint.source.rotation_name)
    left_seam, right_seam = left.cut.region.right, right.cut.region.left
    reach = min(
        wall.crossed_by(PlacedEdges(left_seam, left.pose)),
        wall.flipped().crossed_by(PlacedEdges(right_seam, right.pose)),
    )
    feet = min(
        dot2d(left.pose.place(left_seam[0].start) - wall.point, wall.across),
        dot2d(wall.point - right.pose.place(right_seam[-1].end), wall.across),
    )
    # With no relief the dart ends in a cusp, so there its seams do touch.
    if reach > (-_CLEARANCE if bend.relief else _TOUCH) or feet > -_CLEARANCE:
        raise _overlap(left.panel, right.panel)


def _overlap(left: Panel, right: Panel) -> OnePieceError:
    sources = [joint.source for joint in (left.right_joint, right.left_joint) if joint]
    turns = [name for source in sources for name in source.turn_names]
    cause = translate("Flatwing", "the {} and the {} overlap in a one-piece blank").format(
        left.title, right.title
    )
    return OnePieceError(cause, *turns, "ArcAngle", "RootGap", "Width")


def _one_outline(panels: list[FlatPanel], bends: list[FlatBend]) -> list[Curve]:
    lower: list[Curve] = []
    upper: list[Curve] = []
    for flat, bend in zip(panels, [*bends, None], strict=True):
        region, pose = flat.cut.region, flat.pose
        lower += placed(region.left + region.floor + region.right, pose)
        upper[:0] = placed(region.top, pose)
        if bend:
            lower += [bend.relief] if bend.relief else []
            upper[:0] = bend.top
    return lower + upper
