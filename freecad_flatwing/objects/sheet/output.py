"""Write a sheet, with all its pages, to a file."""

from __future__ import annotations

import os
from importlib import import_module
from pathlib import Path
from typing import Any

import FreeCAD

from ...core.geometry.vectors import Pose
from ...drawing.pages.page import notice_place
from ...drawing.paper.lettering import TEXT, shortened
from ...drawing.paper.marks import PaperMark, centered
from ...drawing.paper.title_block import title_block
from ...export.files import write_whole
from ...export.libraries import LIBRARIES
from ...export.options import ExportError
from ...gui_hook import gui
from ...text import one_line, translate
from ..feature import failed_input, is_a
from .editor import SheetEditor
from .layout import Layout
from .notices import notice_for, notice_holders
from .views import marks_of_views

_DXF_WRITER = "freecad_flatwing.export.pages"


def export_sheet(page: Any, path: str | os.PathLike[str]) -> None:
    """Recompute the document and write every page as one .pdf or .dxf, or raise `ExportError`."""
    if not is_a(getattr(page, "Layout", None), Layout):
        raise TypeError(f"Expected a Flatwing sheet, not {getattr(page, 'Label', page)!r}.")
    path = Path(path)
    if (suffix := path.suffix.lower()) not in (".pdf", ".dxf"):
        sentence = translate("Flatwing", "The suffix of {!r} picks no format; use .pdf or .dxf.")
        raise ExportError(sentence.format(path.name))
    if suffix == ".pdf" and not FreeCAD.GuiUp:
        raise ExportError(
            translate("Flatwing", "A sheet's PDF needs FreeCAD's GUI; `flatwing build` starts one.")
        )
    page.Layout.touch()  # FreeCAD 0.20 tells no one when the unit system changes
    page.Document.recompute()
    layout = page.Layout  # a page that was just copied has its own by now
    if failed := failed_input(page):
        sentence = translate("Flatwing", "{} is in error, so the sheet is out of date.")
        raise ExportError(sentence.format(failed.Label))
    items = SheetEditor(layout).items
    pages = [items[role] for key in ("", *layout.Keys) if (role := f"{key}Page") in items]
    if suffix == ".pdf":
        _check_notices(layout, pages)
        content = gui().pdf_of(pages)
    else:
        content = _dxf(layout, pages)
    write_whole({path: content})


def _check_notices(layout: Any, pages: list[Any]) -> None:
    """Refuse to print a page that needs a warning, if it has nothing left to show one on."""
    for page in pages:
        if not notice_holders(SheetEditor(layout), page) and (notice := notice_for(layout, page)):
            sentence = translate("Flatwing", "{} has no table left on which to print this: {}")
            raise ExportError(sentence.format(page.Label, notice))


def _dxf(layout: Any, pages: list[Any]) -> bytes:
    """Draw the pages from the model. Refuse if a frozen page shows an earlier one."""
    if any(layout.Proxy.is_behind(layout, page) for page in pages):
        raise ExportError(translate("Flatwing", "The sheet is out of date: Keep Updated is off."))
    plan, editor = layout.Proxy.plan(layout), SheetEditor(layout)
    first: list[PaperMark] = []
    if schedule := editor.items.get("Schedule"):
        shift = Pose(_place(schedule) - plan.schedule_box.center)
        first += [mark.placed(shift) for mark in plan.schedule]
    for role, view in marks_of_views(editor, plan).items():
        if editor.items[role].Visibility:
            first += view.on_page
    paper, further = plan.job.paper, layout.Proxy.further_pages(layout, plan.job)
    sheets = []
    for page, marks in zip(
        pages, [first, *(each.marks for each in further.values())], strict=False
    ):
        notice = shortened(one_line(notice_for(layout, page)), paper.column.width - 2, TEXT * 0.8)
        if notice:
            marks.append(centered(notice, notice_place(paper), TEXT * 0.8))
        sheets.append(
            marks + title_block(paper, page.Template.EditableTexts if page.Template else {})
        )
    with LIBRARIES[".dxf"].loaded_for(_DXF_WRITER):
        content: bytes = import_module(_DXF_WRITER).render(sheets, paper.size)
    return content


def _place(item: Any) -> complex:
    return complex(item.X.Value, item.Y.Value)
