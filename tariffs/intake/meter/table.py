"""A meter file's rows, sorted into one track of dated cells for each thing that was measured."""

from collections.abc import Mapping
from datetime import date
from itertools import chain, islice
from operator import itemgetter
from typing import BinaryIO, NamedTuple
from zoneinfo import ZoneInfo

from tariffs.intake.columns import is_figure
from tariffs.intake.headings import ColumnHeading, column_name
from tariffs.intake.meter import layout
from tariffs.intake.meter.body import DataRows
from tariffs.intake.meter.clock import DAY, HOUR, from_utc, month_of, month_start
from tariffs.intake.meter.dates import choose_order, possible_dates
from tariffs.intake.meter.labels import READINGS, find_labels, grouped, rows_of_one_meter
from tariffs.intake.meter.refusals import not_a_date, not_a_meter_file
from tariffs.intake.meter.report import Remarks
from tariffs.intake.meter.stamps import Stamp
from tariffs.intake.meter.tracks import Track, find_tracks
from tariffs.intake.meter.wide import one_time_to_a_row
from tariffs.intake.rows import FileLimits, Row, in_row
from tariffs.intake.tables import SAMPLE_ROWS, read_rows
from tariffs.intake.units import units_of
from tariffs.intake.unused_columns import watch_factor_or_status
from tariffs.language import Message, Problem

# Of an upload. Ten years of hourly rows are about 4 MB.
LIMITS = FileLimits(megabytes=10, rows=1_000_000)
_OF_ANY_FILE = LIMITS._replace(megabytes=60)
MAX_YEARS = 50

_SECONDS = itemgetter(1)
_NEARLY_MIDNIGHT = {hours * HOUR % DAY for hours in range(-2, 3)}
_MEASURED = (None, "temperature", "other_temp", *READINGS)


class MeterTable(NamedTuple):
    """For each dated row: its number, its start and end on the wall clock, and its meter."""

    numbers: list[int]
    starts: list[int]
    ends: list[int]
    meters: list[str]
    at_end: bool
    # The rows name months, not days.
    months: bool
    # Each row is one entity's new state, which holds until the next.
    states: bool
    title_unit: str | None
    # All the headings, and that of the dates.
    headings: list[str]
    date_heading: ColumnHeading
    # Each row's use is that since the row before, however long ago.
    since_last: bool = False


def read_table(
    file: BinaryIO, zone: ZoneInfo, options: Mapping[str, str], remarks: Remarks
) -> tuple[MeterTable, list[Track]]:
    rows = read_rows(
        file, limits=_OF_ANY_FILE, options=options, fits=_has_readings, reshape=one_time_to_a_row
    )
    sample = list(islice(rows, SAMPLE_ROWS))
    if not (header := layout.find_header(sample)):
        raise not_a_meter_file([cell for row in sample[:5] for cell in row.cells])
    time = layout.find_time(header, sample[header.body :], options)
    texts = [heading.text for heading in header.headings]
    names = [column_name(texts, at) for at in range(len(texts))]
    chosen = {text.casefold() for option, text in options.items() if option.endswith("_column")}
    free = {at: heading for at, heading in enumerate(header.headings) if at not in time.used}
    measured = [
        at
        for at, heading in free.items()
        if heading.meaning in _MEASURED
        or heading.unit in units_of("energy")
        or names[at].casefold() in chosen
    ]
    worded = [at for at in free if _is_text(sample[header.body :], at)]
    labelling = header.having("entity", "meter", "id", "unit") + [
        at for at in header.having("other") if at in worded
    ]
    unused = [at for at in free if free[at].wording.has("factor", "status") or not free[at].meaning]
    body = DataRows(header, time, measured, labelling + unused, worded)
    body.read(chain(sample[header.body :], rows), remarks)
    order = choose_order(body.days, options)
    starts = _moments(body.starts, body.numbers, order, zone)
    if max(starts) - min(starts) > MAX_YEARS * 366 * DAY:
        raise Problem(Message("The file can span at most {most} years.", most=MAX_YEARS))
    first_day = body.starts[0][0]
    usual = order == "dmy" and "/" not in first_day
    if not usual and len(set(possible_dates(first_day).values())) > 1:
        day = date.fromordinal(possible_dates(first_day)[order].ordinal)
        remarks.notes.append(Message("“{text}” is read as {day}.", text=first_day, day=day))
    labels = find_labels(header.headings, body.cells, starts, zone)
    table = MeterTable(
        body.numbers,
        starts,
        _ends(body, starts, order, zone),
        labels.meters,
        time.at_end or _closing(body.starts) or _ends_at_bound(time, body.starts),
        all(possible_dates(day)[order].whole_month for day in body.days),
        bool(header.having("entity")),
        layout.title_unit(header),
        texts,
        header.headings[time.date],
    )
    for at in unused:
        if at not in labels.columns and (
            column := watch_factor_or_status(header.headings[at], body.cells[at])
        ):
            column.check(body.cells[at], body.numbers)
            remarks.warnings += column.warnings()
    series = grouped(rows_of_one_meter(labels, starts, options), labels.series)
    columns = {at: names[at] for at in measured if at not in labels.columns}
    return table, find_tracks(header, columns, body.cells, series, starts)


