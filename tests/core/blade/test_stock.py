import random
from dataclasses import replace

import numpy as np
import pytest
from support.checks import samples
from support.designs import INCH, KINDS, TRACTOR

from freecad_flatwing import Design, solve


def on_stock(design, length, width):
    return solve(replace(design, stock_length=length, stock_width=width))


def test_a_blank_that_fits():
    blade = on_stock(TRACTOR, 96 * INCH, 48 * INCH)
    assert blade.results["StockShare"] == pytest.approx(
        blade.results["BlankArea"] / 96 / 48 / INCH**2
    )
    assert (blade.stock_verdict[:17], blade.notes) == ("It fits the stock", [])
    assert on_stock(TRACTOR, 48 * INCH, 96 * INCH).results == blade.results
    assert on_stock(TRACTOR, 0, 48 * INCH).results["StockShare"] > blade.results["StockShare"]


def test_a_strip_that_fits_only_on_the_diagonal():
    strip = Design(0, 0, 50, width=1300, arc_angle=60, lip_length=10, thickness=1)
    assert "turned by" in on_stock(strip, 1000, 1000).stock_verdict
    assert "does not fit" in on_stock(strip, 950, 950).notes[0]


@pytest.mark.parametrize(
    ("length", "width", "ending"),
    [
        (60, 48, "separate panels would, on 2 plates."),
        (66, 66, "separate panels would."),
        (40, 40, "nor would separate panels."),
    ],
)
def test_a_blank_that_does_not_fit(length, width, ending):
    blade = on_stock(TRACTOR, length * INCH, width * INCH)
    assert (blade.results["StockShare"], blade.notes[0][-len(ending) :]) == (0, ending)


@pytest.mark.parametrize("name", ["paper", "tips down", "left only", "unlike"])
def test_against_trying_every_turn(name):
    blank, rng = solve(KINDS[name]).blank, random.Random(name)
    points = np.concatenate([samples(curve, 60) for curve in blank.outlines[0]])
    turned = np.exp(1j * np.linspace(0, np.pi, 3601))[:, None] * points
    lengths, widths = np.ptp(turned.real, axis=1), np.ptp(turned.imag, axis=1)
    for ratio in (rng.uniform(0.3, 1) for _ in range(6)):
        least = np.maximum(lengths, widths / ratio).min()
        fits = [
            bool(on_stock(KINDS[name], least * k, least * k * ratio).fit) for k in (0.998, 1.001)
        ]
        assert fits == [False, True]
