"""The parts of the manual that are generated, or that run."""

import re

from freecad_flatwing.cli.design_flags import flag_of
from freecad_flatwing.core.blade.results import RESULTS
from freecad_flatwing.core.design.values import PARAMETERS

from .designs import PROJECT

PAGES = [PROJECT / "README.md", *sorted((PROJECT / "docs").glob("*.md"))]
PARAMETER_PAGE = PROJECT / "docs" / "parameters.md"
TUTORIAL = PROJECT / "docs" / "tutorial.md"


def examples(language):
    pattern = re.compile(rf"^```{language}\n(.*?)^```", re.DOTALL | re.MULTILINE)
    return [block for page in PAGES for block in pattern.findall(page.read_text("utf-8"))]


def anchors(page):
    """Return the names by which a link can point at the page's headings."""
    headings = re.findall(r"^#+ (.+)", page.read_text("utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def tutorial_table(heading):
    """Return the cells of the tutorial's table whose first column has this heading."""
    text = re.sub(r"[*`]", "", TUTORIAL.read_text("utf-8"))
    rows = re.search(rf"^ *\| {heading} \|.*\n.*\n((?: *\|.*\n)+)", text, re.MULTILINE)[1]
    return [[cell.strip() for cell in row.split("|")[1:-1]] for row in rows.splitlines()]


def parameter_page():
    """Return the page with its tables made afresh."""
    inputs = [
        "| Property | Symbol | Flag | Default | Range | Meaning |",
        "|---|---|---|---|---|---|",
    ]
    for name, row in PARAMETERS.items():
        allowed = row.range_text() if row.is_number else ", ".join(row.choices)
        default = row.show(row.default).strip("'") or "none"
        cells = (f"`{name}`", row.symbol, f"`{flag_of(name)}`", default, allowed)
        inputs.append(f"| {' | '.join(cells)} | {row.help.removeprefix(f'{row.symbol}: ')} |")
    results = ["| Property | Unit | Meaning |", "|---|---|---|"]
    results += [f"| `{result.name}` | {result.unit.value} | {result.help} |" for result in RESULTS]
    text = PARAMETER_PAGE.read_text("utf-8")
    for name, lines in (("inputs", inputs), ("results", results)):
        head, tail = f"<!-- {name}: generated -->\n", "\n<!-- end -->"
        before, _, rest = text.partition(head)
        text = before + head + "\n".join(lines) + tail + rest.partition(tail)[2]
    return text


def write_parameter_table():
    PARAMETER_PAGE.write_text(parameter_page(), "utf-8")
