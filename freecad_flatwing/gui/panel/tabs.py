"""Which fields each tab of the design panel has. A test fails for a parameter that none names."""

from ...core.parts.assembly import PART_KINDS
from ...text import QT_TRANSLATE_NOOP

# The first tab asks only what a builder knows. A field that can be hidden stands below those that
# hide it, which then stay where they are.
TABS = {
    QT_TRANSLATE_NOOP("Flatwing", "Start"): "Preset Width TargetHeight Thickness Material Route",
    QT_TRANSLATE_NOOP("Flatwing", "Shape"): (
        "WingAngle WingRotation CenterWidth Radius LipAngle LipLength TargetCuttingAngle ArcAngle"
    ),
    QT_TRANSLATE_NOOP(
        "Flatwing", "Wings"
    ): "Wings LeftWingAngle LeftWingRotation WingCount TipHeight",
    QT_TRANSLATE_NOOP("Flatwing", "Plate"): (
        "Kerf RootGap ReliefDiameter BendRadius KFactor BendKFactor Density YieldStrength "
        "ElasticModulus"
    ),
    QT_TRANSLATE_NOOP("Flatwing", "Parts"): (
        " ".join(name for kind in PART_KINDS for name in (f"Has{kind.key}", *kind.parameters))
        + " WeldSize"
    ),
    QT_TRANSLATE_NOOP("Flatwing", "Shop"): (
        "Stock StockLength StockWidth Folds Slits SeparatePanels BumpAngle BumpPitch DieOpening"
    ),
}
