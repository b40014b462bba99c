"""Writing a kit again loses nothing of the user's."""

import os
import time

import ezdxf
import pytest

from freecad_flatwing import Design, solve
from freecad_flatwing.cli import main
from freecad_flatwing.export import export_kit

HITCH, SKIN = "12-hitch-plate-10mm-x2.dxf", "01-skin-20mm-x1.dxf"
OLD_SKIN, OLD_RIB = "01-skin-12mm-x1.dxf", "02-center-rib-12.7mm-x2.dxf"


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir() if path.is_file()}


def date(path, seconds_ago):
    os.utime(path, (time.time() - seconds_ago,) * 2)


def write_again(folder, capsys, *flags):
    capsys.readouterr()
    assert main(["kit", str(folder), *flags]) == 0
    out, err = capsys.readouterr()
    return [os.path.basename(line) for line in out.splitlines() if line.startswith("Removed")], err


def add_a_hole(path):
    document = ezdxf.readfile(path)
    document.modelspace().add_circle((20, 20), 5)
    document.save()


def append_a_line(path):
    path.write_bytes(path.read_bytes() + b"\n")


@pytest.fixture(params=["checksums", "second release"])
def kit(request, tmp_path):
    """A kit from an hour ago. The second release's is the same without the opening comments."""
    *parts, listing = export_kit(solve(Design(thickness=12, rib_count=2)), tmp_path / "kit")
    for path in parts:
        if request.param == "second release":
            path.write_bytes(path.read_bytes().split(b"\n", 2)[2])
        date(path, 3601)
    date(listing, 3600)
    return listing.parent


def test_only_the_earlier_kits_files_are_removed_and_that_is_said(kit, capsys):
    (kit / HITCH).write_bytes(mine := (kit / OLD_RIB).read_bytes())
    date(kit / HITCH, 3601)
    removed, notes = write_again(kit, capsys)
    assert removed == [OLD_SKIN, OLD_RIB]
    assert (sorted(contents(kit)), contents(kit)[HITCH]) == ([SKIN, HITCH, "parts.csv"], mine)
    assert f"{HITCH} is no part of this kit" in notes


def test_the_same_kit_again_leaves_no_backup(kit, capsys):
    assert write_again(kit, capsys, "--thickness", "12", "--rib-count", "2", "--kerf", "1")[1] == ""
    assert sorted(contents(kit)) == [OLD_SKIN, OLD_RIB, "parts.csv"]


@pytest.mark.parametrize("change", [add_a_hole, append_a_line])
def test_a_listed_file_that_was_changed_is_kept(kit, capsys, change):
    for name in (OLD_SKIN, OLD_RIB):
        change(kit / name)
    (kit / f"{OLD_SKIN}.bak").write_text("an older backup")
    before = contents(kit)
    removed, notes = write_again(kit, capsys, "--thickness", "12")
    after = contents(kit)
    assert removed == []
    assert (after[OLD_RIB], after[f"{OLD_SKIN}.bak1"]) == (before[OLD_RIB], before[OLD_SKIN])
    assert after[f"{OLD_SKIN}.bak"] == b"an older backup"
    assert after[OLD_SKIN] != before[OLD_SKIN]
    assert f"kept as {OLD_SKIN}.bak1" in notes
    assert f"{OLD_RIB} is no part" in notes


def test_a_file_of_the_users_stays_though_they_added_it_to_the_list(kit, capsys):
    ezdxf.new().saveas(kit / HITCH)
    date(kit / HITCH, 600)
    with (kit / "parts.csv").open("a", newline="") as file:
        file.write(f"12,hitch plate,{HITCH},90.00,50.00,10.00,,2,0.353,280.00,Job\r\n")
    write_again(kit, capsys)
    assert (kit / HITCH).exists()


def test_a_list_that_a_spreadsheet_saved_does_not_hide_a_change(kit, capsys):
    add_a_hole(kit / OLD_RIB)
    (kit / "parts.csv").write_bytes(saved := contents(kit)["parts.csv"].replace(b".00,", b","))
    write_again(kit, capsys)
    assert (kit / OLD_RIB).exists()
    assert contents(kit)["parts.csv.bak"] == saved


@pytest.mark.parametrize(("encoding", "separator"), [("cp1252", ";"), ("utf-16", "\t")])
def test_a_list_is_read_however_it_was_saved(tmp_path, capsys, encoding, separator):
    export_kit(solve(Design(thickness=12, material="Stahl, geölt")), tmp_path)
    text = (tmp_path / "parts.csv").read_text("utf-8-sig").replace(",", separator)
    (tmp_path / "parts.csv").write_text(text, encoding)
    assert write_again(tmp_path, capsys)[0] == [OLD_SKIN]


def test_nothing_outside_the_folder_is_removed(kit, capsys):
    outside = (kit / OLD_RIB).rename(kit.parent / OLD_RIB)
    (kit / OLD_SKIN).rename(kit.parent / OLD_SKIN)
    (kit / OLD_SKIN).symlink_to(kit.parent / OLD_SKIN)
    listing = contents(kit)["parts.csv"].decode()
    rows = [
        listing.splitlines()[-1].replace(OLD_RIB, name) for name in (f"../{OLD_RIB}", str(outside))
    ]
    (kit / "parts.csv").write_bytes((listing + "\r\n".join([*rows, ""])).encode())
    date(kit / "parts.csv", 3600)
    assert write_again(kit, capsys)[0] == []
    assert sorted(contents(kit.parent)) == [OLD_SKIN, OLD_RIB]


def test_a_script_is_told_of_files_that_were_in_the_way(tmp_path, caplog):
    for name in (SKIN, "parts.csv"):
        (tmp_path / name).write_text("mine")
    assert export_kit(solve(Design()), tmp_path) == [tmp_path / SKIN, tmp_path / "parts.csv"]
    assert contents(tmp_path)[f"{SKIN}.bak"] == contents(tmp_path)["parts.csv.bak"] == b"mine"
    assert "kept as parts.csv.bak" in caplog.text
