"""What users hang on the solid stays on its feature."""

import shutil
import zipfile
from dataclasses import replace

import FreeCAD
import numpy as np
import ObjectsFem
import Part
import pytest
from FreeCAD import Vector
from support.designs import FIXTURES, KINDS
from support.documents import built, readable_here
from support.oracle import Oracle

from freecad_flatwing import Design
from freecad_flatwing.core.solving.scaling import preset_design
from freecad_flatwing.objects import add_wing, design_of
from freecad_flatwing.objects.moldboard import outcome_of

HAS_NAMES = FreeCAD.Version()[0] != "0"


def opened(path, folder):
    return FreeCAD.openDocument(shutil.copy(path, folder))


def reopened(doc, folder):
    doc.saveAs(str(folder / "a.FCStd"))
    FreeCAD.closeDocument(doc.Name)
    return FreeCAD.openDocument(str(folder / "a.FCStd"))


def middles(shape):
    return [x for each in (*shape.Faces, *shape.Edges) for x in each.CenterOfMass] + [
        x for vertex in shape.Vertexes for x in vertex.Point
    ]


@pytest.mark.parametrize("path", readable_here()[:1], ids=lambda path: path.stem)
def test_released_numbers_stay(doc, tmp_path, path):
    with zipfile.ZipFile(path) as archive:
        saved = [Part.Shape(), Part.Shape()]
        for shape, name in zip(saved, ("PartShape.brp", "PartShape2.brp"), strict=True):
            shape.importBrepFromString(archive.read(name).decode(), False)
    doc = opened(path, tmp_path)
    doc.Moldboard.touch()
    doc.recompute()
    assert middles(doc.Moldboard.Shape) == pytest.approx(middles(saved[0]), abs=1e-3)
    assert middles(doc.Blank.Shape) == pytest.approx(middles(saved[1]), abs=1e-3)


def element_at(obj, kind, point):
    """Return the name of the face, edge or vertex that is nearest to a point."""
    shape = obj.Shape
    elements = {"Face": shape.Faces, "Edge": shape.Edges, "Vertex": shape.Vertexes}[kind]
    distances = [each.distToShape(Part.Vertex(Vector(*point)))[0] for each in elements]
    return f"{kind}{distances.index(min(distances)) + 1}"


def on_center(board, down, depth, x=100):
    oracle = Oracle(design_of(board))
    return oracle.surface(oracle.center, np.array([x]), np.array([down]), depth)[0]


def numbered(shape, role):
    (number,) = [each for name, each in shape.ElementMap.items() if name.split(";")[0] == role]
    return number


def sketch_on(board, face):
    sketch = board.Document.addObject("Sketcher::SketchObject", "Sketch")
    sketch.AttachmentSupport, sketch.MapMode = [(board, face)], "FlatFace"
    return sketch


def check_on_lip(sketch, board):
    place = sketch.Placement.inverse()
    corners = [
        on_center(board, down, board.Thickness.Value, x) for down, x in ((-5, 0), (-99, 900))
    ]
    assert sketch.isValid()
    assert [place.multVec(Vector(*corner)).z for corner in corners] == pytest.approx(
        [0, 0], abs=1e-6
    )


EDITS = {
    "add wing": add_wing,
    "one wing": lambda board: setattr(board, "Wings", "Right") or setattr(board, "Width", 4800),
    "foot": lambda board: setattr(board, "FootLength", 200),
    "short lip": lambda board: setattr(board, "LipLength", 150),
}

