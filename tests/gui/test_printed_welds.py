"""The page of welds in the PDF that FreeCAD prints."""

from support.printed import Printed
from support.printing import INCHES, printed, sheet_of

from freecad_flatwing import Design
from freecad_flatwing.core.solving.scaling import preset_design
from freecad_flatwing.drawing.paper.formats import PAPERS


def welds_of(page, folder):
    first = printed(page, folder)
    paper = Printed(first.path, first.height, page.Layout.Keys.index("Welds") + 2)
    paper.check_legible(PAPERS[page.Layout.Paper].frame)
    return paper


def words_of(paper):
    return " ".join(word.text for word in paper.words)


def test_the_bevel_is_printed_until_the_user_writes_a_note(tmp_path):
    page = sheet_of(Design())
    words = words_of(welds_of(page, tmp_path))
    for phrase in ("53°–76°", "Root face 2", "Grind 20° off each edge", "ISO 2553"):
        assert phrase in words
    page.Layout.WeldNotes = "Weld to WPS 7."
    page.Document.recompute()
    words = words_of(welds_of(page, tmp_path))
    assert "SEE NOTE 1" in words
    assert "Grind" not in words


def test_a_plows_symbols_follow_the_weld_size(tmp_path):
    page = sheet_of(preset_design("winged", True, typed={"Slits": True}), INCHES)
    page.Document.Moldboard.WeldSize = 25.4 * 5 / 32
    page.Document.recompute()
    paper = welds_of(page, tmp_path)
    assert all(phrase in words_of(paper) for phrase in ("AWS A2.4", "SLITS", "THROUGH A BOLT"))
    sizes = [word.center for word in paper.words if word.text == "5/32"]
    stitches = [word.center for word in paper.words if word.text in ("2-6", "2–6")]
    # Both sides of the ribs and of the stiffeners, and one side of the end ribs.
    assert (
        sum(any(8 < (b - a).real < 20 and abs((b - a).imag) < 1 for a in sizes) for b in stitches)
        == 5
    )
