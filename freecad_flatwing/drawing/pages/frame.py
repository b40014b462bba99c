"""What the pages say of the frame: how it goes together, and how it serves as gauge and jig."""

from __future__ import annotations

from collections import Counter

import numpy as np

from ...core.geometry.vectors import moved
from ...core.parts.frame_order import Way, frame_order
from ...core.parts.stiffeners import STIFFENERS
from ..paper.tables import PaperTable, Row
from ..views.job import DrawingJob

_WORDS = {
    Way.STAND: "stand {} on a flat floor",
    Way.FROM_BACK: "push {} home from the back",
    Way.FROM_FRONT: "push {} home from the front",
    Way.ENDWISE: "slide {} on endwise, along the stiffeners",
}


def frame_tables(job: DrawingJob) -> list[PaperTable]:
    tables = [
        PaperTable("FRAME: ORDER OF ASSEMBLY", (1, 9), _steps(job)),
        PaperTable(
            "STIFFENERS, ALONG THE BACK", (2, 5), _places(job), ("Row", "From tangent line")
        ),
    ]
    return [table for table in tables if table.rows]


def jig_steps(job: DrawingJob) -> list[str]:
    """Return the step of the order of work that comes before any tack on the skin, if it is due."""
    if not frame_order(job.blade.parts, job.blade.weldment.chain):
        return []
    return [
        "Slot the frame together in the order on the parts page, and tack it. "
        "Pull the skin into it."
    ]


def gauge(job: DrawingJob) -> str:
    """Return what the curve is checked with. An end rib will not do, as it may stand aslant."""
    if job.blade.blank.ribs:
        return "a rib held to the back"
    return "the profile template held to the face"


def _steps(job: DrawingJob) -> list[Row]:
    numbers = {plate.role: item.number for item in job.blade.items for plate in item.plates}
    numbers |= {role: numbers[successor] for role, successor in job.blade.parts.replaced.items()}
    sentences = []
    for panel, way, plates in frame_order(job.blade.parts, job.blade.weldment.chain):
        counts = Counter(numbers[plate.role] for plate in plates if plate.role in numbers)
        names = [
            f"part {n}" if count == 1 else f"{count} of part {n}" for n, count in counts.items()
        ]
        sentences.append(f"{panel.name.capitalize()}: {_WORDS[way].format(', '.join(names))}.")
    if sentences:
        sentences.append(
            "Hold any stiffener that has no slot in line with its neighbor. "
            "Tack each lap and miter, then lay the skin in from the front."
        )
    return [(str(number), sentence) for number, sentence in enumerate(sentences, 1)]


def _places(job: DrawingJob) -> list[Row]:
    """The slots place the stiffeners, but a blade may have no ribs."""
    weldment, places = job.blade.weldment, {}
    back = weldment.layers[-1][0].surface.layer
    for panel in weldment.chain.panels:
        for plate in job.blade.parts.plates.get(STIFFENERS, ()):
            if plate.role.startswith(f"{panel.role}Stiffener"):
                middle = plate.frame.point(0.0, 0.0, plate.thickness / 2)
                _, up, out = panel.frame.coordinates(moved(middle, panel.frame.origin, -1))
                row = plate.name.removeprefix(panel.name.removesuffix(" panel"))
                levels, _ = back.flatten(np.array([complex(up, out)]))
                places[row.removesuffix("stiffener").strip()] = float(levels[0])
    return [
        (
            row[0].upper() + row[1:],
            f"{job.notation.length(abs(level))} {'above' if level > 0 else 'below'}, to its middle",
        )
        for row, level in sorted(places.items(), key=lambda place: -place[1])
    ]
