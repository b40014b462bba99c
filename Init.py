"""Run by FreeCAD at every start, with or without the GUI."""

# From 1.1.1, FreeCAD restores a saved object only if its package is imported or in a Mod folder.
import freecad_flatwing  # noqa: F401
