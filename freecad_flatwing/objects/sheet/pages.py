"""The pages after the first. Each is a template and one symbol, which holds all of its marks."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ...drawing.pages.page import Page, notice_place
from ...drawing.paper.formats import scale_text
from ...drawing.paper.lettering import HEADING
from ...drawing.paper.marks import Text
from ...drawing.paper.svg import symbol
from ...drawing.paper.title_block import fitted
from ...drawing.views.job import DrawingJob
from .editor import SheetEditor, set_if_changed
from .items import lock_symbol_at, set_svg
from .techdraw import is_frozen

FIRST_PAGE = "Assembly"  # its name in the title block, and among the pages that were deleted
_SHARED_TEXTS = ("Title", "Material", "Finish", "Revision", "Number", "DrawnBy", "Date")


def key_of(page: Any) -> str:
    """Return the name, such as "Blank2", that begins the roles on a page; "" for the first page."""
    return str(page.FlatwingRole.removesuffix("Page"))


def show_pages(
    editor: SheetEditor, pages: Mapping[str, Page], job: DrawingJob, checksum: int
) -> None:
    """Fill each further page. One that the blade no longer needs says so until it is deleted."""
    first, paper = editor.items.get("Template"), job.paper
    shared = {k: v for k, v in first.EditableTexts.items() if k in _SHARED_TEXTS} if first else {}
    spare = Page("", [Text("This blade does not need this page.", paper.frame.center, HEADING)])
    for role, content in editor.items.items():
        key = role.removesuffix("Content")
        holder = editor.items.get(f"{key}Page") if key != role else None
        if not holder or (holder.Shown and is_frozen(holder)):
            continue
        page = pages.get(key, spare)
        set_svg(content, symbol(page.marks, paper.size, paper.size / 2, notice_place(paper)))
        lock_symbol_at(content, paper.size / 2)
        number = f"{list(pages).index(key) + 2} of {len(pages) + 1}" if key in pages else "-"
        scale = scale_text(page.scale) if page.scale else "-"
        own = {"Sheet": number, "Page": page.kind, "Scale": scale, "Units": job.notation.unit}
        # The first page's Material includes the blade's thickness, which is wrong for the parts.
        if page.kind in ("Parts", "Ordinates") and job.blade.parts.every_plate:
            own["Material"] = _material_of_parts(job)
        editor.fill_title_block(shared | fitted(own), key)
        set_if_changed(holder, "Shown", checksum)


def _material_of_parts(job: DrawingJob) -> str:
    first, *others = {item.material for item in job.blade.items}
    return first if first and not others else "As listed"
