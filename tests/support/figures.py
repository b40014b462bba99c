"""What a printed text must say, to the precision that the manual promises."""

import math
import re
from fractions import Fraction

INCH = 25.4
SLACK = 0.015  # in mm: how far the reference's sampled curves may be off
_GAUGES = {0.1345: "10 ga"}
_NUMBER = r"(-?(?:\d+ )?\d+/\d+|-?\d+(?:\.\d*[1-9])?)"


def number_in(text):
    return sum(map(Fraction, text.split()))


class Phrase:
    """It equals each text that has its words, with a right figure in place of each {}."""

    def __init__(self, words, *figures):
        self.words, self.figures = words, figures
        self._pattern = re.compile(_NUMBER.join(map(re.escape, words.split("{}"))))

    def __eq__(self, text):
        match = self._pattern.fullmatch(text)
        return bool(match) and all(
            (number_in(printed) / step).denominator == 1
            and printed != "-0"
            and abs(number_in(printed) - value) <= step / 2 + slack
            for printed, (value, step, slack) in zip(match.groups(), self.figures, strict=True)
        )

    def __repr__(self):
        numbers = (float(round(value / step) * step) for value, step, _ in self.figures)
        return repr(self.words.format(*numbers))


def rounded(value, step, slack=1e-6, unit=""):
    return Phrase("{}" + unit, (float(value), Fraction(step), slack))


def phrase(words, *parts):
    """Put a text or a phrase in place of each {}."""
    return Phrase(
        words.format(*(getattr(part, "words", part) for part in parts)),
        *(figure for part in parts for figure in getattr(part, "figures", ())),
    )


def angle(degrees, step="0.1"):
    return rounded(degrees, step, unit="°")


class Figures:
    """Each method takes mm and kg, and returns what must be printed for that."""

    def __init__(self, inches):
        self.inches, self.unit_size = inches, INCH if inches else 1.0
        self.resolution = 0.01 * INCH if inches else 0.1  # of a length, in mm

    def _size(self, value, metric_step, inch_step, unit="", slack=SLACK):
        step = inch_step if self.inches else metric_step
        return rounded(value / self.unit_size, step, slack / self.unit_size, unit)

    def _fraction(self, value):
        steps = value / INCH * 64
        if self.inches and abs(steps - round(steps)) < 2e-3 and round(steps) % 64:
            whole, part = divmod(Fraction(round(steps), 64), 1)
            return f"{whole} {part}" if whole else str(part)
        return None

    def length(self, value, slack=SLACK):
        return self._size(value, "0.1", "0.01", slack=slack)

    def point(self, point, slack=SLACK):
        return self.length(point.real, slack), self.length(point.imag, slack)

    def fine(self, value):
        return self._fraction(value) or self.decimal(value)

    def decimal(self, value):
        return self._size(value, "0.01", "0.001", slack=0.003)

    def alike(self, values):
        """They are fractions only if none needs decimals."""
        are_even = all(self._fraction(v) or abs(math.remainder(v, INCH)) < 1e-3 for v in values)
        return list(map(self.fine if are_even else self.decimal, values))

    def taped(self, value, slack=SLACK):
        return self._size(value, "1", "1/16", slack=slack)

    def plate(self, thickness):
        if not self.inches:
            return rounded(thickness, "0.001", unit=" mm")
        if fraction := self._fraction(thickness):
            return f"{fraction} in"
        inches = thickness / INCH
        return _GAUGES.get(round(inches, 6)) or rounded(inches, "0.0001", unit=" in")

    def slot(self, width):
        """It is rounded down."""
        half, unit = (INCH / 2000, " in") if self.inches else (0.005, " mm")
        return self._size(width - half, "0.01", "0.001", unit, slack=0.003)

    def mass(self, kilograms):
        value, unit = (kilograms / 0.45359237, " lb") if self.inches else (kilograms, " kg")
        return rounded(value, "0.1", 2e-5 * value, unit)

    def area(self, square_mm):
        if self.inches:
            return rounded(square_mm / (12 * INCH) ** 2, "0.01", 1e-4, " ft²")
        return rounded(square_mm / 1e6, "0.001", 1e-4, " m²")

    def read_point(self, x, y):
        return complex(float(x), float(y)) * self.unit_size

    @property
    def point_error(self):
        """How far a printed point may be from the true one, in mm."""
        return math.sqrt(2) * (self.resolution / 2 + SLACK)
