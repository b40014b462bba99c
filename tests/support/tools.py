"""Cutting tools, and whether a blank clears them once the oracle has folded it.

Each tool is convex and knows the signed distance to itself, so the check needs neither the CAD
kernel nor any of the unfolding's code.
"""

from dataclasses import dataclass

import FreeCAD
import numpy as np
import Part

from .checks import oracle_for

TOLERANCE = 0.02  # mm


@dataclass
class Tool:
    kind: str  # round, polygon, slot, oval, freeform, cone or ball
    center: np.ndarray
    axes: np.ndarray  # rows; it goes through the plate along the last
    size: float  # half its width
    reach: float  # half its length
    sides: int = 4

    def _corners(self):
        return self.size * np.exp(2j * np.pi * (np.arange(self.sides) + 0.5) / self.sides)

    def _section(self):
        size, v = self.size, FreeCAD.Vector
        if self.kind == "polygon":
            corners = [v(z.real, z.imag, 0) for z in self._corners()]
            return Part.makePolygon([*corners, corners[0]])
        if self.kind == "oval":
            return Part.Wire(Part.Ellipse(v(), size, size / 2).toShape())
        if self.kind == "freeform":
            spline = Part.BSplineCurve()
            poles = [(1, 0), (0.5, 0.9), (-0.8, 0.6), (-1, -0.3), (0.2, -0.8)]
            spline.buildFromPoles([v(x, y, 0) * size for x, y in poles], True, 3)
            return Part.Wire(spline.toShape())
        a, b, c, d = (v(x, y, 0) * (size / 2) for x, y in ((1, -1), (1, 1), (-1, 1), (-1, -1)))
        right, left = Part.Arc(a, v(size, 0, 0), b), Part.Arc(c, v(-size, 0, 0), d)
        curves = (right, Part.LineSegment(b, c), left, Part.LineSegment(d, a))
        return Part.Wire([curve.toShape() for curve in curves])

    def shape(self):
        length, v = 2 * self.reach, FreeCAD.Vector
        if self.kind == "ball":
            solid = Part.makeSphere(self.size, v(0, 0, self.reach))
        elif self.kind == "round":
            solid = Part.makeCylinder(self.size, length)
        elif self.kind == "cone":
            solid = Part.makeCone(self.size, self.size / 2, length)
        else:
            solid = Part.Face(self._section()).extrude(v(0, 0, length))
        rows = np.column_stack([self.axes.T, self.center - self.axes[2] * self.reach])
        solid.Placement = FreeCAD.Placement(FreeCAD.Matrix(*rows.ravel().tolist(), 0, 0, 0, 1))
        return solid

    def distance(self):
        """Return a function of points: negative inside, and exact near the tool's sides."""
        corners = self._corners()
        if self.kind in ("oval", "freeform"):
            points = self._section().discretize(Deflection=5e-4)[:-1]
            corners = np.array([complex(point.x, point.y) for point in points])
        sides = np.roll(corners, -1) - corners
        outward = -1j * sides / np.abs(sides)
        normals, offsets = np.array([outward.real, outward.imag]), (corners / outward).real

        def distance(points):
            x, y, z = self.axes @ (points - self.center).T
            if self.kind == "ball":
                return np.sqrt(x * x + y * y + z * z) - self.size
            if self.kind == "round":
                side = np.hypot(x, y) - self.size
            elif self.kind == "cone":
                taper = self.size / 4 / self.reach
                side = (np.hypot(x, y) - 0.75 * self.size + taper * z) / np.hypot(1, taper)
            elif self.kind == "slot":
                side = np.hypot(np.maximum(np.abs(x) - self.size / 2, 0), y) - self.size / 2
            else:
                side = (np.column_stack([x, y]) @ normals - offsets).max(axis=1)
            return np.maximum(side, np.abs(z) - self.reach)

        return distance


def tool_at(blade, panel, place, size, kind="round", slant=0.0, bearing=0.0, spin=0.0, sides=4):
    """Return a tool through a point of a panel's own flat frame. Angles are in degrees."""
    oracle, design = oracle_for(blade), blade.design
    pose = blade.blank.panels[panel].pose
    points = np.array([pose.place(place), pose.place(place + 1)])
    (middle, beside), (behind, _) = (
        oracle.fold(oracle.panels[panel], points, design.thickness / 2 + depth) for depth in (0, 1)
    )
    square = np.array(
        [beside - middle, np.cross(behind - middle, beside - middle), behind - middle]
    )
    v = FreeCAD.Vector
    tilt = FreeCAD.Rotation(v(np.cos(np.radians(bearing)), np.sin(np.radians(bearing)), 0), slant)
    turn = tilt.multiply(FreeCAD.Rotation(v(0, 0, 1), spin))
    axes = np.array([tuple(turn.multVec(v(*row))) for row in np.eye(3)]) @ square
    return Tool(kind, middle, axes, size, 1.5 * design.thickness + 3 * size, sides)


