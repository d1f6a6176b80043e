"""Tiers that fill up through the year, so that a period starts on the step already reached."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import NamedTuple

from tariffs.engine.money import ZERO
from tariffs.engine.periods.calendar import SheetPeriod
from tariffs.engine.periods.usage import ByMonth, month_fractions


class StepRun(NamedTuple):
    """Use with no new start within it, and what had been used before it."""

    before: Decimal
    used: Decimal


def runs_of_last(
    uses: Sequence[tuple[SheetPeriod, ByMonth]], so_far: Decimal, first_month: int
) -> list[StepRun]:
    """The last stretch's use, cut where the steps start anew. The others are the days before it."""
    runs: dict[int, StepRun] = {}
    start = uses[0][0].first
    # The use so far by heat year, which is named by the year that it starts in.
    reached = {start.year - (start.month < first_month): so_far}
    if (start.month, start.day) == (first_month, 1):
        reached = {}
    for stretch, by_month in uses:
        runs = {}
        for year, month, used in _months(stretch, by_month):
            heat_year = year - (month < first_month)
            before = reached.get(heat_year, ZERO)
            run = runs.get(heat_year, StepRun(before, ZERO))
            runs[heat_year] = run._replace(used=run.used + used)
            reached[heat_year] = before + used
    return list(runs.values())


def _months(stretch: SheetPeriod, by_month: ByMonth) -> Iterator[tuple[int, int, Decimal]]:
    """A month's name can come twice, at the two ends of a year."""
    year, fractions = stretch.first.year, month_fractions(stretch)
    for month, days, length in stretch.months():
        yield year, month, by_month[month - 1] * (Decimal(days) / length) / fractions[month - 1]
        year += month == 12
