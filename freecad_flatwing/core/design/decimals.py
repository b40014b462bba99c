"""Numbers as text with a decimal point. Whoever shows a length chooses its unit and decimals."""

from __future__ import annotations


def with_decimals(number: float, decimals: int) -> str:
    """Return a number with exactly so many decimals, and never as "-0"."""
    return f"{round(number, decimals) + 0.0:.{decimals}f}"


def up_to_decimals(number: float, decimals: int) -> str:
    """Return a number rounded to so many decimals, with no zeros at their end."""
    text = with_decimals(number, decimals)
    return text.rstrip("0").rstrip(".") if decimals else text
