"""Ways to get an image: from the screen, the 3D view or a PDF."""

from __future__ import annotations

import subprocess
import tempfile
from collections.abc import Iterable
from importlib import import_module
from pathlib import Path
from typing import Any, NamedTuple

import FreeCAD
import FreeCADGui

from freecad_flatwing.core.geometry.vectors import Vec
from freecad_flatwing.gui.qt import QtCore, QtGui, QtWidgets
from freecad_flatwing.objects import make_moldboard, make_parts

gui = import_module("support.gui")

_DISTANCE = 50_000.0  # from the camera to what it looks at, in mm


class Camera(NamedTuple):
    """A parallel view of the 3D model, which also knows where a point lands in its image."""

    turn: Any  # a FreeCAD.Rotation
    middle: complex  # of the image, in mm to the right and up
    scale: float  # pixels to the mm
    width: int
    height: int

    def pixel(self, point: Vec) -> complex:
        offset = (_seen(self.turn, point) - self.middle) * self.scale
        return complex(self.width, self.height) / 2 + offset.conjugate()

    def image(self, oversampling: int = 2) -> Any:
        """Oversampling smooths the edges, and shrinks any text."""
        gui.settle()
        eye = self.turn.multVec(FreeCAD.Vector(self.middle.real, self.middle.imag, _DISTANCE))
        position, axis = (" ".join(map(str, vector)) for vector in (eye, self.turn.Axis))
        view = FreeCADGui.ActiveDocument.ActiveView
        view.setCamera(
            f"#Inventor V2.1 ascii\nOrthographicCamera {{ position {position} "
            f"orientation {axis} {self.turn.Angle} height {self.height / self.scale} "
            f"nearDistance {0.6 * _DISTANCE} farDistance {1.4 * _DISTANCE} }}"
        )
        with tempfile.TemporaryDirectory() as folder:
            path = str(Path(folder) / "view.png")
            view.saveImage(path, oversampling * self.width, oversampling * self.height, "White")
            return QtGui.QImage(path).scaledToWidth(self.width, QtCore.Qt.SmoothTransformation)


def _seen(turn: Any, point: Vec) -> complex:
    x, y, _ = turn.inverted().multVec(FreeCAD.Vector(*point))
    return complex(x, y)


def fitted(
    width: int,
    height: int,
    around: float = 25,
    tilt: float = 62,
    margin: int = 20,
    points: Iterable[Vec] = (),
) -> Camera:
    """Return a camera that just takes in these points, or else all that is visible."""
    turn = FreeCAD.Rotation(around, 0, tilt)
    seen = [_seen(turn, point) for point in points or _visible_corners()]
    xs, ys = [point.real for point in seen], [point.imag for point in seen]
    low, high = complex(min(xs), min(ys)), complex(max(xs), max(ys))
    size = high - low
    scale = min((width - 2 * margin) / size.real, (height - 2 * margin) / size.imag)
    return Camera(turn, (low + high) / 2, scale, width, height)


def _visible_corners() -> list[Vec]:
    return [
        (vertex.X, vertex.Y, vertex.Z)
        for obj in FreeCAD.ActiveDocument.Objects
        if obj.Visibility and obj.isDerivedFrom("Part::Feature")
        for vertex in obj.Shape.Vertexes
    ]


def new_blade(**properties: Any) -> Any:
    """Return a moldboard with its parts, alone in a new document."""
    gui.close_all()
    board = make_moldboard(FreeCAD.newDocument(), **properties)
    make_parts(board)
    board.Document.recompute()
    return board


def screenshot(widget: Any) -> Any:
    gui.settle(60)
    corner = widget.mapToGlobal(QtCore.QPoint())
    screen = QtWidgets.QApplication.primaryScreen()
    return screen.grabWindow(0, corner.x(), corner.y(), widget.width(), widget.height()).toImage()


def page_of(pdf: str, number: int, dpi: int) -> Any:
    command = ["pdftoppm", "-q", "-png", "-singlefile", "-r", str(dpi), "-f", str(number)]
    subprocess.run([*command, pdf, "page"], check=True)
    return QtGui.QImage("page.png")


def white(width: int, height: int) -> Any:
    image = QtGui.QImage(width, height, QtGui.QImage.Format_RGB32)
    image.fill(QtCore.Qt.white)
    return image


def side_by_side(*images: Any) -> Any:
    return grid(images)


def grid(*rows: tuple[Any, ...]) -> Any:
    """Return one image with these rows of images."""
    heights = [max(image.height() for image in row) for row in rows]
    whole = white(max(sum(image.width() for image in row) for row in rows), sum(heights))
    painter = QtGui.QPainter(whole)
    for number, row in enumerate(rows):
        x = 0
        for image in row:
            painter.drawImage(x, sum(heights[:number]), image)
            x += image.width()
    painter.end()
    return whole
