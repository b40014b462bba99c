"""The welded solid as a FreeCAD user would model it: extrude, cut, mirror and fuse."""

import numpy as np
import Part
from FreeCAD import Vector

from .oracle import Oracle


def handmade_solid(design, drills=None):
    """Return a symmetric blade. It uses nothing of Flatwing's geometry."""
    oracle = Oracle(design)
    halves = []
    for index, panel in enumerate(_right_half(oracle)):
        planes = [plane[:2] for name, plane in panel.planes.items() if "left" not in name]
        if panel is oracle.center:
            planes.append((-panel.outward, panel.origin))
        solid = _trimmed(
            _extruded(oracle, panel, (0, design.thickness), *_reach(design)), planes, design
        )
        halves.append(solid.cut(drills[index]) if drills else solid)
    return halves[0].fuse(halves[1:] + list(map(_mirrored, halves))).removeSplitter()


def handmade_blade(design, bolts, ribs, tops):
    """Return the skin, then its bars, ribs and end plates, given their places along each panel.

    Only the right half is modeled, and like ribs are copied. Bars and ribs are trimmed by the
    planes themselves, and the ribs have no taper. `tops` has the plane on which each panel's end.
    """
    oracle, parts, drills = Oracle(design), [], []
    slope = np.radians(180 - design.lip_angle - design.arc_angle)
    ground = (oracle.caps["floor"][0], np.array([0, 0, -design.edge_overhang * np.sin(slope)]))
    caps = [plane[:2] for plane in oracle.caps.values()]
    for panel, holes, places, top in zip(_right_half(oracle), bolts, ribs, tops, strict=True):
        bar, drill = _bar(oracle, panel, ground, holes)
        drills.append(drill)
        depths = (design.thickness, design.thickness + design.rib_depth)
        half = design.rib_thickness / 2
        strip = _extruded(oracle, panel, depths, places[0] - half, places[0] + half)
        rib = _trimmed(strip, [caps[0], top], design)
        own = [bar, *(rib.translated(Vector(x - places[0], 0, 0)) for x in places)]
        parts += own if panel is oracle.center else own + list(map(_mirrored, own))
    end = _end_plate(oracle, caps)
    return handmade_solid(design, drills), [*parts, end, _mirrored(end)]


def handmade_frame(design, bolts, ribs, tops, rows):
    """Return the same with end ribs and stiffeners, given each row's foot and its way back.

    Those are up + i·out of a panel's frame. The slots have no play and no reliefs.
    """
    skin, parts = handmade_blade(design, bolts, [places[:1] for places in ribs], tops)
    oracle, thickness = Oracle(design), design.rib_thickness
    (center_bar, center_rib, wing_bar, wing_rib, left_bar, _, *ends), wing = (
        parts,
        oracle.panels[-1],
    )
    caps = [oracle.caps["floor"][:2], tops[-1]]
    x, depths = np.array([1.0, 0, 0]), (design.thickness, design.thickness + design.rib_depth)
    slab = [(x, x * design.width / 2), (-x, x * (design.width / 2 - thickness))]
    end_rib = _trimmed(_extruded(oracle, wing, depths, *_reach(design)), caps + slab, design)
    frame = []
    for panel, own, top in zip(
        (oracle.center, wing), ([center_rib], [wing_rib, end_rib]), tops, strict=True
    ):
        planes = [top if name == "top" else plane[:2] for name, plane in panel.planes.items()]
        backs = [_stiffener(design, panel, row, design.rib_depth / 2) for row in rows]
        own = [rib.cut(backs) for rib in own]
        if panel is oracle.center:
            own += [own[0].translated(Vector(at - ribs[0][0], 0, 0)) for at in ribs[0][1:]]
        bars = [_trimmed(_stiffener(design, panel, row, 0), planes, design) for row in rows]
        own += [bar.cut(own) for bar in bars]
        frame += own if panel is oracle.center else own + list(map(_mirrored, own))
    return skin, [center_bar, wing_bar, left_bar, *ends, *frame]


def _stiffener(design, panel, row, start):
    """Return an uncut bar, from `start` behind the skin to the back of the ribs."""
    foot, backward = row
    up, first, last = np.cross(panel.normal, panel.outward), *_reach(design)
    half, end = design.rib_thickness / 2, design.rib_depth + (1 if start else 0)
    corners = [(start, -half), (end, -half), (end, half), (start, half), (start, -half)]
    section = [foot + backward * complex(*corner) for corner in corners]
    origin = panel.origin + panel.outward * first
    points = [Vector(*(origin + up * p.real + panel.normal * p.imag)) for p in section]
    return Part.Face(Part.makePolygon(points)).extrude(Vector(*panel.outward) * (last - first))


