"""What must hold for every blank, and for every refusal."""

import numpy as np
import pytest

from freecad_flatwing import DesignError, solve
from freecad_flatwing.core.design.values import changed, values_of

from .oracle import Oracle

EXACT = 1e-3  # mm


def samples(curve, count=9):
    return curve.points(np.linspace(0, 1, count))


def oracle_for(blade, row=None):
    # A joint right at the threshold of straightness may count as one or as none.
    oracles = (Oracle(blade.design, straight, row) for straight in (0.999e-7, 1.001e-7))
    oracle = next(each for each in oracles if len(each.panels) == len(blade.blank.panels))
    if blade.design.separate_panels:
        oracle.lay_apart([flat.pose.offset for flat in blade.blank.panels])
    return oracle


def worst_miss(blade, points):
    radii = [flat.bend.relief_radius for flat in blade.blank.bends]
    return oracle_for(blade).worst_miss(np.asarray(points), radii)


def signed_area(ring):
    return float((np.conj(ring) * np.roll(ring, -1)).imag.sum() / 2)


def _crossings(first, second):
    """Return whether each chord of one polyline clearly crosses each chord of another."""

    def straddles(lines, chords):
        steps = np.diff(lines)
        sides = ((chords - lines[:-1, None]) * np.conj(steps / np.abs(steps))[:, None]).imag
        ends = sides[:, :-1], sides[:, 1:]
        return (np.minimum(*ends) < -1e-6) & (np.maximum(*ends) > 1e-6)

    return straddles(first, second) & straddles(second, first).T


def crosses_itself(ring):
    closed = np.append(ring, ring[0])
    return bool(_crossings(closed, closed).any())


def _is_simple(outline):
    """Coarse chords may cross where the curves only come near, so finer ones have the last word."""
    coarse = np.append(_ring(outline, 7), outline[0].start)
    owners = np.concatenate([[i] * (6 if len(curve) > 2 else 1) for i, curve in enumerate(outline)])
    suspects = {tuple(sorted(pair)) for pair in owners[np.argwhere(_crossings(coarse, coarse))]}
    return not any(
        all(_crossings(*(samples(outline[i], count) for i in pair)).any() for count in (100, 2000))
        for pair in suspects
    )


def check_blank(blade):
    blank = blade.blank
    curves = [curve for outline in blank.outlines for curve in outline]
    points = np.concatenate([samples(curve) for curve in curves])
    assert worst_miss(blade, points) < EXACT
    assert np.isfinite(list(blade.results.values())).all()
    design, results = blade.design, blade.results
    if (
        design.target_height
        and design.center_width
        and not (design.tip_height or blade.parts.limits)
    ):
        assert results["Height"] == pytest.approx(design.target_height, abs=EXACT)
    assert design.target_cutting_angle in (0, pytest.approx(results["CuttingAngle"]))
    assert not blade.slot or blade.slot.width > design.kerf - EXACT
    assert 0 <= results["StockShare"] <= 1 + 1e-6
    assert all(note.endswith(".") for note in blade.notes)
    box = blank.box
    assert box.left - EXACT < points.real.min() < points.real.max() < box.right + EXACT
    assert box.bottom - EXACT < points.imag.min() < points.imag.max() < box.top + EXACT
    area = 0.0
    for outline in blank.outlines:
        for curve, following in zip(outline, outline[1:] + outline[:1], strict=True):
            assert curve.end == following.start
            assert abs(samples(curve, 2) - [curve.start, curve.end]).max() < EXACT
            assert curve.length() > 1e-5
        assert _is_simple(outline)
        area += signed_area(_ring(outline, 200))
    area += sum(signed_area(_ring(hole, 200)) for hole in blank.holes)
    assert area == pytest.approx(blank.area, rel=2e-3)
    if blade.design.separate_panels:
        _check_nothing_missing(blade)


def _ring(outline, count):
    return np.concatenate(
        [samples(curve, count if len(curve) > 2 else 2)[:-1] for curve in outline]
    )


def _check_nothing_missing(blade):
    """Each piece ends where its planes end it: there is no more plate just above or below."""
    oracle = oracle_for(blade)
    for panel, outline in zip(oracle.panels, blade.blank.outlines, strict=True):
        levels = [-curve.start.imag for curve in outline]
        first, last = min(levels), max(levels)
        assert not oracle.width_profile(panel, np.array([first - EXACT, last + EXACT])).any()
        assert oracle.width_profile(panel, np.linspace(first, last, 42)[1:-1]).all()


def solved_or_refused(design):
    """Return the blade, or None after checking the refusal and that its remedy works."""
    try:
        return solve(design)
    except DesignError as error:
        refusal = error
    sentence = str(refusal)
    assert refusal.parameter in values_of(design)
    assert sentence.startswith(f"{refusal.parameter} = ")
    assert sentence.endswith(".")
    assert "\n" not in sentence
    assert ("nearest value that works" in sentence) == (refusal.parameter in refusal.remedy)
    if refusal.remedy:
        check_blank(solve(changed(design, refusal.remedy)))
    return None
