"""The kit's list of what is bought or sawn, which lies beside the list of flat parts."""

from __future__ import annotations

import csv
import io
from collections.abc import Sequence

from ..core.design.decimals import with_decimals
from ..core.design.figures import converted
from ..core.design.units import Unit
from ..core.parts.hardware import BoughtPart
from ..text import as_cell, one_line
from .options import ExportOptions


def hardware_list(parts: Sequence[BoughtPart], options: ExportOptions) -> bytes:
    stream = io.StringIO()
    table = csv.writer(stream)
    mass_unit = converted(0.0, Unit.MASS, options.inches)[1]
    length, mass = f"length_{options.unit}", f"mass_each_{mass_unit}"
    table.writerow(["part", "size", length, "material", "quantity", mass, "note", "label"])
    for part in parts:
        length = with_decimals(part.length / options.unit_size, 4 if options.inches else 2)
        mass = f"{converted(part.mass, Unit.MASS, options.inches)[0]:.3f}"
        name, size, material, note, label = (
            as_cell(one_line(text))
            for text in (part.name, part.size, part.material, part.note, options.label)
        )
        length, mass = length if part.length else "", mass if part.mass else ""
        table.writerow([name, size, length, material, part.quantity, mass, note, label])
    return stream.getvalue().encode("utf-8-sig")  # the mark makes Excel read it as UTF-8
