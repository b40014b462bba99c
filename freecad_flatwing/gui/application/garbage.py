"""Pause Python's garbage collector while FreeCAD's widgets are looked up.

A collection can delete a dialog that some add-on has forgotten, which crashes PySide if it is
listing the widgets just then. It can also invalidate the Python wrapper of a living widget, because
PySide ties a wrapper to the object whose method returned it.
"""

from __future__ import annotations

import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def collector_paused() -> Iterator[None]:
    """Put this around both the listing of widgets and every use of the widgets listed."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()
