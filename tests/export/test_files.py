"""Files are written whole, and all or none."""

import errno
import os
import resource
import subprocess
import sys
from pathlib import Path

import pytest
from support.designs import PROJECT

from freecad_flatwing import Design, solve
from freecad_flatwing.export import ExportError, export
from freecad_flatwing.export.files import write_whole

OLD = {"a": "old a", "c": "old c", "d": "old d", "stale": "old stale", "other": "old other"}


@pytest.fixture
def folder(tmp_path):
    for name, text in OLD.items():
        (tmp_path / name).write_text(text)
    return tmp_path


def listing(folder):
    return {path.name: path.read_text() for path in folder.iterdir()}


def rewrite(folder):
    stale = [folder / name for name in ("stale", "absent", "a")]
    write_whole({folder / name: b"new" for name in "abcd"}, remove=stale)


def refuse_renames(monkeypatch, refuses, error=None):
    """Fail as Windows does for a file that a viewer holds open."""
    replace = os.replace

    def guarded(source, target):
        if refuses(Path(source), Path(target)):
            raise error or PermissionError(errno.EACCES, "Access is denied", source, None, target)
        replace(source, target)

    monkeypatch.setattr(os, "replace", guarded)


def test_files_are_written_and_removed_in_one_step(folder):
    rewrite(folder)
    assert listing(folder) == dict.fromkeys("abcd", "new") | {"other": "old other"}


@pytest.mark.parametrize("held", ["stale", "a", "b", "c", "d"])
def test_one_file_held_open_leaves_all_as_they_were(folder, monkeypatch, held):
    refuse_renames(monkeypatch, lambda *paths: folder / held in paths)
    with pytest.raises(ExportError, match=f"{held}': it is protected, or open in another program"):
        rewrite(folder)
    assert listing(folder) == OLD


def test_an_interruption_leaves_all_as_they_were(folder, monkeypatch):
    refuse_renames(monkeypatch, lambda _, target: target.name == "d", KeyboardInterrupt)
    with pytest.raises(KeyboardInterrupt):
        rewrite(folder)
    assert listing(folder) == OLD


def test_an_old_file_that_cannot_be_put_back_is_kept_and_named(folder, monkeypatch):
    refuse_renames(monkeypatch, lambda _, target: target.name == "c")
    with pytest.raises(ExportError, match="could not be undone") as refusal:
        rewrite(folder)
    (spare,) = folder.glob("flatwing-*.tmp")
    assert spare.name in str(refusal.value)
    assert sorted(listing(folder).values()) == sorted(OLD.values())


def test_removing_takes_a_link_but_no_folder(folder):
    (folder / "link").symlink_to(folder / "a")
    (folder / "inner").mkdir()
    with pytest.raises(ExportError, match=r"Cannot remove .* not a regular file"):
        write_whole({}, remove=[folder / "link", folder / "inner"])
    assert (folder / "link").is_symlink()
    (folder / "inner").rmdir()
    write_whole({}, remove=[folder / "link"])
    assert listing(folder) == OLD


def test_a_full_disk_leaves_the_file_as_it_was(tmp_path):
    (tmp_path / "b.svg").write_text("old")
    result = subprocess.run(
        [sys.executable, "-B", "-m", "freecad_flatwing", "export", tmp_path / "b.svg"],
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000)),
        capture_output=True,
        text=True,
        cwd=PROJECT,
    )
    assert (result.returncode, result.stderr.count("\n")) == (1, 1)
    assert "Cannot write" in result.stderr
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("b.svg", "old")]


def test_replacing_keeps_links_and_permissions(tmp_path):
    target, link = tmp_path / "é ü.svg", tmp_path / "link.svg"
    target.touch(0o640)
    link.symlink_to(target)
    export(solve(Design()), link)
    assert link.is_symlink()
    assert (target.read_text()[:5], os.stat(target).st_mode & 0o777) == ("<?xml", 0o640)


@pytest.mark.parametrize(("call", "code"), [("chmod", errno.EPERM), ("fsync", errno.ENOTSUP)])
def test_a_share_that_lacks_a_call_can_be_written_again(folder, monkeypatch, call, code):
    def refuse(*_, **__):
        raise OSError(code, os.strerror(code))

    monkeypatch.setattr(os, call, refuse)
    rewrite(folder)
    assert listing(folder) == dict.fromkeys("abcd", "new") | {"other": "old other"}


def test_no_file_ever_has_a_name_that_samba_would_hide(folder, monkeypatch):
    names = []
    refuse_renames(monkeypatch, lambda *paths: names.extend(path.name for path in paths))
    rewrite(folder)
    assert {name[0] for name in names} == set("abcdfs")
