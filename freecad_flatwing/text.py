"""Users' text, made fit for a file without changing what it says."""

from __future__ import annotations

import unicodedata


def one_line(text: str) -> str:
    """Return the text with no line break, control character or other code that a file forbids."""
    printable = (
        " " if unicodedata.category(char) in ("Cc", "Cs") or char in "\ufffe\uffff" else char
        for char in text
    )
    return " ".join("".join(printable).split())
