import math

import pytest
from hypothesis import given
from hypothesis import settings as hypothesis_settings
from hypothesis import strategies as st

from freecad_flatwing.core.design.parameters import Unit
from freecad_flatwing.core.design.reading import UNITS, ReadError, read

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
