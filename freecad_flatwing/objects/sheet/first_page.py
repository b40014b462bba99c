"""The first page's tables and the texts of its title block."""

from __future__ import annotations

from typing import Any

from ...core.solving.solver import Blade
from ...drawing.pages.first import FirstPagePlan
from ...drawing.paper.formats import NOTICE_HEIGHT, scale_text
from ...drawing.paper.svg import symbol
from ...drawing.paper.title_block import fitted
from . import anchors
from .editor import SheetEditor
from .items import set_svg
from .pages import FIRST_PAGE
from .units import units_text
from .views import views_of


def show_schedule(editor: SheetEditor, plan: FirstPagePlan) -> None:
    if schedule := editor.items.get("Schedule"):
        box = plan.schedule_box
        notice = complex(box.center.real, box.bottom + NOTICE_HEIGHT / 2)
        size = complex(box.width + 1, box.height + 1)
        set_svg(schedule, symbol(plan.schedule, size, box.center, notice))
        editor.set("Schedule", X=box.center.real, Y=box.center.imag)
        schedule.purgeTouched()


def title_block_texts(layout: Any, plan: FirstPagePlan, editor: SheetEditor) -> dict[str, str]:
    outcome, notation, views = plan.job.outcome, plan.job.notation, views_of(editor)
    design = outcome.design
    scale = views["Front"].Scale if "Front" in views else plan.placements["Front"].scale
    dimensions = [each for view in views.values() for each in anchors.dimensions_on(view)]
    thickness = notation.plate(design.thickness, design.material)
    return fitted(
        {
            "Title": layout.Moldboard.Label,
            "Number": layout.Document.Label,
            "Sheet": f"1 of {len(layout.Keys) + 1}",
            "Page": FIRST_PAGE,
            "Material": f"{thickness} {design.material or 'plate'}",
            "Mass": notation.mass(outcome.results["TotalMass"])
            if isinstance(outcome, Blade)
            else "-",
            "Finish": "As welded, unpainted",
            "Revision": "A",
            "Scale": scale_text(scale),
            "Units": units_text(notation.unit, dimensions),
        }
    )
