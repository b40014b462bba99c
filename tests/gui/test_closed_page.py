"""A page whose window is closed is not painted for an edit, and is true when it is next seen."""

import FreeCAD
import pytest
import TechDrawGui
from support import gui
from support.blades import BOWED_SEAMS, SWEPT_BACK
from support.printing import check_lines, printed_by_techdraw, sheet_of

from freecad_flatwing.gui.application.undo import undo_step
from freecad_flatwing.gui.application.windows import has_window, window_area
from freecad_flatwing.gui.qt import QtWidgets
from freecad_flatwing.gui.sheet.window import show_page
from freecad_flatwing.objects.sheet.techdraw import RELEASE


def window_of(page):
    show_page(page)
    gui.settle(20)
    return window_area().currentSubWindow()


def close(page):
    window_of(page).close()
    gui.settle(20)
    assert not has_window(page)


def viewers_of(page):
    return [view.metaObject().className() for view in TechDrawGui.getSceneForPage(page).views()]


@pytest.fixture
def page():
    page = sheet_of(SWEPT_BACK)
    page.Document.recompute()
    return page


def test_the_screen_shows_an_edit_that_was_made_while_it_was_closed(page):
    def screen():
        close(page)
        return window_of(page).grab().toImage()

    doc = page.Document
    doc.SideView.Visibility = False
    before = screen()
    gui.assign(doc.Moldboard, BOWED_SEAMS)
    after = screen()
    assert after != before
    close(page)
    with undo_step(doc, "edit"):
        gui.assign(doc.Moldboard, SWEPT_BACK)
    assert window_of(page).grab().toImage() == before
    close(page)
    doc.undo()
    assert window_of(page).grab().toImage() == after
    assert (doc.FrontView.Visibility, doc.SideView.Visibility) == (True, False)


class TestItsScene:
    __test__ = RELEASE >= (1, 0)  # 0.20 keeps none for a closed page

    def test_techdraw_exports_it_true(self, page, tmp_path):
        close(page)
        gui.assign(page.Document.Moldboard, BOWED_SEAMS)
        check_lines(printed_by_techdraw(page, tmp_path), page)

    def test_its_views_are_hidden_while_they_are_recomputed(self, page):
        class Watcher(list):
            def slotRecomputedObject(self, obj):
                if obj.Name == "FrontView":
                    self.append(obj.ViewObject.Visibility)

        close(page)
        FreeCAD.addDocumentObserver(were_shown := Watcher())
        gui.assign(page.Document.Moldboard, BOWED_SEAMS)
        FreeCAD.removeDocumentObserver(were_shown)
        assert were_shown == [False]
        assert page.Document.FrontView.ViewObject.Visibility

    def test_it_has_a_stand_in_only_until_it_is_opened(self, page, tmp_path):
        others = len(gui.widgets(QtWidgets.QGraphicsView))
        close(page)
        assert viewers_of(page) == ["QGraphicsView"]
        page.Document.saveAs(str(tmp_path / "closed.FCStd"))
        gui.close_all()
        assert len(gui.widgets(QtWidgets.QGraphicsView)) <= others
        page = FreeCAD.openDocument(str(tmp_path / "closed.FCStd")).Sheet
        assert viewers_of(page) == ["QGraphicsView"]
        window_of(page)
        assert viewers_of(page) == ["TechDrawGui::QGVPage"]
