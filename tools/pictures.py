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
import Part

from freecad_flatwing import Design, solve
from freecad_flatwing.core.design.presets import PRESETS
from freecad_flatwing.core.design.values import changed, properties_of
from freecad_flatwing.export import ExportOptions, export
from freecad_flatwing.gui.application.windows import show_all
from freecad_flatwing.gui.qt import QtCore, QtGui, QtWidgets
from freecad_flatwing.objects import (
    export_sheet,
    make_forming,
    make_moldboard,
    make_parts,
    make_variations,
)
from freecad_flatwing.objects.blank import make_marks, make_moldboard_with_blank
from freecad_flatwing.shapes.flat import edges, vector

PROJECT = Path(__file__).resolve().parents[1]
IMAGES = PROJECT / "docs" / "images"
sys.path.insert(0, str(PROJECT / "tests"))
docs, gui = import_module("support.docs"), import_module("support.gui")


def screenshot(widget: Any) -> Any:
    gui.settle(60)
    corner = widget.mapToGlobal(QtCore.QPoint())
    screen = QtWidgets.QApplication.primaryScreen()
    return screen.grabWindow(0, corner.x(), corner.y(), widget.width(), widget.height()).toImage()


def render(
    scratch: Path, width: int, height: int, zoom: float = 1.0, around: float = 25, tilt: float = 62
) -> Any:
    gui.settle()
    view = FreeCADGui.ActiveDocument.ActiveView
    view.setAnimationEnabled(False)
    view.setCameraOrientation(FreeCAD.Rotation(around, 0, tilt).Q)
    view.fitAll()
    gui.settle()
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
    """The tutorial's job."""
    window = FreeCADGui.getMainWindow()
    gui.set_units(2)
    gui.press("NewMoldboard")
    gui.choose(gui.find("Preset"), "winged")
    job = {"Width": "72", "TargetHeight": "26", "Thickness": "3/16", "WingAngle": "20"}
    for name, text in job.items():
        gui.enter(name, text)
    gui.choose(gui.find("Material"), "A36")
    gui.focus(gui.find("TargetHeight"))
    show_all(FreeCAD.ActiveDocument)
    save("panel", screenshot(window))
    form, tabs = gui.find("FlatwingPanel"), []
    for name in ("WingRotation", "EdgeOverhang", "Folds"):
        gui.focus(gui.find(name))
        gui.wait_until(lambda: gui.find("Map").is_finished)
        tabs.append(screenshot(form))
    gui.enter("EdgeWidth", "12")
    save("panel-tabs", *tabs, screenshot(form))
    gui.enter("EdgeWidth", "6")
    gui.answer("Ok")
    gui.press("Export")
    gui.choose(gui.find("format"), "kit")
    gui.type_into(gui.find("file"), "tractor-blade")
    save("export", screenshot(gui.open_dialogs()[0]))
    gui.answer("Cancel")
    gui.press("Sheet")
    export_sheet(FreeCAD.ActiveDocument.Sheet, str(scratch / "sheet.pdf"))
    save("sheet", page_of(scratch / "sheet.pdf", 1, 96))
    gui.close_all()
    gui.set_units(0)
    gui.new_moldboard()
    gui.press("Table")
    save("table", screenshot(window.centralWidget()).copy(0, 0, 700, 560))


def whole_blades(scratch: Path) -> None:
    design = PRESETS["highway"].design(False)
    doc = blade(**properties_of(design)).Document
    make_parts(doc.Moldboard)
    doc.recompute()
    save("parts", *(render(scratch, 700, 340, 1.7, turn) for turn in (25, 155)))

    ends = {"EndPlateThickness": 8.0, "EndPlateReach": 150.0, "FitClearance": 0.5}
    design = changed(design, ends)
    for name, value in ends.items():
        setattr(doc.Moldboard, name, value)
    skin, *parts = solve(design).items
    lay_flat(doc, skin, -1500j - skin.box.center, (0.95, 0.72, 0.15))
    bars, others = -2000 - 2450j, 2250 - 2450j
    for item in parts:
        for _ in range(item.quantity):
            if item.holes:
                lay_flat(doc, item, bars, (0.35, 0.37, 0.4))
                bars += item.box.width + 80
            else:
                lay_flat(doc, item, others, (0.85, 0.55, 0.1))
                others += 260 if "rib" in item.name else 620
                others = 2250 - 1300j if item.name == "wing rib" and others.real > 3700 else others
    doc.recompute()
    save("blade", render(scratch, 1100, 640, 1.7, 10, 50))


