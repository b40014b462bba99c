"""A page that does not show the present blade says so."""

from __future__ import annotations

from typing import Any

from ...drawing.formats import COLUMN_WIDTH, NOTICE_HEIGHT
from ...drawing.svg import symbol, with_notice
from ..feature import failed_input
from .hand import Hand
from .items import write


def reason_for_notice(layout: Any) -> str:
    if failed := failed_input(layout) or (None if layout.isValid() else layout):
        return f"{failed.Label} is in error."
    if "Touched" in layout.State:
        return "recompute the document."
    return "Keep Updated is off." if layout.IsBehind else ""


def post_notices(layout: Any) -> None:
    reason, items = reason_for_notice(layout), Hand(layout).items
    text = reason and f"OUT OF DATE, DO NOT BUILD: {reason}"
    holders = [item for role, item in items.items() if role.endswith("Legend") and item.Visibility]
    if (schedule := items.get("Schedule")) and layout.IsOld:  # it has no place for a notice
        if text:
            write(schedule, with_notice(symbol([], complex(COLUMN_WIDTH, NOTICE_HEIGHT)), text))
    elif schedule and schedule.Visibility:
        holders.insert(0, schedule)
    for index, holder in enumerate(holders):
        write(holder, with_notice(holder.Symbol, "" if index else text))
