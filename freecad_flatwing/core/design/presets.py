"""Designs to start from."""

from __future__ import annotations

from .table import Design

PRESETS = {
    "Dozer blade (May's paper)": Design(),
    "Highway snow plow (illustrative)": Design(
        wing_angle=25.0,
        wing_rotation=5.0,
        radius=560.0,
        lip_angle=40.0,
        width=3350.0,
        center_width=2400.0,
        arc_angle=100.0,
        lip_length=160.0,
        thickness=4.0,
        bend_radius=6.0,
        root_gap=1.0,
    ),
    "Small utility plow (illustrative)": Design(
        wing_angle=20.0,
        wing_rotation=0.0,
        radius=300.0,
        lip_angle=55.0,
        width=1250.0,
        center_width=850.0,
        arc_angle=70.0,
        lip_length=80.0,
        thickness=3.0,
        root_gap=1.0,
        relief_diameter=8.0,
    ),
}
