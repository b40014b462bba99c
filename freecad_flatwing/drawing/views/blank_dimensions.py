"""What is dimensioned on the blank. Its seams are curves, which only the ordinates can give."""

from __future__ import annotations

from itertools import pairwise

from ...core.geometry.curves import Box, Line, dot2d
from .blank_pieces import BlankPiece
from .details import Details, details_of
from .features import direction
from .job import DrawingJob
from .part_dimensions import Drafter

_ALONG = 0.9  # the cosine of the most that a top or a foot is slanted to its panel
_LEVELS_AT = 0.43  # of a panel's width: clear of its middle, where a rib or a figure often is


def blank_details(job: DrawingJob, piece: BlankPiece, box: Box) -> Details:
    """The top and the foot of each panel are measured, with the holes and rib marks along them."""
    blank = job.blade.blank
    ways = [blank.panels[index].pose.turn for index in piece.panels]
    zones = [
        (line.end, bend.bend.allowance)
        for line, bend in zip(job.bend_lines, blank.bends, strict=True)
    ]
    tops: list[Line] = []

    def wanted(edge: Line) -> Line | None:
        way = direction(edge)
        if all(abs(dot2d(way, each)) < _ALONG for each in ways):
            return None
        ends = list(edge)
        for top, width in zones:  # an edge is measured through a bend's zone, to its line
            near = [abs(end - top) < width for end in edge]
            if all(near):
                return None
            if any(near):
                ends[near[1]] = edge.start + way * dot2d(top - edge.start, way)
        tops.append(Line(*ends))
        return tops[-1]

    ribs = [
        max(line, key=lambda end: end.imag) for name, line in piece.lines.items() if name[0] == "R"
    ]
    marks = ribs + [top for top, _ in zones]
    details = details_of(piece.item.outline, piece.item.holes, box, marks, wanted)
    corners = list(details.corners)
    for line, (top, width) in zip(job.bend_lines, zones, strict=True):
        ending = [edge for edge in tops if min(abs(end - top) for end in edge) < width]
        if edge := min(ending, key=lambda edge: abs(direction(edge).imag), default=None):
            away = max(edge, key=lambda end: abs(end - top)) - min(
                edge, key=lambda end: abs(end - top)
            )
            corners.append((line, Line(top, top + away)))
    reliefs = {bend.relief.center for bend in blank.bends if bend.relief}
    arcs = [arc for arc in details.arcs if arc.center not in reliefs]
    return details._replace(corners=corners, arcs=arcs)


def dimension_levels(drafter: Drafter, job: DrawingJob, piece: BlankPiece) -> None:
    """Dimension the folds and tangent lines of the piece's middle panel, each from the last."""
    center = job.blade.weldment.chain.center
    index = center if center in piece.panels else piece.panels[0]
    way = job.blade.blank.panels[index].pose.turn
    runs = [
        lines
        for lines in (*job.fold_lines[index], *(each[index] for each in job.tangents))
        if lines
    ]
    if not runs:
        return
    left = max(dot2d(lines[0].start, way) for lines in runs)
    right = min(dot2d(lines[-1].end, way) for lines in runs)
    levels = {round(dot2d(lines[0].start, 1j * way), 6) for lines in runs}
    along = left + (right - left) * _LEVELS_AT
    rims = [
        edge
        for edge in piece.item.outline
        if isinstance(edge, Line)
        and abs(dot2d(edge.end - edge.start, 1j * way)) < 1e-6
        and (dot2d(edge.start, way) < along) != (dot2d(edge.end, way) < along)
    ]
    for low, high in pairwise(sorted(levels | {round(dot2d(e.start, 1j * way), 6) for e in rims})):
        ends = [way * complex(along, level) for level in (low, high)]
        if high - low > 0.05:
            drafter.distance(drafter.notation.length(high - low), ends, way, ends[0], 0.0)