def _right_half(oracle):
    return oracle.panels[len(oracle.panels) // 2 :]


def _mirrored(shape):
    return shape.mirror(Vector(), Vector(1, 0, 0))


def _reach(design):
    size = design.width + design.radius + design.lip_length
    return -size, size


def _trimmed(solid, planes, design):
    size = 4 * _reach(design)[1]
    for normal, point in planes:
        solid = solid.cut(Part.makeCylinder(size, size, Vector(*point), Vector(*normal)))
    return solid


def _fold_zones(oracle):
    """Return where each fold begins, has its middle and ends, down from the tangent line."""
    zones, down = [], 0.0
    for flat, radius, turn, k in oracle.row[0]:
        allowance = turn * (radius + k * oracle.design.thickness)
        zones.append(down + flat + allowance * np.array([0, 0.5, 1]))
        down += flat + allowance
    return np.concatenate(zones)


def _folded_profile(oracle, panel, along, depth):
    design, zones = oracle.design, _fold_zones(oracle)
    past_floor = zones[-1] + oracle.row[1] + design.radius
    down = np.array([-design.lip_length - design.radius, *zones, past_floor])
    points = [Vector(*p) for p in oracle.surface(panel, np.full(len(down), along), down, depth)]
    edges = [Part.makeLine(*points[:2])]
    for first in range(1, len(zones), 3):
        edges.append(Part.Arc(*points[first : first + 3]).toShape())
        edges.append(Part.makeLine(*points[first + 2 : first + 4]))
    return edges


def _profile(oracle, panel, along, depth):
    design = oracle.design
    if design.folds:
        return _folded_profile(oracle, panel, along, depth)
    neutral = design.radius + design.k_factor * design.thickness
    arc = np.radians(design.arc_angle if design.foot_length else 180 - design.lip_angle) * neutral
    down = np.array(
        [-design.lip_length - design.radius, 0, arc / 2, arc, arc + design.foot_length + neutral]
    )
    points = [Vector(*point) for point in oracle.surface(panel, np.full(5, along), down, depth)]
    edges = [Part.makeLine(*points[:2]), Part.Arc(*points[1:4]).toShape()]
    return [*edges, Part.makeLine(*points[3:])] if design.foot_length else edges


def _extruded(oracle, panel, depths, first, last):
    front, back = (_profile(oracle, panel, first, depth) for depth in depths)
    top, bottom = (
        Part.makeLine(front[i].Vertexes[i].Point, back[i].Vertexes[i].Point) for i in (0, -1)
    )
    wire = Part.Wire([*front, bottom, *back[::-1], top])
    return Part.Face(wire).extrude(Vector(*panel.outward) * (last - first))


def _bar(oracle, panel, ground, holes):
    design = oracle.design
    arc = np.radians(design.arc_angle) * (design.radius + design.k_factor * design.thickness)
    if design.folds:
        arc = _fold_zones(oracle)[-1]
    origin, below = oracle.surface(panel, np.zeros(2), np.array([arc, arc + 1]), 0)
    out = np.cross(below - origin, panel.outward)
    along = np.cross(out, ground[0]) / np.linalg.norm(np.cross(out, ground[0]))
    along *= np.sign(along @ panel.outward)
    up = np.cross(out, along)
    bottom = origin + up * (ground[1][2] - origin[2]) / up[2]

    def block(left, right, low, high, back, front):
        corners = [(left, low), (right, low), (right, high), (left, high), (left, low)]
        points = [Vector(*(bottom + x * along + y * up + back * out)) for x, y in corners]
        return Part.Face(Part.makePolygon(points)).extrude(Vector(*out) * (front - back))

    half, level = design.bolt_hole / 2, design.edge_width - design.bolt_gauge
    depths = -2 * design.thickness, 2 * design.edge_thickness
    drill = Part.Compound(
        [block(x - half, x + half, level - half, level + half, *depths) for x in holes]
    )
    sides = [plane[:2] for name, plane in panel.planes.items() if name not in oracle.caps]
    bar = block(*_reach(design), 0, design.edge_width, 0, design.edge_thickness)
    return _trimmed(bar, sides, design).cut(drill), drill


def _end_plate(oracle, caps):
    """The space in front of the wing's back is cut by the end plane, extruded and trimmed."""
    design, wing = oracle.design, oracle.panels[-1]
    back = _profile(oracle, wing, _reach(design)[0], design.thickness)
    swept = Part.Wire(back).extrude(Vector(*wing.outward) * 2 * _reach(design)[1])
    (edge,) = swept.slice(Vector(1, 0, 0), design.width / 2)
    ends = [edge.OrderedVertexes[i].Point for i in (0, -1)]
    far = [point + Vector(0, -design.radius * 3, 0) for point in ends]
    face = Part.Face(Part.Wire([edge, Part.makePolygon([ends[1], far[1], far[0], ends[0]])]))
    plate = face.extrude(Vector(design.end_plate_thickness, 0, 0))
    plate = _trimmed(plate, caps, design)
    on_skin = (v.Y for v in plate.Vertexes if edge.distToShape(v)[0] < 0.01)
    foremost = min(on_skin) - design.end_plate_reach
    return _trimmed(plate, [((0, -1, 0), (0, foremost, 0))], design)
