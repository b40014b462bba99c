"""Time the unfolding of holes against FreeCAD's own cut of the same holes, side by side.

tools/with-freecad 1.0 python3 tools/in_freecad.py tools/benchmark_cuts.py
"""

from __future__ import annotations

import statistics
import sys
import time
from importlib import import_module
from pathlib import Path
from typing import Any

PROJECT = Path(__file__).resolve().parents[1]
sys.path[:0] = [str(PROJECT), str(PROJECT / "tests")]

import FreeCAD  # noqa: E402
import Part  # noqa: E402

from freecad_flatwing import Design, solve  # noqa: E402
from freecad_flatwing.objects import blade_of, make_blank, make_moldboard  # noqa: E402

tool_at = import_module("support.tools").tool_at

_ROUNDS = {40: 5, 400: 1}
_COLUMNS, _PITCH, _RADIUS = 40, 60.0, 10.0
# For each kind of hole: the height of the first row, and the drill's slant in degrees.
_KINDS = {
    "square to the lip": (620.0, 0.0),
    "slanting, on the lip": (620.0, 30.0),
    "square to the arc": (-100.0, 0.0),
    "slanting, on the arc": (-100.0, 30.0),
}


def drills(count: int, top: float, slant: float) -> Part.Shape:
    paper = solve(Design())
    rows = (divmod(index, _COLUMNS) for index in range(count))
    places = (
        complex((column - (_COLUMNS - 1) / 2) * _PITCH, top - row * _PITCH) for row, column in rows
    )
    tools = (tool_at(paper, 1, place, _RADIUS, "round", slant, 20) for place in places)
    return Part.Compound([tool.shape() for tool in tools])


def milliseconds(obj: Any) -> float:
    obj.touch()
    started = time.perf_counter()
    obj.recompute()
    elapsed = time.perf_counter() - started
    if not obj.isValid():
        raise RuntimeError(obj.getStatusString())
    obj.purgeTouched()
    return 1000 * elapsed


def measure(count: int, top: float, slant: float) -> tuple[float, float]:
    """Return the median times of the Cut and of the blank. Each Cut gives a shape never seen."""
    doc = FreeCAD.newDocument(hidden=True)
    board, cut = make_moldboard(doc), doc.addObject("Part::Cut")
    cut.Base, cut.Tool = board, doc.addObject("Part::Feature")
    cut.Tool.Shape = drills(count, top, slant)
    cut.Refine = False  # which would only slow FreeCAD's side down
    blank = make_blank(board, source=cut)
    milliseconds(board)
    cut.Tool.purgeTouched()
    times = [(milliseconds(cut), milliseconds(blank)) for _ in range(_ROUNDS[count])]
    if len(blade_of(blank).blank.holes) != count:
        raise RuntimeError("the blank lacks holes")
    FreeCAD.closeDocument(doc.Name)
    cutting, unfolding = map(statistics.median, zip(*times, strict=True))
    return cutting, unfolding


def main() -> None:
    print("FreeCAD", ".".join(FreeCAD.Version()[:3]))
    print(f"{'holes':>26} {'cut':>11} {'unfolding':>11} {'a hole':>10} {'of the cut':>11}")
    for name, kind in _KINDS.items():
        for count in _ROUNDS:
            cutting, unfolding = measure(count, *kind)
            print(
                f"{name:22} {count:3} {cutting:8.0f} ms {unfolding:8.0f} ms "
                f"{unfolding / count:7.2f} ms {unfolding / cutting:11.2f}"
            )


if __name__ == "__main__":
    main()
