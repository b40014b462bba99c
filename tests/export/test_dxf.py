"""Each file is read back by ezdxf and folded into space."""

import cmath
import math
from dataclasses import replace

import ezdxf
import numpy as np
import pytest
from support.checks import crosses_itself, samples, signed_area, worst_miss
from support.designs import KINDS, cases

from freecad_flatwing import Design, solve
from freecad_flatwing.core.solving.solver import builds
from freecad_flatwing.export import ExportError, ExportOptions, export


@pytest.fixture
def written(tmp_path):
    def write(design=KINDS["paper"], **options):
        export(solve(design), tmp_path / "blank.dxf", ExportOptions(**options))
        document = ezdxf.readfile(tmp_path / "blank.dxf")
        assert not document.audit().has_errors
        return document

    return write


def segments(polyline):
    """Return start, end and sweep of each segment."""
    if polyline.dxftype() == "POLYLINE":
        vertices = [vertex.format("xyb") for vertex in polyline.vertices]
    else:
        vertices = polyline.get_points("xyb")
    following = vertices[1:] + vertices[:1]
    return [
        (complex(*a[:2]), complex(*b[:2]), 4 * math.atan(a[2]))
        for a, b in zip(vertices, following, strict=True)
    ]


def trace(polyline, count=8):
    t, points = np.arange(count) / count, []
    for start, end, sweep in segments(polyline):
        points.append(
            start
            + (end - start) * (np.expm1(1j * sweep * t) / np.expm1(1j * sweep) if sweep else t)
        )
    return np.concatenate(points)


def distance_to(points, ring):
    steps = np.roll(ring, -1) - ring
    t = ((points[:, None] - ring) / steps).real.clip(0, 1)
    return np.abs(points[:, None] - ring - t * steps).min(axis=1)


@pytest.mark.parametrize("name", KINDS)
def test_the_default_is_one_clean_closed_contour_a_piece(written, name):
    blade, document = solve(KINDS[name]), written(KINDS[name])
    entities = list(document.modelspace())
    assert [(e.dxftype(), e.closed, e.dxf.elevation) for e in entities] == [
        ("LWPOLYLINE", True, 0)
    ] * len(blade.blank.outlines)
    assert (document.header["$INSUNITS"], document.header["$MEASUREMENT"]) == (4, 1)
    for entity, outline in zip(entities, blade.blank.outlines, strict=True):
        ring, parts = trace(entity), segments(entity)
        assert worst_miss(blade, ring) < 0.05
        assert signed_area(ring) > 0
        assert not crosses_itself(ring)
        assert min(abs(end - start) for start, end, _ in parts) > 1
        # It turns at the outline's own corners and nowhere else.
        kinks = [
            b[0]
            for a, b in zip(parts, parts[1:] + parts[:1], strict=True)
            if abs(cmath.phase((b[1] - b[0]) / (a[1] - a[0]) / cmath.exp(0.5j * (a[2] + b[2]))))
            > 1e-6
        ]
        corners = np.array([curve.start for curve in outline])
        assert np.abs(np.array(kinks)[:, None] - corners).min(axis=1).max() < 1e-6
        assert np.abs(corners[:, None] - [part[0] for part in parts]).min(axis=1).max() < 1e-6


def test_the_papers_blade_takes_under_150_segments(written):
    assert len(written().modelspace()[0]) < 150


def test_random_contours_stay_within_tolerance(written):
    designs = [design for seed in range(0, 240, 4) for design in cases(seed) if builds(design)]
    assert len(designs) > 20
    for design in designs:
        for entity, outline in zip(
            written(design).modelspace(), solve(design).blank.outlines, strict=True
        ):
            exact = np.concatenate([samples(curve, 13) for curve in outline])
            assert distance_to(exact, trace(entity, 150)).max() < 0.05, design


