"""A short list of plate materials. The strengths are least or typical ones, not a plate's own."""

from __future__ import annotations

import re
from typing import NamedTuple

from .units import INCH

STEEL_DENSITY, STEEL_MODULUS = 7850.0, 210_000.0
_LIGHT_METAL = 3000.0  # in kg/m³

# These match lowercase text. A stainless grade is named by its EN number, or by AISI's.
STAINLESS_GRADE = (
    r"1[.,]4\d{3}|(?:(?:aisi|sae|sus|ss|type)[ -]?)?"
    r"(?:20[12]|30[1-59]|31[067]|321|347|40[59]|41[06]|4[234]0|43[469]|44[146]|904|2205|2507)"
    r"(?:ti|ln|[lhsc])?(?:ss)?"
)
_STAINLESS = re.compile(
    r"stainless|\binox|edelstahl|\b(?:ss|v[24]a)$|x\d\d?cr(?:ni|[a-z]*[12]\d)"
    r"|\b(?:(?:ss)?3(?:04|16)(?:l|ti)?(?:ss)?|1[.,]4\d{3})\b"
    # Other numbers count only in front: in "Domex 420" it is a strength.
    rf"|^(?:(?:steel|astm|a ?240)\W+)*(?:{STAINLESS_GRADE})\b(?! ?mpa)"
)
_STEEL = re.compile(r"steel|cor-?ten|\b(?:a[ -]?(?:36|572|588|656|1008|1011)|s ?[23]\d5|10\d8\b)")
_HIGH_STRENGTH = re.compile(
    r"hardox|strenx|weldox|raex|bisalloy|\b(?:ar[ -]?[3-6]\d\d|a[ -]?514|s ?[4-9]\d\d(?!\d))"
)


class Material(NamedTuple):
    """A listed material. Strengths are in MPa, and the density is in kg/m³."""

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
A572 = Material(
    "A572-50", 345.0, 200_000.0, radii=((0, 1.5), (3 / 16, 2.5)), other_names="a572gr50"
)
MATERIALS = (
    Material("S235", 235.0, other_names="s235jr"),
    Material("S355", 355.0, other_names="s355jr s355j2"),
    Material("A36", 248.0, 200_000.0, radii=((0, 1.0), (1 / 4, 1.5), (1 / 2, 2.0))),
    A572,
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
    """Return whether a material's name says so, as "316L stainless", "1.4301" or "430" does."""
    return isinstance(name, str) and bool(_STAINLESS.search(name.strip().lower()))


def is_plain_steel(name: str) -> bool:
    """Return whether the name is known to mean bare steel that is not stainless. No name does."""
    says_steel = not name.strip() or _STEEL.search(name.lower()) or is_high_strength(name)
    return bool(says_steel) and not is_stainless(name) and "galvani" not in name.lower()


def is_light_metal(name: str, density: float) -> bool:
    return density < _LIGHT_METAL or "alumin" in name.lower()


def is_high_strength(name: str) -> bool:
    """Return whether the name is that of a wear plate or another steel of over 400 MPa."""
    return bool(_HIGH_STRENGTH.search(name.lower()))
