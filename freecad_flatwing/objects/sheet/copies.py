"""Make each pasted or duplicated page a sheet of its own.

FreeCAD links a copy to the originals of whatever was not copied with it. Two sheets would then
fill the same objects, and TechDraw would delete the original's views along with the copy.
"""

from __future__ import annotations

import shutil
import tempfile
import uuid
from pathlib import Path
from typing import Any

from ..feature import is_a
from .build import add_to_layout
from .layout import Layout, owner_of
from .roles import has_role


def separate_copies(doc: Any) -> list[Any]:
    """Give each new copy its own of all that it shares with its original.

    Return the layouts of the copies, marked for a recompute.
    """
    copies: dict[Any, Any] = {}  # for each layout that was not copied with its pages, its copy
    layouts = []
    for page in filter(has_role, doc.findObjects("TechDraw::DrawPage")):
        layout: Any = getattr(page, "Layout", None)
        if not is_a(layout, Layout) or not Layout.is_current(layout):
            continue
        if page not in layout.Items:
            if layout not in copies or _has(copies[layout], page.FlatwingRole):
                copies[layout] = doc.copyObject(layout)
            layout = copies[layout]
        if layout.Proxy.is_new_copy:
            with layout.Proxy.editing(layout):
                _separate(page, layout)
            layouts.append(layout)
    for layout in layouts:
        layout.Proxy.is_new_copy = False
        layout.touch()
    return list(dict.fromkeys(layouts))


def _separate(page: Any, layout: Any) -> None:
    views = [view for view in page.Views if has_role(view) or _is_only_on(page, view)]
    sources = [source for view in views if has_role(view) for source in getattr(view, "Source", ())]
    items = [item for item in (page.Template, *views, *sources) if has_role(item)]
    shared = [item for item in items if owner_of(item) not in (None, layout)]
    own = dict(zip(shared, page.Document.copyObject(shared) if shared else (), strict=True))
    for item in (page, *(own.get(item, item) for item in items)):
        add_to_layout(layout, item, item.FlatwingRole)
        if any(source in own for source in getattr(item, "Source", ())):
            item.Source = [own.get(source, source) for source in item.Source]
    if page.Template and not _is_only_on(page, page.Template):
        page.Template = own.get(page.Template) or page.Document.copyObject(page.Template)
    if (views := [own.get(view, view) for view in views]) != page.Views:
        page.Views = views
    if page.Template and page.Template.isDerivedFrom("TechDraw::DrawSVGTemplate"):
        _separate_file(page.Template)


def _separate_file(template: Any) -> None:
    """Give a copied template a file of its own.

    FreeCAD lets it share its original's, and deletes that file with either of them. The document
    could then no longer be saved.
    """
    if not (shared := Path(template.PageResult)).is_file():
        return
    with tempfile.TemporaryDirectory() as folder:
        kept = shutil.copy(shared, folder)
        template.PageResult = (kept, f"{uuid.uuid4().hex}.svg")
        if not shared.exists():  # FreeCAD deletes a file that it replaces
            shutil.copy(kept, shared)


def _is_only_on(page: Any, obj: Any) -> bool:
    return all(other is page for other in obj.InList if other.isDerivedFrom("TechDraw::DrawPage"))


def _has(layout: Any, role: str) -> bool:
    return any(item.FlatwingRole == role for item in layout.Items)
