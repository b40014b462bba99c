"""The page of welds, read back from its marks as a welder would read it."""

import math
import re
from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest
from support.blades import shop_design
from support.designs import INCH, TRACTOR, long_chain
from support.frames import FRAMES, random_frame
from support.marks import check_legible, texts_in
from support.package import value_of
from support.paper_tables import job_of

from freecad_flatwing import Design
from freecad_flatwing.core.design.presets import PRESETS
from freecad_flatwing.core.geometry.curves import Arc
from freecad_flatwing.core.solving.scaling import preset_design
from freecad_flatwing.core.solving.solver import builds
from freecad_flatwing.drawing.pages.first_tables import schedule_of
from freecad_flatwing.drawing.pages.forming import forming_pages
from freecad_flatwing.drawing.pages.further import further_pages
from freecad_flatwing.drawing.pages.welds import weld_pages
from freecad_flatwing.drawing.paper.marks import Arrowhead, Pen, Stroke, Text
from freecad_flatwing.drawing.paper.title_block import title_block

HALF = np.array([0.5])
STRAIGHT = Design(wing_angle=0, wing_rotation=0)
BOXED = replace(FRAMES["straight"], end_plate_thickness=8, end_plate_reach=100)


class Cell:
    """One section, from its frame to its caption."""

    def __init__(self, marks):
        frame, title, *marks = marks
        self.tag, self.title, a, b = re.fullmatch(r"(W\d+)  (.+) (\d+):(\d+)", title.text).groups()
        self.scale, left = int(a) / int(b), title.at.real
        right = max(side.start.real for side in frame.segments)
        lines = [n for n, m in enumerate(marks) if isinstance(m, Text) and m.at.real == left]
        self.caption = " ".join(marks[n].text for n in lines)
        self.marks = marks[: lines[0]]
        assert all(m.at.real < right for m in self.marks if isinstance(m, Text))

    def sides(self, inches):
        """Return the symbol's words for the arrow's side and for the other, from left to right."""
        last = max(n for n, mark in enumerate(self.marks) if isinstance(mark, Arrowhead))
        leader, (reference, *symbol) = self.marks[last - 1], self.marks[last + 1 :]
        (line,) = reference.segments
        assert line.start == leader.segments[0].start
        level, above, below = line.start.imag, [], []
        for mark in symbol:
            if isinstance(mark, Text) and mark.at.real < line.end.real:
                (above if mark.at.imag > level else below).append((mark.at.real, 1, mark.text))
            elif isinstance(mark, Stroke) and mark.pen is Pen.OUTLINE:
                middle = mark.segments[0].points(HALF)[0]
                (above if middle.imag > level else below).append(
                    (middle.real - 0.01, 0, sign_of(mark))
                )
        dashes = [m for m in symbol if isinstance(m, Stroke) and m.pen is Pen.THIN]
        dashes = [m for m in dashes if all(s.start.imag == s.end.imag < level for s in m.segments)]
        above, below = (" ".join(word for *_, word in sorted(each)) for each in (above, below))
        assert len(dashes) == (not inches and above != below)
        return (below, above) if inches else (above, below)

    def dimensions(self):
        """Return each figure that follows two opposed arrowheads, with what they span."""
        found = []
        for first, second, text in zip(self.marks, self.marks[1:], self.marks[2:], strict=False):
            if isinstance(first, Arrowhead) and isinstance(second, Arrowhead):
                found += [(t, abs(first.tip - second.tip) / self.scale) for t in texts_in([text])]
        return found

    def fillet_legs(self):
        """Return the two short sides of each triangle that is drawn."""
        shapes = [m.segments for m in self.marks if isinstance(m, Stroke) and m.pen is Pen.OUTLINE]
        triangles = [s for s in shapes if len(s) == 3 and is_closed(s)]
        return [n for s in triangles for n in sorted(side.length() / self.scale for side in s)[:2]]


def is_closed(sides):
    return all(one.end == other.start for one, other in pairwise([*sides, sides[0]]))


def sign_of(stroke):
    first, *rest = stroke.segments
    if isinstance(first, Arc):
        name = "seal"
    elif first.end != rest[0].start:
        name, rest = "square", rest[1:]
    else:
        name, rest = "fillet" if first.start.real == first.end.real else "V", rest[1:]
        assert rest or stroke.segments[1].end.real > first.start.real
    return name + "+flush" * len(rest)


def cells_of(job):
    cells = []
    for page in weld_pages(job):
        starts = [
            n - 1 for n, m in enumerate(page.marks) if re.match(r"W\d+  ", getattr(m, "text", ""))
        ]
        cells += [Cell(page.marks[a:b]) for a, b in pairwise([*starts, None])]
    return {cell.title: cell for cell in cells}


