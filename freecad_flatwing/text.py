"""Text: ours in the user's language, and the user's own made fit for a file."""

from __future__ import annotations

import unicodedata
from collections.abc import Callable

# The GUI adds Qt's. The solver must run without Qt, but its refusals are read in the GUI too.
translators: list[Callable[[str, str], str]] = []


def translate(context: str, text: str) -> str:
    return translators[-1](context, text) if translators else text


def QT_TRANSLATE_NOOP(_context: str, text: str) -> str:
    """Mark for `lupdate` a text that is translated where it is shown."""
    return text


def one_line(text: str) -> str:
    """Return the text with no line break, control character or other code that a file forbids."""
    printable = (
        " " if unicodedata.category(char) in ("Cc", "Cs") or char in "\ufffe\uffff" else char
        for char in text
    )
    return " ".join("".join(printable).split())


def capitalized(text: str) -> str:
    """Return the text with a capital first letter. Any other capitals in it stay."""
    return text[:1].upper() + text[1:]


def as_cell(text: str) -> str:
    """Return the text so that a spreadsheet does not run it as a formula."""
    return "'" + text if text.startswith(("=", "+", "-", "@")) else text
