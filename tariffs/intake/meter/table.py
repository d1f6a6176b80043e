"""A meter file's rows, sorted into one track of dated cells for each thing that was measured."""

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from datetime import date
from itertools import chain, islice, pairwise
from operator import itemgetter
from typing import BinaryIO, NamedTuple
from zoneinfo import ZoneInfo

from tariffs.engine.money import PER_MWH
from tariffs.intake.columns import BLANKS, is_figure
from tariffs.intake.headings import ColumnHeading, column_name, read_heading
from tariffs.intake.meter import layout
from tariffs.intake.meter.body import Body, not_a_date
from tariffs.intake.meter.clock import DAY, HOUR, from_utc, month_of, month_start
from tariffs.intake.meter.dates import choose_order, readings_of
from tariffs.intake.meter.report import Remarks
from tariffs.intake.meter.stamps import Stamp
from tariffs.intake.questions import answer
from tariffs.intake.rows import FileLimits, in_row
from tariffs.intake.tables import SAMPLE_ROWS, read_rows
from tariffs.intake.units import unit_named
from tariffs.language import Message, Problem

LIMITS = FileLimits(megabytes=60, rows=1_000_000)
MAX_SERIES = 100
MAX_YEARS = 50

_SECONDS = itemgetter(1)
_KEPT = (None, "energy", "volume", "supply_temp", "return_temp", "e8", "e9")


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


class Track(NamedTuple):
    """One column, or one entity's rows of it. `places` index the table and `texts`."""

    name: str
    heading: ColumnHeading
    places: Sequence[int]
    texts: list[str]

    @property
    def has_figures(self) -> bool:
        filled = (text for at in self.places if (text := self.texts[at]).lower() not in BLANKS)
        return any(map(is_figure, islice(filled, 20)))


def read_table(
    file: BinaryIO, zone: ZoneInfo, options: Mapping[str, str], remarks: Remarks
) -> tuple[MeterTable, list[Track]]:
    rows = read_rows(
        file, limits=LIMITS, options=options, fits=lambda sample: bool(layout.find_header(sample))
    )
    sample = list(islice(rows, SAMPLE_ROWS))
    if not (header := layout.find_header(sample)):
        raise layout.not_a_meter_file()
    time = layout.find_time(header, sample[header.body :], options)
    texts = [heading.text for heading in header.headings]
    names = [column_name(texts, at) for at in range(len(texts))]
    chosen = {text.casefold() for option, text in options.items() if option.endswith("_column")}
    measured = [
        at
        for at, heading in enumerate(header.headings)
        if at not in time.used
        and (heading.meaning in _KEPT or heading.unit in PER_MWH or names[at].casefold() in chosen)
    ]
    labels = {key: found[0] for key in ("entity", "meter") if (found := header.having(key))}
    body = Body(header, time, measured, [*labels.values(), *header.having("unit")])
    body.read(chain(sample[header.body :], rows), remarks)
    order = choose_order(body.days, options)
    starts = _moments(body.starts, body.numbers, order, zone)
    if max(starts) - min(starts) > MAX_YEARS * 366 * DAY:
        raise Problem(Message("The file can span at most {most} years.", most=MAX_YEARS))
    first_day = body.starts[0][0]
    usual = order == "dmy" and "/" not in first_day
    if not usual and len(set(readings_of(first_day).values())) > 1:
        day = date.fromordinal(readings_of(first_day)[order].ordinal)
        remarks.notes.append(Message("“{text}” is read as {day}.", text=first_day, day=day))
    table = MeterTable(
        body.numbers,
        starts,
        _ends(body, starts, order, zone),
        body.cells[labels["meter"]] if "meter" in labels else [],
        time.at_end or _closing(body.starts),
        all(readings_of(day)[order].whole_month for day in body.days),
        "entity" in labels,
        layout.title_unit(header),
    )
    entities = _groups(_one_meter(table, options), body.cells.get(labels.get("entity", -1)))
    tracks = []
    for at in measured:
        units = body.cells.get(_unit_column(header, at))
        for entity, places in entities.items():
            for unit, rows_in_unit in _groups(places, units, _unit_or_text).items():
                name = _name(names[at], entity, unit)
                heading = header.headings[at] if name == names[at] else read_heading(name)
                tracks.append(Track(name, heading, rows_in_unit, body.cells[at]))
    return table, list({track.name: track for track in tracks if track.has_figures}.values())


def _moments(stamps: list[Stamp], numbers: list[int], order: str, zone: ZoneInfo) -> list[int]:
    days = {text: readings_of(text).get(order) for text in set(map(itemgetter(0), stamps))}
    # Rows that all stand at midnight name days, whichever zone they claim.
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
    return moments


def _closing(stamps: list[Stamp]) -> bool:
    """Whether the times are written as ends: 24:00 and never 00:00, or always like 23:59."""
    times = set(map(_SECONDS, stamps))
    return (DAY in times and 0 not in times) or all(0 < -time % HOUR <= 60 for time in times)


def _ends(body: Body, starts: list[int], order: str, zone: ZoneInfo) -> list[int]:
    if len(body.ends) != len(starts):
        return []
    ends = _moments(body.ends, body.numbers, order, zone)
    if readings_of(body.ends[0][0])[order].whole_month and ends == starts:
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


def _one_meter(table: MeterTable, options: Mapping[str, str]) -> Sequence[int]:
    """Meters that follow one another are one series. Of meters side by side, one is chosen."""
    everything = range(len(table.starts))
    meters = _groups(everything, table.meters)
    meters.pop("", None)
    moments = [[table.starts[at] for at in places] for places in meters.values()]
    periods = sorted((min(times), max(times)) for times in moments)
    if all(earlier[1] <= later[0] for earlier, later in pairwise(periods)):
        return everything
    question = Message("The file holds several meters. Which one should be read?")
    return meters[answer(options, "meter", question, [(key, key) for key in meters])]


def _groups(
    places: Sequence[int], keys: list[str] | None, spell: Callable[[str], str] = str
) -> dict[str, Sequence[int]]:
    if not keys:
        return {"": places}
    groups: defaultdict[str, list[int]] = defaultdict(list)
    for at in places:
        groups[spell(keys[at][:200])].append(at)
        if len(groups) > MAX_SERIES:
            raise Problem(Message("The file can hold at most {most} meters.", most=MAX_SERIES))
    return dict(groups)


def _unit_column(header: layout.Header, at: int) -> int:
    """The column that gives this one's unit, or -1: the next, or the only one for the heat."""
    heading, found = header.headings[at], header.having("unit")
    if heading.unit:
        return -1
    if at + 1 in found:
        return at + 1
    return found[0] if len(found) == 1 and heading.meaning in (None, "energy") else -1


def _unit_or_text(text: str) -> str:
    return unit_named(text) or text


def _name(column: str, entity: str, unit: str) -> str:
    """An entity's name and a unit column say what a heading would."""
    name = entity if entity and column.lower() in ("state", "value") else f"{entity} {column}"
    return f"{name.strip()} ({unit})" if unit else name.strip()
