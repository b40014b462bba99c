"""Every text of the back view's page, against the inputs. One that nothing here checks fails."""

import math

import numpy as np
import pytest
import shapely
from support.figures import Figures, angle, phrase
from support.frames import FRAMES, random_frame
from support.marks import check_legible, lines_of
from support.paper_tables import job_of
from support.probes import probes_of
from support.product import later_pages
from support.reading import Reading
from support.reference_parts import reference_for
from support.reference_skin import points_of, size_of, spot
from support.whole_blades import WHOLE_BLADES

from freecad_flatwing import Design, solve
from freecad_flatwing.core.solving.scaling import preset_design
from freecad_flatwing.drawing.pages.back import frame_pages
from freecad_flatwing.drawing.paper.title_block import title_block

RIBBED = [name for name, (design, _) in WHOLE_BLADES.items() if design.rib_count]


class Back:
    """The drawn view, with its chain line as 0 across and its lowest line at a known height."""

    def __init__(self, reading, lowest):
        self.reading, self.scale = reading, reading.scale("BACK")
        self.drawn = reading.drawn_with("OUTLINE")[0]
        (line,) = reading.drawn_with("TANGENT")
        self.zero = complex(line.bounds[0], self.drawn.bounds[1] - lowest * self.scale)

    def on_paper(self, x, z):
        return self.zero + (-x + 1j * z) * self.scale

    def expect_across(self, x, figure):
        place = self.on_paper(x, 0).real
        self.reading.label(figure, lambda t: t.is_upright and abs(t.target.real - place) < 0.1)

    def expect_up(self, z, figure):
        place = self.on_paper(0, z).imag
        self.reading.label(figure, lambda t: not t.is_upright and abs(t.target.imag - place) < 0.1)

    def expect_balloon(self, number, clouds):
        """Its leader ends on one of the parts with that number."""
        flat = [self.on_paper(cloud[:, 0], cloud[:, 2]) for cloud in clouds]
        hulls = [shapely.MultiPoint(np.c_[each.real, each.imag]).convex_hull for each in flat]
        leaders = [line.runs[0] for line in self.reading.lines if len(line.runs) == 1]
        ends = [run[-1] for run in leaders if shapely.dwithin(hulls, spot(run[0]), 0.1).any()]
        self.reading.label(str(number), lambda t: any(abs(t.at - end) < 5 for end in ends))


def across(figures, x):
    return "0" if abs(x) < 0.01 else phrase("{} " + "RL"[int(x > 0)], figures.length(abs(x)))


def ribs_from_the_left(reference):
    """Yield each rib with its panel, its place, its foot's x and y, and the edge's length to it."""
    numbers = {id(p): n for n, item in enumerate(reference.items, 1) for p in item.plates}
    for index, panel in reversed(list(enumerate(reference.panels))):
        flat = reference.region(panel, (0, reference.design.thickness), with_margins=True)
        ribs = list(zip(reference.rib_places[index], reference.ribs[index], strict=True))
        for place, rib in ribs if index < reference.center else ribs[::-1]:
            foot = min(
                points_of(flat & shapely.LineString([(place, -1e5), (place, 1e5)])), key=np.imag
            )
            side = "right" if index <= reference.center else "left"
            plane = next(name for name in panel.planes if _is_inner(name, index, side, reference))
            ring = flat.exterior
            ends = (ring.project(spot(p)) for p in (foot, reference.corner(index, plane, "floor")))
            along = abs(np.subtract(*ends))
            x, y, _ = reference.in_space(panel, np.array([foot]), reference.design.thickness)[0]
            yield numbers[id(rib)], index, place, x, y, min(along, ring.length - along), rib


def _is_inner(name, index, side, reference):
    if index == reference.center:
        return name.startswith(side)
    return name.endswith(f"seam {abs(index - reference.center) - 1}")


def toe_of(reference):
    """Return the y of the bottom edge of the center's working face."""
    panel = reference.panels[reference.center]
    side = next(name for name in panel.planes if name.startswith("left"))
    return reference.in_space(panel, reference.corner(reference.center, side, "floor"))[0, 1]


def lean_of(rib):
    up = rib.y * np.sign(rib.y[2])
    degrees, outward = math.degrees(math.acos(min(up[2], 1))), rib.normal * np.sign(rib.origin[0])
    way = "out" if outward[2] < 0 else "in"
    return "upright" if degrees < 0.05 else phrase("{} " + way, angle(degrees))


