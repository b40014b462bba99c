"""End a program together with all that it started."""

from __future__ import annotations

import os
import signal
import subprocess
from contextlib import suppress
from pathlib import Path

_GRACE = 5  # seconds


def stop(process: subprocess.Popen[bytes]) -> None:
    """End it without a process group of its own, in which sudo could not use the terminal."""
    if process.poll() is not None:
        return
    for pid in _family(process.pid, _parents()):
        with suppress(OSError):  # it has ended, or is a sudo that ends with its child
            os.kill(pid, signal.SIGTERM)
    with suppress(subprocess.TimeoutExpired):
        process.wait(_GRACE)


def _family(pid: int, parents: dict[int, int]) -> list[int]:
    children = (child for child, parent in parents.items() if parent == pid)
    return [pid, *(member for child in children for member in _family(child, parents))]


def _parents() -> dict[int, int]:
    """Return each process's parent on Linux, where FreeCAD runs under a virtual screen's script."""
    parents = {}
    for folder in Path("/proc").glob("[0-9]*"):
        with suppress(OSError, IndexError):  # it has just ended
            _, _, after_name = (folder / "stat").read_bytes().rpartition(b")")
            parents[int(folder.name)] = int(after_name.split()[1])
    return parents
