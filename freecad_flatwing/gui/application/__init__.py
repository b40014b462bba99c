"""What the other folders need of FreeCAD's application: windows, selection, messages and undo."""
