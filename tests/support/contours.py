"""The closed contours of a DXF, as ezdxf reads them."""

import ezdxf
import numpy as np


def rings_in(path, size=1.0):
    """Return points in mm around each contour, in the file's order."""
    entities = ezdxf.readfile(path).modelspace().query("LWPOLYLINE POLYLINE CIRCLE")
    return [size * np.array(list(_points(entity, 0.0005 / size))) for entity in entities]


def _points(entity, sag):
    if entity.dxftype() == "CIRCLE":
        yield from (complex(p.x, p.y) for p in list(entity.flattening(sag))[:-1])
        return
    is_light = entity.dxftype() == "LWPOLYLINE"
    vertices = entity.get_points("xyb") if is_light else [v.format("xyb") for v in entity.vertices]
    for (x, y, bulge), (next_x, next_y, _) in zip(
        vertices, vertices[1:] + vertices[:1], strict=True
    ):
        start, chord, sweep = complex(x, y), complex(next_x - x, next_y - y), 4 * np.arctan(bulge)
        steps = 1 + int(np.sqrt(abs(bulge * chord) / sag))
        t = np.arange(steps) / steps
        yield from start + chord * (np.expm1(1j * sweep * t) / np.expm1(1j * sweep) if bulge else t)
