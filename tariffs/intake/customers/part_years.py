"""Finds the customers whose figures are for a part of the year, by a list's unused columns."""

from collections.abc import Sequence
from statistics import median_low

from tariffs.intake.columns import cell_figure, is_figure
from tariffs.intake.headings import ColumnHeading
from tariffs.intake.meter.dates import possible_dates
from tariffs.intake.meter.stamps import read_range, read_stamp
from tariffs.intake.unused_columns import CellTest, UnusedColumn
from tariffs.language import Message

# In days. Meters are read over some weeks, so a year can be a little short.
_SLACK, _YEAR = 31, 365


def watch_period(
    heading: ColumnHeading, sample: Sequence[str], last_day: int | None
) -> UnusedColumn | None:
    """`last_day` is where the list's year ends, if a column tells."""
    is_odd = _test_for(heading, sample, last_day)
    effect = Message("Each is billed a whole year's fixed fees, which is too much for a part year.")
    return UnusedColumn(heading.text, is_odd, effect) if is_odd else None


def _test_for(
    heading: ColumnHeading, sample: Sequence[str], last_day: int | None
) -> CellTest | None:
    wording = heading.wording
    if wording.has("duration") and wording.is_only("duration", "date", "use"):
        # The column counts days or months.
        figures = [cell_figure(text).value for text in sample if is_figure(text)]
        least = 12 if max(figures, default=0) <= 13 else _YEAR - _SLACK
        return lambda text: is_figure(text) and cell_figure(text).value < least
    if wording.has("date") and any(map(read_range, sample)):
        return lambda text: 0 < _length(text) < _YEAR - _SLACK - 1
    if not wording.has("start", "end", "moved") or not (usual := usual_day(sample)):
        return None
    if wording.has("end") and all(sample):
        return lambda text: 0 < day_in(text) < usual - _SLACK
    # A move in an earlier year changes nothing.
    first = (last_day or max(map(day_in, sample))) - _YEAR + _SLACK
    if not last_day and wording.has("start") and all(sample):
        first = max(first, usual + _SLACK)
    return lambda text: first < day_in(text)


def usual_day(cells: Sequence[str]) -> int | None:
    days = list(filter(None, map(day_in, cells)))
    return median_low(days) if days else None


def day_in(text: str) -> int:
    """The date as an ordinal, with the day first if that can be. 0 if it is no date."""
    stamp = read_stamp(text)
    return next(iter(possible_dates(stamp[0]).values())).ordinal if stamp else 0


def _length(text: str) -> int:
    ends = read_range(text)
    return day_in(ends[1][0]) - day_in(ends[0][0]) if ends else 0
