"""Find the moldboard that a command is meant for, and the objects that follow it."""

from __future__ import annotations

from typing import Any

import FreeCAD
import FreeCADGui

from ...objects.feature import Feature, is_a
from ...objects.moldboard import Moldboard
from .windows import page_in_front


def current_moldboard() -> Any:
    """Return the moldboard of the selection, or of the page in front, or else the only one."""
    doc = FreeCAD.ActiveDocument
    if not doc:
        return None
    selected = FreeCADGui.Selection.getSelection()
    related = [other for obj in selected for other in (obj, *obj.OutListRecursive)]
    page = page_in_front()
    for candidates in (related, page.OutListRecursive if page else (), doc.Objects):
        boards = {obj.FullName: obj for obj in candidates if is_a(obj, Moldboard)}
        if len(boards) == 1:
            return boards.popitem()[1]
    return None


def all_moldboards() -> list[Any]:
    doc = FreeCAD.ActiveDocument
    return [obj for obj in doc.Objects if is_a(obj, Moldboard)] if doc else []


def followers(board: Any, proxy_class: type[Feature]) -> list[Any]:
    """Return the objects of one class that follow a moldboard."""
    return [obj for obj in board.InList if is_a(obj, proxy_class)]
