"""Print a warning on each page that does not show the present blade."""

from __future__ import annotations

from functools import cache
from typing import Any

from ...drawing.paper.formats import COLUMN_WIDTH, NOTICE_HEIGHT
from ...drawing.paper.svg import symbol, with_notice
from ..feature import failed_input, is_a
from ..left_out import reworked_parts
from ..unfolding import unfollowed_cuts
from .editor import SheetEditor
from .items import Content, Schedule, set_svg
from .pages import FIRST_PAGE, key_of
from .roles import has_role
from .techdraw import is_frozen, may_draw

_OUT_OF_DATE = "OUT OF DATE, DO NOT BUILD: "


def notice_for(layout: Any, page: Any) -> str:
    """Return the warning that a page needs, or ""."""
    return _failure_notice(layout) or _outdated_notice(layout, page) or _missing_cuts_notice(layout)


def post_notices(layout: Any) -> None:
    """Add, change or remove the warning on each page of a sheet."""
    # While the layout is working, what it writes is not taken for a change by the user.
    with layout.Proxy.editing(layout) as editor:
        failure = _failure_notice(layout)
        if layout.IsOld:  # its table has no place for a notice
            if failure and "Schedule" in editor.items:
                empty = symbol([], complex(COLUMN_WIDTH, NOTICE_HEIGHT))
                set_svg(editor.items["Schedule"], with_notice(empty, failure))
            return
        cuts = cache(lambda: _missing_cuts_notice(layout))  # slow, and needless while a page lags
        for page in layout.Proxy.pages(layout):
            text = (
                failure or _outdated_notice(layout, page) or _undrawn_notice(layout, page) or cuts()
            )
            for index, holder in enumerate(notice_holders(editor, page)):
                set_svg(holder, with_notice(holder.Symbol, "" if index else text))


def post_on_abandoned_pages(doc: Any) -> None:
    """Mark each page whose layout was deleted, or was not pasted with it."""
    for page in filter(has_role, doc.findObjects("TechDraw::DrawPage")):
        for view in () if getattr(page, "Layout", None) else page.Views:
            if is_a(view, Schedule) or is_a(view, Content):
                set_svg(view, with_notice(view.Symbol, f"{_OUT_OF_DATE}it follows no moldboard."))


def notice_holders(editor: SheetEditor, page: Any) -> list[Any]:
    """Return the symbols that can show a page's notice, the best first."""
    legends = [role for role in editor.items if role.endswith("Legend")]
    roles = [f"{key}Content"] if (key := key_of(page)) else ["Schedule", *legends]
    symbols = [editor.items[role] for role in roles if role in editor.items]
    return [each for each in symbols if each.Visibility and each in page.Views]


def _failure_notice(layout: Any) -> str:
    if FIRST_PAGE in layout.Dropped:
        return f"{_OUT_OF_DATE}the first page was deleted."
    failed = failed_input(layout) or (None if layout.isValid() else layout)
    return f"{_OUT_OF_DATE}{failed.Label} is in error." if failed else ""


def _outdated_notice(layout: Any, page: Any) -> str:
    is_waiting = "Touched" in layout.State or layout.Proxy.is_due or layout.Proxy.has_old_pages
    if (is_waiting or is_frozen(page)) and layout.Proxy.is_behind(layout, page):
        return _OUT_OF_DATE + (
            "Keep Updated is off." if is_frozen(page) else "recompute the document."
        )
    return ""


def _undrawn_notice(layout: Any, page: Any) -> str:
    if not key_of(page) and layout.Proxy.undrawn and not may_draw(page):
        return f"{_OUT_OF_DATE}Keep Updated is off."
    return ""


def _missing_cuts_notice(layout: Any) -> str:
    for solid in unfollowed_cuts(layout.Moldboard, layout.Blank):
        return f"THE CUTS IN {solid.Label} ARE NOT SHOWN: use Unfold."
    for solid in reworked_parts(layout.Moldboard):
        return f"THE CUTS IN {solid.Label} ARE NOT SHOWN: use Unfold."
    return ""
