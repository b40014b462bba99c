"""A test for overlaps between plates that shares no code with the product."""

import numpy as np
import shapely

from .product import placed_plates

TOUCH = 0.01  # in mm: parts that reach no further into one another only touch


class Probe:
    """A plate in space, with points close together just inside its walls."""

    def __init__(self, plate):
        self.role, self.name, ring = plate.role, plate.name, plate.rings[0]
        self.thickness = np.linalg.norm(plate.through)
        self.normal, self.origin = plate.through / self.thickness, ring[0]
        longest = max(np.diff(ring, axis=0), key=np.linalg.norm)
        x = longest / np.linalg.norm(longest)
        self.axes = np.array([x, np.cross(self.normal, x), self.normal])
        outline, *holes = (self.local(each)[:, :2] for each in plate.rings)
        self.shape = shapely.Polygon(outline, holes)
        self._core = self.shape.buffer(-TOUCH)
        shapely.prepare(self._core)
        inset = self.shape.buffer(-2 * TOUCH, join_style="mitre")
        flat = shapely.get_coordinates(inset.segmentize(self.thickness / 2))
        heights = (2 * TOUCH, self.thickness / 2, self.thickness - 2 * TOUCH)
        self.points = np.concatenate(
            [self.origin + flat @ self.axes[:2] + height * self.normal for height in heights]
        )

    def local(self, points):
        return (points - self.origin) @ self.axes.T

    def holds(self, points):
        """Return whether any of the points is inside it."""
        heights = points @ self.normal - self.origin @ self.normal
        x, y, _ = self.local(points[(heights > TOUCH) & (heights < self.thickness - TOUCH)]).T
        return bool(shapely.contains_xy(self._core, x, y).any())

    def meets(self, other, shift=0.0):
        """Return whether it overlaps another, once it is moved by `shift`."""
        return other.holds(self.points + shift) or self.holds(other.points - shift)


def probes_of(blade):
    return [Probe(plate) for plate in placed_plates(blade)]
