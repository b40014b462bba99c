"""All the welds of a blade."""

from __future__ import annotations

from ..parts.stiffeners import STIFFENERS
from ..solving.solver import Blade
from .ends import edge_welds, end_plate_welds
from .frame import frame_welds
from .skin import seam_welds, slit_welds
from .weld import Run, Site, Sizing, Weld, needs_a_v


def has_welds(blade: Blade) -> bool:
    """Return whether anything but the user's own parts is welded, without working out how."""
    fitted = (
        kind.is_welded or not any(plate.holes for plate in plates)
        for kind, plates in blade.parts.plates.items()
        if plates
    )
    has_slits = any(line.slits for line in blade.blank.slit_lines)
    return bool(
        blade.design.thickness and (blade.weldment.chain.joints or has_slits or any(fitted))
    )


def has_bevels(blade: Blade) -> bool:
    """Return whether any two edges that butt are thick enough to need grinding."""
    design, has_seams = blade.design, bool(blade.weldment.chain.joints)
    if has_seams and blade.parts.plates.get(STIFFENERS) and needs_a_v(design.rib_thickness):
        return bool(design.thickness)
    return (has_seams or design.slits) and needs_a_v(design.thickness)


def welds_of(blade: Blade, inches: bool) -> list[Weld]:
    """Return them in the order of work. A skin with no thickness has none."""
    if not blade.design.thickness:
        return []
    sizing, parts = Sizing(blade.design.weld_size, inches), blade.parts
    makers = (seam_welds, slit_welds, frame_welds, end_plate_welds, edge_welds)
    welds = [weld for make in makers for weld in make(blade, sizing)]
    reworked = set(parts.replaced.values())  # these are welded as the plates that they replace
    roles = [*(plate.role for plate in parts.own_plates), *parts.own_solids]
    if own := [Run(role, 0.0) for role in roles if role not in reworked]:
        welds.append(Weld(Site.OWN_PART, own))
    return welds
