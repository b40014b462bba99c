"""What the scripts decide, on a copy whose PATH has only the programs that each test gives it."""

import runpy
import shutil
import subprocess
import sys

import pytest
from support.designs import PROJECT

BASICS = (
    "bash",
    "cat",
    "cmp",
    "dirname",
    "echo",
    "env",
    "mkdir",
    "mktemp",
    "rm",
    "sed",
    "sort",
    "xargs",
)


class Machine:
    def __init__(self, folder):
        self.folder = folder
        shutil.copytree(PROJECT / "tools", folder / "tools")
        for name in ("pyproject.toml", ".venv/installed[dev]"):
            self.write(name, "")
        self.program(".venv/bin/pytest", "echo 1 passed")
        (folder / "bin").mkdir()
        for name in BASICS:
            (folder / "bin" / name).symlink_to(shutil.which(name))

    def write(self, name, text):
        (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
        (self.folder / name).write_text(text)

    def program(self, name, script):
        self.write(name, f"#!/bin/sh\n{script}\n")
        (self.folder / name).chmod(0o755)

    def give_apt(self, installed="(none)", candidate="(none)"):
        """An apt that installs nothing, on a machine that may not mount."""
        self.program("bin/apt-get", "exit 100")
        self.program("bin/unshare", "exit 1")
        self.program("bin/apt-cache", f"echo ' Installed: {installed}\n Candidate: {candidate}'")
        self.program("bin/dpkg-query", "" if installed == "(none)" else "echo ok installed")

    def run(self, line, **settings):
        settings |= {"PATH": str(self.folder / "bin"), "HOME": str(self.folder)}
        result = subprocess.run(
            ["bash", "-c", line], cwd=self.folder, env=settings, capture_output=True, text=True
        )
        return result.returncode, result.stdout + result.stderr


@pytest.fixture
def machine(tmp_path):
    return Machine(tmp_path / "a clone")


@pytest.mark.parametrize("offered", [None, "(none)", "0.19.2+dfsg1-3", "1.0.0+dfsg-8"])
def test_with_no_freecad_it_says_what_is_left_out_and_ci_fails(machine, offered):
    if offered:
        machine.give_apt(candidate=offered)
    status, said = machine.run("tools/test")
    assert status == 0
    assert all(words in said for words in ("core: passed", "NOT TESTED", "GUI", "tools/test 1.0"))
    assert machine.run("tools/test", CI="true")[0] == 1


def test_a_failure_of_the_core_is_a_failure(machine):
    machine.program(".venv/bin/pytest", "echo 1 failed; exit 1")
    assert machine.run("tools/test core") == (1, "== core\n1 failed\ncore: FAILED\n")


def test_a_release_asked_for_by_name_has_to_be_had(machine):
    machine.give_apt()
    status, said = machine.run("tools/test core 1.0")
    assert status == 1
    assert all(words in said for words in ("the right to mount", "1.0: FAILED", "core: passed"))


@pytest.mark.parametrize(
    ("installed", "candidate", "release"),
    [
        ("(none)", "0.20.2+dfsg1-4", "0.20"),
        ("2:0.21.2~ppa1", "2:1.0.1~ppa1", "0.21"),
        ("1.0.0+dfsg-8", "(none)", "1.0"),
        ("(none)", "0.19.2+dfsg1-3", ""),
    ],
)
def test_the_installed_release_goes_before_the_offered(machine, installed, candidate, release):
    machine.give_apt(installed, candidate)
    said = machine.run("source tools/common.sh; packaged_freecad 2>/dev/null")[1]
    assert said.strip() == release


def test_too_old_a_keyring_is_named_and_the_users_own_freecad_is_tried(machine):
    machine.give_apt()
    machine.program("bin/dpkg-query", 'case "$*" in *debootstrap|*keyring) echo ok installed; esac')
    machine.program("bin/debootstrap", "echo E: Release signed by unknown key; exit 1")
    machine.program("bin/flock", "")
    machine.program("bin/sudo", 'exec "$@"')
    machine.write(".venv/installed", "")
    machine.program(".venv/bin/flatwing", 'echo "looking, with [$FLATWING_FREECAD]"')
    said = machine.run("tools/flatwing build out")[1]
    assert "debian-archive-keyring is too old" in said
    assert "looking, with []" in said


def test_a_root_that_has_the_packages_is_left_alone(machine):
    machine.give_apt(installed="1.0")
    line = "source tools/common.sh; source tools/roots.sh; ensure_root root"
    assert [machine.run(f"{line} {wanted}") for wanted in ("a b", "b")] == [(0, "")] * 2


@pytest.mark.parametrize(
    ("second", "status", "closing"),
    [
        ("print('3 passed, 1 warning in 1.0s')", 0, "5 passed, 0 failed"),
        ("print('2 failed, 1 passed in 61.0s (0:01:01)'); exit(1)", 1, "3 passed, 2 failed"),
        ("exit(1)", 1, "2 passed, 1 failed"),
    ],
)
def test_every_files_outcome_counts(machine, second, status, closing):
    machine.write("tools/in_freecad.py", "import sys; exec(open(sys.argv[-1]).read())")
    machine.write("tests/gui/test_a.py", "assert '--gui' in sys.argv; print('2 passed in 0.1s')")
    machine.write("tests/objects/sheet/test_b.py", second)
    ended, said = machine.run(f"'{sys.executable}' tools/freecad_tests.py")
    assert (ended, said.splitlines()[-1]) == (status, closing)


@pytest.mark.parametrize(
    ("fault", "words"),
    [
        ("assert 6 * 7 == 41", ["E       assert (6 * 7) == 41", "::test_it"]),
        ("os.abort()", ["Fatal Python error: Aborted", "line 3 in test_it"]),
        ("os.write(log, b'Out of luck'); os._exit(1)", ["Out of luck"]),
    ],
)
def test_the_log_ends_with_the_cause_of_a_failure(machine, fault, words):
    runner = "import os, pytest, sys; sys.log = os.dup(1); sys.exit(pytest.main(sys.argv[2:]))"
    machine.write("tools/in_freecad.py", runner)
    test = f"import os; from sys import log\ndef test_it():\n    {fault}\n"
    machine.write("tests/objects/test_a.py", test)
    said = machine.run(f"'{sys.executable}' tools/freecad_tests.py")[1]
    end = said.partition("\nFAILED tests/objects/test_a.py\n")[2]
    assert all(each in end for each in words), said
    assert "pluggy" not in end


def test_every_test_is_in_a_suite(pytestconfig):
    with_freecad = runpy.run_path(str(PROJECT / "tools" / "freecad_tests.py"))["FOLDERS"]
    without = [folder.removeprefix("tests/") for folder in pytestconfig.getini("testpaths")]
    tests = PROJECT / "tests"
    folders = {path.relative_to(tests).parts[0] for path in tests.rglob("test_*.py")}
    assert sorted(folders) == sorted([*with_freecad, *without])
