"""The object that keeps a page arranged.

TechDraw's views and dimensions cannot place themselves, so this is the one object that sets
properties of others: those of its own page, and only where the user has not set them.
"""

from __future__ import annotations

from pathlib import Path
from typing import Any

from ...core.blade.solver import Blade
from ...core.design.figures import figure
from ...core.design.parameters import Unit
from ...core.design.values import values_of
from ...drawing.formats import PAPERS, scale_text
from ...drawing.plan import Plan, plan_sheet
from ...drawing.subjects import DIMENSIONS
from ...text import one_line
from ..feature import HIDDEN, READ_ONLY, add_property
from ..moldboard import Follower
from .formats import MARKS_UNITS, number_format, template_of, user_units
from .hand import Hand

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
        plan, hand = self.plan(obj), Hand(obj)
        values = values_of(plan.outcome.design) | plan.outcome.results
        for role, spot in plan.spots.items():
            if not (view := hand.items.get(role)):
                continue
            hand.set(role, X=spot.center.real, Y=spot.center.imag)
            hand.set(role, Scale=spot.scale)
            for name in DIMENSIONS[role]:
                position = plan.text_position(role, name, view.Scale)
                hand.set(name, X=position.real, Y=position.imag)
                hand.set(name, FormatSpec=number_format(name, values[name], plan.units))
                if MARKS_UNITS:
                    hand.set(name, ShowUnits=True)
                hand.set(name, Visibility=plan.has_dimension(name))
                # From 1.0, TechDraw would move the dimension to whatever now lies where it was.
                if hasattr(hand.items.get(name), "SavedGeometry"):
                    hand.items[name].SavedGeometry = []
        hand.set("Schedule", X=plan.table_center.real, Y=plan.table_center.imag)
        scale = hand.items["Front"].Scale if "Front" in hand.items else plan.spots["Front"].scale
        hand.fill(_title_block(obj, plan) | {"Scale": scale_text(scale)})
        hand.remember()

    def onDocumentRestored(self, obj: Any) -> None:
        super().onDocumentRestored(obj)
        hand = Hand(obj)
        # FreeCAD 0.20 reads the template's file again for each change of a text.
        if (
            (template := hand.items.get("Template"))
            and obj.Paper in PAPERS
            and not Path(template.Template).exists()
        ):
            texts = template.EditableTexts
            template.Template = template_of(PAPERS[obj.Paper])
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
        "Units": plan.units.name,
    }
