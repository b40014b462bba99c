"""A value that is half typed in the panel costs a binder nothing."""

import pytest
from support import gui


def test_a_binder_stays_on_the_foot_while_its_length_is_retyped(doc, board):
    board.FootLength = 200
    doc.recompute()
    binder = doc.addObject("PartDesign::SubShapeBinder", "Binder")
    binder.Support = [(board, "Face6")]  # the center's foot, in front
    doc.recompute()
    area = binder.Shape.Area
    board.ViewObject.doubleClicked()
    gui.settle()
    faces = len(board.Shape.Faces)
    gui.enter("FootLength", "0")
    gui.wait_until(lambda: len(board.Shape.Faces) < faces)
    gui.enter("FootLength", "150")
    gui.answer("Ok")
    assert binder.Support == [(board, ("Face6",))]
    assert binder.Shape.Area == pytest.approx(area * 150 / 200, rel=1e-3)
