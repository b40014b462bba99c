"""What must hold for every shape in FreeCAD."""

import numpy as np
import pytest

from .checks import EXACT


def edge_points(shape, count=7):
    return np.array(
        [
            tuple(edge.valueAt(at))
            for edge in shape.Edges
            for at in np.linspace(*edge.ParameterRange, count).tolist()
        ]
    )


def outer_planes(oracle):
    ends = {
        name: plane
        for panel in oracle.panels
        for name, plane in panel.planes.items()
        if "end" in name
    }
    caps = {"floor": oracle.caps["floor"]} if oracle.design.tip_height else oracle.caps
    return {name: plane[:2] for name, plane in (caps | ends).items()}


def check_touches_planes(points, oracle):
    for name, (normal, point) in outer_planes(oracle).items():
        assert ((points - point) @ normal).max() == pytest.approx(0, abs=EXACT), name


def check_welded(shape, oracle):
    design = oracle.design
    assert shape.isValid()
    assert shape.ShapeType == ("Solid" if design.thickness else "Shell")
    assert {type(face.Surface).__name__ for face in shape.Faces} <= {"Plane", "Cylinder"}
    assert shape.getTolerance(1) < EXACT / 10
    points = edge_points(shape)
    check_touches_planes(points, oracle)
    assert np.ptp(points[:, 0]) == pytest.approx(design.width, abs=EXACT)
    # Each point of each edge lies on the boundary of some panel.
    outside = []
    for panel in oracle.panels:
        depth = oracle.depth_in(panel, points)
        past = [(points - point) @ normal for normal, point, _, _ in panel.planes.values()]
        outside.append(np.max([-depth, depth - design.thickness, *past], axis=0))
    assert np.abs(outside).min(axis=0).max() < EXACT
    if design.thickness:
        assert 0 < shape.Volume < shape.Area / 2 * design.thickness * 1.001


def check_formed(shape, oracle):
    assert shape.isValid()
    check_touches_planes(edge_points(shape), oracle)
