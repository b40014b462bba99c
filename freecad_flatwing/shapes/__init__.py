"""The core's results as Part shapes. Needs FreeCAD, but no document."""
