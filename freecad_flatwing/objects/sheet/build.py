"""Put a sheet's objects into a document, and take them out."""

from __future__ import annotations

import datetime
import re
from importlib import import_module
from typing import Any

import TechDraw  # noqa: F401  (registers the types)
from FreeCAD import Vector

from ...drawing.paper.formats import PAPERS
from ...drawing.paper.title_block import fitted
from ...drawing.views.contents import DIMENSIONS, standard_directions
from ...drawing.views.hidden_lines import ViewDirection
from ...text import QT_TRANSLATE_NOOP
from ..blank import followed_blank
from ..feature import HIDDEN, add_property, dress
from ..moldboard import require_moldboard
from ..units import uses_inches
from .items import Content, Item, Legend, Schedule, Source
from .layout import Layout
from .pages import key_of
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
    with layout.Proxy.working(layout):
        page = _add_page(layout, "Sheet", "")
        page.Template.EditableTexts |= fitted(
            {"Date": datetime.date.today().isoformat(), "DrawnBy": doc.CreatedBy or "Flatwing"}
        )
        # Legends go onto the page first, so that they lie under the views and take no clicks.
        for role in DIMENSIONS:
            _add_symbol(layout, page, f"{role}Legend", Legend)
        _add_symbol(layout, page, "Schedule", Schedule)
        for role, direction in standard_directions(PAPERS[paper].third_angle).items():
            _add_view(layout, page, role, direction)
        dress(layout)
    return page


def remove_sheet(layout: Any) -> None:
    """Delete a sheet's layout with all that it draws."""
    doc, layout.Proxy.is_busy = layout.Document, True
    try:
        for name in [obj.Name for obj in (*reversed(layout.Items), layout)]:
            if doc.getObject(name):
                doc.removeObject(name)
    finally:
        layout.Proxy.is_busy = False


def match_pages(layout: Any) -> None:
    """Add the further pages that the blade now needs, and delete those that it does not."""
    doc, pages = layout.Document, {key_of(page): page for page in layout.Proxy.pages(layout)}
    missing = [key for key in layout.Keys if key not in pages]
    # Deleting outside an undo step would break the steps before it.
    may_delete = doc.HasPendingTransaction or not (doc.UndoCount or doc.RedoCount)
    spare = [
        key
        for key, page in pages.items()
        if may_delete and key and key not in layout.Keys and len(page.Views) <= 1
    ]
    for key in spare:
        remove_page(layout, key)
    if missing:
        with layout.Proxy.working(layout):
            for key in missing:
                page = _add_page(layout, f"{key}Sheet", key)
                _add_symbol(layout, page, f"{key}Content", Content)
                style(layout, [page])
        layout.Proxy.update(layout)
    # FreeCAD 1.1 touches every template when a page comes or goes.
    for item in (layout, *layout.Items) if spare or missing else ():
        item.purgeTouched()


def remove_page(layout: Any, key: str) -> None:
    roles = [key + part for part in ("Content", "Page", "Template")]
    with layout.Proxy.working(layout) as hand:
        hand.given = {
            name: value
            for name, value in hand.given.items()
            if not re.fullmatch(f"{key}[A-Za-z]+", name)
        }
        for name in [hand.items[role].Name for role in roles if role in hand.items]:
            if layout.Document.getObject(name):
                layout.Document.removeObject(name)
    layout.purgeTouched()


def style(layout: Any, items: list[Any]) -> None:
    if layout.ViewObject:
        import_module("freecad_flatwing.gui.pages").style_items(items)


def enlist(layout: Any, item: Any, role: str) -> Any:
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
        layout,
        mode=HIDDEN,
    )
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
    return enlist(layout, layout.Document.addObject(type_name, name), role)


def _add_page(layout: Any, name: str, prefix: str) -> Any:
    paper = PAPERS[layout.Paper]
    page = _add(layout, "TechDraw::DrawPage", name, f"{prefix}Page")
    page.Template = _add(layout, "TechDraw::DrawSVGTemplate", *[f"{prefix}Template"] * 2)
    page.Template.Template = template_of(paper)
    page.ProjectionType = int(paper.third_angle)
    page.KeepUpdated = True  # whatever the preference for new pages
    return page


def _add_symbol(layout: Any, page: Any, role: str, proxy: type[Item]) -> None:
    symbol = _add(layout, "TechDraw::DrawViewSymbolPython", role, role)
    proxy(symbol)
    page.Views += [symbol]  # from 1.0, addView refuses a symbol that has a proxy
    symbol.ScaleType, symbol.Scale = "Custom", 1.0


def _add_view(layout: Any, page: Any, role: str, direction: ViewDirection) -> None:
    source = _add(layout, "Part::FeaturePython", f"{role}Source", f"{role}Source")
    Source(source)
    dress(source)
    view = _add(layout, "TechDraw::DrawViewPart", f"{role}View", role)
    page.addView(view)
    view.Source, view.ScaleType = [source], "Custom"
    view.Direction, view.XDirection = Vector(*direction.toward_viewer), Vector(*direction.right)
    if hasattr(view, "ScrubCount"):
        view.ScrubCount = 0
