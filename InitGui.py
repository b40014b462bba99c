"""Run by FreeCAD when its GUI starts."""

from freecad_flatwing.gui.workbench import register

register()
