"""The picture that names the parts of a blade. Each label points at a point of the solved model."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import Any

import numpy as np

from freecad_flatwing import solve
from freecad_flatwing.core.blade.marks import Mark, bend_line, lines_of
from freecad_flatwing.core.design.values import changed, properties_of
from freecad_flatwing.core.geometry.curves import Curve
from freecad_flatwing.core.geometry.gaps import polygon_of
from freecad_flatwing.core.geometry.profile import Strip
from freecad_flatwing.core.geometry.vectors import Vec
from freecad_flatwing.core.solving.scaling import preset_design
from freecad_flatwing.core.solving.solver import Blade

from .camera import fitted, grid, new_blade, white
from .labels import BLUE, overlay, titled

_SKIN, _EDGE, _RIB = "#f2c14e", "#6b7078", "#b5654a"
_WIDE, _NARROW, _HIGH = 800, 400, 440  # in pixels


def names() -> Any:
    typed = {"Slits": True, "CenterWidth": 760.0, "WingAngle": 30.0, "LipLength": 110.0}
    blade = solve(preset_design("winged", False, 1300, 560, typed))
    with_ends = solve(changed(blade.design, {"EndPlateThickness": 6.0, "EndPlateReach": 80.0}))
    return grid(
        (titled(_front(blade), "From the front"), titled(_side(blade), "From the side")),
        (titled(_flat(blade), "Flat, as it is cut: the blank"), titled(_detail(blade), "Close up")),
        (titled(_back(with_ends), "From the back, with end plates"),),
    )


def _strip(blade: Blade, name: str) -> Strip:
    return next(each for each in blade.blank.profile.working_face.strips if each.name == name)


def _middle(strip: Strip) -> float:
    return (strip.top + strip.bottom) / 2


def _on_skin(blade: Blade, panel: int, share: float, level: float, is_back: bool = False) -> Vec:
    """Return the point at a level of a panel, a share of the way from its left to its right."""
    surface = (blade.weldment.backs if is_back else blade.weldment.fronts)[panel].surface
    planes = blade.weldment.chain.panels[panel]
    start, step = np.array(surface.point(1j * level)), np.array(surface.frame.axis)
    left, right = (
        (plane.offset - start @ plane.normal) / (step @ plane.normal)
        for plane in (planes.left, planes.right)
    )
    return surface.point(complex(left + share * (right - left), level))


def _on_part(blade: Blade, role: str, edge: str = "", share: float = 0.5) -> Vec:
    """Return a point along one edge of a part, or else the middle of its face."""
    plate = next(each for each in blade.parts.every_plate if each.role == role)
    point = plate.box.center
    if edge:
        point = plate.rim[edge].start + share * (plate.rim[edge].end - plate.rim[edge].start)
    return plate.frame.point(point.real, point.imag, plate.thickness / 2)


def _front(blade: Blade) -> Any:
    new_blade(**properties_of(blade.design))
    camera = fitted(_WIDE, _HIGH, around=16, tilt=76, margin=66)
    image, pixel = camera.image(), camera.pixel

    def on(panel: int, share: float, level: float) -> complex:
        return pixel(_on_skin(blade, panel, share, level))

    _, ys, zs = zip(*blade.weldment.landmarks, strict=True)
    x, (front, back) = blade.design.width / 2, (min(ys) - 70, max(ys) + 30)
    bottom, top = -50.0, max(zs) + 40
    plane = [pixel((x, y, z)) for y, z in ((front, bottom), (back, bottom), (back, top))]
    plane.append(pixel((x, front, top)))
    lip, (high, low) = blade.design.lip_length, (_middle(_strip(blade, f"Flat{n}")) for n in (2, 4))
    with overlay(image) as draw:
        draw.area([plane], "#331558c0", BLUE)
        draw.line([on(0, 0, 0), on(1, 0, 0), on(1, 1, 0), on(2, 1, 0)], "white", 2, True)
        draw.label("wing", on(0, 0.5, low), -15 + 125j)
        draw.label("seam", on(1, 0, low), 10 + 135j)
        draw.label("center", on(1, 0.3, high), 175j)
        draw.label("cutting edge", pixel(_on_part(blade, "CenterBar", "Bottom", 0.65)), 35j)
        draw.label("wing", on(2, 0.5, low), 125j)
        draw.label("brake bend", on(1, 0, 0.55 * lip), -25 - 55j)
        draw.label("tangent line", on(1, 0.33, 0), -80j)
        draw.label("fold", on(1, 0.66, _middle(_strip(blade, "Fold2"))), -140j)
        draw.label("apex", pixel(blade.weldment.chain.joints[-1].apex), -85j)
        draw.label("end plane", plane[2], -20 - 35j)
    return image


def _placing(image: Any, middle: complex, scale: float) -> Callable[[complex], complex]:
    """Return what puts a flat point on an image, with y upward."""
    center = complex(image.width(), image.height()) / 2
    return lambda point: center + ((point - middle) * scale).conjugate()


def _points(loop: Iterable[Curve]) -> list[complex]:
    return list(polygon_of(tuple(loop), 0.02))


def _side(blade: Blade) -> Any:
    image, design = white(_NARROW, _HIGH), blade.design
    place = _placing(image, complex(40, 0.46 * design.target_height), 400 / design.target_height)

    def seen(point: Vec) -> complex:
        return place(complex(point[1], point[2]))

    def on(level: float) -> complex:
        return seen(_on_skin(blade, 1, 0.5, level))

    end = blade.blank.profile.working_face.end
    plates = {plate.role: plate for plate in blade.parts.every_plate}
    rib, bar = plates["CenterRib1"], plates["CenterBar"]
    corners = [(bar.box.bottom, 0.0), (bar.box.top, 0.0)]
    corners += [(y, bar.thickness) for y, _ in reversed(corners)]
    section = [seen(bar.frame.point(0.0, y, z)) for y, z in corners]
    foot = _strip(blade, "Foot").top
    with overlay(image) as draw:
        outline = [rib.frame.point(p.real, p.imag, 0.0) for p in _points(rib.outline)]
        draw.area([map(seen, outline)], _RIB)
        skin = [on(level) for level in np.linspace(design.lip_length, end, 200)]
        draw.line(skin, "black", 7)
        draw.line(skin, _SKIN, 5)
        draw.area([section], _EDGE)
        draw.label("lip", on(design.lip_length / 2), -50)
        draw.label("tangent line", on(0), -60 + 8j)
        draw.label("arc", on(_middle(_strip(blade, "Flat1"))), -70 + 8j)
        draw.label("working face", on(_middle(_strip(blade, "Flat3"))) - 3, -65)
        draw.label("foot", on(foot - 20), -70 - 8j)
        draw.label("cutting edge", sum(section) / 4, -22 + 12j)
        draw.label("skin", on(_middle(_strip(blade, "Flat2"))), 75)
        draw.label("rib", seen(_on_part(blade, "CenterRib1", "BackFlat3")) - 12, 45)
    return image


def _draw_blank(draw: Any, blade: Blade, place: Callable[[complex], complex]) -> None:
    blank = blade.blank
    loops = (*blank.outlines, *blank.holes, *blank.slits)
    draw.area([map(place, _points(loop)) for loop in loops], _SKIN)
    for line in lines_of(Mark.TANGENT, blade.design, blank):
        draw.line(map(place, line), "#555555", is_dashed=True)


def _flat(blade: Blade) -> Any:
    image, blank = white(_WIDE, _HIGH - 40), blade.blank
    place = _placing(image, blank.box.center, (_WIDE - 60) / blank.box.width)
    wing, center = (blank.slit_folds(panel)[-1].slits for panel in (0, 1))
    with overlay(image) as draw:
        _draw_blank(draw, blade, place)
        draw.label("dart", place((wing[-1].end + center[0].start) / 2), 85j)
        draw.label("fold: a line of slits", place(sum(center[len(center) // 2]) / 2), 80j)
        draw.label("brake bend", place(sum(bend_line(blank, 0)) / 2), -60j)
        draw.label("tangent line", place(0j), -75j)
        draw.label("relief", place(blank.bends[1].center), -55 - 90j)
    return image


def _detail(blade: Blade) -> Any:
    image, blank = white(_NARROW, _HIGH - 40), blade.blank
    relief, bend = blank.bends[1].center, bend_line(blank, 1)
    place = _placing(image, relief - 5j, 3.6)
    slit = blank.slit_folds(1)[0].slits[-1]
    with overlay(image) as draw:
        _draw_blank(draw, blade, place)
        draw.label("relief", place(relief), 50 + 45j)
        draw.label("dart", place(relief - 38j * blank.bends[1].across), 45)
        draw.label("brake bend", place(bend.start + 25j * blank.bends[1].across), -45)
        draw.label("slit", place(slit.end - 25), 50j)
        draw.label("bridge", place(slit.end + 6), -20 + 85j)
    return image


def _back(blade: Blade) -> Any:
    doc = new_blade(**properties_of(blade.design)).Document
    doc.EndPlates.ViewObject.ShapeColor = (0.6, 0.75, 0.95)  # to tell them from the end ribs
    camera = fitted(_WIDE + _NARROW, _HIGH, around=155, tilt=76, margin=55)
    image, pixel = camera.image(), camera.pixel
    flat = _middle(_strip(blade, "Flat3"))
    with overlay(image) as draw:
        draw.label("rib", pixel(_on_part(blade, "CenterRib2", "BackFlat1")), -60 - 115j)
        draw.label("stiffener", pixel(_on_part(blade, "CenterStiffener1")), 55j)
        draw.label("stiffener", pixel(_on_part(blade, "CenterStiffener2")), -35j)
        draw.label("skin", pixel(_on_skin(blade, 1, 0.1, flat, is_back=True)), 150j)
        draw.label("end rib", pixel(_on_part(blade, "LeftEndRib", "BackFlat2")), 70)
        draw.label("end plate", pixel(_on_part(blade, "RightEndPlate")), -90)
    return image
