"""How Flatwing's objects look in the tree and the 3D view.

Saved documents name these classes by module and class, so neither may be renamed.
"""

from __future__ import annotations

from contextlib import suppress
from typing import Any

import FreeCAD
import FreeCADGui

from ..core.parts.assembly import PART_KINDS, kind_named
from ..objects.blank import Blank, Marks, marks_of
from ..objects.feature import Stateless, is_a
from ..objects.forming import Forming
from ..objects.moldboard import Moldboard
from ..objects.own_parts import JoinedPart
from ..objects.parts import Plates, show_parts
from ..objects.removal import is_needed, remove_followers
from ..objects.sheet.items import Source
from ..objects.sheet.layout import Layout
from ..resources import icon
from .panel.design_panel import DesignPanel
from .panel.opening import DEFAULT_EDIT_MODE, open_panel
from .panel.property_editor import edited_property, guard_property_editor
from .qt import translate
from .sheet.hidden_viewer import add_viewer_if_closed
from .sheet.watcher import sheet_watcher
from .sheet.window import style_items
from .workbench import player

_SMOOTH = {"Deviation": 0.05, "AngularDeflection": 10.0}  # the defaults show a 2 m arc as facets


class Provider(Stateless):
    icon = "blank"

    def attach(self, view: Any) -> None:
        self.view = view

    def style(self, view: Any) -> None:
        """Set the default look, once. The user may change it afterward."""

    def getIcon(self) -> str:
        return icon(self.icon)


def _set(view: Any, **values: Any) -> None:
    for name, value in values.items():
        setattr(view, name, value)


class MoldboardProvider(Provider):
    icon = "moldboard"
    panel: DesignPanel | None = None

    def attach(self, view: Any) -> None:
        super().attach(view)
        guard_property_editor()

    def updateData(self, board: Any, name: str) -> None:
        """Show a part that is switched on in the property editor."""
        is_switch = any(name in kind.off for kind in PART_KINDS) and not board.Document.Transacting
        if is_switch and name == edited_property():
            show_parts(board)

    def style(self, view: Any) -> None:
        _set(view, ShapeColor=(0.95, 0.72, 0.15), Visibility=True, **_SMOOTH)

    def doubleClicked(self, view: Any) -> bool:
        if not (FreeCADGui.Control.activeDialog() or player.is_playing()):
            open_panel(view.Object)
        return True

    def onDelete(self, view: Any, _elements: object) -> bool:
        """Delete what follows the moldboard too. FreeCAD has already asked the user about that."""
        if FreeCADGui.getDocument(view.Object.Document.Name).getInEdit() is view:
            return False  # during an edit, Delete is meant for the selected faces
        sentence = translate(
            "Flatwing", "{} stays without its moldboard, since work of your own depends on it."
        )
        for kept in remove_followers(view.Object, FreeCADGui.Selection.getSelection()):
            FreeCAD.Console.PrintWarning(sentence.format(kept.Label) + "\n")
        return True

    def setEdit(self, view: Any, mode: int) -> bool | None:
        if mode != DEFAULT_EDIT_MODE:
            return None  # FreeCAD's own Transform and the like
        self.panel = DesignPanel(view.Object)
        self.panel.open_dialog()
        return True

    def unsetEdit(self, _view: Any, mode: int) -> bool | None:
        if mode != DEFAULT_EDIT_MODE:
            return None
        if self.panel:
            self.panel.close()
        self.panel = None
        return True


class BlankProvider(Provider):
    def style(self, view: Any) -> None:
        _set(
            view,
            LineColor=(0.1, 0.45, 0.85),
            PointColor=(0.1, 0.45, 0.85),
            Visibility=True,
            **_SMOOTH,
        )

    def claimChildren(self) -> list[Any]:
        return marks_of(self.view.Object)

    def onDelete(self, view: Any, _elements: object) -> bool:
        for marks in self.claimChildren():
            if not is_needed([marks]):
                view.Object.Document.removeObject(marks.Name)
        return True


class MarksProvider(Provider):
    def style(self, view: Any) -> None:
        _set(
            view,
            LineColor=(0.85, 0.2, 0.15),
            LineWidth=1.0,
            DrawStyle="Dashed",
            PointSize=1.0,
            Visibility=True,
        )


class FormingProvider(Provider):
    icon = "forming"

    def style(self, view: Any) -> None:
        _set(view, ShapeColor=(0.55, 0.66, 0.78), Visibility=True, Deviation=0.1)

    def onDelete(self, view: Any, _elements: object) -> bool:
        player.show_again(view.Object)
        return True


class PlatesProvider(Provider):
    icon = "parts"

    def attach(self, view: Any) -> None:
        """Set shaded faces back as FreeCAD does the skin's, or they show through thin plate."""
        super().attach(view)
        with suppress(ImportError, RuntimeError):  # some builds have no pivy, or one that misfits
            from pivy import coin

            view.RootNode.insertChild(coin.SoPolygonOffset(), 0)

    def style(self, view: Any) -> None:
        kind = kind_named(view.Object.Kind)
        _set(view, ShapeColor=kind.color, LineWidth=1.0, Visibility=True, **_SMOOTH)
        if kind.is_welded:  # FreeCAD draws edges nearer than faces, and so through a thin skin
            view.DisplayMode = "Shaded"

    def doubleClicked(self, view: Any) -> bool:
        if view.Object.Moldboard and not (FreeCADGui.Control.activeDialog() or player.is_playing()):
            open_panel(view.Object.Moldboard, "HasCuttingEdge")
        return True


class JoinedPartProvider(Provider):
    icon = "parts"


class SourceProvider(Provider):
    icon = "sheet"

    def style(self, view: Any) -> None:
        view.Visibility = False


class LayoutProvider(Provider):
    icon = "sheet"

    def attach(self, view: Any) -> None:
        super().attach(view)
        sheet_watcher().watch(view.Object.Document)
        if view.Object.Document.Restoring:  # TechDraw paints before the watcher's turn
            add_viewer_if_closed(view.Object)

    def style(self, view: Any) -> None:
        style_items(view.Object.Items)

    def canDelete(self, obj: Any) -> bool:
        """FreeCAD need not ask before a part is taken out of the kit."""
        return is_a(obj, JoinedPart)

    def claimChildren(self) -> list[Any]:
        return [obj for obj in getattr(self.view.Object, "Items", ()) if is_a(obj, Source)]


_PROVIDERS = {
    Moldboard: MoldboardProvider,
    Blank: BlankProvider,
    Marks: MarksProvider,
    Forming: FormingProvider,
    Plates: PlatesProvider,
    JoinedPart: JoinedPartProvider,
    Source: SourceProvider,
    Layout: LayoutProvider,
}


def attach_view_provider(obj: Any) -> None:
    """Give a new object, or one saved without the GUI, its view provider and first look."""
    provider_class, view = _PROVIDERS.get(type(obj.Proxy)), obj.ViewObject
    if provider_class and not isinstance(view.Proxy, Provider):
        view.Proxy = provider = provider_class()
        provider.attach(view)
        provider.style(view)
