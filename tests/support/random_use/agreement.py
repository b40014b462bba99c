"""The solid, the kit and each page show one blade, or say why not."""

import csv
import re
from pathlib import Path
from typing import NamedTuple

import ezdxf
import numpy as np
import pytest

from ..contours import rings_in
from ..shapes import edge_points
from ..sheets import after, number_in, texts_of
from . import solids
from .solids import STEEL, Plate

# The flat skin lacks the root gaps and the miters, which the welded solid has filled.
_SKIN_AREA = 0.02
_STAMPS = ("OUT OF DATE, DO NOT BUILD", "DO NOT BUILD FROM THIS SHEET")


def check_solid(board):
    """The shapes follow the inputs. One that is refused or awaits a recompute says so itself."""
    if not solids.is_sound(board, *solids.part_objects(board)):
        return
    skin, *parts = solids.plates_of(board)
    assert skin.thickness == pytest.approx(board.Thickness.Value), "the solid's thickness"
    ends = [plate.thickness for plate in parts if plate.kind == "end plate"]
    assert solids.width_of(board) == pytest.approx(board.Width.Value + sum(ends), abs=0.5), (
        "the solid's width"
    )
    if "rib" not in solids.unshown_kinds(board):
        ribs = [plate.thickness for plate in parts if plate.kind == "rib"]
        count = board.RibCount + 2 * board.WingRibCount
        assert ribs == pytest.approx([board.RibThickness.Value] * count), "the solid's ribs"


class Kit(NamedTuple):
    plates: list[Plate]
    radii: list[float]  # of the skin's round holes


def read_kit(folder):
    with open(folder / "parts.csv", encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file))
    files = sorted(path.name for path in folder.glob("*.dxf"))
    assert files == [row["file"] for row in rows], "the kit's files"
    plates = []
    for row in rows:
        *holes, outline = sorted(map(_area_of, rings_in(folder / row["file"])))
        plate = Plate(_kind_of(row["part"]), float(row["thickness_mm"]), outline - sum(holes))
        plates += [plate] * int(row["quantity"])
    circles = ezdxf.readfile(folder / rows[0]["file"]).modelspace().query("CIRCLE")
    return Kit(plates, sorted(round(circle.dxf.radius, 3) for circle in circles))


def check_kit(kit, board, solid, may_lack_parts):
    """The kit holds the plates of the 3D view, and its skin has the holes of `solid`, if given."""
    _check_plates(kit.plates, board, may_lack_parts, "the kit's")
    assert solid is None or kit.radii == solids.drilled_radii(solid), "the kit's holes"


def _area_of(ring):
    return abs(np.sum(ring.conj() * np.roll(ring, -1)).imag) / 2


def _kind_of(name):
    kinds = ("skin", *solids.KINDS.values(), *solids.OWN_KINDS.values())
    return next((kind for kind in kinds if kind in name.lower()), name)


def _check_plates(listed, board, may_lack_parts, whose):
    excused = solids.unshown_kinds(board) if may_lack_parts else ()
    listed = sorted(plate for plate in listed if plate.kind not in excused)
    measured = sorted(plate for plate in solids.plates_of(board) if plate.kind != "drill")
    assert [plate.kind for plate in listed] == [plate.kind for plate in measured], f"{whose} parts"
    for one, other in zip(listed, measured, strict=True):
        assert one.thickness == pytest.approx(other.thickness, abs=0.01), f"{whose} thickness"
        share = _SKIN_AREA if one.kind == "skin" else 0.002
        # A page gives a mass to 0.1 kg, which stands in for the area.
        rounding = 0.05 / STEEL / one.thickness if whose == "the page's" else 0
        assert abs(one.area - other.area) <= share * other.area + rounding, f"{whose} plate sizes"


