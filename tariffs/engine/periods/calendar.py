"""Cuts a period into years, sheets and months. Last days are included."""

from calendar import isleap, monthrange
from collections.abc import Iterator, Mapping, Sequence
from datetime import date, timedelta
from typing import NamedTuple

from tariffs.engine.readings.values import ReadingError
from tariffs.engine.tariff import Tariff
from tariffs.language import Message

DAY = timedelta(days=1)
MOST_YEARS = 10


class SheetPeriod(NamedTuple):
    """A stretch of days under one sheet."""

    key: str
    tariff: Tariff
    first: date
    last: date

    @property
    def days(self) -> int:
        return (self.last - self.first).days + 1

    def clipped(self, first: date, last: date) -> "SheetPeriod":
        return self._replace(first=max(self.first, first), last=min(self.last, last))

    def months(self) -> Iterator[tuple[int, int, int]]:
        """(month, days within the stretch, days in that month)."""
        day = self.first
        while day <= self.last:
            length = monthrange(day.year, day.month)[1]
            end = min(self.last, day.replace(day=length))
            yield day.month, (end - day).days + 1, length
            day = end + DAY

    def calendar_years(self) -> list[tuple[int, int]]:
        """(days within the stretch, days in that year)."""
        return [
            (self.clipped(date(year, 1, 1), date(year, 12, 31)).days, 365 + isleap(year))
            for year in range(self.first.year, self.last.year + 1)
        ]


class BillingYear(NamedTuple):
    """Twelve months of a period, or what is left at its end."""

    stretches: tuple[SheetPeriod, ...]
    whole: bool


def add_months(day: date, months: int) -> date:
    """The same day so many months on; if that month is too short, the first of the next."""
    year, month = divmod(day.year * 12 + day.month - 1 + months, 12)
    length = monthrange(year, month + 1)[1]
    if day.day > length:
        return date(year, month + 1, length) + DAY
    return date(year, month + 1, day.day)


def year_end(first: date) -> date:
    """The last day of the year that starts on this one."""
    return add_months(first, 12) - DAY


class UncoveredDaysError(ReadingError):
    """The first run of days that no sheet covers. `name` is the end of the period to move."""

    def __init__(self, name: str, first: date, last: date) -> None:
        cause = Message("No sheet covers the days from {first} to {last}.", first=first, last=last)
        super().__init__({name: [cause]})
        self.name, self.first, self.last = name, first, last


def cover(sheets: Mapping[str, Tariff], first: date, last: date) -> list[SheetPeriod]:
    """The period under one product's sheets. Raises ReadingError if a day has none."""
    if last < first:
        raise ReadingError({"to": [Message("The last day is before the first. Swap them.")]})
    if last >= add_months(first, 12 * MOST_YEARS):
        cause = Message("A period can be at most {most} years.", most=MOST_YEARS)
        raise ReadingError({"to": [cause]})
    valid = [
        SheetPeriod(key, tariff, tariff.sheet.valid_from or first, tariff.sheet.valid_to or last)
        for key, tariff in sheets.items()
    ]
    clipped = (stretch.clipped(first, last) for stretch in valid)
    stretches = sorted((s for s in clipped if s.days > 0), key=lambda stretch: stretch.first)
    starts = [*(stretch.first for stretch in stretches), last + DAY]
    ends = [first - DAY, *(stretch.last for stretch in stretches)]
    for end, start in zip(ends, starts, strict=True):
        if start > end + DAY:
            raise UncoveredDaysError("from" if end < first else "to", end + DAY, start - DAY)
    return stretches


def years_of(stretches: Sequence[SheetPeriod]) -> Iterator[BillingYear]:
    first, last = stretches[0].first, stretches[-1].last
    for count in range(MOST_YEARS):
        start, end = add_months(first, 12 * count), add_months(first, 12 * (count + 1)) - DAY
        clipped = (stretch.clipped(start, end) for stretch in stretches)
        if inside := tuple(stretch for stretch in clipped if stretch.days > 0):
            yield BillingYear(inside, whole=end <= last)
