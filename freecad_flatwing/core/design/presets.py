"""Designs to start from, each in round millimeters and in round inches."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, NamedTuple

from ...text import QT_TRANSLATE_NOOP
from .table import Design
from .units import INCH
from .values import changed


class Preset(NamedTuple):
    """A design to start from, with its name in the panel."""

    label: str
    angles: Design  # and all else that has no unit
    lengths: dict[str, tuple[float, float]]  # in mm, and in inches
    is_completed: bool = False  # its plate and its parts are chosen for each size, in `plows`

    def design(self, inches: bool) -> Design:
        lengths = {
            name: us * INCH if inches else float(mm) for name, (mm, us) in self.lengths.items()
        }
        return changed(self.angles, lengths)


# The plows' root gap lets a plasma torch of up to 3 mm through their darts.
_PLASMA = {"Kerf": (1.5, 1 / 16), "RootGap": (3, 1 / 8)}


def _plow(
    label: str, width: tuple[float, float], height: tuple[float, float], **angles: Any
) -> Preset:
    shape = Design(wing_rotation=0.0, target_cutting_angle=55.0, bolt_pattern="Even", **angles)
    sizes = {"Width": width, "TargetHeight": height, "FitClearance": (0.5, 0.02)}
    return Preset(label, replace(shape, end_ribs=True), sizes | _PLASMA, is_completed=True)


PRESETS = {
    "straight": _plow(
        QT_TRANSLATE_NOOP("Flatwing", "Straight plow (illustrative)"),
        (1500, 60),
        (500, 20),
        wing_angle=0.0,
    ),
    "winged": _plow(
        QT_TRANSLATE_NOOP("Flatwing", "Winged plow (illustrative)"),
        (1830, 72),
        (600, 24),
        wing_angle=25.0,
    ),
    "v": _plow(
        QT_TRANSLATE_NOOP("Flatwing", "V-plow (illustrative)"),
        (2340, 92),
        (780, 31),
        wing_angle=-28.0,
        center_width=0.0,
    ),
    "paper": Preset(QT_TRANSLATE_NOOP("Flatwing", "Dozer blade (May's paper)"), Design(), {}),
    "highway": Preset(
        QT_TRANSLATE_NOOP("Flatwing", "Highway snow plow (illustrative)"),
        Design(
            wing_angle=25.0,
            wing_rotation=5.0,
            lip_angle=40.0,
            target_cutting_angle=55.0,
            bump_angle=5.0,
            rib_count=4,
            wing_rib_count=1,
        ),
        {
            "Width": (3400, 132),
            "CenterWidth": (2400, 96),
            "TargetHeight": (1000, 40),
            "LipLength": (160, 6),
            "Thickness": (4, 3 / 16),
            "BendRadius": (8, 3 / 8),
            "ReliefDiameter": (12, 1 / 2),
            "FootLength": (160, 6),
            "EdgeWidth": (200, 8),
            "EdgeThickness": (16, 5 / 8),
            "EdgeOverhang": (75, 3),
            "BoltGauge": (50, 2),
            "BoltHole": (17.5, 11 / 16),
            "RibThickness": (12, 1 / 2),
            "RibDepth": (100, 4),
            "RibTopDepth": (60, 2.5),
            **_PLASMA,
        },
    ),
    "utility": Preset(
        QT_TRANSLATE_NOOP("Flatwing", "Small utility plow (illustrative)"),
        Design(
            wing_angle=20.0,
            wing_rotation=0.0,
            lip_angle=55.0,
            target_cutting_angle=55.0,
            bump_angle=5.0,
            bolt_pattern="Even",
            rib_count=2,
            wing_rib_count=1,
        ),
        {
            "Width": (1250, 50),
            "CenterWidth": (850, 34),
            "TargetHeight": (500, 20),
            "LipLength": (100, 4),
            "Thickness": (3, 1 / 8),
            "ReliefDiameter": (10, 3 / 8),
            "FootLength": (90, 3.5),
            "EdgeWidth": (100, 4),
            "EdgeThickness": (10, 3 / 8),
            "EdgeOverhang": (30, 1.25),
            "BoltGauge": (25, 1),
            "BoltHole": (14, 9 / 16),
            "BoltPitch": (150, 6),
            "RibThickness": (6, 1 / 4),
            "RibDepth": (50, 2),
            **_PLASMA,
        },
    ),
}
