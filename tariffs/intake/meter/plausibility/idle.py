"""Times without use in a building that is otherwise heated."""

from collections.abc import Sequence
from itertools import groupby, takewhile

from tariffs.intake.meter.clock import DAY
from tariffs.intake.meter.plausibility.doubts import Doubt
from tariffs.intake.meter.plausibility.season import (
    HEATING_SEASON,
    SUMMER,
    WINTER,
    HeatSpan,
    heated_level,
)

# Of the usual pace. A month can hide weeks of nothing, so less is needed to doubt it.
_IDLE_DAY, _IDLE_MONTH = 0.03, 0.3
# Shorter than these can be a power cut.
_SHORTEST_RUN, _FEWEST_IN_ALL = 3 * DAY, 5 * DAY


def idle_runs(days: Sequence[HeatSpan], level: float) -> list[Doubt]:
    """In winter, or in spring and autumn between days of ordinary use."""

    def is_idle(at: int) -> bool:
        return days[at].pace < level * (_IDLE_MONTH if days[at].is_sparse else _IDLE_DAY)

    found = []
    for idle, group in groupby(range(len(days)), is_idle):
        places = list(group)
        run = days[places[0] : places[-1] + 1]
        sides = (days[max(places[0] - 2, 0) : places[0]], days[places[-1] + 1 : places[-1] + 3])
        abrupt = [any(use.pace > level / 2 for use in side) for side in sides]
        cold = [use for use in run if use.month in HEATING_SEASON]
        in_winter = sum(use.length for use in run if use.month in WINTER)
        if idle and in_winter and (any(abrupt) or in_winter > 14 * DAY):
            found.append((in_winter, Doubt("idle", cold[0].start, cold[-1].end)))
        elif idle and all(abrupt) and cold == run and run[-1].end - run[0].start >= 7 * DAY:
            found.append((_FEWEST_IN_ALL, Doubt("idle", run[0].start, run[-1].end)))
    scattered = sum(length for length, _doubt in found) >= _FEWEST_IN_ALL
    return [doubt for length, doubt in found if scattered or length >= _SHORTEST_RUN]


def unfinished_end(days: Sequence[HeatSpan]) -> Doubt | None:
    """Zeros that end the file at a time of year when this building does use heat."""
    zeros = list(takewhile(lambda use: not use.kwh, reversed(days)))[::-1]
    if not zeros or zeros[-1].end - zeros[0].start < _SHORTEST_RUN:
        return None
    before = [use for use in days[: -len(zeros)] if use.end > zeros[0].start - 366 * DAY]
    if not before or not heated_level(before):
        return None
    summer = [use for use in before if use.month in SUMMER]
    heated_in_summer = sum(use.kwh > 0 for use in summer) > len(summer) * 0.9
    if heated_in_summer or any(use.month in WINTER for use in zeros):
        return Doubt("unfinished", zeros[0].start, zeros[-1].end)
    return None
