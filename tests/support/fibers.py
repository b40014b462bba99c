"""Check a blank against the steel that FreeCAD's own booleans find along each fiber of a solid."""

import numpy as np
import Part
from FreeCAD import Vector

from .checks import oracle_for
from .tools import TOLERANCE, _distances, _is_steel, points_on


def steel_along(solid, blade, panel, points):
    """Return the length of steel in the fiber at each of these points of a panel on the blank."""
    oracle, thickness = oracle_for(blade), blade.design.thickness
    ends = (oracle.fold(oracle.panels[panel], points, depth).tolist() for depth in (0, thickness))
    lines = [Part.makeLine(Vector(*a), Vector(*b)) for a, b in zip(*ends, strict=True)]
    lengths = np.zeros(len(lines))
    for piece in Part.Compound(lines).common(solid).Edges if lines else ():
        middle = piece.CenterOfMass
        offsets = [
            middle.distanceToLine(line.Curve.Location, line.Curve.Direction) for line in lines
        ]
        lengths[np.argmin(offsets)] += piece.Length
    return lengths


def check_fibers(solid, plain, cut, panel, place, reach, count=40):
    """Whole fibers are steel, empty ones are not, and one that is partly cut and stays is noted."""
    spiral = np.sqrt((np.arange(count) + 0.5) / count) * np.exp(2.4j * np.arange(count))
    points = plain.blank.panels[panel].pose.place(place) + reach * spiral
    before, after = (points_on(each.blank.outlines + each.blank.holes) for each in (plain, cut))
    oracle = oracle_for(plain)
    own = oracle.panels[panel]
    is_own = np.max(list(oracle.excess(own, *oracle._local(own, points)).values()), axis=0) < -0.1
    is_clear = _distances(after, points) > 2 * TOLERANCE
    points = points[is_own & is_clear & _is_steel(before, points)]
    steel, stays = steel_along(solid, plain, panel, points), _is_steel(after, points)
    is_whole, notes = steel > plain.design.thickness - 1e-4, " ".join(cut.cut_notes)
    assert stays[is_whole].all() or "loose piece" in notes, "whole steel was cut away"
    assert not stays[steel == 0].any(), "steel stays where the solid has none"
    assert is_whole[stays].all() or "cutter cannot" in notes, "a cut was left out with no note"
