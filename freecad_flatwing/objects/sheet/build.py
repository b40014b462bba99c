"""Put a sheet's objects into a document."""

from __future__ import annotations

import datetime
from typing import Any

import TechDraw  # noqa: F401  (registers the types)
from FreeCAD import Vector

from ...drawing.formats import PAPERS
from ...drawing.subjects import DIMENSIONS, Sight, sights
from ...text import one_line
from ..feature import HIDDEN, add_property, dress
from ..moldboard import require_moldboard
from .anchors import references
from .formats import template_of, user_units
from .items import Legend, Schedule, Source
from .layout import Layout


def make_sheet(board: Any, paper: str | None = None) -> Any:
    """Add a TechDraw page of the moldboard, and return it.

    `paper` is "ISO A3" or "ANSI B"; by default it goes with the user's unit system.
    """
    require_moldboard(board)
    paper = paper or ("ANSI B" if user_units().inches else "ISO A3")
    if paper not in PAPERS:
        raise ValueError(f"There is no paper {paper!r}; choose from {', '.join(PAPERS)}.")
    doc = board.Document
    page = doc.addObject("TechDraw::DrawPage", "Sheet")
    page.Template = template = _add(doc, "TechDraw::DrawSVGTemplate", "Template", "Template")
    template.Template = template_of(PAPERS[paper])
    page.ProjectionType = int(PAPERS[paper].third_angle)
    template.EditableTexts |= {
        "Date": datetime.date.today().isoformat(),
        "DrawnBy": one_line(doc.CreatedBy)[:22] or "Flatwing",
        "Number": one_line(doc.Label)[:22],
    }
    layout = doc.addObject("App::FeaturePython", "SheetLayout")
    Layout(layout, board)
    layout.Paper = paper
    for obj in (page, template):  # which also has the layout recomputed before them
        add_property(
            obj, "Link", "Layout", "Flatwing", "The layout of this sheet", layout, mode=HIDDEN
        )

    # Legends go onto the page first, so that they lie under the views and take no clicks.
    legends = {role: _add_symbol(page, f"{role}Legend", Legend, layout) for role in DIMENSIONS}
    items = [template, _add_symbol(page, "Schedule", Schedule, layout)]
    for role, sight in sights(PAPERS[paper].third_angle).items():
        legends[role].View = view = _add_view(page, role, sight, layout)
        items += [view, *(_add_dimension(page, view, name) for name in DIMENSIONS[role])]
    layout.Items = items
    dress(layout)
    return page


def remove_sheet(layout: Any) -> None:
    """Delete a sheet's layout with all that it draws."""
    doc = layout.Document
    parts = [obj for obj in layout.InListRecursive if hasattr(obj, "FlatwingRole")]
    for name in [obj.Name for obj in (*reversed(layout.Items), *parts, layout)]:
        if doc.getObject(name):
            doc.removeObject(name)


def _add(doc: Any, type_name: str, name: str, role: str) -> Any:
    item = doc.addObject(type_name, name)
    add_property(
        item, "String", "FlatwingRole", "Flatwing", "Its part in the sheet", role, mode=HIDDEN
    )
    return item


def _add_symbol(page: Any, name: str, proxy: type[Legend | Schedule], layout: Any) -> Any:
    symbol = _add(page.Document, "TechDraw::DrawViewSymbolPython", name, name)
    proxy(symbol, layout)
    page.Views += [symbol]  # from 1.0, addView refuses a symbol that has a proxy
    symbol.ScaleType, symbol.Scale = "Custom", 1.0
    return symbol


def _add_view(page: Any, role: str, sight: Sight, layout: Any) -> Any:
    source = _add(page.Document, "Part::FeaturePython", f"{role}Source", role)
    Source(source, layout)
    dress(source)
    view = _add(page.Document, "TechDraw::DrawViewPart", f"{role}View", role)
    page.addView(view)
    view.Source, view.ScaleType = [source], "Custom"
    view.Direction, view.XDirection = Vector(*sight.toward_viewer), Vector(*sight.right)
    # Whatever the preferences: a coarse or a scrubbed view numbers its vertices anew.
    view.CoarseView = False
    if hasattr(view, "ScrubCount"):
        view.ScrubCount = 0
    return view


def _add_dimension(page: Any, view: Any, name: str) -> Any:
    dimension = _add(page.Document, "TechDraw::DrawViewDimension", f"{name}Dimension", name)
    dimension.Type, dimension.MeasureType = DIMENSIONS[view.FlatwingRole][name], "Projected"
    dimension.References2D = [(view, element) for element in references(view.FlatwingRole, name)]
    page.addView(dimension)
    return dimension
