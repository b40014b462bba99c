"""TechDraw draws in threads, from a shared pool and with preferences that have no lock."""

import shutil
import threading
from contextlib import contextmanager

import FreeCAD
import numpy as np
import pytest
from support import gui
from support.designs import FIXTURES, TRACTOR
from support.printing import check_lines, printed, sheet_of
from support.sheets import flat_points

from freecad_flatwing.gui.qt import QtCore
from freecad_flatwing.objects.sheet.techdraw import HAS_THREADS

POOL = QtCore.QThreadPool.globalInstance()


class Witness:
    """Notes the preferences that are removed while a thread may be at work."""

    def __init__(self):
        self.settings = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/TechDraw")
        self.removed, self.first_groups = [], None

    def onChange(self, group, name):
        if POOL.activeThreadCount() and name not in group.GetBools():
            self.removed.append(name)

    def slotRecomputedObject(self, obj):
        if obj.TypeId == "TechDraw::DrawViewPart" and self.first_groups is None:
            self.first_groups = set(self.settings.GetGroups())

    @property
    def late_groups(self):
        return set(self.settings.GetGroups()) - self.first_groups


@pytest.fixture
def witness():
    """Start as a new process does, without the groups that TechDraw makes at their first use."""
    POOL.waitForDone()
    witness = Witness()
    for group in witness.settings.GetGroups():
        witness.settings.RemGroup(group)
    general = witness.settings.GetGroup("General")
    general.Attach(witness)
    FreeCAD.addDocumentObserver(witness)
    yield witness
    FreeCAD.removeDocumentObserver(witness)
    general.Detach(witness)


def test_a_first_sheet_removes_no_preference_under_a_thread(witness):
    page = sheet_of(TRACTOR)
    page.Document.recompute()
    assert page.Document.FrontView.getVisibleEdges()
    assert (witness.removed, witness.late_groups) == ([], set())


@pytest.mark.parametrize("name", ["sheet-1-freecad-0.20", "plow-2-freecad-0.20-gui"])
def test_nor_does_opening_one(name, witness, tmp_path):
    doc = FreeCAD.openDocument(shutil.copy(FIXTURES / f"{name}.FCStd", str(tmp_path)))
    gui.wait_until(doc.FrontView.getVisibleEdges)
    gui.settle(20)
    assert (witness.removed, witness.late_groups) == ([], set())


@contextmanager
def other_jobs(count):
    """Keep threads of the pool busy, and fail if the block lasts until they give up."""
    release, gave_up = threading.Event(), []

    class Job(QtCore.QRunnable):
        def run(self):
            if not release.wait(40):
                gave_up.append(self)

    for job in (jobs := [Job() for _ in range(count)]):
        job.setAutoDelete(False)
        POOL.start(job)
    try:
        yield
    finally:
        release.set()
        POOL.waitForDone()
        jobs.clear()
    assert not gave_up


def drawn_width(view):
    return np.ptp(flat_points(view.getVisibleEdges(), 0.5).real) / view.Scale


@pytest.mark.parametrize("count", [1, POOL.maxThreadCount()], ids=["one job", "a full pool"])
def test_we_wait_only_for_our_own_work(count, witness, tmp_path):
    with other_jobs(count):
        page = sheet_of(TRACTOR)
        doc = page.Document
        doc.recompute()
        for width in (2000, 1900):
            doc.FrontView.recompute()  # while TechDraw is at it, it ignores the next
            doc.Moldboard.Width = width
            doc.recompute()
            assert drawn_width(doc.FrontView) == pytest.approx(width, abs=0.5)
        check_lines(printed(page, tmp_path), page)
    assert witness.removed == [] or not HAS_THREADS
    general = witness.settings.GetGroup("General")
    assert [general.GetBool(name, True) for name in ("SnapViews", "HandleFaces")] == [True, True]
