"""An instalment plan that adds up to the period's bill exactly."""

from calendar import monthrange
from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from tariffs.engine.money import EXACT, NO_MONEY, cents
from tariffs.engine.periods.calendar import SheetPeriod, add_months
from tariffs.engine.periods.statement import price_period
from tariffs.engine.readings.values import Readings

MONTHS_APART = {"monthly": 1, "quarterly": 3}


class Instalment(NamedTuple):
    """`month` is the first day of the month in which it is due."""

    month: date
    amount: Decimal
    recalculated: bool


def due_dates(stretches: Sequence[SheetPeriod]) -> list[date]:
    """Return the due dates in these days, or none unless each of their sheets states its own."""
    due = []
    for stretch in stretches:
        if not (plan := stretch.tariff.sheet.instalments):
            return []
        days = (
            date(year, month, min(plan.day, monthrange(year, month)[1]))
            for year in range(stretch.first.year, stretch.last.year + 1)
            for month in sorted(set(plan.months))
        )
        due += [day for day in days if stretch.first <= day <= stretch.last]
    return due


def instalment_plan(
    stretches: Sequence[SheetPeriod], readings: Readings, months_apart: int
) -> list[Instalment]:
    """Plan instalments so many months apart, from the first day."""
    first, last = stretches[0].first, stretches[-1].last
    months: list[date] = []
    # Counted from the first day, so that a year from 15 July has twelve and not thirteen.
    while add_months(first, len(months) * months_apart) <= last:
        months.append(add_months(first.replace(day=1), len(months) * months_apart))
    return instalments_in(stretches, readings, months)


def instalments_in(
    stretches: Sequence[SheetPeriod], readings: Readings, months: Sequence[date]
) -> list[Instalment]:
    """Equal instalments at the prices known. From the month of a change, the rest is reshared."""
    last = stretches[-1].last
    plan: list[Instalment] = []
    for known, stretch in enumerate(stretches, 1):
        expected = [*stretches[: known - 1], stretch._replace(last=last)]
        total = price_period(expected, readings).totals.total
        start = stretch.first.replace(day=1)
        plan = [instalment for instalment in plan if instalment.month < start]
        # A change after the last regular instalment gets one of its own.
        due = [month for month in months if month >= start] or [start]
        left = total - sum((instalment.amount for instalment in plan), NO_MONEY)
        each = cents(EXACT.divide(left, len(due)))
        amounts = [each] * (len(due) - 1) + [left - each * (len(due) - 1)]
        changed = bool(plan)
        plan += [
            Instalment(month, amount, changed and month == due[0])
            for month, amount in zip(due, amounts, strict=True)
        ]
    return plan
