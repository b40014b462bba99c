"""Follow the tutorial, and check each figure that it quotes against what the product gives."""

import re
import shlex
import subprocess

import FreeCAD
import Part
import pytest
from support import docs, gui, tutorial
from support.designs import INCH
from support.own_parts import circles_in, rows_of

from freecad_flatwing import solve
from freecad_flatwing.cli.arguments import parse
from freecad_flatwing.cli.design_flags import design_of as design_of_flags
from freecad_flatwing.core.design.values import values_of
from freecad_flatwing.gui.dialogs.export import PREFERENCES
from freecad_flatwing.gui.qt import QtWidgets
from freecad_flatwing.objects import design_of, export_sheet

TEXT = docs.TUTORIAL.read_text("utf-8")


def quoted(pattern):
    """Return what the tutorial has in the place of the pattern's group."""
    return re.search(pattern, " ".join(TEXT.replace("\n>", " ").split()))[1]


def visible_texts(*names):
    labels = (each for each in gui.widgets(QtWidgets.QLabel) if each.isVisible())
    return [each.text() for each in labels if not names or each.objectName() in names]


def design_of_command(command):
    line = re.search(rf"^flatwing ({command} [^>\n]*)", TEXT, re.MULTILINE)[1]
    return solve(design_of_flags(parse(shlex.split(line)))).design


@pytest.fixture
def plow():
    def check_no_message():
        assert visible_texts("Refusal", "Warning") == []

    FreeCAD.ParamGet(PREFERENCES).Clear()
    board = tutorial.fill_in_panel(after_each=check_no_message)
    assert quoted("panel says `(.+?)`") in "\n".join(visible_texts()).splitlines()
    gui.answer("Ok")
    yield board
    FreeCAD.ParamGet(PREFERENCES).Clear()


def test_the_command_line_gives_the_same_blade(plow):
    design = design_of(plow)
    assert values_of(design) == pytest.approx(values_of(design_of_command("report")))
    assert design.fit_clearance / INCH == pytest.approx(float(quoted(r"([\d.]+) in of play")))
    assert (design.kerf, design.root_gap) == pytest.approx((INCH / 16, INCH / 8))
    assert (quoted(r"kerf is over (\S+) in"), quoted(r"gap is (\S+) in")) == ("1/16", "1/8")


def test_the_test_piece_has_the_skins_slits():
    skin, piece = (solve(design_of_command(command)) for command in ("report", "export"))
    width = quoted(r"\*Width\* of `(\d+)`")
    board = tutorial.fill_in_panel(Kind="Straight plow (illustrative)", Width=width)
    assert visible_texts("Refusal", "Warning") == []
    gui.answer("Ok")
    assert values_of(design_of(board)) == pytest.approx(values_of(piece.design))
    assert piece.design.thickness == skin.design.thickness
    widths = {line.width for blade in (skin, piece) for line in blade.blank.slit_lines}
    assert [f"{width / INCH:.3f}" for width in widths] == [quoted(r"They are ([\d.]+) in")]
    assert min(len(line.slits) for line in piece.blank.slit_lines) >= 2


def test_the_lugs_lie_against_the_ribs_and_clash_with_nothing(plow):
    lugs, said = tutorial.add_mount()
    assert quoted("message says `(.+?)`") in said.splitlines()
    doc, (right, left) = plow.Document, (lug.Shape for lug in lugs)
    steel = Part.Compound([plow.Shape, doc.Ribs.Shape, doc.Stiffeners.Shape]).Solids
    for lug in (right, left):
        assert lug.distToShape(doc.Ribs.Shape)[0] < 0.02
        assert lug.distToShape(plow.Shape)[0] > 3
        assert sum(lug.common(solid).Volume for solid in steel) < 1e-3 * lug.Volume
    gap = (right.BoundBox.XMin - left.BoundBox.XMax) / INCH
    assert f"{gap:.2f}" == quoted(r"lugs are ([\d.]+) in apart")


def test_the_kit_and_the_drawing_are_as_quoted(plow, tmp_path):
    tutorial.add_mount()
    gui.press("Export")
    gui.type_into(gui.find("file"), str(kit := tmp_path / "plow"))
    gui.answer("Ok", *gui.open_dialogs())
    gui.answer("Ok", *gui.open_dialogs())
    assert {file.name for file in kit.iterdir()} == dict(docs.tutorial_table("File")).keys()
    assert circles_in(kit / "10-lug-3_8in-x2.dxf") == pytest.approx([0.78, 0.78])
    skin, bolt = (rows_of(kit / name)[0] for name in ("parts.csv", "hardware.csv"))
    size = "{:.2f} × {:.2f}".format(*(float(skin[key]) + 1e-9 for key in ("length_in", "width_in")))
    assert size == quoted("shows the skin as (.+?) in")
    assert (bolt["quantity"], bolt["size"], bolt["length_in"]) == ("12", "1/2 in", "1.2500")
    assert quoted("What to buy: (.+?) in") == "12 plow bolts of 1/2 × 1 1/4"

    gui.press("Sheet")
    export_sheet(plow.Document.Sheet, str(pdf := tmp_path / "plow.pdf"))
    printed = subprocess.check_output(["pdftotext", "-layout", pdf, "-"], text=True)
    folds, angle = quoted(r"center's (\d+) folds"), quoted(r"Creep up on (\S+°)")
    pull, bend = quoted(r"take about (\d+ lb)"), quoted(r"in the lip to (\S+°)")
    assert re.search(rf"Fold {folds} of P2 +{angle} .* {pull}", printed)
    assert re.search(rf"Bend B1, B2 +{bend} ", printed)
    assert (int(folds), quoted(r"test piece to (\S+°)")) == (plow.Folds, bend)
    to_weld = int(re.search(r"Length of slits to weld +(\d+)", printed)[1])
    assert round(to_weld / 12) == int(quoted(r"about (\d+) ft of slits"))
