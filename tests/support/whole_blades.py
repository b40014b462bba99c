"""Blades with parts, between them of every kind. No two sizes of one are equal by chance."""

from dataclasses import replace

from freecad_flatwing import Design

INCH = 25.4

PLOW = Design(
    wing_angle=24,
    wing_rotation=0,
    radius=530,
    lip_angle=42,
    arc_angle=81,
    width=3300,
    center_width=2150,
    lip_length=170,
    thickness=5,
    k_factor=0.45,
    bend_radius=9,
    bend_k_factor=0.38,
    root_gap=2.5,
    relief_diameter=14,
    foot_length=185,
    edge_width=190,
    edge_thickness=16,
    edge_overhang=65,
    bolt_gauge=47,
    bolt_hole=17.5,
    rib_count=3,
    wing_rib_count=1,
    rib_thickness=12,
    rib_depth=105,
    end_plate_thickness=8,
    end_plate_reach=215,
)
_IN_INCHES = {
    "thickness": 3 / 16 * INCH,
    "bend_radius": 3 / 8 * INCH,
    "root_gap": 3 / 32 * INCH,
    "relief_diameter": 9 / 16 * INCH,
    "edge_thickness": 5 / 8 * INCH,
    "bolt_hole": 11 / 16 * INCH,
    "rib_thickness": INCH / 2,
    "end_plate_thickness": INCH / 4,
}

# Each with whether it is drawn and cut in inches.
WHOLE_BLADES = {
    "straight": (
        replace(PLOW, wing_angle=0, width=2440, rib_count=4, rib_top_depth=55, bump_angle=11),
        False,
    ),
    "winged": (
        replace(
            PLOW,
            **_IN_INCHES,
            foot_length=151.5,  # a corner falls just short of a line of the ordinates
            bolt_pattern="Even",
            bolt_pitch=7 * INCH,
            bolt_shape="Round",
        ),
        True,
    ),
    "rotated": (
        replace(
            PLOW,
            wing_rotation=7,
            width=3700,
            wing_rib_count=2,
            rib_top_depth=62,
            bump_angle=8,
            material="S355",
        ),
        False,
    ),
    "left wing": (
        replace(
            PLOW,
            **_IN_INCHES | {"thickness": 0.1345 * INCH},
            wings="Left",
            width=2300,
            center_width=1450,
            wing_rotation=-4,
            foot_length=215,
            wing_rib_count=2,
            rib_top_depth=130,
            bump_pitch=4 * INCH,
            material="A36",
        ),
        True,
    ),
    "right wing": (
        replace(
            PLOW,
            wings="Right",
            width=2100,
            center_width=1300,
            wing_angle=33,
            wing_rotation=4,
            thickness=22,
            bend_radius=0,
            relief_diameter=36,
            bolt_pattern="Even",
            bolt_pitch=150,
            rib_count=0,
            end_plate_thickness=0,
        ),
        False,
    ),
    "right wing, apart": (
        replace(
            PLOW,
            wings="Right",
            width=1650,
            center_width=1000,
            separate_panels=True,
            rib_count=1,
            rib_depth=150,
            rib_top_depth=8,
        ),
        True,
    ),
    "chained": (
        replace(
            PLOW,
            wing_angle=14,
            wing_rotation=3,
            next_wings=[(520, 17, 2)],
            width=3600,
            center_width=1500,
            lip_length=260,
            relief_diameter=7.5,
            root_gap=2.468,
            foot_length=230,
            rib_count=2,
            rib_top_depth=70,
            bolt_shape="Round",
        ),
        False,
    ),
    "unlike, apart": (
        replace(
            PLOW,
            wings="Unlike",
            wing_rotation=5,
            arc_angle=90,
            left_wing_angle=-19,
            left_wing_rotation=-3,
            separate_panels=True,
            thickness=11,
            bolt_pattern="Even",
            bolt_pitch=230,
            bump_angle=12,
            material="304 stainless",
        ),
        False,
    ),
    "no foot": (
        replace(
            PLOW,
            wing_rotation=9,
            foot_length=0,
            edge_width=0,
            lip_length=90,
            rib_top_depth=45,
            bump_angle=7,
        ),
        True,
    ),
    "overhanging": (
        replace(
            PLOW,
            lip_angle=33,
            arc_angle=48,
            wing_angle=-15,
            separate_panels=True,
            bolt_pattern="None",
            wing_rib_count=0,
            end_plate_thickness=0,
            material="5052-H32 aluminum",
        ),
        True,
    ),
    "six bends, fine hits": (
        replace(
            PLOW,
            wing_angle=11,
            next_wings=[(310, 9, 0), (270, 13, 0)],
            center_width=1300,
            lip_length=240,
            bump_angle=0.65,
            edge_width=0,
            rib_count=0,
            wing_rib_count=0,
            end_plate_thickness=0,
        ),
        False,
    ),
    "bare": (
        Design(
            relief_diameter=45, bend_radius=24, yield_strength=420, width=5200, center_width=3400
        ),
        False,
    ),
}

# Their parts are measured, but of their pages only the forming one.
FOLDED_BLADES = {
    "folded": (replace(PLOW, folds=4, wing_rotation=5, rib_top_depth=60), False),
}
