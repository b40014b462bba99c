"""Check a page's marks with shapely, which shares nothing with the code that placed them."""

import numpy as np
import shapely

from freecad_flatwing.drawing.paper.lettering import width_of
from freecad_flatwing.drawing.paper.marks import Arrowhead, Stroke, Text


def _xy(points):
    return [(point.real, point.imag) for point in points]


def lines_of(marks, pen=None):
    return [
        shapely.LineString(_xy(segment.points(np.linspace(0, 1, segment.chords(0.01) + 1))))
        for mark in marks
        if isinstance(mark, Stroke) and pen in (None, mark.pen)
        for segment in mark.segments
    ]


def texts_in(marks):
    return [mark.text for mark in marks if isinstance(mark, Text)]


def _letters(mark):
    width, low, high = width_of(mark.text, mark.size), -0.22 * mark.size, 0.74 * mark.size
    corners = np.array([low * 1j, width + low * 1j, width + high * 1j, high * 1j])
    return shapely.Polygon(_xy(mark.at + mark.turn * (corners - mark.anchor * width)))


def check_legible(marks, frame):
    """Nothing leaves the frame, and no text has a line or another text on it."""
    texts = [mark for mark in marks if isinstance(mark, Text)]
    boxes = list(map(_letters, texts))
    heads = [shapely.Polygon(_xy(mark.corners)) for mark in marks if isinstance(mark, Arrowhead)]
    ink = [*boxes, *lines_of(marks), *heads]
    inside = shapely.box(frame.left, frame.bottom, frame.right, frame.top).buffer(1e-6)
    assert shapely.contains(inside, ink).all()
    assert min(text.size for text in texts) > 1.8
    pairs = shapely.STRtree(ink).query(boxes, "dwithin", 0.2).T
    crossed = [texts[a].text for a, b in pairs if a != b]
    assert not crossed, crossed
