"""The words around each view: its caption and, on the blank, the tags and notes."""

from __future__ import annotations

import math
import textwrap

import numpy as np

from ..core.blade.bumping import bumping_of
from ..core.blade.marks import bend_line
from ..core.blade.solver import Blade, Uncuttable
from ..core.design.figures import figure
from ..core.design.parameters import Unit
from ..core.geometry.curves import Box
from .arrange import MARGINS, TAG_PITCH
from .canvas import HEADING, LETTER_WIDTH, TEXT, Canvas
from .formats import scale_text
from .linework import bump_stride

_CAPTIONS = {"Profile": "WORKING FACE", "Blank": "BLANK, WORKING FACE UP"}
_TAG_OFFSET = 5.0  # from the blank to its rows of tags, in mm


def legend(role: str, outcome: Blade | Uncuttable, box: Box, scale: float, inches: bool) -> str:
    """Return the SVG that lies centered on a view."""
    half = complex(box.width, box.height) * scale / 2
    below = MARGINS[role].below
    caption = f"{_CAPTIONS.get(role, role.upper())}  {scale_text(scale)}"
    least = (
        max(150.0, TAG_PITCH * len(outcome.weldment.fronts))
        if role == "Blank"
        else len(caption) * HEADING * LETTER_WIDTH
    )
    canvas = Canvas(complex(max(2 * half.real, least) + 2, 2 * (half.imag + below)))
    if role != "Blank":
        canvas.text(caption, -1j * (half.imag + below - 2.5), HEADING)
    elif isinstance(outcome, Uncuttable):
        for index, line in enumerate(["NO BLANK", *textwrap.wrap(str(outcome.error), 64)]):
            canvas.text(line, 1j * (12 - 6 * index), HEADING)
    else:
        _tag(canvas, outcome, scale, max(2 * half.real, least), inches)
        canvas.text(caption, -1j * (half.imag + 16), HEADING)
        for index, note in enumerate(_key(outcome, scale)):
            canvas.text(note, -1j * (half.imag + 21.5 + 4.5 * index))
    return canvas.svg()


def _key(blade: Blade, scale: float) -> list[str]:
    notes = [
        "Dashed: bend line. " * bool(blade.blank.bends)
        + "Chain: tangent line. Double arrow: roll axis."
    ]
    if bumping := bumping_of(blade.design):
        stride = bump_stride(bumping, scale)
        notes.append("Solid: bump lines" + (f", one in {stride} shown." if stride > 1 else "."))
    return notes


def _tag(canvas: Canvas, blade: Blade, scale: float, room: float, inches: bool) -> None:
    blank = blade.blank
    edge = blank.box.height * scale / 2 + _TAG_OFFSET

    def length(value: float) -> str:
        return figure(value, Unit.LENGTH, inches).split()[0]

    bends = [
        (
            bend_line(blank, index).end,
            f"B{index + 1}",
            f"UP {figure(math.degrees(flat.bend.angle), Unit.ANGLE)} R{length(flat.bend.radius)}",
        )
        for index, flat in enumerate(blank.bends)
    ]
    panels = []
    for index, flat in enumerate(blank.panels, 1):
        floor = max(flat.cut.region.floor, key=lambda curve: curve.length())
        middle = flat.pose.place(complex(floor.points(np.array([0.5]))[0]))
        panels.append((middle, f"P{index}", f"R{length(blade.design.radius)}"))
    for tags, level, baseline in ((bends, edge, 1.0), (panels, -edge, -TEXT)):
        texts = [f"{name} {details}" for _, name, details in tags]
        pitch = max(map(len, texts), default=0) * TEXT * LETTER_WIDTH + 2
        if pitch * len(tags) > room:  # the table has the details
            texts, pitch = [name for _, name, _ in tags], TAG_PITCH
        targets = [(point - blank.box.center) * scale for point, _, _ in tags]
        places = _spread([target.real for target in targets], pitch, (room - pitch) / 2)
        for text, target, x in zip(texts, targets, places, strict=True):
            canvas.line(target, complex(x, level))
            canvas.text(text, complex(x, level + baseline))


def _spread(wanted: list[float], pitch: float, reach: float) -> list[float]:
    """Return positions near the wanted ones, in order, a pitch apart and within reach of zero."""

    def pushed(values: list[float]) -> list[float]:
        result: list[float] = []
        for index, value in enumerate(values):
            highest = reach - pitch * (len(values) - 1 - index)
            result.append(min(max(value, result[-1] + pitch if result else -reach), highest))
        return result

    leftward = pushed([-value for value in reversed(wanted)])
    return [
        (right - left) / 2 for right, left in zip(pushed(wanted), reversed(leftward), strict=True)
    ]
