"""Read lengths, angles and numbers as people type them."""

from __future__ import annotations

import math
import re
import unicodedata

from ...text import QT_TRANSLATE_NOOP, translate
from .gauges import gauges
from .materials import STAINLESS_GRADE
from .parameters import Parameter
from .units import FOOT, INCH, KSI, Unit


class ReadError(ValueError):
    """A value that cannot be read."""


class AmbiguousError(ReadError):
    """A value that could be read in two ways."""


def _spellings(*units: tuple[float, str]) -> dict[str, float]:
    return {name: size for size, names in units for name in names.split()}


UNITS = {
    Unit.LENGTH: _spellings(
        (1.0, "mm millimeter millimeters millimetre millimetres"),
        (10.0, "cm centimeter centimeters centimetre centimetres"),
        (1000.0, "m meter meters metre metres"),
        (INCH, 'in in. inch inches "'),
        (FOOT, "ft ft. foot feet '"),
        (3 * FOOT, "yd yd. yard yards"),
        (INCH / 1000, "thou"),
    ),
    Unit.ANGLE: _spellings(
        (1.0, "° deg deg. degree degrees"),
        (1 / 60, "'"),
        (1 / 3600, '"'),
        (180 / math.pi, "rad radian radians"),
    ),
    Unit.DENSITY: _spellings(
        (1.0, "kg/m3"), (1000.0, "g/cm3 kg/dm3"), (27679.9047, "lb/in3"), (16.01846337, "lb/ft3")
    ),
    Unit.STRESS: _spellings((1.0, "mpa n/mm2"), (1000.0, "gpa"), (KSI, "ksi"), (KSI / 1000, "psi")),
    Unit.NONE: _spellings((0.01, "%")),
}
# The smaller unit that may follow, as in 5ft 10in and 12°30'. After feet it may go unnamed.
_SUBDIVISIONS = {
    (Unit.LENGTH, FOOT): INCH,
    (Unit.ANGLE, 1.0): 1 / 60,
    (Unit.ANGLE, 1 / 60): 1 / 3600,
}
_EXAMPLES = {
    Unit.LENGTH: QT_TRANSLATE_NOOP(
        "Flatwing", "a length, such as 1778, 177.8 cm, 70in or 5ft 10in"
    ),
    Unit.ANGLE: QT_TRANSLATE_NOOP("Flatwing", "an angle, such as 30, -12.5° or 12.5 deg"),
    Unit.DENSITY: QT_TRANSLATE_NOOP("Flatwing", "a density, such as 7850 or 7.85 g/cm3"),
    Unit.STRESS: QT_TRANSLATE_NOOP("Flatwing", "a stress, such as 355, 210 GPa or 50 ksi"),
    Unit.NONE: QT_TRANSLATE_NOOP("Flatwing", "a number, such as 0.5"),
}
_LOOKALIKES = str.maketrans(
    dict.fromkeys("−–—‒‑﹣－", "-")
    | dict.fromkeys("″”“", '"')
    | dict.fromkeys("′’‘´", "'")
    | dict.fromkeys("º˚", "°")
    | {
        "⁄": "/",
        "²": "2",
        "³": "3",
        "^": None,
        "\ufeff": None,
        "\u200b": None,
        "．": ".",
        "，": ",",
    }
)
_NUMBER = re.compile(
    r"(?:(?P<whole>\d+)[ -])?(?P<over>\d+) ?/ ?(?P<under>\d+)"
    r"|(?P<digits>\d{1,3}(?: \d{3})+(?![\d/])(?:[.,]\d+)?|[.,]?\d[\d.,]*)"
    r"(?P<exponent>e[+-]?\d{1,3})?"
)
_UNIT = re.compile(r"""[a-z]+/[a-z]+[23]|[a-z]+\.?|["'°%]|""")
_GAUGE = re.compile(
    r"(?:#|no\.? ?)?(\d{1,3})[ -]?(?:ga|gauge|gage)\.?|(?:ga|gauge|gage)\.? ?(\d{1,3})"
)
_STAINLESS = re.compile(rf"\b(?:stainless(?: steel)?|ss|{STAINLESS_GRADE})\b")
_STEEL = re.compile(r"\b(?:mild |carbon )?steel\b")
_LONGEST = 80


def read_value(text: str, row: Parameter, bare: float = 1.0, stainless: bool = False) -> float:
    """Return a parameter's value. A gauge is steel's, unless it or the material is stainless."""
    if row.is_plate and (thickness := read_gauge(text, stainless)):
        return thickness
    value = read(text, row.unit, bare)
    if row.is_count and not value.is_integer():
        raise ReadError(translate("Flatwing", "{!r} is not a whole number").format(text))
    return int(value) if row.is_count else value