def _has_readings(sample: list[Row]) -> bool:
    return bool(layout.find_header(list(islice(one_time_to_a_row(iter(sample)), SAMPLE_ROWS))))


def _is_text(rows: list[Row], at: int) -> bool:
    return not any(is_figure(row.cell(at)) for row in rows)


def _moments(stamps: list[Stamp], numbers: list[int], order: str, zone: ZoneInfo) -> list[int]:
    days = {text: possible_dates(text).get(order) for text in set(map(itemgetter(0), stamps))}
    # If every row is at midnight, the rows are whole days and their offsets are ignored.
    timed = any(map(_SECONDS, stamps))
    closing = _closing(stamps)
    moments = []
    for (text, seconds, offset), number in zip(stamps, numbers, strict=True):
        if not (day := days[text]):
            raise in_row(number, not_a_date(text))
        moment = day.ordinal * DAY + seconds
        if offset is not None and timed:
            moment = from_utc(moment - offset, zone)
        moments.append(moment + -moment % HOUR if closing and -moment % HOUR <= 60 else moment)
    return moments if stamps[0][2] is None else _as_days(moments)


def _as_days(moments: list[int]) -> list[int]:
    """Rows that all stand at midnight in a neighbouring time zone are that zone's whole days."""
    if any(moment % DAY not in _NEARLY_MIDNIGHT for moment in moments):
        return moments
    days = [round(moment / DAY) * DAY for moment in moments]
    return days if len(set(days)) == len(set(moments)) else moments


def _closing(stamps: list[Stamp]) -> bool:
    """Whether the times are written as ends: 24:00 and never 00:00, or always like 23:59."""
    times = set(map(_SECONDS, stamps))
    return (DAY in times and 0 not in times) or all(0 < -time % HOUR <= 60 for time in times)


def _ends_at_bound(time: layout.TimeColumns, stamps: list[Stamp]) -> bool:
    """Whether a row stands where the whole export ends, and none where it starts."""
    return len(time.bounds) == 2 and [bound in stamps for bound in time.bounds] == [False, True]


def _ends(body: DataRows, starts: list[int], order: str, zone: ZoneInfo) -> list[int]:
    if len(body.ends) != len(starts):
        return []
    ends = _moments(body.ends, body.numbers, order, zone)
    # "To March" includes that month, unless the next row starts in it.
    if (
        possible_dates(body.ends[0][0])[order].whole_month
        and ends[:-1] != starts[1:]
        and ends[1:] != starts[:-1]
    ):
        return [month_start(month_of(end // DAY) + 1) for end in ends]
    if any(map(_SECONDS, body.ends)):
        return ends
    # "To 31 January" includes that day, unless the next row starts on it.
    begun = set(starts)
    following = sum(end in begun for end in ends)
    included = starts == ends or sum(end + DAY in begun for end in ends) > following
    if len(ends) == 1 or not following:
        included = date.fromordinal(ends[0] // DAY).day != date.fromordinal(starts[0] // DAY).day
        included = included or starts == ends
    return [end + DAY for end in ends] if included else ends
