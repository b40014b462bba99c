"""Write files whole or not at all."""

from __future__ import annotations

import os
import secrets
import shutil
from collections.abc import Mapping
from pathlib import Path

from .options import ExportError


def write_whole(contents: Mapping[Path, bytes]) -> None:
    """Write every file beside its target first, and only then put them all in place."""
    drafts: dict[Path, Path] = {}
    try:
        for path, content in contents.items():
            target = Path(os.path.realpath(path))  # through a link, not over it
            if target.exists() and not (target.is_file() and os.access(target, os.W_OK)):
                raise OSError(
                    0, "it is read-only" if target.is_file() else "it is not a regular file"
                )
            draft = target.with_name(f".flatwing-{secrets.token_hex(6)}")
            with draft.open("xb") as file:
                drafts[target] = draft
                file.write(content)
                file.flush()
                os.fsync(file.fileno())
            if target.exists():
                shutil.copymode(target, draft)
        for path, draft in drafts.items():
            draft.replace(path)
    except OSError as error:
        reason = (
            "its folder does not exist" if isinstance(error, FileNotFoundError) else error.strerror
        )
        raise ExportError(f"Cannot write {str(path)!r}: {reason}.") from None
    finally:
        for draft in drafts.values():
            draft.unlink(missing_ok=True)
