"""A sheet changes and deletes only what is its own, through copies, deletions and undo."""

from dataclasses import replace

import FreeCAD
import pytest
from support.designs import TRACTOR
from support.documents import built
from support.sheets import add_note, check_table, contents_of, materials_of, step, texts_of

from freecad_flatwing.objects import make_sheet
from freecad_flatwing.objects.sheet.build import remove_sheet

ROLES = ("Page", "BlankPage", "FormingPage", "WeldsPage", "OrdinatesPage")


def drawn(doc, thickness=20):
    make_sheet(built(doc, replace(TRACTOR, thickness=thickness, bend_radius=0)))
    doc.recompute()
    doc.UndoMode = 1
    return doc


def names(doc):
    return {obj.Name for obj in doc.Objects}


def remove_outside_a_step(page):
    page.Views = []  # from 1.0, TechDraw crashes there on any page that has several
    page.Document.removeObject(page.Name)


def says(thickness):
    return dict.fromkeys(ROLES, f"{thickness} mm plate")


SELECTIONS = {
    "first page with all it needs": lambda doc: [doc.Sheet, *doc.Sheet.OutListRecursive],
    "first page alone": lambda doc: [doc.Sheet],
    "first page and layout": lambda doc: [doc.Sheet, doc.SheetLayout],
    "first page and its views": lambda doc: [doc.Sheet, *doc.Sheet.Views],
    "further page with all it needs": lambda doc: [
        doc.BlankSheet,
        *doc.BlankSheet.OutListRecursive,
    ],
    "two pages alone": lambda doc: [doc.BlankSheet, doc.Sheet],
}


@pytest.mark.parametrize("elsewhere", [False, True], ids=["same document", "one with a sheet"])
@pytest.mark.parametrize("selection", SELECTIONS)
def test_a_copy_is_a_sheet_of_its_own(doc, selection, elsewhere):
    add_note(drawn(doc).Sheet)
    target = drawn(FreeCAD.newDocument()) if elsewhere else doc
    originals = target.Objects
    before = contents_of(originals)
    with step(target):
        page = target.copyObject(SELECTIONS[selection](doc))[0]
    layout, pasted = page.Layout, names(target)
    assert materials_of(layout) == says(20)
    assert {item.Name for item in (layout, *layout.Items)}.isdisjoint(before)
    first = next(item for item in layout.Items if item.FlatwingRole == "Page")
    is_own_blade = layout.Moldboard.Name not in before
    with step(target):
        layout.Tolerances = "All ±3"
        if is_own_blade:
            layout.Moldboard.Thickness = 12
        target.recompute()
    assert materials_of(layout) == says(12 if is_own_blade else 20)
    check_table(first, layout.Moldboard)
    assert any("All ±3" in getattr(view, "Symbol", "") for view in first.Views)
    assert contents_of(originals) == before
    with step(target):
        target.removeObject(first.Name)
    assert len(target.findObjects("TechDraw::DrawPage")) == len(ROLES)
    assert contents_of(originals) == before
    for _ in range(3):
        target.undo()
    assert contents_of(target.Objects) == before
    target.redo()
    assert names(target) == pasted


def test_a_scripts_copy_gets_its_own_at_the_next_recompute(doc):
    before = contents_of(drawn(doc).Objects)
    page = doc.copyObject(doc.Sheet)
    doc.recompute()
    assert materials_of(page.Layout) == says(20)
    with step(doc):
        doc.removeObject(page.Name)
    assert contents_of(doc.Objects) == before


@pytest.mark.parametrize(
    ("left_out", "reason"),
    [("Moldboard", "SheetLayout is in error"), ("SheetLayout", "it follows no moldboard")],
)
def test_a_page_pasted_without_what_draws_it_says_so(doc, left_out, reason):
    objects = [drawn(doc).Sheet, *doc.Sheet.OutListRecursive]
    other = FreeCAD.newDocument()
    other.UndoMode = 1
    with step(other):
        other.copyObject([obj for obj in objects if obj.Name not in (left_out, "Blank")])
    assert f"OUT OF DATE, DO NOT BUILD: {reason}." in texts_of(other.Schedule)


@pytest.mark.parametrize("name", ["BlankSheet", "Sheet"])
def test_a_deletion_does_not_outlive_its_document(doc, name, tmp_path):
    add_note(drawn(doc).BlankSheet)
    doc.saveAs(path := str(tmp_path / "blade.FCStd"))
    FreeCAD.closeDocument(doc.Name)
    doc = FreeCAD.openDocument(path)
    saved = names(doc)
    remove_outside_a_step(doc.getObject(name))
    FreeCAD.closeDocument(doc.Name)
    doc, other = FreeCAD.openDocument(path), FreeCAD.newDocument()
    other.UndoMode = 1
    FreeCAD.setActiveTransaction("Box")
    other.addObject("Part::Box", "Box")
    FreeCAD.closeActiveTransaction()
    assert names(doc) == saved


def test_pages_left_by_a_first_page_say_so_until_they_can_go(doc):
    with step(drawn(doc)):
        doc.Moldboard.Label = "Job"
    remove_outside_a_step(doc.Sheet)
    doc.recompute()
    assert "the first page was deleted" in doc.BlankContent.Symbol
    with step(doc):
        doc.Moldboard.Label = "Job 2"
    assert names(doc) == {"Moldboard", "Blank"}


def test_a_page_with_the_users_note_outlasts_its_sheet(doc):
    note = add_note(drawn(doc).BlankSheet)
    with step(doc):
        remove_sheet(doc.SheetLayout)
    assert names(doc) == {"Moldboard", "Blank", "BlankSheet", "BlankTemplate", "Note"}
    assert doc.BlankSheet.Views == [note]


@pytest.mark.parametrize("kind", ["String", "Link"])
def test_the_users_properties_may_have_the_names_of_ours(doc, kind, capfd):
    drawn(doc)
    mine = [
        doc.addObject(type_name, "Mine") for type_name in ("Part::Feature", "TechDraw::DrawPage")
    ]
    doc.recompute()
    before = contents_of([doc.SheetLayout, *doc.SheetLayout.Items])
    shared = "FlatwingRole Layout BaseView References2D FlatwingAnchors ShowUnits X Source MyText"
    for obj in mine:
        for name in shared.split():
            obj.addProperty(
                "App::PropertyString" if "Role" in name else f"App::Property{kind}", name
            )
            setattr(obj, name, "Page" if kind == "String" or "Role" in name else doc.SheetLayout)
    assert "Touched" not in doc.SheetLayout.State
    doc.recompute()
    with step(doc):
        for obj in mine:
            doc.removeObject(obj.Name)
    assert contents_of([doc.SheetLayout, *doc.SheetLayout.Items]) == before
    printed = "".join(capfd.readouterr())
    assert "Traceback" not in printed
    assert "Error" not in printed
