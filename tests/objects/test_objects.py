import math
import subprocess

import FreeCAD
import pytest
from support import docs
from support.designs import CHAIN, PROJECT

from freecad_flatwing import Design, DesignError, solve
from freecad_flatwing.core.blade.results import RESULTS
from freecad_flatwing.core.design.values import PARAMETERS
from freecad_flatwing.objects import (
    add_wing,
    design_of,
    make_blank,
    make_forming,
    make_moldboard,
    make_sheet,
    make_table,
    make_variations,
    remove_wing,
)
from freecad_flatwing.objects.moldboard import set_values


def test_properties(doc):
    board = make_moldboard(doc, Radius="70 in", Thickness=12, Density="7.9 g/cm^3", Label="Plow")
    doc.recompute()
    assert design_of(board) == Design(thickness=12, density=7900)
    for name, symbol in zip(PARAMETERS, "θωrγXI", strict=False):
        assert board.getDocumentationOfProperty(name).startswith(f"{symbol}: ")
    assert "ANSI" in board.getDocumentationOfProperty("KFactor")
    results = solve(design_of(board)).results
    for name, _, unit, _ in RESULTS:
        assert board.getEditorMode(name) == ["ReadOnly"]
        symbol = {"°": "deg", "mm²": "mm^2"}.get(unit.value, unit.value)
        value = getattr(board, name)
        assert (value.getValueAs(symbol).Value if symbol else value) == pytest.approx(results[name])


def test_bad_arguments_add_nothing(doc):
    for properties in (
        {"Wingangle": 5},
        {"Wing2Angle": 5},
        {"Radius": "5 kg"},
        {"Wings": "Up"},
        {"Radius": "wide"},
        {"Radius": "1,778"},
        {"Thickness": "3/16"},
    ):
        with pytest.raises((TypeError, ValueError, ArithmeticError, FreeCAD.Base.FreeCADError)):
            make_moldboard(doc, **properties)
    with pytest.raises(TypeError, match="Expected a Flatwing moldboard"):
        make_blank(None)
    assert doc.Objects == []


@pytest.mark.parametrize(
    ("name", "bad"),
    [
        ("Width", 8000),
        ("Thickness", -5),
        ("KFactor", 1.5),
        ("KFactor", math.nan),
        ("Radius", math.inf),
        ("ArcAngle", 130),
        ("WingCount", 0),
        ("WingCount", 13),
    ],
)
def test_a_refusal_keeps_the_last_shape_and_recovers(doc, board, name, bad):
    good, volume, length = getattr(board, name), board.Shape.Volume, doc.Blank.Shape.Length
    setattr(board, name, bad)
    doc.recompute()
    assert not board.isValid()
    assert board.getStatusString().startswith(f"{name} = ")
    assert (board.Shape.Volume, doc.Blank.Shape.Length) == (volume, length)
    setattr(board, name, good)
    board.LipLength = 600
    doc.recompute()
    assert board.isValid()
    assert doc.Blank.Shape.Length < length


def test_a_refusal_prints_no_traceback(tmp_path):
    (tmp_path / "refuse.py").write_text(
        "import FreeCAD\nfrom freecad_flatwing.objects import make_moldboard\n"
        "make_moldboard(FreeCAD.newDocument(), Width=8000).Document.recompute()\n"
    )
    command = ["freecadcmd", tmp_path / "refuse.py"]
    output = subprocess.run(
        command,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        stdin=subprocess.DEVNULL,
    ).stdout
    assert "lifts off the floor" in output
    assert "Traceback" not in output
    assert 'File "' not in output


def test_an_overlap_spoils_only_the_blank(doc, board):
    volume = board.Shape.Volume
    sheet = make_sheet(board)
    board.WingAngle = 5
    doc.recompute()
    assert (board.isValid(), doc.Blank.isValid()) == (True, False)
    assert board.Shape.Volume != volume
    assert "7.12°" in doc.Blank.getStatusString()
    assert "There is no blank" in board.Notes
    assert board.BlankWidth == board.CutLength == 0
    assert "DO NOT BUILD" in doc.Schedule.Symbol
    assert "NO BLANK" in doc.BlankLegend.Symbol
    board.SeparatePanels = True
    doc.recompute()
    assert (doc.Blank.isValid(), len(doc.Blank.Shape.Wires), board.Notes) == (True, 3, "")
    assert "NO BLANK" not in doc.BlankLegend.Symbol
    assert sheet.isValid()


