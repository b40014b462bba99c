"""A sheet of format 1 that its user has worked on.

In each fixture, the user's dimensions hold in `Label2` the value that they had when it was saved.
"""

import shutil

import FreeCAD
import pytest
from support import gui
from support.designs import FIXTURES
from support.printed import Printed
from support.sheets import items_of, texts_of

from freecad_flatwing.gui.sheet.window import show_page, wait_for_views
from freecad_flatwing.objects import export_sheet

RELEASE = ".".join(FreeCAD.Version()[:2])


def check_values(doc):
    show_page(doc.Sheet)
    wait_for_views(doc.Sheet)
    mine = [obj for obj in doc.Sheet.Views if obj.Name.startswith("Mine")]
    assert len(mine) > 15
    assert all(obj.Visibility for obj in mine)
    values = [obj.getRawValue() for obj in mine]
    assert values == pytest.approx([float(obj.Label2) for obj in mine], abs=1e-3)


def test_it_is_upgraded_whole(tmp_path):
    doc = FreeCAD.openDocument(shutil.copy(FIXTURES / f"sheet-1-freecad-{RELEASE}.FCStd", tmp_path))
    check_values(doc)
    assert not any(
        item.Shape.Faces for item in items_of(doc.Sheet).values() if hasattr(item, "Shape")
    )
    assert (doc.BlankView.X.Value, doc.BlankLegend.X.Value, doc.IsometricView.Scale) == (
        150,
        150,
        0.01,
    )
    # The width was moved, the height reworded and the depth deleted.
    assert (doc.getObject("WidthDimension"), tuple(doc.FrontLegend.WidthShift)) == (None, (0, 4, 0))
    assert texts_of(doc.SideLegend) == ["SIDE 1:50"]
    assert doc.HeightDimension.getRawValue() == pytest.approx(doc.Moldboard.Height.Value, abs=0.01)
    doc.save()
    path = doc.FileName
    gui.close_all()
    doc = FreeCAD.openDocument(path)
    check_values(doc)

    doc.Moldboard.Radius, doc.Moldboard.Thickness = 1700, 12
    export_sheet(doc.Sheet, tmp_path / "sheet.pdf")
    text = " ".join(Printed(tmp_path / "sheet.pdf", 297).text.split())
    height = f"{doc.Moldboard.Height.Value:.0f} max"
    assert doc.HeightDimension.getRawValue() == pytest.approx(doc.Moldboard.Height.Value, abs=0.01)
    for words in ("Paint it yellow", "Hardox 450", "R1700", "1 of", *height.split()):
        assert words in text
    assert "Unnamed" not in text