def words_of(pages):
    return " ".join(text for page in pages for text in texts_in(page.marks))


@pytest.mark.parametrize(
    ("inches", "gap", "face", "length"),
    [(False, "2", "2", "2258"), (True, "0.079", "1/16", "88 7/8")],
)
def test_thick_plate_has_its_bevel(inches, gap, face, length):
    (cell,) = cells_of(job_of(Design(), inches)).values()
    near, far = cell.sides(inches)
    assert (set(near.split()), far) == ({"V", gap, "53°–76°"}, "seal+flush")
    assert cell.caption.startswith(
        f"Panels P1/2, P2/3: 2 seams, each {length} long. As cut, the edges open 13° to 36° toward "
        "the back. Grind 20° off each edge on that side, for a V of 53° to 76°."
    )
    assert {"20°", f"Root face {face}", f"Gap {gap}", "WORKING FACE"} <= {*texts_in(cell.marks)}
    root_face, bevel, *_ = cell.marks[0].segments
    turn = (bevel.end - bevel.start) / (root_face.end - root_face.start)
    assert math.degrees(math.atan2(-turn.imag, turn.real)) == pytest.approx(20)
    assert root_face.length() / cell.scale == pytest.approx(value_of(face, INCH if inches else 1))
    assert bevel.end.imag > bevel.start.imag  # so the V opens away from the working face
    assert dict(cell.dimensions())[f"Gap {gap}"] == pytest.approx(2)


def test_a_metric_frame_has_iso_symbols():
    cells = cells_of(job_of(BOXED))
    assert {title: cell.sides(False) for title, cell in cells.items() if "BOLT" not in title} == {
        "RIBS TO SKIN": ("z3 fillet 8 × 50 (100)",) * 2,
        "END RIBS TO SKIN": ("z3 fillet 8 × 50 (100)", ""),
        "STIFFENERS TO SKIN": ("z3 fillet 22 × 50 (100)",) * 2,
        "STIFFENERS TO RIBS": ("z9 fillet",) * 2,
        "END PLATES": ("z3 fillet", "z6 fillet"),
    }
    for title in ("RIBS TO SKIN", "STIFFENERS TO SKIN"):
        length, count = re.search(r"(\d+) long.* (\d+) stitches", cells[title].caption).groups()
        assert 150 * int(count) - 100 <= int(length) < 150 * int(count) + 50
    no_ribs = cells_of(job_of(replace(BOXED, end_ribs=False)))
    assert no_ribs["END PLATES"].sides(False) == ("z3 fillet", "square")


def test_an_inch_plow_has_aws_symbols():
    cells = cells_of(job_of(preset_design("winged", True, typed={"Slits": True}), True))
    sides = {title: cell.sides(True) for title, cell in cells.items() if "BOLT" not in title}
    assert sides.pop("STIFFENERS' MITERS")[1] == "seal"
    assert sides == {
        "SEAMS": ("square 1/8", "seal+flush"),
        "SLITS": ("square+flush", ""),
        "RIBS TO SKIN": ("1/8 fillet 2-6",) * 2,
        "END RIBS TO SKIN": ("1/8 fillet 2-6", ""),
        "STIFFENERS TO SKIN": ("1/8 fillet 2-6",) * 2,
        "STIFFENERS TO RIBS": ("1/4 fillet",) * 2,
    }
    for title, underside in (("SEAMS", "WORKING FACE"), ("SLITS", "BACK")):
        assert underside in texts_in(cells[title].marks)


def test_the_nose_of_a_v_is_welded_from_the_front():
    cell = cells_of(job_of(preset_design("v", False)))["SEAMS"]
    assert cell.sides(False) == ("square+flush 3", "")
    assert "BACK" in texts_in(cell.marks)
    assert "to 56° toward the working face" in cell.caption  # twice the wings' sweep


@pytest.mark.parametrize("inches", [False, True])
def test_what_is_drawn_is_what_is_printed(inches):
    design, unit = replace(BOXED, bolt_pattern="None", thickness=5), INCH if inches else 1
    cells = cells_of(job_of(design, inches))
    thicknesses = {
        **dict.fromkeys(("RIBS TO SKIN", "END RIBS TO SKIN", "STIFFENERS TO SKIN"), (5, 12)),
        "STIFFENERS TO RIBS": (12, 12),
        "END PLATES": (5, 8),
        "CUTTING EDGE, ON TOP": (5, 16),
        "CUTTING EDGE, BEHIND": (16, 5),
    }
    assert cells.keys() == thicknesses.keys()
    for title, cell in cells.items():
        texts, drawn = zip(*cell.dimensions(), strict=True)
        assert drawn == pytest.approx(thicknesses[title])
        assert [value_of(text, unit) for text in texts] == pytest.approx(drawn, abs=0.02)
        sizes = [side.split()[0].lstrip("z") for side in cell.sides(inches) if side]
        legs = {round(leg, 3) for leg in cell.fillet_legs()}
        assert legs == {round(value_of(size, unit), 3) for size in sizes}


