"""The core's results as Part shapes. Needs FreeCAD, but no document."""

import FreeCAD  # noqa: F401  (importing Part before it crashes a plain Python)
