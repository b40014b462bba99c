"""Pages as one PDF, whose words can be searched and copied.

TechDraw writes one page to a file, and before 1.1 it turns the text of symbols and templates into
outlines. So Qt draws the lines of each SVG here, and the text is written apart.
"""

from __future__ import annotations

import re
import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import FreeCADGui

from ...export.options import ExportError
from ...objects.feature import is_a
from ...objects.sheet import threads
from ...objects.sheet.items import SheetItem
from ...objects.sheet.techdraw import preferences, users_views
from ..qt import QtCore, QtGui, QtSvg, translate
from .window import show_page, wait_for_views

_SVG = "{http://www.w3.org/2000/svg}"
_PIXEL_SIZE = 200  # Qt has whole font sizes only, so text is set at this one and scaled
_PATIENCE = 120  # in seconds, for the user's own views
_ANCHORS = {"middle": 0.5, "end": 1.0}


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
    _paint_svg(painter, _template_svg(page.Template), whole)
    if any(not is_a(view, SheetItem) for view in page.Views):
        _paint_svg(painter, _views_svg(page, symbols), whole)
    for symbol in symbols:
        svg = symbol.Symbol.encode()
        width, height = map(float, ElementTree.fromstring(svg).attrib["viewBox"].split()[2:])
        painter.save()
        painter.translate(symbol.X.Value, size.height() - symbol.Y.Value)
        painter.rotate(-symbol.Rotation.Value)
        painter.scale(symbol.Scale, symbol.Scale)
        _paint_svg(painter, svg, QtCore.QRectF(-width / 2, -height / 2, width, height))
        painter.restore()


def _template_svg(template: Any) -> bytes:
    root, texts = ElementTree.parse(template.PageResult).getroot(), template.EditableTexts
    for text in root.iter(f"{_SVG}text"):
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
    return _serialized(root)


def _finish_users_views(page: Any) -> None:
    """Draw them once more: one that was busy during the last edit has ignored it."""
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


def _paint_svg(painter: Any, svg: bytes, target: Any) -> None:
    root = ElementTree.fromstring(svg)
    texts = list(_lifted_texts(root, {}, QtGui.QTransform()))
    renderer = QtSvg.QSvgRenderer(QtCore.QByteArray(_serialized(root)))
    painter.save()
    renderer.render(painter, target)
    painter.restore()
    box = renderer.viewBoxF()
    onto_target = QtGui.QTransform().translate(target.x(), target.y())
    onto_target.scale(target.width() / box.width(), target.height() / box.height())
    onto_target.translate(-box.x(), -box.y())
    for text, style, transform in texts:
        painter.save()
        painter.setTransform(transform * onto_target, True)
        _write(painter, text, style)
        painter.restore()


def _lifted_texts(
    parent: ElementTree.Element, inherited: dict[str, str], transform: Any
) -> Iterator[tuple[str, dict[str, str], Any]]:
    """Take the plain texts out of an SVG. Those with styles of their own are left to Qt."""
    for child in list(parent):
        style = inherited | child.attrib
        steps = re.findall(r"(\w+)\(([^)]*)\)", child.get("transform", ""))
        is_plain = all(name in _STEPS for name, _ in steps) and not style.keys() & {
            "class",
            "style",
        }
        if not is_plain:
            continue
        own = QtGui.QTransform(transform)
        for name, numbers in steps:
            own = _STEPS[name](*map(float, numbers.replace(",", " ").split())) * own
        if child.tag == f"{_SVG}g":
            yield from _lifted_texts(child, style, own)
        elif child.tag == f"{_SVG}text" and _is_simple(child, style):
            parent.remove(child)
            yield "".join(child.itertext()).strip(), style, own


def _is_simple(text: ElementTree.Element, style: dict[str, str]) -> bool:
    numbers = (
        style.get("font-size", "").removesuffix("px"),
        style.get("x", "0"),
        style.get("y", "0"),
    )
    are_spans_plain = not any(
        key[0] != "{" and key[:4] != "xml:" for span in text for key in span.attrib
    )
    return are_spans_plain and all(re.fullmatch(r"-?[\d.]+", number) for number in numbers)


def _write(painter: Any, text: str, style: dict[str, str]) -> None:
    font = QtGui.QFont(style.get("font-family", ""))
    font.setPixelSize(_PIXEL_SIZE)
    font.setHintingPreference(QtGui.QFont.PreferNoHinting)
    font.setBold(style.get("font-weight") in ("bold", "600", "700", "800", "900"))
    font.setItalic(style.get("font-style") == "italic")
    painter.setFont(font)
    painter.setPen(QtGui.QColor(style.get("fill", "black")))
    painter.translate(float(style.get("x", 0)), float(style.get("y", 0)))
    painter.scale(*[float(style["font-size"].removesuffix("px")) / _PIXEL_SIZE] * 2)
    width = QtGui.QFontMetricsF(painter.font()).horizontalAdvance(text)
    painter.drawText(
        QtCore.QPointF(-width * _ANCHORS.get(style.get("text-anchor", ""), 0), 0), text
    )


def _serialized(root: ElementTree.Element) -> bytes:
    """Qt reads only tags with no prefix."""
    for element in root.iter():
        element.tag = element.tag.removeprefix(_SVG)
    root.set("xmlns", _SVG[1:-1])
    ElementTree.register_namespace("xlink", "http://www.w3.org/1999/xlink")
    return bytes(ElementTree.tostring(root))


_STEPS: dict[str, Any] = {
    "matrix": QtGui.QTransform,
    "translate": lambda x, y=0.0: QtGui.QTransform.fromTranslate(x, y),
    "scale": lambda x, y=None: QtGui.QTransform.fromScale(x, x if y is None else y),
    "rotate": lambda angle, x=0.0, y=0.0: (
        QtGui.QTransform().translate(x, y).rotate(angle).translate(-x, -y)
    ),
}