def check_page(page, may_lack_parts):
    """Check a page against its moldboard, and return whether nothing excused it from that."""
    symbols = [view for view in page.Views if hasattr(view, "FlatwingRole") and view.Visibility]
    texts = [text for view in symbols if hasattr(view, "Symbol") for text in texts_of(view)]
    board = page.Layout and page.Layout.Moldboard
    if any(text.startswith(_STAMPS) for text in texts):
        assert not (board and _is_fit_to_draw(page)), "a stamp with no cause"
        return False
    if not texts or "This blade does not need this page." in texts:
        return False
    assert board, "a page with no moldboard and no stamp"
    assert all(obj.isValid() for obj in (board, *board.OutListRecursive)), "a refusal with no stamp"
    if not solids.is_sound(board, *solids.part_objects(board)):
        return False
    assert Path(page.Template.PageResult).is_file(), "a page with no title block"
    block = page.Template.EditableTexts
    assert block["Title"] == board.Label, "the page's title"
    kind = re.match(r"[A-Z][a-z]+", page.FlatwingRole)[0]
    if kind not in ("Parts", "Ordinates"):
        assert number_in(block["Material"]) == pytest.approx(solids.thickness_of(board)), (
            "the title block's plate"
        )
    if kind == "Page":
        _check_first_page(page, texts, board, may_lack_parts)
    elif kind == "Blank":
        _check_blank_page(texts, board)
    elif kind == "Forming" and "BENDS" in texts:
        table = texts[texts.index("BENDS") :]
        angle = after(table, "B1, B2", table.index("Wing angle") - table.index("Bend"))
        assert number_in(angle) == board.WingAngle.Value, "the wing's angle"
    elif kind == "Parts":
        _check_parts_page(texts, board, may_lack_parts)
    return True


def _is_fit_to_draw(page):
    layout = page.Layout
    needed = [*solids.followers(layout.Moldboard, "Blank"), *solids.last_cuts(layout.Moldboard)]
    pages = [item for item in layout.Items if item.TypeId == page.TypeId]
    has_first = any(each.FlatwingRole == "Page" for each in pages)
    return has_first and page.KeepUpdated and solids.is_sound(layout, *needed)


def _check_first_page(page, texts, board, may_lack_parts):
    if "PARTS LIST" in texts:
        cells = texts[texts.index("Mass each") + 1 : texts.index("SKIN")]
        plates = []
        for _, name, quantity, plate, _, mass in zip(*[iter(cells)] * 6, strict=True):
            if _kind_of(name) == "drill":  # a bar, which is sawn
                continue
            area = number_in(mass) / STEEL / number_in(plate)
            plates += [Plate(_kind_of(name), number_in(plate), area)] * int(quantity)
        _check_plates(plates, board, may_lack_parts, "the page's")
    if may_lack_parts and solids.unshown_kinds(board):
        return
    mass = sum(plate.thickness * plate.area for plate in solids.plates_of(board)) * STEEL
    assert number_in(page.Template.EditableTexts["Mass"]) == pytest.approx(mass, rel=_SKIN_AREA), (
        "the page's mass"
    )
    views = {getattr(view, "FlatwingRole", ""): view for view in page.Views}
    width = solids.width_of(board, solids.joined(board))
    if front := views.get("Front"):
        ends = [vertex.X for edge in front.getVisibleEdges() for vertex in edge.Vertexes]
        assert ends, "an empty front view"
        assert np.ptp(ends) / front.Scale == pytest.approx(width, abs=3), "the front view's lines"
        if legend := views.get("FrontLegend"):
            assert number_in(texts_of(legend)[1]) == pytest.approx(width, abs=0.5), (
                "the page's width"
            )


def _check_blank_page(texts, board):
    width, height = map(number_in, texts[:2])
    for blank in filter(solids.is_sound, solids.followers(board, "Blank")):
        outline = max(blank.Shape.Wires, key=lambda wire: wire.Length)
        size = np.ptp(edge_points(outline, 20), axis=0)[:2]
        assert [width, height] == pytest.approx(list(size), abs=0.1), "the blank's size"
    cuts = solids.last_cuts(board)
    if any(text.startswith("THE CUTS IN") for text in texts):
        assert cuts, "a stamp with no cause"
    elif solids.is_sound(*cuts):
        found = filter(None, (re.fullmatch(r"(?:(\d+)× )?Ø(.*)", text) for text in texts))
        radii = [float(match[2]) / 2 for match in found for _ in range(int(match[1] or 1))]
        drawn = sorted(radius for radius in radii if radius in solids.DRILL_RADII)
        drilled = list(filter(None, map(solids.drilled_radii, cuts))) or [[]]
        assert drilled == [drawn] * len(drilled), "the page's holes"


def _check_parts_page(texts, board, may_lack_parts):
    """The parts run on to further pages, so each of this one's must be among the solids."""
    measured = {(plate.kind, round(plate.thickness, 2)) for plate in solids.plates_of(board)}
    excused = solids.unshown_kinds(board) if may_lack_parts else ()
    for match in filter(None, (re.match(r"Qty \d+, (\S+) mm plate. (.*)", t) for t in texts)):
        kind = _kind_of(match[2].replace("-", " "))
        assert kind in excused or (kind, float(match[1])) in measured, "the drawn parts"
