"""The tables of the first page: the parts, the blade, the spans to check, and the notes."""

from __future__ import annotations

from ..core.blade.narrows import slot_figure
from ..core.parts.assembly import Kind
from ..core.solving.solver import Uncuttable
from ..text import one_line
from .checks import spans_of
from .job import Job
from .tables import Row, Table

_SQUARE_EDGES = 6.4  # in mm: thicker plate is welded into a V
_LONGEST_NOTE = 600  # letters
_TOLERANCES = {
    False: "cut sizes ±1; formed sizes ±2, and ±1 more for each 1000; angles ±0.5°",
    True: "cut sizes ±1/32; formed sizes ±1/16, and ±1/32 more for each 36; angles ±0.5°",
}


def schedule_of(job: Job) -> list[Table]:
    if isinstance(job.outcome, Uncuttable):
        reason = "The blank cannot be cut; see the note in its place."
        return [Table("DO NOT BUILD FROM THIS SHEET", (1,), [(reason,)])]
    return [_warnings(job), _parts(job), _blade(job), _spans(job), _notes(job)]


def _warnings(job: Job) -> Table:
    notes = job.blade.notes
    return Table("BEFORE YOU CUT", (1,), [(one_line(note)[:_LONGEST_NOTE],) for note in notes])


def _parts(job: Job) -> Table:
    shop, design = job.shop, job.blade.design
    rows = [
        (
            str(item.number),
            item.name.capitalize(),
            str(item.quantity),
            shop.plate(design, item.thickness),
            f"{shop.length((box := item.box).width)} × {shop.length(box.height)}",
            shop.mass(item.mass(design.density)),
        )
        for item in job.blade.items
    ]
    heading = ("No.", "Part", "Qty", "Plate", "Flat size", "Mass each")
    return Table("PARTS LIST", (8, 38, 9, 22, 32, 21), rows, heading)


def _blade(job: Job) -> Table:
    blade, shop = job.blade, job.shop
    design, results = blade.design, blade.results
    facts = [
        ("Thickness", shop.plate(design, design.thickness)),
        ("Root gap", shop.fine(design.root_gap)),
        ("Lip length", shop.length(design.lip_length)),
        ("Blank area", shop.area(results["BlankArea"])),
        ("Arc angle", shop.angle(design.arc_angle, 2)),
        ("Cut length", shop.length(results["CutLength"])),
        ("Cutting angle", shop.angle(results["CuttingAngle"], 2)),
        ("Seam length", shop.length(results["SeamLength"])),
    ]
    if design.target_height or Kind.RIBS in blade.parts.plates:
        facts.append(("Height of the face", shop.length(results["Height"])))
    facts += [("Foot length", shop.length(design.foot_length))] * bool(design.foot_length)
    facts += [("Narrowest slot", slot_figure(blade.slot.width, shop.inches))] if blade.slot else []
    facts += [("Width of the skin", shop.length(design.width))] * (
        Kind.END_PLATES in blade.parts.plates
    )
    return Table("SKIN", (6, 5, 6, 5), _paired(facts))


def _spans(job: Job) -> Table:
    facts = [
        (ends + ", on the back" * is_behind, job.shop.taped(length))
        for ends, length, is_behind in spans_of(job.blade)
    ]
    title = "TAPE BEFORE WELDING, BETWEEN CORNERS OF THE WORKING FACE"
    return Table(title, (6, 5, 6, 5), _paired(facts))


def _notes(job: Job) -> Table:
    tolerances = one_line(job.tolerances) or f"Unless stated: {_TOLERANCES[job.shop.inches]}."
    notes = [one_line(job.weld_notes)] if job.weld_notes.strip() else _weld_notes(job)
    rows = [(str(n), note[:_LONGEST_NOTE]) for n, note in enumerate([*notes, tolerances], 1)]
    return Table("NOTES", (1, 19), rows)


def _weld_notes(job: Job) -> list[str]:
    design, plates, notes = job.blade.design, job.blade.parts.plates, []
    if job.blade.weldment.chain.joints:
        edges = "The edges stay square."
        if design.thickness > _SQUARE_EDGES:
            edges = "Grind the edges to a V of 45° to 70°, less what the miter already opens."
        notes.append(
            f"Butt-weld the seams{' and fill the reliefs' * bool(job.bend_lines)}, over a root gap "
            f"of {job.shop.fine(design.root_gap)}. {edges} Grind the working face flush."
        )
    names = {Kind.RIBS: "ribs", Kind.END_PLATES: "end plates"}
    if welded := " and ".join(name for kind, name in names.items() if kind in plates):
        notes.append(f"Fillet-weld the {welded} to the skin. Size the welds for the duty.")
    return notes


def _paired(facts: list[tuple[str, str]]) -> list[Row]:
    return [a + b for a, b in zip(facts[::2], [*facts[1::2], ("", "")], strict=False)]
