"""A page as it is printed: its ink and its words, read from the PDF by poppler."""

import re
import subprocess
import zlib
from fractions import Fraction
from functools import cached_property
from itertools import combinations
from pathlib import Path
from typing import NamedTuple
from xml.etree import ElementTree

import numpy as np

PIXELS = 10  # in a millimeter


class Word(NamedTuple):
    text: str
    left: float
    right: float
    bottom: float
    top: float

    @property
    def center(self):
        return complex(self.left + self.right, self.bottom + self.top) / 2


def page_count(path):
    return int(re.search(rb"Pages: *(\d+)", subprocess.check_output(["pdfinfo", path]))[1])


class Printed:
    """Places are complex, in mm from the lower left corner of paper of a known height."""

    def __init__(self, path, height, number=1):
        self.path, self.height = Path(path), height
        self._page = ["-f", str(number), "-l", str(number)]

    @cached_property
    def gray(self):
        return self._raster(self.path)

    @cached_property
    def complaints(self):
        command = ["pdftoppm", *self._page, "-r", "10", self.path]
        return subprocess.run(command, capture_output=True, check=True).stderr.decode()

    @cached_property
    def text(self):
        return subprocess.check_output(
            ["pdftotext", *self._page, "-layout", self.path, "-"]
        ).decode()

    @cached_property
    def words(self):
        found = subprocess.check_output(["pdftotext", *self._page, "-bbox", self.path, "-"])
        words = []
        for word in ElementTree.fromstring(found).iterfind(".//{*}word"):
            left, right, low, high = (
                float(word.get(side)) / 72 * 25.4 for side in ("xMin", "xMax", "yMax", "yMin")
            )
            high += 0.3 * min(low - high, 10)  # the font states far more height than it uses
            words.append(Word(word.text, left, right, self.height - low, self.height - high))
        return words

    def figures_near(self, points, reach=30):
        """Return the numbers that are printed within reach of the box around some points."""
        return [
            float(Fraction(found[1]))
            for word in self.words
            if (found := re.fullmatch(r"[RØ]?(-?\d+[./]?\d*)°?", word.text))
            and min(points.real) - reach < word.center.real < max(points.real) + reach
            and min(points.imag) - reach < word.center.imag < max(points.imag) + reach
        ]

    def bare(self, points):
        """Return the points that have no ink in their pixel or the next, which is within 0.2 mm."""
        rows = ((self.height - points.imag) * PIXELS).astype(int)
        columns = (points.real * PIXELS).astype(int)
        around = [self.gray[rows + dy, columns + dx] for dy in (-1, 0, 1) for dx in (-1, 0, 1)]
        return points[np.min(around, axis=0) > 128].round(1).tolist()

    def has_shape(self, points):
        """Return whether, at some place and a scale that the page states, each point has ink."""
        ink = self.gray < 128
        near = np.pad(
            np.logical_or.reduce([np.roll(ink, s, a) for s in (-1, 0, 1) for a in (0, 1)]), 1
        )
        steps = np.random.default_rng(0).permutation(points - points[0]) * PIXELS
        for ratio in {float(word.text[2:]) for word in self.words if word.text.startswith("1:")}:
            rows, columns = np.nonzero(ink)
            for step in (steps / ratio).tolist():
                ys = (rows + round(-step.imag) + 1).clip(0, near.shape[0] - 1)
                xs = (columns + round(step.real) + 1).clip(0, near.shape[1] - 1)
                rows, columns = rows[near[ys, xs]], columns[near[ys, xs]]
                if not len(rows):
                    break
            else:
                return True
        return False

    def check_legible(self, frame):
        """No word leaves the frame, or has a line or another word on it."""
        lines = self._raster(self._without_text())
        letters = (self.gray.astype(int) + 60 < lines) | (lines < 200)
        boxes = []
        for text, left, right, bottom, top in self.words:
            assert frame.left < left < right < frame.right, text
            assert frame.bottom - 0.5 < bottom < top < frame.top + 0.5, text
            x, y = round(left * PIXELS), round((self.height - top) * PIXELS)
            cell = np.s_[y : round((self.height - bottom) * PIXELS), x : round(right * PIXELS)]
            rows, columns = np.nonzero(letters[cell] & (lines[cell] >= 200))
            assert len(rows), f"{text} is not seen"
            box = (y + rows.min(), y + rows.max() + 1, x + columns.min(), x + columns.max() + 1)
            crossed = lines[box[0] - 1 : box[1] + 1, box[2] - 1 : box[3] + 1].min() < 200
            assert not crossed, f"a line crosses {text} at {left:.0f}, {bottom:.0f}"
            boxes.append((text, box))
        for (first, a), (second, b) in combinations(boxes, 2):
            assert a[1] <= b[0] or b[1] <= a[0] or a[3] <= b[2] or b[3] <= a[2], (first, second)

    def _raster(self, path):
        command = ["pdftoppm", "-q", *self._page, "-r", str(25.4 * PIXELS), "-gray", path]
        _, size, _, data = subprocess.check_output(command).split(b"\n", 3)
        return np.frombuffer(data, np.uint8).reshape(tuple(map(int, size.split()))[::-1])

    def _without_text(self):
        def stripped(found):
            content = zlib.decompressobj().decompress(found[2])
            packed = zlib.compress(re.sub(rb"(?s)\bBT\n.*?\bET\n", b"", content), 9)
            return (
                found[1] + packed.ljust(len(found[2]), b"\0") if b"\nBT\n" in content else found[0]
            )

        path = self.path.with_suffix(".lines.pdf")
        stream = rb"(?s)(/FlateDecode\s*>>\s*stream\n)(.*?)(?=\nendstream)"
        path.write_bytes(re.sub(stream, stripped, self.path.read_bytes()))
        return path
