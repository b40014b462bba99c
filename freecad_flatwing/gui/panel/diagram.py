"""A sketch of the blade that highlights the parameter being edited."""

from __future__ import annotations

import re
from functools import cache
from pathlib import Path
from typing import Any
from xml.sax.saxutils import escape

from ...resources import icon
from ..qt import QT_TRANSLATE_NOOP, QtCore, QtGui, QtSvg, QtWidgets, translate
from ..widgets.forms import text_color_of

_SKETCHES = [f"diagram-{name}" for name in ("wings", "profile", "plate", "blank", "parts", "folds")]
_ACCENT = "#f0640a"
_SIZE = (280, 120)  # of each sketch's view box
# Parameters that share the picture of another.
_SHOWN_AS = {
    **dict.fromkeys(("BumpPitch", "DieOpening"), "BumpAngle"),
    "Preset": "Wings",
    "Route": "Folds",
    **dict.fromkeys(("BoltShape", "BoltPattern", "BoltPitch"), "BoltHole"),
    **dict.fromkeys(("HasRibs", "WingRibCount", "EndRibs", "RibThickness", "WeldSize"), "RibCount"),
    **dict.fromkeys(("HasStiffeners", "FitClearance"), "StiffenerCount"),
    **dict.fromkeys(("HasCuttingEdge", "EdgeMaterial"), "EdgeThickness"),
    "HasEndPlates": "EndPlateThickness",
    "WingCount": "WingLength",
    **dict.fromkeys(("Material", "Density", "YieldStrength", "ElasticModulus"), "Thickness"),
    **dict.fromkeys(("StockLength", "StockWidth"), "Stock"),
}
# The words in the sketches, listed here so that Qt's `lupdate` offers them for translation.
WORDS = (
    QT_TRANSLATE_NOOP("Flatwing", "one piece"),
    QT_TRANSLATE_NOOP("Flatwing", "separate panels"),
    QT_TRANSLATE_NOOP("Flatwing", "relief"),
    QT_TRANSLATE_NOOP("Flatwing", "kerf"),
    QT_TRANSLATE_NOOP("Flatwing", "stock"),
    QT_TRANSLATE_NOOP("Flatwing", "rolled"),
    QT_TRANSLATE_NOOP("Flatwing", "brake bend"),
    QT_TRANSLATE_NOOP("Flatwing", "seam"),
    QT_TRANSLATE_NOOP("Flatwing", "radius"),
    QT_TRANSLATE_NOOP("Flatwing", "root gap"),
    QT_TRANSLATE_NOOP("Flatwing", "floor"),
    QT_TRANSLATE_NOOP("Flatwing", "forward"),
    QT_TRANSLATE_NOOP("Flatwing", "lip length"),
    QT_TRANSLATE_NOOP("Flatwing", "arc angle"),
    QT_TRANSLATE_NOOP("Flatwing", "bump hits"),
    QT_TRANSLATE_NOOP("Flatwing", "tangent line"),
    QT_TRANSLATE_NOOP("Flatwing", "height"),
    QT_TRANSLATE_NOOP("Flatwing", "cutting angle"),
    QT_TRANSLATE_NOOP("Flatwing", "from above"),
    QT_TRANSLATE_NOOP("Flatwing", "from the front"),
    QT_TRANSLATE_NOOP("Flatwing", "left"),
    QT_TRANSLATE_NOOP("Flatwing", "right"),
    QT_TRANSLATE_NOOP("Flatwing", "length"),
    QT_TRANSLATE_NOOP("Flatwing", "foot"),
    QT_TRANSLATE_NOOP("Flatwing", "width"),
    QT_TRANSLATE_NOOP("Flatwing", "overhang"),
    QT_TRANSLATE_NOOP("Flatwing", "gauge"),
    QT_TRANSLATE_NOOP("Flatwing", "bolt"),
    QT_TRANSLATE_NOOP("Flatwing", "rib"),
    QT_TRANSLATE_NOOP("Flatwing", "stiffener"),
    QT_TRANSLATE_NOOP("Flatwing", "depth"),
    QT_TRANSLATE_NOOP("Flatwing", "end plate"),
    QT_TRANSLATE_NOOP("Flatwing", "reach"),
    QT_TRANSLATE_NOOP("Flatwing", "tip"),
    QT_TRANSLATE_NOOP("Flatwing", "folds"),
    QT_TRANSLATE_NOOP("Flatwing", "slits"),
    QT_TRANSLATE_NOOP("Flatwing", "from the side"),
    QT_TRANSLATE_NOOP("Flatwing", "flat plate"),
)


@cache
def _sketch(name: str) -> str:
    return Path(icon(name)).read_text("utf-8")


def _translated(word: re.Match[str]) -> str:
    return escape(translate("Flatwing", word[0]))


class Diagram(QtWidgets.QWidget):
    """Shows one of icons/diagram-*.svg, in which a group's id is the parameter it illustrates."""

    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("Diagram")
        self._svg = ""

    def point_out(self, parameter: str) -> None:
        """Highlight a parameter. If no sketch names it, show the first with nothing highlighted."""
        name = re.sub(r"^Left|\d", "", parameter)
        group = f'id="{_SHOWN_AS.get(name, name)}"'
        sketches = list(map(_sketch, _SKETCHES))
        sketch = next((text for text in sketches if group in text), sketches[0])
        sketch = re.sub(r"[a-z][a-z ]+(?=</text>)", _translated, sketch)
        self._svg = sketch.replace(
            group, f'{group} color="{_ACCENT}" stroke-width="2" font-weight="bold"'
        )
        self.update()

    def paintEvent(self, _event: Any) -> None:
        themed = self._svg.replace('color="#808080"', f'color="{text_color_of(self).name()}"')
        size = QtCore.QSize(*_SIZE).scaled(self.size(), QtCore.Qt.KeepAspectRatio)
        area = QtCore.QRectF((self.width() - size.width()) // 2, 0, size.width(), size.height())
        painter = QtGui.QPainter(self)
        QtSvg.QSvgRenderer(QtCore.QByteArray(themed.encode())).render(painter, area)
        painter.end()
