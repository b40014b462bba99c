"""Time an edit in FreeCAD's GUI, with and without the drawing package in the document.

    tools/with-freecad 1.1 python3 tools/in_freecad.py --gui tools/sheet_benchmark.py

An edit is a new width. It is timed to the end of the recompute, and then until the window is idle
and repainted, with the 3D view or the first page in front, or with that page closed.
Edits with and without the package take turns, and no width is used twice.
"""

from __future__ import annotations

import time
from dataclasses import replace
from typing import Any

import FreeCAD
import FreeCADGui
import numpy as np
import Part
from FreeCAD import Vector

from freecad_flatwing import Design, NextWing
from freecad_flatwing.core.design.presets import PRESETS
from freecad_flatwing.core.design.values import properties_of
from freecad_flatwing.core.solving.scaling import preset_design
from freecad_flatwing.gui.application.windows import show_all, window_area
from freecad_flatwing.gui.qt import QtCore, QtWidgets
from freecad_flatwing.gui.sheet.threads import thread_pool
from freecad_flatwing.gui.sheet.window import show_page
from freecad_flatwing.objects import add_part, make_parts, make_sheet
from freecad_flatwing.objects.blank import make_moldboard_with_blank

ROUNDS, EDITS = 3, 5
CASES = ("No package", "3D view in front", "Page in front", "Page closed")
_CHAIN = Design(
    wing_angle=15, wing_rotation=5, center_width=2400, next_wings=(NextWing(700, 15, 5),)
)
_MOUNTED = "Framed, folded plow with two lugs and a tube"
DESIGNS = {
    "The paper's blade": Design(),
    "Two wings a side, bumped": replace(_CHAIN, bump_angle=4),
    "Highway plow with its parts": PRESETS["highway"].design(False),
    _MOUNTED: preset_design("winged", False, typed={"Slits": True}),
}


def idle() -> None:
    for _ in range(3):
        thread_pool().waitForDone()
        QtWidgets.QApplication.processEvents()


def add_mount(board: Any) -> None:
    """Join two drilled lugs and a cross tube to the back of the blade."""
    doc = board.Document
    doc.recompute()
    back = doc.Ribs.Shape.BoundBox.YMax
    lug = Part.makeBox(12, 120, 90).cut(Part.makeCylinder(13, 12, Vector(0, 80, 45), Vector(1)))
    tube = Part.makeBox(700, 60, 60).cut(Part.makeBox(700, 50, 50, Vector(0, 5, 5)))
    for shape, x, y, z in ((tube, -350, 0, 220), (lug, -156, 60, 205), (lug, 144, 60, 205)):
        solid = doc.addObject("Part::Feature", "Mount")
        solid.Shape = shape.translated(Vector(x, back + y, z))
        doc.recompute()
        add_part(board, solid)


def document(name: str, with_package: bool) -> Any:
    doc, design = FreeCAD.newDocument(), DESIGNS[name]
    board = make_moldboard_with_blank(doc, **properties_of(design))
    if design.rib_count:
        make_parts(board)
    if name == _MOUNTED:
        add_mount(board)
    if with_package:
        make_sheet(board)
    doc.recompute()
    show_all(doc)
    if with_package:
        show_page(doc.Sheet)
    return doc


def arrange(doc: Any, case: str) -> None:
    FreeCAD.setActiveDocument(doc.Name)
    if case != "No package":
        show_page(doc.Sheet)
    if case == "Page closed":
        window_area().currentSubWindow().close()
        QtCore.QCoreApplication.sendPostedEvents(None, QtCore.QEvent.DeferredDelete)
    if case != "Page in front":
        view = FreeCADGui.getDocument(doc.Name).mdiViewsOfType("Gui::View3DInventor")[0]
        FreeCADGui.getMainWindow().setActiveWindow(view)


def edits(doc: Any, case: str) -> list[tuple[float, float]]:
    """Return the ms until each edit is recomputed, and until it is repainted."""
    arrange(doc, case)
    times = []
    for _ in range(EDITS + 1):
        time.sleep(0.1)
        idle()
        start = time.perf_counter()
        doc.Moldboard.Width = doc.Moldboard.Width.Value + 1.3
        doc.recompute()
        recomputed = time.perf_counter()
        idle()
        times.append((1000 * (recomputed - start), 1000 * (time.perf_counter() - start)))
    assert all(obj.isValid() for obj in doc.Objects)
    return times[1:]  # the first follows a change of window


def main() -> None:
    FreeCADGui.getMainWindow().setGeometry(QtWidgets.QApplication.primaryScreen().geometry())
    print(f"FreeCAD {'.'.join(FreeCAD.Version()[:3])}, medians of {ROUNDS * EDITS} edits in ms")
    print(f"| Design | Pages | Timed to | {' | '.join(CASES)} |")
    for name in DESIGNS:
        bare, drawn = document(name, False), document(name, True)
        cases = [(bare if case == "No package" else drawn, case) for case in CASES]
        rounds = [[edits(*case) for case in cases] for _ in range(ROUNDS)]
        medians = np.median(rounds, axis=(0, 2)).T
        for end, (base, *others) in zip(("recomputed", "repainted"), medians, strict=True):
            cells = " | ".join(f"{each:.0f} ({each / base:.1f}×)" for each in others)
            print(f"| {name} | {len(drawn.SheetLayout.Keys) + 1} | {end} | {base:.0f} | {cells} |")
        for doc in (bare, drawn):
            FreeCAD.closeDocument(doc.Name)


if __name__ == "__main__":
    main()
