"""Solids as users model them, and a kit read back into solids with none of Flatwing's code."""

import csv
import math

import ezdxf
import Part
import pytest
from FreeCAD import Placement, Rotation, Vector

ASKEW = Placement(Vector(130, 700, 260), Rotation(Vector(1, 2, 3), 47))


def polygon(*corners):
    return Part.Face(Part.makePolygon([Vector(x, y, 0) for x, y in (*corners, corners[0])]))


def slab(face, thickness):
    return face.extrude(Vector(0, 0, thickness))


def drill(x, y, diameter):
    return Part.makeCylinder(diameter / 2, 400, Vector(x, y, -200))


def lug(thickness=16, bore=26):
    """It has a round nose, and no symmetry."""
    corners = [Vector(100, 40), Vector(0, 70), Vector(0, -40), Vector(100, -40)]
    nose = Part.Arc(corners[-1], Vector(140, 0), corners[0]).toShape()
    face = Part.Face(Part.Wire([*Part.makePolygon(corners).Edges, nose]))
    return slab(face, thickness).cut(drill(100, 0, bore)).Solids[0]


def tube(width=80, height=80, wall=5, length=900, radius=0):
    def prism(inset):
        box = Part.makeBox(width - 2 * inset, height - 2 * inset, length, Vector(inset, inset, 0))
        upright = [edge for edge in box.Edges if edge.BoundBox.ZLength > 1]
        return box.makeFillet(radius - inset, upright) if radius else box

    return prism(0).cut(prism(wall)).Solids[0]


def feature(doc, label, shape, placement=ASKEW):
    obj = doc.addObject("Part::Feature", "Solid")
    obj.Label, obj.Shape, obj.Placement = label, shape, placement
    doc.recompute()
    return obj


def rows_of(path):
    if not path.exists():
        return []
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def circles_in(path):
    return sorted(2 * each.dxf.radius for each in ezdxf.readfile(path).modelspace().query("CIRCLE"))


def curves_in(path):
    """Return the lines and arcs of each polyline."""
    polylines = ezdxf.readfile(path).modelspace().query("LWPOLYLINE")
    return [list(each.virtual_entities()) for each in polylines]


def solid_from(folder, row):
    """Return what a cutter makes of a row of parts.csv."""
    path = folder / row["file"]
    circles = ezdxf.readfile(path).modelspace().query("CIRCLE")
    wires = [Part.Wire(Part.makeCircle(c.dxf.radius, Vector(*c.dxf.center))) for c in circles]
    wires += [Part.Wire(Part.__sortEdges__(list(map(_edge, each)))) for each in curves_in(path)]
    return slab(Part.makeFace(wires, "Part::FaceMakerBullseye"), float(row["thickness_mm"])).Solids[
        0
    ]


def _edge(entity):
    if entity.dxftype() == "LINE":
        return Part.makeLine(tuple(entity.dxf.start), tuple(entity.dxf.end))
    first, sweep = entity.dxf.start_angle, (entity.dxf.end_angle - entity.dxf.start_angle) % 360
    center, radius = Vector(*entity.dxf.center), entity.dxf.radius
    angles = [math.radians(first + sweep * share) for share in (0, 0.5, 1)]
    return Part.Arc(*(center + Vector(math.cos(a), math.sin(a)) * radius for a in angles)).toShape()


def figures_of(solid):
    """Return what stays the same however a solid is placed. Moving a hole changes the moments."""
    (solid,) = solid.Solids
    return [solid.Volume, solid.Area, *sorted(solid.PrincipalProperties["Moments"])]


def check_cut_file(folder, row, solid, rel=1e-6):
    assert figures_of(solid_from(folder, row)) == pytest.approx(figures_of(solid), rel=rel)
