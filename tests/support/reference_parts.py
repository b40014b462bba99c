"""The parts as the inputs and the manual say they must be, with no code from the product."""

import math
from dataclasses import dataclass, replace
from functools import cache, cached_property
from string import ascii_uppercase

import numpy as np
import shapely

from .oracle import X, Z, rotation
from .reference_skin import (
    FAR,
    ReferenceSkin,
    are_alike,
    disk,
    from_corner,
    moved,
    points_of,
    polygon_of,
    size_of,
)

INCH, FOOT = 25.4, 304.8
DENSITIES = {"304 stainless": 7930, "5052-H32 aluminum": 2680}  # the rest is steel


@dataclass
class ReferencePlate:
    """Its shape lies in the plane of `x` and `y`, and the plate reaches from there along x × y."""

    name: str
    origin: np.ndarray
    x: np.ndarray
    y: np.ndarray
    thickness: float
    shape: shapely.Polygon = None

    @property
    def normal(self):
        return np.cross(self.x, self.y)

    def in_space(self, points, depth=0.0):
        flat = np.outer(np.real(points), self.x) + np.outer(np.imag(points), self.y)
        return self.origin + flat + depth * self.normal

    def in_plane(self, points):
        return (points - self.origin) @ (self.x + 1j * self.y)

    @property
    def points(self):
        outline = points_of(self.shape.exterior)
        return np.concatenate([self.in_space(outline, depth) for depth in (0, self.thickness)])

    def inside(self, normal, point, margin=0.0):
        """Return the half of its plane where the whole thickness stays inside another plane."""
        slope = normal @ (self.x + 1j * self.y)
        room = (point - self.origin) @ normal - max(self.thickness * (self.normal @ normal), 0)
        edge = (room - margin) / abs(slope) + 10 * FAR * np.array([-1j, 1j, 1j - 1, -1j - 1])
        return polygon_of(edge * slope / abs(slope))


@dataclass
class ReferenceItem:
    """A row of the parts list."""

    name: str
    quantity: int
    thickness: float
    shape: shapely.Polygon  # from the lower left corner of the rectangle around it
    mass: float  # of one
    plates: list  # none for the skin


