"""What a building's use is expected to be, from its own level and the time of year."""

import math
from collections.abc import Iterable, Sequence
from datetime import date
from decimal import Decimal
from statistics import median
from typing import NamedTuple

from tariffs.intake.meter.clock import DAY, HOUR, month_of
from tariffs.intake.meter.intervals import Span

WINTER = (11, 12, 1, 2, 3)
SUMMER = (6, 7, 8)
HEATING_SEASON = (10, *WINTER, 4)
# In kWh a year. Frost protection uses less than the first, and may use up to the second.
SMALLEST_HOME = 3000
_SURELY_LIVED_IN = 6000

_YEAR = 365.25 * DAY
_COLDEST = date(2025, 1, 20).toordinal() * DAY
# A Nordic January day takes about 1.7 times the year's mean, and a July day 0.3 times.
_SWING = 0.7
_LONGEST_DAY = DAY + 3 * HOUR


def normal_share(start: int, end: int) -> float:
    """The share of a normal year's use that falls between two moments."""
    first, last = ((moment - _COLDEST) / _YEAR for moment in (start, end))
    wave = math.sin(last * math.tau) - math.sin(first * math.tau)
    return last - first + _SWING * wave / math.tau


class HeatSpan(NamedTuple):
    """The heat in a stretch of time, or the heat that so much water usually carries."""

    start: int
    end: int
    kwh: float

    @property
    def length(self) -> int:
        return self.end - self.start

    @property
    def kw(self) -> float:
        """Over at least an hour, since a meter counts in steps."""
        return self.kwh * HOUR / max(self.length, HOUR)

    @property
    def pace(self) -> float:
        """The year's use that this would come to: 85 kWh on a January day is 18,000 kWh."""
        return self.kwh / normal_share(self.start, self.end)

    @property
    def month(self) -> int:
        return month_of((self.start + self.end) // 2 // DAY) % 12 + 1

    @property
    def is_sparse(self) -> bool:
        return self.length > 6 * DAY


def as_uses(spans: Iterable[Span], kwh_per_unit: Decimal) -> list[HeatSpan]:
    factor = float(kwh_per_unit)
    return [
        HeatSpan(start, end, float(value) * factor) for start, end, value in spans if end > start
    ]


def whole_days(uses: Iterable[HeatSpan]) -> list[HeatSpan]:
    """Joins the uses that start on one day. Longer ones stay as they are."""
    days: list[HeatSpan] = []
    for use in uses:
        if days and days[-1].start // DAY == use.start // DAY and use.length <= _LONGEST_DAY:
            days[-1] = HeatSpan(days[-1].start, use.end, days[-1].kwh + use.kwh)
        else:
            days.append(use)
    return days


def heated_level(days: Sequence[HeatSpan]) -> float | None:
    """The usual pace of a building that is heated all winter. None for a summer house."""
    winter = [use for use in days if use.month in WINTER]
    if total_time(winter) < 28 * DAY:
        winter = list(days)
    heated = [use for use in winter if use.pace >= SMALLEST_HOME]
    if not heated or total_time(heated) * 3 < total_time(winter):
        return None
    level = median(use.pace for use in heated)
    if level >= _SURELY_LIVED_IN:
        return level
    # A flat uses as little as a summer house, but steadily, and least in summer.
    rest = [use for use in days if use.month not in WINTER]
    alike = [use for use in rest if level / 3 < use.pace < level * 3]
    busy = winter_day(level) * 0.7 / 24
    lived_in = [use for use in rest if use.month in SUMMER and use.kw > busy]
    is_steady = total_time(alike) * 2 >= total_time(rest)
    return level if is_steady and total_time(lived_in) < 10 * DAY else None


def winter_day(level: float) -> float:
    """In kWh."""
    return level * normal_share(_COLDEST, _COLDEST + DAY)


def is_beyond_a_house(use: HeatSpan) -> bool:
    """Below this, any use can be real: a visit to a summer house, or a long bath."""
    return use.kw > 5 + min(35, 150 * HOUR / use.length)


def total_time(uses: Iterable[HeatSpan]) -> int:
    return sum(use.length for use in uses)
