"""The blank with all its forming lines, placed so that its coordinates are the drawing's."""

from __future__ import annotations

import math
from dataclasses import replace

from ..core.design.units import INCH
from ..core.geometry.curves import box_of, placed
from ..core.geometry.vectors import Pose
from ..core.solving.solver import Blade
from .options import MARKS, ExportOptions
from .pattern import Label, Pattern, part_pattern
from .writer import render_pattern

# Separate panels each have a datum of their own. These lie on the x axis at multiples of this.
_DATUM_STEP = {False: 1000.0, True: 100 * INCH}


def marked_dxf(blade: Blade, options: ExportOptions) -> bytes:
    """The drawing measures from the lower left of the rectangle around each piece."""
    options, step = replace(options, marks=MARKS), _DATUM_STEP[options.inches]
    whole = Pattern(options.label, (), {}, [], blade.blank.box)
    datum = 0.0
    for item in blade.items[: len(blade.blank.outlines)]:
        piece = part_pattern(blade, item, options)
        pose = Pose(datum - complex(piece.box.left, piece.box.bottom))
        for kind, lines in piece.marks.items():
            whole.marks.setdefault(kind, []).extend(line.placed(pose) for line in lines)
        for text, center, height in piece.labels:
            whole.labels.append(Label(text, pose.place(center), height))
            if datum:
                note = f"X from {options.shown(datum)}"
                whole.labels.append(Label(note, pose.place(center - 1.5j * height), height / 2))
        whole = whole._replace(
            outlines=(*whole.outlines, placed(item.outline, pose)),
            holes=(*whole.holes, *(placed(hole, pose) for hole in piece.holes)),
        )
        datum += step * math.ceil((piece.box.width + blade.blank.spacing) / step)
    box = box_of([curve for outline in whole.outlines for curve in outline])
    return render_pattern(whole._replace(box=box), ".dxf", options)
