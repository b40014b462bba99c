"""Pages as one PDF, whose words can be searched and copied.

TechDraw writes one page to a file, and before 1.1 it turns the text of symbols and templates into
outlines. So Qt draws the lines of each SVG here, and the text is written apart.
"""

from __future__ import annotations

import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import FreeCADGui

from ...export.options import ExportError
from ...objects.feature import is_a
from ...objects.sheet import threads
from ...objects.sheet.items import SheetItem
from ...objects.sheet.techdraw import preferences, users_views
from ..qt import QtCore, QtGui, translate
from .svg_painter import SVG_NAMESPACE, paint_svg, svg_for_qt
from .window import show_page, wait_for_views

_PATIENCE = 120  # in seconds, for the user's own views


def pdf_of(pages: Sequence[Any]) -> bytes:
    import TechDrawGui  # noqa: F401  (slow to load; it registers the font)

    buffer = QtCore.QBuffer()
    buffer.open(QtCore.QIODevice.WriteOnly)
    writer = QtGui.QPdfWriter(buffer)
    writer.setTitle(pages[0].Template.EditableTexts.get("Title", pages[0].Label))
    writer.setCreator("Flatwing")
    painter = QtGui.QPainter()
    try:
        for page in pages:
            size = QtCore.QSizeF(page.Template.Width.Value, page.Template.Height.Value)
            writer.setPageLayout(_page_layout(size))
            if painter.isActive():
                writer.newPage()
            else:
                painter.begin(writer)
            painter.resetTransform()
            painter.scale(*[writer.resolution() / 25.4] * 2)
            _paint_page(painter, page, size)
    finally:
        painter.end()
    return bytes(buffer.data().data())


def _page_layout(size: Any) -> Any:
    upright = QtCore.QSizeF(*sorted((size.width(), size.height())))
    layout = QtGui.QPageLayout
    return layout(
        QtGui.QPageSize(upright, QtGui.QPageSize.Millimeter),
        layout.Landscape if size.width() > size.height() else layout.Portrait,
        QtCore.QMarginsF(),
    )


def _paint_page(painter: Any, page: Any, size: Any) -> None:
    whole = QtCore.QRectF(QtCore.QPointF(), size)
    symbols = [view for view in page.Views if is_a(view, SheetItem) and view.Visibility]
    paint_svg(painter, _template_svg(page.Template), whole)
    if any(not is_a(view, SheetItem) for view in page.Views):
        paint_svg(painter, _views_svg(page, symbols), whole)
    for symbol in symbols:
        svg = symbol.Symbol.encode()
        width, height = map(float, ElementTree.fromstring(svg).attrib["viewBox"].split()[2:])
        painter.save()
        painter.translate(symbol.X.Value, size.height() - symbol.Y.Value)
        painter.rotate(-symbol.Rotation.Value)
        painter.scale(symbol.Scale, symbol.Scale)
        paint_svg(painter, svg, QtCore.QRectF(-width / 2, -height / 2, width, height))
        painter.restore()


def _template_svg(template: Any) -> bytes:
    root, texts = ElementTree.parse(template.PageResult).getroot(), template.EditableTexts
    for text in root.iter(f"{SVG_NAMESPACE}text"):
        name = next((value for key, value in text.items() if key.endswith("}editable")), None)
        if name in texts and len(text):
            text[0].text = texts[name]
    return bytes(ElementTree.tostring(root))


def _views_svg(page: Any, symbols: list[Any]) -> bytes:
    """Return what TechDraw itself draws: its views, and all that the user has added."""
    import TechDrawGui

    show_page(page)  # TechDraw exports only a page that is open
    with tempfile.TemporaryDirectory() as folder:
        wait_for_views(page)
        _finish_users_views(page)
        with page.Layout.Proxy.editing(page.Layout), preferences("Colors", LightOnDark=False):
            FreeCADGui.Selection.clearSelection()
            for symbol in symbols:
                symbol.Visibility = False
            try:
                TechDrawGui.exportPageAsSvg(page, str(Path(folder, "page.svg")))
            finally:
                for symbol in symbols:
                    symbol.Visibility = True
                    symbol.purgeTouched()
        root = ElementTree.parse(Path(folder, "page.svg")).getroot()
    for layer in root.iterfind(".//*[@id='DrawingContent']/.."):  # the rest is the template
        layer[:] = [child for child in layer if child.get("id") == "DrawingContent"]
    for line in root.iterfind(".//*[@vector-effect='non-scaling-stroke']"):  # 0.20's edges
        line.attrib |= {"vector-effect": "none", "stroke-width": "3.5"}
    return svg_for_qt(root)


def _finish_users_views(page: Any) -> None:
    """Recompute the user's own views: one that was busy during the last edit has ignored it."""
    views = users_views(page)
    if not views or not threads.ARE_USED:
        return
    with preferences(SnapViews=False):
        if threads.finish_all(_PATIENCE):
            for view in views:
                for each in getattr(view, "Views", [view]):  # a projection group holds several
                    each.recompute()
            if threads.finish_all(_PATIENCE):
                return
    sentence = translate(
        "Flatwing", "FreeCAD is still busy, so your own views on {} may be unfinished; try again."
    )
    raise ExportError(sentence.format(page.Label))