@pytest.mark.parametrize(
    "options",
    [
        {"inches": True},
        {"r12": True},
        {"curves": "lines"},
        {"tolerance": 0.002},
        {"tolerance": 1, "curves": "lines", "r12": True},
    ],
    ids=str,
)
def test_options(written, options):
    document = written(**options)
    (entity,) = document.modelspace()
    assert entity.is_closed
    assert min(abs(end - start) for start, end, _ in segments(entity)) > 0.1
    size = 25.4 if options.get("inches") else 1
    assert worst_miss(solve(Design()), trace(entity) * size) < options.get("tolerance", 0.05)
    assert any(sweep for _, _, sweep in segments(entity)) == ("curves" not in options)
    assert document.dxfversion == ("AC1009" if options.get("r12") else "AC1024")
    assert options.get("r12") or document.header["$INSUNITS"] == (1 if size > 1 else 4)


def test_true_splines(written):
    blade, space = solve(Design()), written(curves="splines").modelspace()
    assert len(space) == len(blade.blank.outlines[0])
    points = [p for e in space.query("SPLINE") for p in e.construction_tool().approximate(50)]
    points += [p for e in space.query("ARC") for p in e.flattening(0.1)]
    assert worst_miss(blade, [complex(p.x, p.y) for p in points]) < 1e-3
    assert all((e.dxf.end_angle - e.dxf.start_angle) % 360 > 300 for e in space.query("ARC"))
    with pytest.raises(ExportError, match="R12 has no splines"):
        written(curves="splines", r12=True)


@pytest.mark.parametrize(
    ("inventor", "names"),
    [
        (False, ["CUT", "BEND", "BEND_ZONE", "TANGENT", "ROLL", "LABEL"]),
        (
            True,
            ["IV_OUTER_PROFILE", "IV_BEND", "IV_TANGENT", "IV_ROLL_TANGENT", "IV_ROLL", "LABEL"],
        ),
    ],
)
def test_marks_have_layers_of_their_own(written, inventor, names):
    document = written(marks="all", inventor_layers=inventor)
    layers = document.modelspace().groupby("layer")
    assert {name: len(entities) for name, entities in layers.items()} == dict(
        zip(names, [1, 2, 4, 3, 14, 1], strict=True)
    )
    assert document.layers.get(names[1]).dxf.linetype == "DASHED"


def test_ticks_and_bump_lines(written):
    ticks = written(marks=["bend"], ticks=30).modelspace().query("LINE")
    assert [(e.dxf.end - e.dxf.start).magnitude for e in ticks] == pytest.approx([30] * 4)
    lines = (
        written(replace(KINDS["straight"], bump_pitch=100), marks=["roll"])
        .modelspace()
        .query("LINE")
    )
    assert np.diff([e.dxf.start.y for e in lines]) == pytest.approx(
        -math.radians(71.448) * 1788 / 23
    )


@pytest.mark.parametrize("r12", [False, True])
@pytest.mark.parametrize(
    ("label", "stored"),
    [
        ("Pflug ü θ", "Pflug ü θ"),
        ("a\n0\nEOF", "a 0 EOF"),
        ("5%%d", "5%%%%%%d"),
        ("x^J", "x^ J"),
        ("\\U+0041", "\\U+0041"),
    ],
)
def test_a_label_stays_text(written, label, stored, r12):
    (text,) = written(marks=["label"], label=label, r12=r12).modelspace().query("TEXT")
    assert ezdxf.decode_dxf_unicode(text.dxf.text) == stored


def test_the_check_template_has_the_working_faces_radius(written):
    (entity,) = written(profile=True).modelspace()
    arcs = [
        (abs(end - start) / 2 / math.sin(sweep / 2), math.degrees(sweep))
        for start, end, sweep in segments(entity)
        if sweep > 0
    ]
    assert arcs == [pytest.approx((1778, 71.448))]
    assert any(end - start == pytest.approx(700) for start, end, _ in segments(entity))


def test_the_check_template_has_the_foot(written):
    outline, *tangents = (
        written(Design(foot_length=300), profile=True, marks="all")
        .modelspace()
        .query("LWPOLYLINE LINE")
    )
    (_, arc_end, _), (_, toe, _), *_ = segments(outline)
    assert toe - arc_end == pytest.approx(cmath.rect(300, math.radians(71.448)))
    assert len(tangents) == 2
