"""A lasting change in the size of the figures, as when kWh become MWh midway."""

import math
from collections.abc import Sequence
from itertools import accumulate
from statistics import median

from tariffs.intake.meter.clock import DAY
from tariffs.intake.meter.plausibility.doubts import Doubt
from tariffs.intake.meter.plausibility.season import (
    HEATING_SEASON,
    SMALLEST_HOME,
    HeatSpan,
    total_time,
)

# Well below 278 (kWh in a GJ) and 3.6 (GJ in an MWh), since the weather varies too.
_ANOTHER_UNIT, _ANOTHER_LEVEL = 100, 2.7


def change_of_unit(days: Sequence[HeatSpan]) -> Doubt | None:
    """A change that no building's use can make."""
    if not (sides := _two_levels([use for use in days if use.kwh], _ANOTHER_UNIT, 3, 3)):
        return None
    low = min(sides, key=_pace)
    # With the heating off, a meter may show a kWh or two, but not thousandths of one.
    fine = any(abs(use.kwh * 10 - round(use.kwh * 10)) > 1e-6 for use in low)
    if fine or _pace(low) >= SMALLEST_HOME / 3:
        return Doubt("other unit", sides[1][0].start, sides[1][0].end)
    return None


def change_of_level(days: Sequence[HeatSpan]) -> Doubt | None:
    """A smaller change, judged by the cold months, which vary least."""
    cold = [use for use in days if use.kwh and use.month in HEATING_SEASON]
    if not (sides := _two_levels(cold, _ANOTHER_LEVEL, 50, 21)) or min(map(len, sides)) < 2:
        return None
    return Doubt("other level", sides[1][0].start, sides[1][0].end)


def _pace(uses: Sequence[HeatSpan]) -> float:
    return median(use.pace for use in uses)


def _two_levels(
    uses: Sequence[HeatSpan], factor: float, low_days: int, high_days: int
) -> tuple[Sequence[HeatSpan], Sequence[HeatSpan]] | None:
    """The uses before and after the sharpest change, if they lie apart and last so many days."""
    if (count := len(uses)) < 4:
        return None
    sums = list(accumulate(math.log(use.pace) for use in uses))

    def contrast(at: int) -> float:
        return abs(sums[at - 1] - sums[-1] * at / count) / math.sqrt(at * (count - at))

    split = max(range(1, count), key=contrast)
    sides = uses[:split], uses[split:]
    lower, higher = sorted(sides, key=_pace)
    if total_time(lower) < low_days * DAY or total_time(higher) < high_days * DAY:
        return None
    low, high = (sorted(use.pace for use in side) for side in (lower, higher))
    apart = high[len(high) // 5] > low[-1 - len(low) // 5] * math.sqrt(factor)
    return sides if apart and median(high) > max(median(low) * factor, SMALLEST_HOME) else None
