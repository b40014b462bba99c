"""Drill a moldboard in a document, as a user would."""

import FreeCAD
import Part

from freecad_flatwing.objects.moldboard import outcome_of

from .tools import tool_at


def _above(board, place, height):
    """Return a placement over a point of the center panel, whose z goes into the plate."""
    blade = outcome_of(board)
    tool = tool_at(blade, blade.weldment.chain.center, complex(place), 1)
    tool.reach = blade.design.thickness / 2 + height
    return tool.shape().Placement


def drill(board, base, place, radius=10):
    """Return a Part Cut of `base`, which is the moldboard, a link to it or an earlier cut."""
    doc = board.Document
    cut = doc.addObject("Part::Cut", "Cut")
    cut.Base, cut.Tool = base, doc.addObject("Part::Cylinder", "Drill")
    cut.Tool.Radius, cut.Tool.Height = radius, 100
    cut.Tool.Placement = base.Placement.multiply(_above(board, place, 40))
    doc.recompute()
    return cut


def pocket(board, place, radius=10, body=None, depth=50):
    """Return a PartDesign Pocket, in a new body on the moldboard unless one is given."""
    doc = board.Document
    if not body:
        body = doc.addObject("PartDesign::Body", "Body")
        body.BaseFeature = board
    sketch = body.newObject("Sketcher::SketchObject", "Sketch")
    sketch.Placement = _above(board, place, 1)
    sketch.addGeometry(Part.Circle(FreeCAD.Vector(), FreeCAD.Vector(0, 0, 1), radius))
    feature = body.newObject("PartDesign::Pocket", "Pocket")
    feature.Profile, feature.Length, feature.Reversed = sketch, depth + 1, True
    doc.recompute()
    return feature
