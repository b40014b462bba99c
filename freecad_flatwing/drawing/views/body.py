"""The whole blade as one body of facets and edges, and the directions that it is seen from."""

from __future__ import annotations

from collections.abc import Sequence

from ...core.geometry.loops import Loop
from ...core.geometry.vectors import Vec, unit
from ...core.solving.solver import Blade, Uncuttable
from .facets import FacetedBody, add_plate
from .hidden_lines import ViewDirection
from .meshes import add_mesh
from .skin import add_skin

# A drawn line is off by at most this share of its view's size, which is about 0.03 mm of paper.
RELATIVE_TOLERANCE = 1 / 8000

FROM_ABOVE = ViewDirection((0.0, 0.0, 1.0), (1.0, 0.0, 0.0))
FROM_BEHIND = ViewDirection((0.0, 1.0, 0.0), (-1.0, 0.0, 0.0))


def standard_directions(third_angle: bool) -> dict[str, ViewDirection]:
    """Return the direction of each view of the first page."""
    side = 1.0 if third_angle else -1.0  # the view that belongs on the right of the front view
    return {
        "Front": ViewDirection((0.0, -1.0, 0.0), (1.0, 0.0, 0.0)),
        "Top": FROM_ABOVE,
        "Side": ViewDirection((side, 0.0, 0.0), (0.0, side, 0.0)),
        "Isometric": ViewDirection(unit((1.0, -1.0, 1.0)), unit((1.0, 1.0, 0.0))),
        "Profile": FROM_ABOVE,
        "Blank": FROM_ABOVE,
    }


def faceted_blade(
    outcome: Blade | Uncuttable,
    holes: Sequence[Sequence[Loop]],
    rims: Sequence[Loop],
    directions: Sequence[Vec],
) -> FacetedBody:
    """Return the skin and all parts, with their silhouettes as seen from these directions.

    `holes` and `rims` are the panels', as `add_skin` takes them.
    """
    weldment = outcome.weldment
    size = max(outcome.design.width, 1.5 * weldment.height, 1.5 * weldment.depth)
    body = FacetedBody(directions, RELATIVE_TOLERANCE * size, [], [])
    add_skin(body, weldment, holes, rims)
    for plate in outcome.parts.every_plate:
        add_plate(body, plate)
    for role, mesh in outcome.parts.own_solids.items():
        add_mesh(body, role, mesh)
    return body
