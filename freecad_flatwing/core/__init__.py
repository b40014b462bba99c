"""The solver: a design in, exact geometry out. Lengths are in mm; it imports no FreeCAD."""
