"""Time an edit against the same solid modeled by hand, side by side.

tools/with-freecad 1.0 python3 tools/in_freecad.py tools/benchmark.py
tools/with-freecad 1.0 python3 tools/in_freecad.py --gui tools/benchmark.py  # the map too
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
from freecad_flatwing.core.design.values import properties_of  # noqa: E402
from freecad_flatwing.objects import make_blank, make_moldboard  # noqa: E402

handmade_solid = import_module("support.handmade").handmade_solid
long_chain = import_module("support.designs").long_chain

Job = Callable[[], object]
_ROUNDS, _EDITS = 15, 1000
_counter = itertools.count(1)


def fresh(value: float) -> float:
    """Return a value that no call has seen, so that nothing can come from a cache."""
    return value + next(_counter) * 1e-6


def medians(jobs: dict[str, Job], repeats: int = 4) -> dict[str, float]:
    """Return each job's median time in ms. They take turns, so a busy machine slows all alike."""
    times: dict[str, list[float]] = {name: [] for name in jobs}
    for _, (name, job), _ in itertools.product(range(_ROUNDS), jobs.items(), range(repeats)):
        started = time.perf_counter()
        job()
        times[name].append(1000 * (time.perf_counter() - started))
    return {name: statistics.median(each) for name, each in times.items()}


def editor(design: Design) -> tuple[Any, Job]:
    doc = FreeCAD.newDocument(hidden=True)
    board = make_moldboard(doc, **properties_of(design))
    blank = make_blank(board)
    for obj in (board, blank) if FreeCAD.GuiUp else ():
        obj.Visibility = False  # the hand-modeled solid is not drawn either

    def edit() -> None:
        board.WingAngle = fresh(design.wing_angle)
        if doc.recompute() != 2 or not (board.isValid() and blank.isValid()):
            raise RuntimeError("the edit did not recompute")

    edit()
    return board, edit


def map_redraw() -> Job:
    widget = import_module("freecad_flatwing.gui.angle_map").AngleMap(print)
    widget.resize(280, 180)

    def redraw() -> None:
        widget.show_design(Design(radius=fresh(Design.radius)))
        widget.grab()

    return redraw


def resident_mb() -> float:
    return int(Path("/proc/self/statm").read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE") / 1e6


def main() -> None:
    paper = Design()
    board, edit = editor(paper)
    if abs(handmade_solid(paper).Volume / board.Shape.Volume - 1) > 1e-5:
        raise RuntimeError("the two routes give different solids")
    jobs: dict[str, Job] = {
        "edit": edit,
        "by hand": lambda: handmade_solid(replace(paper, wing_angle=fresh(paper.wing_angle))),
        "solver": lambda: solve(Design(wing_angle=fresh(paper.wing_angle))).results,
    }
    times = medians(jobs | ({"map": map_redraw()} if FreeCAD.GuiUp else {}))
    print("FreeCAD", ".".join(FreeCAD.Version()[:3]), "with its GUI" * FreeCAD.GuiUp)
    for name, ms in times.items():
        print(f"{name:8} {ms:7.2f} ms {ms / times['edit']:7.3f} edits")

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
