"""A kit: a cut file for each distinct part of a blade, and the list of them."""

from __future__ import annotations

import csv
import io
import logging
import os
import re
import unicodedata
from dataclasses import replace
from pathlib import Path

from ..core.design.decimals import with_decimals
from ..core.design.figures import converted, plate_figure
from ..core.design.units import Unit
from ..core.parts.listing import ListedPart
from ..core.solving.solver import Blade
from ..text import as_cell, one_line, translate
from .earlier_kit import HARDWARE, LIST, Written, replace_kit, with_checksum
from .hardware import hardware_list
from .options import ExportError, ExportOptions
from .pattern import part_pattern
from .writer import render_pattern

_LONGEST_NAME = 48  # in letters


def export_kit(
    blade: Blade, folder: str | os.PathLike[str], options: ExportOptions | None = None
) -> list[Path]:
    """Write the kit in place of any earlier one there, whole or not at all.

    Return the cut files and then their list. Released programs count on that, so the list of
    hardware is not among them.
    """
    written = write_kit(blade, Path(folder), options or ExportOptions())
    for note in written.notes:
        logging.getLogger(__name__).warning(note)
    return [path for path in written.paths if path.name != HARDWARE]


def write_kit(blade: Blade, folder: Path, options: ExportOptions) -> Written:
    return replace_kit(kit_contents(blade, folder, options), folder)


def kit_contents(blade: Blade, folder: Path, options: ExportOptions) -> dict[Path, bytes]:
    for refusal in blade.faults:
        raise ExportError(translate("Flatwing", "The kit would lack a part. {}").format(refusal))
    options, contents = replace(options, profile=False), {}
    for item in blade.items:
        dxf = render_pattern(part_pattern(blade, item, options), ".dxf", options)
        contents[folder / file_name(item, options.inches)] = with_checksum(dxf)
    if bought := blade.bought(options.inches):
        contents[folder / HARDWARE] = hardware_list(bought, options)
    return contents | {folder / LIST: _parts_list(blade, options)}


def file_name(item: ListedPart, inches: bool) -> str:
    """Return a name such as "03-center-rib-3_8in-x4.dxf"."""
    thickness = plate_figure(item.thickness, inches, item.material)
    short = re.sub(r" (mm|in|ga)", r"\1", thickness).replace("/", "_")
    short = re.sub(r"(?<=\d) (?=\d)", "_", short)
    name = _plain_words(item.name)[:_LONGEST_NAME].strip() or "part"
    return f"{item.number:02}-{name}-{short}-x{item.quantity}.dxf".replace(" ", "-").lower()


def _plain_words(text: str) -> str:
    """Return the words of a user's label in letters that any cutting table can read."""
    letters = unicodedata.normalize("NFKD", text).encode("ascii", "ignore").decode()
    return " ".join(re.findall(r"[A-Za-z0-9]+", letters))


def _parts_list(blade: Blade, options: ExportOptions) -> bytes:
    inches, unit = options.inches, options.unit

    def length(value: float) -> str:
        return with_decimals(value / options.unit_size, 4 if inches else 2)

    stream = io.StringIO()
    table = csv.writer(stream)
    mass_unit = converted(0.0, Unit.MASS, inches)[1]
    sizes = (f"{name}_{unit}" for name in ("length", "width", "thickness"))
    each = f"mass_each_{mass_unit}", f"cut_length_each_{unit}"
    table.writerow(["number", "part", "file", *sizes, "material", "quantity", *each, "label"])
    for item in blade.items:
        box = item.box
        table.writerow(
            [
                item.number,
                as_cell(item.name),
                file_name(item, inches),
                *map(
                    length, (max(box.width, box.height), min(box.width, box.height), item.thickness)
                ),
                as_cell(one_line(item.material)),
                item.quantity,
                f"{converted(item.mass, Unit.MASS, inches)[0]:.3f}",
                length(item.cut_length),
                as_cell(one_line(options.label)),
            ]
        )
    return stream.getvalue().encode("utf-8-sig")  # the mark makes Excel read it as UTF-8
