"""The marked DXF of `flatwing build`, against the plain cut file moved to the page's datum."""

from dataclasses import replace

import ezdxf
import numpy as np
import pytest
from support.contours import rings_in
from support.designs import PLOWS

from freecad_flatwing import solve
from freecad_flatwing.export import ExportOptions, export
from freecad_flatwing.export.marked import marked_dxf


def corner_of(ring):
    return complex(ring.real.min(), ring.imag.min())


def ends_by_layer(path, size):
    ends = {}
    for line in ezdxf.readfile(path).modelspace().query("LINE"):
        ends.setdefault(line.dxf.layer, []).append(size * complex(*line.dxf.start.vec2))
    return ends


@pytest.mark.parametrize(("inches", "size"), [(False, 1), (True, 25.4)])
def test_one_piece_has_every_line_and_its_lower_left_at_the_origin(tmp_path, inches, size):
    blade, plain, marked = solve(PLOWS["highway"]), tmp_path / "a.dxf", tmp_path / "b.dxf"
    export(blade, plain, ExportOptions(inches=inches, marks=["all"]))
    marked.write_bytes(marked_dxf(blade, ExportOptions(inches=inches)))
    shift = corner_of(rings_in(plain, size)[-1])
    for before, after in zip(rings_in(plain, size), rings_in(marked, size), strict=True):
        assert corner_of(after) == pytest.approx(corner_of(before) - shift, abs=0.06)
    before, after = ends_by_layer(plain, size), ends_by_layer(marked, size)
    assert after.keys() == {"BEND", "BEND_ZONE", "TANGENT", "ROLL", "RIB"}
    for layer, ends in after.items():
        assert np.abs(np.array(ends) + shift - before[layer]).max() < 0.06


def test_each_separate_panel_has_a_datum_at_the_round_figure_on_its_label(tmp_path):
    blade, path = solve(replace(PLOWS["highway"], separate_panels=True)), tmp_path / "a.dxf"
    path.write_bytes(marked_dxf(blade, ExportOptions()))
    corners = [corner_of(ring) for ring in rings_in(path)[-3:]]
    assert corners == pytest.approx([0, 1000, 4000], abs=0.06)
    texts = [text.dxf.text for text in ezdxf.readfile(path).modelspace().query("TEXT")]
    assert [text for text in texts if "X from" in text] == ["X from 1000 mm", "X from 4000 mm"]
