"""Give our objects their proxies back, after they were saved where Flatwing was missing.

FreeCAD then keeps all of an object's properties, but forgets its class.
"""

from __future__ import annotations

import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import FreeCAD

from ..core.design.errors import DesignError
from ..text import translate
from .blank import Blank, Marks
from .feature import Feature, check_format
from .forming import Forming
from .moldboard import Moldboard
from .own_parts import JoinedPart
from .parts import Plates
from .sheet.items import Content, Legend, Schedule, Source
from .sheet.layout import Layout
from .table import Table

# Each class with its type of object, and properties that it has had in every format. The first
# that fits is taken.
_SIGNATURES: dict[type[Feature], tuple[str, set[str]]] = {
    Moldboard: ("Part::FeaturePython", {"WingAngle", "WingRotation", "CenterWidth", "BendKFactor"}),
    Blank: ("Part::Part2DObjectPython", {"Moldboard", "BendLines", "TangentLines"}),
    Plates: ("Part::FeaturePython", {"Moldboard", "Kind", "Sizes"}),
    JoinedPart: ("App::FeaturePython", {"Moldboard", "Solid", "SolidLabel"}),
    Forming: ("Part::FeaturePython", {"Moldboard", "Roll", "Bend"}),
    Table: ("Spreadsheet::SheetPython", {"Moldboard", "FilledColumns"}),
    Layout: ("App::FeaturePython", {"Moldboard", "Paper", "Items"}),
    Source: ("Part::FeaturePython", {"Layout", "FlatwingRole"}),
    Marks: ("Part::FeaturePython", {"Blank"}),
}
_SYMBOLS = (Legend, Schedule, Content)  # a symbol's role ends in the name of its class


def recover(doc: Any, orphans: list[Any]) -> None:
    """Restore the proxy of each of these objects that is Flatwing's. `orphans` have none."""
    if not (classes := {obj: found for obj in orphans if (found := _class_of(obj))}):
        return
    try:
        for obj in classes:
            check_format(obj)
    except DesignError as error:  # a newer Flatwing may have classes that this one would mistake
        FreeCAD.Console.PrintWarning(f"{error}\n")
        return
    # All need their proxies first, since restoring one may ask for another's.
    for obj, proxy_class in classes.items():
        obj.Proxy = proxy_class.__new__(proxy_class)  # as FreeCAD makes it, with no __init__
    has_looks = FreeCAD.GuiUp and not _was_saved_without_gui(doc)
    for obj in classes:
        with _look_kept([obj, *getattr(obj, "Items", ())] if has_looks else []):
            obj.Proxy.onDocumentRestored(obj)
        obj.touch()
    sentence = translate(
        "Flatwing",
        "{} was saved where Flatwing was missing; recompute it to take in any edit made there.",
    )
    FreeCAD.Console.PrintWarning(sentence.format(doc.Label) + "\n")


def _class_of(obj: Any) -> type[Feature] | None:
    names = set(obj.PropertiesList)
    if "FormatVersion" not in names or not _is_in_our_group(obj, names):
        return None
    if obj.TypeId == "TechDraw::DrawViewSymbolPython" and "FlatwingRole" in names:
        return next((each for each in _SYMBOLS if obj.FlatwingRole.endswith(each.__name__)), None)
    matches = (
        each for each, (kind, own) in _SIGNATURES.items() if kind == obj.TypeId and own <= names
    )
    return next(matches, None)


def _is_in_our_group(obj: Any, names: set[str]) -> bool:
    """Return whether its links are in a group of our name. Only a moldboard has none."""
    links = names & {"Moldboard", "Blank", "Layout"}
    return all(obj.getGroupOfProperty(name) == "Flatwing" for name in links)


def _was_saved_without_gui(doc: Any) -> bool:
    if not zipfile.is_zipfile(doc.FileName):
        return False
    with zipfile.ZipFile(doc.FileName) as archive:
        return "GuiDocument.xml" not in archive.namelist()


@contextmanager
def _look_kept(objects: list[Any]) -> Iterator[None]:
    """Keep the colors and styles that the user chose, which a new view provider would reset.

    Visibility is put back only for hidden objects, since FreeCAD shows each object whose provider
    it cannot load.
    """
    saved = [
        (view, name, getattr(view, name))
        for view in (obj.ViewObject for obj in objects)
        for name in view.PropertiesList
        if name != "Proxy" and not (name == "Visibility" and view.Visibility)
    ]
    yield
    for view, name, value in saved:
        if getattr(view, name) != value:
            setattr(view, name, value)