def test_a_caption_names_the_parts_of_the_list():
    job = job_of(FRAMES["winged"])
    cells = cells_of(job)
    for title, is_meant in {
        "RIBS TO SKIN": lambda name: name.endswith("rib") and "end" not in name,
        "END RIBS TO SKIN": lambda name: name.endswith("end rib"),
        "STIFFENERS TO SKIN": lambda name: name.endswith("stiffener"),
    }.items():
        items = [item for item in job.blade.items if is_meant(item.name)]
        numbers, count = re.match(r"Parts? (.+?): (\d+)", cells[title].caption).groups()
        spans = [[*map(int, span.split(" to "))] for span in numbers.split(", ")]
        assert [n for s in spans for n in range(s[0], s[-1] + 1)] == [item.number for item in items]
        assert int(count) == sum(item.quantity for item in items)
    assert cells["STIFFENERS' MITERS"].caption.startswith(f"Parts {numbers}: 6 miters")


def test_the_frames_captions_name_each_open_side_and_count_the_corners():
    job = job_of(preset_design("winged", False, 2200, 700, {"Slits": True}))
    cells = cells_of(job)
    low, top = (
        ", ".join(str(item.number) for item in job.blade.items if f"{row} stiffener" in item.name)
        for row in ("low", "top")
    )
    sides = f"the upper face of parts {low} and the underside of parts {top}. Lay the frame out dry"
    assert sides in cells["STIFFENERS' MITERS"].caption
    assert "6 crossings with 4 corners and 4 ends with 2" in cells["STIFFENERS TO RIBS"].caption
    assert "Where a stiffener covers it" in cells["SEAMS"].caption
    assert "stiffener" not in cells_of(job_of(Design()))["SEAMS"].caption


def test_a_stiffener_whose_miters_open_both_ways_is_given_no_one_side():
    design = replace(FRAMES["swept back"], wings="Unlike", left_wing_angle=20, left_wing_rotation=0)
    job = job_of(replace(design, stiffener_count=1))
    (center,) = (item.number for item in job.blade.items if item.name == "center low stiffener")
    assert f"either side of part {center}." in cells_of(job)["STIFFENERS' MITERS"].caption


@pytest.mark.parametrize(("ribs", "fillets"), [(0, 2), (2, 4)])
def test_stiffeners_that_only_end_at_ribs_are_drawn_with_two_fillets(ribs, fillets):
    cell = cells_of(job_of(replace(BOXED, rib_count=ribs)))["STIFFENERS TO RIBS"]
    assert len(cell.fillet_legs()) == 2 * fillets
    assert ("crossing" in cell.caption) == bool(ribs)


@pytest.mark.parametrize(("thickness", "is_backed"), [(3, True), (6, False)])
def test_a_wide_gap_is_backed(thickness, is_backed):
    cell = cells_of(job_of(Design(thickness=thickness, root_gap=3)))["SEAMS"]
    assert ("copper bar" in cell.caption) == is_backed


@pytest.mark.parametrize(
    ("inches", "figures", "bolt", "hole"),
    [
        (False, ["16", "4", "45"], "M16 × 45 mm", {"Hole 17.5 square", "Countersink 90°"}),
        (
            True,
            ["5/8", "3/16", "1 3/4"],
            "5/8 in × 1 3/4 in",
            {"Hole 11/16 square", "Countersink 80°"},
        ),
    ],
)
def test_the_section_through_a_bolt(inches, figures, bolt, hole):
    job = job_of(PRESETS["highway"].design(inches), inches)
    cell = cells_of(job)["THROUGH A BOLT"]
    texts, drawn = zip(*cell.dimensions(), strict=True)
    assert list(texts) == figures
    assert drawn == pytest.approx([value_of(text, INCH if inches else 1) for text in figures])
    assert hole <= {*texts_in(cell.marks)}
    assert f"{len(job.blade.blank.holes)} plow bolts, {bolt}, each" in cell.caption


def test_a_released_rib_beside_a_bolt_says_where_to_stop():
    cells = cells_of(job_of(replace(PRESETS["highway"].design(False), rib_count=8)))
    assert "Leave 20 mm bare around each bolt's center" in cells["RIBS TO SKIN"].caption
    assert "bare" not in cells_of(job_of(BOXED))["RIBS TO SKIN"].caption


