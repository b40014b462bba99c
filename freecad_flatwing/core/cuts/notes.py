"""What the blank does not take from a solid, in sentences."""

from __future__ import annotations

from collections.abc import Sequence

from ...text import translate
from ..blade.chain import Panel
from .skin_map import LocatedPoints, SkinMap
from .sorting import SortedWalls
from .surfaces import Wall

_NAMED = 3  # faces in a note, for each kind and place


def loose_piece(panel: Panel) -> str:
    sentence = translate("Flatwing", "A loose piece of the {} drops out with the scrap.")
    return sentence.format(panel.title)


def left_out(
    plate: SkinMap, located: LocatedPoints, walls: SortedWalls, has_lugs: bool
) -> list[str]:
    found: dict[str, list[Wall]] = {}
    for words, kind in (
        (translate("Flatwing", "a pocket or chamfer on {}"), walls.blind),
        (translate("Flatwing", "a countersink, chamfer or step in a cut on {}"), walls.stepped),
    ):
        for wall in kind:
            point = wall.steps[0, 0]
            place = plate.place_name(int(located.panels[point]), complex(located.flat[point]))
            found.setdefault(words.format(place), []).append(wall)
    items = [text + _named(each) for text, each in found.items()]
    if has_lugs:
        items.append(translate("Flatwing", "added material"))
    sentence = translate("Flatwing", "The blank leaves out what a cutter cannot make: {}.")
    return [sentence.format("; ".join(items))] if items else []


def _named(walls: Sequence[Wall]) -> str:
    names = [wall.name for wall in walls[:_NAMED] if wall.name]
    if len(names) < len(walls) > 1:
        names.append(translate("Flatwing", "{} in all").format(len(walls)))
    return f" ({', '.join(names)})" if names else ""
