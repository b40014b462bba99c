"""Regenerate the manual's pictures, and its table of parameters, from the product itself.

tools/with-freecad 1.0 python3 tools/in_freecad.py --gui tools/pictures.py
"""

from __future__ import annotations

import subprocess
import sys
import tempfile
from importlib import import_module
from pathlib import Path
from typing import Any

import FreeCAD
import FreeCADGui

from freecad_flatwing import Design, solve
from freecad_flatwing.export import ExportOptions, export
from freecad_flatwing.gui.interaction import show_all
from freecad_flatwing.gui.qt import QtCore, QtGui, QtWidgets
from freecad_flatwing.objects import (
    export_sheet,
    make_forming,
    make_moldboard,
    make_variations,
)
from freecad_flatwing.objects.blank import make_moldboard_with_blank

PROJECT = Path(__file__).resolve().parents[1]
IMAGES = PROJECT / "docs" / "images"
sys.path.insert(0, str(PROJECT / "tests"))
gui = import_module("support.gui")


def screenshot(widget: Any) -> Any:
    gui.settle(60)
    corner = widget.mapToGlobal(QtCore.QPoint())
    screen = QtWidgets.QApplication.primaryScreen()
    return screen.grabWindow(0, corner.x(), corner.y(), widget.width(), widget.height()).toImage()


def render(scratch: Path, width: int, height: int, zoom: float = 1.0) -> Any:
    show_all(FreeCAD.ActiveDocument)
    gui.settle()
    view = FreeCADGui.ActiveDocument.ActiveView
    camera = view.getCamera()
    size = next(line for line in camera.splitlines() if "height" in line)
    view.setCamera(camera.replace(size, f"height {float(size.split()[1]) / zoom}"))
    view.saveImage(str(scratch / "view.png"), width, height, "White")
    return QtGui.QImage(str(scratch / "view.png"))


def page_of(pdf: Path, number: int, dpi: int) -> Any:
    command = ["pdftoppm", "-q", "-png", "-singlefile", "-r", str(dpi), "-f", str(number)]
    subprocess.run([*command, str(pdf), str(pdf.with_suffix(""))], check=True)
    return QtGui.QImage(str(pdf.with_suffix(".png")))


def save(name: str, *images: Any) -> None:
    """Save the images side by side."""
    row = QtGui.QImage(
        sum(i.width() for i in images), max(i.height() for i in images), QtGui.QImage.Format_RGB32
    )
    row.fill(QtCore.Qt.white)
    painter, x = QtGui.QPainter(row), 0
    for image in images:
        painter.drawImage(x, 0, image)
        x += image.width()
    painter.end()
    row.save(str(IMAGES / f"{name}.png"))


def tour(scratch: Path) -> None:
    window = FreeCADGui.getMainWindow()
    gui.press("NewMoldboard")
    save("panel", screenshot(window))
    form = gui.find("FlatwingPanel")
    gui.type_into(gui.find("WingAngle"), "5")
    refusal = screenshot(form)
    gui.type_into(gui.find("WingAngle"), "30")
    tabs = [
        screenshot(form) for name in ("Radius", "RootGap", "WingCount") if gui.focus(gui.find(name))
    ]
    save("panel-tabs", *tabs, refusal)
    gui.answer("Ok")
    save("blade", render(scratch, 1000, 520, 1.45))
    gui.press("Table")
    save("table", screenshot(window.centralWidget()).copy(0, 0, 700, 560))
    gui.press("Export")
    gui.type_into(gui.find("file"), "blank.dxf")
    save("export", screenshot(gui.open_dialogs()[0]))
    gui.answer("Cancel")
    gui.press("Sheet")
    export_sheet(FreeCAD.ActiveDocument.Sheet, str(scratch / "sheet.pdf"))
    save("sheet", page_of(scratch / "sheet.pdf", 1, 96))


def blade(**properties: Any) -> Any:
    gui.close_all()
    board = make_moldboard(FreeCAD.newDocument(), **properties)
    board.Document.recompute()
    return board


def with_blank(scratch: Path, **properties: Any) -> Any:
    gui.close_all()
    make_moldboard_with_blank(FreeCAD.newDocument(), **properties).Document.recompute()
    return render(scratch, 480, 340, 1.15)


def features(scratch: Path) -> None:
    chain = {"WingCount": 2, "Wing1Length": 700, "Wing2Angle": 15, "Wing2Rotation": 5}
    save(
        "wings",
        with_blank(scratch, WingAngle=15, WingRotation=5, CenterWidth=2400, **chain),
        with_blank(scratch, Wings="Right", Width=3400, CenterWidth=2400),
        with_blank(scratch, WingAngle=-20, WingRotation=0, SeparatePanels=True),
    )
    stages, sweeps = [], []
    for roll, bend in ((0, 0), (50, 0), (100, 0), (100, 100)):
        board = blade()
        make_forming(board, roll, bend)
        board.Visibility = False
        board.Document.recompute()
        stages.append(render(scratch, 360, 260, 1.25))
    save("forming", *stages)
    for side_by_side in (False, True):
        board = blade()
        make_variations(board, side_by_side=side_by_side)
        board.Visibility = False
        sweeps.append(render(scratch, 700, 420, 1.25))
    save("variations", *sweeps)


def shop_files(scratch: Path) -> None:
    paper = solve(Design())
    export(paper, scratch / "tiles.pdf")
    save("template", page_of(scratch / "tiles.pdf", 1, 80), page_of(scratch / "tiles.pdf", 42, 56))
    export(paper, scratch / "cut.dxf", ExportOptions(marks=["bend", "tangent", "roll", "label"]))
    drawing = import_module("ezdxf.addons.drawing.matplotlib")
    space = import_module("ezdxf").readfile(scratch / "cut.dxf").modelspace()
    drawing.qsave(space, str(IMAGES / "cut-file.png"), bg="#FFFFFF", dpi=100, size_inches=(10, 4.3))


def main() -> None:
    IMAGES.mkdir(exist_ok=True)
    gui.prepare_window()
    with tempfile.TemporaryDirectory() as name:
        for part in (tour, features, shop_files):
            part(Path(name))
    import_module("support.docs").write_parameter_table()


if __name__ == "__main__":
    main()
