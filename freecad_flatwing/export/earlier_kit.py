"""Replace the kit in a folder, and lose nothing that the user has put there or changed."""

from __future__ import annotations

import codecs
import csv
import hashlib
import io
import os
import re
from collections.abc import Iterator, Mapping
from itertools import count
from pathlib import Path
from typing import NamedTuple

from ..text import translate
from .files import write_into
from .options import ExportError

LIST, HARDWARE = "parts.csv", "hardware.csv"
_PART_FILE = re.compile(rf"\d\d+-[\w.-]+-x\d+\.dxf|{re.escape(HARDWARE)}")
_LONGEST_WRITING = 10.0  # in seconds, from a kit's first file to its list, which comes last


class Written(NamedTuple):
    paths: list[Path]
    removed: list[Path]
    notes: list[str]  # on the user's files that were met


def with_checksum(dxf: bytes) -> bytes:
    """Return a DXF with a first comment, by which a later kit can tell that it is unchanged."""
    newline = b"\r\n" if dxf.partition(b"\n")[0].endswith(b"\r") else b"\n"
    comment = b"Flatwing checksum " + hashlib.sha256(dxf).hexdigest()[:16].encode()
    return newline.join([b"999", comment, dxf])


def replace_kit(contents: Mapping[Path, bytes], folder: Path) -> Written:
    """Write these files, all or none, in place of the kit in the folder.

    The earlier kit's other files are removed if they are as it wrote them. Any other file that
    would be overwritten is first copied to a backup.
    """
    try:
        earlier = _EarlierKit(folder)
        # A name in the list is only compared with the folder's own, so none leads out of it.
        others = [path for path in earlier.part_files() if path not in contents]
        removed = [path for path in others if earlier.wrote(path)]
        backups = {
            _backup_of(path): path
            for path, content in contents.items()
            if path.is_file() and not earlier.can_lose(path) and path.read_bytes() != content
        }
        copies = {backup: path.read_bytes() for backup, path in backups.items()}
    except OSError as error:
        sentence = translate("Flatwing", "Cannot read {!r}: {}.")
        raise ExportError(sentence.format(str(error.filename or folder), error.strerror)) from None
    list_last = sorted(contents.items(), key=lambda item: item[0].name == LIST)
    write_into(copies | dict(list_last), remove=removed)
    left = [path for path in others if path not in removed]
    return Written(list(contents), removed, list(_notes(backups, left)))


class _EarlierKit:
    def __init__(self, folder: Path) -> None:
        self._folder, self._list = folder, folder / LIST
        content = self._list.read_bytes() if self._list.is_file() else b""
        # A spreadsheet may have saved the list again, with any separator and in any encoding.
        # The names are ASCII, so they are what is left of UTF-16 without its zeros.
        self._names = set(re.findall(r"[\w./\\-]+", content.replace(b"\0", b"").decode("latin-1")))
        self._time = self._list.stat().st_mtime if _is_list_as_written(content) else None

    def part_files(self) -> list[Path]:
        paths = sorted(self._folder.iterdir()) if self._folder.is_dir() else []
        return [path for path in paths if _PART_FILE.fullmatch(path.name) and path.is_file()]

    def wrote(self, path: Path) -> bool:
        """Return whether a file is this kit's, and unchanged."""
        is_ours = path.name in self._names or path.name == HARDWARE
        return is_ours and not path.is_symlink() and self.can_lose(path)

    def can_lose(self, path: Path) -> bool:
        """Return whether a file holds no work of the user's."""
        if path.parent != self._folder or path.name in (LIST, HARDWARE):
            return self._is_as_old_as_list(path)
        content = path.read_bytes()
        if content.startswith(b"999"):
            return content == with_checksum(content.split(b"\n", 2)[-1])
        # The second release wrote no checksum. Its files name the library that wrote them.
        is_listed = path.name in self._names
        return is_listed and b"ezdxf" in content.lower() and self._is_as_old_as_list(path)

    def _is_as_old_as_list(self, path: Path) -> bool:
        return self._time is not None and 0 <= self._time - path.stat().st_mtime < _LONGEST_WRITING


def _is_list_as_written(content: bytes) -> bool:
    """Return whether it is a kit's list that shows no trace of an editor or a spreadsheet."""
    try:
        head, *rows = csv.reader(io.StringIO(content.decode("utf-8-sig"), newline=""))
    except (ValueError, csv.Error):
        return False
    return (
        content.startswith(codecs.BOM_UTF8 + b"number,part,file,")
        and content.count(b"\n") == content.count(b"\r\n") == 1 + len(rows)
        and head[-1] == "label"
        and all(len(row) == len(head) > 5 for row in rows)
        and all(re.fullmatch(r"(\d+\.(\d\d){1,2} ?){3}", " ".join(row[3:6])) for row in rows)
    )


def _backup_of(path: Path) -> Path:
    """Return a free name. It has another suffix, so that nobody cuts it with the kit."""
    names = (f"{path.name}.bak{number or ''}" for number in count())
    return next(free for name in names if not os.path.lexists(free := path.with_name(name)))


def _notes(backups: Mapping[Path, Path], left: list[Path]) -> Iterator[str]:
    for backup, path in backups.items():
        yield translate(
            "Flatwing", "The earlier {} may hold work of yours, so it is kept as {}."
        ).format(path.name, backup.name)
    for path in left:
        yield translate(
            "Flatwing", "{} is no part of this kit. It stays, since it may hold work of yours."
        ).format(path.name)
