"""A file that was saved where Flatwing is missing works again where it is installed."""

import shutil
import subprocess

import FreeCAD
import pytest
from support.designs import FIXTURES
from support.documents import check_whole, fill_plow, readable_here

from freecad_flatwing.objects import add_part, add_wing, make_table
from freecad_flatwing.objects.feature import FORMAT_VERSION, Feature


def saved_without_flatwing(path, edit="pass"):
    # It ends at once, since FreeCAD 1.0 can crash in an orderly exit while TechDraw's threads run.
    script = (
        f"import FreeCAD, os; doc = FreeCAD.openDocument({path.name!r}); {edit};"
        "assert doc.Moldboard.Proxy is None; doc.recompute(); doc.save(); os._exit(0)"
    )
    command = ["env", "-u", "FREECAD_USER_HOME", "python3", "-c", script]
    subprocess.run(command, cwd=path.parent, check=True, capture_output=True)
    return str(path)


def closed(doc, folder):
    doc.saveAs(str(path := folder / "a.FCStd"))
    FreeCAD.closeDocument(doc.Name)
    return path


def classes_in(doc):
    return {obj.Name: type(obj.Proxy) for obj in doc.Objects if hasattr(obj, "Proxy")}


def final_classes(base):
    children = [each for child in base.__subclasses__() for each in final_classes(child)]
    return children or [base]


def test_every_kind_of_object_works_again(doc, tmp_path, capfd):
    make_table(board := fill_plow(doc))
    add_part(board, doc.addObject("Part::Box"))
    doc.recompute()
    classes, schedule = classes_in(doc), doc.Schedule.Symbol
    assert set(classes.values()) >= set(final_classes(Feature))
    path = saved_without_flatwing(closed(doc, tmp_path), "doc.Moldboard.Width = 2000")
    doc = FreeCAD.openDocument(path)
    assert classes_in(doc) == classes
    assert "Touched" in doc.Moldboard.State
    doc.recompute()
    assert [obj.Name for obj in doc.Objects if not obj.isValid()] == []
    assert doc.Moldboard.Shape.optimalBoundingBox(False).XLength == pytest.approx(2000, abs=1e-3)
    assert doc.Schedule.Symbol != schedule
    printed = "".join(capfd.readouterr())
    assert ("saved where Flatwing was missing" in printed, "Traceback" in printed) == (True, False)


def test_the_first_format_works_again(doc, tmp_path):
    path = shutil.copy(readable_here()[0], tmp_path / "a.FCStd")
    check_whole(FreeCAD.openDocument(saved_without_flatwing(path)))


def test_a_merged_blade_works_again(doc, board, tmp_path):
    path = saved_without_flatwing(closed(doc, tmp_path))
    doc = FreeCAD.newDocument()
    doc.mergeProject(path)
    doc.Moldboard.Width = 5000
    doc.recompute()
    assert "Touched" in doc.Moldboard.State
    doc.recompute()
    assert doc.Moldboard.Shape.optimalBoundingBox(False).XLength == pytest.approx(5000, abs=1e-3)


def test_what_is_not_ours_is_left_alone(doc, board, tmp_path):
    for name, properties in (("Moldboard", ["Width", "WingAngle"]), ("Marks", ["Blank"])):
        other = doc.addObject("Part::FeaturePython", f"Other{name}")
        for each in ("FormatVersion", *properties):
            other.addProperty("App::PropertyInteger", each, "Theirs")
            setattr(other, each, 1)
    doc.addObject("App::LinkPython", "Link").LinkedObject = board
    doc = FreeCAD.openDocument(saved_without_flatwing(closed(doc, tmp_path)))
    assert [obj.Name for obj in doc.Objects if obj.Proxy] == ["Moldboard", "Blank"]


def test_a_newer_format_is_left_alone(doc, board, tmp_path, capfd):
    board.FormatVersion = FORMAT_VERSION + 1
    doc = FreeCAD.openDocument(saved_without_flatwing(closed(doc, tmp_path)))
    assert (doc.Moldboard.Proxy, doc.Blank.Proxy) == (None, None)
    assert "saved by a newer Flatwing" in "".join(capfd.readouterr())


if FreeCAD.Version()[0] != "0":

    def test_a_sketch_on_a_body_of_the_first_format_stays(doc, tmp_path):
        path = shutil.copy(FIXTURES / "body-format-1-freecad-1.0.FCStd", tmp_path / "a.FCStd")
        doc = FreeCAD.openDocument(saved_without_flatwing(path))
        normal = doc.Mount.Placement.Rotation.multVec(FreeCAD.Vector(0, 0, 1))
        doc.Moldboard.Thickness = 30
        add_wing(doc.Moldboard)
        doc.recompute()
        assert doc.Mount.isValid()
        assert doc.Mount.Placement.Rotation.multVec(FreeCAD.Vector(0, 0, 1)).isEqual(normal, 1e-9)
