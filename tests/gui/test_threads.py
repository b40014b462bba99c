"""FreeCAD's preferences have no lock, and TechDraw's threads use them: a change can crash it."""

import shutil
import time

import FreeCAD
import pytest
from support import gui
from support.designs import FIXTURES, TRACTOR
from support.printing import sheet_of

from freecad_flatwing.gui.qt import QtCore
from freecad_flatwing.objects.sheet.techdraw import preferences

POOL = QtCore.QThreadPool.globalInstance()


class Witness:
    """Notes what changes in the preferences while a thread may be at work."""

    def __init__(self):
        self.settings = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/TechDraw")
        self.changed, self.first_groups = [], None

    def onChange(self, _group, name):
        if POOL.activeThreadCount():
            self.changed.append(name)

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


def test_a_first_sheet_changes_no_preference_under_a_thread(witness):
    page = sheet_of(TRACTOR)
    page.Document.recompute()
    assert page.Document.FrontView.getVisibleEdges()
    assert (witness.changed, witness.late_groups) == ([], set())


@pytest.mark.parametrize("name", ["sheet-1-freecad-0.20", "plow-2-freecad-0.20-gui"])
def test_nor_does_opening_one(name, witness, tmp_path):
    doc = FreeCAD.openDocument(shutil.copy(FIXTURES / f"{name}.FCStd", str(tmp_path)))
    gui.wait_until(doc.FrontView.getVisibleEdges)
    gui.settle(20)
    assert (witness.changed, witness.late_groups) == ([], set())


def test_our_own_settings_wait_for_the_users_views(witness):
    class Busy(QtCore.QRunnable):
        def run(self):
            time.sleep(0.2)

    POOL.start(Busy())
    with preferences(SnapViews=False):
        POOL.start(Busy())
    assert witness.changed == []
