"""Paint an SVG with Qt, and write its texts as real text, which a PDF reader can search."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any
from xml.etree import ElementTree

from ..qt import QtCore, QtGui, QtSvg

SVG_NAMESPACE = "{http://www.w3.org/2000/svg}"
_PIXEL_SIZE = 200  # Qt has whole font sizes only, so text is set at this one and scaled
_ANCHORS = {"middle": 0.5, "end": 1.0}


def paint_svg(painter: Any, svg: bytes, target: Any) -> None:
    root = ElementTree.fromstring(svg)
    texts = list(_extract_texts(root, {}, QtGui.QTransform()))
    renderer = QtSvg.QSvgRenderer(QtCore.QByteArray(svg_for_qt(root)))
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
        _paint_text(painter, text, style)
        painter.restore()


def _extract_texts(
    parent: ElementTree.Element, inherited: dict[str, str], transform: Any
) -> Iterator[tuple[str, dict[str, str], Any]]:
    """Remove the plain texts from an SVG, and yield each with its style and its transform.

    Those that have a class or a style attribute are left for Qt to draw.
    """
    for child in list(parent):
        style = inherited | child.attrib
        steps = re.findall(r"(\w+)\(([^)]*)\)", child.get("transform", ""))
        is_plain = all(name in _TRANSFORMS for name, _ in steps) and not style.keys() & {
            "class",
            "style",
        }
        if not is_plain:
            continue
        own = QtGui.QTransform(transform)
        for name, numbers in steps:
            own = _TRANSFORMS[name](*map(float, numbers.replace(",", " ").split())) * own
        if child.tag == f"{SVG_NAMESPACE}g":
            yield from _extract_texts(child, style, own)
        elif child.tag == f"{SVG_NAMESPACE}text" and _is_simple(child, style):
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


def _paint_text(painter: Any, text: str, style: dict[str, str]) -> None:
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


def svg_for_qt(root: ElementTree.Element) -> bytes:
    """Return the SVG without namespace prefixes on its tags, which Qt cannot read."""
    for element in root.iter():
        element.tag = element.tag.removeprefix(SVG_NAMESPACE)
    root.set("xmlns", SVG_NAMESPACE[1:-1])
    ElementTree.register_namespace("xlink", "http://www.w3.org/1999/xlink")
    return bytes(ElementTree.tostring(root))


_TRANSFORMS: dict[str, Any] = {
    "matrix": QtGui.QTransform,
    "translate": lambda x, y=0.0: QtGui.QTransform.fromTranslate(x, y),
    "scale": lambda x, y=None: QtGui.QTransform.fromScale(x, x if y is None else y),
    "rotate": lambda angle, x=0.0, y=0.0: (
        QtGui.QTransform().translate(x, y).rotate(angle).translate(-x, -y)
    ),
}
