"""Look up FreeCAD's widgets safely amid the garbage that any add-on may leave.

Collecting it deletes forgotten dialogs, which crashes PySide if it is listing them. It also kills
the wrappers of living widgets: PySide ties the one that a getter returns to the object asked.
"""

from __future__ import annotations

import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def collector_paused() -> Iterator[None]:
    """Span a listing of widgets, and every use of what it lists."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()
