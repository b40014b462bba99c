"""A short list of plate materials. The strengths are least or typical ones, not a plate's own."""

from __future__ import annotations

import re
from typing import NamedTuple

from .units import INCH

STEEL_DENSITY, STEEL_MODULUS = 7850.0, 210_000.0


class Material(NamedTuple):
    name: str
    yield_strength: float
    elastic_modulus: float = STEEL_MODULUS
    density: float = STEEL_DENSITY
    # The least inside radius, in thicknesses, of plate thicker than so many inches.
    radii: tuple[tuple[float, float], ...] = ()
    other_names: str = ""

    def least_radius(self, thickness: float) -> float:
        factors = [factor for over, factor in self.radii if thickness > over * INCH + 1e-6]
        return thickness * max(factors, default=0.0)

    @property
    def values(self) -> dict[str, float]:
        return {
            "Density": self.density,
            "YieldStrength": self.yield_strength,
            "ElasticModulus": self.elastic_modulus,
        }


UNNAMED = Material("", 0.0, 0.0)
MATERIALS = (
    Material("S235", 235.0, other_names="s235jr"),
    Material("S355", 355.0, other_names="s355jr s355j2"),
    Material("A36", 248.0, 200_000.0, radii=((0, 1.0), (1 / 4, 1.5), (1 / 2, 2.0))),
    Material("A572-50", 345.0, 200_000.0, radii=((0, 1.5), (3 / 16, 2.5)), other_names="a572gr50"),
    Material("Hardox 400", 1100.0),
    Material("Hardox 450", 1250.0),
    Material("304 stainless", 210.0, 200_000.0, 7930.0, other_names="304 304ss stainless"),
    Material(
        "5052-H32 aluminum",
        193.0,
        70_300.0,
        2680.0,
        radii=((0.124, 1.5),),
        other_names="5052 5052h32 5052aluminum aluminum",
    ),
)


def _key(name: str) -> str:
    plain = re.sub(r"astm|steel|[\W_]", "", name.lower())
    return plain.replace("aluminium", "aluminum").replace("grade", "gr")


_BY_KEY = {
    key: material
    for material in MATERIALS
    for key in (_key(material.name), *material.other_names.split())
}


def material_named(name: str) -> Material | None:
    return _BY_KEY.get(_key(name)) if name else None


def is_stainless(name: object) -> bool:
    """Return whether a material's name says so, as "316L stainless" or "Steel-X5CrNi18-10" does."""
    return isinstance(name, str) and bool(
        re.search(r"(?i)stainless|\b(ss)?3(04|16)l?(ss)?\b|x\d+crni", name)
    )
