import math
import re
from dataclasses import replace

import pytest
from support.checks import solved_or_refused
from support.designs import CHAIN, INCH, KINDS, TRACTOR, cases, long_chain, thin

from freecad_flatwing import Design, DesignError, solve
from freecad_flatwing.core.design.errors import Audience
from freecad_flatwing.core.design.reading import read_value
from freecad_flatwing.core.design.units import Unit
from freecad_flatwing.core.design.values import PARAMETERS, changed, parameters_of
from freecad_flatwing.core.geometry.curves import Line
from freecad_flatwing.core.geometry.overlap import BendBorder, PlacedEdges, first_overlap
from freecad_flatwing.core.geometry.vectors import Pose
from freecad_flatwing.core.solving.solver import Uncuttable, builds, solve_solid
from freecad_flatwing.core.solving.variations import Sweep, vary

NUMBERS = [name for name, row in PARAMETERS.items() if row.is_number]


def refusal(design):
    assert solved_or_refused(design) is None
    with pytest.raises(DesignError) as caught:
        solve(design)
    return caught.value


@pytest.mark.parametrize(
    ("design", "parameter", "cause", "step"),
    [
        (Design(wing_angle=5), "WingRotation", "overlaps itself at the apex", 0.01),
        (
            Design(wing_angle=-10, wing_rotation=0),
            "WingAngle",
            "overlaps itself at the apex",
            -0.01,
        ),
        (Design(-8, -20), "WingAngle", "center panel and the right wing overlap", -0.01),
        (Design(width=8000), "Width", "lifts off the floor", 0.1),
        (Design(width=3800), "Width", "end plane cuts through the seam", -0.1),
        (Design(wing_rotation=-20, width=20000), "Width", "sinks into the floor", 0.1),
        (
            Design(center_width=100, width=3000),
            "CenterWidth",
            "seams of the center panel cross",
            -0.1,
        ),
        (
            replace(CHAIN, next_wings=[(20, 15, -15)]),
            "Wing1Length",
            "seams of the right wing 1 cross",
            -0.1,
        ),
        (Design(wing_angle=90), "WingAngle", "never reaches the end plane", 0.01),
        (replace(KINDS["straight"], arc_angle=130), "ArcAngle", "curls under", 0.01),
        (Design(lip_length=5), "LipLength", "too little lip", -0.1),
        (Design(relief_diameter=2000), "ReliefDiameter", "too little lip", 0.01),
        (Design(bump_pitch=0.1), "BumpPitch", "more than 2000 hits", None),
        (Design(bump_pitch=50, bump_angle=2), "BumpPitch", "both by angle and by pitch", 0.01),
    ],
)
def test_each_limit_is_named_with_the_nearest_value(design, parameter, cause, step):
    error = refusal(design)
    assert error.parameter == parameter
    assert cause in str(error)
    value = error.remedy[parameter]
    assert PARAMETERS.get(parameter, PARAMETERS["Width"]).show(value) in str(error)
    if step:
        assert not builds(changed(design, {parameter: value + step}))


@pytest.mark.parametrize("value", [math.nan, math.inf, -math.inf, -1000.0, 1e300, "wide", None])
@pytest.mark.parametrize("name", NUMBERS)
def test_values_that_are_no_number_or_out_of_range(name, value):
    error = refusal(changed(Design(), {name: value}))
    assert next(iter(error.remedy)) == error.parameter == name


def test_a_misspelled_choice():
    assert refusal(Design(wings="unlike")).remedy == {"Wings": "Unlike"}


def test_two_bad_values_and_too_many_joints():
    assert "nearest allowed value is 1 mm" in str(refusal(Design(radius=-1, width=-1)))
    with pytest.raises(DesignError, match=r"WingCount = 13.* 12\."):
        solve(long_chain(13))


def test_overlap_gives_the_limit_on_omega_and_offers_separate_panels():
    design = Design(wing_angle=5)
    limit = 2 * math.degrees(math.atan(math.sin(math.radians(2.5)) * math.tan(math.radians(55))))
    error = refusal(design)
    assert error.remedy == {"WingRotation": math.floor(limit * 100) / 100}
    assert "--separate" in str(error)
    assert isinstance(solve_solid(design), Uncuttable)
    assert len(solve(replace(design, separate_panels=True)).blank.outlines) == 3


def test_139_blanks_of_the_papers_range_overlap():
    designs = [
        thin(Design(theta, sign * omega))
        for theta in range(1, 31)
        for omega in range(1, 21)
        for sign in (1, -1)
    ]
    assert sum(not builds(design) for design in designs) == 139


@pytest.mark.parametrize("count", [3, 8])
def test_overlap_of_panels_that_are_not_neighbors(count):
    square = [Line(0j, 1), Line(1, 1 + 1j), Line(1 + 1j, 1j), Line(1j, 0j)]
    parts = [PlacedEdges(square, Pose(2.0 * index + 0j)) for index in range(count)]
    walls = [BendBorder(2 * index + 1.5 + 0j, 1 + 0j) for index in range(count - 1)]
    assert first_overlap(parts, walls, 0) is None
    parts[-1] = PlacedEdges(square, Pose(0.5 + 0.5j))
    assert first_overlap(parts, walls, 0) == (0, count - 1)


@pytest.mark.parametrize(
    ("design", "sentence"),
    [
        (Design(width=8000), "Width = 314.9606 in: .* works is 296 13/16 in[.]"),
        (
            replace(TRACTOR, kerf=INCH / 8),
            "RootGap = 1/16 in: .*0.091 in, .* of 1/8 in .* is 7/64 in,",
        ),
        (
            replace(TRACTOR, thickness=-INCH),
            r"Thickness = -1 in: .*\(0, or .* in to 196.8504 in",
        ),
    ],
)
def test_a_refusal_in_inches_suggests_a_round_value_that_works(design, sentence):
    with pytest.raises(DesignError, match=sentence) as caught:
        solve_solid(design, Audience(inches=True, in_freecad=True)).whole()
    assert "mm" not in str(caught.value)
    assert "--" not in str(caught.value)
    assert builds(changed(design, caught.value.remedy))


def refusal_in_inches(design):
    try:
        solve_solid(design, Audience(inches=True)).whole()
    except DesignError as error:
        return error


def test_random_suggestions_in_inches_work_as_they_are_printed(seeds):
    tried = 0
    for design in (cases(seed)[0] for seed in seeds(90) if seed % 8):
        error = refusal_in_inches(design)
        if printed := re.search(r"works is ([^,]*?)[,.](?: |$)", str(error)):
            row = parameters_of(design)[error.parameter]
            value = read_value(printed[1], row)
            assert builds(changed(design, error.remedy | {row.name: value})), error
            tried += row.unit is Unit.LENGTH
    assert tried > 10


def test_a_sweep_lists_what_cannot_be_built():
    assert [v.label for v in vary(Design(), Sweep())] == [
        f"ω = {omega}°" for omega in range(-30, 31, 10)
    ]
    _, overlapping, impossible = vary(Design(), Sweep("WingAngle", 30, 0, 25)) + vary(
        Design(), Sweep("WingAngle", 90, 90, 1)
    )
    assert overlapping.outcome
    assert "overlaps" in overlapping.refusal
    assert impossible.outcome is None
    assert "never reaches" in impossible.refusal
    for step in (0, 1e-9, math.nan):
        with pytest.raises(DesignError, match="limit of 50"):
            vary(Design(), Sweep(step=step))