def lay_flat(doc: Any, item: Any, place: complex, color: tuple[float, float, float]) -> None:
    wires = [Part.Wire(edges(loop).Edges) for loop in (item.outline, *item.holes)]
    flat = doc.addObject("Part::Feature", "Flat")
    flat.Shape = Part.makeFace(wires, "Part::FaceMakerBullseye").extrude(
        FreeCAD.Vector(0, 0, item.thickness)
    )
    flat.Placement.Base = vector(place)
    flat.ViewObject.ShapeColor, flat.ViewObject.Deviation = color, 0.05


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
        sweeps.append(
            render(scratch, 700, 420, 1.25)
            if side_by_side
            else render(scratch, 1600, 420, 1.25).copy(550, 0, 1050, 420)
        )
    save("variations", *sweeps)


def shop_files(scratch: Path) -> None:
    paper = solve(Design())
    export(paper, scratch / "tiles.pdf")
    save("template", page_of(scratch / "tiles.pdf", 1, 80), page_of(scratch / "tiles.pdf", 42, 56))
    export(paper, scratch / "cut.dxf", ExportOptions(marks=["bend", "tangent", "roll", "label"]))
    drawing = import_module("ezdxf.addons.drawing.matplotlib")
    space = import_module("ezdxf").readfile(scratch / "cut.dxf").modelspace()
    drawing.qsave(space, str(IMAGES / "cut-file.png"), bg="#FFFFFF", dpi=100, size_inches=(10, 4.3))


def holes(scratch: Path) -> None:
    """Run the example of the page on holes, and show what it makes."""
    gui.close_all()
    (example,) = (text for text in docs.examples("python") if "light-mount.dxf" in text)
    made: dict[str, Any] = {}
    exec(example.replace('"light-mount.dxf"', repr(str(scratch / "mount.dxf"))), made)
    mount, blank = made["mount"], made["blank"]
    made["board"].Visibility = made["tools"].Visibility = False
    mount.ViewObject.Deviation, mount.ViewObject.AngularDeflection = 0.02, 5
    mount.ViewObject.ShapeColor = made["board"].ViewObject.ShapeColor
    blank.Placement.Base.y = -650
    make_marks(blank)
    blank.Document.recompute()
    save("holes-blank", render(scratch, 900, 520, 1.35))

    view = FreeCADGui.ActiveDocument.ActiveView
    turn = FreeCAD.Rotation(20, 0, 84)
    eye = FreeCAD.Vector(0, 0, made["top"] - 100) + turn.multVec(FreeCAD.Vector(0, 0, 3000))
    position, axis = (" ".join(map(str, vector)) for vector in (eye, turn.Axis))
    view.setCamera(
        "#Inventor V2.1 ascii\nOrthographicCamera { nearDistance 1000 farDistance 5000 height 300 "
        f"position {position} orientation {axis} {turn.Angle} }}"
    )
    view.saveImage(str(scratch / "solid.png"), 480, 400, "White")

    drawing = import_module("ezdxf.addons.drawing")
    figure = import_module("matplotlib.figure").Figure(figsize=(4.8, 4), dpi=100)
    axes, dxf = (
        figure.add_axes((0, 0, 1, 1)),
        import_module("ezdxf").readfile(scratch / "mount.dxf"),
    )
    dxf.layers.get("HOLES").rgb = dxf.layers.get("CUT").rgb = (0, 0, 0)
    backend = import_module("ezdxf.addons.drawing.matplotlib").MatplotlibBackend(axes)
    drawing.Frontend(drawing.RenderContext(dxf), backend).draw_entities(dxf.modelspace())
    axes.set(xlim=(-180, 180), ylim=(-130, 170))
    figure.savefig(scratch / "file.png", facecolor="white")
    save("holes", *(QtGui.QImage(str(scratch / f"{name}.png")) for name in ("solid", "file")))


def own_parts(scratch: Path) -> None:
    """Run the example of the page on the user's own parts, and show it from behind."""
    gui.close_all()
    (example,) = (text for text in docs.examples("python") if "pinned-plow" in text)
    made: dict[str, Any] = {}
    exec(example.replace('"pinned-plow"', repr(str(scratch / "pinned"))), made)
    made["blank"].Visibility = False
    save("own-parts", render(scratch, 900, 460, 1.7, around=150, tilt=70))


def main() -> None:
    IMAGES.mkdir(exist_ok=True)
    gui.prepare_window()
    with tempfile.TemporaryDirectory() as name:
        for part in (tour, whole_blades, features, shop_files, holes, own_parts):
            part(Path(name))
    docs.write_parameter_table()


if __name__ == "__main__":
    main()
