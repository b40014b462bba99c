"""Write files whole, and all of them or none."""

from __future__ import annotations

import errno
import os
import secrets
import shutil
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path

from ..text import QT_TRANSLATE_NOOP, translate
from .options import ExportError

_CANNOT_WRITE = QT_TRANSLATE_NOOP("Flatwing", "Cannot write {!r}: {}.")
_CANNOT_MAKE = QT_TRANSLATE_NOOP("Flatwing", "Cannot make the folder {!r}: {}.")
_CANNOT_REMOVE = QT_TRANSLATE_NOOP("Flatwing", "Cannot remove {!r}: {}.")


def write_whole(contents: Mapping[Path, bytes], remove: Iterable[Path] = ()) -> None:
    """Write some files and remove others, or raise `ExportError` and leave all as they were.

    A file that is named in both is written.
    """
    # Writing goes through a link; removing takes the link and leaves its file.
    targets = {path: Path(os.path.realpath(path)) for path in contents}
    drafts = {path: _spare_name(target) for path, target in targets.items()}
    change = _Change()
    try:
        for path, content in contents.items():
            with _refusing(_CANNOT_WRITE, path):
                _write_draft(drafts[path], content, targets[path])
        for path in remove:
            if path not in contents:
                with _refusing(_CANNOT_REMOVE, path):
                    _check_replaceable(path)
                    change.set_aside(path)
        for count, (path, target) in enumerate(targets.items(), 1):
            with _refusing(_CANNOT_WRITE, path):
                if count < len(targets):
                    change.put(drafts[path], target)
                else:  # nothing can fail after it, so its name never has to stand empty
                    os.replace(drafts[path], target)
    except BaseException:
        change.undo()
        raise
    finally:
        _discard(drafts.values())
    change.keep()


def write_into(contents: Mapping[Path, bytes], remove: Iterable[Path] = ()) -> None:
    """Like `write_whole`, but make the files' folders too. A failure leaves none of them."""
    folders = {folder for path in contents for folder in path.absolute().parents}
    missing = sorted(folder for folder in folders if not folder.is_dir())
    try:
        for folder in missing:
            with _refusing(_CANNOT_MAKE, folder):
                folder.mkdir()
        write_whole(contents, remove)
    except BaseException:
        for folder in reversed(missing):
            with suppress(OSError):
                folder.rmdir()
        raise


class _Change:
    """Holds on to the old files until every new one is in place."""

    def __init__(self) -> None:
        self._old: dict[Path, Path] = {}
        self._new: list[Path] = []

    def set_aside(self, path: Path) -> None:
        if os.path.lexists(path):
            spare = _spare_name(path)
            os.replace(path, spare)
            self._old[spare] = path

    def put(self, draft: Path, target: Path) -> None:
        self.set_aside(target)
        os.replace(draft, target)
        self._new.append(target)

    def keep(self) -> None:
        _discard(self._old)

    def undo(self) -> None:
        _discard(self._new)
        stranded = []
        for spare, path in reversed(self._old.items()):
            try:
                os.replace(spare, path)
            except OSError:
                words = translate("Flatwing", "the old {!r} is now {!r}")
                stranded.append(words.format(str(path), spare.name))
        if stranded:
            sentence = translate("Flatwing", "Writing failed and could not be undone: {}.")
            raise ExportError(sentence.format("; ".join(stranded)))


def _write_draft(draft: Path, content: bytes, target: Path) -> None:
    _check_replaceable(target)
    with draft.open("xb") as file:
        file.write(content)
        file.flush()
        try:
            os.fsync(file.fileno())
        except OSError as error:
            if error.errno not in (errno.EINVAL, errno.ENOTSUP):  # a share that cannot sync
                raise
    with suppress(OSError):  # there is no old file, or the folder has no modes, as on a USB stick
        shutil.copymode(target, draft)


def _check_replaceable(path: Path) -> None:
    if path.exists() and not (path.is_file() and os.access(path, os.W_OK)):
        raise OSError(
            0,
            translate("Flatwing", "it is read-only")
            if path.is_file()
            else translate("Flatwing", "it is not a regular file"),
        )


def _spare_name(path: Path) -> Path:
    # No leading dot: Samba marks such a file as hidden, and it stays so when it is renamed.
    return path.parent / f"flatwing-{secrets.token_hex(6)}.tmp"


def _discard(paths: Iterable[Path]) -> None:
    for path in paths:
        with suppress(OSError):
            path.unlink()


@contextmanager
def _refusing(sentence: str, path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        reason = error.strerror
        if isinstance(error, FileNotFoundError):
            reason = translate("Flatwing", "its folder does not exist")
        elif isinstance(error, PermissionError) and error.filename2:  # it was being renamed
            reason = translate("Flatwing", "it is protected, or open in another program")
        raise ExportError(translate("Flatwing", sentence).format(str(path), reason)) from None
