"""Regenerate the manual's pictures from the product itself: those that are named, or all.

    tools/with-freecad 1.0 python3 tools/in_freecad.py --gui tools/pictures.py [NAME...]

A picture's name is that of its file in docs/images, such as `names` or `panel-tabs`. With no name,
the tables of parameters are regenerated too.
"""

from __future__ import annotations

import os
import sys
import tempfile
from pathlib import Path

PROJECT = Path(__file__).resolve().parents[1]
sys.path[:0] = [str(PROJECT / "tests"), str(PROJECT / "tools")]

from picturing import examples, names, tutorial  # noqa: E402
from picturing.camera import gui  # noqa: E402

PICTURES = {
    picture.__name__.replace("_", "-"): picture
    for picture in (
        examples.plows,
        names.names,
        tutorial.panel,
        tutorial.panel_tabs,
        tutorial.mount,
        tutorial.export,
        tutorial.sheet,
        tutorial.sheet_forming,
        tutorial.sheet_frame,
        examples.parts,
        examples.wings,
        examples.forming,
        examples.variations,
        examples.table,
        examples.template,
        examples.cut_file,
        examples.holes,
        examples.holes_blank,
        examples.own_parts,
    )
}


def main(wanted: list[str]) -> int:
    if unknown := [name for name in wanted if name not in PICTURES]:
        print(f"No picture is named {unknown[0]}. There are: {', '.join(PICTURES)}.")
        return 2
    gui.prepare_window()
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)  # the examples write their files where they run
        for name in wanted or PICTURES:
            gui.close_all()
            gui.set_units(0)
            path = PROJECT / "docs" / "images" / f"{name}.png"
            if not PICTURES[name]().save(str(path)):
                raise OSError(f"{path} could not be written")
            print(f"Wrote {path}")
    if not wanted:
        examples.docs.write_parameter_table()
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
