"""Pictures of the blades and the files that the reference pages describe."""

from __future__ import annotations

from importlib import import_module
from typing import Any

import FreeCAD
import FreeCADGui

from freecad_flatwing import Design, solve
from freecad_flatwing.core.design.values import properties_of
from freecad_flatwing.core.solving.scaling import preset_design
from freecad_flatwing.export import ExportOptions, export
from freecad_flatwing.gui.qt import QtGui
from freecad_flatwing.objects import make_forming, make_parts, make_variations
from freecad_flatwing.objects.blank import make_marks, make_moldboard_with_blank

from .camera import fitted, gui, new_blade, page_of, screenshot, side_by_side
from .labels import titled

docs = import_module("support.docs")


def _with_blank(**properties: Any) -> Any:
    gui.close_all()
    board = make_moldboard_with_blank(FreeCAD.newDocument(), **properties)
    board.Document.recompute()
    return board


def plows() -> Any:
    images = []
    for key, title in (("straight", "Straight"), ("winged", "Winged"), ("v", "V")):
        board = _with_blank(**properties_of(preset_design(key, False, typed={"Slits": True})))
        make_parts(board)
        board.Document.recompute()
        images.append(titled(fitted(440, 330, around=8, tilt=52).image(), title))
    return side_by_side(*images)


def parts() -> Any:
    ends = {"EndPlateThickness": 6.0, "EndPlateReach": 80.0}
    new_blade(**properties_of(preset_design("winged", False, typed=ends)))
    return side_by_side(*(fitted(650, 340, around, 72).image() for around in (20, 160)))


def wings() -> Any:
    chain = {"WingCount": 2, "Wing1Length": 700, "Wing2Angle": 15, "Wing2Rotation": 5}
    blades: list[dict[str, Any]] = [
        {"WingAngle": 15, "WingRotation": 5, "CenterWidth": 2400, **chain},
        {"Wings": "Right", "Width": 3400, "CenterWidth": 2400},
        {"WingAngle": -20, "WingRotation": 0, "SeparatePanels": True},
    ]
    images = []
    for properties in blades:
        _with_blank(**properties)
        images.append(fitted(460, 340).image())
    return side_by_side(*images)


def forming() -> Any:
    stages = []
    for roll, bend in ((0, 0), (50, 0), (100, 0), (100, 100)):
        board = new_blade()
        make_forming(board, roll, bend)
        board.Visibility = False
        board.Document.recompute()
        stages.append(fitted(350, 260).image())
    return side_by_side(*stages)


def variations() -> Any:
    sweeps = []
    for is_apart in (False, True):
        board = new_blade()
        make_variations(board, side_by_side=is_apart)
        board.Visibility = False
        camera = fitted(640 if is_apart else 1160, 420, margin=50)
        if not is_apart:  # its labels stand to the right
            camera = camera._replace(middle=camera.middle + 300 / camera.scale)
        sweeps.append(camera.image(oversampling=1))
    return side_by_side(*sweeps)


def table() -> Any:
    gui.new_moldboard()
    gui.press("Table")
    return screenshot(FreeCADGui.getMainWindow().centralWidget()).copy(0, 0, 700, 560)


def template() -> Any:
    export(solve(Design()), "tiles.pdf")
    return side_by_side(page_of("tiles.pdf", 1, 80), page_of("tiles.pdf", 42, 56))


def cut_file() -> Any:
    export(solve(Design()), "cut.dxf", ExportOptions(marks=["bend", "tangent", "roll", "label"]))
    drawing = import_module("ezdxf.addons.drawing.matplotlib")
    space = import_module("ezdxf").readfile("cut.dxf").modelspace()
    drawing.qsave(space, "cut.png", bg="#FFFFFF", dpi=100, size_inches=(10, 4.3))
    return QtGui.QImage("cut.png")


def _run_example(words: str) -> dict[str, Any]:
    """Run the manual's example that has these words, and return its variables."""
    (example,) = (text for text in docs.examples("python") if words in text)
    made: dict[str, Any] = {}
    exec(example, made)
    return made


def _light_mount() -> dict[str, Any]:
    made = _run_example("light-mount.dxf")
    made["board"].Visibility = made["tools"].Visibility = False
    look = made["mount"].ViewObject
    look.Deviation, look.AngularDeflection = 0.02, 5
    look.ShapeColor = made["board"].ViewObject.ShapeColor
    return made


def holes_blank() -> Any:
    blank = _light_mount()["blank"]
    blank.Placement.Base.y = -650
    make_marks(blank)
    blank.Document.recompute()
    return fitted(900, 520).image()


def holes() -> Any:
    top = _light_mount()["top"]
    solid = fitted(480, 400, 20, 84, 0, [(-190, 0, top - 250), (190, 0, top + 50)]).image()
    drawing = import_module("ezdxf.addons.drawing")
    figure = import_module("matplotlib.figure").Figure(figsize=(4.8, 4), dpi=100)
    axes, dxf = figure.add_axes((0, 0, 1, 1)), import_module("ezdxf").readfile("light-mount.dxf")
    dxf.layers.get("HOLES").rgb = dxf.layers.get("CUT").rgb = (0, 0, 0)
    backend = import_module("ezdxf.addons.drawing.matplotlib").MatplotlibBackend(axes)
    drawing.Frontend(drawing.RenderContext(dxf), backend).draw_entities(dxf.modelspace())
    axes.set(xlim=(-180, 180), ylim=(-130, 170))
    figure.savefig("file.png", facecolor="white")
    return side_by_side(solid, QtGui.QImage("file.png"))


def own_parts() -> Any:
    _run_example("pinned-plow")["blank"].Visibility = False
    return fitted(900, 460, around=150, tilt=70).image()
