"""The highest days or hours, and the power that they give."""

from collections.abc import Iterable, Sequence
from decimal import Decimal
from typing import NamedTuple
from zoneinfo import ZoneInfo

from tariffs.engine.money import CENT, ZERO, as_printed
from tariffs.engine.schema import BillingPower
from tariffs.intake.meter.clock import DAY, HOUR, day_of
from tariffs.intake.meter.loads import Load, in_a_row
from tariffs.intake.meter.report import PowerDay
from tariffs.language import Formula, Message, joined

_MOST_NAMED = 12


class Peak(NamedTuple):
    """The loads that set the power, from the top, and the one that would come next."""

    top: list[Load]
    runner_up: list[Load]

    @property
    def power(self) -> Decimal:
        return as_printed(self._total / len(self.top), CENT)

    @property
    def _total(self) -> Decimal:
        return sum((load.power for load in self.top), ZERO)

    def arithmetic(self) -> Message:
        """For a peak of several loads."""
        total, count = as_printed(self._total, CENT / 10), len(self.top)
        text = "{total}\u00a0kW ÷ {count} = {power}\u00a0kW"
        return Formula(text, total=total, count=count, power=self.power)


def find_peak(loads: Sequence[Load], rule: BillingPower, zone: ZoneInfo) -> Peak | None:
    """`loads` are days, or hours if the rule is by the hour. None if there are too few."""
    count = rule.top_hours or rule.top_days
    if rule.hours_in_a_row:
        loads = list(in_a_row(loads, rule.hours_in_a_row, zone))
    top: list[Load] = []
    for load in sorted(loads, key=lambda load: (-load.power, load.start)):
        if not rule.hours_in_a_row or all(_are_apart(load, other) for other in top):
            top.append(load)
            if len(top) > count:
                break
    return Peak(top[:count], top[count:]) if len(top) >= count else None


def _are_apart(one: Load, other: Load) -> bool:
    """A day gives one run of hours, and no hour counts twice."""
    return one.day != other.day and (one.end <= other.start or other.end <= one.start)


def power_days(loads: Iterable[Load]) -> list[PowerDay]:
    return [PowerDay(day_of(load.start), as_printed(load.power, CENT)) for load in loads]


def named_loads(loads: Sequence[Load], rule: BillingPower) -> Message:
    named = [_named(load, rule) for load in loads[:_MOST_NAMED]]
    return joined(", ", [*named, "…"] if len(loads) > _MOST_NAMED else named)


def _named(load: Load, rule: BillingPower) -> Message:
    when: object = day_of(load.start)
    if rule.by_the_hour:
        hours = load.start % DAY // HOUR, (load.end - 1) % DAY // HOUR + 1
        first, last = (f"{hour:02}" for hour in hours)
        when = Message("{day} at {first}:00–{last}:00", day=when, first=first, last=last)
    return Formula("{when} ({power}\u00a0kW)", when=when, power=as_printed(load.power, CENT))
