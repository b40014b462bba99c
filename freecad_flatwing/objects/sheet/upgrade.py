"""Turn a sheet of format 1 into today's, with all that the user moved or added.

There, TechDraw projected the solid itself, and the sheet's own dimensions were TechDraw's.
"""

from __future__ import annotations

from typing import Any

from FreeCAD import Vector

from ...core.design.errors import DesignError
from ...core.geometry.circles import arc_through
from ...core.geometry.curves import Arc, Line
from ...drawing.pages.first import FirstPagePlan
from ...drawing.views.anchors import Element, distance, element_of
from ...drawing.views.contents import DIMENSIONS
from ...drawing.views.tracing import Trace
from ..feature import attach_view_provider, failed_input
from . import anchors
from .build import add_to_layout, refill, style_new_items
from .editor import SheetEditor, plain_value
from .layout import reload_template
from .old_views import old_elements
from .roles import has_role
from .techdraw import is_frozen
from .views import views_of

_SAME = 1e-4  # in mm
_OLD_NUMBER_LETTERS = 22


def upgrade_sheet(layout: Any) -> None:
    """Upgrade a sheet, unless its moldboard cannot be drawn: then it stays as it is for now."""
    pages = [obj for obj in layout.InList if obj.isDerivedFrom("TechDraw::DrawPage")]
    if not pages or failed_input(layout):
        return
    try:
        layout.Proxy.job(layout)
    except DesignError:
        return
    with layout.Proxy.editing(layout):
        _relink(layout, pages[0])
    with layout.Proxy.editing(layout) as editor:
        _convert_dimensions(layout, editor)
        if template := editor.items.get("Template"):
            reload_template(template, layout.Paper)
            number = template.EditableTexts.get("Number", "")
            if number in (layout.Document.Label[:_OLD_NUMBER_LETTERS], "Unnamed"):
                editor.given["Number"] = number
            else:
                editor.given["Number"] = ""  # the user's own
        plan = layout.Proxy.plan(layout)
        pins = {
            role: _anchor_dimensions(pages[0], view, plan, role)
            for role, view in views_of(editor).items()
        }
    layout.IsOld = False
    layout.Proxy.show(layout, plan, pins)
    attach_view_provider(layout)
    style_new_items(layout, layout.Items)
    for item in (layout, *layout.Items):
        item.purgeTouched()


def redraw_old_pages(layout: Any) -> None:
    """Redraw a sheet of format 2, whose forming page cannot be followed on a brake."""
    with layout.Proxy.editing(layout):
        for page in layout.Proxy.pages(layout):
            if has_role(page.Template) and not is_frozen(page):
                reload_template(page.Template, layout.Paper)  # the title block has more cells
    refill(layout)


def _relink(layout: Any, page: Any) -> None:
    """Reverse the links: in format 1 the items depended on the layout, which now fills them."""
    linked = {obj.Name: obj for obj in (*layout.InList, *layout.Items)}
    for item in linked.values():
        if has_role(item):
            role = item.FlatwingRole
            for name in {"Layout", "View"} & set(item.PropertiesList):
                item.removeProperty(name)
            if item.isDerivedFrom("TechDraw::DrawViewSymbol") and role != "Schedule":
                item.Rotation = 0
            if item.isDerivedFrom("Part::Feature"):
                role += "Source"
            add_to_layout(layout, item, role)
    add_to_layout(layout, page, "Page")


def _convert_dimensions(layout: Any, editor: SheetEditor) -> None:
    """Replace our old TechDraw dimensions by those of the legends, moved as the user moved them.

    One that the user has changed in any other way is kept, as the user's own.
    """
    for role, names in DIMENSIONS.items():
        legend = editor.items.get(f"{role}Legend")
        for name in (name for name in names if f"{name}.X" in editor.given):
            old = editor.items.get(name)
            is_theirs = bool(old) and _is_reworded(old, editor)
            is_hidden = not old or (not old.Visibility and not editor.may_set(name, "Visibility"))
            if legend and (is_theirs or is_hidden):
                setattr(legend, f"{name}Text", "")
            elif legend:
                shift = (plain_value(old, axis) - editor.given[f"{name}.{axis}"] for axis in "XY")
                setattr(legend, f"{name}Shift", Vector(*(round(x, 3) for x in shift)))
            layout.Items = [item for item in layout.Items if item != old]
            if old and is_theirs:
                for own in ("FlatwingRole", "Layout"):
                    old.removeProperty(own)
            elif old:
                layout.Document.removeObject(old.Name)
            editor.items.pop(name, None)
            editor.given = {k: v for k, v in editor.given.items() if not k.startswith(f"{name}.")}


def _is_reworded(dimension: Any, editor: SheetEditor) -> bool:
    is_used = any(not obj.isDerivedFrom("TechDraw::DrawPage") for obj in dimension.InList)
    switches = ("Arbitrary", "TheoreticalExact", "OverTolerance", "UnderTolerance")
    is_changed = any(plain_value(dimension, name) for name in switches)
    return is_used or is_changed or not editor.may_set(dimension.FlatwingRole, "FormatSpec")


def _anchor_dimensions(page: Any, view: Any, plan: FirstPagePlan, role: str) -> list[Trace]:
    """Anchor the user's dimensions on a view, and return the pins that they need.

    A pin is an extra line for a corner or an edge that the old view had and the new one lacks.
    """
    dimensions, traces, pins = anchors.dimensions_on(view), plan.contents[role].traces, []
    old = old_elements(page, view, plan.contents[role].direction) if dimensions else {}
    present: list[Element] = [element_of(trace.segment) for trace in traces]
    present += [(point,) for element in present for point in element[:2]]
    present += [(trace.segment.center,) for trace in traces if isinstance(trace.segment, Arc)]
    for dimension in dimensions:
        names = [name for _, each in dimension.References2D for name in each]
        if not all(name in old for name in names):
            continue
        elements = [old[name] for name in names]
        anchors.store_anchors(dimension, view, elements, traces)
        for element in elements:
            if all(distance(element, other) > _SAME for other in present):
                start = element[0]
                segment = (
                    arc_through(start, element[2], element[1]) or Line(start, element[1])
                    if len(element) > 1
                    else Line(start, start + (0.007 + 0.003j) / view.Scale)
                )
                pins.append(Trace(segment, "pin"))
    return pins
