"""The welded blade: the front and back of each panel, trimmed by its planes."""

from __future__ import annotations

from itertools import pairwise
from typing import NamedTuple

from ...text import translate
from ..design import Design
from ..design.errors import LimitError
from ..geometry.bounds import bound_of
from ..geometry.clipping import Bounds, ClipError, Region, find_corners, region_within
from ..geometry.conics import Surface, landmarks
from ..geometry.loops import Loop
from ..geometry.profile import Layer
from ..geometry.vectors import Vec
from .chain import Chain, Panel

# How far, in mm, rounding and snapping may carry a point past an end plane.
_PAST_END = 1e-4


class Face(NamedTuple):
    """The front or the back of one panel: its surface, and the region that its planes leave."""

    surface: Surface
    region: Region


class Weldment(NamedTuple):
    """The ideal welded skin, with sharp corners and no gaps."""

    chain: Chain
    fronts: tuple[Face, ...]  # left to right
    backs: tuple[Face, ...]  # empty when the plate has no thickness
    landmarks: list[Vec]  # hold the extremes in y and z; of a symmetric blade, the right half only
    height: float
    depth: float
    holes: tuple[tuple[Loop, ...], ...] = ()  # for each panel: clockwise, in the frame of its foot

    @property
    def layers(self) -> list[tuple[Face, ...]]:
        """The fronts, and the backs if there are any."""
        return [self.fronts, self.backs] if self.backs else [self.fronts]

    @property
    def middle_height(self) -> float:
        """The height of the center panel, or of the nose of a V."""
        heights = []
        for surface, region in (faces[self.chain.center] for faces in self.layers):
            conics = surface.wrap(region.left if self.chain.is_v else region.loop)
            heights += [z for _, _, z in landmarks(conics)]
        return max(heights)


def weld(design: Design, chain: Chain) -> Weldment:
    layers = []
    points: list[Vec] = []
    for depth in (0.0, design.thickness) if design.thickness else (0.0,):
        layer = chain.profile.face_at(depth) if depth else chain.profile.working_face
        faces = [_trim(panel, layer) for panel in chain.solved_panels]
        for panel, face in zip(chain.solved_panels, faces, strict=True):
            left, floor, right, top = face.region
            # A seam on the left is also the right side of a neighbor, or the mirror image of one.
            edges = floor + right + top if panel.left_joint else left + floor + right + top
            marks = landmarks(face.surface.wrap(edges))
            _check_within_ends(panel, marks, chain)
            points += marks
        _check_seams_match(faces, design)
        if chain.symmetric:
            faces[:0] = [
                Face(Surface(panel.frame, layer), face.region.mirrored())
                for panel, face in zip(chain.panels, faces[:0:-1], strict=False)
            ]
        layers.append(tuple(faces))
    _, ys, zs = zip(*points, strict=True)
    backs = layers[1] if design.thickness else ()
    return Weldment(chain, layers[0], backs, points, max(zs), max(ys) - min(ys))


def _trim(panel: Panel, layer: Layer) -> Face:
    bounds = Bounds(*[bound_of(plane, panel.frame, layer) for plane in panel.planes])
    try:
        corners = find_corners(bounds)
    except ClipError as error:
        raise panel.limit(error.defect) from None
    return Face(Surface(panel.frame, layer), region_within(bounds, corners))


def _check_seams_match(faces: list[Face], design: Design) -> None:
    """Refuse a seam that has more edges on one panel than on the next.

    Rounding can snap its end onto a tangent line in only one of the two.
    """
    if any(len(left.region.right) != len(right.region.left) for left, right in pairwise(faces)):
        cause = translate("Flatwing", "a seam ends too near a tangent line to model")
        suspects = ("FootLength", "LipLength") if design.foot_length else ("LipLength",)
        raise LimitError(cause, *suspects)


def _check_within_ends(panel: Panel, points: list[Vec], chain: Chain) -> None:
    left, right = -chain.panels[0].left.offset, chain.panels[-1].right.offset
    if min(points)[0] < left - _PAST_END or max(points)[0] > right + _PAST_END:
        cause = translate("Flatwing", "the end plane cuts through the {}").format(panel.title)
        raise LimitError(cause, "Width", *panel.suspects())
