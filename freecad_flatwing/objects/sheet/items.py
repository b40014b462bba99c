"""The objects that draw a sheet's contents: each view's source, its legend, and the table."""

from __future__ import annotations

import math
from typing import Any

import Part
from FreeCAD import Placement

from ...core.blade.solver import Blade
from ...core.design.errors import DesignError
from ...drawing.arrange import table_room
from ...drawing.legends import legend
from ...drawing.linework import blank_lines
from ...drawing.plan import Plan
from ...drawing.schedule import draw, warning
from ...drawing.subjects import profile_curves
from ...shapes.flat import edges, outline_shape
from ..feature import HIDDEN, Feature, add_property, failed_input, is_a
from .anchors import specks
from .hand import unsnapped
from .layout import Layout


class Item(Feature):
    def __init__(self, obj: Any, layout: Any) -> None:
        super().__init__(obj)
        obj.Layout = layout

    def declare(self, obj: Any) -> None:
        add_property(obj, "Link", "Layout", "Flatwing", "The layout of this sheet", mode=HIDDEN)

    @staticmethod
    def plan(obj: Any) -> Plan:
        if not is_a(obj.Layout, Layout):
            raise DesignError(
                f"{obj.Label} has lost its sheet's layout, so it is out of date; make a new sheet."
            )
        plan: Plan = obj.Layout.Proxy.plan(obj.Layout)
        return plan


class Source(Item):
    """What one view projects, in the blade's own frame, whatever the moldboard's Placement."""

    def update(self, obj: Any) -> None:
        plan, role = self.plan(obj), obj.FlatwingRole
        outcome, scale = plan.outcome, plan.spots[role].scale
        depth = -1.0  # lines hide nothing, so the specks go behind them
        if role == "Profile":
            shapes = [edges(profile_curves(outcome.design))]
        elif role == "Blank":
            shapes = (
                [outline_shape(outcome.blank), edges(blank_lines(outcome, scale))]
                if isinstance(outcome, Blade)
                else []
            )
        else:
            shapes = [obj.Layout.Moldboard.Shape.copy()]
            shapes[0].Placement = Placement()
            depth = 2 * shapes[0].BoundBox.DiagonalLength
        obj.Shape = Part.Compound([*specks(role, plan.subjects[role], scale, depth), *shapes])


class Legend(Item):
    """The words around one view. It follows the view's place and scale."""

    def declare(self, obj: Any) -> None:
        super().declare(obj)
        add_property(obj, "Link", "View", "Flatwing", "The view that this belongs to", mode=HIDDEN)

    def update(self, obj: Any) -> bool:
        plan, view = self.plan(obj), obj.View
        if view:
            role = view.FlatwingRole
            obj.Symbol = legend(
                role, plan.outcome, plan.subjects[role].box, view.Scale, plan.units.inches
            )
            self.follow(obj)
        elif obj.Visibility:
            obj.Visibility = False
        return False

    @staticmethod
    def follow(obj: Any) -> None:
        view = obj.View
        if view and (place := (view.X, view.Y, view.Rotation)) != (obj.X, obj.Y, obj.Rotation):
            obj.LockPosition = False  # or FreeCAD 0.20 goes on drawing it in the old place
            with unsnapped():
                obj.X, obj.Y, obj.Rotation = place
            obj.LockPosition = True


class Schedule(Item):
    def update(self, obj: Any) -> bool:
        if failed := failed_input(obj):
            sections, room = warning(f"It is out of date: {failed.Label} is in error."), math.inf
        else:
            plan = self.plan(obj)
            sections, room = plan.schedule, table_room(plan.paper).height
        obj.Symbol = draw(sections, room)
        return False
