"""The first page's TechDraw views: what the user has made of them, and drawing them."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import Any

from FreeCAD import Vector

from ...core.geometry.vectors import cross, unit
from ...drawing.legends import Stance, legend
from ...drawing.marks import reach_of
from ...drawing.plan import Plan
from ...drawing.sight import Sight
from ...drawing.subjects import DIMENSIONS, FORMED, standard_sights
from ...drawing.svg import symbol
from ...drawing.tracing import Trace
from . import anchors
from .hand import Hand, assign
from .items import Legend, Source, write
from .techdraw import can_draw, draw_views

# A view's source is already projected, so these would only distort it.
_FIXED = {"Perspective": False, "CoarseView": False}


def views_of(hand: Hand) -> dict[str, Any]:
    """Return the views that are still there, and that still show their own source."""
    return {
        role: view
        for role in DIMENSIONS
        if (view := hand.items.get(role)) and view.Source == [hand.items.get(f"{role}Source")]
    }


def chosen_sights(hand: Hand, third_angle: bool) -> dict[str, Sight]:
    """Return the directions that the user has given to views of the formed blade."""
    sights, standard = {}, standard_sights(third_angle)
    for role, view in views_of(hand).items():
        if role in FORMED and not _looks(view, standard[role]):
            toward = unit(tuple(view.Direction))
            # The user's own XDirection, unless it points at the viewer.
            up = max(
                (
                    cross(toward, tuple(right))
                    for right in (view.XDirection * 1e6, (1, 0, 0), (0, 1, 0))
                ),
                key=lambda up: Vector(*up).Length,
            )
            sights[role] = Sight(toward, cross(unit(up), toward))
    return sights


def show_views(hand: Hand, plan: Plan, pins: Mapping[str, Sequence[Trace]]) -> set[str]:
    """Fill and place each view and its legend, and return the roles of those to be redrawn."""
    views = views_of(hand)
    changed = {role for role in views if _show_view(hand, role, plan, pins.get(role))}
    for role in DIMENSIONS:
        if item := hand.items.get(f"{role}Legend"):
            if view := views.get(role):
                stance = Stance(view.Scale, anchors.turn_of(view))
                marks = legend(plan.job, role, plan.subjects[role], stance, Legend.wishes(item))
                write(item, symbol(marks, 2 * reach_of(marks)))
            Legend.follow(item, view)
    return changed


def redraw(hand: Hand, roles: set[str]) -> None:
    views = [view for role, view in views_of(hand).items() if role in roles]
    if not views or "Page" not in hand.items:
        return
    if can_draw():
        with anchors.detached(views):
            draw_views(hand.items["Page"], views)
    for view in views:
        view.purgeTouched()


def _show_view(hand: Hand, role: str, plan: Plan, pins: Sequence[Trace] | None) -> bool:
    view, subject, spot = hand.items[role], plan.subjects[role], plan.spots[role]
    dimensions = anchors.dimensions_on(view)
    for dimension in dimensions:
        if not anchors.is_anchored(dimension):
            anchors.note(dimension, view, view.Source[0])
    hand.set(role, X=spot.center.real, Y=spot.center.imag)
    hand.set(role, Scale=spot.scale)
    for name, value in _FIXED.items():
        assign(view, name, value)
    if not _looks(view, subject.sight):
        view.Direction, view.XDirection = (Vector(*way) for way in subject.sight)
    is_changed = Source.show(view.Source[0], subject, pins or ())
    if is_changed and pins is None:
        for dimension in filter(anchors.is_anchored, dimensions):
            anchors.carry(dimension, subject.traces)
            anchors.release(dimension)
    return is_changed or "Touched" in view.State


def _looks(view: Any, sight: Sight) -> bool:
    pairs = zip((view.Direction, view.XDirection), sight, strict=True)
    # Not Vector.isEqual: FreeCAD sets the property anew after each such call.
    return all(math.dist(have, want) < 1e-9 for have, want in pairs)
