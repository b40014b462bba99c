"""The general tolerances of the welded blade."""

from __future__ import annotations

from ...core.design.decimals import up_to_decimals
from ..paper.tables import PaperTable
from ..views.job import DrawingJob

# The longest size of each range, and its tolerance, in mm. They follow class B of ISO 13920 as
# secondary sources give it, so the page makes no claim to conform.
_LENGTHS = {30: 1, 400: 2, 1000: 3, 2000: 4, 4000: 6, 8000: 8, 12000: 10}
_SHORTER_LEGS = (400, 1000)  # an angle's tolerance is 45′, 30′ beyond the first, and then 20′
_CUT = {False: "±1", True: "±0.03"}


def tolerance_tables(job: DrawingJob) -> list[PaperTable]:
    """Return the ranges that this blade reaches, or none if the user gave tolerances."""
    if job.tolerances.strip():
        return []
    notation, results = job.notation, job.blade.results
    # A diagonal, which is the longest that is measured.
    longest = abs(complex(results["OverallWidth"], results["OverallHeight"]))
    count = 1 + sum(limit < longest for limit in _LENGTHS)
    ranges = list(_LENGTHS.items())[:count]

    def limit(length: float) -> str:
        return up_to_decimals(length / notation.unit_size, 1 if length < 100 else 0)

    short, long = map(limit, _SHORTER_LEGS)
    rows = [
        ("Size up to", *(limit(length) for length, _ in ranges)),
        ("Welded", *(f"±{notation.length(tolerance)}" for _, tolerance in ranges)),
        (
            f"Angles, by the shorter leg: ±45' up to {short}, ±30' up to {long}, ±20' beyond. "
            f"Cut parts: {_CUT[notation.inches]}.",
        ),
    ]
    return [PaperTable("TOLERANCES, UNLESS STATED", (1.6, *[1] * len(ranges)), rows)]
