"""Run by test_panel in a FreeCAD of its own, started under de_DE."""

import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))

import FreeCAD
from support import gui

from freecad_flatwing import Design, solve
from freecad_flatwing.export import export
from freecad_flatwing.objects import design_of

gui.prepare_window()
gui.press("NewMoldboard")
assert gui.find("Thickness").text() == "20 mm"
assert gui.find("ArcAngle").text() == "71,448°"
gui.type_into(gui.find("Thickness"), "12,5")
gui.type_into(gui.find("LipLength"), "700,0")
gui.focus(gui.find("Radius"))
gui.answer("Ok")
gui.press("Table")
doc = FreeCAD.ActiveDocument
assert design_of(doc.Moldboard) == Design(thickness=12.5)
assert doc.Moldboard.isValid()
assert round(doc.Table.get("D15"), 4) == 12.5373
export(solve(design_of(doc.Moldboard)), sys.argv[1])
