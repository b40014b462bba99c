"""The table of M. P. May's paper (its Fig. 35), for each joint. Its symbols live only here."""

from __future__ import annotations

from math import asin, atan, atan2, cos, degrees, hypot, radians, sin, tan
from typing import NamedTuple

from ...text import QT_TRANSLATE_NOOP, translate
from ..design import Design
from ..design.parameters import Unit
from .chain import STRAIGHT_JOINT, Chain, JointInput, joint_inputs, wing_axis, wing_sides


class Quantity(NamedTuple):
    """One row of the paper's table."""

    key: str
    symbol: str
    unit: Unit
    meaning: str


_ANGLES = (
    ("lambda", "λ", QT_TRANSLATE_NOOP("Flatwing", "Angle between the two cylinder axes")),
    ("delta", "δ", QT_TRANSLATE_NOOP("Flatwing", "Resultant wing angle")),
    ("sigma", "σ", QT_TRANSLATE_NOOP("Flatwing", "Tilt of the plane of the two axes")),
    ("omicron", "ο", QT_TRANSLATE_NOOP("Flatwing", "Rise of the wing's axis")),
    ("chi", "χ", QT_TRANSLATE_NOOP("Flatwing", "Turn from the end cut to the bottom cut")),
    ("alpha_i", "α_i", QT_TRANSLATE_NOOP("Flatwing", "Rotation of the seam cut")),
    ("beta_i", "β_i", QT_TRANSLATE_NOOP("Flatwing", "Angle of the seam cut")),
    ("alpha_e", "α_e", QT_TRANSLATE_NOOP("Flatwing", "Rotation of the end cut")),
    ("beta_e", "β_e", QT_TRANSLATE_NOOP("Flatwing", "Angle of the end cut")),
    ("alpha_b", "α_b", QT_TRANSLATE_NOOP("Flatwing", "Rotation of the bottom cut")),
    ("beta_b", "β_b", QT_TRANSLATE_NOOP("Flatwing", "Angle of the bottom cut")),
    ("mu", "μ", QT_TRANSLATE_NOOP("Flatwing", "Slope of the bend line")),
    ("tau", "τ", QT_TRANSLATE_NOOP("Flatwing", "Angle between the lips")),
    ("kappa", "κ", QT_TRANSLATE_NOOP("Flatwing", "Brake angle")),
    ("top_trim", "ς", QT_TRANSLATE_NOOP("Flatwing", "Trim of the wing's top edge")),
)
_LENGTHS = (
    ("A", "A", QT_TRANSLATE_NOOP("Flatwing", "Offset of the seam curve")),
    ("B", "B", QT_TRANSLATE_NOOP("Flatwing", "Offset of the end curve")),
    ("C", "C", QT_TRANSLATE_NOOP("Flatwing", "Offset of the bottom curve")),
    ("c", "c", QT_TRANSLATE_NOOP("Flatwing", "Length of the wing on its tangent line")),
    ("d", "d", QT_TRANSLATE_NOOP("Flatwing", "Value of the end curve at the tangent line")),
    ("seam_end_x", "x′", QT_TRANSLATE_NOOP("Flatwing", "Foot of the seam, down the arc")),
    ("wing_seam_end_y", "y′", QT_TRANSLATE_NOOP("Flatwing", "Foot of the seam, along the wing")),
)
QUANTITIES = tuple(
    Quantity(key, symbol, unit, meaning)
    for unit, rows in ((Unit.ANGLE, _ANGLES), (Unit.LENGTH, _LENGTHS))
    for key, symbol, meaning in rows
)
# The rows that describe what a blade lacks: curves on a cylinder, if it is folded; a seam that
# bisects a corner with a center panel, if it is a V; and one top plane, if its tips have a height.
_OF_CYLINDERS = ("A", "B", "C", "d", "seam_end_x")
_OF_CORNER = ("alpha_i", "beta_i", "mu", "top_trim", "A", "C", "seam_end_x", "wing_seam_end_y")
_OF_TOP_PLANE = ("top_trim",)


class JointTable(NamedTuple):
    """The value of each row for one joint."""

    title: str
    values: dict[str, float | None]  # None where a quantity is infinite or does not apply


