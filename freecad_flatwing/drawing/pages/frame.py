"""What the pages say of the frame: how it goes together."""

from __future__ import annotations

from collections import Counter

from ...core.parts.frame_order import Way, frame_order
from ...core.parts.plate import Plate
from ..paper.tables import PaperTable, Row
from ..views.job import DrawingJob
from ..views.places import part_numbers

_FROM = {Way.FROM_BACK: "from the back", Way.FROM_FRONT: "from the front"}
_WORDS = {
    Way.STAND: "stand {} on a flat floor",
    **{way: f"push {{}} home {words}" for way, words in _FROM.items()},
    Way.ENDWISE: "slide {} on endwise, along the stiffeners",
}


def assembly_table(job: DrawingJob) -> PaperTable:
    return PaperTable("FRAME: ORDER OF ASSEMBLY", (1, 14), _steps(job))


def _steps(job: DrawingJob) -> list[Row]:
    numbers, sentences = part_numbers(job.blade), []
    for panel, way, plates in frame_order(job.blade.parts, job.blade.weldment.chain):
        loose = [plate for plate in plates if way in _FROM and not _rests_in_a_rib(plate)]
        held = "clamp it at the miter, and prop its far end" if panel.number else "and prop it up"
        for words, group in (
            (_WORDS[way], [plate for plate in plates if plate not in loose]),
            *((f"bring {{}} in {_FROM.get(way)}, {held}", [plate]) for plate in loose),
        ):
            counts = Counter(numbers[plate.role] for plate in group)
            if names := [
                f"{count} of part {n}".removeprefix("1 of ") for n, count in counts.items()
            ]:
                sentences.append(f"{panel.name.capitalize()}: {words.format(', '.join(names))}.")
    if sentences:
        sentences.append(
            "Set each rib on its figures. Tack each lap and miter, "
            "then lay the skin in from the front."
        )
    return [(str(number), sentence) for number, sentence in enumerate(sentences, 1)]


def _rests_in_a_rib(stiffener: Plate) -> bool:
    """An end rib does not count, since it goes on afterward."""
    return any(role.startswith("SlotRib") for role in stiffener.rim)
