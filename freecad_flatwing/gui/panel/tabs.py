"""Which fields each tab of the design panel has. A test fails for a parameter that none names."""

from ...core.parts.assembly import PART_KINDS
from ...text import QT_TRANSLATE_NOOP

# The first tab has the sizes that a builder knows, and the second the values that the paper
# uses. A few parameters are on both.
TABS = {
    QT_TRANSLATE_NOOP("Flatwing", "Size"): (
        "Width TargetHeight CenterWidth WingAngle TargetCuttingAngle Thickness Kerf Stock"
    ),
    QT_TRANSLATE_NOOP("Flatwing", "Shape"): (
        "WingAngle WingRotation Radius LipAngle Width CenterWidth ArcAngle LipLength FootLength"
    ),
    QT_TRANSLATE_NOOP(
        "Flatwing", "Wings"
    ): "Wings LeftWingAngle LeftWingRotation TipHeight WingCount",
    QT_TRANSLATE_NOOP("Flatwing", "Plate"): (
        "Material RootGap ReliefDiameter BendRadius KFactor BendKFactor Density YieldStrength "
        "ElasticModulus"
    ),
    QT_TRANSLATE_NOOP("Flatwing", "Parts"): (
        " ".join(name for kind in PART_KINDS for name in (f"Has{kind.key}", *kind.parameters))
    ),
    QT_TRANSLATE_NOOP("Flatwing", "Shop"): (
        "StockLength StockWidth SeparatePanels Folds Slits BumpAngle BumpPitch DieOpening"
    ),
}
