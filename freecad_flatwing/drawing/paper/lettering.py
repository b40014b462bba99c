"""The size of text, so that it can be placed without a font at hand."""

from __future__ import annotations

from functools import lru_cache

FONT = "osifont"  # ships with TechDraw
SMALL, TEXT, HEADING = 2.8, 3.4, 4.4  # font sizes in mm
CAPITAL, DESCENT = 0.74, 0.22  # above and below the baseline, in font sizes

# The most that each letter is wide, in font sizes. One that is not listed counts as 1.
_WIDTHS = {
    letter: width
    for width, letters in {
        0.28: "!',.:Iij|();[]l",
        0.40: '`{}1t²³"^°',
        0.48: " Jcfr$*+-027<=>?\\_svxyz~×±",
        0.52: "/345689CEFLabdeghknopqu–",
        0.60: "STZθBDGHKNOPQRUØ",
        0.68: "#&AVXYwMm",
        0.70: "□",
    }.items()
    for letter in letters
}


@lru_cache(maxsize=4096)
def _width_in_font_sizes(text: str) -> float:
    return sum([_WIDTHS.get(letter, 1.0) for letter in text])


def width_of(text: str, size: float = TEXT) -> float:
    return _width_in_font_sizes(text) * size


@lru_cache(maxsize=1024)  # most sentences are the same after an edit
def wrapped(text: str, width: float, size: float = TEXT) -> tuple[str, ...]:
    """Return the text as lines within a width. A word that is longer than a line is broken."""
    if width_of(text, size) <= width:
        return (text,)
    lines = [""]
    for word in text.split():
        longer = f"{lines[-1]} {word}".lstrip()
        if width_of(lines[-1], size) + width_of(f" {word}", size) <= width:
            lines[-1] = longer
            continue
        if lines[-1]:
            lines.append("")
        for letter in word:
            if lines[-1] and width_of(lines[-1] + letter, size) > width:
                lines.append("")
            lines[-1] += letter
    return tuple(lines)


def shortened(text: str, width: float, size: float = TEXT) -> str:
    """Return the text, or as much of it as fits a width with "..." after it."""
    if width_of(text, size) <= width:
        return text
    text = text[: int(width / size / min(_WIDTHS.values()))]
    while text and width_of(text + "...", size) > width:
        text = text[:-1]
    return text + "..."
