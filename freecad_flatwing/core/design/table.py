"""The design of a blade. Its fields are the one table of parameters."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import KW_ONLY, dataclass
from typing import Any, NamedTuple

from ...text import QT_TRANSLATE_NOOP
from .materials import STEEL_DENSITY, is_stainless
from .parameters import Unit, parameter
from .reading import ReadError, read_gauge

_BLADE = QT_TRANSLATE_NOOP("App::Property", "Blade")
_WINGS = QT_TRANSLATE_NOOP("App::Property", "Wings")
_PLATE = QT_TRANSLATE_NOOP("App::Property", "Plate")
_CUTTING = QT_TRANSLATE_NOOP("App::Property", "Cutting")
_FORMING = QT_TRANSLATE_NOOP("App::Property", "Forming")
_EDGE = QT_TRANSLATE_NOOP("App::Property", "Cutting edge")
_RIBS = QT_TRANSLATE_NOOP("App::Property", "Ribs")
_ENDS = QT_TRANSLATE_NOOP("App::Property", "End plates")

MAX_FOLDS = 48

_Facts = dict[str, Any]
_SWING: _Facts = {"unit": Unit.ANGLE, "low": -90.0, "high": 90.0, "group": _WINGS}
_SLOPE: _Facts = {"unit": Unit.ANGLE, "low": 1.0, "high": 179.0, "group": _BLADE}
_SIZE: _Facts = {"unit": Unit.LENGTH, "high": 100_000.0, "group": _BLADE}
_DETAIL = _SIZE | {"low": 0.01, "high": 5000.0, "or_zero": True, "group": _PLATE}
_OR_OFF: _Facts = {"or_zero": True, "is_switch": True}
_STOCK = _SIZE | _OR_OFF | {"low": 1.0, "group": _CUTTING}
_STRESS = _OR_OFF | {"unit": Unit.STRESS, "group": _PLATE}
_EDGE_SIZE, _RIB_SIZE, _END_SIZE = (
    _SIZE | {"low": 0.1, "high": 5000.0, "group": group} for group in (_EDGE, _RIBS, _ENDS)
)


class NextWing(NamedTuple):
    """A further joint: the length of the wing before it, then its own θ and ω."""

    length: float
    angle: float
    rotation: float


@dataclass(frozen=True)
class Design:
    """A blade's parameters, in mm and degrees. The defaults are the example in May's paper."""

    wing_angle: float = parameter(
        30.0,
        QT_TRANSLATE_NOOP("Flatwing", "Wing angle"),
        QT_TRANSLATE_NOOP(
            "App::Property", "θ: How far the wing swings forward; negative sweeps it back"
        ),
        **_SWING,
    )
    wing_rotation: float = parameter(
        20.0,
        QT_TRANSLATE_NOOP("Flatwing", "Wing rotation"),
        QT_TRANSLATE_NOOP(
            "App::Property", "ω: Turn of the wing about the joint; positive lifts the tip"
        ),
        **_SWING,
    )
    radius: float = parameter(
        1778.0,
        QT_TRANSLATE_NOOP("Flatwing", "Radius"),
        QT_TRANSLATE_NOOP("App::Property", "r: Radius of the working face"),
        low=1.0,
        **_SIZE,
    )
    lip_angle: float = parameter(
        55.0,
        QT_TRANSLATE_NOOP("Flatwing", "Lip angle"),
        QT_TRANSLATE_NOOP("App::Property", "γ: Forward lean of the flat lip, from the horizontal"),
        **_SLOPE,
    )
    width: float = parameter(
        5645.77,
        QT_TRANSLATE_NOOP("Flatwing", "Width"),
        QT_TRANSLATE_NOOP("App::Property", "X: Overall width, end to end"),
        low=1.0,
        **_SIZE,
    )
    center_width: float = parameter(
        3712.8,
        QT_TRANSLATE_NOOP("Flatwing", "Center width"),
        QT_TRANSLATE_NOOP(
            "App::Property",
            "I: Width between the wings' joints, or from the square end with one wing; 0 makes a V",
        ),
        low=1.0,
        **_SIZE | _OR_OFF,
    )
    arc_angle: float = parameter(
        71.448,
        QT_TRANSLATE_NOOP("Flatwing", "Arc angle"),
        QT_TRANSLATE_NOOP(
            "App::Property", "Angle that the center's curve turns through, from the lip down"
        ),
        **_SLOPE,
    )
    lip_length: float = parameter(
        700.0,
        QT_TRANSLATE_NOOP("Flatwing", "Lip length"),
        QT_TRANSLATE_NOOP("App::Property", "Length of the flat lip above the curve"),
        **_SIZE,
    )
    thickness: float = parameter(
        20.0,
        QT_TRANSLATE_NOOP("Flatwing", "Thickness"),
        QT_TRANSLATE_NOOP(
            "App::Property",
            "t: Plate behind the working face, such as 5 mm, 3/16 in or 7 ga; 0 gives a surface",
        ),
        is_plate=True,
        **_DETAIL,
    )
    k_factor: float = parameter(
        0.5,
        QT_TRANSLATE_NOOP("Flatwing", "K-factor"),
        QT_TRANSLATE_NOOP(
            "App::Property",
            "K: Depth of the neutral surface in rolling, as a fraction of the thickness from the "
            "working face (ANSI convention; DIN's is twice this)",
        ),
        group=_PLATE,
    )
    bend_radius: float = parameter(
        0.0,
        QT_TRANSLATE_NOOP("Flatwing", "Bend radius"),
        QT_TRANSLATE_NOOP(
            "App::Property",
            "Inside radius of the folds, and of the bend to each wing; 0 is one thickness",
        ),
        **_DETAIL,
    )
    bend_k_factor: float = parameter(
        0.42,
        QT_TRANSLATE_NOOP("Flatwing", "Bend K-factor"),
        QT_TRANSLATE_NOOP(
            "App::Property",
            "Depth of the neutral surface in brake bends and folds, as a fraction of the thickness "
            "from the working face (ANSI convention; DIN's is twice this)",
        ),
        group=_PLATE,
    )
    root_gap: float = parameter(
        2.0,
        QT_TRANSLATE_NOOP("Flatwing", "Root gap"),
        QT_TRANSLATE_NOOP("App::Property", "Opening left in each seam for the weld"),
        **_DETAIL,
    )
    relief_diameter: float = parameter(
        0.0,
        QT_TRANSLATE_NOOP("Flatwing", "Relief diameter"),
        QT_TRANSLATE_NOOP(
            "App::Property",
            "Diameter of the hole that ends the notch (dart) beside each wing; 0 is automatic",
        ),
        **_DETAIL,
    )
    density: float = parameter(
        STEEL_DENSITY,
        QT_TRANSLATE_NOOP("Flatwing", "Density"),
        QT_TRANSLATE_NOOP("App::Property", "Density of the plate"),
        unit=Unit.DENSITY,
        low=1.0,
        high=30_000.0,
        group=_PLATE,
    )
    wings: str = parameter(
        "Both",
        QT_TRANSLATE_NOOP("Flatwing", "Wings"),
        QT_TRANSLATE_NOOP(
            "App::Property", "Which sides have wings. The left one can have its own angles (Unlike)"
        ),
        choices=(
            QT_TRANSLATE_NOOP("Flatwing", "Both"),
            QT_TRANSLATE_NOOP("Flatwing", "Left"),
            QT_TRANSLATE_NOOP("Flatwing", "Right"),
            QT_TRANSLATE_NOOP("Flatwing", "Unlike"),
        ),
        group=_WINGS,
    )
    left_wing_angle: float = parameter(
        30.0,
        QT_TRANSLATE_NOOP("Flatwing", "Left wing angle"),
        QT_TRANSLATE_NOOP("App::Property", "θ: The left wing's angle, if each wing has its own"),
        **_SWING,
    )
    left_wing_rotation: float = parameter(
        20.0,
        QT_TRANSLATE_NOOP("Flatwing", "Left wing rotation"),
        QT_TRANSLATE_NOOP("App::Property", "ω: The left wing's rotation, if each wing has its own"),
        **_SWING,
    )
    separate_panels: bool = parameter(
        False,
        QT_TRANSLATE_NOOP("Flatwing", "Separate panels"),
        QT_TRANSLATE_NOOP(
            "App::Property",
            "Cut the center and the wings as separate pieces, to be welded together",
        ),
        flag="--separate",
        group=_FORMING,
    )
    bump_angle: float = parameter(
        0.0,
        QT_TRANSLATE_NOOP("Flatwing", "Bump angle"),
        QT_TRANSLATE_NOOP(
            "App::Property", "Bump-form the arc with at most this angle a hit; 0 rolls it"
        ),
        unit=Unit.ANGLE,
        low=0.1,
        high=45.0,
        or_zero=True,
        group=_FORMING,
    )
    bump_pitch: float = parameter(
        0.0,
        QT_TRANSLATE_NOOP("Flatwing", "Bump pitch"),
        QT_TRANSLATE_NOOP(
            "App::Property", "Bump-form the arc with hits at most this far apart; 0 rolls it"
        ),
        **_DETAIL | {"group": _FORMING},
    )
    next_wings: tuple[NextWing, ...] = ()
    _: KW_ONLY
    target_height: float = parameter(
        0.0,
        QT_TRANSLATE_NOOP("Flatwing", "Height"),
        QT_TRANSLATE_NOOP(
            "App::Property",
            "Height from the ground, cutting edge included; at the middle, on a V or with a tip "
            "height. It drives the radius; 0 is off",
        ),
        low=1.0,
        flag="--height",
        **_SIZE | _OR_OFF,
    )
    target_cutting_angle: float = parameter(
        0.0,
        QT_TRANSLATE_NOOP("Flatwing", "Cutting angle"),
        QT_TRANSLATE_NOOP(
            "App::Property",
            "Angle of the center panel at the floor. It drives the arc angle; 0 is off",
        ),
        flag="--cutting-angle",
        **_SLOPE | _OR_OFF,
    )
    kerf: float = parameter(
        0.0,
        QT_TRANSLATE_NOOP("Flatwing", "Kerf"),
        QT_TRANSLATE_NOOP(
            "App::Property",
            "Width of the cut. A blank that it would leave uncut is refused; 0 is not stated",
        ),
        **_DETAIL | _OR_OFF | {"high": 20.0, "group": _CUTTING},
    )
    stock_length: float = parameter(
        0.0,
        QT_TRANSLATE_NOOP("Flatwing", "Stock length"),
        QT_TRANSLATE_NOOP("App::Property", "Length of the plate to cut from; 0 is any"),
        **_STOCK,
    )
    stock_width: float = parameter(
        0.0,
        QT_TRANSLATE_NOOP("Flatwing", "Stock width"),
        QT_TRANSLATE_NOOP("App::Property", "Width of the plate to cut from; 0 is any"),
        **_STOCK,
    )
    material: str = parameter(
        "",
        QT_TRANSLATE_NOOP("Flatwing", "Material"),
        QT_TRANSLATE_NOOP(
            "App::Property",
            "Name for the title block. A listed one brings its density, yield strength and modulus",
        ),
        group=_PLATE,
    )
    yield_strength: float = parameter(
        0.0,
        QT_TRANSLATE_NOOP("Flatwing", "Yield strength"),
        QT_TRANSLATE_NOOP(
            "App::Property",
            "It gives an estimate of springback; 0 is not stated",
        ),
        low=10.0,
        high=3000.0,
        **_STRESS,
    )
    elastic_modulus: float = parameter(
        0.0,
        QT_TRANSLATE_NOOP("Flatwing", "Elastic modulus"),
        QT_TRANSLATE_NOOP(
            "App::Property",
            "For the estimate of springback; 0 uses steel's",
        ),
        low=1000.0,
        high=1e6,
        **_STRESS,
    )
    foot_length: float = parameter(
        0.0,
        QT_TRANSLATE_NOOP("Flatwing", "Foot length"),
        QT_TRANSLATE_NOOP(
            "App::Property",
            "Length of a flat below the center's arc, on which a cutting edge can seat; 0 is none",
        ),
        low=0.01,
        **_SIZE | {"or_zero": True},
    )
    edge_width: float = parameter(
        0.0,
        QT_TRANSLATE_NOOP("Flatwing", "Edge width"),
        QT_TRANSLATE_NOOP(
            "App::Property", "Width of the cutting edge's bars, up the working face; 0 is no edge"
        ),
        **_EDGE_SIZE | _OR_OFF,
    )
    edge_thickness: float = parameter(
        15.875,
        QT_TRANSLATE_NOOP("Flatwing", "Edge thickness"),
        QT_TRANSLATE_NOOP("App::Property", "Thickness of the cutting edge"),
        is_plate=True,
        **_EDGE_SIZE,
    )
    edge_overhang: float = parameter(
        50.8,
        QT_TRANSLATE_NOOP("Flatwing", "Overhang"),
        QT_TRANSLATE_NOOP(
            "App::Property", "How far the center's bar reaches past the skin, along the face"
        ),
        **_EDGE_SIZE | {"low": 0.0},
    )
    bolt_pattern: str = parameter(
        "Highway",
        QT_TRANSLATE_NOOP("Flatwing", "Bolt pattern"),
        QT_TRANSLATE_NOOP(
            "App::Property",
            "Highway is the usual punch, 3 in from each end and 12 in apart; Even takes the pitch",
        ),
        choices=(
            QT_TRANSLATE_NOOP("Flatwing", "Highway"),
            QT_TRANSLATE_NOOP("Flatwing", "Even"),
            QT_TRANSLATE_NOOP("Flatwing", "None"),
        ),
        group=_EDGE,
    )
    bolt_shape: str = parameter(
        "Square",
        QT_TRANSLATE_NOOP("Flatwing", "Hole shape"),
        QT_TRANSLATE_NOOP("App::Property", "Square holes take plow bolts"),
        choices=(QT_TRANSLATE_NOOP("Flatwing", "Square"), QT_TRANSLATE_NOOP("Flatwing", "Round")),
        group=_EDGE,
    )
    bolt_hole: float = parameter(
        17.4625,
        QT_TRANSLATE_NOOP("Flatwing", "Bolt hole"),
        QT_TRANSLATE_NOOP("App::Property", "Side or diameter of each bolt hole"),
        **_EDGE_SIZE,
    )
    bolt_gauge: float = parameter(
        38.1,
        QT_TRANSLATE_NOOP("Flatwing", "Bolt gauge"),
        QT_TRANSLATE_NOOP("App::Property", "From the top of the bar to the centers of its holes"),
        **_EDGE_SIZE,
    )
    bolt_pitch: float = parameter(
        304.8,
        QT_TRANSLATE_NOOP("Flatwing", "Bolt pitch"),
        QT_TRANSLATE_NOOP("App::Property", "Distance between the holes of an even pattern"),
        **_EDGE_SIZE,
    )
    rib_count: int = parameter(
        0,
        QT_TRANSLATE_NOOP("Flatwing", "Center ribs"),
        QT_TRANSLATE_NOOP("App::Property", "Number of ribs on the center panel"),
        high=50,
        group=_RIBS,
    )
    wing_rib_count: int = parameter(
        0,
        QT_TRANSLATE_NOOP("Flatwing", "Wing ribs"),
        QT_TRANSLATE_NOOP("App::Property", "Number of ribs on each wing"),
        high=26,
        group=_RIBS,
    )
    rib_thickness: float = parameter(
        12.7,
        QT_TRANSLATE_NOOP("Flatwing", "Rib thickness"),
        QT_TRANSLATE_NOOP("App::Property", "Thickness of the ribs"),
        is_plate=True,
        **_RIB_SIZE,
    )
    rib_depth: float = parameter(
        76.2,
        QT_TRANSLATE_NOOP("Flatwing", "Rib depth"),
        QT_TRANSLATE_NOOP("App::Property", "Depth of the ribs behind the skin, at the foot"),
        **_RIB_SIZE,
    )
    rib_top_depth: float = parameter(
        0.0,
        QT_TRANSLATE_NOOP("Flatwing", "Depth at top"),
        QT_TRANSLATE_NOOP(
            "App::Property",
            "Depth of the ribs along the lip, for a taper; 0 is the same as at the foot",
        ),
        or_zero=True,
        **_RIB_SIZE,
    )
    end_plate_thickness: float = parameter(
        0.0,
        QT_TRANSLATE_NOOP("Flatwing", "End thickness"),
        QT_TRANSLATE_NOOP(
            "App::Property", "Thickness of the end plates, which stand outside the width; 0 is none"
        ),
        is_plate=True,
        **_END_SIZE | _OR_OFF,
    )
    end_plate_reach: float = parameter(
        304.8,
        QT_TRANSLATE_NOOP("Flatwing", "End reach"),
        QT_TRANSLATE_NOOP("App::Property", "How far each end plate reaches ahead of the skin"),
        **_END_SIZE,
    )
    folds: int = parameter(
        0,
        QT_TRANSLATE_NOOP("Flatwing", "Folds"),
        QT_TRANSLATE_NOOP(
            "App::Property",
            "Make the arc of this many equal bends with flats between them; 0 is a smooth arc",
        ),
        high=MAX_FOLDS,
        is_switch=True,
        group=_FORMING,
    )
    slits: bool = parameter(
        False,
        QT_TRANSLATE_NOOP("Flatwing", "Slits"),
        QT_TRANSLATE_NOOP(
            "App::Property",
            "Cut each fold and brake bend through but for short bridges, to fold it by hand",
        ),
        group=_FORMING,
    )
    die_opening: float = parameter(
        0.0,
        QT_TRANSLATE_NOOP("Flatwing", "Die opening"),
        QT_TRANSLATE_NOOP(
            "App::Property",
            "Width of the press brake's V die, for force and springback; 0 is the usual one",
        ),
        **_DETAIL | {"low": 1.0, "high": 2000.0, "group": _FORMING},
    )
    tip_height: float = parameter(
        0.0,
        QT_TRANSLATE_NOOP("Flatwing", "Tip height"),
        QT_TRANSLATE_NOOP(
            "App::Property",
            "Height of the wings' outer ends from the ground; with 0, the wings' angles decide it",
        ),
        **_SIZE | _OR_OFF | {"low": 1.0, "group": _WINGS},
    )
    edge_material: str = parameter(
        "",
        QT_TRANSLATE_NOOP("Flatwing", "Edge material"),
        QT_TRANSLATE_NOOP("App::Property", "The cutting edge's own steel; none is the skin's"),
        group=_EDGE,
    )
    stiffener_count: int = parameter(
        0,
        QT_TRANSLATE_NOOP("Flatwing", "Stiffener count"),
        QT_TRANSLATE_NOOP(
            "App::Property",
            "Number of flat bars along the back: one low, one at the top, the rest between",
        ),
        high=12,
        is_switch=True,
        group=_RIBS,
    )
    end_ribs: bool = parameter(
        False,
        QT_TRANSLATE_NOOP("Flatwing", "End ribs"),
        QT_TRANSLATE_NOOP("App::Property", "Add a rib against the inside of each end"),
        group=_RIBS,
    )
    fit_clearance: float = parameter(
        0.0,
        QT_TRANSLATE_NOOP("Flatwing", "Fit clearance"),
        QT_TRANSLATE_NOOP(
            "App::Property", "Play in each half-lap, and between mitered stiffeners or bars"
        ),
        **_DETAIL | {"high": 20.0, "group": _RIBS},
    )
    weld_size: float = parameter(
        0.0,
        QT_TRANSLATE_NOOP("Flatwing", "Weld size"),
        QT_TRANSLATE_NOOP(
            "App::Property",
            "Leg of the fillet welds on the drawing; 0 takes it from each joint's thinner plate",
        ),
        **_DETAIL | {"low": 1.0, "high": 50.0},
    )

    def __post_init__(self) -> None:
        object.__setattr__(self, "next_wings", tuple(NextWing(*wing) for wing in self.next_wings))
        for name in ("thickness", "edge_thickness", "rib_thickness", "end_plate_thickness"):
            if isinstance(text := getattr(self, name), str):
                with suppress(ReadError):  # `solve` refuses it, with a remedy
                    gauge = read_gauge(text, is_stainless(self.material))
                    object.__setattr__(self, name, gauge or text)
