"""The tables of the first page: the parts, the blade, the spans to check, and the notes."""

from __future__ import annotations

from collections.abc import Collection

from ...core.blade.by_hand import weld_length
from ...core.blade.narrows import slot_figure
from ...core.parts.edge import EDGE
from ...core.parts.end_plates import END_PLATES
from ...core.parts.ribs import RIBS
from ...core.solving.solver import Uncuttable
from ...text import capitalized, one_line
from ..paper.formats import NOTICE_HEIGHT
from ..paper.lettering import SMALL
from ..paper.tables import PaperTable, Row, height_of
from ..views.checks import spans_of
from ..views.job import DrawingJob
from .tolerances import tolerance_tables
from .weld_notes import weld_notes

_LONG_NOTE = 600  # in letters: a note up to this long always stays on the first page
_PARTS_SHARE = 0.35  # of the first page's column: the most that the parts list may take
_PARTS_ELSEWHERE = PaperTable("PARTS LIST", (1,), [("It is on the pages of the parts.",)])


def schedule_of(job: DrawingJob) -> list[PaperTable]:
    """Return the tables from the top down."""
    if isinstance(job.outcome, Uncuttable):
        rows = [("NO BLANK",), (one_line(str(job.outcome.error)),)]
        return [PaperTable("DO NOT BUILD FROM THIS SHEET", (1,), rows)]
    return _tables(job, notes_left_over(job))


def notes_left_over(job: DrawingJob) -> dict[str, str]:
    """Return the long notes under their titles, if the first page has no room for them."""
    notes = _warnings(job) | _notes(job)
    long_notes = {title: note for title, note in notes.items() if len(note) > _LONG_NOTE}
    if not long_notes:
        return {}
    column = job.paper.column
    height = height_of(_tables(job, left_over=()), column.width, SMALL)
    return long_notes if height + NOTICE_HEIGHT > column.height else {}


def is_parts_list_left_over(job: DrawingJob) -> bool:
    """Return whether the user's own parts make the list too long for the first page."""
    parts, column = job.blade.parts, job.paper.column
    if not (parts.own_plates or parts.own_solids):
        return False
    return height_of([parts_table(job)], column.width, SMALL) > _PARTS_SHARE * column.height


def _tables(job: DrawingJob, left_over: Collection[str]) -> list[PaperTable]:
    """A note is never cut short: one that is left over is replaced by where to find it."""

    def shown(notes: dict[str, str]) -> list[str]:
        return [
            f"READ {title}, from sheet 2 on. It is too long for this sheet."
            if title in left_over
            else note
            for title, note in notes.items()
        ]

    warnings = [(note,) for note in shown(_warnings(job))]
    notes = [(str(number), note) for number, note in enumerate(shown(_notes(job)), 1)]
    return [
        PaperTable("BEFORE YOU CUT", (1,), warnings),
        _PARTS_ELSEWHERE if is_parts_list_left_over(job) else parts_table(job),
        _blade(job),
        _spans(job),
        *tolerance_tables(job),
        PaperTable("NOTES", (1, 19), notes),
    ]


def _warnings(job: DrawingJob) -> dict[str, str]:
    return {f"WARNING {number}": one_line(note) for number, note in enumerate(job.blade.notes, 1)}


def parts_table(job: DrawingJob) -> PaperTable:
    notation, design = job.notation, job.blade.design
    rows = [
        (
            str(item.number),
            capitalized(item.name)
            + ("" if item.material == design.material else f", {one_line(item.material)}"),
            str(item.quantity),
            notation.plate(item.thickness, item.material),
            f"{notation.length((box := item.box).width)} × {notation.length(box.height)}",
            notation.mass(item.mass),
        )
        for item in job.blade.items
    ]
    rows += [
        (
            str(part.number),
            capitalized(part.name)
            + ("" if part.material == design.material else f", {one_line(part.material)}"),
            str(part.quantity),
            "saw" if part.length else "buy",
            f"{notation.length(part.length)} long" if part.length else "-",
            notation.mass(part.mass),
        )
        for part in job.blade.bought(notation.inches)
        if part.number
    ]
    heading = ("No.", "Part", "Qty", "Plate", "Flat size", "Mass each")
    return PaperTable("PARTS LIST", (8, 38, 9, 22, 32, 21), rows, heading)


