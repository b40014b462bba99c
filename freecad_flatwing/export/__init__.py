"""Cut files, templates and tables. Needs no FreeCAD."""

from .kit import export_kit
from .options import ExportError, ExportOptions
from .writer import export

__all__ = ["ExportError", "ExportOptions", "export", "export_kit"]
