"""What it takes to fold a slit blank by hand, and to weld its slits up. All are estimates."""

from __future__ import annotations

from ..design import Design
from ..design.figures import figure
from ..design.units import FOOT, Unit
from .blank import FlatBlank
from .slits import SlitLine

GRAVITY = 9.80665  # in m/s²
MILD_STEEL = 248.0  # the yield strength that is assumed where none is given, in MPa
# By finite elements, a short bridge of steel that hardens takes this many plastic moments to fold.
_HARDENING = 1.65


def plastic_moment(design: Design, steel: float) -> float:
    """Return the moment at which this length of a line yields right through, in N·m."""
    return (design.yield_strength or MILD_STEEL) * steel * design.thickness**2 / 4 / 1000


def folding_moment(design: Design, line: SlitLine) -> float:
    """Return the moment that folds a line, in N·m."""
    return _HARDENING * plastic_moment(design, line.steel)


def bar_length(inches: bool) -> float:
    """Return the length of the bar on which a moment is given as a pull."""
    return 3 * FOOT if inches else 1000.0


def bar_figure(inches: bool) -> str:
    return "3 ft" if inches else "1 m"


def pull(moment: float, inches: bool) -> float:
    """Return the mass in kg whose weight gives a moment, at the end of the bar."""
    return moment / GRAVITY / (bar_length(inches) / 1000)


def pull_figure(moment: float, inches: bool) -> str:
    return figure(max(pull(moment, inches), 1.0), Unit.MASS, inches, -1)


def weld_length(blank: FlatBlank) -> float:
    """Return the length of all the slits."""
    return sum([length for line in blank.slit_lines for length in line.slit_lengths], 0.0)


def hand_figures(design: Design, blank: FlatBlank) -> dict[str, object]:
    """Return the figures of the route for a report. Lengths are in mm, and moments in N·m."""
    lines: list[dict[str, object]] = []
    for line in blank.slit_lines:
        place: dict[str, object] = {"bend": line.owner + 1}
        if line.fold:
            place = {"panel": blank.panels[line.owner].panel.name, "hit": line.fold}
        moment = folding_moment(design, line)
        lines.append(
            place
            | {
                "length": line.length,
                "slits": len(line.slits),
                "slit_width": line.width,
                "steel_left": line.steel,
                "estimated_moment_newton_meters": moment,
                "estimated_pull_kg_at_1_m": pull(moment, inches=False),
            }
        )
    return {
        "yield_strength": design.yield_strength or MILD_STEEL,
        "weld_length": weld_length(blank),
        "lines": lines,
    }
