"""The user's parts in a document: how they are joined, and how they follow its edits."""

import FreeCAD
import Part
import pytest
from FreeCAD import Placement, Rotation, Vector
from support.own_parts import ASKEW, check_cut_file, circles_in, feature, lug, rows_of, tube
from support.sheets import texts_of

from freecad_flatwing import DesignError
from freecad_flatwing.export import ExportError, export_kit
from freecad_flatwing.objects import (
    add_part,
    blade_of,
    make_blank,
    make_moldboard,
    make_parts,
    make_sheet,
)
from freecad_flatwing.objects.left_out import left_out_parts
from freecad_flatwing.objects.removal import remove_followers
from freecad_flatwing.objects.step import export_step
from freecad_flatwing.objects.unfolding import include

PLOW = {"Width": 1500, "CenterWidth": 900, "Radius": 300, "LipLength": 100, "Thickness": 4}
PLOW |= {"WingAngle": 0, "WingRotation": 0, "RibCount": 4, "RibThickness": 10, "RibDepth": 90}


@pytest.fixture
def board(doc):
    board = make_moldboard(doc, **PLOW)
    make_blank(board)
    make_parts(board)
    doc.recompute()
    return board


@pytest.fixture
def kit(doc, tmp_path):
    def write():
        export_kit(blade_of(doc.Blank), tmp_path)
        return rows_of(tmp_path / "parts.csv")[1:]

    return write


def counts(rows):
    return {row["part"]: int(row["quantity"]) for row in rows}


def ribs_of(doc):
    return sorted(doc.Ribs.Shape.Solids, key=lambda rib: rib.CenterOfMass.x)


def pin_through(doc, first, last, diameter=20):
    """Return a pin through the middle of some ribs, counted from the left."""
    ribs = ribs_of(doc)
    start, end = ribs[first].CenterOfMass, ribs[last].CenterOfMass
    way = ribs[1].CenterOfMass - ribs[0].CenterOfMass
    way.normalize()
    pin = Part.makeCylinder(diameter / 2, (end - start).Length + 60, start - way * 30, way)
    return feature(doc, "Pin", Part.Compound([pin]), Placement())


def boolean(doc, kind, base, tool, label="Pinned"):
    result = doc.addObject(f"Part::{kind}", label)
    result.Base, result.Tool = base, tool
    doc.recompute()
    return result


def printed(doc):
    symbols = doc.findObjects("TechDraw::DrawViewSymbol")
    return " ".join(text for symbol in symbols for text in texts_of(symbol))


def test_drilled_ribs_are_counted_apart_and_follow_the_blade(doc, board, kit, tmp_path):
    plain_mass = blade_of(doc.Blank).results["TotalMass"]
    cut = boolean(doc, "Cut", doc.Ribs, pin_through(doc, 1, 2))
    add_part(board, cut)
    for thickness in (10, 14):
        board.RibThickness = thickness
        doc.recompute()
        plain, drilled = kit()
        assert (plain["quantity"], drilled["quantity"]) == ("2", "2")
        assert "rib (Pinned)" in drilled["part"]
        solids = sorted(cut.Shape.Solids, key=lambda solid: solid.Volume)
        check_cut_file(tmp_path, drilled, solids[0])
        check_cut_file(tmp_path, plain, solids[-1])
        assert circles_in(tmp_path / drilled["file"]) == pytest.approx([20])
        mass = board.Mass.Value + cut.Shape.Volume * 7850e-9
        assert blade_of(doc.Blank).results["TotalMass"] == pytest.approx(mass)
    assert mass > plain_mass
    assert doc.JoinedPart.Notes == ""
    assert [size[:12] for size in doc.JoinedPart.Sizes] == ["14 mm plate,"] * 2


