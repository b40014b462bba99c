"""The small pieces that the fits, the tables of ordinates and the tiles share."""

import cmath

import numpy as np
import pytest
import shapely

from freecad_flatwing.core.geometry.circles import arc_through
from freecad_flatwing.core.geometry.distances import distance_to_segment
from freecad_flatwing.core.geometry.grid import grid_crossings


@pytest.mark.parametrize("sweep", [0.01, -1, np.pi, 5, -6])
def test_three_points_give_their_circle_back(sweep):
    arc = arc_through(*(3 - 4j + cmath.rect(7, 0.3 + share * sweep) for share in (0, 0.2, 1)))
    assert (arc.center, arc.radius, arc.sweep) == pytest.approx((3 - 4j, 7, sweep))


@pytest.mark.parametrize("middle", [0j, 1 + 1j, 2 + 2j, 5 + 5j])
def test_points_in_line_have_no_circle(middle):
    assert arc_through(0j, middle, 2 + 2j) is None


@pytest.mark.parametrize("end", [2 - 1j, -1 + 1j])
def test_the_distance_to_a_segment_is_shapelys(end):
    xy = np.random.default_rng(0).uniform(-4, 4, (50, 2))
    expected = shapely.LineString([(-1, 1), (end.real, end.imag)]).distance(shapely.points(xy))
    points = xy @ (1, 1j)
    assert distance_to_segment(points, -1 + 1j, end) == pytest.approx(expected)
    singly = [distance_to_segment(point, -1 + 1j, end) for point in points.tolist()]
    assert singly == pytest.approx(expected)


def test_grid_lines_are_crossed_once_and_in_order():
    path = np.array([0.5, 2.0, 3.5, 3.7, -0.5])
    sides, lines = grid_crossings(path[:-1], path[1:])
    assert sides.tolist() == [0, 0, 1, 3, 3, 3, 3]
    assert lines.tolist() == [1, 2, 3, 3, 2, 1, 0]
