"""What the user says: the table of parameters, typed values, presets, and refusals' words."""

from .table import Design, NextWing

__all__ = ["Design", "NextWing"]
