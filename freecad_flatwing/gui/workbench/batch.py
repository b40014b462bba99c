"""The part of `flatwing build` that runs inside FreeCAD."""

from __future__ import annotations

import json
from pathlib import Path

import FreeCAD

from ...objects import export_sheet, make_parts, make_sheet
from ...objects.blank import make_moldboard_with_blank
from ...objects.moldboard import outcome_of
from ...objects.step import export_step
from ..application.windows import show_all

_US_CUSTOMARY_INCHES = 3  # FreeCAD's number for that unit system


def build(folder: Path) -> None:
    """Write the document, the solid and the drawing for the job that lies in the folder."""
    job = json.loads((folder / "job.json").read_text("utf-8"))
    stem = folder / job["stem"]
    if job["inches"]:
        FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Units").SetInt(
            "UserSchema", _US_CUSTOMARY_INCHES
        )
        FreeCAD.Units.setSchema(_US_CUSTOMARY_INCHES)
    doc = FreeCAD.newDocument(stem.name)
    board = make_moldboard_with_blank(doc, Label=job["label"], **job["properties"])
    if outcome_of(board).parts.plates:
        make_parts(board)
    page = make_sheet(board)
    doc.recompute()
    show_all(doc)
    for obj in doc.Objects:
        if not obj.isValid():
            raise RuntimeError(f"{obj.Label}: {obj.getStatusString()}")
    export_step(board, f"{stem}.step")
    export_sheet(page, f"{stem}.pdf")
    doc.recompute()
    doc.saveAs(f"{stem}.FCStd")
