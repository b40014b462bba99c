import math

import pytest
from hypothesis import given
from hypothesis import settings as hypothesis_settings
from hypothesis import strategies as st

from freecad_flatwing import Design
from freecad_flatwing.core.design.figures import plate_figure
from freecad_flatwing.core.design.parameters import Unit
from freecad_flatwing.core.design.reading import UNITS, ReadError, read, read_sum, read_value
from freecad_flatwing.core.design.values import PARAMETERS

READINGS = {
    (Unit.LENGTH, 1778): [
        "1778",
        " 1778 MM ",
        "177.8 cm",
        "177,8cm",
        "1.778m",
        "70in",
        '70"',
        "70″",
        "70''",
        "70 Inches",
        "5ft 10in",
        "5' 10\"",
        "5'-10\"",
        "5’10”",
        "5 ft 10",
        "1 778",
        "1\u00a0778 mm",
        "1,778.0",
        "1.778,0",
        "+1.778e3",
        "１７７８",
    ],
    (Unit.LENGTH, 4.7625): ["3/16 in", '3/16"', "3 / 16 in.", "3⁄16in", ".1875in", "0,1875 in"],
    (Unit.LENGTH, 38.1): ["1 1/2 in", '1-1/2"', '1½"', "1 ½ in", "0ft 1 1/2in"],
    (Unit.LENGTH, 0.125): ["0,125", ",125"],
    (Unit.ANGLE, -12.5): [
        "-12,5",
        "-12.5°",
        "-12.5deg",
        "−12.5",
        "–12.5 DEG",
        "- 12.5 degrees",
        "-12°30'",
        "-12.5º",
    ],
    (Unit.DENSITY, 7850): ["7850", "7850 kg/m³", "7.85 g/cm^3"],
    (Unit.NONE, 0.5): ["0.5", "0,5", "1/2", "50 %"],
}


@pytest.mark.parametrize(
    ("unit", "value", "text"), [(*key, text) for key, texts in READINGS.items() for text in texts]
)
def test_reads_what_people_type(unit, value, text):
    assert read(text, unit) == pytest.approx(value)


@pytest.mark.parametrize(
    ("text", "why"),
    [
        ("1,778", "thousands or decimals"),
        ("12,500 mm", "12500 or 12.500"),
        ("3/16", "add the unit"),
    ],
)
def test_an_ambiguous_form_is_quoted_with_the_reason(text, why):
    with pytest.raises(ReadError, match=f"'{text}' is ambiguous.*{why}"):
        read(text, Unit.LENGTH)


@pytest.mark.parametrize(
    "text",
    [
        "",
        "mm",
        "nan",
        "inf",
        "1e999",
        "30°",
        "1..2",
        "1,77,8",
        "1/0 in",
        "5 3/2 in",
        "10in 5ft",
        "1m 20cm",
        "12 34",
        "--5",
        "10²",
        "10³",
        "2^3",
        "1_000",
        "5ft -",
        "9" * 5000,
    ],
)
def test_anything_else_is_refused(text):
    with pytest.raises(ReadError, match="is not a length"):
        read(text, Unit.LENGTH)


PIECES = st.sampled_from(
    [*"0123456789 .,/-+e½°'\"−", *(name for names in UNITS.values() for name in names)]
)


@hypothesis_settings(max_examples=2000)
@given(
    st.text(max_size=12) | st.lists(PIECES, max_size=9).map("".join), st.sampled_from(list(UNITS))
)
def test_any_text_is_a_finite_number_or_a_clear_error(text, unit):
    try:
        outcome = math.isfinite(read(text, unit))
    except ReadError as error:
        outcome = repr(text) in str(error)
    assert outcome


@given(
    st.floats(-1e5, 1e5),
    st.sampled_from([("", 1), ("CM", 10), (" m", 1000), (" in", 25.4), ("'", 304.8)]),
    st.sampled_from(".,"),
)
def test_a_written_length_reads_back(number, unit, point):
    text = f"{number:.5f}"
    assert read(text.replace(".", point) + unit[0], Unit.LENGTH) == pytest.approx(
        float(text) * unit[1]
    )


@pytest.mark.parametrize(
    ("text", "stainless", "inches"),
    [
        ("7 ga", False, 0.1793),
        ("11GA.", False, 0.1196),
        ("#16 gauge", False, 0.0598),
        ("10-gage mild steel", True, 0.1345),
        ("10 ga 304 stainless", False, 0.1406),
        ("10ga SS", False, 0.1406),
        ("ga 7", True, 0.1875),
        ("3/16", False, 0.1875),
        ("20", False, 20),
        ("5 mm", False, 5 / 25.4),
    ],
)
def test_a_thickness_in_an_inch_shop(text, stainless, inches):
    assert read_value(text, PARAMETERS["Thickness"], 25.4, stainless) == pytest.approx(
        inches * 25.4
    )


@pytest.mark.parametrize(
    ("name", "text", "why"),
    [
        ("Thickness", "22 ga", "not one of the gauges 7 to 16"),
        ("Thickness", "7 g", "not a length"),
        ("Radius", "7 ga", "not a length"),
        ("Radius", "20 deg", "not a length"),
        ("WingAngle", "20 mm", "not an angle"),
        ("YieldStrength", "50 in", "not a stress"),
    ],
)
def test_a_unit_of_the_wrong_kind_is_refused(name, text, why):
    with pytest.raises(ReadError, match=why):
        read_value(text, PARAMETERS[name], 25.4)


def test_stresses():
    texts = ("355", "0.355 GPa", "355 N/mm²", "51.4884 ksi", "51488.4 psi")
    assert [read(text, Unit.STRESS) for text in texts] == pytest.approx([355] * 5, abs=0.001)


@pytest.mark.parametrize("text", ["3/16 in", "1 1/4 in", "10 ga", "10 ga stainless", "0.2 in"])
def test_plate_is_shown_as_it_is_ordered(text):
    material = "304" if "stainless" in text else ""
    assert plate_figure(read_value(text, PARAMETERS["Thickness"]), True, material) == text


def test_a_design_takes_a_gauge():
    assert Design(thickness="10 ga").thickness == pytest.approx(0.1345 * 25.4)
    assert Design(thickness="10 ga", material="304").thickness == pytest.approx(0.1406 * 25.4)


@pytest.mark.parametrize(
    ("text", "bare", "mm"),
    [
        ("1250 - 5 cm", 1, 1200),
        ("2*8 mm", 25.4, 16),
        ("4 + 1 ft", 25.4, 406.4),
        ("1/8 in + 1/16", 25.4, 4.7625),
        ("1 1/2 in * 2 + 1", 1, 77.2),
    ],
)
def test_each_term_of_a_sum_has_its_own_unit(text, bare, mm):
    assert read_sum(text, PARAMETERS["Width"], bare, False) == pytest.approx(mm)


def test_structural_steel_is_not_stainless():
    assert Design(thickness="10 ga", material="A1011 SS Grade 50").thickness == 0.1345 * 25.4