def joint_tables(design: Design, chain: Chain) -> list[JointTable]:
    """Return a table for each joint that has parameters of its own, right side first.

    A further joint is described as the paper would if the wing before it were the center.
    """
    tables, is_alike = [], design.wings == "Both"
    titles = {
        "": translate("Flatwing", "Joint {}"),
        "left": translate("Flatwing", "Left joint {}"),
        "right": translate("Flatwing", "Right joint {}"),
    }
    for side in ("right",) if is_alike else ("right", "left"):
        inputs = joint_inputs(design, side)
        for source in inputs:
            title = titles["" if is_alike else side].format(source.number)
            length = _wing_length(design, chain, side, inputs, source)
            values = _table(design, source, length)
            if chain.is_v and source.number == 1:
                values |= _at_nose(chain)
            values |= dict.fromkeys(_OF_CYLINDERS if design.folds else ())
            values |= dict.fromkeys(_OF_TOP_PLANE if design.tip_height else ())
            tables.append(JointTable(title, values))
    return tables


def missing_text(design: Design) -> str:
    """Return what a table shows for a quantity that has no value."""
    if design.folds or design.tip_height or not design.center_width:
        return translate("Flatwing", "does not apply")
    return translate("Flatwing", "no finite value")


def _at_nose(chain: Chain) -> dict[str, float | None]:
    """Return the rows that differ where two wings meet each other, and not a center panel."""
    kappa = degrees(chain.joints[chain.center - 1].brake_angle)
    between_axes = 2 * degrees(asin(chain.panels[chain.center].frame.axis[0]))
    return dict.fromkeys(_OF_CORNER) | {"lambda": between_axes, "kappa": kappa, "tau": 180 - kappa}


def _wing_length(
    design: Design, chain: Chain, side: str, inputs: list[JointInput], source: JointInput
) -> float:
    if source is not inputs[-1]:
        return inputs[source.number].length_before
    frame = (chain.panels[-1] if side == "right" else chain.panels[0]).frame
    joints = [panel.number for panel in chain.panels if panel.side == side]
    to_end = (design.width / wing_sides(design) - abs(frame.origin[0])) / frame.axis[0]
    # Straight joints have no panel of their own, so the outermost panel may start further in.
    return to_end - sum(straight.length_before for straight in inputs[max(joints, default=0) :])


def _table(design: Design, source: JointInput, c: float) -> dict[str, float | None]:
    r, gamma, arc = design.radius, radians(design.lip_angle), radians(design.arc_angle)
    outward, forward, upward = wing_axis(source.angle, source.rotation)
    delta = atan2(hypot(forward, upward), outward)
    sigma = atan2(upward, forward)
    omicron = asin(upward)
    alpha_e = gamma - sigma
    chi = atan2(cos(sigma), sin(sigma) * cos(delta))
    mu = atan(tan(delta / 2) * cos(alpha_e))
    kappa = 2 * asin(sin(delta / 2) * sin(alpha_e))
    angles = {
        "lambda": radians(180) - delta,
        "delta": delta,
        "sigma": sigma,
        "omicron": omicron,
        "chi": chi,
        "alpha_i": alpha_e - radians(90),
        "beta_i": delta - radians(90),
        "alpha_e": alpha_e,
        "beta_e": delta,
        "alpha_b": alpha_e - chi,
        "beta_b": omicron - radians(90),
        "mu": mu,
        "tau": radians(180) - kappa,
        "kappa": kappa,
        "top_trim": mu - atan(tan(mu) * cos(kappa)),
    }
    d = -r * tan(delta) * sin(alpha_e) if abs(outward) > STRAIGHT_JOINT else None
    foot = design.foot_length  # the paper has none; each curve runs on along its tangent there
    seam_end = -tan(delta / 2) * (
        r * (sin(arc + alpha_e) - sin(alpha_e)) + foot * cos(arc + alpha_e)
    )
    floor_cut = r * sin(arc + alpha_e - chi) + foot * cos(arc + alpha_e - chi)
    is_bent, rises = delta >= STRAIGHT_JOINT, abs(omicron) >= STRAIGHT_JOINT
    return {key: degrees(angle) + 0.0 for key, angle in angles.items()} | {
        "A": r * (sin(alpha_e) * tan(delta / 2) + 1 / tan(delta)) if is_bent else None,
        "B": None if d is None else c - d,
        "C": floor_cut / tan(omicron) - seam_end if rises else None,
        "c": c,
        "d": d,
        "seam_end_x": r * arc + foot,
        "wing_seam_end_y": seam_end,
    }
