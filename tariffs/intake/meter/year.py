"""From spans of time to days, months, the year and its gaps."""

from collections import defaultdict
from datetime import date, timedelta
from decimal import Decimal
from typing import NamedTuple
from zoneinfo import ZoneInfo

from tariffs.engine.money import ZERO
from tariffs.engine.schema import MeterWindow
from tariffs.intake.meter.clock import (
    DAY,
    HOUR,
    day_length,
    day_of,
    is_a_month,
    month_number,
    month_of,
    month_start,
    usual_step,
)
from tariffs.intake.meter.intervals import Span
from tariffs.intake.meter.report import Gap, Remarks
from tariffs.intake.meter.series import Series
from tariffs.language import Message, Problem, joined

# A file cut at midnight in UTC lacks an hour or three at one end.
_SLACK = 3 * HOUR
_GAPS_NAMED = 5
# Less than this, spread evenly over a gap, changes no month.
_NEGLIGIBLE_KWH = 20


class DailyUse(NamedTuple):
    """By ordinal: the use, and the seconds covered by spans that are no longer than a day."""

    use: dict[int, Decimal]
    measured: dict[int, int]


def by_day(spans: list[Span]) -> DailyUse:
    use: defaultdict[int, Decimal] = defaultdict(Decimal)
    measured: defaultdict[int, int] = defaultdict(int)
    for start, end, value in spans:
        first, length = start // DAY, end - start
        if end <= (first + 1) * DAY:
            use[first] += value
            measured[first] += length
            continue
        for day in range(first, (end - 1) // DAY + 1):
            seconds = min(end, (day + 1) * DAY) - max(start, day * DAY)
            use[day] += value * seconds / length
            measured[day] += seconds if length <= DAY + _SLACK or not value else 0
    return DailyUse(dict(use), dict(measured))


def by_month(days: DailyUse) -> dict[int, Decimal]:
    months: dict[int, Decimal] = {}
    for day, use in days.use.items():
        months[month_of(day)] = months.get(month_of(day), ZERO) + use
    return months


def find_year(heat: Series, on: date | None, remarks: Remarks) -> range:
    """The last twelve whole months before `on` that the file covers."""
    if not heat.spans:
        raise Problem(Message("One reading is not enough. The file must cover twelve months."))
    start, end = heat.spans[0][0], heat.spans[-1][1]
    # Daily readings from 1 January to 31 December leave out a day, which is listed as a gap.
    for slack in (_SLACK, DAY + _SLACK) if heat.register else (_SLACK,):
        first = month_of((start - slack - 1) // DAY) + 1
        stop = month_of((end + slack) // DAY)
        stop = min(stop, month_number(on)) if on else stop
        if stop - first >= 12:
            break
    else:
        covered = {"first": day_of(start), "last": day_of(max(end - 1, start))}
        if on and stop == month_number(on):
            raise Problem(
                Message(
                    "The file covers {first} to {last}, which is not twelve whole months before "
                    "{day}.",
                    day=on,
                    **covered,
                )
            )
        raise Problem(
            Message(
                "The file covers {first} to {last}, which is not twelve whole months. Export a "
                "longer period.",
                **covered,
            )
        )
    if on and stop < month_number(on):
        remarks.warnings.append(
            Message(
                "The file ends on {last}, so its year is older than the twelve months before "
                "{day}.",
                last=day_of(end - 1),
                day=on,
            )
        )
    return range(stop - 12, stop)


def check_covered(heat: Series, start: int, end: int) -> None:
    """Raises Problem unless the file covers the time."""
    if not heat.spans:
        raise Problem(Message("One reading is not enough. The file must cover the period."))
    first, last = heat.spans[0][0], heat.spans[-1][1]
    slack = DAY + _SLACK if heat.register else _SLACK
    if first > min(start + slack, end - 1) or last < max(end - slack, start + 1):
        raise Problem(
            Message(
                "The file covers {first} to {last}, which is not the whole period. Export a "
                "longer one, or change the dates.",
                first=day_of(first),
                last=day_of(max(last - 1, first)),
            )
        )


def cut(spans: list[Span], start: int, end: int, *, adds_up: bool = True) -> list[Span]:
    """What lies between two moments. A use that crosses one of them is divided by time."""
    kept = [span for span in spans if span[1] > start and span[0] < end]
    for at, (first, last, value) in enumerate(kept):
        if first < start or last > end:
            a, b = max(first, start), min(last, end)
            kept[at] = (a, b, value * (b - a) / (last - first) if adds_up else value)
    return kept


def window_months(window: MeterWindow, year: range) -> list[int]:
    months = range(year.stop - window.look_back, year.stop)
    return [month for month in months if not window.months or month % 12 + 1 in window.months]


def first_day(month: int) -> date:
    return day_of(month_start(month))


def last_day(month: int) -> date:
    return first_day(month + 1) - timedelta(days=1)


def find_gaps(series: Series, months: range, zone: ZoneInfo) -> list[Gap]:
    return gaps_between(series, month_start(months.start), month_start(months.stop), zone)


def gaps_between(series: Series, start: int, end: int, zone: ZoneInfo) -> list[Gap]:
    longest = max(usual_step([span[0] for span in series.spans]), DAY) * 3 // 2
    stretches = []
    reached = start
    for begins, ends, value in series.spans:
        if begins > reached:
            stretches.append((reached, begins, False))
        if (
            series.register
            and ends - begins > longest
            and not is_a_month(begins, ends)
            and value * series.kwh_per_unit > _NEGLIGIBLE_KWH
        ):
            stretches.append((begins, ends, True))
        if ends > reached:
            reached = ends
    gaps = []
    for begins, ends, spread in [*stretches, (reached, end, False)]:
        begins, ends = max(begins, start), min(ends, end)
        # The hour that the clocks skip in spring is no gap.
        skipped = max(DAY - day_length(begins // DAY, zone), 0)
        if (seconds := ends - begins - skipped) >= 15 * 60:
            gaps.append(Gap(day_of(begins), day_of(ends - 1), -(-seconds // HOUR), spread))
    return gaps


def gap_warnings(gaps: list[Gap], reading: object, effect: Message | None = None) -> list[Message]:
    """The longest gaps by name, and the rest by number. `effect` is that of use not counted."""
    named = sorted(sorted(gaps, key=lambda gap: (gap.spread, -gap.hours))[:_GAPS_NAMED])
    warnings = []
    for gap in named:
        values = {"reading": reading, "first": gap.first_day, "last": gap.last_day}
        warnings.append(
            Message(
                "{reading}: there is a gap from {first} to {last}. The use in it is spread evenly.",
                **values,
            )
            if gap.spread
            else Message(
                "{reading}: there is a gap of {hours} h from {first} to {last}. The use in it is "
                "not counted.",
                hours=gap.hours,
                **values,
            )
        )
        if effect and not gap.spread:
            warnings[-1] = joined(" ", [warnings[-1], effect])
    if more := len(gaps) - len(named):
        warnings.append(Message("{reading}: further gaps: {count}.", reading=reading, count=more))
    return warnings
