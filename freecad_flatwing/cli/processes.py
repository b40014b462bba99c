"""End a program together with all that it started."""

from __future__ import annotations

import os
import signal
import subprocess
from contextlib import suppress
from pathlib import Path

_GRACE = 5  # seconds


def stop(process: subprocess.Popen[bytes]) -> None:
    """End a process and its descendants, one by one.

    A process group would be simpler, but sudo cannot ask for a password from one of its own.
    """
    if process.poll() is not None:
        return
    for pid in _with_descendants(process.pid, _parents()):
        with suppress(OSError):  # it has ended, or is a sudo that ends with its child
            os.kill(pid, signal.SIGTERM)
    with suppress(subprocess.TimeoutExpired):
        process.wait(_GRACE)


def _with_descendants(pid: int, parents: dict[int, int]) -> list[int]:
    children = (child for child, parent in parents.items() if parent == pid)
    return [pid, *(member for child in children for member in _with_descendants(child, parents))]


def _parents() -> dict[int, int]:
    """Return each process's parent on Linux, where FreeCAD runs under a virtual screen's script."""
    parents = {}
    for folder in Path("/proc").glob("[0-9]*"):
        with suppress(OSError, IndexError):  # it has just ended
            _, _, after_name = (folder / "stat").read_bytes().rpartition(b")")
            parents[int(folder.name)] = int(after_name.split()[1])
    return parents
