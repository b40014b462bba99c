"""Which designs must stay as an earlier release made them, since their steel may be cut."""

from __future__ import annotations

from .table import Design

_LATER_FIELDS = ("folds", "slits", "tip_height", "stiffener_count", "end_ribs", "fit_clearance")


def is_of_first_release(design: Design) -> bool:
    """Return whether it uses none of the features that came later, such as folds or a V."""
    uses_later = any(getattr(design, name) for name in _LATER_FIELDS)
    return bool(design.center_width) and not uses_later
