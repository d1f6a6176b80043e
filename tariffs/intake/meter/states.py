"""Rows that give a day's use more than once, or only when it differs from the day before."""

from collections import defaultdict
from collections.abc import Collection, Mapping
from decimal import Decimal
from itertools import pairwise

from tariffs.engine.money import ONE
from tariffs.intake.heading_words import read_words
from tariffs.intake.meter.clock import DAY
from tariffs.intake.meter.intervals import Point, Span
from tariffs.intake.questions import answer
from tariffs.language import Message

# No house uses just the same on more days than this, so a longer silence is a gap.
_MOST_EQUAL_DAYS = 7
_FEWEST_DAYS = 14


def changes(points: list[Point]) -> list[Point]:
    return points[:1] + [
        later for earlier, later in pairwise(points) if later.value != earlier.value
    ]


def daily_states(points: list[Point], unavailable: Collection[int]) -> list[Span] | None:
    """A sensor's states as one use for each day. None if they change more often than that."""
    new = [point for point in changes(points) if point.value]
    new_by_day = {point.moment // DAY: point.value for point in new}
    if len(new_by_day) * 10 < len(new) * 9:
        return None
    last_by_day = {point.moment // DAY: point for point in points}
    lost = {moment // DAY: moment for moment in sorted(unavailable)}
    uses = {day: point.value for day, point in last_by_day.items()} | new_by_day
    for day, next_day in pairwise(last_by_day):
        last, silent = last_by_day[day], range(day + 1, next_day)
        is_lost = any(lost.get(one, 0) > last.moment for one in (day, *silent))
        if not is_lost and (len(silent) < _MOST_EQUAL_DAYS or not last.value):
            uses |= dict.fromkeys(silent, last.value)
    return _as_days(uses)


def repeated_days(spans: list[Span], column: str, options: Mapping[str, str]) -> list[Span] | None:
    """One span for each day, if all its rows repeat the day's use. Otherwise None.

    Equal rows can also be the day's use divided evenly. Raises Question if nothing tells which.
    """
    rows: defaultdict[int, list[Decimal]] = defaultdict(list)
    for start, _end, value in spans:
        rows[start // DAY].append(value)
    used = [values for values in rows.values() if any(values)]
    equal = [values for values in used if len(values) > 1 and len(set(values)) == 1]
    differing = sum(earlier[0] != later[0] for earlier, later in pairwise(equal))
    if len(equal) < max(_FEWEST_DAYS, len(used) * 0.9) or differing * 2 < len(equal):
        return None
    if not options.get("repeated") and _are_divided(equal):
        return None
    if options.get("repeated") or not read_words(column).has("day"):
        question = Message(
            "“{column}” has the same figure in all of a day's rows. What does it show?",
            column=column,
        )
        choices = [
            ("day", Message("The whole day's use, which should count once")),
            ("row", Message("The use in that row's part of the day")),
        ]
        if answer(options, "repeated", question, choices) == "row":
            return None
    return _as_days({day: values[-1] for day, values in rows.items()})


def _are_divided(days: list[list[Decimal]]) -> bool:
    """Whether the days' sums are rounder than their rows, as 91 is beside 2 × 45.5."""
    places = max(-int(values[0].normalize().as_tuple().exponent) for values in days)
    error = ONE.scaleb(-places) * max(map(len, days)) / 2
    sums = [sum(values, Decimal(0)) for values in days]
    return any(
        sum(abs(total - round(total, fewer)) <= error for total in sums) >= len(sums) * 0.95
        for fewer in range(places)
        if error * 3 < ONE.scaleb(-fewer)
    )


def _as_days(uses: Mapping[int, Decimal]) -> list[Span]:
    return [(day * DAY, (day + 1) * DAY, uses[day]) for day in sorted(uses)]
