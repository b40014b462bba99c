"""What a feature of the user's is made from."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from .feature import Feature, is_a

# The links through which a feature takes the place of its inputs, as a Cut does of its Base.
_USED_UP = ("Base", "BaseFeature", "Shapes", "Links")


def whole_inputs(obj: Any) -> list[Any]:
    """Return it and all that goes into it whole, and not as a face, a number or a tool."""
    return _inputs(obj, lambda each, name: name != "_Body" and not _is_tool(each, name))


def used_up_by(obj: Any) -> list[Any]:
    """Return it and the earlier stages of it. A link's or a mirror's original is none."""

    def is_stage(each: Any, name: str) -> bool:
        is_fused = name == "Tool" and not _is_tool(each, name)
        return name in _USED_UP or is_fused or (name == "Group" and is_body(each))

    return _inputs(obj, is_stage)


def tools_of(obj: Any) -> list[Any]:
    """Return the solids that this very feature takes away from its base."""
    if obj.TypeId == "PartDesign::Boolean":
        return [] if obj.Type == "Fuse" else list(obj.Group)
    return [obj.Tool] if "Tool" in obj.PropertiesList and _is_tool(obj, "Tool") and obj.Tool else []


def united_in(obj: Any) -> list[Any]:
    """Return the solids that this very feature puts together, if it is a fusion or a compound."""
    names = {"Part::Fuse": ("Base", "Tool"), "Part::MultiFuse": ("Shapes",)}.get(obj.TypeId, ())
    return [
        each
        for name in (("Links",) if obj.isDerivedFrom("Part::Compound") else names)
        for each in _linked(obj, name)
    ]


def is_body(obj: Any) -> bool:
    return bool(obj.isDerivedFrom("PartDesign::Body"))


def is_container(obj: Any) -> bool:
    """Return whether it only holds other objects, as a group or a Part container does."""
    return bool(obj.isDerivedFrom("App::Part") or obj.isDerivedFrom("App::DocumentObjectGroup"))


def _is_tool(obj: Any, name: str) -> bool:
    is_link = name == "Tool" and obj.getTypeIdOfProperty(name).startswith("App::PropertyLink")
    return is_link and obj.TypeId != "Part::Fuse" and "List" not in obj.getTypeIdOfProperty(name)


def _inputs(obj: Any, follows: Callable[[Any, str], bool]) -> list[Any]:
    """The nearest come first. The search ends at Flatwing's own objects."""
    inputs, seen = [obj], {obj}
    for each in inputs:
        for name in () if is_a(each, Feature) or not each.OutList else each.PropertiesList:
            if _is_whole_link(each.getTypeIdOfProperty(name)) and follows(each, name):
                linked = _linked(each, name)
                inputs += [one for one in linked if one not in seen]
                seen.update(linked)
    return inputs


def _linked(obj: Any, name: str) -> list[Any]:
    value = getattr(obj, name)
    links = value if isinstance(value, list) else [value]
    # A link to something inside a container is a pair: the container, and a path.
    return [each[0] if isinstance(each, tuple) else each for each in links if each]


def _is_whole_link(kind: str) -> bool:
    return kind.startswith(("App::PropertyLink", "App::PropertyXLink")) and "Sub" not in kind
