"""A blade as a chain of panels: each one's frame and the planes that trim it."""

from __future__ import annotations

import math
from typing import NamedTuple

from ...text import translate
from ..design import Design
from ..design.errors import LimitError
from ..design.values import wing_parameters
from ..geometry.clipping import Defect
from ..geometry.profile import Profile
from ..geometry.vectors import Frame, Plane, Vec, dot, mirrored_in_x, moved, reflected, scaled, unit

# A joint that turns less than this, in radians, moves a 10 m wing by under 0.001 mm: it is none.
STRAIGHT_JOINT = 1e-7
# The least x component of a wing's axis. Any less, and the end plane is as good as parallel to it.
LEAST_REACH = 1e-3

FLOOR = Plane((0.0, 0.0, -1.0), 0.0)


class JointInput(NamedTuple):
    """A joint as the design gives it, with the names of its parameters."""

    number: int
    length_before: float
    angle: float
    rotation: float
    length_name: str
    angle_name: str
    rotation_name: str

    @property
    def turn_names(self) -> tuple[str, str]:
        """The names of its two angles, with the likelier cause of a refusal first."""
        names = (self.rotation_name, self.angle_name)
        return names[::-1] if self.angle < 0 else names


class Joint(NamedTuple):
    """Where two panels meet."""

    side: str  # "left", "right", or "middle" for the nose of a V
    source: JointInput
    apex: Vec
    miter: Plane  # its normal points from the panel on the left to the one on the right
    brake_angle: float  # κ, in radians

    @property
    def role(self) -> str:
        return f"{self.side.title()}{self.source.number}"

    def mirrored(self) -> Joint:
        miter = self.miter.mirrored().flipped()
        return Joint("left", self.source, mirrored_in_x(self.apex), miter, self.brake_angle)


class Panel(NamedTuple):
    """The center of the blade or one wing: where it lies, and the planes that trim it."""

    side: str  # "left", "center" or "right"
    number: int  # of a wing, from 1 beside the center
    name: str
    frame: Frame
    left: Plane
    right: Plane
    top: Plane
    left_joint: Joint | None  # None where the side is an end of the blade
    right_joint: Joint | None

    @property
    def title(self) -> str:
        """The name in the user's language."""
        _, _, *number = self.name.split()
        kind = {
            "center": translate("Flatwing", "center panel"),
            "left": translate("Flatwing", "left wing"),
            "right": translate("Flatwing", "right wing"),
        }[self.side]
        return " ".join([kind, *number])

    @property
    def role(self) -> str:
        """A name that stays as wings come and go: "Center", "Left1", "Right2"."""
        return self.side.title() + str(self.number or "")

    @property
    def planes(self) -> tuple[Plane, Plane, Plane, Plane]:
        """The planes that trim it: on its left, on its right, the floor and the top."""
        return self.left, self.right, FLOOR, self.top

    def suspects(self) -> tuple[str, ...]:
        """Return the parameters that shape this panel most, its length first."""
        joints = [joint.source for joint in (self.left_joint, self.right_joint) if joint]
        joints.sort(key=lambda joint: -joint.number)
        is_outermost = len(joints) < 2 and self.side != "center"
        length = "Width" if is_outermost or not joints else joints[0].length_name
        angles = [name for joint in joints for name in joint.turn_names]
        return (length, *angles, *(joint.length_name for joint in joints))

    def limit(self, defect: Defect) -> LimitError:
        """Return the limit that says in the user's words why this panel cannot be trimmed."""
        if self.left_joint and self.right_joint:
            crossing = translate("Flatwing", "the two seams of the {panel} cross")
            goal = translate("Flatwing", "its next seam")
        else:
            crossing = translate("Flatwing", "the end plane cuts through the seam of the {panel}")
            goal = translate("Flatwing", "the end plane")
        cause = {
            Defect.SIDES_CROSS: crossing,
            Defect.LIFTS_OFF: translate(
                "Flatwing", "the {panel} lifts off the floor before {goal}"
            ),
            Defect.SINKS: translate("Flatwing", "the {panel} sinks into the floor before {goal}"),
            Defect.MISSES_TOP: translate(
                "Flatwing", "the {panel} turns out through the top plane before {goal}"
            ),
        }[defect].format(panel=self.title, goal=goal)
        return LimitError(cause, *self.suspects(), "ArcAngle", "LipLength", "Radius")


class Chain(NamedTuple):
    """All the panels of a blade, and the joints between them."""

    panels: tuple[Panel, ...]  # left to right
    joints: tuple[Joint, ...]  # joints[i] lies between panels[i] and panels[i + 1]
    center: int  # the index of the center panel; on a V, of the first wing on the right
    symmetric: bool  # the left half mirrors the right about a center panel, so it is not solved
    profile: Profile  # which every panel has

    @property
    def solved_panels(self) -> tuple[Panel, ...]:
        return self.panels[self.center :] if self.symmetric else self.panels

    @property
    def is_v(self) -> bool:
        return self.panels[self.center].side != "center"


def joint_inputs(design: Design, side: str) -> list[JointInput]:
    """Return one side's joints from the center outward, straight ones included."""
    if design.wings == ("Right" if side == "left" else "Left"):
        return []
    if side == "left" and design.wings == "Unlike":
        prefix, angles = "LeftWing", (design.left_wing_angle, design.left_wing_rotation)
    else:
        prefix, angles = "Wing", (design.wing_angle, design.wing_rotation)
    to_apex = design.center_width / wing_sides(design)
    inputs = [JointInput(1, to_apex, *angles, "CenterWidth", f"{prefix}Angle", f"{prefix}Rotation")]
    for number, wing in enumerate(design.next_wings, 2):
        length, angle, rotation = wing_parameters(number)
        inputs.append(JointInput(number, *wing, length.name, angle.name, rotation.name))
    return inputs


