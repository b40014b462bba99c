"""What the pages say where a frame, a V or a tip height meets a way of forming."""

import pytest
from support.marks import texts_in
from support.paper_tables import job_of

from freecad_flatwing.core.solving.scaling import preset_design
from freecad_flatwing.drawing.pages.first_tables import schedule_of
from freecad_flatwing.drawing.pages.forming import forming_pages


def forming_text(key, typed):
    pages = forming_pages(job_of(preset_design(key, False, typed=typed)))
    return " ".join(text for page in pages for text in texts_in(page.marks))


@pytest.mark.parametrize("route", [{"Slits": True}, {}, {"Folds": 0}])
def test_the_frame_goes_together_before_the_skin_is_tacked(route):
    text = forming_text("winged", route)
    steps = ("Slot the frame", "Clamp the seams", "Clamp the skin", "on its face", "Weld the seams")
    places = [text.index(step) for step in (*steps, "Weld the ribs", "Countersink")]
    assert places == sorted(places)


@pytest.mark.parametrize(
    ("typed", "name"),
    [({"Slits": True}, "center rib"), ({"RibCount": 0, "WingRibCount": 1}, "wing rib")],
)
def test_the_gauge_is_a_square_rib_by_its_number(typed, name):
    items = job_of(preset_design("winged", False, typed=typed)).blade.items
    (number,) = (item.number for item in items if item.name == name)
    gauge = f"part {number} (never an end rib) held square"
    assert forming_text("winged", typed).count(gauge) == (2 if "Slits" in typed else 1)


@pytest.mark.parametrize(("folds", "tables"), [(5, 1), (8, 1), (9, 2)])
def test_a_few_fold_lines_stay_in_one_table(folds, tables):
    assert forming_text("winged", {"Folds": folds}).count("FOLD LINES") == tables


@pytest.mark.parametrize("slits", [False, True])
def test_an_end_rib_is_no_gauge(slits):
    text = forming_text("winged", {"RibCount": 0, "StiffenerCount": 0, "Slits": slits})
    assert "profile template (never an end rib)" in text
    assert "held square" not in text
    assert "marks" not in text


def test_ribs_that_no_panel_takes_are_not_spoken_of():
    typed = {"RibCount": 0, "WingRibCount": 2, "EndRibs": False, "StiffenerCount": 0}
    assert "rib" not in forming_text("straight", typed)


def facts_of(design, *names):
    cells = [cell for table in schedule_of(job_of(design)) for row in table.rows for cell in row]
    return [cells[cells.index(name) + 1] for name in names]


def test_a_v_has_its_height_at_the_nose_and_at_the_tips():
    design = preset_design("v", False, 2300, 700, {"TipHeight": 910.0})
    assert facts_of(design, "Height at the middle", "Height with the edge") == ["700", "910"]
