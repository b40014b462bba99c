"""What is written at each joint's section: where it applies, and what a symbol cannot say."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import groupby

from ...core.design.figures import length_figure
from ...core.parts.edge import EDGE
from ...core.parts.hardware import BoughtPart
from ...core.parts.stiffeners import STIFFENERS
from ...core.welds.weld import Bead, Form, Groove, Site, Weld
from ..paper.notation import Notation
from ..paper.weld_symbols import Glyph, WeldSymbol
from ..views.job import DrawingJob
from ..views.places import part_numbers

# For each site: the title of its section, and the name of one joint there.
NAMES = {
    Site.SEAM: ("SEAMS", "seam"),
    Site.SLIT: ("SLITS", "slit"),
    Site.RIB: ("RIBS TO SKIN", "rib"),
    Site.END_RIB: ("END RIBS TO SKIN", "end rib"),
    Site.STIFFENER: ("STIFFENERS TO SKIN", "stiffener"),
    Site.LAP: ("STIFFENERS TO RIBS", "joint"),
    Site.MITER: ("STIFFENERS' MITERS", "miter"),
    Site.END_PLATE: ("END PLATES", "end plate"),
    Site.EDGE_TOP: ("CUTTING EDGE, ON TOP", "bar"),
    Site.EDGE_BACK: ("CUTTING EDGE, BEHIND", "bar"),
}
_ADVICE = {
    **dict.fromkeys((Site.SEAM, Site.SLIT), "Grind the working face flush."),
    Site.END_RIB: "Inside only: the skin ends at its outer face.",
    Site.LAP: "Weld each corner.",
    Site.EDGE_TOP: "Ask the maker of a hardened edge how to weld it.",
}
_OPEN_CORNER = 95.0  # in degrees: past this, a square-cut edge leaves a gap worth filling
_WIDE_GAP = 0.5  # in thicknesses: the weld may drop through a wider one


def symbol_of(weld: Weld, job: DrawingJob) -> WeldSymbol:
    notation, is_iso = job.notation, not job.notation.inches
    if not weld.near:
        return WeldSymbol(is_iso, tail="SEE NOTE 1" if job.weld_notes.strip() else "TO SUIT")

    def glyph(bead: Bead) -> Glyph:
        if bead.form is Form.FILLET:
            size = "z" * is_iso + notation.fine(bead.leg)
            return Glyph(bead.form, size, _stitches(weld, notation))
        groove = weld.groove if bead is weld.near else None
        gap = notation.fine(groove.gap) if groove and weld.site is not Site.SLIT else ""
        angle = _degrees(groove.angles, "–") if groove and bead.form is Form.V else ""
        return Glyph(bead.form, gap=gap, angle=angle, is_flush=bead.is_flush)

    tail = "TYP" if weld.site is Site.LAP else ""
    return WeldSymbol(is_iso, glyph(weld.near), glyph(weld.far) if weld.far else None, tail)


def _stitches(weld: Weld, notation: Notation) -> str:
    if not weld.stitch:
        return ""
    length, pitch = weld.stitch
    if notation.inches:
        return f"{notation.fine(length)}-{notation.fine(pitch)}"
    counts = {weld.stitch.count_in(run.length) for run in weld.runs}
    count = counts.pop() if len(counts) == 1 else "n"
    return f"{count} × {notation.fine(length)} ({notation.fine(pitch - length)})"


def caption_of(weld: Weld, job: DrawingJob) -> list[str]:
    """Return its sentences."""
    sentences = [_where(weld, job), *_facts(weld, job)]
    if weld.near:
        return [*sentences, *_work(weld, job), *_stitch_counts(weld)]
    if not job.weld_notes.strip():
        sentences.append("It is too tight for a fillet of a stated size.")
    return sentences


def bolt_caption(bolt: BoughtPart, job: DrawingJob) -> list[str]:
    bars = parts_named(job, (bar.role for bar in job.blade.parts.plates[EDGE]))
    return [
        f"{bars} to the skin: {_counted(bolt.quantity, bolt.name)}, {bolt.size} × "
        f"{length_figure(bolt.length, job.notation.inches)}, each with a washer and a nut.",
        "Check the countersink's angle on your bolts, and sink it until the head lies flush.",
    ]


def parts_named(job: DrawingJob, roles: Iterable[str]) -> str:
    """Return "Part 2", or "Parts 2, 5 to 8"."""
    numbers = part_numbers(job.blade)
    return _listed({numbers[role] for role in roles})


def _listed(numbers: set[int]) -> str:
    spans = []
    for _, pairs in groupby(enumerate(sorted(numbers)), lambda pair: pair[1] - pair[0]):
        run = [str(number) for _, number in pairs]
        spans += [f"{run[0]} to {run[-1]}"] if len(run) > 2 else run
    return ("Parts " if len(numbers) > 1 else "Part ") + ", ".join(spans)


def _where(weld: Weld, job: DrawingJob) -> str:
    lengths, taped = [run.length for run in weld.runs], job.notation.taped
    count = _counted(len(lengths), NAMES[weld.site][1])
    if weld.site is Site.SLIT:
        skin = _listed({item.number for item in job.blade.items if item.slits})
        return f"{skin}: {count}, {taped(sum(lengths))} long in all."
    if weld.site is Site.LAP:
        crossings = sum(run.is_crossing for run in weld.runs)
        kinds = ((crossings, "crossing", 4), (len(lengths) - crossings, "end", 2))
        count = " and ".join(f"{_counted(n, name)} with {m} corners" for n, name, m in kinds if n)
    roles = [role for run in weld.runs for role in (run.role, run.mate) if role]
    if weld.site is Site.SEAM:
        joints = enumerate(job.blade.weldment.chain.joints, 1)
        owners = "Panels " + ", ".join(
            f"P{n}/{n + 1}" for n, joint in joints if joint.role in roles
        )
    else:
        owners = parts_named(job, roles)
    each = "each " * (len(lengths) > 1 or weld.site is Site.LAP)
    return f"{owners}: {count}, {each}{_span(taped(min(lengths)), taped(max(lengths)))} long."


def _facts(weld: Weld, job: DrawingJob) -> Iterator[str]:
    """Yield what holds however the joint is welded."""
    if weld.groove and (weld.site is not Site.SLIT or weld.groove.is_behind):
        yield _opening(weld, weld.groove, job)
    if _degrees(weld.corner) != "90°":
        yield f"The arrow's corner is {_degrees(weld.corner)}."
    if weld.keep_off:
        bare = length_figure(weld.keep_off, job.notation.inches)
        yield f"Leave {bare} bare around each bolt's center, for its washer."
    if weld.site is Site.END_PLATE and job.blade.parts.plates.get(EDGE):
        yield "Keep the face clear where the cutting edge lies."


def _opening(weld: Weld, groove: Groove, job: DrawingJob) -> str:
    side = "the back" if groove.is_behind else "the working face"
    side = _open_sides(weld, job) if weld.site is Site.MITER else side
    other = " (minus is the other way)" if round(groove.opening[0]) < 0 else ""
    return f"As cut, the edges open {_degrees(groove.opening)} toward {side}{other}."


def _open_sides(miters: Weld, job: DrawingJob) -> str:
    """A part that is used in several places, or has two miters, may open both ways."""
    numbers = part_numbers(job.blade)
    above, below = (
        {numbers[r] for run in miters.runs if run.opens_upward == way for r in (run.role, run.mate)}
        for way in (True, False)
    )
    sides = {
        "the upper face": above - below,
        "the underside": below - above,
        "either side": above & below,
    }
    return " and ".join(
        f"{side} of {_listed(each).lower()}" for side, each in sides.items() if each
    )


def _butt_work(weld: Weld, groove: Groove, job: DrawingJob) -> Iterator[str]:
    if groove.bevel:
        if weld.site is Site.MITER:
            yield "Lay the frame out dry and mark the open side: bevels make lefts and rights."
        yield (
            f"Grind {job.notation.angle(groove.bevel)} off each edge on that side, "
            f"for a V of {_degrees(groove.angles)}."
        )
    if weld.far and weld.far.form is Form.SEALING:
        yield "Weld that side, then seal the other."
    elif not weld.far:
        yield "Weld from the working face."
    if groove.gap > _WIDE_GAP * weld.plates[0]:
        yield "Back the gap with a copper bar."
    if weld.site in (Site.SEAM, Site.SLIT) and weld.far and job.blade.parts.plates.get(STIFFENERS):
        yield "Where a stiffener covers it, weld from the face alone."
    if weld.site is Site.SEAM and job.bend_lines:
        yield "Fill the relief hole at its top."


def _work(weld: Weld, job: DrawingJob) -> Iterator[str]:
    if weld.groove:
        yield from _butt_work(weld, weld.groove, job)
    if weld.corner[1] > _OPEN_CORNER or (weld.far and weld.corner[0] < 180 - _OPEN_CORNER):
        yield "Fill the wedge-shaped gaps first."
    if advice := _ADVICE.get(weld.site):
        yield advice
    legs = [bead.leg for bead in (weld.near, weld.far) if bead and bead.form is Form.FILLET]
    if legs and min(legs) < job.blade.design.weld_size:
        yield "WeldSize is cut down to what surely fits."


def _stitch_counts(weld: Weld) -> Iterator[str]:
    if weld.stitch:
        counts = [weld.stitch.count_in(run.length) for run in weld.runs]
        fewest = min(count for count in counts if count > 1)
        yield f"{_span(str(fewest), str(max(counts)))} stitches{' a side' * bool(weld.far)}."
        if min(counts) < 2:
            yield "Weld a piece that is too short for two from end to end."


def _counted(count: int, name: str) -> str:
    return f"{count} {name}{'s' * (count > 1)}"


def _span(least: str, most: str, between: str = " to ") -> str:
    return least if least == most else least + between + most


def _degrees(angles: tuple[float, float], between: str = " to ") -> str:
    return _span(f"{round(angles[0])}°", f"{round(angles[1])}°", between)
