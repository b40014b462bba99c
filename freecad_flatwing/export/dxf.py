"""DXF for laser, plasma and waterjet tables."""

from __future__ import annotations

import cmath
import io
import logging
import math
from collections.abc import Iterator, Sequence
from typing import Any

from ezdxf import units
from ezdxf.enums import TextEntityAlignment
from ezdxf.filemanagement import new
from ezdxf.layouts.layout import Modelspace
from ezdxf.math import open_uniform_knot_vector

from ..core.geometry.curves import Arc, Curve, Line
from ..core.geometry.loops import Loop, as_circle
from ..core.geometry.splines import cubic_spline
from ..text import translate
from .contour import contours
from .options import ExportError, ExportOptions, Progress
from .pattern import Pattern

# For each kind of line: our layer, Inventor's, and the color number.
_LAYERS = {
    "cut": ("CUT", "IV_OUTER_PROFILE", 7),
    "hole": ("HOLES", "IV_INTERIOR_PROFILES", 7),
    "bend": ("BEND", "IV_BEND", 1),
    "zone": ("BEND_ZONE", "IV_TANGENT", 6),
    "tangent": ("TANGENT", "IV_ROLL_TANGENT", 5),
    "roll": ("ROLL", "IV_ROLL", 3),
    "rib": ("RIB", "RIB", 30),
    "label": ("LABEL", "LABEL", 4),
}
_DASH, _SPACE = 12.0, 6.0  # of a bend line, in mm
_ENTITY_CODE, _FLAGS_CODE = 0, 70

# Where nobody has set up logging, Python would print ezdxf's remarks among our own.
logging.getLogger("ezdxf").addHandler(logging.NullHandler())


def render(pattern: Pattern, options: ExportOptions, _progress: Progress) -> bytes:
    if options.r12 and options.curves == "splines":
        raise ExportError(
            translate("Flatwing", "DXF R12 has no splines; use arcs or lines, or leave R12 off.")
        )
    # R12 has no place for units in its header.
    unit = 0 if options.r12 else units.IN if options.inches else units.MM
    document = new("R12" if options.r12 else "R2010", units=unit)
    space, unit_size = document.modelspace(), options.unit_size
    if "bend" in pattern.marks:
        document.linetypes.add(
            "DASHED", [(_DASH + _SPACE) / unit_size, _DASH / unit_size, -_SPACE / unit_size]
        )

    def layer(kind: str) -> dict[str, Any]:
        ours, inventors, color = _LAYERS[kind]
        name = inventors if options.inventor_layers else ours
        document.layers.add(
            name, color=color, linetype="DASHED" if kind == "bend" else "Continuous"
        )
        return {"layer": name}

    if pattern.holes:  # first, while the plate still holds the piece in place
        _add_cuts(space, pattern.holes, options, layer("hole"))
    _add_cuts(space, pattern.outlines, options, layer("cut"))
    for kind, lines in pattern.marks.items():
        attributes = layer(kind) | ({"linetype": "DASHED"} if kind == "bend" else {})
        add_exact(space, lines, unit_size, attributes)
    attributes = layer("label") if pattern.labels else {}
    for label in pattern.labels:
        text = space.add_text(
            literal(label.text), height=label.height / unit_size, dxfattribs=attributes
        )
        text.set_placement(xy(label.center / unit_size), align=TextEntityAlignment.MIDDLE_CENTER)

    box = pattern.box
    space.dxf.extmin, space.dxf.extmax = (
        (box.left / unit_size, box.bottom / unit_size, 0),
        (box.right / unit_size, box.top / unit_size, 0),
    )
    document.header["$EXTMIN"], document.header["$EXTMAX"] = space.dxf.extmin, space.dxf.extmax
    document.set_modelspace_vport(
        max(box.width, box.height) / unit_size, xy(box.center / unit_size)
    )
    stream = io.StringIO()
    document.write(stream)
    return document.encode("".join(_without_vertex_flags(stream.getvalue())))


def _without_vertex_flags(text: str) -> Iterator[str]:
    """Yield the file's tags, less the optional flags of each VERTEX, which are all 0.

    FreeCAD 1.0 and 1.1 take them for the flags of the POLYLINE, and so leave it open.
    """
    lines, entity = text.split("\n"), ""
    for code, value in zip(lines[::2], lines[1::2], strict=False):
        if int(code) == _ENTITY_CODE:
            entity = value
        if (entity, int(code)) != ("VERTEX", _FLAGS_CODE):
            yield f"{code}\n{value}\n"


def _add_cuts(
    space: Modelspace, loops: Sequence[Loop], options: ExportOptions, attributes: dict[str, Any]
) -> None:
    """Add closed loops, in the kind of curve that the options ask for."""
    unit_size = options.unit_size
    if options.curves != "lines":
        for circle in filter(None, map(as_circle, loops)):
            space.add_circle(xy(circle.center / unit_size), circle.radius / unit_size, attributes)
        loops = [loop for loop in loops if not as_circle(loop)]
    if options.curves == "splines":
        for loop in loops:
            add_exact(space, loop, unit_size, attributes)
        return
    for contour in contours(loops, options):
        vertices = [(*xy(segment.start / unit_size), segment.bulge) for segment in contour]
        add = space.add_polyline2d if options.r12 else space.add_lwpolyline
        add(vertices, format="xyb", close=True, dxfattribs=attributes)


def add_exact(
    space: Modelspace, curves: Sequence[Curve], unit_size: float, attributes: dict[str, Any]
) -> None:
    """Add each curve as a line, an arc or a spline. `unit_size` is the file's unit in mm."""
    for curve in curves:
        if isinstance(curve, Line):
            space.add_line(
                xy(curve.start / unit_size), xy(curve.end / unit_size), dxfattribs=attributes
            )
        elif isinstance(curve, Arc):
            start, end = (
                math.degrees(cmath.phase(point - curve.center))
                for point in (curve.start, curve.end)
            )
            space.add_arc(
                xy(curve.center / unit_size),
                curve.radius / unit_size,
                start,
                end,
                curve.sweep > 0,
                attributes,
            )
        else:
            poles = [xy(pole / unit_size) for pole in cubic_spline(curve).poles.tolist()]
            knots = open_uniform_knot_vector(len(poles), order=4, normalize=True)
            space.add_open_spline(poles, 3, knots, attributes)


def xy(point: complex) -> tuple[float, float]:
    return point.real, point.imag


def literal(text: str) -> str:
    """Return the text escaped, so that DXF does not read %%d, ^J or \\U+… in it as a code."""
    if "%%" in text:
        text = text.replace("%", "%%%")
    for code in ("\\U+", "\\u+", "\\M+", "\\m+"):
        text = text.replace(code, "\\U+005C" + code[1:])
    return text.replace("^", "^ ")
