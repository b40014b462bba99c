"""SVG at true size, with a named group for each kind of line."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from xml.etree import ElementTree

from ..core.geometry.loops import Loop
from .contour import CutSegment, contours
from .options import ExportOptions, Progress
from .pattern import Pattern

MARK_COLORS = {
    "bend": "#d00000",
    "zone": "#c000c0",
    "tangent": "#0040d0",
    "roll": "#008000",
    "rib": "#e07000",
}
_MARGIN, _STROKE = 5.0, 0.25  # in mm


def render(pattern: Pattern, options: ExportOptions, _progress: Progress) -> bytes:
    """One user unit is a millimeter; `inches` changes only how the page size is stated."""
    box = pattern.box
    width, height = box.width + 2 * _MARGIN, box.height + 2 * _MARGIN
    corner = complex(box.left - _MARGIN, box.top + _MARGIN)

    def xy(point: complex) -> tuple[str, str]:
        return f"{point.real - corner.real:.5f}", f"{corner.imag - point.imag:.5f}"

    root = ElementTree.Element(
        "svg",
        xmlns="http://www.w3.org/2000/svg",
        width=f"{width / options.unit_size:.7f}{options.unit}",
        height=f"{height / options.unit_size:.7f}{options.unit}",
        viewBox=f"0 0 {width:.5f} {height:.5f}",
    )
    ElementTree.SubElement(root, "title").text = pattern.title

    def group(name: str, color: str) -> ElementTree.Element:
        style = {"id": name, "fill": "none", "stroke": color, "stroke-width": str(_STROKE)}
        return ElementTree.SubElement(
            root, "g", style | ({"stroke-dasharray": "12 6"} if name == "bend" else {})
        )

    def add_cuts(name: str, loops: Sequence[Loop]) -> None:
        cuts = group(name, "#000000")
        for contour in contours(loops, options):
            steps = [
                "M {} {}".format(*xy(contour[0].start)),
                *(_path_command(each, xy) for each in contour),
                "Z",
            ]
            ElementTree.SubElement(cuts, "path", d=" ".join(steps))

    if pattern.holes:
        add_cuts("holes", pattern.holes)
    add_cuts("cut", pattern.outlines)
    for kind, lines in pattern.marks.items():
        marks = group(kind, MARK_COLORS[kind])
        for line in lines:
            ElementTree.SubElement(
                marks, "path", d="M {} {} L {} {}".format(*xy(line.start), *xy(line.end))
            )
    if pattern.labels:
        labels = ElementTree.SubElement(
            root, "g", {"id": "label", "font-family": "sans-serif", "text-anchor": "middle"}
        )
        for label in pattern.labels:
            x, y = xy(label.center - 0.35j * label.height)
            ElementTree.SubElement(
                labels, "text", {"x": x, "y": y, "font-size": f"{label.height:.2f}"}
            ).text = label.text
    ElementTree.indent(root)
    return bytes(ElementTree.tostring(root, encoding="utf-8", xml_declaration=True))


def _path_command(segment: CutSegment, xy: Callable[[complex], tuple[str, str]]) -> str:
    if not segment.bulge:
        return "L {} {}".format(*xy(segment.end))
    radius = f"{segment.radius:.6f}"
    return "A {} {} 0 0 {:d} {} {}".format(radius, radius, segment.bulge < 0, *xy(segment.end))
