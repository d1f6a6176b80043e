"""Billing power as a sheet defines it: the mean of the highest daily means."""

from decimal import Decimal
from zoneinfo import ZoneInfo

from tariffs.engine.money import CENT, as_printed
from tariffs.engine.schema import BillingPower
from tariffs.intake.meter.clock import DAY, HOUR, day_length, day_of, month_of
from tariffs.intake.meter.plausibility.totals import lone_peak
from tariffs.intake.meter.report import PowerDay, Remarks
from tariffs.intake.meter.series import Series
from tariffs.intake.meter.year import DailyUse, first_day, window_months
from tariffs.language import Formula, Message

_KWH_PER_MWH = 1000
_MOST_DAYS_NAMED = 10


def billing_power(
    heat: Series, days: DailyUse, rule: BillingPower, year: range, zone: ZoneInfo, remarks: Remarks
) -> tuple[Decimal | None, list[PowerDay]]:
    months = set(window_months(rule, year))
    by_the_hour = not heat.register and any(end - start < DAY for start, end, _use in heat.spans)
    means = []
    for day, measured in days.measured.items():
        length = day_length(day, zone)
        if month_of(day) in months and measured >= min(length, DAY):
            # Hourly rows show how long their day was, even if the file ignores summer time.
            seconds = measured if by_the_hour and measured > DAY - 2 * HOUR else length
            means.append((days.use[day] / heat.size * _KWH_PER_MWH * HOUR / seconds, day))
    if len(means) < rule.top_days:
        text = Message("The billing power needs a reading for each day. Type it in yourself.")
        remarks.warnings.append(text)
        return None, []
    top = sorted(means, key=lambda mean: (-mean[0], mean[1]))[: rule.top_days + 1]
    highest = [PowerDay(day_of(day * DAY), as_printed(mean, CENT)) for mean, day in top]
    if peak := lone_peak(highest):
        remarks.warnings.append(peak)
    top, power_days = top[: rule.top_days], highest[: rule.top_days]
    named = [Formula("{day} ({power}\u00a0kW)", day=day, power=kw) for day, kw in power_days]
    text = Message("The billing power is set by {days}.", days=named[:_MOST_DAYS_NAMED])
    remarks.notes.append(text)
    if missing := months - {month_of(day) for _mean, day in means}:
        remarks.warnings.append(short_look_back(Message("Billing power"), months, missing))
    return as_printed(sum(mean for mean, _day in top) / Decimal(len(top)), CENT), power_days


def short_look_back(reading: object, months: set[int], missing: set[int]) -> Message:
    return Message(
        "{reading}: the price sheet looks back to {day}, but the file has only {found} of the "
        "{wanted} months that count. Your utility's figure may differ.",
        reading=reading,
        day=first_day(min(months)),
        found=len(months - missing),
        wanted=len(months),
    )
