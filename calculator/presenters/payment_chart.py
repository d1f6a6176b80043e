"""The year's cost against what is paid, day by day. Floats here are pixels, never money."""

from collections.abc import Iterable
from datetime import date
from itertools import pairwise
from typing import Any

from tariffs.engine.analysis.fixed_part import is_fixed
from tariffs.engine.periods.calendar import DAY
from tariffs.engine.periods.instalments import due_dates
from tariffs.household.forecast import Forecast, Payments, use_by_month_end
from tariffs.language import Language, Message

# The plot's edges within a 360 × 132 drawing.
_LEFT, _RIGHT, _TOP, _BOTTOM = 6, 354, 6, 110

Points = list[tuple[date, float]]


def payment_chart(found: Forecast, plan: Payments | None, language: Language) -> dict[str, Any]:
    start, end = found.year[0].first - DAY, found.year[-1].last
    cost, paid = _cost(found), _payments(found, plan) if plan else []
    past = [point for point in cost if point[0] <= found.read_on]
    ahead = [point for point in cost if point[0] >= found.read_on]
    so_far, total = past[-1][1], cost[-1][1]
    mild, cold = (
        [
            (day, so_far + (at - so_far) * (float(course.total) - so_far) / ((total - so_far) or 1))
            for day, at in ahead
        ]
        for course in (found.mild, found.cold)
    )
    highest = max(amount for _day, amount in (*cost, *cold, *paid)) or 1

    def x(day: date) -> int:
        return round(_LEFT + (_RIGHT - _LEFT) * ((day - start) / (end - start)))

    def y(amount: float) -> int:
        return round(_BOTTOM - (_BOTTOM - _TOP) * max(0, amount) / highest)

    def line(points: Iterable[tuple[date, float]]) -> str:
        return " ".join(f"{x(day)},{y(amount)}" for day, amount in points)

    summary = Message("The cost and the payments as they add up through the year.")
    return {
        "summary": language.say(summary),
        "past": line(past),
        "ahead": line(ahead),
        "band": line([*mild, *cold[::-1]]),
        "paid": line(paid),
        "today": (x(found.read_on), y(so_far)),
        "first": language.month(found.year[0].first.month),
        "last": language.month(end.month),
    }


def _cost(found: Forecast) -> Points:
    """Spread the priced year for the drawing: its fixed charges by days, and the rest by use."""
    start, end = found.year[0].first - DAY, found.year[-1].last
    lines = [
        (is_fixed(part.stretch.tariff, line.charge), float(line.amount))
        for part in found.expected.statement.parts
        for line in part.lines
    ]
    fixed = sum(amount for is_set, amount in lines if is_set) / (sum(a for _, a in lines) or 1)
    key = next(iter(found.expected.use))
    used = [(start, 0.0), *((day, float(use)) for day, use in use_by_month_end(found, key))]
    (before, low), (after, high) = next(p for p in pairwise(used) if p[1][0] >= found.read_on)
    used.append((found.read_on, low + (high - low) * ((found.read_on - before) / (after - before))))
    whole, total = max(use for _day, use in used) or 1, float(found.expected.total)
    return [
        (day, total * (fixed * ((day - start) / (end - start)) + (1 - fixed) * use / whole))
        for day, use in sorted(used)
    ]


def _payments(found: Forecast, plan: Payments) -> Points:
    """Step up on each due date. Dates that are not known are evenly spaced."""
    start, end, due = found.year[0].first - DAY, found.year[-1].last, due_dates(found.year)
    past = [day for day in due if day <= found.read_on]
    ahead = [day for day in due if day > found.read_on]
    if len(ahead) != plan.left:
        ahead = [
            found.read_on + (end - found.read_on) * n / (plan.left + 1)
            for n in range(1, plan.left + 1)
        ]
    if not past:
        count = min(12, max(1, round(plan.paid / plan.each))) if plan.each else 1
        past = [start + (found.read_on - start) * n / (count + 1) for n in range(1, count + 1)]
    steps = [(day, float(plan.paid) / len(past)) for day in past]
    points, paid = [(start, 0.0)], 0.0
    for day, amount in steps + [(day, float(plan.each)) for day in ahead]:
        points += [(day, paid), (day, paid + amount)]
        paid += amount
    return [*points, (end, paid)]
