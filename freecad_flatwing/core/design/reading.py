"""Read lengths, angles and numbers as people type them."""

from __future__ import annotations

import math
import re
import unicodedata

from .parameters import Unit


class ReadError(ValueError):
    """A value that cannot be read, or could be read in two ways."""


def _spellings(*units: tuple[float, str]) -> dict[str, float]:
    return {name: size for size, names in units for name in names.split()}


_INCH, _FOOT = 25.4, 304.8
UNITS = {
    Unit.LENGTH: _spellings(
        (1.0, "mm millimeter millimeters millimetre millimetres"),
        (10.0, "cm centimeter centimeters centimetre centimetres"),
        (1000.0, "m meter meters metre metres"),
        (_INCH, 'in in. inch inches "'),
        (_FOOT, "ft ft. foot feet '"),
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
    Unit.NONE: _spellings((0.01, "%")),
}
# The smaller unit that may follow, as in 5ft 10in and 12°30'. After feet it may go unnamed.
_SUBDIVISIONS = {
    (Unit.LENGTH, _FOOT): _INCH,
    (Unit.ANGLE, 1.0): 1 / 60,
    (Unit.ANGLE, 1 / 60): 1 / 3600,
}
_EXAMPLES = {
    Unit.LENGTH: "a length, such as 1778, 177.8 cm, 70in or 5ft 10in",
    Unit.ANGLE: "an angle, such as 30, -12.5° or 12.5 deg",
    Unit.DENSITY: "a density, such as 7850 or 7.85 g/cm3",
    Unit.NONE: "a number, such as 0.5",
}
_LOOKALIKES = str.maketrans(
    dict.fromkeys("−–—‒‑﹣－", "-")
    | dict.fromkeys("″”“", '"')
    | dict.fromkeys("′’‘´", "'")
    | dict.fromkeys("º˚", "°")
    | {"⁄": "/", "³": "3", "^": None, "\ufeff": None, "\u200b": None, "．": ".", "，": ","}
)
_NUMBER = re.compile(
    r"(?:(?P<whole>\d+)[ -])?(?P<over>\d+) ?/ ?(?P<under>\d+)"
    r"|(?P<digits>\d{1,3}(?: \d{3})+(?![\d/])(?:[.,]\d+)?|[.,]?\d[\d.,]*)"
    r"(?P<exponent>e[+-]?\d{1,3})?"
)
_UNIT = re.compile(r"""[a-z]+/[a-z]+3|[a-z]+\.?|["'°%]|""")
_LONGEST = 80


def read(text: str, unit: Unit) -> float:
    """Return the value in mm, degrees or kg/m³."""
    unreadable = ReadError(f"{text!r} is not {_EXAMPLES[unit]}")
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
        elif match["under"] and unit is Unit.LENGTH and not expected:
            raise ReadError(
                f"{text!r} is ambiguous: a fraction usually means inches, "
                "but the default unit is mm; add the unit"
            )
        else:
            size = 1.0 if not expected else expected if expected == _INCH else None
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
        for char in re.sub(r"(?<![a-zA-Z])[³^]", "?", text)  # a power belongs to a unit only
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
        raise ReadError(
            f"{text!r} is ambiguous: the comma could mark thousands or decimals; "
            f"write {digits.replace(',', '')} or {digits.replace(',', '.')}"
        )
    if not re.fullmatch(r"\d*[.,]?\d*", digits):
        grouped = re.fullmatch(r"[1-9]\d{0,2}([.,])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?", digits)
        if not grouped:
            raise unreadable
        digits = digits.replace(grouped[1], "")
    return float(digits.replace(",", ".") + (match["exponent"] or ""))
