"""The blade by a route of its own: rotation matrices and sampling, with no code from the solver.

It folds points of a blank back into space and says how far they are from the planes.
"""

from dataclasses import dataclass, field

import numpy as np

X, FORWARD, Z = np.eye(3) * [[1], [-1], [1]]


def rotation(axis, degrees):
    skew = np.cross(np.eye(3), axis / np.linalg.norm(axis))
    angle = np.radians(degrees)
    return np.eye(3) + np.sin(angle) * skew + (1 - np.cos(angle)) * skew @ skew


@dataclass
class Panel:
    origin: np.ndarray
    outward: np.ndarray
    up: np.ndarray
    normal: np.ndarray
    flat: tuple  # the origin, outward and up on the blank, as complex numbers
    planes: dict = field(default_factory=dict)  # name: normal, point, margin on lip, margin on arc


@dataclass
class Joint:
    name: str
    inner: Panel
    outer: Panel
    angle: float
    radius: float
    width: float
    hole: complex
    across: complex
    edge: np.ndarray  # a point, in space, of the line where the bend begins
    across_in_space: np.ndarray


def row_of_folds(design):
    """Return a folded blade's bends: the flat before each, its radius, its turn and its K."""
    radius, turn = (
        design.bend_radius or design.thickness,
        np.radians(design.arc_angle / design.folds),
    )
    half = (design.radius - radius) * np.tan(turn / 2)
    flats = [half, *[2 * half] * (design.folds - 1)]
    return [(flat, radius, turn, design.bend_k_factor) for flat in flats], half + design.foot_length


