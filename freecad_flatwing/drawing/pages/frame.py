"""What the pages say of the frame: how it goes together."""

from __future__ import annotations

from collections import Counter

from ...core.parts.frame_order import Way, frame_order
from ..paper.tables import PaperTable, Row
from ..views.job import DrawingJob
from ..views.places import part_numbers

_WORDS = {
    Way.STAND: "stand {} on a flat floor",
    Way.FROM_BACK: "push {} home from the back",
    Way.FROM_FRONT: "push {} home from the front",
    Way.ENDWISE: "slide {} on endwise, along the stiffeners",
}


def assembly_table(job: DrawingJob) -> PaperTable:
    return PaperTable("FRAME: ORDER OF ASSEMBLY", (1, 14), _steps(job))


def _steps(job: DrawingJob) -> list[Row]:
    numbers = part_numbers(job.blade)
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
