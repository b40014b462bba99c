"""SVG, PDF and CSV, and what all formats share."""

import csv
import re
from dataclasses import replace
from xml.etree import ElementTree

import matplotlib.style
import numpy as np
import pypdfium2
import pytest
from support.checks import worst_miss
from support.designs import PLOWS, TRACTOR

from freecad_flatwing import Design, solve
from freecad_flatwing.export import ExportError, ExportOptions, export

PAPER, SMALL = solve(Design()), solve(replace(PLOWS["utility"], bolt_pattern="None"))
NASTY = '=1+1 <b>&"$x^2$"\x00\n\\'
CLEANED = '=1+1 <b>&"$x^2$" \\'


@pytest.mark.parametrize(("inches", "unit", "size"), [(False, "mm", 1), (True, "in", 25.4)])
def test_svg_is_true_size(tmp_path, inches, unit, size):
    export(
        PAPER,
        tmp_path / "b.SVG",
        ExportOptions(inches=inches, marks=["label", "bend"], label=NASTY),
    )
    root = ElementTree.parse(tmp_path / "b.SVG").getroot()
    width = float(root.get("viewBox").split()[2])
    assert float(root.get("width").removesuffix(unit)) * size == pytest.approx(width)
    assert [group.get("id") for group in root.findall("{*}g")] == ["cut", "bend", "label"]
    assert root.findtext(".//{*}text") == CLEANED
    ends = re.findall(r"(\S+) (\S+) (?=[LAZ])", root.find(".//{*}path").get("d"))
    corner = complex(-width / 2, PAPER.blank.box.top + 5)
    assert worst_miss(PAPER, [corner + complex(float(x), -float(y)) for x, y in ends]) < 0.05


def pages_of(path):
    return [page.get_textpage().get_text_bounded() for page in pypdfium2.PdfDocument(path)]


def picture_of(page):
    """Return red, green and blue from 0 to 1, at 0.2 mm a pixel."""
    return page.render(scale=127 / 72, rev_byteorder=True).to_numpy()[..., :3] / 255


@pytest.mark.parametrize(
    ("label", "is_whole"), [("little " * 14 + "end", True), ("WIDE " * 20 + "end", False)]
)
def test_a_long_title_is_whole_or_says_that_it_is_not(tmp_path, label, is_whole):
    export(SMALL, tmp_path / "t.pdf", ExportOptions(label=label, paper="Letter"))
    page = pypdfium2.PdfDocument(tmp_path / "t.pdf")[0]
    title = next(line for line in pages_of(tmp_path / "t.pdf")[0].splitlines() if label[:9] in line)
    assert title == label if is_whole else title.endswith("...")
    assert picture_of(page)[:, -45:].min() == 1  # nothing in the last 9 mm


def test_a_label_never_runs_onto_a_tile_that_is_left_out(tmp_path):
    options = ExportOptions(marks=["label"], label="MOLDBOARD FOR THE WEST YARD")
    export(solve(TRACTOR), tmp_path / "t.pdf", options)
    for page in list(pypdfium2.PdfDocument(tmp_path / "t.pdf"))[1:]:
        text = page.get_textpage().get_text_bounded()
        window = page.render(scale=25.4 / 72, grayscale=True).to_numpy()[20:260]
        for arrow, column in (("←", 11), ("→", 198)):  # just inside the window, at 1 mm a pixel
            assert arrow in text or window[:, column].min() == 255


def test_tiles_measure_true_when_rasterized(tmp_path):
    """Each tile is put back by its number alone; the black ink must then lie on the outline."""
    path, seen = tmp_path / "t.pdf", []
    export(SMALL, path, ExportOptions(label=NASTY), lambda *step: seen.append(step))
    overview, *tiles = pages_of(path)
    assert CLEANED in overview
    assert seen == [(done, len(tiles)) for done in range(1, len(tiles) + 1)]
    ink = []
    for text, page in zip(tiles, list(pypdfium2.PdfDocument(path))[1:], strict=True):
        row, column = map(int, re.search(r"Tile (\d+)-(\d+)", text).groups())
        image = picture_of(page)
        assert image.shape[:2] == pytest.approx((297 * 5, 210 * 5), abs=1)
        is_black = image.max(axis=2) < 0.35
        bar = np.flatnonzero((image[287 * 5 - 2 : 287 * 5 + 1, :600].max(axis=2) < 0.7).any(axis=0))
        assert np.ptp(bar) / 5 == pytest.approx(100, abs=0.3)
        ys, xs = (np.array(np.nonzero(is_black)) + 0.5) / 5 - 15  # from the upper left cross
        near_x, near_y = np.minimum(abs(xs), abs(xs - 180)), np.minimum(abs(ys), abs(ys - 253))
        keep = (ys < 256) & (np.maximum(near_x, near_y) > 5) & (np.minimum(near_x, near_y) > 0.5)
        assert (image[80:1335, 80:970].min(axis=2) < 0.5).any(), "an empty tile"
        ink.append((column - 1) * 180 + xs[keep] - 1j * ((row - 1) * 253 + ys[keep]))
    box = SMALL.blank.box
    points = np.concatenate(ink) + complex(box.left - 5, box.top + 5)
    assert worst_miss(SMALL, points) < 0.35
    corners = np.array([curve.start for curve in SMALL.blank.outlines[0]])
    assert np.abs(corners[:, None] - points).min(axis=1).max() < 6


