"""Cut files, templates and tables. Needs no FreeCAD."""

from .options import ExportError, ExportOptions
from .writer import export

__all__ = ["ExportError", "ExportOptions", "export"]