class ReferenceBlade(ReferenceSkin):
    """Every part that the design asks for must be one that can be made."""

    @cached_property
    def plates(self):
        return [*self.bars, *(rib for each in self.ribs for rib in each), *self.end_plates]

    @cached_property
    def items(self):
        names = ["skin"]
        if len(self.pieces) > 1:
            names = [
                self._name(n, "panel" if n == self.center else "").strip() for n in self._indexes
            ]
        items = [
            self._item(name, self.design.thickness, piece, [])
            for name, piece in zip(names, self.drilled_pieces, strict=True)
        ]
        for plates in (self.bars, [rib for each in self.ribs for rib in each], self.end_plates):
            for group in sorted(_grouped(plates), key=lambda each: "center" not in each[0].name):
                shared = set.intersection(*(set(plate.name.split()) for plate in group))
                name = " ".join(word for word in group[0].name.split() if word in shared)
                items.append(self._item(name, group[-1].thickness, group[-1].shape, group))
        return items

    def _item(self, name, thickness, shape, plates):
        mass = shape.area * thickness * DENSITIES.get(self.design.material, 7850) / 1e9
        return ReferenceItem(name, len(plates) or 1, thickness, from_corner(shape), mass, plates)

    @property
    def _indexes(self):
        return range(len(self.panels))

    def _name(self, index, noun):
        if index == self.center:
            return f"center {noun}"
        number = f" {abs(index - self.center)}" if self.design.next_wings else ""
        return f"{'left' if index < self.center else 'right'} wing{number} {noun}"

    def _rightward(self, index):
        return self.panels[index].outward * (-1 if index < self.center else 1)

    def _sides(self, index):
        """Return the seams and ends of a panel: each one's normal, point and half root gap."""
        planes = self.panels[index].planes
        return [
            (normal, point, gap)
            for name, (normal, point, _, gap) in planes.items()
            if name not in self.oracle.caps
        ]

    @cached_property
    def overall_size(self):
        """Width, depth and height."""
        points = [self.solid_points, *(plate.points for plate in self.plates)]
        return np.ptp(np.concatenate(points), axis=0)

    @cached_property
    def dart_widths(self):
        return [left.distance(right) for left, right in self.darts]

    @property
    def narrowest_slot(self):
        slots = [*self.dart_widths]
        if any(self.skin_holes):
            slots.append(self.design.bolt_hole)
        if len(self.pieces) > 1:
            slots.append(self.spacing)
        return min(slots, default=None)

    # The cutting edge

    def _foot(self, index):
        """Return the point where a panel's foot begins, the way up it, and its face's normal."""
        panel = self.panels[index]
        start, below = self.in_space(panel, -1j * (self.arc_length + np.array([0, 1000])))
        up = (start - below) / 1000
        return start, up, np.cross(self._rightward(index), up)

    @cached_property
    def bars(self):
        design = self.design
        if not design.edge_width:
            return []
        _, up, normal = self._foot(self.center)
        ground = -design.edge_overhang * up[2] + min(design.edge_thickness * normal[2], 0)
        return [self._bar(index, ground) for index in self._indexes]

    def _bar(self, index, ground):
        design = self.design
        start, _, normal = self._foot(index)
        level = np.cross(Z, normal) / np.linalg.norm(np.cross(Z, normal))
        uphill = np.cross(normal, level)
        lowest = start[2] + min(design.edge_thickness * normal[2], 0)
        origin = start + uphill * (ground - lowest) / uphill[2]
        name = self._name(index, "cutting edge")
        bar = ReferencePlate(name, origin, level, uphill, design.edge_thickness)
        bar.shape = shapely.box(-FAR, 0, FAR, design.edge_width)
        for side, point, _ in self._sides(index):
            bar.shape &= bar.inside(side, point)
        holes = [self._bolt_hole(center) for center in self._bolt_centers(index, bar)]
        bar.shape = shapely.Polygon(bar.shape.exterior, [hole.exterior for hole in holes])
        return bar

    def _bolt_hole(self, center):
        size = self.design.bolt_hole
        if self.design.bolt_shape == "Round":
            return disk(center, size)
        return polygon_of(center + size / 2 * np.array([1 + 1j, -1 + 1j, -1 - 1j, 1 - 1j]))

    def _bolt_centers(self, index, bar):
        design, (left, _, right, _) = self.design, bar.shape.bounds
        y = design.edge_width - design.bolt_gauge
        if design.bolt_pattern == "None":
            return []
        if design.bolt_pattern == "Highway":
            feet = int((right - left + INCH / 16) // FOOT)
            middle = (left + right) / 2 + FOOT * (np.arange(feet) - (feet - 1) / 2)
            return np.array([left + 3 * INCH, *middle, right - 3 * INCH]) + 1j * y
        lows, highs = [left + 2.5 * design.bolt_hole], [right - 2.5 * design.bolt_hole]
        skin = replace(bar, thickness=-design.thickness)
        for normal, point, gap in self._sides(index):
            for plate, margin in ((bar, 0), (skin, gap)):
                web = max(design.bolt_hole, abs(plate.thickness)) / 2
                room = plate.inside(normal, point, margin).buffer(-web, join_style="mitre")
                for corner in points_of(self._bolt_hole(0j))[:: 1 if self._is_square else 4]:
                    line = shapely.box(-FAR, y + corner.imag, FAR, y + corner.imag + 1e-9)
                    low, _, high, _ = (room & line).bounds
                    lows.append(low - corner.real)
                    highs.append(high - corner.real)
        low, high = max(lows), min(highs)
        count = max(int((high - low) // design.bolt_pitch), 0) + 1
        return (low + high) / 2 + design.bolt_pitch * (np.arange(count) - (count - 1) / 2) + 1j * y

    @property
    def _is_square(self):
        return self.design.bolt_shape == "Square"

    @cached_property
    def skin_holes(self):
        """For each panel, the holes that lie straight behind its bar's."""
        holes = [[] for _ in self.panels]
        for index, bar in enumerate(self.bars):
            start, up, _ = self._foot(index)
            for ring in bar.shape.interiors:
                seen = (bar.in_space(points_of(ring)) - start) @ (
                    self.panels[index].outward + 1j * up
                )
                holes[index].append(polygon_of(seen - 1j * self.arc_length))
        return holes

    @cached_property
    def drilled_pieces(self):
        holes = shapely.union_all(
            [
                polygon_of(self.on_blank(panel, points_of(hole)))
                for panel, each in zip(self.panels, self.skin_holes, strict=True)
                for hole in each
            ]
        )
        return [piece - holes for piece in self.pieces]

    # Ribs

    @cached_property
    def ribs(self):
        """Each panel's, from the left on the center, and from the center out on a wing."""
        ribs = []
        for index, places in enumerate(self.rib_places):
            names = [self._name(index, "rib")] * len(places)
            if index != self.center and len(places) > 1:
                names = [f"{name} {ascii_uppercase[n]}" for n, name in enumerate(names)]
            ribs.append([self._rib(index, *each) for each in zip(places, names, strict=True)])
        return ribs

    @cached_property
    def rib_places(self):
        return [self._rib_places(index) for index in self._indexes]

    def _rib_places(self, index):
        design, panel = self.design, self.panels[index]
        count = design.rib_count if index == self.center else design.wing_rib_count
        if not count:
            return []
        back = self.faces[index][1]
        lows, highs = [], []
        for normal, point, _ in self._sides(index):
            on_it = abs((self.in_space(panel, back, design.thickness) - point) @ normal) < 0.01
            (highs if normal @ panel.outward > 0 else lows).extend(back[on_it].real)
        middle = (max(lows) + min(highs)) / 2
        # A rib in the middle says how near its back edge lets one come to a seam or an end.
        trial = self._rib(index, middle, "").points
        widest = max(design.rib_thickness, design.thickness, design.relief_diameter / 2)
        ends = [self.panels[0].planes["left end"], self.panels[-1].planes["right end"]]
        for normal, point, *_ in (*self._sides(index), *ends):
            room = ((point - trial) @ normal).min() - 2 * (widest + design.root_gap)
            slope = normal @ panel.outward
            (highs if slope > 0 else lows).append(middle + room / slope)
        low, high = max(lows), min(highs)
        evenly = low + (high - low) * (np.arange(count) + 0.5) / count
        return [self._clear_of_nuts(index, place, (low + high) / 2) for place in evenly]

    def _clear_of_nuts(self, index, place, middle):
        room = 1.5 if self.design.folds else 1.1  # in hole sizes
        clear = self.design.rib_thickness / 2 + room * self.design.bolt_hole
        nuts = [hole.centroid.x for hole in self.skin_holes[index]]
        taken = shapely.union_all([shapely.box(x - clear, 0, x + clear, 1) for x in nuts])
        for low, _, high, _ in shapely.bounds(shapely.get_parts(taken)):
            if low < place < high:
                if abs(place - (low + high) / 2) < 1e-4:  # a tie goes away from the middle
                    return low if place < middle - 1e-4 else high
                return low if place - low < high - place else high
        return place

    def _rib(self, index, place, name):
        """It is drawn upright, as seen from the right."""
        design, panel, axis = self.design, self.panels[index], self._rightward(index)
        backward = np.cross(Z, axis) / np.linalg.norm(np.cross(Z, axis))
        origin = panel.origin + panel.outward * place - axis * design.rib_thickness / 2
        rib = ReferencePlate(name, origin, backward, np.cross(axis, backward), design.rib_thickness)

        def behind(degrees):
            """The way through the plate, where it has turned by so much."""
            return -rotation(axis, -degrees) @ panel.normal @ (rib.x + 1j * rib.y)

        # The back edge lies at the mean depth, and is then moved to give each end its own.
        depths = np.array([design.rib_top_depth or design.rib_depth, design.rib_depth])
        ways = [behind(0), behind(design.arc_angle)]
        shift = np.linalg.solve([[way.real, way.imag] for way in ways], depths - depths.mean())
        front, back = (
            rib.in_plane(self.in_space(panel, place - 1j * self.levels, design.thickness + depth))
            for depth in (0, depths.mean())
        )
        rib.shape = shapely.make_valid(polygon_of([*front, *(back[::-1] + complex(*shift))]))
        for normal, point, *_ in self.oracle.caps.values():
            rib.shape &= rib.inside(normal, point)
        if design.folds:
            left, right = (self._top_corner(panel, *side[:2]) for side in self._sides(index))
            normal = np.cross(right - left, np.cross(Z, right - left))
            rib.shape &= rib.inside(normal / np.linalg.norm(normal), left)
        return rib

    def _top_corner(self, panel, normal, point):
        """Return where the skin's back meets the top plane and a seam or an end."""
        back = self.in_space(panel, -1j * self.levels, self.design.thickness)
        back = back + np.outer((point - back) @ normal / (normal @ panel.outward), panel.outward)
        up, top, *_ = self.oracle.caps["top"]
        over = (back - top) @ up
        last = np.flatnonzero(over < 0)[0] - 1
        return back[last] + (back[last + 1] - back[last]) * over[last] / (
            over[last] - over[last + 1]
        )

    # End plates

    @cached_property
    def end_plates(self):
        if not self.design.end_plate_thickness:
            return []
        return [self._end_plate(0, "left"), self._end_plate(-1, "right")]

    def _end_plate(self, index, side):
        design, panel, thickness = self.design, self.panels[index], self.design.end_plate_thickness
        normal, point, *_ = panel.planes[f"{side} end"]
        origin = point - X * thickness if side == "left" else point
        plate = ReferencePlate(f"{side} end plate", origin, np.cross(Z, X), Z, thickness)
        edges = []
        for face, depth in zip(self.faces[index], (0, design.thickness), strict=True):
            points = self.in_space(panel, face[1:], depth)
            edges.append(plate.in_plane(points[abs((points - point) @ normal) < 0.01]))
        front = np.concatenate(edges).real.min() - design.end_plate_reach
        up, top, *_ = self.oracle.caps["top"]
        height = (top @ up - front * up[1]) / up[2]
        back = edges[1][edges[1].imag.argsort()]
        plate.shape = polygon_of([*back, complex(front, height), complex(front)])
        return plate


@cache
def reference_for(design):
    return ReferenceBlade(design)


def _grouped(plates):
    """Return the plates in groups that are cut alike, if need be turned over."""
    groups = []
    for plate in plates:
        shapes = [from_corner(plate.shape), from_corner(moved(plate.shape, lambda p: -p.conj()))]
        for group in groups:
            known = from_corner(group[0].shape)
            if math.dist(size_of(known), size_of(plate.shape)) < 1e-3 and any(
                are_alike(known, shape, 1e-3) for shape in shapes
            ):
                group.append(plate)
                break
        else:
            groups.append([plate])
    return groups