def _blade(job: DrawingJob) -> PaperTable:
    blade, notation = job.blade, job.notation
    design, results = blade.design, blade.results
    facts = [
        ("Thickness", notation.plate(design.thickness, design.material)),
        ("Root gap", notation.fine(design.root_gap)),
        ("Lip length", notation.length(design.lip_length)),
        ("Blank area", notation.area(results["BlankArea"])),
        ("Arc angle", notation.angle(design.arc_angle, 2)),
        ("Cut length", notation.length(results["CutLength"])),
        ("Cutting angle", notation.angle(results["CuttingAngle"], 2)),
        ("Seam length", notation.length(results["SeamLength"])),
    ]
    if not blade.weldment.chain.joints:
        facts = [(name, text) for name, text in facts if name not in ("Root gap", "Seam length")]
    if design.slits:
        facts.append(("Slits to weld", notation.length(weld_length(blade.blank))))
    if design.target_height or RIBS in blade.parts.plates:
        # The side view's overall height may be to the corner of a rib.
        facts.append(("Height of the face", notation.length(blade.weldment.height)))
        if EDGE in blade.parts.plates:
            facts.append(("Height with the edge", notation.length(results["Height"])))
    if design.tip_height or blade.weldment.chain.is_v:
        # The heights above are to the highest point, which may be a tip.
        drop = results["Height"] - blade.weldment.height  # of the cutting edge
        facts.append(("Height at the middle", notation.length(blade.weldment.middle_height + drop)))
    if design.foot_length and not design.folds:  # the Blank page has a folded blade's last flat
        facts.append(("Foot length", notation.length(design.foot_length)))
    if blade.slot:
        facts.append(("Narrowest slot", slot_figure(blade.slot.width, notation.inches)))
    if END_PLATES in blade.parts.plates:
        facts.append(("Width of the skin", notation.length(design.width)))
    rows = _paired(facts)
    if blade.weldment.chain.joints:
        sizes = (
            "The wings' angle is"
            if blade.weldment.chain.is_v
            else "The center's width and the wings' angle are"
        )
        rows.append((f"{sizes} taken at the tangent line, not at an edge.",))
    return PaperTable("SKIN", (6, 5, 6, 5), rows)


def _spans(job: DrawingJob) -> PaperTable:
    facts = [
        (f"{ends}, on the back" if is_behind else ends, job.notation.taped(length))
        for ends, length, is_behind in spans_of(job.blade)
    ]
    title = "TAPE BEFORE WELDING, BETWEEN CORNERS OF THE WORKING FACE"
    chain, hints = job.blade.weldment.chain, []
    if letters := [letter for letter in "EF" if any(letter in ends for ends, _ in facts)]:
        hints.append(f"Take {' and '.join(letters)} on the {chain.panels[chain.center].name}.")
    if facts and EDGE in job.blade.parts.plates:
        hints.append("Tape before the cutting edge goes on: it covers the lower corners.")
    return PaperTable(title, (6, 5, 6, 5), _paired(facts) + [(" ".join(hints),)] * bool(hints))


def _notes(job: DrawingJob) -> dict[str, str]:
    notes = [*weld_notes(job), *([one_line(job.tolerances)] if job.tolerances.strip() else [])]
    return {f"NOTE {number}": note for number, note in enumerate(notes, 1)}


def _paired(facts: list[tuple[str, str]]) -> list[Row]:
    """Return names and values, two pairs to a row."""
    return [a + b for a, b in zip(facts[::2], [*facts[1::2], ("", "")], strict=False)]
