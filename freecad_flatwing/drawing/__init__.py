"""What a page shows and where: arrangement, tables and callouts. Needs no FreeCAD."""
