"""A cut file as shapely sees it, and what a torch leaves of it."""

import ezdxf
import ezdxf.path
import shapely

from freecad_flatwing.export import ExportOptions, export


def plate_in(path, size=1.0):
    """Return the plate that a DXF's closed contours enclose."""
    plate = shapely.Polygon()
    for entity in ezdxf.readfile(path).modelspace().query("LWPOLYLINE POLYLINE CIRCLE"):
        *points, _ = ezdxf.path.make_path(entity).flattening(0.001 / size, 8)
        plate ^= shapely.Polygon([(point.x * size, point.y * size) for point in points])
    return plate


def plate_of(blade, folder):
    export(blade, folder / "plate.dxf", ExportOptions(tolerance=0.002))
    return plate_in(folder / "plate.dxf")


def contours(shape):
    return sum(1 + len(piece.interiors) for piece in shapely.get_parts(shape))


def is_cut_whole(plate, kerf):
    """The torch runs half a kerf outside. Where a slot is narrower, its path closes early."""
    return contours(plate.buffer(kerf / 2, quad_segs=64)) == contours(plate)