def test_adding_and_removing_wings(doc):
    board = make_moldboard(doc, WingAngle=15, WingRotation=5, CenterWidth=2400)
    doc.recompute()
    volume = board.Shape.Volume
    add_wing(board, (700, 10, 5))
    board.setExpression("Wing2Angle", "WingAngle")
    doc.recompute()
    assert design_of(board) == CHAIN
    assert board.Wing1Length.Unit == FreeCAD.Units.Length
    remove_wing(board)
    doc.recompute()
    assert (board.Shape.Volume, board.getEditorMode("Wing2Angle")) == (volume, ["Hidden"])
    with pytest.raises(DesignError, match="first wing"):
        remove_wing(board)


def test_each_added_wing_fits_up_to_twelve(doc, board):
    for _ in range(11):
        add_wing(board)
        doc.recompute()
        assert doc.Blank.isValid()
    assert len(doc.Blank.BendLines.Edges) >= 4
    assert board.Notes == ""
    with pytest.raises(DesignError, match="12 joints at most"):
        add_wing(board)


def test_the_table_follows_every_edit(doc, board):
    table = make_table(board)
    doc.recompute()
    assert [table.get(f"{column}15") for column in "ABCD"] == [
        "κ",
        "Brake angle",
        "°",
        pytest.approx(12.537331),
    ]
    table.set("A30", "'mine")
    board.WingRotation = 0
    add_wing(board, (300, 5, 2))
    doc.recompute()
    assert (table.get("A19"), table.get("D19"), table.get("E1")) == (
        "C",
        "no finite value",
        "Joint 2",
    )
    assert [table.get("D15"), table.get("E15")] == pytest.approx(
        [t.values["kappa"] for t in solve(design_of(board)).tables]
    )
    remove_wing(board)
    doc.recompute()
    assert (table.getContents("E1"), table.get("A30")) == ("", "mine")


def test_variations(doc, board):
    def solids(group):
        return [obj for obj in group.Group if hasattr(obj, "Shape")]

    overlaid = make_variations(board)
    assert [obj.Label for obj in solids(overlaid)] == [
        f"ω = {omega}°" for omega in range(-30, 31, 10)
    ]
    assert [solids(overlaid)[i].Shape.Volume for i in (1, 3, 5)] == pytest.approx(
        [340307913, 338503459, 337424308]
    )
    assert overlaid.Refused == []
    apart = make_variations(board, "WingAngle", 10, 90, 40, side_by_side=True)
    first, second = solids(apart)
    assert not first.Shape.BoundBox.intersect(second.Shape.BoundBox)
    assert [text.split(":")[0] for text in apart.Refused] == ["θ = 10°", "θ = 90°"]


def test_forming_refuses_more_than_100_percent(doc, board):
    stage = make_forming(board, Roll=120)
    doc.recompute()
    assert stage.getStatusString().startswith("Roll = 120 %")


