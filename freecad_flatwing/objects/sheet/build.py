"""Put a sheet's objects into a document, and take them out."""

from __future__ import annotations

import datetime
import re
from typing import Any

import TechDraw  # noqa: F401  (registers the types)
from FreeCAD import Vector

from ...drawing.paper.formats import PAPERS
from ...drawing.paper.title_block import fitted
from ...drawing.views.body import standard_directions
from ...drawing.views.contents import DIMENSIONS
from ...drawing.views.hidden_lines import ViewDirection
from ...gui_hook import gui
from ...text import QT_TRANSLATE_NOOP
from ..blank import followed_blank
from ..feature import attach_view_provider
from ..moldboard import require_moldboard
from ..own_parts import joined_parts
from ..properties import HIDDEN, add_property
from ..units import uses_inches
from .editor import SheetEditor
from .items import Content, Legend, Schedule, SheetItem, Source
from .layout import Layout
from .pages import FIRST_PAGE, key_of
from .roles import has_role
from .techdraw import template_of


def make_sheet(board: Any, paper: str | None = None) -> Any:
    """Add a drawing of the moldboard, and return its first page. A recompute adds the others.

    `paper` is "ISO A3" or "ANSI B"; by default it goes with the document's unit system.
    """
    require_moldboard(board)
    doc = board.Document
    paper = paper or ("ANSI B" if uses_inches(doc) else "ISO A3")
    if paper not in PAPERS:
        raise ValueError(f"There is no paper {paper!r}; choose from {', '.join(PAPERS)}.")
    layout = doc.addObject("App::FeaturePython", "SheetLayout")
    Layout(layout, board)
    layout.Paper, layout.Blank = paper, followed_blank(board)
    layout.OwnParts = joined_parts(board)
    return _add_first_page(layout)


def remove_sheet(layout: Any) -> None:
    """Delete a sheet's layout with all that it draws.

    A page that holds a note or a view of the user's stays, with nothing of ours but its template.
    """
    layout.Proxy.is_busy = True
    try:
        items = layout.Items[::-1]
        pages = layout.Proxy.pages(layout)[::-1]
        templates = [page.Template for page in pages]
        _remove([item for item in items if item not in pages and item not in templates])
        for page, template in zip(pages, templates, strict=True):
            if not page.Views:
                _remove([template, page] if template in items else [page])
        _remove([layout])
    finally:
        layout.Proxy.is_busy = False


def refill(layout: Any) -> None:
    """Fill the pages now, for when the document's recompute is over."""
    layout.Proxy.is_refilling = True
    try:
        layout.recompute()
    finally:
        layout.Proxy.is_refilling = False
    if layout.isValid():
        _mark_recomputed(layout)


def match_pages(layout: Any) -> None:
    """Add the pages that the blade now needs, and delete those that it does not."""
    if "Page" not in SheetEditor(layout).items:
        if FIRST_PAGE in layout.Dropped:
            return
        _renew_first_page(layout)
    pages = {key_of(page): page for page in layout.Proxy.pages(layout)}
    missing = [key for key in layout.Keys if key not in pages]
    doc = layout.Document
    # Deleting outside an undo step would break the steps before it.
    if doc.HasPendingTransaction or not (doc.UndoCount or doc.RedoCount):
        for key, page in pages.items():
            if key and key not in layout.Keys and all(map(has_role, page.Views)):
                remove_page(layout, key)
                _mark_recomputed(layout)
    for key in missing:
        _add_further_page(layout, key)
    if missing:
        refill(layout)


def remove_page(layout: Any, key: str) -> None:
    """Delete whatever is left of a further page."""
    items = SheetEditor(layout).items
    if left := [items[role] for role in _roles_on(key) if role in items]:
        with layout.Proxy.editing(layout):
            _remove(left)


def _mark_recomputed(layout: Any) -> None:
    """Clear the marks for a recompute, which 1.1 sets on templates as pages come or go."""
    for item in (layout, *layout.Items):
        item.purgeTouched()


def _remove(objects: list[Any]) -> None:
    for doc, name in [(obj.Document, obj.Name) for obj in objects]:
        if doc.getObject(name):  # TechDraw deletes some along with others
            doc.removeObject(name)


def _roles_on(key: str) -> list[str]:
    return [key + part for part in ("Content", "Page", "Template")]


