"""Make small wrong changes to the code, one at a time, and list those that the tests let through.

    pip install -e ".[dev,mutation]"
    python tools/mutate.py parts               # or first-page, flat-parts, forming
    python tools/mutate.py parts --survivors   # only those again, after adding tests

It works on a copy under build/mutation, which a run with --survivors keeps but for its tests.
"""

from __future__ import annotations

import argparse
import re
import shutil
import subprocess
import sys
from collections import Counter
from pathlib import Path
from typing import NamedTuple

PROJECT = Path(__file__).resolve().parents[1]
MUTMUT = str(Path(sys.executable).with_name("mutmut"))

# These drop a value, put None in its place or garble a text. They would triple the time.
_LEFT_OUT = ["argument", "assignment", "lambda", "string"]
# A line of the drawing with one of these words only places something on the paper.
_LAYOUT = (
    r"\b(room|cell|canvas|placement|outward|ways|legs|leaders|reach|radii|to_side|along_wing"
    r"|centered|width_of|TEXT|_OFFSET|_TABLE_WIDTH|_WINDOW_RADIUS)\b|PaperTable\(.*\(\d"
)


class Suite(NamedTuple):
    tests: list[str]
    functions: dict[str, list[str]]  # for each module; none that only lays out a page
    skipped_lines: str = _LAYOUT


SUITES = {
    "parts": Suite(
        [
            "tests/core/parts",
            "-k",
            "(sizes.py and not kit) or limits.py or feet or missing or single",
        ],
        {"core/parts/*": ["*"]},
        skipped_lines="^$",
    ),
    "first-page": Suite(
        ["tests/drawing/test_figures_of_first_page.py"],
        {
            "drawing/paper/notation": ["*"],
            "drawing/pages/first_tables": ["parts_table", "_blade", "_spans", "*_notes", "_paired"],
            "drawing/views/checks": ["corners_of", "spans_of", "_is_clear"],
            "drawing/views/contents": ["_span", "_center_width"],
            "drawing/views/legends": ["*_dimensions", "_wing_angles"],
        },
    ),
    "flat-parts": Suite(
        [f"tests/drawing/test_{kind}_of_flat_parts.py" for kind in ("figures", "dimensions")],
        {
            "drawing/paper/formats": ["scale_text"],
            "drawing/pages/blank": ["_notes"],
            "drawing/pages/parts": ["_notes"],
            "drawing/views/blank_pieces": ["*"],
            "drawing/views/features": ["*"],
            "drawing/views/sizes": ["*"],
            "drawing/views/measurements": ["*"],
            "drawing/views/relief": ["relief_detail"],
        },
    ),
    "forming": Suite(
        ["tests/drawing/test_figures_of_forming.py"],
        {
            "core/parts/edge": ["*instruction"],
            "drawing/paper/tables": ["with_twins_merged"],
            "drawing/pages/forming": [
                "_on_a_brake",
                "_in_rolls",
                "_order_of_work",
                "_tooling",
                "_joints",
                "_panels",
            ],
            "drawing/pages/on_a_brake": ["*"],
            "drawing/views/blank_tags": ["tag_blank"],
            "drawing/views/checks": ["check_of", "plan_angle"],
            "drawing/views/forming_lines": ["line_key", "_stride"],
        },
    ),
}


def copy_project(suite: Suite, folder: Path) -> None:
    shutil.rmtree(folder, ignore_errors=True)
    shutil.copytree(PROJECT / "freecad_flatwing", folder / "freecad_flatwing")
    shutil.copy(PROJECT / "pyproject.toml", folder)
    settings = {
        "source_paths": ["freecad_flatwing"],
        "only_mutate": [f"freecad_flatwing/{module}.py" for module in suite.functions],
        "disable_mutation_types": _LEFT_OUT,
        "do_not_mutate_patterns": [suite.skipped_lines],
        "pytest_add_cli_args_test_selection": suite.tests,
        "pytest_add_cli_args": ["--tb=no", "--assert=plain", "-pno:hypothesispytest"],
        "use_git_change_detection": ["false"],
    }
    lines = [f"{name} = " + "\n    ".join(values) for name, values in settings.items()]
    (folder / "setup.cfg").write_text("\n".join(["[mutmut]", *lines, ""]))


def verdicts(folder: Path) -> dict[str, str]:
    """Return the verdict on each mutant that was tried."""
    listing = subprocess.check_output([MUTMUT, "results", "--all=true"], cwd=folder, text=True)
    found = re.findall(r"(\S+__mutmut_\d+): (.+)", listing)
    return {name: verdict for name, verdict in found if verdict != "not checked"}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("suite", choices=SUITES)
    parser.add_argument("--survivors", action="store_true")
    arguments = parser.parse_args()
    suite, folder = SUITES[arguments.suite], PROJECT / "build/mutation" / arguments.suite
    if arguments.survivors:
        mutants = [name for name, verdict in verdicts(folder).items() if verdict != "killed"]
        if not mutants:
            raise SystemExit("No mutant has survived.")
    else:
        copy_project(suite, folder)
        mutants = [
            f"freecad_flatwing.{module.replace('/', '.')}.x?{function}__mutmut_*"
            for module, functions in suite.functions.items()
            for function in functions
        ]
    for stale in (folder / "tests", folder / "mutants/tests"):
        shutil.rmtree(stale, ignore_errors=True)
    shutil.copytree(PROJECT / "tests", folder / "tests")
    subprocess.run([MUTMUT, "run", "--max-children=1", *mutants], cwd=folder, check=True)
    found = verdicts(folder)
    print(", ".join(f"{count} {verdict}" for verdict, count in Counter(found.values()).items()))
    print(f"In {folder}, `mutmut results` names them and `mutmut show NAME` shows one.")


if __name__ == "__main__":
    main()
