"""How a program is started and ended. `tests/install` does it with FreeCAD itself."""

import os
import select
import sys

import pytest

from freecad_flatwing.cli import launcher
from freecad_flatwing.export import ExportError


def run(script):
    with launcher.finished_job(["sh", "-c", script], {}):
        pytest.fail("the script wrote no outcome")


def test_it_keeps_the_terminal_that_sudo_asks_on():
    script = f'"{sys.executable}" -c "import os; print(os.getsid(0), os.getpgrp())"'
    with pytest.raises(ExportError, match=f": {os.getsid(0)} {os.getpgrp()}$"):
        run(script)


@pytest.mark.parametrize(
    ("first", "words"),
    [("true", "did not start the job"), ('touch "$FREECAD_USER_HOME/started"', "did not finish")],
)
def test_one_that_hangs_is_ended_with_all_that_it_started(tmp_path, monkeypatch, first, words):
    monkeypatch.setattr(launcher, "_TIME_TO_START", 1)
    monkeypatch.setattr(launcher, "_TIME_TO_FINISH", 1)
    os.mkfifo(tmp_path / "pipe")
    pipe = os.open(tmp_path / "pipe", os.O_RDONLY | os.O_NONBLOCK)
    with pytest.raises(ExportError, match=f"{words}.*: stuck$"):
        run(f"{first}; echo stuck; (sleep 100 & sleep 100) > '{tmp_path}/pipe'; true")
    assert select.select([pipe], [], [], 30)[0], "a process still holds the pipe"
    os.close(pipe)
