"""The mean power of each day and each hour that a meter file has measured."""

from collections import defaultdict
from collections.abc import Container, Iterator, Sequence
from decimal import Decimal
from typing import NamedTuple
from zoneinfo import ZoneInfo

from tariffs.engine.money import ZERO
from tariffs.intake.meter.clock import DAY, HOUR, day_length, may_repeat
from tariffs.intake.meter.series import Series
from tariffs.intake.meter.year import DailyUse

_KWH_PER_MWH = 1000
# A logger's hourly readings drift by some minutes.
_ABOUT_AN_HOUR = HOUR + 5 * 60


class Load(NamedTuple):
    """The mean power in kW between two moments."""

    start: int
    end: int
    power: Decimal

    @property
    def day(self) -> int:
        return self.start // DAY


def daily_loads(heat: Series, days: DailyUse, zone: ZoneInfo) -> list[Load]:
    """The days that are measured from start to end."""
    by_the_hour = not heat.register and any(end - start < DAY for start, end, _use in heat.spans)
    loads = []
    for day, measured in days.measured.items():
        length = day_length(day, zone)
        if measured >= min(length, DAY):
            # Hourly rows show how long their day was, even if the file ignores summer time.
            seconds = measured if by_the_hour and measured > DAY - 2 * HOUR else length
            power = days.use[day] / heat.size * _KWH_PER_MWH * HOUR / seconds
            loads.append(Load(day * DAY, (day + 1) * DAY, power))
    return loads


def hourly_loads(heat: Series, days: Container[int], zone: ZoneInfo) -> list[Load]:
    """The clock hours of these days that are measured from start to end, in order."""
    # By the hour's start, and whether it is the second of that name when the clocks go back.
    use: defaultdict[tuple[int, bool], Decimal] = defaultdict(Decimal)
    measured: defaultdict[tuple[int, bool], int] = defaultdict(int)
    previous = None
    for start, end, value in heat.spans:
        again, previous = start == previous, start
        if 0 < end - start <= _ABOUT_AN_HOUR:
            for hour in range(start - start % HOUR, end, HOUR):
                seconds = min(end, hour + HOUR) - max(start, hour)
                use[hour, again] += value * seconds / (end - start)
                measured[hour, again] += seconds
    whole = sorted(key for key in use if measured[key] == HOUR and key[0] // DAY in days)
    told_apart = {hour // DAY for hour, again in whole if again}
    return [
        Load(hour, hour + HOUR, use[hour, again] / heat.size * _KWH_PER_MWH)
        for hour, again in whole
        # A file that shows the repeated hour once may have put two hours' use in it.
        if hour // DAY in told_apart or not may_repeat(hour, zone)
    ]


def in_a_row(hours: Sequence[Load], count: int, zone: ZoneInfo) -> Iterator[Load]:
    """The mean of every `count` hours that follow each other, also across midnight."""
    unbroken = 0
    for at, hour in enumerate(hours):
        unbroken = unbroken + 1 if at and _follows(hours[at - 1], hour, zone) else 1
        if unbroken >= count:
            run = hours[at + 1 - count : at + 1]
            yield Load(run[0].start, hour.end, sum((one.power for one in run), ZERO) / count)


def _follows(earlier: Load, later: Load, zone: ZoneInfo) -> bool:
    if (missing := later.start - earlier.end) <= 0:
        return True
    at_night = later.start % DAY <= 4 * HOUR
    return at_night and missing == DAY - day_length(later.day, zone)
