"""A billing power for each month, on a sheet where every month has its own peak."""

from collections.abc import Iterable
from decimal import Decimal

from tariffs.engine.inputs import month_keys
from tariffs.engine.money import CENT, ZERO, as_printed
from tariffs.engine.schema import BillingPower
from tariffs.intake.meter.clock import month_start
from tariffs.intake.meter.peaks import Peak, named_loads, power_days
from tariffs.intake.meter.power import CountingLoads
from tariffs.intake.meter.report import PowerDay, Remarks
from tariffs.intake.meter.window import ReadingWindow
from tariffs.language import Message, Month, Problem, joined


def monthly_peaks(
    loads: CountingLoads, rule: BillingPower, window: ReadingWindow, remarks: Remarks
) -> tuple[dict[str, Decimal], list[PowerDay]]:
    """`power_01` to `power_12`, less those that the file cannot give.

    A month that does not count has 0. One outside a period has its latest peak, or else 0.
    """
    peaks: dict[int, Peak] = {}
    lacking: dict[int, Message] = {}
    for month in sorted({*window.months, *window.last_twelve_months}):
        if rule.months and month % 12 + 1 not in rule.months:
            continue
        is_priced = month in window.months
        try:
            peaks[month] = loads.peak([month], remarks if is_priced else Remarks())
        except Problem as problem:
            if is_priced:
                lacking[month] = problem.message
    if lacking:
        text = Message(
            "Type the power for these months yourself: {months}.", months=_named(lacking)
        )
        remarks.warnings.append(joined(" ", [lacking[min(lacking)], text]))
    priced = {month: peak for month, peak in peaks.items() if month in window.months}
    if lacking and not priced:
        return {}, []
    remarks.notes += _notes(priced, rule)
    if twice := [month for month in priced if month + 12 in priced]:
        text = Message(
            "These months come more than once in the period, and are priced on the mean of their "
            "peaks: {months}. Price one year at a time for the exact bill.",
            months=_named(twice),
        )
        remarks.warnings.append(text)
    readings = {
        key: _mean({m: peak for m, peak in peaks.items() if m % 12 == at}, window)
        for at, key in enumerate(month_keys("power"))
        if all(month % 12 != at for month in lacking)
    }
    return readings, power_days(load for peak in priced.values() for load in peak.top)


def _mean(peaks: dict[int, Peak], window: ReadingWindow) -> Decimal:
    """The peaks of one month's name, each by the share of its month that is priced."""
    if len(peaks) < 2:
        return next((peak.power for peak in peaks.values()), ZERO)
    shares = {}
    for month in peaks:
        start, end = month_start(month), month_start(month + 1)
        shares[month] = Decimal(min(end, window.end) - max(start, window.start)) / (end - start)
    total = sum((peaks[month].power * share for month, share in shares.items()), ZERO)
    return as_printed(total / sum(shares.values()), CENT)


def _named(months: Iterable[int]) -> list[Month]:
    return list(dict.fromkeys(Month(month % 12 + 1) for month in months))


def _notes(peaks: dict[int, Peak], rule: BillingPower) -> list[Message]:
    if peaks and all(len(peak.top) == 1 for peak in peaks.values()):
        days = [named_loads(peak.top, rule) for peak in peaks.values()]
        return [Message("The months' peaks are set by {days}.", days=days)]
    notes = []
    for month, peak in peaks.items():
        text = Message(
            "The peak for {month} is set by {days}.",
            month=Month(month % 12 + 1),
            days=named_loads(peak.top, rule),
        )
        notes.append(joined(" ", [text, Message("Their mean is {sum}.", sum=peak.arithmetic())]))
    return notes
