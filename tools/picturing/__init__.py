"""What `tools/pictures.py` draws. It all runs inside the GUI of FreeCAD."""
