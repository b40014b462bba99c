"""How to read the weld symbols of one page. It explains only what the page uses."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ...core.geometry.curves import Box
from ...core.geometry.vectors import Pose
from ...core.welds.weld import Form
from ..paper.lettering import SMALL, wrapped
from ..paper.marks import PaperMark, Stroke, Text, path
from ..paper.tables import PaperTable, height_of, stacked
from ..paper.weld_symbols import Glyph, WeldSymbol, drawn_symbol

_SAMPLE_WIDTH, _PADDING, _LINE_HEIGHT = 40.0, 1.5, 1.2 * SMALL  # in mm
_MEANINGS = {
    Form.FILLET: "Fillet, in a corner. On its left is the length of each leg.",
    Form.SQUARE: "Butt weld, with the edges left as cut. A figure in it is the gap.",
    Form.V: "Butt weld in a V. In it is the gap, and beyond that the V's whole angle.",
    Form.SEALING: "One sealing run, over the root of the weld.",
}


def weld_key(symbols: Sequence[WeldSymbol], room: Box) -> tuple[list[PaperMark], float]:
    """Return the key, drawn from the room's top down, and the level at which it ends."""
    if not (rows := list(_rows(symbols))):
        return [], room.top
    sides = (
        "A sign on the solid line is for the side that the arrow points to, and one on the dashed "
        "line for the other side. With no dashed line, weld both sides alike."
        if symbols[0].is_iso
        else "A sign under the line is for the side that the arrow points to, "
        "and one over it for the other side."
    )
    head = [PaperTable("READING THE SYMBOLS", (1,), [(sides,)])]
    marks, top = stacked(head, room), room.top - height_of(head, room.width)
    for symbol, meaning in rows:
        sample, box = drawn_symbol(symbol, SMALL)
        lines = wrapped(meaning, room.width - _SAMPLE_WIDTH - _PADDING, SMALL)
        height = max(box.height, len(lines) * _LINE_HEIGHT) + 2 * _PADDING
        middle = complex(room.left, top - height / 2)
        marks += [mark.placed(Pose(middle + 3 - 1j * box.center.imag)) for mark in sample]
        first = middle + complex(_SAMPLE_WIDTH, (len(lines) / 2 - 0.75) * _LINE_HEIGHT)
        marks += [
            Text(line, first - 1j * n * _LINE_HEIGHT, SMALL, 0.0) for n, line in enumerate(lines)
        ]
        top -= height
        marks.append(Stroke(path(complex(room.left, top), complex(room.right, top))))
    return marks, top


def _rows(symbols: Sequence[WeldSymbol]) -> Iterator[tuple[WeldSymbol, str]]:
    glyphs = [glyph for symbol in symbols for glyph in (symbol.near, symbol.far) if glyph]
    if not glyphs:
        return
    is_iso = symbols[0].is_iso
    for form, meaning in _MEANINGS.items():
        if glyph := next((glyph for glyph in glyphs if glyph.form is form), None):
            yield WeldSymbol(is_iso, Glyph(form, glyph.size)), meaning
    if glyph := next((glyph for glyph in glyphs if glyph.stitches), None):
        meaning = (
            "Stitches: how many × the length of each, and (the space between two)."
            if is_iso
            else "Stitches: the length of each, then the distance from center to center."
        )
        if any(each.stitches.startswith("n") for each in glyphs):
            meaning += " An n means as many as fit."
        yield WeldSymbol(is_iso, Glyph(glyph.form, stitches=glyph.stitches)), meaning
    if glyph := next((glyph for glyph in glyphs if glyph.is_flush), None):
        yield WeldSymbol(is_iso, Glyph(glyph.form, is_flush=True)), "A bar: finish it flush."
    if any(symbol.tail == "TYP" for symbol in symbols):
        yield WeldSymbol(is_iso, tail="TYP"), "Typical: the same at each place that is alike."