def wing_sides(design: Design) -> int:
    return 1 if design.wings in ("Left", "Right") else 2


def wing_axis(angle: float, rotation: float) -> Vec:
    """Return the wing's axis as outward, forward and upward parts, from θ and ω in degrees."""
    cos, sin = math.cos(math.radians(angle) / 2), math.sin(math.radians(angle) / 2)
    omega = math.radians(rotation)
    return (
        cos * cos * math.cos(omega) - sin * sin,
        sin * cos * (1 + math.cos(omega)),
        cos * math.sin(omega),
    )


def center_frame(design: Design, profile: Profile) -> Frame:
    """Return the frame that leans by the lip angle and puts the profile's end at the origin."""
    lean = math.radians(design.lip_angle)
    up, normal = (0.0, -math.cos(lean), math.sin(lean)), (0.0, -math.sin(lean), -math.cos(lean))
    origin = moved(scaled(up, -profile.end.real), normal, -profile.end.imag)
    return Frame(origin, (1.0, 0.0, 0.0), up, normal)


def edge_drop(design: Design) -> float:
    """Return how far the cutting edge reaches below the floor, to the ground."""
    if not design.edge_width:
        return 0.0
    slope = math.radians(180 - design.lip_angle - design.arc_angle)
    return design.edge_overhang * math.sin(slope) + design.edge_thickness * max(-math.cos(slope), 0)


def build_chain(design: Design, profile: Profile) -> Chain:
    if design.lip_angle + design.arc_angle >= 180:
        cause = translate("Flatwing", "the arc curls under, with no cutting angle left")
        raise LimitError(cause, "ArcAngle", "LipAngle")
    center = center_frame(design, profile)
    is_alike = design.wings == "Both"
    right, right_end = _side(design, center, "right")
    left, left_end = (right, right_end) if is_alike else _side(design, center, "left")
    joints = [*(joint.mirrored() for joint, _ in reversed(left)), *(joint for joint, _ in right)]
    members = [
        *(("left", joint.source.number, frame.mirrored()) for joint, frame in reversed(left)),
        ("center", 0, center),
        *(("right", joint.source.number, frame) for joint, frame in right),
    ]
    is_v = not design.center_width and any(joint.source.number == 1 for joint in joints)
    if is_v:
        if not is_alike:
            cause = translate("Flatwing", "a V needs two wings that are alike")
            raise LimitError(cause, "Wings", "CenterWidth")
        del members[len(left)]
        joints[len(left) - 1 : len(left) + 1] = [_nose(*right[0])]
    top = Plane(center.up, dot(center.up, center.origin) + design.lip_length)
    panels = tuple(
        Panel(
            side,
            number,
            _panel_name(side, number, design),
            frame,
            before.miter.flipped() if before else left_end.mirrored(),
            after.miter if after else right_end,
            top,
            before,
            after,
        )
        for (side, number, frame), before, after in zip(
            members, (None, *joints), (*joints, None), strict=True
        )
    )
    return Chain(panels, tuple(joints), len(left), is_alike and not is_v, profile)


def _nose(first_joint: Joint, right_wing: Frame) -> Joint:
    """Return the joint of a V. Its wings keep their frames, and meet in the plane x = 0."""
    brake_angle = -2 * math.asin(right_wing.normal[0])
    miter = Plane((1.0, 0.0, 0.0), 0.0)
    return first_joint._replace(side="middle", miter=miter, brake_angle=brake_angle)


def _panel_name(side: str, number: int, design: Design) -> str:
    if not number:
        return "center panel"
    return f"{side} wing {number}" if design.next_wings else f"{side} wing"


def _side(design: Design, frame: Frame, side: str) -> tuple[list[tuple[Joint, Frame]], Plane]:
    """Return a side's joints, each with its wing's frame, and its end, all as if on the right."""
    inputs = joint_inputs(design, side)
    cos, sin = math.cos(math.radians(design.lip_angle)), math.sin(math.radians(design.lip_angle))
    wings = []
    apex = frame.origin
    for source in inputs:
        apex = moved(apex, frame.axis, source.length_before)
        outward, forward, upward = wing_axis(source.angle, source.rotation)
        if math.hypot(forward, upward) < STRAIGHT_JOINT and outward > 0:
            continue
        axis = frame.direction(outward, forward * cos + upward * sin, forward * sin - upward * cos)
        if axis[0] < LEAST_REACH:
            cause = translate(
                "Flatwing", "the wing turns 90° or more and never reaches the end plane"
            )
            raise LimitError(cause, source.angle_name, source.rotation_name, inputs[0].angle_name)
        miter = unit(moved(frame.axis, axis))
        brake_angle = 2 * math.asin(dot(miter, frame.normal))
        frame = Frame(apex, axis, reflected(frame.up, miter), reflected(frame.normal, miter))
        wings.append(
            (Joint(side, source, apex, Plane(miter, dot(miter, apex)), brake_angle), frame)
        )
    return wings, Plane((1.0, 0.0, 0.0), design.width / wing_sides(design) if inputs else 0.0)
