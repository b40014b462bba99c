"""The tables: the plate, the order of work, each bend and each panel."""

from __future__ import annotations

import cmath
import math

from ..core.blade.bumping import bumping_of
from ..core.blade.solver import Uncuttable
from .job import Job
from .tables import Row, Table, merged


def schedule_of(job: Job) -> list[Table]:
    if isinstance(job.outcome, Uncuttable):
        reason = "The blank cannot be cut; see the note in its place."
        return [Table("DO NOT BUILD FROM THIS SHEET", (1,), [(reason,)])]
    return [_plate(job), _order_of_work(job), _joints(job), _panels(job)]


def _plate(job: Job) -> Table:
    design, results, shop = job.blade.design, job.blade.results, job.shop
    facts = [
        ("Thickness", shop.plate(design)),
        ("Mass", shop.mass(results["Mass"])),
        ("Root gap", shop.fine(design.root_gap)),
        ("Blank area", shop.area(results["BlankArea"])),
        ("Lip length", shop.length(design.lip_length)),
        ("Cut length", shop.length(results["CutLength"])),
        ("Arc angle", shop.angle(design.arc_angle, 2)),
        ("Seam length", shop.length(results["SeamLength"])),
        ("Roll K-factor (ANSI)", f"{design.k_factor:.3g}"),
        ("Bend K-factor (ANSI)", f"{design.bend_k_factor:.3g}" if job.bend_lines else "no bends"),
    ]
    rows = [left + right for left, right in zip(facts[::2], facts[1::2], strict=True)]
    return Table("PLATE", (7, 5, 7, 5), rows)


def _order_of_work(job: Job) -> Table:
    verb = "Bump-form" if bumping_of(job.blade.design) else "Roll"
    steps = [
        "Cut square to the plate. Mark the lines on the working face.",
        f"{verb} each panel about its own axis, up to its tangent line.",
    ]
    if job.blade.blank.bends:
        steps.append("Brake the lips UP, toward the working face, to close the seams.")
    if job.blade.weldment.chain.joints:
        steps.append("Stand it on a flat floor, check the sizes, and weld the seams.")
    return Table("ORDER OF WORK", (1, 19), [(str(n), step) for n, step in enumerate(steps, 1)])


def _joints(job: Job) -> Table:
    shop, blank, joints = job.shop, job.blade.blank, job.blade.weldment.chain.joints
    turns = [(shop.angle(j.source.angle, 2), shop.angle(j.source.rotation, 2)) for j in joints]
    rows: list[Row]
    if not blank.bends:
        rows = [
            (f"P{n}/{n + 1}", *turn, shop.angle(180 - math.degrees(joint.brake_angle)))
            for n, (turn, joint) in enumerate(zip(turns, joints, strict=True), 1)
        ]
        heading: Row = ("Panels", "Wing angle", "Rotation", "Between the lips")
        return Table("SEAMS", (5, 4, 4, 5), merged(rows), heading)
    rows = [
        (
            f"B{n}",
            f"{shop.angle(math.degrees(bend.angle))} UP",
            shop.fine(bend.radius),
            shop.fine(2 * bend.relief_radius),
            *turn,
        )
        for n, ((_, bend, *_), turn) in enumerate(zip(blank.bends, turns, strict=True), 1)
    ]
    heading = ("Bend", "Angle", "Inside radius", "Relief dia.", "Wing angle", "Rotation")
    return Table("BENDS", (9, 10, 11, 10, 10, 8), merged(rows), heading)


def _panels(job: Job) -> Table:
    blade, shop = job.blade, job.shop
    bumping, radius = bumping_of(blade.design), blade.design.radius
    rows: list[Row] = []
    for n, (flat, face) in enumerate(
        zip(blade.blank.panels, blade.weldment.fronts, strict=True), 1
    ):
        lowest = max(min(curve.start.imag for curve in face.region.loop), face.skin.foot_level)
        arc = max(0.0, -lowest) / radius
        tilt = abs(math.degrees(cmath.phase(flat.pose.turn)))
        row = [f"P{n}", shop.length(radius), shop.angle(math.degrees(arc)), shop.angle(tilt)]
        if bumping:
            hits = f"{len(bumping.levels(flat))} × {shop.angle(math.degrees(bumping.angle), 2)}"
            row += [hits, shop.fine(bumping.pitch), shop.fine(bumping.deviation)]
        rows.append(tuple(row))
    heading = ("Panel", "Face radius", "Arc", "Axis tilt", "Hits", "Pitch", "Deviation")
    count = len(rows[0])
    return Table("PANELS", (9, 11, 11, 8, 11, 7, 9)[:count], merged(rows), heading[:count])
