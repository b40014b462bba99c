"""Add a solid of the user's that is no plate to the body that the views show."""

from __future__ import annotations

import numpy as np

from ...core.geometry.mesh import Mesh
from .facets import BodyEdge, FacetedBody

_SMOOTH = 0.85  # the cosine between two triangles of one round face is more than this


def add_mesh(body: FacetedBody, role: str, mesh: Mesh) -> None:
    corners = mesh.points[mesh.triangles]
    body.facets.append(corners[:, [0, 1, 2, 2]])
    body.edges.extend(BodyEdge(f"{role} edge {n}", edge) for n, edge in enumerate(mesh.edges, 1))

    # A round face's silhouette runs between the triangles that face the viewer and the rest.
    normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    normals /= np.linalg.norm(normals, axis=1, keepdims=True).clip(1e-12)
    sides = np.sort(mesh.triangles[:, [[0, 1], [1, 2], [2, 0]]], axis=2).reshape(-1, 2)
    order = np.lexsort(sides.T)
    shared = np.flatnonzero((sides[order[1:]] == sides[order[:-1]]).all(axis=1))
    one, other = normals[order[shared] // 3], normals[order[shared + 1] // 3]
    is_smooth = (one * other).sum(axis=1) > _SMOOTH
    for direction in body.directions:
        turns = is_smooth & ((one @ direction > 1e-9) != (other @ direction > 1e-9))
        body.edges.extend(
            BodyEdge(f"{role} outline {n}", mesh.points[side], direction)
            for n, side in enumerate(sides[order[shared[turns]]], 1)
        )