@pytest.mark.parametrize(
    "example", docs.examples("python"), ids=lambda text: text.splitlines()[-1][:30]
)
def test_the_manuals_examples_run(doc, example, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    exec(example, {})
    assert [
        obj.Name
        for each in FreeCAD.listDocuments().values()
        for obj in each.Objects
        if not obj.isValid()
    ] == []


def test_the_manifest():
    manifest = FreeCAD.Metadata(str(PROJECT / "package.xml"))
    (workbench,) = manifest.Content["workbench"]
    assert (manifest.Name, workbench.Classname) == ("Flatwing", "FlatwingWorkbench")
    assert (PROJECT / manifest.Icon).exists()
    printed = subprocess.check_output(
        ["python3", "-m", "freecad_flatwing", "--version"], cwd=PROJECT, text=True
    )
    assert printed == f"Flatwing {manifest.Version}\n"


def test_targets_drive_their_values_and_stay_met(doc):
    board = make_moldboard(doc, TargetHeight="8 ft", TargetCuttingAngle=50)
    for name, value in (("LipAngle", 60), ("LipLength", 500), ("Thickness", 12)):
        setattr(board, name, value)
        doc.recompute()
        assert board.Shape.optimalBoundingBox(False).ZMax == pytest.approx(2438.4, abs=1e-3)
        assert board.ArcAngle.Value == 70
        assert board.Radius.Value == pytest.approx(board.Shape.Faces[1].Surface.Radius)
        assert "Touched" not in board.State
    assert board.getEditorMode("Radius") == board.getEditorMode("ArcAngle") == ["ReadOnly"]
    board.TargetHeight = 0
    assert board.getEditorMode("Radius") == []


def test_a_listed_material_fills_in_its_values(doc):
    board = make_moldboard(doc, Thickness="10 ga", Material="304 stainless", YieldStrength="40 ksi")
    design = design_of(board)
    assert (design.thickness, design.density, design.yield_strength) == pytest.approx(
        (0.1406 * 25.4, 7930, 275.79), abs=0.001
    )
    board.Material, board.Thickness = "S355", 20
    doc.recompute()
    assert board.FormingRadius.Value == pytest.approx(1225.8, abs=0.05)
    assert board.YieldStrength.getValueAs("MPa").Value == pytest.approx(355)
    board.Material = "6061-T6"
    doc.recompute()
    assert (board.FormingRadius.Value, "is not listed" in board.Notes) == (0, True)
    board.Material = "5052"
    board.YieldStrength = "900 MPa"
    board.Material = "AR400"
    assert design_of(board) == Design(material="AR400", yield_strength=900)
    board.Material = ""
    assert design_of(board) == Design()


if FreeCAD.Version()[0] != "0":
    import Materials

    @pytest.fixture
    def cards():
        return {card.Name: card for card in Materials.MaterialManager().Materials.values()}

    def test_a_card_with_no_density_gives_its_name_and_a_note(doc, board, cards):
        board.ShapeMaterial = cards["Aluminum-6061-T6"]
        board.ShapeMaterial = cards["MildSteel"]
        doc.recompute()
        assert design_of(board) == Design(material="MildSteel")
        assert board.Mass.Value == pytest.approx(2631.587)
        assert "'MildSteel' has no value for Density, YieldStrength, ElasticModulus." in board.Notes
        set_values(board, {"Density": 7800, "ElasticModulus": 205_000})
        doc.recompute()
        assert board.Notes == "The material card 'MildSteel' has no value for YieldStrength."
        assert "Touched" not in board.State

    def test_a_card_that_is_only_a_look_does_not_count(doc, board, cards):
        board.Material = "S355"
        board.ShapeMaterial = cards["Gold"]
        doc.recompute()
        assert (board.Material, board.YieldStrength.getValueAs("MPa").Value) == ("S355", 355)
        assert "The material card 'Gold' of Moldboard does not count" in board.Notes

    def test_the_card_of_a_followed_body_gets_a_note(doc, board, cards):
        body = doc.addObject("PartDesign::Body", "Body")
        body.BaseFeature = board
        doc.Blank.Source = body
        doc.recompute()
        body.ShapeMaterial = cards["Aluminum-6061-T6"]
        doc.recompute()
        assert board.Notes.startswith("The material card 'Aluminum-6061-T6' of Body does not count")
        assert [obj.Name for obj in doc.Objects if "Touched" in obj.State] == []
        board.ShapeMaterial = cards["Aluminum-6061-T6"]
        doc.recompute()
        assert (board.Notes, doc.Blank.Mass.Value) == ("", pytest.approx(905.1, abs=0.05))

    def test_freecads_own_material_gives_its_values(doc, board, cards, capfd):
        board.ShapeMaterial = cards["Aluminum-6061-T6"]
        doc.recompute()
        design = design_of(board)
        assert design.material == "Aluminum-6061-T6"
        assert 68_000 < design.elastic_modulus < 70_000
        assert (board.Mass.Value, board.Notes) == (pytest.approx(905.1, abs=0.05), "")
        board.Material = "AR400"
        assert design_of(board) == Design(material="AR400")
        board.ShapeMaterial = cards["Steel-S355J2G3"]
        doc.recompute()
        design = design_of(board)
        assert (design.density, design.yield_strength, design.elastic_modulus) == (
            7800,
            355,
            210_000,
        )
        assert board.FormingRadius.Value == pytest.approx(1225.8, abs=0.05)
        board.ShapeMaterial = cards["Default"]
        assert design_of(board) == Design()
        assert "Traceback" not in "".join(capfd.readouterr())
