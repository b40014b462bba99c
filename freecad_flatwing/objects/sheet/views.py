"""The first page's TechDraw views: read how the user has set them, fill them and draw them."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import Part
from FreeCAD import Vector

from ...core.geometry.vectors import cross, unit
from ...drawing.pages.first import FirstPagePlan, first_page_views
from ...drawing.paper.marks import reach_of
from ...drawing.paper.svg import symbol
from ...drawing.views.body import standard_directions
from ...drawing.views.contents import DIMENSIONS, FORMED_VIEWS
from ...drawing.views.hidden_lines import ViewDirection
from ...drawing.views.legends import ViewMarks, ViewPlacement
from ...drawing.views.tracing import Trace
from ...shapes.plates import plates_shape
from ...shapes.solid import welded_shape
from ..own_parts import own_shapes
from . import anchors, threads
from .editor import SheetEditor, set_if_changed
from .items import Legend, Source, set_svg
from .techdraw import RELEASE, can_draw, draw_views, is_frozen, may_draw

# A view's source is already projected, so these would only distort it.
_FIXED = {"Perspective": False, "CoarseView": False}


class DrawnView(NamedTuple):
    """A view as we last had TechDraw draw it."""

    inputs: tuple[int, float, float]
    first_edge: Any


def views_of(editor: SheetEditor) -> dict[str, Any]:
    """Return the views that are still there, and that still show their own source."""
    return {
        role: view
        for role in DIMENSIONS
        if (view := editor.items.get(role)) and view.Source == [editor.items.get(f"{role}Source")]
    }


def shows_blank(editor: SheetEditor) -> bool:
    """Return whether the first page shows the blank, as it does on a sheet of an earlier format."""
    view = views_of(editor).get("Blank")
    return bool(view and view.Visibility)


def chosen_directions(editor: SheetEditor, third_angle: bool) -> dict[str, ViewDirection]:
    """Return the directions that the user has given to views of the formed blade."""
    directions, standard = {}, standard_directions(third_angle)
    for role, view in views_of(editor).items():
        if role in FORMED_VIEWS and not _has_direction(view, standard[role]):
            toward = unit(tuple(view.Direction))
            # The user's own XDirection, unless it points at the viewer.
            up = max(
                (
                    cross(toward, tuple(right))
                    for right in (view.XDirection * 1e6, (1, 0, 0), (0, 1, 0))
                ),
                key=lambda up: Vector(*up).Length,
            )
            directions[role] = ViewDirection(toward, cross(unit(up), toward))
    return directions


def marks_of_views(editor: SheetEditor, plan: FirstPagePlan) -> dict[str, ViewMarks]:
    """Return the marks of each view, as it is now placed and with the user's dimension texts."""
    placements, overrides = {}, {}
    for role, view in views_of(editor).items():
        center = complex(view.X.Value, view.Y.Value)
        placements[role] = ViewPlacement(center, view.Scale, anchors.rotation_of(view))
        if legend := editor.items.get(f"{role}Legend"):
            overrides[role] = Legend.overrides(legend)
    return first_page_views(plan, placements, overrides)


def show_views(
    editor: SheetEditor, plan: FirstPagePlan, pins: Mapping[str, Sequence[Trace]]
) -> set[str]:
    """Fill and place each view and its legend, and return the roles of those to be redrawn."""
    views = views_of(editor)
    changed = {role for role in views if _show_view(editor, role, plan, pins.get(role))}
    drawn = marks_of_views(editor, plan)
    for role in DIMENSIONS:
        if item := editor.items.get(f"{role}Legend"):
            if view := views.get(role):
                marks = drawn[role].legend
                set_svg(item, symbol(marks, 2 * reach_of(marks)))
            Legend.follow(item, view)
    return changed


