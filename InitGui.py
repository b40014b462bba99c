"""Run by FreeCAD when its GUI starts."""


def register_refusal(reason: str) -> None:
    """Give users a workbench that says why it cannot run, where they will look for it."""
    import FreeCADGui
    from PySide import QtGui

    class FlatwingWorkbench(FreeCADGui.Workbench):  # type: ignore[misc]
        MenuText, ToolTip = "Flatwing", reason

        def Initialize(self) -> None:
            """It has no commands."""

        def Activated(self) -> None:
            window, box = FreeCADGui.getMainWindow(), QtGui.QMessageBox
            box(box.Warning, self.MenuText, reason, parent=window).open()

    FreeCADGui.addWorkbench(FlatwingWorkbench())


try:
    import freecad_flatwing  # noqa: F401
except ImportError as error:  # its Python is too old
    register_refusal(str(error))
else:
    from freecad_flatwing.gui.workbench.registration import register

    register()
