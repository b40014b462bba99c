"""Open the design panel through FreeCAD's edit mode, which calls the view provider."""

from __future__ import annotations

from typing import Any

import FreeCADGui

DEFAULT_EDIT_MODE = 0


def open_panel(board: Any, field: str = "", preset: str = "") -> None:
    """Open the design panel, on the tab that has a field. A new blade names its preset."""
    FreeCADGui.getDocument(board.Document.Name).setEdit(board, DEFAULT_EDIT_MODE)
    if panel := board.ViewObject.Proxy.panel:
        if preset:
            panel.begin_with(preset)
        panel.form.turn_to(field)
