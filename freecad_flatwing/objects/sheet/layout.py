"""The object that keeps a page arranged.

TechDraw's views and dimensions cannot place themselves, so this is the one object that sets
properties of others: those of its own page, and only where the user has not set them.
"""

from __future__ import annotations

import json
import math
from pathlib import Path
from typing import Any

from ...core.figures import figure
from ...core.parameters import Unit
from ...core.solver import Blade
from ...text import one_line
from ..feature import HIDDEN, READ_ONLY, add_property
from ..moldboard import Follower
from .formats import MARKS_UNITS, PAPERS, scale_text, user_units
from .plan import Plan, plan_sheet
from .subjects import DIMENSIONS

_TITLE_LETTERS = 44


class Layout(Follower):
    _plan: Plan | None = None

    def declare(self, obj: Any) -> None:
        super().declare(obj)
        add_property(obj, "String", "Paper", "Flatwing", "The size of the sheet", mode=READ_ONLY)
        add_property(obj, "LinkListHidden", "Items", "Flatwing", "What this arranges", mode=HIDDEN)
        text = "The values last given to the items; any other is the user's"
        add_property(obj, "String", "Given", "Flatwing", text, "{}", mode=HIDDEN)

    def plan(self, obj: Any) -> Plan:
        outcome, units = self.outcome_for(obj), user_units()
        if not self._plan or (self._plan.outcome.design, self._plan.units) != (
            outcome.design,
            units,
        ):
            self._plan = plan_sheet(outcome, PAPERS[obj.Paper], units)
        return self._plan

    def update(self, obj: Any) -> None:
        plan, hand = self.plan(obj), _Hand(obj)
        for role, spot in plan.spots.items():
            if not (view := hand.items.get(role)):
                continue
            hand.set(role, X=spot.center.real, Y=spot.center.imag)
            hand.set(role, Scale=spot.scale)
            for name in DIMENSIONS[role]:
                position = plan.text_position(role, name, view.Scale)
                hand.set(name, X=position.real, Y=position.imag)
                hand.set(name, FormatSpec=plan.number_format(name))
                if MARKS_UNITS:
                    hand.set(name, ShowUnits=True)
                if role == "Blank":
                    hand.set(name, Visibility=isinstance(plan.outcome, Blade))
                # From 1.0, TechDraw would move the dimension to whatever now lies where it was.
                if hasattr(hand.items.get(name), "SavedGeometry"):
                    hand.items[name].SavedGeometry = []
        hand.set("Schedule", X=plan.table_center.real, Y=plan.table_center.imag)
        hand.fill(_title_block(obj, plan))
        hand.remember()

    def onDocumentRestored(self, obj: Any) -> None:
        super().onDocumentRestored(obj)
        hand = _Hand(obj)
        # FreeCAD 0.20 reads the template's file again for each change of a text.
        if (
            (template := hand.items.get("Template"))
            and obj.Paper in PAPERS
            and not Path(template.Template).exists()
        ):
            texts = template.EditableTexts
            template.Template = PAPERS[obj.Paper].template
            template.EditableTexts = texts
        hand.fill({"Units": user_units().name})  # the dimensions follow this user's units at once
        hand.remember()


def _title_block(obj: Any, plan: Plan) -> dict[str, str]:
    design, inches = plan.outcome.design, plan.units.inches
    title = one_line(obj.Moldboard.Label)
    return {
        "Title": title if len(title) <= _TITLE_LETTERS else title[: _TITLE_LETTERS - 3] + "...",
        "Material": f"Plate, {figure(design.thickness, Unit.LENGTH, inches)}",
        "Mass": figure(plan.outcome.results["Mass"], Unit.MASS, inches)
        if isinstance(plan.outcome, Blade)
        else "-",
        "Scale": scale_text(plan.spots["Front"].scale),
        "Units": plan.units.name,
    }


class _Hand:
    """Sets the page's properties, but leaves alone each one that the user has changed."""

    def __init__(self, layout: Any) -> None:
        self._layout = layout
        self._given: dict[str, Any] = json.loads(layout.Given)
        self.items = {item.FlatwingRole: item for item in layout.Items}

    def set(self, role: str, **values: Any) -> None:
        """Set properties that belong together: all of them or none."""
        if not (item := self.items.get(role)):
            return
        present = {
            name: getattr(getattr(item, name), "Value", getattr(item, name)) for name in values
        }
        if all(self._is_ours(f"{role}.{name}", value) for name, value in present.items()):
            for name, value in values.items():
                self._given[f"{role}.{name}"] = value
                if value != present[name]:
                    setattr(item, name, value)

    def fill(self, texts: dict[str, str]) -> None:
        if template := self.items.get("Template"):
            present = template.EditableTexts
            ours = {
                name: text
                for name, text in texts.items()
                if name in present and self._is_ours(name, present[name])
            }
            self._given |= ours
            if present | ours != present:
                template.EditableTexts = present | ours

    def remember(self) -> None:
        if (given := json.dumps(self._given)) != self._layout.Given:
            self._layout.Given = given

    def _is_ours(self, key: str, value: object) -> bool:
        given = self._given.get(key, value)
        if isinstance(value, float):
            return math.isclose(value, given, rel_tol=1e-6, abs_tol=1e-6)
        return bool(value == given)
