"""A meter or logger that shows nothing for a while, and then all that it missed at once."""

from collections.abc import Iterator, Sequence

from tariffs.intake.meter.clock import DAY, HOUR
from tariffs.intake.meter.plausibility.doubts import Doubt
from tariffs.intake.meter.plausibility.season import (
    HeatSpan,
    is_beyond_a_house,
    normal_share,
    winter_day,
)

# How far above its own usual use a figure must be, and how much of the missing it must hold.
_ABOVE_USUAL = 1.5
_LEAST_CAUGHT_UP, _LEAST_AFTER_A_GAP, _MOST_CAUGHT_UP = 0.35, 0.8, 4
_MOST_ROWS_TO_CATCH_UP = 3
# Hours without use are ordinary in summer, and where the heating is off at night.
_BUSY_SHARE_OF_HOURS = 0.85


def stalls(uses: Sequence[HeatSpan], level: float | None) -> Iterator[Doubt]:
    """Each from the start of the silence to the end of the catching up."""
    previous = -1
    for at, use in enumerate(uses):
        if not use.kwh:
            continue
        first, previous = previous + 1, at
        start = uses[first - 1].end if first else uses[0].start
        if use.start - start <= HOUR or not _could_set_the_power(use, level):
            continue
        if end := _caught_up_by(uses, first, at, start, level):
            yield Doubt("stall", start, end)


def _could_set_the_power(use: HeatSpan, level: float | None) -> bool:
    if not level:
        return is_beyond_a_house(use)
    return use.kwh > winter_day(level) * (0.25 if use.length < DAY / 2 else 0.5)


def _caught_up_by(
    uses: Sequence[HeatSpan], first: int, at: int, start: int, level: float | None
) -> int | None:
    use = uses[at]
    by_the_hour = use.length < DAY / 2
    reach = 2 if use.is_sparse else 48 if by_the_hour else 14
    nearby = [*uses[max(first - reach, 0) : first], *uses[at + 1 : at + 1 + reach]]
    used = sum(other.kwh for other in nearby)
    busy = sum(other.kwh > 0 for other in nearby)
    if not used or (by_the_hour and busy < len(nearby) * _BUSY_SHARE_OF_HOURS):
        return None
    pace = used / sum(normal_share(other.start, other.end) for other in nearby)
    rate = used / sum(other.length for other in nearby)

    def usual(one: HeatSpan) -> float:
        # Not every building follows the season.
        return max(pace * normal_share(one.start, one.end), rate * one.length)

    missing, excess = pace * normal_share(start, use.start), use.kwh - usual(use)
    if use.kwh < usual(use) * _ABOVE_USUAL:
        return None
    most = _MOST_CAUGHT_UP * missing
    if level and use.kw * 24 > winter_day(level) and not by_the_hour:
        # The silence may have hidden a cold spell that the days around it do not show.
        most = max(most, winter_day(level) * (use.start - start) / DAY)
    # Rows that are absent are more often simply lost, so it takes more to say that they were not.
    least = missing * (_LEAST_CAUGHT_UP if first < at else _LEAST_AFTER_A_GAP)
    if not least <= excess <= most:
        return None
    end = use.end
    for later in uses[at + 1 : at + _MOST_ROWS_TO_CATCH_UP]:
        if later.start != end or later.kwh < usual(later) * _ABOVE_USUAL:
            break
        end = later.end
    return end