def drilled(shape, tools):
    for tool in tools:
        shape = shape.cut(tool.shape())
    return shape


def points_on(loops, tolerance=0.002):
    runs = [[c.points(np.linspace(0, 1, c.chords(tolerance) + 1))[:-1] for c in o] for o in loops]
    return [np.concatenate(each) for each in runs]


def _is_steel(rings, points):
    """Count the crossings of a ray, a little askew so that it runs along no edge."""
    turn = np.exp(0.3j)
    starts = np.concatenate(rings) * turn
    ends = np.concatenate([np.roll(ring, -1) for ring in rings]) * turn
    result = []
    for point in points * turn:
        crosses = (starts.imag > point.imag) != (ends.imag > point.imag)
        a, b = starts[crosses], ends[crosses]
        xs = a.real + (point.imag - a.imag) / (b - a).imag * (b - a).real
        result.append((xs > point.real).sum() % 2 == 1)
    return np.array(result, dtype=bool)


def _distances(rings, points):
    starts = np.concatenate(rings)
    sides = np.concatenate([np.roll(ring, -1) - ring for ring in rings])
    offsets = (point - starts for point in points)
    return np.array([np.abs(d - (d / sides).real.clip(0, 1) * sides).min() for d in offsets])


def clearances(blade, tools, points):
    """Return how near each point's fiber comes to a tool; infinite off the panels."""
    oracle, result = oracle_for(blade), np.full(len(points), np.inf)
    distances = [tool.distance() for tool in tools]
    for panel in oracle.panels:
        excess = oracle.excess(panel, *oracle._local(panel, points))
        ours = np.max(list(excess.values()), axis=0) < 1e-3
        front, back = (oracle.fold(panel, points[ours], d) for d in (0, blade.design.thickness))
        for distance in distances:
            low, high = np.zeros((len(front), 1)), np.ones((len(front), 1))
            for _ in range(32):  # the distance to a convex tool is convex along a fiber
                early, late = (2 * low + high) / 3, (low + 2 * high) / 3
                first, last = (distance(front + (back - front) * t) for t in (early, late))
                falls = (first > last)[:, None]
                low, high = np.where(falls, early, low), np.where(falls, high, late)
            result[ours] = np.minimum(result[ours], first)
    return result


def check_cut(plain, cut, tools, rng=None):
    """The new edges just clear the tools, and no other steel is missing. Returns the worst miss.

    Where a note says that something was left out, steel may remain in a tool's way.
    """
    rng, notes = rng or np.random.default_rng(0), " ".join(cut.cut_notes)
    loops = cut.blank.outlines + cut.blank.holes
    for loop in loops:
        for curve, following in zip(loop, loop[1:] + loop[:1], strict=True):
            assert abs(curve.end - following.start) < 1e-8
            assert abs(curve.points(np.array([1.0]))[0] - curve.end) < 1e-7
    before, after = points_on(plain.blank.outlines + plain.blank.holes), points_on(loops)
    along = np.array([0, 0.2, 0.5, 0.8])
    edge = np.concatenate([curve.points(along) for loop in loops for curve in loop])
    new = edge[_distances(before, edge) > 0.005]
    misses = clearances(plain, tools, new)
    worst = (misses if "cannot" in notes else np.abs(misses)).max(initial=0)
    assert worst < TOLERANCE

    # All over the blank, and around each tool whether or not the blank shows a cut there.
    box, oracle = plain.blank.box, oracle_for(plain)
    clouds = [rng.uniform(box.left, box.right, 40) + 1j * rng.uniform(box.bottom, box.top, 40)]
    grid = np.linspace(box.left, box.right, 60)[:, None] + 1j * np.linspace(box.bottom, box.top, 30)
    for tool in tools:
        for panel in oracle.panels:
            center = _nearest(oracle, panel, tool.center, grid.ravel())
            if center is not None:
                clouds.append(center + rng.normal(0, tool.size + tool.reach / 8, (60, 2)) @ [1, 1j])
    points = np.concatenate(clouds)
    points = points[_is_steel(before, points) & (_distances(before, points) > TOLERANCE)]
    gaps = clearances(plain, tools, points)
    sure = ((gaps > TOLERANCE) & ("loose" not in notes)) | (
        (gaps < -TOLERANCE) & ("cannot" not in notes)
    )
    assert (_is_steel(after, points[sure]) == (gaps[sure] > 0)).all()
    return worst


def _nearest(oracle, panel, target, grid):
    """Return the point of the blank that folds nearest to a target, if this panel comes near."""

    def misses(points):
        return np.linalg.norm(oracle.fold(panel, points) - target, axis=1)

    best = grid[misses(grid).argmin()]
    step = misses(np.array([best]))[0]
    for _ in range(30):
        options = best + step * np.array([0, 1, 1j, -1, -1j])
        best, step = options[misses(options).argmin()], step * 0.7
    excess = oracle.excess(panel, *oracle._local(panel, np.array([best])))
    return best if np.max(list(excess.values())) < oracle.design.radius / 4 else None
