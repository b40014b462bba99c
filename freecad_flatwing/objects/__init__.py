"""FreeCAD document objects and the functions that make them. They work without the GUI.

Saved documents name the proxy classes by module and class, so neither may be renamed.
"""

from .blank import blade_of, make_blank, make_marks
from .forming import make_forming
from .moldboard import design_of, make_moldboard
from .observers import observe as _observe
from .own_parts import add_part
from .parts import make_parts
from .sheet.build import make_sheet
from .sheet.output import export_sheet
from .table import make_table
from .variations import make_variations
from .wings import add_wing, remove_wing

__all__ = [
    "add_part",
    "add_wing",
    "blade_of",
    "design_of",
    "export_sheet",
    "make_blank",
    "make_forming",
    "make_marks",
    "make_moldboard",
    "make_parts",
    "make_sheet",
    "make_table",
    "make_variations",
    "remove_wing",
]

_observe()