def _add_first_page(layout: Any) -> Any:
    with layout.Proxy.editing(layout):
        page = _add_page(layout, "Sheet", "")
        author = layout.Document.CreatedBy or "Flatwing"
        page.Template.EditableTexts |= fitted(
            {"Date": datetime.date.today().isoformat(), "DrawnBy": author}
        )
        # Legends go onto the page first, so that they lie under the views and take no clicks.
        for role in DIMENSIONS:
            _add_symbol(layout, page, f"{role}Legend", Legend)
        _add_symbol(layout, page, "Schedule", Schedule)
        for role, direction in standard_directions(PAPERS[layout.Paper].third_angle).items():
            _add_view(layout, page, role, direction)
        SheetEditor(layout).items["Blank"].Visibility = False  # it has a page of its own
        attach_view_provider(layout)
    return page


def _renew_first_page(layout: Any) -> None:
    """Add a first page to a sheet that has none, because only further pages were copied."""
    further = [role for page in layout.Proxy.pages(layout) for role in _roles_on(key_of(page))]
    layout.Items = [item for item in layout.Items if item.FlatwingRole in further]
    layout.Given = "{}"
    _add_first_page(layout)
    style_new_items(layout, [item for item in layout.Items if item.FlatwingRole not in further])
    layout.Proxy.drawn.clear()
    refill(layout)


def _add_further_page(layout: Any, key: str) -> None:
    with layout.Proxy.editing(layout) as editor:
        # Forget an earlier page of this name: one that was deleted, or a copied sheet's original.
        layout.Items = [item for item in layout.Items if item.FlatwingRole not in _roles_on(key)]
        editor.given = {
            name: value
            for name, value in editor.given.items()
            if not re.fullmatch(f"{key}[A-Za-z]+", name)
        }
        page = _add_page(layout, f"{key}Sheet", key)
        _add_symbol(layout, page, f"{key}Content", Content)
        style_new_items(layout, [page])


def style_new_items(layout: Any, items: list[Any]) -> None:
    if layout.ViewObject:
        gui().style_items(items)


def add_to_layout(layout: Any, item: Any, role: str) -> Any:
    """Make an object one of the layout's items, with this role, and return it."""
    add_property(
        item,
        "String",
        "FlatwingRole",
        "Flatwing",
        QT_TRANSLATE_NOOP("App::Property", "Its part in the sheet"),
        mode=HIDDEN,
    )
    item.FlatwingRole = role
    # Only a page depends on the layout, which is then recomputed whenever the page is.
    kind = "Link" if item.isDerivedFrom("TechDraw::DrawPage") else "LinkHidden"
    add_property(
        item,
        kind,
        "Layout",
        "Flatwing",
        QT_TRANSLATE_NOOP("App::Property", "The layout of this sheet"),
        mode=HIDDEN,
    )
    item.Layout = layout
    if kind == "Link":
        add_property(
            item,
            "Integer",
            "Shown",
            "Flatwing",
            QT_TRANSLATE_NOOP("App::Property", "A checksum of what it shows"),
            mode=HIDDEN,
        )
    if item not in layout.Items:
        layout.Items += [item]
    return item


def _add(layout: Any, type_name: str, name: str, role: str) -> Any:
    return add_to_layout(layout, layout.Document.addObject(type_name, name), role)


def _add_page(layout: Any, name: str, prefix: str) -> Any:
    paper = PAPERS[layout.Paper]
    page = _add(layout, "TechDraw::DrawPage", name, f"{prefix}Page")
    page.Template = _add(layout, "TechDraw::DrawSVGTemplate", *[f"{prefix}Template"] * 2)
    page.Template.Template = template_of(paper)
    page.ProjectionType = int(paper.third_angle)
    page.KeepUpdated = True  # whatever the preference for new pages
    return page


def _add_symbol(layout: Any, page: Any, role: str, proxy: type[SheetItem]) -> None:
    symbol = _add(layout, "TechDraw::DrawViewSymbolPython", role, role)
    proxy(symbol)
    page.Views += [symbol]  # from 1.0, addView refuses a symbol that has a proxy
    symbol.ScaleType, symbol.Scale = "Custom", 1.0


def _add_view(layout: Any, page: Any, role: str, direction: ViewDirection) -> None:
    source = _add(layout, "Part::FeaturePython", f"{role}Source", f"{role}Source")
    Source(source)
    attach_view_provider(source)
    view = _add(layout, "TechDraw::DrawViewPart", f"{role}View", role)
    page.addView(view)
    view.Source, view.ScaleType = [source], "Custom"
    view.Direction, view.XDirection = Vector(*direction.toward_viewer), Vector(*direction.right)
    if hasattr(view, "ScrubCount"):
        view.ScrubCount = 0
