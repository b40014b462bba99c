"""Keep the output readable in an encoding that lacks our symbols, as a file on Windows does."""

from __future__ import annotations

import codecs
import io
import sys
import unicodedata

_SPELLINGS = {"°": " deg", "×": "x", "·": "*", "−": "-", "–": "-", "′": "'", "″": '"', "≤": "<="}
_SPELLINGS |= {"≥": ">=", "λ": "lambda", "ς": "final sigma"}
_HANDLER = "flatwing.spell"


def spell_missing_symbols() -> None:
    codecs.register_error(_HANDLER, _spell)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors=_HANDLER)


def _spell(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    return "".join(map(_spelling, error.object[error.start : error.end])), error.end


def _spelling(char: str) -> str:
    if char in _SPELLINGS:
        return _SPELLINGS[char]
    if "α" <= char <= "ω":
        return unicodedata.name(char).split()[-1].lower()
    plain = unicodedata.normalize("NFKC", char).replace("⁄", "/")  # m², ½, …
    if plain.isascii():
        return f" {plain}" if "/" in plain else plain
    return char.encode("ascii", "backslashreplace").decode()
