"""The frame as solids and as an object. `--cases 100` is the long mode."""

import pytest
from support.frames import FRAMES, random_frame
from support.solid_parts import check_whole_blade

from freecad_flatwing.core.parts.stiffeners import STIFFENERS
from freecad_flatwing.objects import make_moldboard, make_parts


@pytest.mark.parametrize("name", ["winged", "V"])
def test_a_framed_plow_has_no_overlap_and_matches_its_cut_files(name, tmp_path):
    assert STIFFENERS in check_whole_blade(FRAMES[name], tmp_path)


def test_random_frames_smooth_and_folded(seeds, tmp_path):
    for seed in seeds(2):
        assert check_whole_blade(random_frame(seed), tmp_path), seed


def test_the_stiffeners_get_an_object_only_once_they_are_on(doc):
    board = make_moldboard(doc, Thickness=12, RibCount=2)
    assert [obj.Name for obj in make_parts(board).Group] == ["CuttingEdge", "Ribs", "EndPlates"]
    doc.recompute()
    plain = doc.Ribs.Shape.Volume
    board.StiffenerCount = 2
    assert make_parts(board).Group[-1].Name == "Stiffeners"
    doc.recompute()
    assert len(doc.Stiffeners.Shape.Solids) == len(doc.Stiffeners.Sizes) == 6
    assert doc.Ribs.Shape.Volume < plain
    doc.removeObject("Stiffeners")
    doc.recompute()
    assert (board.StiffenerCount, doc.Ribs.Shape.Volume) == (0, pytest.approx(plain))
