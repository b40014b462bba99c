"""Two blades and the user's own objects, used in random order. See `support/random_use`.

A failure prints its seed and its steps. `--first-seed N --cases 1 -s` takes them again.
"""

from contextlib import contextmanager
from pathlib import Path

import pytest
from support import gui
from support.random_use.agreement import check_kit, check_page, check_solid, read_kit
from support.random_use.belongings import belongings_of, check_intact
from support.random_use.user import two_blades
from support.random_use.walk import Walk
from support.sheets import texts_of

from freecad_flatwing.export import export_kit
from freecad_flatwing.objects import blade_of

FEW_STEPS, STEPS = 10, 20  # FreeCAD keeps no more than 20 undo steps


def test_nothing_is_lost_or_misstated(tmp_path, seeds, request):
    steps = STEPS if request.config.getoption("--cases") else FEW_STEPS
    for seed in seeds(1):
        print("Seed", seed)
        (folder := tmp_path / str(seed)).mkdir()
        walk = Walk(two_blades(folder / "blades.FCStd"), seed, folder)
        for _ in range(steps):
            walk.step()
        print(dict(walk.counts))
        assert walk.counts["kits"]
        assert walk.counts["pages compared"]
        gui.close_all()


@contextmanager
def caught(complaint, obj, **values):
    """Falsify an object unknown to the tree, expect that complaint, and put it right again."""

    def assign(values):
        for name, value in values.items():
            setattr(obj, name, value)
        for each in obj.Document.Objects:
            each.purgeTouched()

    true_values = {name: getattr(obj, name) for name in values}
    assign(values)
    with pytest.raises(AssertionError, match=complaint):
        yield
    assign(true_values)


def test_each_check_can_fail(tmp_path):
    doc = two_blades(tmp_path / "blades.FCStd")
    Walk(doc, 0, tmp_path).check_blades()
    falsify_pages(doc)
    falsify_kit(doc, tmp_path / "false kit")
    for name, value, complaint in (
        ("Thickness", 4, "the solid's thickness"),
        ("Width", 1251, "the solid's width"),
        ("RibCount", 3, "the solid's ribs"),
    ):
        with caught(complaint, doc.Moldboard, **{name: value}):
            check_solid(doc.Moldboard)
    before = belongings_of(doc)
    for obj, values in ((doc.Binder, {"Support": []}), (doc.Note, {"Text": ["Mind"]})):
        with caught(f"{obj.Name} is changed", obj, **values):
            check_intact(before, belongings_of(doc))
    gui.delete(doc.Box)
    with pytest.raises(AssertionError, match="Box is lost"):
        check_intact(before, belongings_of(doc))
    Path(doc.Template001.PageResult).unlink()
    with pytest.raises(AssertionError, match="no title block"):
        check_page(doc.Sheet001, False)
    doc.Moldboard.Width = 400
    doc.Moldboard.recompute()  # by itself, so that no page hears of it
    with pytest.raises(AssertionError, match="a refusal with no stamp"):
        check_page(doc.Sheet, False)


def falsify_pages(doc):
    for page, symbol, true, false, complaint in (
        (doc.Sheet, doc.Schedule, "NOTES", "OUT OF DATE, DO NOT BUILD", "a stamp with no cause"),
        (doc.Sheet, doc.Schedule, "End plate", "Wing rib", "the page's parts"),
        (doc.Sheet, doc.Schedule, "6 mm", "8 mm", "the page's thickness"),
        (doc.Sheet, doc.Schedule, "6.4 kg", "6.6 kg", "the page's plate sizes"),
        (doc.Sheet, doc.FrontLegend, "1260", "1261", "the page's width"),
        (doc.BlankSheet, doc.BlankContent, "1473.5", "1473.8", "the blank's size"),
        (doc.BlankSheet, doc.BlankContent, "Ø16", "Ø18", "the page's holes"),
        (doc.FormingSheet, doc.FormingContent, "20°", "24°", "the wing's angle"),
        (doc.PartsSheet, doc.PartsContent, "Qty 2, 6 mm", "Qty 2, 8 mm", "the drawn parts"),
    ):
        assert any(text.startswith(true) for text in texts_of(symbol))
        with caught(complaint, symbol, Symbol=symbol.Symbol.replace(f">{true}", f">{false}")):
            check_page(page, False)
    for name, complaint in (
        ("Title", "the page's title"),
        ("Material", "the title block's plate"),
        ("Mass", "the page's mass"),
    ):
        texts = doc.Template.EditableTexts | {name: doc.Template001.EditableTexts[name]}
        with caught(complaint, doc.Template, EditableTexts=texts):
            check_page(doc.Sheet, False)
    with caught("no moldboard and no stamp", doc.SheetLayout, Moldboard=None):
        check_page(doc.Sheet, False)
    with caught("the front view's lines", doc.FrontView, Scale=doc.FrontView.Scale * 1.01):
        check_page(doc.Sheet, False)


def falsify_kit(doc, folder):
    skin, bar, wing_bar, *_, listing = export_kit(blade_of(doc.Blank), folder)
    with pytest.raises(AssertionError, match="the kit's holes"):
        check_kit(read_kit(folder), doc.Moldboard, doc.Cut001, False)
    for path, false, complaint in (
        (listing, listing.read_bytes().replace(b",6.00,", b",8.00,"), "the kit's thickness"),
        (listing, listing.read_bytes().replace(b",end plate,", b",rib,"), "the kit's parts"),
        (listing, listing.read_bytes().replace(skin.name.encode(), b"a.dxf"), "the kit's files"),
        (bar, wing_bar.read_bytes(), "the kit's plate sizes"),
    ):
        true = path.read_bytes()
        path.write_bytes(false)
        with pytest.raises(AssertionError, match=complaint):
            check_kit(read_kit(folder), doc.Moldboard, doc.Cut, False)
        path.write_bytes(true)
