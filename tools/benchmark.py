"""Time an edit against the same solid modeled by hand, side by side.

tools/with-freecad 1.0 python3 tools/in_freecad.py tools/benchmark.py
tools/with-freecad 1.0 python3 tools/in_freecad.py --gui tools/benchmark.py  # the map
"""

from __future__ import annotations

import itertools
import os
import statistics
import sys
import time
import tracemalloc
from collections.abc import Callable
from dataclasses import replace
from importlib import import_module
from pathlib import Path
from typing import Any

PROJECT = Path(__file__).resolve().parents[1]
sys.path[:0] = [str(PROJECT), str(PROJECT / "tests")]

import FreeCAD  # noqa: E402

from freecad_flatwing import Design, solve  # noqa: E402
from freecad_flatwing.core.design.presets import PRESETS  # noqa: E402
from freecad_flatwing.core.design.values import properties_of  # noqa: E402
from freecad_flatwing.core.geometry.vectors import scaled  # noqa: E402
from freecad_flatwing.core.parts.bolts import center_of  # noqa: E402
from freecad_flatwing.core.parts.edge import EDGE  # noqa: E402
from freecad_flatwing.core.parts.frame_top import frame_chain  # noqa: E402
from freecad_flatwing.core.parts.ribs import RIBS  # noqa: E402
from freecad_flatwing.core.parts.rows import rows_of  # noqa: E402
from freecad_flatwing.objects import make_blank, make_moldboard, make_parts  # noqa: E402

handmade = import_module("support.handmade")
long_chain = import_module("support.designs").long_chain

Job = Callable[[], object]
_ROUNDS, _EDITS = 15, 1000
_counter = itertools.count(1)


def fresh(value: float) -> float:
    """Return a value that no call has seen, so that nothing can come from a cache."""
    return value + next(_counter) * 1e-6


def medians(
    jobs: dict[str, Job], repeats: int = 4, clock: Callable[[], float] = time.perf_counter
) -> dict[str, float]:
    """Return each job's median time in ms. They take turns, so a busy machine slows all alike."""
    times: dict[str, list[float]] = {name: [] for name in jobs}
    for _, (name, job), _ in itertools.product(range(_ROUNDS), jobs.items(), range(repeats)):
        started = clock()
        job()
        times[name].append(1000 * (clock() - started))
    return {name: statistics.median(each) for name, each in times.items()}


def editor(design: Design) -> tuple[Any, Job]:
    doc = FreeCAD.newDocument(hidden=True)
    board = make_moldboard(doc, **properties_of(design))
    objects = [board, make_blank(board), *(make_parts(board).Group if design.edge_width else ())]
    for obj in objects if FreeCAD.GuiUp else ():
        obj.Visibility = False  # the hand-modeled solid is not drawn either

    def edit() -> None:
        board.WingAngle = fresh(design.wing_angle)
        if doc.recompute() < len(objects) or not all(obj.isValid() for obj in objects):
            raise RuntimeError("the edit did not recompute")

    edit()
    return board, edit


def map_times() -> tuple[float, float, float]:
    """Return in ms when the map first shows, its longest hold on the keys, and its whole time."""
    widget = import_module("freecad_flatwing.gui.panel.angle_map").AngleMap(print)
    widget.resize(280, 100)
    widget.show()
    widget.show_design(Design(radius=fresh(Design.radius)))
    slices, first = [], 0.0
    while not widget.is_finished:
        started = time.perf_counter()
        widget.refine()
        widget.grab()
        slices.append(1000 * (time.perf_counter() - started))
        first = first or sum(slices) * widget.has_picture
    return first, max(slices[1:]), sum(slices)


def whole_blade(**changes: Any) -> dict[str, Job]:
    design = replace(PRESETS["highway"].design(False), end_plate_thickness=8.0, rib_top_depth=0.0)
    design = replace(design, **changes)
    board, edit = editor(design)
    blade = solve(design)
    bars, ribs = (blade.parts.plates[kind] for kind in (EDGE, RIBS))
    bolts = [[center_of(hole).real for hole in bar.holes] for bar in bars[1:]]
    places = [[mark.start.real for mark in marks] for marks in blade.parts.rib_marks[1:]]

    chain = frame_chain(blade.design, blade.weldment)
    tops = [
        (normal, scaled(normal, offset)) for normal, offset in (p.top for p in chain.panels[1:])
    ]
    rows = []
    if design.stiffener_count:
        rows = [
            (row.foot, row.backward)
            for row in rows_of(
                blade.design, blade.weldment._replace(chain=chain), blade.parts.bolt_holes
            )
        ]

    def by_hand() -> Any:
        edited = replace(blade.design, wing_angle=fresh(design.wing_angle))
        if rows:
            return handmade.handmade_frame(edited, bolts, places, tops, rows)
        return handmade.handmade_blade(edited, bolts, places, tops)

    skin, parts = by_hand()
    ours = [solid for obj in board.Document.Parts.Group for solid in obj.Shape.Solids]
    volumes = [sorted(solid.Volume for solid in each) for each in (parts, ours)]
    pairs = list(zip(*volumes, strict=True))
    if rows:  # by hand, a stiffener does not stop at a rib, so only the sums are alike
        pairs = [(sum(volumes[0]), sum(volumes[1]))]
    for theirs, own in [(skin.Volume, board.Shape.Volume), *pairs]:
        if len(ribs) < 6 or abs(theirs / own - 1) > 0.02:
            raise RuntimeError(f"the two routes give different parts: {theirs, own}")
    return {"edit": edit, "by hand": by_hand}


def show(title: str, times: dict[str, float]) -> None:
    print(title)
    for name, ms in times.items():
        print(f"  {name:18} {ms:8.2f} ms {ms / times['edit']:8.3f} edits")


def resident_mb() -> float:
    return int(Path("/proc/self/statm").read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE") / 1e6


def main() -> None:
    paper = Design()
    board, edit = editor(paper)
    if abs(handmade.handmade_solid(paper).Volume / board.Shape.Volume - 1) > 1e-5:
        raise RuntimeError("the two routes give different solids")
    jobs: dict[str, Job] = {
        "edit": edit,
        "by hand": lambda: handmade.handmade_solid(
            replace(paper, wing_angle=fresh(paper.wing_angle))
        ),
        "solver": lambda: solve(Design(wing_angle=fresh(paper.wing_angle))).results,
    }
    print("FreeCAD", ".".join(FreeCAD.Version()[:3]), "with its GUI" * FreeCAD.GuiUp)
    times = medians(jobs)
    if FreeCAD.GuiUp:
        names = ("map, first picture", "map, longest hold", "map, finished")
        show("The paper's blade", times | dict(zip(names, map_times(), strict=True)))
        return
    show("The paper's blade", times)
    show("A highway plow with all its parts", medians(whole_blade()))
    show("The same with six folds and slits", medians(whole_blade(folds=6, slits=True)))
    framed = whole_blade(stiffener_count=3, end_ribs=True)
    show("The same with a frame, in process time", medians(framed, 1, time.process_time))

    before = resident_mb()
    for _ in range(_EDITS):
        edit()
    print(f"{_EDITS} edits grow the process by {resident_mb() - before:.1f} MB")

    edits = {str(joints): editor(long_chain(joints))[1] for joints in (1, 2, 5, 10)}
    for joints, ms in medians(edits).items():
        tracemalloc.start()
        edits[joints]()
        peak = tracemalloc.get_traced_memory()[1] / 1e3
        tracemalloc.stop()
        print(f"{joints:>2} joints a side: {ms:6.1f} ms, peak Python memory {peak:5.0f} kB")


if __name__ == "__main__":
    main()