@pytest.mark.parametrize("holder", ["moved", "container", "body"])
def test_a_blade_that_stands_elsewhere(doc, board, kit, holder):
    if holder == "container":
        container = doc.addObject("App::Part", "Plow")
        container.addObjects([board, doc.Parts])
        container.Placement = ASKEW
    else:
        board.Placement = ASKEW
    if holder == "body":
        board.RibCount = 1
        doc.recompute()
        body = doc.addObject("PartDesign::Body", "Pinned")
        body.BaseFeature = doc.Ribs
        doc.recompute()
        center = body.Shape.Solids[0].CenterOfMass
        hole = body.newObject("PartDesign::SubtractiveCylinder", "Hole")
        hole.Radius, hole.Height = 10, 60
        hole.Placement = Placement(center - Vector(30, 0, 0), Rotation(Vector(0, 1, 0), 90))
    else:
        doc.recompute()
        boolean(doc, "Cut", doc.Ribs, pin_through(doc, 0, 0))
    doc.recompute()
    add_part(board, doc.Pinned)
    bar = Part.Compound([Part.makeBox(2000, 50, 10, Vector(-900, 0, 100))])
    add_part(board, feature(doc, "Bar", bar, ASKEW))
    doc.recompute()
    assert [row["quantity"] for row in kit()] == (
        ["1", "1"] if holder == "body" else ["3", "1", "1"]
    )
    assert blade_of(doc.Blank).results["OverallWidth"] == pytest.approx(2000)


def test_what_is_fused_to_the_ribs_is_listed_apart(doc, board, kit, tmp_path):
    add_part(board, boolean(doc, "Fuse", doc.Ribs, pin_through(doc, 0, 0)))
    assert sum(counts(kit()).values()) == 4
    (stub,) = rows_of(tmp_path / "hardware.csv")
    assert (stub["size"], stub["length_mm"], stub["quantity"]) == ("round bar 20 mm", "25.00", "2")
    assert "What is fused to the plates in Pinned" in blade_of(doc.Blank).notes[-1]


def test_two_cuts_of_one_rib_refuse_the_kit_but_a_later_stage_takes_over(doc, board, kit):
    first = boolean(doc, "Cut", doc.Ribs, pin_through(doc, 0, 0), "First")
    add_part(board, first)
    add_part(board, boolean(doc, "Cut", doc.Ribs, pin_through(doc, 3, 3, 30), "Other"))
    assert sorted(counts(kit()).values()) == [1, 1, 2]
    rival = add_part(board, boolean(doc, "Cut", doc.Ribs, pin_through(doc, 0, 0, 30), "Rival"))
    with pytest.raises(ExportError, match="First and Rival both change the same"):
        kit()
    doc.removeObject(rival.Name)
    doc.removeObject(doc.Rival.Tool.Name)
    doc.removeObject("Rival")
    later = boolean(doc, "Cut", first, pin_through(doc, 0, 1, 30), "Later")
    assert left_out_parts(board) == [later]
    assert add_part(board, later) is doc.JoinedPart
    assert sorted(counts(kit()).values()) == [1, 3]


def test_links_mirrors_and_arrays_are_counted_with_their_original(doc, board, kit, tmp_path):
    original = feature(doc, "Lug", lug())
    link, flipped, array = (doc.addObject("App::Link", name) for name in ("Link", "Flip", "Row"))
    link.LinkedObject = flipped.LinkedObject = array.LinkedObject = original
    link.Placement.Base.x, flipped.ScaleVector = 500, Vector(-1, 1, 1)
    array.ShowElement, array.ElementCount = False, 3
    array.PlacementList = [ASKEW, *(Placement(Vector(0, 0, z), Rotation()) for z in (50, 90))]
    mirror = doc.addObject("Part::Mirroring", "Mirror")
    mirror.Source, mirror.Normal = original, Vector(1, 0, 0)
    doc.recompute()
    for obj in (original, link, flipped, array, mirror, original):
        add_part(board, obj)
    row = kit()[-1]
    assert (row["part"], row["quantity"]) == ("Lug", "6")  # one of the row is the original itself
    check_cut_file(tmp_path, row, lug())


def test_the_sheet_follows_a_part_that_follows_the_blade(doc, board, tmp_path):
    page = make_sheet(board)
    bar = doc.addObject("Part::Cylinder", "Axle")
    bar.Radius, bar.Placement = 20, Placement(Vector(-800, 400, 90), Rotation(Vector(0, 1, 0), 90))
    bar.setExpression("Height", "Moldboard.Width + 100 mm")
    add_part(board, bar)
    for width, radius in ((1500, 20), (1520, 20), (1520, 30)):
        board.Width, bar.Radius = width, radius
        doc.recompute()
        whole = Part.Compound([board.Shape, doc.Ribs.Shape, bar.Shape])
        results, box = blade_of(doc.Blank).results, whole.optimalBoundingBox()
        sizes = [results[f"Overall{name}"] for name in ("Width", "Depth", "Height")]
        assert sizes == pytest.approx([box.XLength, box.YLength, box.ZLength], abs=0.02)
        assert f"round bar {2 * radius} mm {width + 100} " in printed(doc)
        mass = board.TotalMass.Value + bar.Shape.Volume * 7850e-9
        assert page.Template.EditableTexts["Mass"] == f"{round(mass, 1):g} kg"
    bar.Label = "Push bar"
    container = doc.addObject("App::Part", "Mount")
    container.addObject(bar)
    doc.recompute()
    assert "3: Push bar" in printed(doc)
    container.Placement.Base.x = 300
    doc.recompute()
    assert " 1880 " in printed(doc)
    doc.removeObject("JoinedPart")
    doc.recompute()
    assert "Push bar" not in printed(doc)


