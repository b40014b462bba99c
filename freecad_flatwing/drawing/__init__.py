"""What each page of the drawing shows, and where. It needs no FreeCAD.

Imports point one way: `pages` → `views` → `paper`.
"""
