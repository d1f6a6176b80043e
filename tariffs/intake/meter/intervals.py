"""Rows that each give an interval's figure, turned into spans of time."""

from collections.abc import Mapping, Sequence
from decimal import Decimal
from itertools import groupby, pairwise
from operator import attrgetter
from statistics import median_low
from typing import NamedTuple
from zoneinfo import ZoneInfo

from tariffs.intake.meter.clock import (
    DAY,
    HOUR,
    day_of,
    is_a_month,
    may_repeat,
    month_of,
    month_start,
    starts_month,
    usual_step,
)
from tariffs.intake.meter.table import MeterTable
from tariffs.intake.questions import answer
from tariffs.language import Message, Problem

# Start, end and the figure between them. Plain tuples, since there can be a million.
Span = tuple[int, int, Decimal]

_USUAL_STEPS = (300, 600, 900, 1800, HOUR, DAY)
_SHORTEST_MONTH = 28 * DAY


class Point(NamedTuple):
    moment: int
    value: Decimal
    place: int


def stamped_at_end(options: Mapping[str, str]) -> bool:
    question = Message("Does each row's date mark the start or the end of its period?")
    choices = [("start", Message("The start")), ("end", Message("The end"))]
    return answer(options, "stamps", question, choices) == "end"


class RowPeriods:
    """The time that each row stands for. It is the same for all the columns of a row."""

    def __init__(
        self, table: MeterTable, places: Sequence[int], options: Mapping[str, str]
    ) -> None:
        self._table = table
        moments = sorted({table.starts[at] for at in places})
        self.step = usual_step(moments)
        self.at_end = False
        self._periods: dict[int, tuple[int, int]] = {}
        self._given = bool(table.ends) and (self.step >= DAY or len(moments) < 3)
        if self._given:
            return
        monthly = table.months or self.step >= _SHORTEST_MONTH
        months = 1 if table.months else round(self.step / (30.4 * DAY))
        if monthly and all(starts_month(moment + DAY) for moment in moments):
            self._periods = {moment: _months(moment + DAY, -months) for moment in moments}
            return
        self.at_end = not table.ends and self._at_end(moments, options)
        if self.at_end and table.since_last and len(moments) > 1:
            first = moments[0]
            before = (
                _months(first, -months)[0] if monthly and starts_month(first) else first - self.step
            )
            self._periods = {end: (start, end) for start, end in pairwise([before, *moments])}
        elif monthly and all(map(starts_month, moments)):
            months = -months if self.at_end else months
            self._periods = {moment: _months(moment, months) for moment in moments}
        elif self.at_end:
            lengths = _lengths([-moment for moment in reversed(moments)])[::-1]
            self._periods = {m: (m - n, m) for m, n in zip(moments, lengths, strict=True)}
        else:
            lengths = _lengths(moments)
            self._periods = {m: (m, m + n) for m, n in zip(moments, lengths, strict=True)}
            self._periods |= _monthly_rows(moments)

    def _at_end(self, moments: list[int], options: Mapping[str, str]) -> bool:
        if options.get("stamps"):
            return stamped_at_end(options)
        first, last, step = moments[0], moments[-1], self.step
        if self._table.at_end or self._table.since_last or self._table.months:
            return not self._table.months
        if step < DAY:
            return first % DAY == step and last % DAY == 0
        if step == DAY:
            unclear = day_of(first).day == 2 and day_of(last).day == 1
        else:
            unclear = not all(map(starts_month, moments))
        return unclear and stamped_at_end(options)

    def spans(self, points: list[Point]) -> list[Span]:
        if not self._given:
            return [(*self._periods[moment], value) for moment, value, _place in points]
        ends, numbers = self._table.ends, self._table.numbers
        for earlier, later in pairwise(points):
            if ends[earlier.place] > later.moment:
                raise _twice(numbers[earlier.place], numbers[later.place])
        for point in points:
            if ends[point.place] <= point.moment:
                cause = Message("Row {row} ends before it starts.", row=numbers[point.place])
                raise Problem(cause)
        return [(moment, ends[place], value) for moment, value, place in points]


def _months(edge: int, count: int) -> tuple[int, int]:
    """The start and end of `count` months after `edge`, or before it if `count` is negative."""
    other = month_start(month_of(edge // DAY) + count)
    return min(edge, other), max(edge, other)


def _monthly_rows(moments: list[int]) -> dict[int, tuple[int, int]]:
    """Portals keep older use only by month, so some months in a row can stand among the days."""
    months = dict(pair for pair in pairwise(moments) if is_a_month(*pair))
    firsts = {start for start, end in months.items() if end in months}
    firsts |= {months[start] for start in firsts}
    if firsts and months[max(firsts)] == moments[-1]:
        firsts.add(moments[-1])
    return {start: _months(start, 1) for start in firsts}


def _lengths(moments: list[int]) -> list[int]:
    """Each row lasts until the next, or one step if rows are missing. The step can change."""
    steps = [later - earlier for earlier, later in pairwise(moments)]
    step = median_low(steps[:25] or [DAY])
    lengths = []
    for at, length in enumerate(steps):
        if length != step and length in _USUAL_STEPS and steps[at : at + 4] == [length] * 4:
            step = length
        lengths.append(length if length * 2 < step * 3 else step)
    return [*lengths, step]


def without_repeats(
    points: list[Point], table: MeterTable, zone: ZoneInfo
) -> tuple[list[Point], list[int]]:
    """The points to keep, and the numbers of repeated rows. Raises Problem if two disagree."""
    if len({point.moment for point in points}) == len(points):
        return points, []
    groups = [list(same) for _moment, same in groupby(points, attrgetter("moment"))]
    doubled = {
        same[0].moment // DAY
        for same in groups
        if len(same) > 1 and not may_repeat(same[0].moment, zone)
    }
    kept, repeats = [], []
    for first, *rest in groups:
        kept.append(first)
        if rest and may_repeat(first.moment, zone):
            # The hour that comes twice in autumn, unless the whole day stands twice.
            second = next((point for point in rest if point.value != first.value), None)
            if second or first.moment // DAY not in doubled or len(rest) > 2:
                kept.append(second or rest[0])
                rest = [point for point in rest if point is not kept[-1]]
        for point in rest:
            if point.value not in (first.value, kept[-1].value):
                raise _twice(table.numbers[first.place], table.numbers[point.place])
            repeats.append(table.numbers[point.place])
    return kept, sorted(repeats)


def _twice(one: int, other: int) -> Problem:
    return Problem(
        Message(
            "Rows {first} and {second} give different figures for the same time. Remove one.",
            first=min(one, other),
            second=max(one, other),
        )
    )
