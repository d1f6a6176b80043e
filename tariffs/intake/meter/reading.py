"""A meter file's way from rows to readings, for a year or for any period."""

from collections.abc import Mapping
from datetime import date
from decimal import localcontext
from typing import BinaryIO
from zoneinfo import ZoneInfo

from tariffs.engine import Tariff
from tariffs.engine.money import EXACT
from tariffs.intake.meter import year
from tariffs.intake.meter.clock import DAY, day_of, month_start
from tariffs.intake.meter.needs import NeededReadings
from tariffs.intake.meter.plausibility.idle import unfinished_end
from tariffs.intake.meter.plausibility.season import as_uses, whole_days
from tariffs.intake.meter.plausibility.steps import spread_steps
from tariffs.intake.meter.report import MeterResult, Remarks
from tariffs.intake.meter.series import Series, SeriesReader
from tariffs.intake.meter.summary import MeterSummary, explaining_missing_time
from tariffs.intake.meter.table import read_table
from tariffs.language import Message, Problem


def read_meter_file(
    file: BinaryIO,
    tariff: Tariff,
    *,
    time_zone: str,
    on: date | None = None,
    options: Mapping[str, str] = {},
    typed: Mapping[str, object] = {},
) -> MeterResult:
    """The readings for the last twelve whole months before `on`. Raises Problem or Question.

    `typed` are readings that will win over the file's, so that nothing is asked about them.
    """
    zone, remarks = ZoneInfo(time_zone), Remarks()
    with localcontext(EXACT):
        table, tracks = read_table(file, zone, options, remarks)
        reader = SeriesReader(table, tracks, tariff, zone, options, remarks, on)
        heat = reader.read_heat()
        with explaining_missing_time(reader, "energy", heat):
            months = _measured_year(heat, on, remarks) or year.find_year(heat, on, remarks)
        start, end = month_start(months.start), month_start(months.stop)
        text = Message("The year is {first} to {last}.", first=day_of(start), last=day_of(end - 1))
        remarks.notes.insert(0, text)
        summary = MeterSummary(
            reader, NeededReadings(tariff, typed, remarks), zone, remarks, start, end
        )
        return summary.result(heat, whole_year=True)


def read_meter_period(
    file: BinaryIO,
    tariff: Tariff,
    *,
    time_zone: str,
    first: date,
    last: date,
    options: Mapping[str, str] = {},
    typed: Mapping[str, object] = {},
    may_end_early: bool = False,
) -> MeterResult:
    """Like `read_meter_file`, for the days from `first` to `last`, both included.

    Months outside the period have a use of 0. Where the sheet has a rule for the power or the
    mean return, the rule looks back from the period's end. With `may_end_early`, the period ends
    with the file's last whole day if that comes first.
    """
    if last < first:
        raise Problem(Message("The last day is before the first. Swap them."))
    zone, remarks = ZoneInfo(time_zone), Remarks()
    start, end = first.toordinal() * DAY, (last.toordinal() + 1) * DAY
    with localcontext(EXACT):
        table, tracks = read_table(file, zone, options, remarks)
        reader = SeriesReader(table, tracks, tariff, zone, options, remarks, last, since=first)
        heat = reader.read_heat()
        if may_end_early and heat.spans and start + DAY <= heat.spans[-1][1] < end:
            end = heat.spans[-1][1] // DAY * DAY
            last = day_of(end - DAY)
        with explaining_missing_time(reader, "energy", heat, start, end):
            year.check_covered(heat, start, end)
        text = Message("The file is read from {first} to {last}.", first=first, last=last)
        remarks.notes.insert(0, text)
        summary = MeterSummary(
            reader, NeededReadings(tariff, typed, remarks), zone, remarks, start, end
        )
        return summary.result(heat, whole_year=False)


def _measured_year(heat: Series, on: date | None, remarks: Remarks) -> range | None:
    """The year before the zeros with which some portals fill the days still to come."""
    if not heat.spans or heat.spans[-1][2]:
        return None
    spans = spread_steps(heat.spans, heat.kwh_per_unit)
    zeros = unfinished_end(whole_days(as_uses(spans, heat.kwh_per_unit)))
    if not zeros or (on and on.replace(day=1) <= day_of(zeros.start)):
        return None
    measured = heat._replace(spans=[span for span in heat.spans if span[0] < zeros.start])
    try:
        months = year.find_year(measured, on, Remarks())
    except Problem:
        return None
    if year.find_year(heat, on, Remarks()) != months:
        text = Message(
            "The file shows no use from {day} on, as if those days were still to come. The price "
            "is for the twelve whole months before that.",
            day=day_of(zeros.start),
        )
        remarks.warnings.append(text)
    return months