@pytest.mark.parametrize("name", RIBBED)
def test_every_figure_of_the_ribs(name):
    design, inches = WHOLE_BLADES[name]
    reference, figures = reference_for(design), Figures(inches)
    reading = Reading(later_pages(design, inches)["Frame"])
    points = np.concatenate([reference.solid_points, *(each.points for each in reference.plates)])
    view = Back(reading, points[:, 2].min())
    assert size_of(view.drawn) == pytest.approx(reference.overall_size[::2] * view.scale, abs=0.1)
    heading, *rows, _ = reading.table("RIBS, FROM THE LEFT")
    before, ribs = (None, 0), list(ribs_from_the_left(reference))
    has_depths = any(index != reference.center for _, index, *_ in ribs)
    for row, (number, index, place, x, y, along, rib) in zip(rows, ribs, strict=True):
        cells = {"Spacing": "-", "Lean": "upright"} | dict(zip(heading, row, strict=True))
        assert not has_depths or cells.pop("Back") == figures.length(y - toe_of(reference))
        assert cells == {
            "Part": str(number),
            "Across": across(figures, x),
            "Along the edge": figures.length(along, slack=0.05),
            "Spacing": figures.length(abs(place - before[1])) if before[0] == index else "-",
            "Lean": lean_of(rib),
        }
        before = index, place
        if abs(x) > 0.01:
            view.expect_across(x, figures.length(abs(x)))
    view.expect_across(0, "0")
    for number in {each[0] for each in ribs}:
        view.expect_balloon(number, [each[-1].points for each in ribs if each[0] == number])
    assert [row[0] for row in reading.table("WHERE THE FIGURES START")] == [
        "Across",
        *["Back"] * has_depths,
    ]
    reading.assert_all_checked()


@pytest.mark.parametrize("name", FRAMES)
def test_stiffeners_and_end_ribs_are_where_the_page_says(name):
    inches, blade = name == "inches", solve(FRAMES[name])
    figures, probes = Figures(inches), {probe.role: probe for probe in probes_of(blade)}
    reading = Reading(later_pages(FRAMES[name], inches)["Frame"])
    view = Back(reading, min(probe.points[:, 2].min() for probe in probes.values()))
    heading, *ribs, _ = reading.table("RIBS, FROM THE LEFT")
    ribs = [dict(zip(heading, row, strict=True)) for row in ribs]
    toes = {
        r: p.points[p.points[:, 2] < 0.03, 1].min()
        for r, p in probes.items()
        if "Rib" in r and p.points[:, 2].min() < 0.03
    }
    for row, role in ((ribs[0], "RightEndRib"), (ribs[-1], "LeftEndRib")):
        x = (probes[role].points[:, 0].min() + probes[role].points[:, 0].max()) / 2
        assert (row["Across"], row["Along the edge"]) == (across(figures, x), "at the end")
        if "Back" in row and "CenterRib1" in toes:
            ahead = (float(row["Back"]) - float(ribs[len(ribs) // 2]["Back"])) * figures.unit_size
            assert ahead == pytest.approx(toes[role] - toes["CenterRib1"], abs=0.3)
        view.expect_across(x, figures.length(abs(x)))
    _, *rows = reading.table("STIFFENERS, TO THEIR MIDDLE AT THE SKIN")
    assert len(rows) == blade.design.stiffener_count
    view.expect_up(0, "0")
    for _, numbers, up, _ in rows:
        pieces = [
            probes[p.role] for n in numbers.split(",") for p in blade.items[int(n) - 1].plates
        ]
        heights = [height_of_root(piece) for piece in pieces if "Stiffener" in piece.role]
        nearest = [z for x, z in heights if x < min(heights)[0] + 1]
        assert any(figures.length(z, slack=0.1) == up for z in nearest), (up, heights)
        view.expect_up(float(up) * figures.unit_size, up)


def height_of_root(stiffener):
    """Return how near its front edge comes to x = 0, and its height there."""
    ring = np.array(stiffener.shape.exterior.coords)
    corners = stiffener.origin + np.c_[ring, [stiffener.thickness / 2] * len(ring)] @ stiffener.axes
    depths = ring[:, 1] * np.sign(stiffener.axes[1][1])
    edge = corners[depths < depths.min() + 0.01]
    edge = edge[edge[:, 0].argsort()]
    x = np.clip(0, edge[0, 0], edge[-1, 0])
    return abs(x), np.interp(x, edge[:, 0], edge[:, 2])


@pytest.mark.parametrize("inches", [False, True])
def test_the_page_is_legible_and_the_view_fills_it(inches, seeds):
    designs = [*FRAMES.values(), *map(random_frame, seeds(8))]
    designs += [preset_design(key, inches) for key in ("straight", "winged", "v")]
    for design in designs:
        print(design)
        job = job_of(design, inches)
        for page in frame_pages(job):  # and none is a few rows that ran over
            check_legible([*page.marks, *title_block(job.paper, {})], job.paper.frame)
            left, low, right, high = shapely.total_bounds(lines_of(page.marks))
            assert (right - left) * (
                high - low
            ) > 0.5 * job.paper.frame.width * job.paper.frame.height


def test_a_blade_with_nothing_on_its_back_has_no_such_page():
    assert frame_pages(job_of(Design())) == []