if HAS_NAMES:

    @pytest.mark.parametrize("folds", [0, 12])
    @pytest.mark.parametrize("name", KINDS)
    def test_every_element_has_a_name_of_its_own(doc, name, folds):
        for obj in (built(doc, replace(KINDS[name], folds=folds)), doc.Blank):
            shape = obj.Shape
            count = len(shape.Faces) + len(shape.Edges) + len(shape.Vertexes)
            assert len(set(shape.ElementMap.values())) == len(shape.ElementMap) == count

    def test_names_tell_the_truth(doc, board):
        blank = doc.Blank.Shape
        for shape, name, point in (
            (board.Shape, "CenterFloorFront", (0, 0, 0)),
            (board.Shape, "CenterArcBack", on_center(board, 500, 20)),
            (board.Shape, "CenterTangentFront", on_center(board, 0, 0)),
            (board.Shape, "Right1SeamTangentPointFront", on_center(board, 0, 0, 1856.4)),
            (blank, "CenterTop", (0, 700, 0)),
        ):
            element = shape.getElement(numbered(shape, name))
            assert element.distToShape(Part.Vertex(Vector(*point)))[0] < 1e-6, name
        relief = blank.getElement(numbered(blank, "Left1Relief")).Curve
        start = blank.getElement(numbered(blank, "CenterTopStart")).Point
        assert (relief.Radius, relief.Center.x < 0, start.x > 0, start.y) == (
            pytest.approx(20),
            True,
            True,
            pytest.approx(700),
        )

    @pytest.mark.parametrize("edit", EDITS)
    @pytest.mark.parametrize("saved", [False, True])
    def test_attachments_stay_on_their_features(doc, board, tmp_path, edit, saved):
        arc, floor = (
            element_at(board, "Face", on_center(board, 500, 0)),
            element_at(board, "Edge", (0, 0, 0)),
        )
        sketch_on(board, element_at(board, "Face", on_center(board, -50, 20)))
        ObjectsFem.makeConstraintPressure(doc, "Load").References = [(board, arc)]
        doc.addObject("PartDesign::SubShapeBinder", "Binder").Support = [(board, floor)]
        top = element_at(doc.Blank, "Edge", (0, 700, 0))
        doc.addObject("PartDesign::SubShapeBinder", "FlatBinder").Support = [(doc.Blank, top)]
        chamfer = doc.addObject("Part::Chamfer", "Chamfer")
        chamfer.Base, chamfer.Edges = board, [(int(floor[4:]), 2, 2)]
        doc.recompute()
        if saved:
            doc = reopened(doc, tmp_path)
        board = doc.Moldboard
        EDITS[edit](board)
        doc.recompute()
        check_on_lip(doc.Sketch, board)
        assert doc.Load.References == [
            (board, (element_at(board, "Face", on_center(board, 500, 0)),))
        ]
        assert doc.Binder.Shape.distToShape(Part.Vertex(Vector(100, 0, 0)))[0] < 1e-6
        assert doc.FlatBinder.Shape.BoundBox.YMin == pytest.approx(board.LipLength.Value)
        assert doc.Chamfer.isValid()
        assert doc.Chamfer.Shape.distToShape(Part.Vertex(Vector(100, 0, 0)))[0] > 0.5

    def test_a_sketch_stays_on_the_lip_of_a_v(doc):
        board = built(doc, preset_design("v", False))
        sketch = sketch_on(board, numbered(board.Shape, "Right1LipBack"))
        for name, value in (("TipHeight", 850), ("Folds", 9), ("CenterWidth", 300)):
            setattr(board, name, value)
            doc.recompute()
            assert (board.isValid(), sketch.isValid()) == (True, True)
            oracle = Oracle(outcome_of(board).design)
            places, downs = np.array([200, 600, 400]), np.array([-5, -5, -20])
            lip = oracle.surface(oracle.panels[-1], places, downs, board.Thickness.Value)
            heights = [sketch.Placement.inverse().multVec(Vector(*point)).z for point in lip]
            assert heights == pytest.approx([0, 0, 0], abs=1e-6)

    def test_a_joint_stays_on_its_face(doc, board):
        import JointObject

        assembly = doc.addObject("Assembly::AssemblyObject", "Assembly")
        lug = assembly.newObject("Part::Box", "Lug")
        link = assembly.newObject("App::Link", "Blade")
        link.LinkedObject = board
        doc.recompute()
        joints = assembly.newObject("Assembly::JointGroup", "Joints")
        JointObject.GroundedJoint(joints.newObject("App::FeaturePython", "Ground"), link)
        joint = joints.newObject("App::FeaturePython", "Joint")
        JointObject.Joint(joint, 0)
        face = numbered(board.Shape, "CenterLipBack")
        for name, obj, element in (("Reference1", link, face), ("Reference2", lug, "Face6")):
            is_rooted = FreeCAD.Version()[1] == "0"  # 1.0 goes by paths from the assembly
            path = f"{obj.Name}.{element}" if is_rooted else element
            setattr(joint, name, (assembly if is_rooted else obj, [path, path]))
        doc.recompute()
        add_wing(board)
        doc.recompute()
        assert numbered(board.Shape, "CenterLipBack") != face
        assert joint.Reference1[1][0].endswith(numbered(board.Shape, "CenterLipBack"))

    def test_an_attachment_whose_feature_goes_is_marked_broken(doc, board):
        sketch = sketch_on(board, numbered(board.Shape, "Left1LipFront"))
        binder = doc.addObject("PartDesign::SubShapeBinder", "Binder")
        binder.Support = [(board, numbered(board.Shape, "Left1ArcFront"))]
        load = ObjectsFem.makeConstraintPressure(doc, "Load")
        load.References = [(board, numbered(board.Shape, "Left1ArcFront"))]
        chamfer = doc.addObject("Part::Chamfer", "Chamfer")
        chamfer.Base = board
        chamfer.Edges = [(int(numbered(board.Shape, "Left1FloorFront")[4:]), 1, 1)]
        doc.recompute()
        EDITS["one wing"](board)
        doc.recompute()
        assert [obj.isValid() for obj in (sketch, load)] == [False, False]
        assert all(f"{name} is attached to a face" in board.Notes for name in ("Binder", "Chamfer"))
        assert len(binder.Shape.Faces) <= 1
        board.Wings, board.Width = "Both", 5645.77
        doc.recompute()
        assert (sketch.isValid(), "Sketch" in board.Notes) == (True, False)

    def footed(doc):
        board = built(doc, Design(foot_length=200))
        return board, numbered(board.Shape, "CenterFootFront")

    def binder_on(doc, target, element):
        binder = doc.addObject("PartDesign::SubShapeBinder", "Binder")
        binder.Support = [(target, element)]
        doc.recompute()
        return binder

    def set_foot(board, length):
        board.Document.openTransaction("foot")
        board.FootLength = length
        board.Document.recompute()
        board.Document.commitTransaction()

    def check_on_foot(binder, board):
        binder.Document.recompute()
        foot = board.Shape.getElement(numbered(board.Shape, "CenterFootFront"))
        assert [face.Area for face in binder.Shape.Faces] == [pytest.approx(foot.Area)]
        assert (binder.getPropertyStatus("Support"), board.Notes) == (["ReadOnly"], "")

    @pytest.mark.parametrize("way", ["directly", "by a link", "by a container", "by a body"])
    def test_a_binder_follows_its_face_again_when_that_is_back(doc, way):
        doc.UndoMode = 1
        board, element = footed(doc)
        target = board
        if way == "by a link":
            target = doc.addObject("App::Link", "Link")
            target.LinkedObject = board
        elif way == "by a container":
            target, element = doc.addObject("App::Part", "Part"), f"Moldboard.{element}"
            target.addObject(board)
        elif way == "by a body":
            target = doc.addObject("PartDesign::Body", "Body")
            target.BaseFeature = board
        doc.recompute()
        binder = binder_on(doc, target, element)
        set_foot(board, 0)
        assert (len(binder.Shape.Faces), "Binder is attached" in board.Notes) == (1, True)
        set_foot(board, 150)
        check_on_foot(binder, board)
        for steps in ((doc.undo, doc.undo), (doc.redo, doc.redo)):
            for step in steps:
                step()
                assert len(binder.Shape.Faces) == 1
            check_on_foot(binder, board)
        doc.undo()
        doc.openTransaction("canceled")
        board.FootLength = 160
        doc.recompute()
        doc.abortTransaction()
        assert binder.getPropertyStatus("Support") == ["ReadOnly"]
        set_foot(board, 170)
        check_on_foot(binder, board)

    @pytest.mark.parametrize("is_closed", [False, True])
    def test_a_binder_in_another_document_is_not_rewritten(doc, tmp_path, is_closed):
        board, face = footed(doc)
        doc.saveAs(str(tmp_path / "blade.FCStd"))
        other, path = FreeCAD.newDocument(), str(tmp_path / "mount.FCStd")
        other.saveAs(path)
        binder = binder_on(other, board, face)
        other.save()
        if is_closed:
            FreeCAD.closeDocument(other.Name)
        set_foot(board, 0)
        if is_closed:
            binder = FreeCAD.openDocument(path).Binder
        binder.Document.recompute()
        set_foot(board, 150)
        check_on_foot(binder, board)
        assert binder.Support == [(board, (face,))]

    def test_a_binder_waits_for_its_face_in_a_saved_file(doc, tmp_path):
        binder_on(doc, *footed(doc))
        set_foot(doc.Moldboard, 0)
        doc = reopened(doc, tmp_path)
        set_foot(doc.Moldboard, 150)
        check_on_foot(doc.Binder, doc.Moldboard)

    def test_a_binder_that_a_release_repointed_keeps_its_note(doc, tmp_path):
        board, face = footed(doc)
        binder_on(doc, board, face).Support = [(board, "Face999999")]
        doc = reopened(doc, tmp_path)
        set_foot(doc.Moldboard, 150)
        assert doc.Moldboard.Notes == "Binder is attached to a face, edge or corner that is gone."

    @pytest.mark.parametrize(
        "path",
        [path for path in readable_here() if "user" in path.stem],
        ids=lambda path: path.stem,
    )
    def test_a_released_sketch_stays_through_the_very_first_edit(doc, tmp_path, path):
        doc = opened(path, tmp_path)
        doc.Moldboard.WingCount = 1
        doc.recompute()
        check_on_lip(doc.Mount, doc.Moldboard)

    def test_a_released_sketch_on_a_derived_solid_stays_too(doc, tmp_path):
        doc = opened(FIXTURES / "body-format-1-freecad-1.0.FCStd", tmp_path)
        doc.Moldboard.Thickness = 30
        add_wing(doc.Moldboard)
        doc.recompute()
        check_on_lip(doc.Mount, doc.Moldboard)
