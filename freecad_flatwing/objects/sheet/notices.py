"""A page that does not show the present blade says so."""

from __future__ import annotations

from typing import Any

from ...drawing.paper.formats import COLUMN_WIDTH, NOTICE_HEIGHT
from ...drawing.paper.svg import symbol, with_notice
from ..feature import failed_input
from ..unfolding import cut_parts, unfollowed_cuts
from .hand import Hand
from .items import write
from .pages import key_of
from .techdraw import is_frozen

_OUT_OF_DATE = "OUT OF DATE, DO NOT BUILD: "


def notice_for(layout: Any, page: Any) -> str:
    return _failure(layout) or _lag(layout, page) or _missing_cuts(layout)


def post_notices(layout: Any) -> None:
    items, failure = Hand(layout).items, _failure(layout)
    if layout.IsOld:  # its table has no place for a notice
        if failure and "Schedule" in items:
            empty = symbol([], complex(COLUMN_WIDTH, NOTICE_HEIGHT))
            write(items["Schedule"], with_notice(empty, failure))
        return
    cuts = "" if failure or "Touched" in layout.State else _missing_cuts(layout)
    for page in layout.Proxy.pages(layout):
        text = failure or _lag(layout, page) or cuts
        roles = [f"{key}Content"] if (key := key_of(page)) else ["Schedule", *_legends(items)]
        holders = [items[role] for role in roles if role in items and items[role].Visibility]
        for index, holder in enumerate(holders):
            write(holder, with_notice(holder.Symbol, "" if index else text))


def _legends(items: dict[str, Any]) -> list[str]:
    return [role for role in items if role.endswith("Legend")]


def _failure(layout: Any) -> str:
    failed = failed_input(layout) or (None if layout.isValid() else layout)
    return f"{_OUT_OF_DATE}{failed.Label} is in error." if failed else ""


def _lag(layout: Any, page: Any) -> str:
    if (is_frozen(page) or "Touched" in layout.State) and layout.Proxy.is_behind(layout, page):
        return _OUT_OF_DATE + (
            "Keep Updated is off." if is_frozen(page) else "recompute the document."
        )
    return ""


def _missing_cuts(layout: Any) -> str:
    for solid in unfollowed_cuts(layout.Moldboard, layout.Blank):
        return f"THE CUTS IN {solid.Label} ARE NOT SHOWN: use Unfold."
    for solid in cut_parts(layout.Moldboard):
        return f"THE CUTS IN {solid.Label} ARE NOT SHOWN: the parts are drawn plain."
    return ""