def read_sum(text: str, row: Parameter, bare: float, stainless: bool) -> float:
    """Return the value of a sum such as "4 ft + 2*3 - 1/8". Each term has its own unit, or none."""
    total, (first, *rest) = 0.0, re.split(r"(\+| - )", text)
    for sign, term in zip(["+", *rest[::2]], [first, *rest[1::2]], strict=True):
        *factors, measure = sorted(term.split("*"), key=lambda part: not _is_plain(part))
        value = read_value(measure, row, bare, stainless)
        total += (
            (1 if sign == "+" else -1)
            * value
            * math.prod(read(each, Unit.NONE) for each in factors)
        )
    return total


def _is_plain(text: str) -> bool:
    return bool(re.fullmatch(r"[\d\s.,/-]+", text))


def read_gauge(text: str, stainless: bool) -> float | None:
    """Return the thickness of a sheet gauge in mm, or None if the text is no gauge."""
    rest, says_stainless = _STAINLESS.subn("", _normalized(text))
    rest, says_steel = _STEEL.subn("", rest)
    if not (match := _GAUGE.fullmatch(rest.strip(" ,()"))):
        return None
    sizes = gauges(bool(says_stainless or (stainless and not says_steel)))
    if (number := int(match[1] or match[2])) not in sizes:
        sentence = translate(
            "Flatwing", "{!r} is not one of the gauges {} to {}; give the thickness as a length"
        )
        raise ReadError(sentence.format(text, min(sizes), max(sizes)))
    return sizes[number]


def read(text: str, unit: Unit, bare: float = 1.0) -> float:
    """Return the value in mm, degrees, kg/m³ or MPa. `bare` is the size of a unit left unnamed."""
    examples = translate("Flatwing", _EXAMPLES[unit])
    unreadable = ReadError(translate("Flatwing", "{!r} is not {}").format(text, examples))
    rest = _normalized(text)
    sign = -1.0 if rest.startswith("-") else 1.0
    rest = rest[1:].lstrip() if rest.startswith(("-", "+")) else rest
    total, expected = 0.0, None
    while len(rest) <= _LONGEST and (match := _NUMBER.match(rest)):
        rest = rest[match.end() :].lstrip()
        name = _UNIT.findall(rest)[0]
        rest = rest[len(name) :].lstrip()
        if name:
            size = UNITS[unit].get(name)
        elif match["under"] and unit is Unit.LENGTH and not expected and bare != INCH:
            sentence = translate(
                "Flatwing",
                "{!r} is ambiguous: a fraction usually means inches, "
                "but the default unit is mm; add the unit",
            )
            raise AmbiguousError(sentence.format(text))
        else:
            size = bare if not expected else expected if expected == INCH else None
        if size is None or expected not in (None, size):
            break
        total += size * _number(match, text, unreadable)
        if not rest and math.isfinite(total):
            return sign * total + 0.0
        if not name or not (expected := _SUBDIVISIONS.get((unit, size))):
            break
        rest = rest.removeprefix("-").lstrip()
    raise unreadable


def _normalized(text: str) -> str:
    spelled = (
        " " + unicodedata.normalize("NFKC", char)
        if "FRACTION" in unicodedata.name(char, "") and char != "⁄"
        else char
        for char in re.sub(r"(?<![a-zA-Z])[²³^]", "?", text)  # a power belongs to a unit only
    )
    return " ".join("".join(spelled).translate(_LOOKALIKES).replace("''", '"').lower().split())


def _number(match: re.Match[str], text: str, unreadable: ReadError) -> float:
    if match["under"]:
        whole, over, under = (int(match[part] or 0) for part in ("whole", "over", "under"))
        if not under or (match["whole"] and over >= under):
            raise unreadable
        return whole + over / under
    digits = match["digits"].replace(" ", "")
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}", digits):
        sentence = translate(
            "Flatwing",
            "{!r} is ambiguous: the comma could mark thousands or decimals; write {} or {}",
        )
        raise AmbiguousError(
            sentence.format(text, digits.replace(",", ""), digits.replace(",", "."))
        )
    if not re.fullmatch(r"\d*[.,]?\d*", digits):
        grouped = re.fullmatch(r"[1-9]\d{0,2}([.,])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?", digits)
        if not grouped:
            raise unreadable
        digits = digits.replace(grouped[1], "")
    return float(digits.replace(",", ".") + (match["exponent"] or ""))