@pytest.mark.parametrize(
    ("options", "size"),
    [
        ({"paper": "Letter", "inches": True}, (612, 792)),
        ({"paper": "roll", "roll_width": 914.4}, (None, 2592)),
    ],
)
def test_paper_sizes(tmp_path, options, size):
    export(SMALL, tmp_path / "t.pdf", ExportOptions(**options))
    width, height = pypdfium2.PdfDocument(tmp_path / "t.pdf")[1].get_size()
    assert height == pytest.approx(size[1])
    assert width == pytest.approx(size[0] or (SMALL.blank.box.width + 40) / 25.4 * 72, abs=0.1)
    assert all(
        ("4 in" if "inches" in options else "100 mm") in page
        for page in pages_of(tmp_path / "t.pdf")[1:]
    )


@pytest.mark.parametrize(
    "style",
    [
        "dark_background",
        {"savefig.bbox": "tight", "font.family": "serif", "lines.marker": "o", "text.usetex": True},
        {"path.sketch": (5, 100, 2)},
    ],
    ids=str,
)
def test_the_users_matplotlib_style_has_no_effect_and_stays(tmp_path, monkeypatch, style):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "0")
    options = ExportOptions(paper="roll")
    export(SMALL, tmp_path / "plain.pdf", options)
    with matplotlib.style.context(style):
        before = matplotlib.rcParams.copy()
        export(SMALL, tmp_path / "styled.pdf", options)
        assert dict.items(matplotlib.rcParams) == dict.items(before)
    assert (tmp_path / "styled.pdf").read_bytes() == (tmp_path / "plain.pdf").read_bytes()


def test_ordinates(tmp_path):
    export(PAPER, tmp_path / "b.csv", ExportOptions(step=50, label=NASTY))
    rows = list(csv.DictReader((tmp_path / "b.csv").read_text("utf-8-sig").splitlines()))
    assert {row["label"] for row in rows} == {"'" + CLEANED}
    points = {
        kind: np.array(
            [
                complex(float(r["x_mm"]), float(r["y_mm"]))
                for r in rows
                if r["point"] in kind.split("|")
            ]
        )
        for kind in ("edge", "edge|corner")
    }
    datum = complex(PAPER.blank.box.left, PAPER.blank.box.bottom)
    assert worst_miss(PAPER, points["edge|corner"] + datum) < 0.01
    assert ((points["edge"].real % 50 == 0) | (points["edge"].imag % 50 == 0)).all()
    assert np.abs(np.diff(points["edge|corner"])).max() < 100
    assert [row["radius_mm"] for row in rows if row["point"] == "arc center"] == ["20.00"] * 2
    assert sum(row["point"] == "bend line start" for row in rows) == 2


HUGE = Design(radius=50_000, width=100_000, center_width=60_000, lip_length=20_000)


@pytest.mark.parametrize(
    ("name", "design", "options", "words"),
    [
        ("b.pdf", HUGE, {}, "limit of 1,000 tiles"),
        ("b.csv", Design(), {"step": 0.01}, "limit is 50,000"),
        ("b.dxf", Design(), {"tolerance": 1e-9}, "limits of 0.001 to 5 mm"),
        ("b.dxf", Design(), {"marks": ["weld"]}, "'weld' is no mark"),
        ("b.dwg", Design(), {}, "picks no format"),
    ],
)
def test_a_refusal_leaves_the_file_as_it_was(tmp_path, name, design, options, words):
    (tmp_path / name).write_text("old")
    with pytest.raises(ExportError, match=words):
        export(solve(design), tmp_path / name, ExportOptions(**options))
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [(name, "old")]


@pytest.mark.parametrize(
    ("name", "options", "words"),
    [
        ("a.csv", {"step": 0.254}, "A step of 0.01 in takes"),
        ("a.dxf", {"tolerance": 25.4}, "tolerance of 1 in is outside"),
    ],
)
def test_a_refusal_gives_lengths_in_the_files_unit(tmp_path, name, options, words):
    with pytest.raises(ExportError, match=words):
        export(PAPER, tmp_path / name, ExportOptions(inches=True, **options))
