"""Run the tests that need FreeCAD: each file in a FreeCAD of its own, on all cores.

tools/with-freecad 1.0 python3 tools/freecad_tests.py
"""

from __future__ import annotations

import os
import re
import subprocess
import sys
from collections import Counter
from concurrent.futures import ThreadPoolExecutor, as_completed
from pathlib import Path

PROJECT = Path(__file__).resolve().parents[1]
FOLDERS = ("gui", "install", "objects", "shapes")  # of `tests`, the slowest first
_MOST_AT_ONCE = 8  # a FreeCAD takes up to 1 GB
_CLOSING_LINE = re.compile(r"^\d+ \w+(?:, \d+ \w+)* in [\d.]+s.*", re.MULTILINE)
# pytest's words on a failure, and Python's on a crash, which follow pytest's marks of progress.
_CAUSE = re.compile(
    r'^(?:E |FAILED |ERROR |[.FE]*Fatal Python error|  File "(?!.*(?:_pytest|pluggy|runpy))).*',
    re.MULTILINE,
)
_GIST_LINES = 12


def files() -> list[Path]:
    """Return the long ones first, so that no core is left alone with one at the end."""
    return [
        path.relative_to(PROJECT)
        for folder in FOLDERS
        for path in sorted(
            (PROJECT / "tests" / folder).rglob("test_*.py"), key=os.path.getsize, reverse=True
        )
    ]


def run(file: Path) -> subprocess.CompletedProcess[str]:
    screen = ["--gui"] if file.parts[1] == "gui" else []
    return subprocess.run(
        [sys.executable, "tools/in_freecad.py", *screen, "pytest", "-q", str(file)],
        cwd=PROJECT,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        errors="replace",
    )


def gist(output: str) -> list[str]:
    """Return what says where and why a run failed, for the end of a log that is long."""
    return _CAUSE.findall(output)[:_GIST_LINES] or output.splitlines()[-_GIST_LINES:]


def main() -> int:
    counts: Counter[str] = Counter()
    failures = {}
    pool = ThreadPoolExecutor(min(os.cpu_count() or 1, _MOST_AT_ONCE))
    try:
        jobs = {pool.submit(run, file): file for file in files()}
        for job in as_completed(jobs):
            result = job.result()
            closing = ["FreeCAD ended early", *_CLOSING_LINE.findall(result.stdout)][-1]
            counts.update({word: int(n) for n, word in re.findall(r"(\d+) (\w+)", closing)})
            if result.returncode:
                print(result.stdout)
                failures[jobs[job]] = gist(result.stdout)
            print(f"{jobs[job]}: {closing}", flush=True)
    finally:
        pool.shutdown(cancel_futures=True)
    for file, lines in failures.items():
        print(f"FAILED {file}", *lines, sep="\n    ")
    failed = max(counts["failed"] + counts["error"] + counts["errors"], len(failures))
    print(f"{counts['passed']} passed, {failed} failed")
    return 1 if failed or not counts["passed"] else 0


if __name__ == "__main__":
    sys.exit(main())
