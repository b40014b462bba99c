"""A document of format 2 holds a wrong springback, and a forming page that cannot be followed."""

import shutil

import FreeCAD
import pytest
from support.documents import readable_here


@pytest.mark.parametrize("path", readable_here("plow"), ids=lambda path: path.stem)
def test_both_are_corrected_on_opening(doc, tmp_path, path):
    doc = FreeCAD.openDocument(shutil.copy(path, tmp_path))
    # Hits of 5° in 3 mm of A36, on a die of 24: 1.5 · 248 · 24 ÷ (200,000 · 3) radians more.
    assert doc.Moldboard.FormingBumpAngle.Value == pytest.approx(5.8526, abs=1e-4)
    if "Touched" in doc.Drill.State:  # FreeCAD wants another release's file recomputed
        assert "OUT OF DATE" in doc.FormingContent.Symbol
        doc.recompute()
    page = doc.FormingContent.Symbol
    assert [words in page for words in ("5.85°", "STAGES", "OUT OF DATE")] == [True, True, False]
    assert [obj.Name for obj in doc.Objects if "Touched" in obj.State] == []
