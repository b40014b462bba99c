"""What the user has given since the design panel opened, and the blade that follows from it."""

from __future__ import annotations

from collections.abc import Container, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from ...core.design import Design
from ...core.design.materials import UNNAMED
from ...core.design.plows import rounded_size
from ...core.design.presets import PRESETS
from ...core.design.routes import Route, route_values
from ...core.design.values import DRIVERS, PARAMETERS, WING_COUNT, overridden, properties_of
from ...core.solving.scaling import preset_design
from ...core.solving.solver import solve, what_fails

_OF_THE_KIND = {"CenterWidth", "RibCount", "WingRibCount"}  # along with all the values of wings


@dataclass(frozen=True)
class Draft:
    """With a preset, whatever is not typed follows. Without one, this is an older blade."""

    preset: str = ""
    typed: Mapping[str, Any] = field(default_factory=dict)
    route: Route | None = None
    height: float | None = None  # the last one typed, which still sizes the rest once cleared

    def with_values(self, values: Mapping[str, Any], present: Mapping[str, Any]) -> Draft:
        """Return the draft once these are typed into a blade that has the `present` values."""
        typed = {**self.typed, **values}
        for driven, target in DRIVERS.items():
            if values.get(target):
                typed.pop(driven, None)
            elif target in values:
                typed[driven] = values.get(driven, present[driven])
        if "WingCount" in values:
            typed = {name: value for name, value in present.items() if _is_further(name)} | typed
        return replace(self, typed=typed, height=values.get("TargetHeight") or self.height)

    def with_preset(self, key: str) -> Draft:
        """Return the draft of another kind of blade, which brings its own wings."""
        kept = {name: value for name, value in self.typed.items() if not _is_of_the_kind(name)}
        return replace(self, preset=key, typed=kept)

    def with_route(self, route: Route, overruled: Container[str]) -> Draft:
        kept = {name: value for name, value in self.typed.items() if name not in overruled}
        return replace(self, route=route, typed=kept)

    def values(self, inches: bool) -> dict[str, Any]:
        """Return the values of a new blade's properties, but for those that a recompute sets."""
        if not (self.preset and WING_COUNT.allows(self.typed.get("WingCount", 1))):
            return {}
        values = properties_of(self._design(inches))
        driven = [name for name, target in DRIVERS.items() if values[target]]
        for name in (*driven, *UNNAMED.values):
            del values[name]
        return values

    def _design(self, inches: bool) -> Design:
        preset, typed = PRESETS[self.preset], self.typed
        own = preset.design(inches)
        if self.route:
            typed = {**route_values(self.route, overridden(own, typed)), **typed}
        sizes = typed.get("Width"), self.height
        width, height = (size if size and is_size(size) else None for size in sizes)
        design = preset_design(self.preset, inches, width, height, typed)
        if preset.is_completed or bool(width) == bool(height) or not what_fails(design):
            return design
        # The width is typed before the height, and a dozer's own height is too much for a plow.
        sizes = in_proportion(own.width, solve(own).results["Height"], width, height, inches)
        smaller = preset_design(self.preset, inches, *sizes, typed)
        return design if what_fails(smaller) else smaller


def is_size(length: float) -> bool:
    return PARAMETERS["Width"].allows(length)


def in_proportion(
    own_width: float, own_height: float, width: float | None, height: float | None, inches: bool
) -> tuple[float, float]:
    """Return a new width and height. One that is not given changes as much as the other."""
    factor = width / own_width if width else (height or own_height) / own_height
    return (
        width or rounded_size(factor * own_width, inches),
        height or rounded_size(factor * own_height, inches),
    )


def _is_further(name: str) -> bool:
    return name not in PARAMETERS


def _is_of_the_kind(name: str) -> bool:
    return (
        _is_further(name)
        or name in _OF_THE_KIND
        or PARAMETERS[name].group == PARAMETERS["Wings"].group
    )
