"""The workbench. FreeCAD loads this at every start, so it imports nothing heavy."""

from __future__ import annotations

import FreeCADGui

from ...resources import PACKAGE, icon
from ..qt import QT_TRANSLATE_NOOP


class FlatwingWorkbench(FreeCADGui.Workbench):
    MenuText = "Flatwing"
    ToolTip = QT_TRANSLATE_NOOP("Workbench", "Moldboards cut from one flat plate")
    Icon = icon("workbench")

    def Initialize(self) -> None:
        FreeCADGui.addLanguagePath(str(PACKAGE / "gui" / "translations"))
        from .commands import COMMANDS

        for name, command in COMMANDS.items():
            FreeCADGui.addCommand(name, command)
        self.appendToolbar("Flatwing", list(COMMANDS))
        self.appendMenu("Flatwing", list(COMMANDS))

    def GetClassName(self) -> str:
        return "Gui::PythonWorkbench"


def register() -> None:
    if FlatwingWorkbench.__name__ not in FreeCADGui.listWorkbenches():  # installed twice
        FreeCADGui.addWorkbench(FlatwingWorkbench())
