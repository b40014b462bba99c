"""A cut file as shapely sees it, and what a torch leaves of it."""

import shapely

from freecad_flatwing.export import ExportOptions, export

from .contours import rings_in


def plate_in(path, size=1.0):
    """Return the plate that a DXF's closed contours enclose."""
    plate = shapely.Polygon()
    for ring in rings_in(path, size):
        plate ^= shapely.Polygon(zip(ring.real, ring.imag, strict=True))
    return plate


def plate_of(blade, folder):
    export(blade, folder / "plate.dxf", ExportOptions(tolerance=0.002))
    return plate_in(folder / "plate.dxf")


def contours(shape):
    return sum(1 + len(piece.interiors) for piece in shapely.get_parts(shape))


def is_cut_whole(plate, kerf):
    """The torch runs half a kerf outside. Where a slot is narrower, its path closes early."""
    return contours(plate.buffer(kerf / 2, quad_segs=64)) == contours(plate)
