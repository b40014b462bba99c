"""A page that does not show the present blade says so."""

from __future__ import annotations

from typing import Any

from ...drawing.formats import COLUMN_WIDTH, NOTICE_HEIGHT
from ...drawing.svg import symbol, with_notice
from ..feature import failed_input
from .hand import Hand
from .items import write
from .techdraw import is_frozen


def reason_for_notice(layout: Any) -> str:
    if failed := failed_input(layout) or (None if layout.isValid() else layout):
        return f"{failed.Label} is in error."
    is_kept = not any(map(is_frozen, layout.Proxy.pages(layout)))
    if (is_kept and "Touched" not in layout.State) or not layout.Proxy.is_behind(layout):
        return ""
    return "recompute the document." if is_kept else "Keep Updated is off."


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
