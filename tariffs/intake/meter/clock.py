"""Time in a meter file: seconds on the local wall clock, so that every day starts at midnight."""

from collections.abc import Sequence
from datetime import UTC, date, datetime, timedelta
from functools import lru_cache
from itertools import pairwise
from statistics import median_low
from zoneinfo import ZoneInfo

HOUR = 3600
DAY = 24 * HOUR


def day_of(moment: int) -> date:
    return date.fromordinal(moment // DAY)


def month_number(day: date) -> int:
    """Months counted from year 0, so that they can be added and compared."""
    return day.year * 12 + day.month - 1


@lru_cache(maxsize=8192)
def month_of(ordinal: int) -> int:
    return month_number(date.fromordinal(ordinal))


def month_start(month: int) -> int:
    return date(month // 12, month % 12 + 1, 1).toordinal() * DAY


def starts_month(moment: int) -> bool:
    return moment % DAY == 0 and day_of(moment).day == 1


def is_a_month(start: int, end: int) -> bool:
    return 28 * DAY <= end - start <= 31 * DAY and starts_month(start) and starts_month(end)


def usual_step(moments: Sequence[int]) -> int:
    return median_low([b - a for a, b in pairwise(moments) if b > a] or [DAY])


@lru_cache(maxsize=8192)
def day_length(ordinal: int, zone: ZoneInfo) -> int:
    """The seconds that really pass in a day: 23 or 25 hours when the clocks change."""
    start = datetime.fromordinal(ordinal).replace(tzinfo=zone)
    return round((start + timedelta(days=1)).timestamp() - start.timestamp())


def may_repeat(moment: int, zone: ZoneInfo) -> bool:
    """Whether the clocks go back about then. Files differ in which hour they show twice."""
    return HOUR <= moment % DAY <= 4 * HOUR and day_length(moment // DAY, zone) > DAY


def from_utc(moment: int, zone: ZoneInfo) -> int:
    midnight = moment // DAY * DAY
    offset = _offset(midnight, zone)
    return moment + (offset if offset == _offset(midnight + DAY, zone) else _offset(moment, zone))


@lru_cache(maxsize=64)
def _offset(moment: int, zone: ZoneInfo) -> int:
    instant = datetime(1, 1, 1, tzinfo=UTC) + timedelta(seconds=moment - DAY)
    return round((instant.astimezone(zone).utcoffset() or timedelta()).total_seconds())
