"""A blank's holes reach every format."""

import csv
from xml.etree import ElementTree

import ezdxf
import ezdxf.path
import numpy as np
import pypdfium2
import pytest
import shapely
from support.holes import HOLE_AREA, HOLE_LENGTH, pierced

from freecad_flatwing import Design, solve
from freecad_flatwing.export import ExportOptions, export

BLADE = pierced()


def entities(tmp_path, blade=BLADE, **options):
    export(blade, tmp_path / "blank.dxf", ExportOptions(**options))
    document = ezdxf.readfile(tmp_path / "blank.dxf")
    assert not document.audit().has_errors
    return document.modelspace()


def drawn(entity):
    if entity.dxftype() == "CIRCLE":
        return shapely.Point(entity.dxf.center.vec2).buffer(entity.dxf.radius, 256).exterior
    points = ezdxf.path.make_path(entity).flattening(1e-4)
    return shapely.LineString([(round(point.x, 7), round(point.y, 7)) for point in points])


def test_the_results_count_the_holes():
    plain = solve(Design()).results
    assert plain["BlankArea"] - BLADE.results["BlankArea"] == pytest.approx(HOLE_AREA)
    assert BLADE.results["CutLength"] - plain["CutLength"] == pytest.approx(HOLE_LENGTH)
    assert plain["Mass"] - BLADE.results["Mass"] == pytest.approx(HOLE_AREA * 20 * 7.85e-6)


@pytest.mark.parametrize(
    ("options", "layer", "circles"),
    [
        ({}, "HOLES", 5),
        ({"r12": True, "inches": True}, "HOLES", 5),
        ({"curves": "splines", "inventor_layers": True}, "IV_INTERIOR_PROFILES", 5),
        ({"curves": "lines"}, "HOLES", 0),
    ],
)
def test_dxf_has_them_first_on_their_own_layer(tmp_path, options, layer, circles):
    space = entities(tmp_path, **options)
    holes = space.query(f"*[layer=='{layer}']")
    assert list(space)[: len(holes)] == list(holes)
    assert len(holes.query("CIRCLE")) == circles
    polygons = shapely.polygonize(list(map(drawn, holes)))
    assert len(polygons.geoms) == len(BLADE.blank.holes)
    area = polygons.area * (25.4**2 if "inches" in options else 1)
    assert area == pytest.approx(HOLE_AREA, rel=1e-3)


@pytest.mark.parametrize("separate", [False, True])
def test_marks_stop_at_holes_and_go_on_beyond(tmp_path, separate):
    design = {"bump_angle": 3, "separate_panels": separate}
    space = entities(tmp_path, pierced(**design), marks="all")
    holes = shapely.union_all([shapely.Polygon(drawn(e)) for e in space.query("*[layer=='HOLES']")])
    marks, whole = (
        shapely.MultiLineString(list(map(drawn, each.query("LINE"))))
        for each in (space, entities(tmp_path, solve(Design(**design)), marks="all"))
    )
    assert not marks.intersects(holes.buffer(-0.05))
    assert whole.difference(holes.buffer(0.05)).within(marks.buffer(0.01))
    assert marks.within(whole.buffer(0.01))
    for text in space.query("TEXT"):
        reach = len(text.dxf.text) * text.dxf.height * 0.45
        x, y, _ = text.dxf.align_point
        assert not holes.intersects(shapely.box(x - reach, y - 12, x + reach, y + 12))


def test_svg_has_a_group_for_them(tmp_path):
    export(BLADE, tmp_path / "b.svg")
    holes, cut = ElementTree.parse(tmp_path / "b.svg").findall("{*}g")
    assert (holes.get("id"), len(holes), cut.get("id"), len(cut)) == ("holes", 9, "cut", 1)
    x, y = map(float, holes[0].get("d").split()[1:3])
    box = BLADE.blank.box
    assert (x + box.left - 5, box.top + 5 - y) == pytest.approx((20, 200))


def test_ordinates_give_a_round_hole_as_its_center(tmp_path):
    export(BLADE, tmp_path / "b.csv")
    rows = list(csv.reader((tmp_path / "b.csv").read_text("utf-8-sig").splitlines()))
    ((_, _, kind, *numbers),) = [row for row in rows if row[1] == "hole 1"]
    box = BLADE.blank.box
    assert kind == "hole center"
    assert list(map(float, numbers)) == pytest.approx([-box.left, 200 - box.bottom, 20], abs=0.006)
    assert [row[2] for row in rows if row[1] == "hole 5"].count("corner") == 4


def test_the_paper_template_draws_them(tmp_path):
    def black_length(blade):
        export(blade, tmp_path / "t.pdf", ExportOptions(paper="roll", roll_width=3000, overlap=0))
        _, *tiles = pypdfium2.PdfDocument(tmp_path / "t.pdf")
        pictures = (tile.render(scale=1).to_numpy()[..., :3] for tile in tiles)
        return sum(int(np.sum(picture.max(axis=2) < 200)) for picture in pictures) * 25.4 / 72

    assert 0.7 < (black_length(BLADE) - black_length(solve(Design()))) / HOLE_LENGTH < 2