def test_a_long_parts_list_moves_to_a_page_of_its_own(doc, board):
    bars = [tube(length=300 + n).translated(Vector(90 * n, 0, 0)) for n in range(40)]
    add_part(board, feature(doc, "Bars", Part.Compound(bars)))
    make_sheet(board)
    doc.recompute()
    assert "It is on the pages of the parts." in printed(doc)
    assert all(f"{300 + n} long" in printed(doc) for n in range(40))


@pytest.mark.parametrize(
    ("spoil", "words"),
    [
        (lambda doc: setattr(doc.Shoe, "Length", 80), "Shoe has changed since it was made"),
        (lambda doc: (setattr(doc.Shoe, "Length", 0), doc.recompute()), "Shoe is in error"),
        (lambda doc: (doc.removeObject("Shoe"), doc.recompute()), "Shoe has been deleted"),
        (lambda doc: setattr(doc.JoinedPart, "Density", "-5 kg/m^3"), "Density is negative"),
    ],
)
def test_a_spoiled_part_refuses_the_kit_by_name(doc, board, kit, tmp_path, spoil, words):
    doc.UndoMode = 1
    doc.addObject("Part::Box", "Shoe").Width = 50
    add_part(board, doc.Shoe)
    doc.recompute()
    doc.openTransaction("Spoil")
    spoil(doc)
    doc.commitTransaction()
    with pytest.raises(ExportError, match=words):
        kit()
    with pytest.raises(ExportError, match=words):
        export_step(board, str(tmp_path / "a.step"))
    assert (list(tmp_path.iterdir()), doc.Blank.isValid()) == ([], True)
    doc.undo()
    doc.recompute()
    assert counts(kit())["Shoe"] == 1


def test_what_is_no_part_is_refused(doc, board, kit):
    with pytest.raises(DesignError, match="Sheet cannot be in the kit: it has no solid"):
        add_part(board, feature(doc, "Sheet", Part.makePlane(50, 50)))
    with pytest.raises(DesignError, match="it is the skin"):
        add_part(board, boolean(doc, "Cut", board, feature(doc, "Far", lug())))
    box = feature(doc, "Box", Part.makeBox(9, 9, 9))
    for empty in (boolean(doc, "Cut", box, box, "Nil"), doc.addObject("Part::Feature")):
        doc.recompute()
        with pytest.raises(DesignError, match="it has no solid"):
            include(board, [empty])
    for wrong in (board, doc.Ribs, doc.Parts, None):
        with pytest.raises(TypeError):
            add_part(board, wrong)
    assert not doc.getObject("OwnParts")
    add_part(board, solid := feature(doc, "Gone", lug()))
    solid.Shape = Part.Shape()
    doc.recompute()
    with pytest.raises(ExportError, match="Gone cannot be in the kit: it has no solid"):
        kit()


def test_a_hole_that_the_kerf_cannot_cut(doc, board, kit):
    joined = add_part(board, feature(doc, "Lug", lug(bore=2)))
    board.Kerf = 2
    doc.recompute()
    assert counts(kit())["Lug"] == 1
    board.Kerf = 2.5
    doc.recompute()
    with pytest.raises(ExportError, match="Lug has a hole or notch 2 mm wide"):
        kit()
    assert not joined.isValid()


def test_a_part_keeps_its_own_material(doc, board, kit):
    board.Material = "S355"
    places = (Placement(Vector(0, 0, 99 * n), Rotation()) for n in range(3))
    solids = [feature(doc, "Lug", lug(), place) for place in places]
    joins = [add_part(board, solid) for solid in solids]
    joins[1].Material = "aluminum"
    if hasattr(solids[2], "ShapeMaterial"):
        import Materials

        cards = {card.Name: card for card in Materials.MaterialManager().Materials.values()}
        solids[2].ShapeMaterial = cards["Aluminum-6061-T6"]
    else:
        joins[2].Material, joins[2].Density = "Aluminum-6061-T6", "2700 kg/m^3"
    doc.recompute()
    kit()  # reading a card must not leave its solid out of date
    masses = {row["material"]: float(row["mass_each_kg"]) for row in kit()[1:]}
    densities = {"S355": 7850, "aluminum": 2680, "Aluminum-6061-T6": 2700}
    expected = {name: density * lug().Volume * 1e-9 for name, density in densities.items()}
    assert masses == pytest.approx(expected, abs=1e-3)


