"""Each day's mean outdoor temperature."""

from decimal import Decimal
from itertools import groupby
from statistics import median_low

from tariffs.engine.money import settled
from tariffs.engine.schema.meter import COLDEST_OUTDOORS, WARMEST_OUTDOORS
from tariffs.intake.meter.choosing import OUTDOOR
from tariffs.intake.meter.clock import DAY, HOUR
from tariffs.intake.meter.intervals import Span
from tariffs.intake.meter.year import by_day
from tariffs.language import Message, Problem

_LONGEST_ROW, _LEAST_OF_A_DAY = DAY + 3 * HOUR, 18 * HOUR
# No week is exactly 0 °C throughout. Exports write that when they have no figure.
_MOST_DAYS_AT_ZERO = 6


def daily_outdoor_temps(spans: list[Span], column: str) -> dict[int, Decimal]:
    """By ordinal. Error codes are left out, and so are days with few figures. Raises Problem."""
    possible = [span for span in spans if COLDEST_OUTDOORS <= span[2] <= WARMEST_OUTDOORS]
    if spans and not OUTDOOR.is_usual(median_low(span[2] for span in spans)):
        raise Problem(
            Message(
                "Most figures in “{column}” cannot be outdoor temperatures in °C.", column=column
            )
        )
    days = by_day([(a, b, value * (b - a)) for a, b, value in possible if b - a <= _LONGEST_ROW])
    means = {
        day: settled(days.use[day] / seconds)
        for day, seconds in sorted(days.measured.items())
        if seconds >= _LEAST_OF_A_DAY
    }
    runs = ((is_zero, list(run)) for is_zero, run in groupby(means, lambda day: not means[day]))
    return {
        day: means[day]
        for is_zero, run in runs
        if not is_zero or len(run) <= _MOST_DAYS_AT_ZERO
        for day in run
    }