def redraw(
    editor: SheetEditor, roles: frozenset[str], drawn: dict[str, DrawnView]
) -> frozenset[str]:
    """Draw the views with these roles, and record that in `drawn`.

    Return the roles that could not be drawn, because the page is frozen.
    """
    page = editor.items["Page"]
    views = {role: view for role, view in views_of(editor).items() if role in roles}
    if is_frozen(page):
        views = {
            role: view
            for role, view in views.items()
            if role not in drawn or drawn[role].inputs != _inputs(view)
        }
    if views and can_draw():
        if not may_draw(page):
            return frozenset(views)
        has_faces = any(
            threads.has_new_edges(view, drawn[role].first_edge if role in drawn else None)
            for role, view in views.items()
        )
        with anchors.detached(list(views.values())):
            draw_views(page, list(views.values()), may_be_finding_faces=has_faces)
        _redraw_derived(list(views.values()))
    for role, view in views.items():
        drawn[role] = DrawnView(_inputs(view), threads.first_edge(view))
        view.purgeTouched()
    return frozenset()


def _inputs(view: Any) -> tuple[int, float, float]:
    return hash(view.Source[0].Traces), view.Scale, view.Rotation.Value


def _redraw_derived(views: Sequence[Any]) -> None:
    """Recompute the user's sections and details, as FreeCAD does not know that we redrew these."""
    every = dict.fromkeys(other for view in views for other in _derived(view))
    derived = [view for view in every if "Touched" not in view.State]  # FreeCAD does the rest
    # One that is still busy would ignore the recompute.
    is_alone = bool(derived) and threads.finish_all(threads.PATIENCE)
    for view in derived:
        view.recompute()
        if is_alone:
            threads.finish_all(math.inf)
        view.purgeTouched()


def _solid_for(view: Any, plan: FirstPagePlan) -> Any:
    """Return the blade's solids if the user has cut a section from the view, or else None."""
    kinds = ["TechDraw::DrawViewSection"]
    if RELEASE < (0, 21):
        kinds.append("TechDraw::DrawViewDetail")
    if view.FlatwingRole not in FORMED_VIEWS or not any(
        o.isDerivedFrom(k) for o in view.InList for k in kinds
    ):
        return None
    outcome = plan.job.outcome
    own = own_shapes(plan.job.blade, view.Layout.Moldboard) if plan.job.has_blank else {}
    plates = [plate for plate in outcome.parts.every_plate if plate.role not in own]
    return Part.Compound(
        [welded_shape(outcome.weldment), *([plates_shape(plates)] if plates else []), *own.values()]
    )


def _derived(view: Any) -> list[Any]:
    """Return the user's details and sections of a view, and their own views of its source."""
    others = (obj for obj in view.InList + view.Source[0].InList if obj != view)
    return [obj for obj in others if obj.isDerivedFrom("TechDraw::DrawViewPart")]


def _show_view(
    editor: SheetEditor, role: str, plan: FirstPagePlan, pins: Sequence[Trace] | None
) -> bool:
    view, content, placement = editor.items[role], plan.contents[role], plan.placements[role]
    dimensions = anchors.dimensions_on(view)
    for dimension in dimensions:
        if not anchors.is_anchored(dimension):
            anchors.anchor_to_view(dimension, view, view.Source[0])
    editor.set(role, X=placement.center.real, Y=placement.center.imag)
    editor.set(role, Scale=placement.scale)
    for name, value in _FIXED.items():
        set_if_changed(view, name, value)
    if not _has_direction(view, content.direction):
        view.Direction, view.XDirection = (Vector(*way) for way in content.direction)
    is_changed = Source.show(view.Source[0], content, pins or (), _solid_for(view, plan))
    if is_changed and pins is None:
        for dimension in filter(anchors.is_anchored, dimensions):
            anchors.follow_blade(dimension, content.traces)
            anchors.forget_saved_geometry(dimension)
    return is_changed or "Touched" in view.State


def _has_direction(view: Any, direction: ViewDirection) -> bool:
    pairs = zip((view.Direction, view.XDirection), direction, strict=True)
    # Not Vector.isEqual: FreeCAD sets the property anew after each such call.
    return all(math.dist(have, want) < 1e-9 for have, want in pairs)