def test_parts_of_two_materials_do_not_become_one_in_silence(doc, board):
    both = doc.addObject("Part::Compound", "Both")
    both.Links = [feature(doc, "Lug", lug()), feature(doc, "Tube", tube())]
    both.Links[0].addProperty("App::PropertyString", "Material").Material = "Hardox 450"
    doc.recompute()
    joined = add_part(board, both)
    assert "Both is made of several materials" in blade_of(doc.Blank).notes[-1]
    doc.removeObject(joined.Name)
    add_part(board, both.Links[0])
    add_part(board, both.Links[1]).Material = "S355"
    with pytest.raises(DesignError, match="it unites parts of different materials"):
        add_part(board, both)


def test_a_label_stays_text(doc, board, kit, tmp_path):
    add_part(board, feature(doc, "=../Öse\n1/2", lug()))
    row = kit()[-1]
    assert (row["part"], row["file"]) == ("'=../Öse 1/2", "03-ose-1-2-16mm-x1.dxf")
    assert (tmp_path / row["file"]).is_file()


def test_the_step_file_has_each_solid_as_modeled(doc, board, tmp_path):
    pin = pin_through(doc, 1, 2)
    level = Placement(Vector(0, -450, 200), Rotation(Vector(1, 0, 0), -90))
    tool = feature(doc, "Drill", Part.makeCylinder(9, 900), level)
    solids = [boolean(doc, "Cut", doc.Ribs, pin), feature(doc, "Tube", tube())]
    solids.append(boolean(doc, "Cut", board, tool, "Drilled"))
    include(board, solids)
    doc.recompute()
    export_step(board, str(tmp_path / "a.step"))

    def facts(shapes):
        found = [(each.Volume, *each.CenterOfMass) for shape in shapes for each in shape.Solids]
        return [value for row in sorted(found, key=lambda row: round(row[1], 1)) for value in row]

    expected = facts(solid.Shape for solid in solids)
    assert facts([Part.read(str(tmp_path / "a.step"))]) == pytest.approx(expected, 1e-5, 1e-3)
    assert "04 Tube 1 of 1" in (tmp_path / "a.step").read_text()


def test_what_is_left_out_is_found_but_not_the_tools(doc, board):
    make_sheet(board)
    cut = boolean(doc, "Cut", doc.Ribs, pin_through(doc, 1, 2))
    near = Placement(ribs_of(doc)[0].CenterOfMass, Rotation())
    mine, hidden = feature(doc, "Lug", lug(), near), feature(doc, "Old", lug(), near)
    hidden.Visibility = False
    feature(doc, "Tractor", tube(), Placement(Vector(0, 3000, 0), Rotation()))
    assert left_out_parts(board) == [cut, mine]
    assert "THE CUTS IN Pinned ARE NOT SHOWN" in doc.Schedule.Symbol
    include(board, [cut, mine])
    doc.recompute()
    assert (left_out_parts(board), "NOT SHOWN" in doc.Schedule.Symbol) == ([], False)


def test_reopening_copying_and_deleting(doc, board, kit, tmp_path):
    add_part(board, boolean(doc, "Cut", doc.Ribs, pin_through(doc, 1, 2)))
    joined = add_part(board, feature(doc, "Lug", lug()))
    doc.recompute()
    before = kit()
    other = FreeCAD.newDocument("Other")
    other.copyObject([doc.Blank, doc.JoinedPart, joined], True)
    other.recompute()
    other.saveAs(path := str(tmp_path / "copy.FCStd"))
    FreeCAD.closeDocument(other.Name)
    other = FreeCAD.openDocument(path)
    export_kit(blade_of(other.Blank), tmp_path / "copy")
    assert rows_of(tmp_path / "copy" / "parts.csv")[1:] == before
    assert remove_followers(board) == [doc.Ribs]
    assert (doc.getObject("OwnParts"), doc.Pinned.isValid()) == (None, True)
