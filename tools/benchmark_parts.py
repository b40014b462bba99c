"""Time what 10 and 100 parts of the user's cost, in the processor's time for this process.

tools/with-freecad 1.1 python3 tools/in_freecad.py tools/benchmark_parts.py
"""

from __future__ import annotations

import sys
import time
from collections.abc import Callable
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))

import FreeCAD
import Part
from FreeCAD import Vector

from freecad_flatwing.export import export_kit
from freecad_flatwing.objects import add_part, blade_of, make_blank, make_moldboard, make_parts
from freecad_flatwing.objects.left_out import left_out_parts

_COUNTS, _ROUNDS = (10, 100), 3


def solid(index: int) -> Part.Shape:
    """Return a drilled plate, or for every fifth a tube. No two are alike."""
    corner, across = Vector(25 * index - 1250, 900, 100), Vector(1, 0, 0)
    if index % 5:
        drill = Part.makeCylinder(10, 12, corner + Vector(0, 40, 40), across)
        return Part.makeBox(12, 100 + index, 80, corner).cut(drill)
    return Part.makeCylinder(11, 300 + index, corner).cut(Part.makeCylinder(8, 999, corner))


def seconds(work: Callable[[], object]) -> float:
    start = time.process_time()
    work()
    return time.process_time() - start


def measure(count: int, folder: str) -> dict[str, float]:
    doc = FreeCAD.newDocument()
    board = make_moldboard(doc, WingRotation=0, RibCount=4)
    blank = make_blank(board)
    make_parts(board)
    solids = [doc.addObject("Part::Feature", "Mine") for _ in range(count)]
    for index, obj in enumerate(solids):
        obj.Shape = solid(index)
    doc.recompute()

    def edit(obj: Any, name: str, value: object) -> None:
        setattr(obj, name, value)
        doc.recompute()
        blade_of(blank).results  # noqa: B018

    times = {
        "Find them": seconds(lambda: left_out_parts(board)),
        "Join them": seconds(lambda: ([add_part(board, obj) for obj in solids], doc.recompute())),
        "Edit the blade": seconds(lambda: edit(board, "Radius", 1700)),
        "Edit one part": seconds(lambda: edit(solids[1], "Shape", solid(1001))),
        "Write the kit": seconds(lambda: export_kit(blade_of(blank), folder)),
    }
    blade = blade_of(blank)
    if len(blade.parts.own_plates) + len(blade.parts.own_solids) != count:
        raise RuntimeError("The blade lacks some of the parts.")
    FreeCAD.closeDocument(doc.Name)
    return times


def least(count: int) -> dict[str, float]:
    rounds = []
    for _ in range(_ROUNDS):
        with TemporaryDirectory() as folder:
            rounds.append(measure(count, folder))
    return {name: min(times[name] for times in rounds) for name in rounds[0]}


def main() -> None:
    few, many = map(least, _COUNTS)
    print("| Step | 10 parts | 100 parts | Ratio |\n|---|---|---|---|")
    for name in few:
        ratio = many[name] / few[name]
        print(f"| {name} | {few[name] * 1e3:,.0f} ms | {many[name] * 1e3:,.0f} ms | {ratio:.1f} |")


if __name__ == "__main__":
    main()
