"""The object that keeps a sheet drawn.

TechDraw's views cannot place themselves, so this is the one object that sets properties of
others: those of its own pages, and only where the user has not set them.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import cached_property
from pathlib import Path
from typing import Any

import FreeCAD

from ...core.design.errors import DesignError
from ...core.solving.solver import Blade
from ...drawing.pages.first import FirstPagePlan, plan_first_page
from ...drawing.pages.further import further_pages
from ...drawing.pages.page import Page
from ...drawing.paper.formats import PAPERS
from ...drawing.paper.notation import Notation
from ...drawing.paper.title_block import fitted
from ...drawing.views.contents import DIMENSIONS
from ...drawing.views.job import DrawingJob
from ...drawing.views.tracing import Trace
from ...export.kit import file_name
from ...text import QT_TRANSLATE_NOOP, translate
from ..blank import blade_of
from ..feature import FORMAT_VERSION, is_a
from ..moldboard import Follower
from ..own_parts import with_own_parts
from ..properties import HIDDEN, READ_ONLY, add_property
from ..units import uses_inches
from . import anchors
from .checksum import page_checksum
from .editor import SheetEditor, set_if_changed
from .first_page import show_schedule, title_block_texts
from .items import Legend
from .pages import key_of, show_pages
from .roles import has_role
from .techdraw import is_frozen, preferences, prepare_threads, template_of
from .views import (
    DrawnView,
    chosen_directions,
    redraw,
    show_views,
    shows_blank,
    views_of,
)


class Layout(Follower):
    is_busy = False  # True while Flatwing, and not the user, is changing the items
    is_due = False  # True from its turn in a recompute until that recompute is over
    is_refilling = False  # True while the pages are filled after a recompute
    has_old_pages = False  # True from opening a document of format 2 until they are redrawn
    is_new_copy = False  # a new copy may still share objects with its original
    # The roles of the views that we have to draw again, as after TechDraw drew them with faces.
    undrawn: frozenset[str] = frozenset(DIMENSIONS)

    @cached_property
    def written(self) -> set[tuple[str, Any]]:
        """Each text and place that it has given to an item since the document was opened."""
        return set()

    @cached_property
    def drawn(self) -> dict[str, DrawnView]:
        return {}

    @cached_property
    def unpainted(self) -> set[str]:
        """The roles of the views that were drawn while a 3D view covered their page."""
        return set()

    @staticmethod
    def is_current(obj: Any) -> bool:
        """Return whether the layout and its pages are in today's format."""
        return bool(obj.FormatVersion == FORMAT_VERSION and not obj.IsOld)

    def declare(self, obj: Any) -> None:
        super().declare(obj)
        text = QT_TRANSLATE_NOOP("App::Property", "The size of the sheet")
        add_property(obj, "String", "Paper", "Flatwing", text, mode=READ_ONLY)
        text = QT_TRANSLATE_NOOP("App::Property", "A blank whose holes and notches this shows")
        add_property(obj, "LinkGlobal", "Blank", "Flatwing", text)
        text = QT_TRANSLATE_NOOP("App::Property", "Your own parts, after which this is redrawn")
        add_property(obj, "LinkListGlobal", "OwnParts", "Flatwing", text)
        obj.setEditorMode("OwnParts", HIDDEN)
        text = QT_TRANSLATE_NOOP("App::Property", "The pages that you have deleted")
        add_property(obj, "StringList", "Dropped", "Flatwing", text)
        text = QT_TRANSLATE_NOOP("App::Property", "Your own notes on welding, if any")
        add_property(obj, "String", "WeldNotes", "Flatwing", text)
        text = QT_TRANSLATE_NOOP("App::Property", "Your own general tolerances, if any")
        add_property(obj, "String", "Tolerances", "Flatwing", text)
        for kind, name, text, default in (
            (
                "LinkListHidden",
                "Items",
                QT_TRANSLATE_NOOP("App::Property", "What this arranges"),
                None,
            ),
            (
                "String",
                "Given",
                QT_TRANSLATE_NOOP("App::Property", "The values last given to the items"),
                "{}",
            ),
            (
                "StringList",
                "Keys",
                QT_TRANSLATE_NOOP("App::Property", "The further pages, in order"),
                [],
            ),
            (
                "Bool",
                "IsOld",
                QT_TRANSLATE_NOOP("App::Property", "The pages are still those of format 1"),
                False,
            ),
        ):
            add_property(obj, kind, name, "Flatwing", text, default, mode=HIDDEN)
        prepare_threads()  # a layout is made, or restored, before its views are drawn

    def upgrade_format_1(self, obj: Any) -> None:
        obj.IsOld = True  # the observer does the rest, once objects can be added and deleted

    def upgrade_format_2(self, _obj: Any) -> None:
        self.has_old_pages = True  # the observer has them drawn again

    def job(self, obj: Any) -> DrawingJob:
        """Return what is to be drawn, or raise `DesignError`."""
        outcome = blade_of(obj.Blank) if obj.Blank else self.outcome_for(obj)
        if isinstance(outcome, Blade) and not obj.Blank:
            outcome = with_own_parts(outcome, obj.Moldboard)
        inches = uses_inches(obj.Document)
        files = [file_name(i, inches) for i in outcome.items] if isinstance(outcome, Blade) else []
        return DrawingJob(
            outcome, PAPERS[obj.Paper], Notation(inches), files, obj.WeldNotes, obj.Tolerances
        )

    @staticmethod
    def pages(obj: Any) -> list[Any]:
        return [item for item in obj.Items if item.isDerivedFrom("TechDraw::DrawPage")]

    def plan(self, obj: Any) -> FirstPagePlan:
        """Lay out the first page, with its views directed and rotated as the user has them."""
        job, editor = self.job(obj), SheetEditor(obj)
        directions = chosen_directions(editor, job.paper.third_angle)
        return plan_first_page(job, directions, _view_rotations(editor), shows_blank(editor))

    @staticmethod
    def further_pages(obj: Any, job: DrawingJob) -> dict[str, Page]:
        """Return the pages after the first by their keys, less those that the user deleted."""
        return {key: page for key, page in further_pages(job).items() if key not in obj.Dropped}

    def update(self, obj: Any) -> None:
        # FreeCAD repaints its window in the middle of a slow recompute, and then again after it.
        # So the pages wait for the end, when the observer has them filled. New views cannot wait.
        self.is_due = obj.Document.Recomputing and not self.is_refilling and _is_shown(obj)
        if self.is_due:
            return
        self.job(obj)  # raises if there is nothing to draw, for a sheet of format 1 too
        if not obj.IsOld and "Page" in SheetEditor(obj).items:
            self.show(obj, self.plan(obj), {})

    def is_behind(self, obj: Any, page: Any) -> bool:
        """Return whether a page shows something other than what would be drawn now."""
        try:
            return bool(
                page_checksum(self.job(obj), SheetEditor(obj), is_first=not key_of(page))
                != page.Shown
            )
        except DesignError:
            return True

    def show(self, obj: Any, plan: FirstPagePlan, pins: Mapping[str, Sequence[Trace]]) -> None:
        """Fill the existing pages, except the frozen ones, whose Keep Updated is off."""
        job, pages = plan.job, self.further_pages(obj, plan.job)
        self.has_old_pages = False
        with self.editing(obj) as editor:
            set_if_changed(obj, "Keys", list(pages))
            first = editor.items["Page"]
            if not (first.Shown and is_frozen(first)):
                self.undrawn |= show_views(editor, plan, pins)
                editor.given["ShowsBlank"] = shows_blank(editor)
                show_schedule(editor, plan)
                editor.fill_title_block(title_block_texts(obj, plan, editor))
                set_if_changed(first, "Shown", page_checksum(job, editor, is_first=True))
            show_pages(editor, pages, job, page_checksum(job, editor, is_first=False))
        self.draw_pending_views(obj)

    def draw_pending_views(self, obj: Any) -> None:
        """Have TechDraw draw the views in `undrawn`. This changes nothing that is saved."""
        if self.undrawn and _is_shown(obj):
            with self.editing(obj) as editor:
                self.undrawn = redraw(editor, self.undrawn, self.drawn)

    def rearrange_for_blank(self, obj: Any) -> None:
        """Make room for a blank that the user has shown, or give a hidden one's to the rest."""
        editor = SheetEditor(obj)
        is_rearranged = editor.given.get("ShowsBlank", True) != shows_blank(editor)
        if not is_rearranged or not _is_shown(obj) or (doc := obj.Document).Recomputing:
            return
        # Outside an undo step, undoing an earlier edit would bring back figures at the old scale.
        if needs_step := not (doc.HasPendingTransaction or FreeCAD.getActiveTransaction()):
            doc.openTransaction(translate("Flatwing", "Rearrange the views"))
        obj.recompute()
        if needs_step:
            doc.commitTransaction()

    def align_legends(self, obj: Any) -> None:
        """Put each legend on its view."""
        with self.editing(obj) as editor:
            views = views_of(editor)
            for role in DIMENSIONS if _is_shown(obj) else ():
                if item := editor.items.get(f"{role}Legend"):
                    Legend.follow(item, views.get(role))

    def update_drawing_number(self, obj: Any) -> None:
        """Put the document's new label into each title block that showed its old one."""
        with self.editing(obj) as editor:
            was = editor.given.get("Number")
            for key in (key_of(page) for page in self.pages(obj)):
                if editor.given.get(f"{key}Number") == was:
                    editor.fill_title_block(fitted({"Number": obj.Document.Label}), key)

    @contextmanager
    def editing(self, obj: Any) -> Iterator[SheetEditor]:
        """Yield an editor. The observers do not take changes made meanwhile for the user's."""
        was_busy, self.is_busy, editor = self.is_busy, True, SheetEditor(obj)
        try:
            with preferences(SnapViews=False):
                yield editor
            editor.remember()
        finally:
            self.is_busy = was_busy

    def onDocumentRestored(self, obj: Any) -> None:
        # A copy lists the originals of what was not copied, or their namesakes in this document.
        own = [item for item in obj.Items if has_role(item) and getattr(item, "Layout", obj) is obj]
        set_if_changed(obj, "Items", own)
        self.is_new_copy = obj.Document.Importing
        super().onDocumentRestored(obj)
        # FreeCAD 0.20 reads the template's file again for each change of a text.
        for item in obj.Items if obj.Paper in PAPERS else ():
            if item.FlatwingRole.endswith("Template") and not Path(item.Template).exists():
                reload_template(item, obj.Paper)


def owner_of(obj: Any) -> Any:
    """Return the layout that fills an object, or None. Each of the two links to the other."""
    layout: Any = getattr(obj, "Layout", None) if has_role(obj) else None
    return layout if is_a(layout, Layout) and obj in layout.Items else None


def reload_template(template: Any, paper: str) -> None:
    """Read our template's file again and keep its texts. A user's own template is left alone."""
    if template.Template.replace("\\", "/").endswith(PAPERS[paper].file):
        texts = template.EditableTexts
        template.Template = template_of(PAPERS[paper])
        template.EditableTexts |= texts
        template.purgeTouched()


def _is_shown(layout: Any) -> bool:
    return any(page.Shown for page in Layout.pages(layout) if not key_of(page))


def _view_rotations(editor: SheetEditor) -> dict[str, complex]:
    return {role: anchors.rotation_of(view) for role, view in views_of(editor).items()}
