"""Pictures of the tutorial's job, which is done as its page says."""

from __future__ import annotations

import subprocess
from importlib import import_module
from typing import Any

import FreeCADGui

from freecad_flatwing.gui.application.windows import show_all
from freecad_flatwing.objects import export_sheet

from .camera import fitted, gui, page_of, screenshot, side_by_side

steps = import_module("support.tutorial")


def panel() -> Any:
    show_all(steps.fill_in_panel().Document)
    gui.focus(gui.find("TargetHeight"))
    return screenshot(FreeCADGui.getMainWindow())


def panel_tabs() -> Any:
    steps.fill_in_panel()
    form, tabs = gui.find("FlatwingPanel"), []
    for name in ("WingRotation", "EdgeOverhang", "Folds"):
        gui.focus(gui.find(name))
        while (angles := gui.find("Map")).isVisible() and not angles.is_finished:
            gui.settle()
        tabs.append(screenshot(form))
    gui.enter("Kerf", "1/4")
    gui.wait_until(lambda: gui.find("Refusal").isVisible())
    return side_by_side(*tabs, screenshot(form))


def _with_mount() -> Any:
    board = steps.fill_in_panel()
    gui.answer("Ok")
    steps.add_mount()
    return board.Document


def mount() -> Any:
    doc = _with_mount()
    doc.Blank.Visibility = doc.Marks.Visibility = False
    return fitted(900, 440, around=145, tilt=70).image()


def export() -> Any:
    _with_mount()
    gui.press("Export")
    gui.choose(gui.find("format"), "kit")
    gui.type_into(gui.find("file"), "plow")
    return screenshot(gui.open_dialogs()[0])


def _page_with(words: str) -> Any:
    """Return the first page of the drawing that has these words."""
    doc = _with_mount()
    gui.press("Sheet")
    export_sheet(doc.Sheet, "sheet.pdf")
    pages = subprocess.check_output(["pdftotext", "sheet.pdf", "-"], text=True).split("\f")
    return page_of("sheet.pdf", next(n for n, text in enumerate(pages, 1) if words in text), 96)


def sheet() -> Any:
    return _page_with("PARTS LIST")


def sheet_forming() -> Any:
    return _page_with("FOLDING BY HAND")


def sheet_frame() -> Any:
    return _page_with("RIBS, FROM THE LEFT")
