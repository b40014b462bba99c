"""What the 3D view shows."""

import FreeCAD
import FreeCADGui
from PySide import QtGui
from support import gui
from support.designs import PLOWS
from support.documents import built

from freecad_flatwing.objects import make_parts


def picture(path):
    gui.settle()
    FreeCADGui.ActiveDocument.ActiveView.saveImage(str(path), 400, 300, "White")
    return QtGui.QImage(str(path))


def test_ribs_do_not_show_through_the_skin(tmp_path):
    doc = FreeCAD.newDocument()
    make_parts(built(doc, PLOWS["highway"]))
    doc.recompute()
    doc.Blank.Visibility = False
    view = FreeCADGui.ActiveDocument.ActiveView
    view.setAnimationEnabled(False)
    view.setCameraOrientation(FreeCAD.Rotation(0, 0, 60).Q)
    view.fitAll()
    framed = picture(tmp_path / "framed.png")
    doc.Ribs.Visibility = False
    bare = picture(tmp_path / "bare.png")

    def is_skin(x, y):
        color = bare.pixelColor(x, y)
        return color.red() > color.blue() + 40

    # The top rows show the back of the lip, which the ribs do cover.
    skin = [(x, y) for x in range(400) for y in range(8, 300) if is_skin(x, y) & is_skin(x, y - 8)]
    assert len(skin) > 2000
    assert [place for place in skin if framed.pixel(*place) != bare.pixel(*place)] == []
