"""Lines and arcs through a polygon, measured with shapely."""

import numpy as np
import pytest
import shapely

from freecad_flatwing.core.geometry.arcs import PointKind, fit_loop
from freecad_flatwing.core.geometry.curves import Line


def ring(points):
    return shapely.LinearRing(np.column_stack([points.real, points.imag]))


def test_a_smooth_curve_gets_tangent_arcs_that_stay_near_it(seeds):
    turn = np.linspace(0, 2 * np.pi, 700, endpoint=False)
    for seed in seeds(10):
        rng = np.random.default_rng(seed)
        waves = sum(
            rng.uniform(0, 0.3 / n) * np.cos(n * turn + rng.uniform(0, 7)) for n in (2, 3, 4)
        )
        points = rng.uniform(2, 40) * (1 + waves) * np.exp(1j * turn)
        curves = fit_loop(points, [PointKind.PLAIN] * len(points))
        drawn = np.concatenate([curve.points(np.linspace(0, 1, 60)) for curve in curves])
        assert ring(drawn).hausdorff_distance(ring(points)) < 0.014
        leaving, arriving = np.array([curve.velocities(np.array([0.0, 1.0])) for curve in curves]).T
        assert np.abs(np.angle(leaving / np.roll(arriving, 1))).max() < 0.01


def test_a_circle_is_one_arc_however_it_was_sampled():
    points = 30 + 4j + 7 * np.exp(-2j * np.pi * np.linspace(0, 1, 300, endpoint=False) ** 1.5)
    (circle,) = fit_loop(points, [PointKind.PLAIN] * len(points))
    assert (circle.center, circle.radius, circle.sweep) == pytest.approx((30 + 4j, 7, -2 * np.pi))


def test_a_hairline_is_left_out():
    points = np.array([500, 10 + 1e-4j, 10 + 10j, 10j, 0, 10])
    sides = fit_loop(points, [PointKind.END] * len(points))
    assert [(type(side), round(side.length(), 3)) for side in sides] == [(Line, 10)] * 4
