"""Delete what Flatwing made from a moldboard, except what the user's own work depends on."""

from __future__ import annotations

import re
from collections.abc import Collection
from typing import Any

from ..core.blade.paper import QUANTITIES
from .blank import Blank, marks_of
from .feature import is_a
from .forming import Forming
from .own_parts import GROUP_NAME, JoinedPart
from .parts import Plates, groups_of
from .sheet.build import remove_sheet
from .sheet.layout import Layout
from .table import Table

_KINDS = (Layout, JoinedPart, Forming, Table, Plates, Blank)  # each before those it links to


def remove_followers(board: Any, doomed: Collection[Any] = ()) -> list[Any]:
    """Delete a moldboard's sheets, parts, blanks and the like, and return those that must stay.

    The user is deleting the `doomed` objects too, so nothing stays for their sake.
    """
    linked = list(dict.fromkeys(board.InList))
    ours = [obj for kind in _KINDS for obj in linked if is_a(obj, kind) and obj.Moldboard is board]
    parts = [obj for obj in ours if is_a(obj, Plates) or is_a(obj, JoinedPart)]
    groups = {group for obj in parts for group in groups_of(obj)}
    kept = []
    for obj in ours:
        members = _members(obj)
        if is_needed(members, doomed) or (is_a(obj, Table) and _has_users_cells(obj)):
            kept.append(obj)
        elif is_a(obj, Layout):
            remove_sheet(obj)
        else:
            for member in members:
                board.Document.removeObject(member.Name)
    for group in groups:
        # A name, unlike a label, never changes.
        is_ours = re.fullmatch(rf"(Parts|{GROUP_NAME})\d*", group.Name)
        if is_ours and not group.Group and not is_needed([group], doomed):
            board.Document.removeObject(group.Name)
    return kept


def is_needed(members: list[Any], doomed: Collection[Any] = ()) -> bool:
    """Return whether another object depends on one of these, or lies on a page among them.

    The `doomed` objects are about to be deleted, and do not count.
    """
    others = {obj for member in members for obj in member.InList if not _only_holds(obj, member)}
    for page in (obj for obj in members if obj.isDerivedFrom("TechDraw::DrawPage")):
        others.update(page.Views, filter(None, [page.Template]))
    return bool(others - {*members, *doomed})


def _only_holds(obj: Any, member: Any) -> bool:
    return obj.hasExtension("App::GroupExtension") and member in obj.Group


def _members(obj: Any) -> list[Any]:
    """Return an object with those that only exist for it."""
    return [*(obj.Items if is_a(obj, Layout) else marks_of(obj)), obj]


def _has_users_cells(table: Any) -> bool:
    cells = [name for name in table.PropertiesList if re.fullmatch(r"[A-Z]{1,2}\d+", name)]
    return bool(len(cells) > table.FilledColumns * (len(QUANTITIES) + 1))