def test_a_weld_size_that_has_no_land_is_cut_down_and_says_so():
    cells = cells_of(job_of(replace(BOXED, weld_size=10)))
    assert cells["END PLATES"].sides(False) == ("z10 fillet", "z8 fillet")
    assert "cut down" in cells["END PLATES"].caption
    assert "cut down" not in cells["RIBS TO SKIN"].caption


def test_a_corner_that_a_torch_cannot_reach_gets_no_size():
    cell = cells_of(job_of(Design(50, 0, end_ribs=True, separate_panels=True)))["END RIBS TO SKIN"]
    assert "TO SUIT" in texts_in(cell.marks)
    assert "The arrow's corner is 40° to" in cell.caption
    assert not cell.fillet_legs()


def test_the_users_notes_leave_only_the_bare_joints():
    job = replace(job_of(replace(FRAMES["winged"], thickness=10)), weld_notes="To WPS 7.")
    words = words_of(weld_pages(job))
    assert words.count("SEE NOTE 1") == len(cells_of(job)) - 1  # all but the bolt
    assert not re.search("Grind|stitch|Root face|z3|READING|starting point|seal", words)
    assert not any(cell.fillet_legs() for cell in cells_of(job).values())
    assert ("1", "To WPS 7.") in [row for table in schedule_of(job) for row in table.rows]
    assert "flush" not in words_of(forming_pages(job))


def test_added_parts_are_left_to_their_maker():
    job = job_of(TRACTOR)
    lug = replace(job_of(BOXED).blade.parts.every_plate[0], role="OwnLugSolid1")
    blade = replace(job.blade, parts=job.blade.parts._replace(own_plates=(lug,)))
    vars(blade)["items"] = [*job.blade.items, job.blade.items[0]._replace(number=2, plates=(lug,))]
    words = words_of(weld_pages(replace(job, outcome=blade)))
    assert "Part 2, added to the blade: weld or fasten to suit." in words


def test_nothing_is_printed_that_does_not_apply():
    assert "Welds" not in further_pages(job_of(STRAIGHT))
    assert "Welds" not in further_pages(job_of(Design(thickness=0)))
    assert "WELDS" not in str(schedule_of(job_of(STRAIGHT))) + words_of(
        forming_pages(job_of(STRAIGHT))
    )
    bolted = words_of(weld_pages(job_of(replace(STRAIGHT, edge_width=200, foot_length=400))))
    assert "THROUGH A BOLT" in bolted
    assert not re.search("weld|symbol", bolted, re.IGNORECASE)
    seams = words_of(weld_pages(job_of(TRACTOR)))
    assert "not a design for strength" in seams
    assert not re.search("Fillet|Stitches|TYP|in a V|BOLT|Root face", seams)


def test_every_page_is_legible_and_tags_each_section(seeds):
    designs = [Design(), long_chain(12), *FRAMES.values(), *map(shop_design, seeds(6))]
    for seed in seeds(20):
        more = {"thickness": (1.5, 4, 12)[seed % 3], "weld_size": 14 * (seed % 5 == 0)}
        more |= {"slits": seed % 4 == 1, "bolt_pattern": ("None", "Even")[seed % 7 > 2]}
        designs.append(replace(random_frame(seed), **more))
    for index, design in enumerate(filter(builds, designs)):
        print(design)
        job = replace(job_of(design, bool(index % 2)), weld_notes="Ours." * (index % 9 == 8))
        for page in weld_pages(job):
            check_legible(page.marks + title_block(job.paper, {}), job.paper.frame)
            texts = texts_in(page.marks)
            titles = [text.split()[0] for text in texts if re.match(r"W\d+  ", text)]
            assert sorted(titles) == sorted(text for text in texts if re.fullmatch(r"W\d+", text))


@pytest.mark.parametrize(
    "typed",
    [{"Slits": True}, {}, {"Folds": 0}, {"Folds": 0, "SeparatePanels": True, "Material": "A36"}],
)
def test_no_table_of_the_forming_page_mixes_decimals_and_fractions(typed):
    (page,) = forming_pages(job_of(preset_design("winged", True, typed=typed), True))
    starts = [n for n, mark in enumerate(page.marks) if getattr(mark, "pen", None) is Pen.OUTLINE]
    for first, last in pairwise([*starts, None]):
        texts = texts_in(page.marks[first:last])
        decimals = [text for text in texts if re.fullmatch(r"\d+\.\d+", text)]
        assert not (decimals and [text for text in texts if re.fullmatch(r"[\d ]+/\d+", text)])
