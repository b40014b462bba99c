"""Run by FreeCAD at every start, with or without the GUI."""

try:
    # From 1.1.1, FreeCAD restores an object only if its package is imported or in a Mod folder.
    import freecad_flatwing  # noqa: F401
except ImportError as error:  # its Python is too old
    import FreeCAD

    FreeCAD.Console.PrintError(f"{error}\n")
else:
    from freecad_flatwing.startup import observe

    observe()