class Oracle:
    def __init__(self, design, straight=1e-7, row=None):
        """A `row`, of bends and the length of the last flat, stands for the design's arc."""
        self.design, self.straight = design, straight
        self.row = row or (row_of_folds(design) if design.folds else None)
        self.lip_end = self.row[0][0][0] if self.row else 0.0  # below the tangent line
        gamma, arc = np.radians([design.lip_angle, design.arc_angle])
        up = FORWARD * np.cos(gamma) + Z * np.sin(gamma)
        normal = FORWARD * np.sin(gamma) - Z * np.cos(gamma)
        origin = design.radius * (normal * (np.cos(arc) - 1) + up * np.sin(arc))
        origin += design.foot_length * rotation(X, -design.arc_angle) @ up
        if row:
            bottom = sum(flat + (r + k * design.thickness) * turn for flat, r, turn, k in row[0])
            origin = -self._walk(up, normal, np.array([bottom + row[1]]), 0)[0]
        self.caps = {"floor": (-Z, 0 * Z, 0, 0), "top": (up, origin + up * design.lip_length, 0, 0)}
        self.center = Panel(origin, X, up, normal, (0j, 1 + 0j, 1j), dict(self.caps))
        self.joints, self.is_v = [], False
        left, right = self._side("left", -1), self._side("right", 1)
        self.panels = [*left[::-1], *([] if self.is_v else [self.center]), *right]
        for wings in (left, right) if design.tip_height else ():
            if wings:
                self._turn_top(wings)

    def _turn_top(self, wings):
        """Search the end for the tip's height, and lay a plane through that and the first seam."""
        d, last = self.design, wings[-1]
        slope = np.radians(180 - d.lip_angle - d.arc_angle)
        drop = d.edge_overhang * np.sin(slope) + d.edge_thickness * max(-np.cos(slope), 0)
        height = d.tip_height - (drop if d.edge_width else 0)
        end = next(plane[1][0] for name, plane in last.planes.items() if "end" in name)
        tips = []
        for depth in (0, d.thickness):
            down = np.concatenate([-np.geomspace(1e6, 1, 200), np.linspace(0, 5 * d.radius, 300)])
            for _ in range(9):
                points = self.surface(last, 0 * down, down, depth)
                points += np.outer((end - points[:, 0]) / last.outward[0], last.outward)
                above = points[:, 2] > height
                first = np.argmax(above[:-1] & ~above[1:])
                down = np.linspace(*down[first : first + 2], 30)
            tips.append(points[first])
        (up, on_top), (m, on_miter) = self.caps["top"][:2], [*wings[0].planes.values()][2][:2]
        line = np.cross(up, m)
        pivot = np.linalg.solve([up, m, line], [up @ on_top, m @ on_miter, 0])
        normals = [np.cross(line, tip - pivot) for tip in tips]
        normals = [n / np.linalg.norm(n) * np.sign(n @ np.cross(m, line)) for n in normals]
        for wing in wings:
            wing.planes["top"] = (min(normals, key=lambda n: n @ m), pivot, 0, 0)

    def _side(self, side, sign):
        d = self.design
        if d.wings not in ("Both", "Unlike", side.title()):
            self.center.planes[f"{side} end"] = (sign * X, 0 * X, 0, 0)
            return []
        share = 0.5 if d.wings in ("Both", "Unlike") else 1.0
        unlike = d.wings == "Unlike" and side == "left"
        first = (
            (d.left_wing_angle, d.left_wing_rotation) if unlike else (d.wing_angle, d.wing_rotation)
        )
        panel, wings = self.center, []
        e, f, z, apex = sign * X, FORWARD, Z, self.center.origin
        flat_apex, flat_e = 0j, complex(sign)
        for number, (length, theta, omega) in enumerate(
            [(d.center_width * share, *first), *d.next_wings]
        ):
            apex, flat_apex = apex + e * length, flat_apex + flat_e * length
            w = rotation(np.cross(e, f), theta) @ e
            bisector = rotation(np.cross(e, f), theta / 2) @ f
            w = rotation(bisector * np.sign(np.cross(bisector, e) @ z), omega) @ w
            if np.linalg.norm(w - e) < self.straight:
                continue
            m = (e + w) / np.linalg.norm(e + w)
            mirror = np.eye(3) - 2 * np.outer(m, m)
            wing = Panel(apex, w, mirror @ panel.up, mirror @ panel.normal, (), dict(self.caps))
            if number or d.center_width:
                self._join(f"{side} seam {number}", panel, wing, m, e, flat_apex, flat_e)
            else:
                self._join_nose(wing, sign)
            panel, e, f, z = wing, w, mirror @ f, mirror @ z
            flat_apex, flat_e, _ = wing.flat
            wings.append(wing)
        panel.planes[f"{side} end"] = (sign * X, sign * X * d.width * share, 0, 0)
        return wings

    def _join_nose(self, wing, sign):
        """Join a V's wing to its mirror image, and turn it so that the bend is the y axis."""
        self.is_v, wing.flat, flip = True, (0j, complex(sign), 1j), np.array([-1, 1, 1])
        image = Panel(wing.origin, wing.outward * flip, wing.up * flip, wing.normal * flip, ())
        self._join("nose seam", wing, image, -sign * X, -wing.outward, 0j, complex(-sign))
        joint = self.joints.pop()
        turn = -sign / joint.across
        wing.flat = (-joint.hole * turn, sign * turn, 1j * turn)
        if sign > 0:
            joint.hole, joint.across, joint.outer = 0j, -1 + 0j, self._left_of_nose
            self.joints.append(joint)
        self._left_of_nose = wing

    def _join(self, name, panel, wing, m, e, flat_apex, flat_e):
        d = self.design
        kappa = np.arctan2(
            np.linalg.norm(np.cross(panel.normal, wing.normal)), panel.normal @ wing.normal
        )
        radius = (d.bend_radius or d.thickness) if d.thickness else 0.0
        width, setback = (
            kappa * (radius + d.bend_k_factor * d.thickness),
            radius * np.tan(kappa / 2),
        )
        in_lip = m - (m @ panel.normal) * panel.normal
        in_lip /= np.linalg.norm(in_lip)
        across = flat_e * (in_lip @ e) + panel.flat[2] * (in_lip @ panel.up)
        hole = flat_apex + across * (width / 2 - setback)
        down_the_bend = 1j * across / -(1j * across / panel.flat[2]).real
        hole += down_the_bend * self.lip_end

        def reflect(vector):
            return -across * np.conj(vector / across)

        wing.flat = (hole + reflect(flat_apex - hole), -reflect(flat_e), reflect(panel.flat[2]))
        on_lip = d.root_gap / 2 if d.separate_panels else setback * (m @ in_lip)
        panel.planes[name] = (m, wing.origin, on_lip, d.root_gap / 2)
        wing.planes[name] = (-m, wing.origin, on_lip, d.root_gap / 2)
        edge = wing.origin - in_lip * setback
        edge += self.lip_end * ((down_the_bend / flat_e).real * e - panel.up)
        self.joints.append(
            Joint(name, panel, wing, kappa, radius, width, hole, across, edge, in_lip)
        )

    def lay_apart(self, origins):
        """Put the panels where separate ones lie: unturned, each at an origin on the x axis."""
        for panel, origin in zip(self.panels, origins, strict=True):
            panel.flat = (origin, np.sign(panel.outward[0]) + 0j, 1j)

    def surface(self, panel, along, down, depth):
        """Return points in space; `down` is measured on the neutral surface."""
        d = self.design
        if self.row:
            section = self._walk(panel.up, panel.normal, down, depth)
            return panel.origin + np.outer(along, panel.outward) + section
        neutral = d.radius + d.k_factor * d.thickness
        on_arc = np.clip(down, 0, np.radians(d.arc_angle) * neutral if d.foot_length else np.inf)
        phi = on_arc[:, None] / neutral
        radial = panel.normal * np.cos(phi) + panel.up * np.sin(phi)
        downward = panel.normal * np.sin(phi) - panel.up * np.cos(phi)
        on_axis = panel.origin + panel.normal * d.radius + np.outer(along, panel.outward)
        return on_axis - (d.radius + depth) * radial + (down - on_arc)[:, None] * downward

    def _walk(self, up, normal, down, depth):
        """Go down the row from the tangent line, turning at each bend by as much as is reached."""
        left, points = down[:, None], 0
        for number, (flat, radius, turn, k) in enumerate(self.row[0]):
            step = np.clip(left, 0 if number else -np.inf, flat)
            points, left = points - step * up, left - step
            neutral = radius + k * self.design.thickness
            phi = np.clip(left / neutral, 0, turn)
            turned = normal * np.cos(phi) + up * np.sin(phi)
            points, left = points + radius * (normal - turned), left - phi * neutral
            up, normal = up * np.cos(phi) - normal * np.sin(phi), turned
        return points - left * up - depth * normal

    def _depth_in_row(self, up, out):
        """Each flat and each bend claims what lies square to it; the nearest wins."""
        points, options = up + 1j * out, []
        for number, (flat, radius, turn, _) in enumerate(self.row[0]):
            on_flat = (points.real >= -flat - 1e-9) & ((points.real <= 1e-9) | (number == 0))
            options.append(np.where(on_flat, -points.imag, np.inf))
            from_axis = points + flat - 1j * radius
            on_bend = abs(np.angle(from_axis * 1j * np.exp(0.5j * turn))) < turn / 2 + 1e-9
            options.append(np.where(on_bend, abs(from_axis) - radius, np.inf))
            points = from_axis * np.exp(1j * turn) + 1j * radius
        options = np.array([*options, np.where(points.real <= 1e-9, -points.imag, np.inf)])
        return np.take_along_axis(options, abs(options).argmin(axis=0)[None], 0)[0]

    def fold(self, panel, points, depth=0.0):
        return self.surface(panel, *self._local(panel, points), depth)

    @staticmethod
    def _local(panel, points):
        origin, outward, up = panel.flat
        return ((points - origin) / outward).real, -((points - origin) / up).real

    def excess(self, panel, along, down, depths=None, margins=True):
        """Return, for each plane, how far each point's fiber reaches past it."""
        layers = [
            self.surface(panel, along, down, depth)
            for depth in depths or (0.0, self.design.thickness)
        ]
        return {
            name: np.max([(layer - point) @ normal for layer in layers], axis=0)
            + margins * np.where(down > self.lip_end, on_arc, on_lip)
            for name, (normal, point, on_lip, on_arc) in panel.planes.items()
        }

    def misses(self, panel, points):
        """Return how far each point is from the panel's boundary, inside or outside."""
        return np.abs(
            np.max(list(self.excess(panel, *self._local(panel, points)).values()), axis=0)
        )

    def zone_misses(self, joint, points):
        """Return how far points in a bend zone are from the top plane, once bent."""
        if not joint.width:
            return np.full(len(points), np.inf)
        local = (points - joint.hole) / joint.across
        psi = ((local.real / joint.width + 0.5) * joint.angle)[:, None]
        inner = joint.inner
        axis = np.cross(inner.normal, joint.across_in_space)
        axis *= np.sign(axis @ inner.up)
        base = (
            joint.edge
            + inner.normal * joint.radius
            + np.outer(local.imag * np.sign((inner.flat[2] / joint.across).imag), axis)
        )
        radial = joint.across_in_space * np.sin(psi) - inner.normal * np.cos(psi)
        near, far = (
            np.max(
                [
                    (base + (joint.radius + depth) * radial - point) @ normal
                    for depth in (0, self.design.thickness)
                ],
                axis=0,
            )
            for normal, point, _, _ in (inner.planes["top"], joint.outer.planes["top"])
        )
        reach = np.where(local.real < 0, near, far)
        return np.where(np.abs(local.real) <= joint.width / 2 + 1e-3, np.abs(reach), np.inf)

    def worst_miss(self, points, relief_radii):
        """Return how far the worst point of an outline is from where an edge should be."""
        options = [self.misses(panel, points) for panel in self.panels]
        if not self.design.separate_panels:
            options += [self.zone_misses(joint, points) for joint in self.joints]
            options += [
                np.abs(np.abs(points - joint.hole) - radius)
                for joint, radius in zip(self.joints_left_to_right(), relief_radii, strict=True)
                if radius
            ]
        return np.min(options, axis=0).max()

    def joints_left_to_right(self):
        left = [joint for joint in self.joints if "left" in joint.name]
        return left[::-1] + self.joints[len(left) :]

    def seam_gap(self, runs):
        """Return how far apart the two sides of any seam end up, given points on each cut."""
        worst = 0.0
        for joint in self.joints:
            sides = []
            for panel in (joint.inner, joint.outer):
                ours = [
                    run
                    for run in runs
                    if self.misses(panel, run).max() < 1e-3
                    and np.abs(self.excess(panel, *self._local(panel, run))[joint.name]).max()
                    < 1e-3
                ]
                points = np.concatenate(ours)
                sides.append(self.fold(panel, points[np.argsort(self._local(panel, points)[1])]))
            worst = max(worst, np.linalg.norm(sides[0][[0, -1]] - sides[1][[0, -1]], axis=1).max())
            for side, other in zip(sides, (joint.outer, joint.inner), strict=True):
                worst = max(worst, np.abs(self.depth_in(other, side)).max())
        return worst

    def depth_in(self, panel, points):
        """Return how far points in space lie behind a panel's working face."""
        offsets = points - panel.origin
        up, out = offsets @ panel.up, offsets @ panel.normal
        if self.row:
            return self._depth_in_row(up, out)
        on_lip = (up > 0) & (out < self.design.radius)
        radius, arc = self.design.radius, np.radians(self.design.arc_angle)
        depth = np.where(on_lip, -out, np.hypot(up, out - radius) - radius)
        if not self.design.foot_length:
            return depth
        # The lip, the arc and the foot each claim what lies square to them; the nearest wins.
        turned = (radius - out - 1j * up) * np.exp(-1j * arc)
        angle = np.angle(turned) + arc
        options = np.array(
            [
                np.where(up >= 0, -out, np.inf),
                np.where((angle > -1e-9) & (angle < arc + 1e-9), abs(turned) - radius, np.inf),
                np.where(turned.imag >= 0, turned.real - radius, np.inf),
            ]
        )
        return np.take_along_axis(options, abs(options).argmin(axis=0)[None], 0)[0]

    def width_profile(self, panel, down, depths=None, margins=True):
        """Return the panel's extent along its axis at each level; zero where there is none."""
        at_zero = self.excess(panel, 0 * down, down, depths, margins)
        low, high = np.full(len(down), -np.inf), np.full(len(down), np.inf)
        for name, (normal, *_) in panel.planes.items():
            slope = normal @ panel.outward or 1e-300
            if slope > 0:
                high = np.minimum(high, -at_zero[name] / slope)
            else:
                low = np.maximum(low, -at_zero[name] / slope)
        return np.maximum(high - low, 0)
