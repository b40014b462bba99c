"""Polygon booleans against shapely's, on a coarse grid where edges touch and coincide."""

import numpy as np
import pytest
import shapely

from freecad_flatwing.core.geometry.overlay import OverlayError, Polygons, boundary


def polygons_of(rings, layers):
    sizes = np.array([len(ring) for ring in rings])
    numbers = np.split(np.arange(sizes.sum()), np.cumsum(sizes)[:-1])
    steps = np.concatenate([np.column_stack([each, np.roll(each, -1)]) for each in numbers])
    owners = np.repeat(np.arange(len(rings)), sizes)
    return Polygons(np.concatenate(rings), steps, owners, np.array(layers))


def first_less_second(cover):
    kept, taken = (cover.left + cover.right).T
    return (kept > 0) & (taken == 0)


def test_a_union_less_another_is_shapelys(seeds):
    for seed in seeds(60):
        rng = np.random.default_rng(seed)
        hulls = [shapely.MultiPoint(rng.integers(0, 9, (6, 2))).convex_hull for _ in range(7)]
        rings = [np.array(hull.exterior.coords[:-1]) @ [1, 1j] for hull in hulls]
        rings[1] = rings[1][::-1]
        found = boundary(polygons_of(rings, [0] * 5 + [1] * 2), first_less_second)
        wanted = shapely.union_all(hulls[:5]).difference(shapely.union_all(hulls[5:]))
        crosses = [(ring.points.conj() * np.roll(ring.points, -1)).imag for ring in found]
        assert sum(each.sum() for each in crosses) / 2 == pytest.approx(wanted.area, abs=1e-3), seed
        closed = (np.append(ring.points, ring.points[0]) for ring in found)
        ours = shapely.MultiLineString([np.column_stack([z.real, z.imag]) for z in closed])
        wanted = wanted.buffer(-1e-7)  # shapely keeps the hairlines that rounding leaves
        points = shapely.points(shapely.get_coordinates(wanted.segmentize(0.3)))
        assert shapely.distance(points, ours).max(initial=0) < 1e-3, seed


def test_edges_that_do_not_close_are_an_error():
    square = polygons_of([np.array([0, 4, 4 + 4j, 4j]), np.array([9, 10, 9 + 1j])], [0, 1])
    broken = square._replace(steps=square.steps[1:], owners=square.owners[1:])
    with pytest.raises(OverlayError):
        boundary(broken, first_less_second)
