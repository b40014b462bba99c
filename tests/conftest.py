import pytest
from hypothesis import settings

pytest.register_assert_rewrite("support")
settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


def pytest_addoption(parser):
    parser.addoption("--cases", type=int, help="number of random cases, for the long mode")
    parser.addoption("--first-seed", type=int, default=0, help="seed of the first random case")


def pytest_report_header(config):
    if config.args == config.getini("testpaths"):
        return "The tests that need FreeCAD are left out; tools/test runs those too."
    return None


@pytest.fixture
def seeds(request):
    """Return a function that gives the seeds to run: a few, or as many as --cases asks."""
    first, count = (request.config.getoption(name) for name in ("--first-seed", "--cases"))
    return lambda few: range(first, first + (count or few))


@pytest.hookimpl(hookwrapper=True)
def pytest_runtest_makereport():
    report = (yield).get_result()
    if report.skipped:  # a missing FreeCAD or tool must not pass for success
        report.outcome = "failed"
