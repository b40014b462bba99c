"""What goes into a file, whatever its format: outlines, holes, marks and labels, in mm."""

from __future__ import annotations

import math
from collections.abc import Collection
from dataclasses import replace
from typing import NamedTuple

from ..core.blade.marks import Mark, label_spot, lines_of
from ..core.blade.section import bend_radius, profile_of, tangent_levels
from ..core.design import Design
from ..core.geometry.curves import Box, Curve, Line, box_of
from ..core.geometry.loops import chords_at
from ..core.geometry.profile import Profile
from ..core.geometry.vectors import Pose
from ..core.parts.listing import ListedPart
from ..core.solving.solver import Blade
from ..text import one_line
from .options import ExportOptions

_LETTER_HEIGHT = 25.0  # at most, in mm
LETTER_WIDTH = 0.9  # at most, in letter heights
_GAUGE_WIDTH = 120.0  # of the check template, at most, in mm


class Label(NamedTuple):
    text: str
    center: complex
    height: float


class Pattern(NamedTuple):
    title: str
    outlines: tuple[tuple[Curve, ...], ...]
    marks: dict[str, list[Line]]
    labels: list[Label]
    box: Box
    holes: tuple[tuple[Curve, ...], ...] = ()


def pattern_of(blade: Blade, options: ExportOptions) -> Pattern:
    title = one_line(options.label)
    if options.profile:
        title = f"{title} profile {_shape_of(blade.design, options)}".strip()
        pattern = _check_template(blade.design, blade.blank.profile, title)
    else:
        pattern = _blank(blade, title, options.marks)
    marks = {
        kind: [tick for line in lines for tick in _ticks(line, options.ticks)]
        for kind, lines in pattern.marks.items()
        if kind in options.marks and lines
    }
    labels = [label for label in pattern.labels if label.text and "label" in options.marks]
    return pattern._replace(marks=marks, labels=labels)


def part_pattern(blade: Blade, item: ListedPart, options: ExportOptions) -> Pattern:
    """Return one part of a kit. Only the skin has marks; any part may bear its number."""
    title, box = one_line(f"{options.label} {item.number}"), item.box
    if not item.plates:
        whole = pattern_of(blade, options)
        marks = {
            kind: ours
            for kind, lines in whole.marks.items()
            if (
                ours := [
                    line
                    for line in lines
                    if box.left < (line.start + line.end).real / 2 < box.right
                ]
            )
        }
        labels = [label for label in whole.labels if box.left < label.center.real < box.right]
        return Pattern(title, (item.outline,), marks, labels, box, item.holes + item.slits)
    level = box.bottom + (0.25 if item.holes else 0.5) * box.height  # under a bar's holes
    chord = max(chords_at([item.outline], level), key=Line.length)
    label = _label(title, (chord.start + chord.end) / 2, chord.length())
    label = label._replace(height=min(label.height, box.height / 6))
    labels = [label] if "label" in options.marks else []
    return Pattern(title, (item.outline,), {}, labels, box, item.holes)


def _shape_of(design: Design, options: ExportOptions) -> str:
    if design.folds:
        return f"{design.folds:g} x {design.arc_angle / design.folds:.4g} deg"
    return f"R {design.radius / options.unit_size:.6g} {options.unit}"


def _blank(blade: Blade, title: str, kinds: Collection[str]) -> Pattern:
    blank, chain = blade.blank, blade.weldment.chain
    if len(blank.outlines) > 1:
        texts = [(f"{title} {flat.panel.name}".strip(), flat) for flat in blank.panels]
    else:
        texts = [(title, blank.panels[chain.center])]
    labels = [_label(text, *label_spot(flat, blank)) for text, flat in texts]
    marks = {
        mark.value: lines_of(mark, blade.design, blank) for mark in Mark if mark.value in kinds
    }
    return Pattern(title, blank.outlines, marks, labels, blank.box, blank.holes + blank.slits)


def _label(text: str, center: complex, room: float) -> Label:
    return Label(text, center, min(_LETTER_HEIGHT, 0.8 * room / LETTER_WIDTH / max(len(text), 4)))


def _check_template(design: Design, profile: Profile, title: str) -> Pattern:
    """Return a band whose outer edge is the center's working face, with its lip along −x."""
    width = min(_GAUGE_WIDTH, design.radius / 3)
    shrink = 1 - width / design.radius
    smaller = replace(
        design, radius=design.radius - width, bend_radius=bend_radius(design) * shrink
    )
    outer, inner = _face_of(profile, 0j), _face_of(profile_of(smaller), 1j * width)
    tangents = [
        Line(*(-profile.neutral.point(level, depth).conjugate() for depth in (0.0, -width)))
        for level in tangent_levels(design, profile)
    ]
    outline: list[Curve] = [
        *outer,
        Line(outer[-1].end, inner[-1].end),
        *(curve.reversed() for curve in reversed(inner)),
        Line(inner[0].start, outer[0].start),
    ]
    if isinstance(outer[0], Line):  # a file begins at the first arc
        outline.append(outline.pop(0))
    radius, lip = design.radius, profile.above
    room = lip + min(math.sqrt(radius * width) / 2, (radius - width) * profile.turn / 2)
    label = _label(title, complex(room / 2 - lip, width / 2), room)
    label = label._replace(height=min(label.height, width / 3))
    return Pattern(title, (tuple(outline),), {"tangent": tangents}, [label], box_of(outline))


def _face_of(profile: Profile, shift: complex) -> list[Curve]:
    """Return a profile's working face from the top down, with its lip along −x."""
    face = profile.working_face
    curves = face.curves(profile.above, face.end, 0.0).values()
    return [curve.mirrored().reversed().placed(Pose(shift)) for curve in curves]


def _ticks(line: Line, length: float) -> list[Line]:
    if not 0 < length < line.length() / 2:
        return [line]
    step = (line.end - line.start) * length / line.length()
    return [Line(line.start, line.start + step), Line(line.end - step, line.end)]
