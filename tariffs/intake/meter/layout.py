"""Finds a meter file's headings, and the columns that say when each row was measured."""

import re
from collections.abc import Callable, Mapping, Sequence
from datetime import date
from typing import NamedTuple

from tariffs.intake.columns import BLANKS, is_figure
from tariffs.intake.heading_words import month_named
from tariffs.intake.headings import ColumnHeading, column_name, read_heading
from tariffs.intake.meter.dates import possible_dates
from tariffs.intake.meter.refusals import no_dates
from tariffs.intake.meter.stamps import (
    Stamp,
    months_named,
    read_clock,
    read_count,
    read_range,
    read_stamp,
)
from tariffs.intake.numbers import is_year
from tariffs.intake.questions import answer
from tariffs.intake.rows import Row
from tariffs.intake.units import unit_named, without_unit
from tariffs.language import Message, Problem

MOST_TITLE_ROWS = 60

_TIME = ("date", "start", "end", "hour", "day", "month", "quarter", "year")
_MEASURED = ("energy", "volume", "supply_temp", "return_temp", "e8", "e9")
# A spreadsheet may write a year as a figure: 2025.0 or 2 025.
_YEAR_CELL = re.compile(r"([0-9])[., \u00a0]?([0-9]{3})(?:[.,]0+)?")


class HeaderRow(NamedTuple):
    headings: list[ColumnHeading]
    # The index of the first row of figures, and all the text above the headings.
    body: int
    title: str = ""

    def having(self, *meanings: str) -> list[int]:
        return [at for at, heading in enumerate(self.headings) if heading.meaning in meanings]


class TimeColumns(NamedTuple):
    date: int
    end: int | None = None
    clock: int | None = None
    year: int | None = None
    day: int | None = None
    # What the heading says: the date is a count of days, is in UTC, or is an interval's end.
    counted: bool = False
    utc: bool = False
    at_end: bool = False
    # The first and last moment of the whole export, if every row repeats them.
    bounds: tuple[Stamp | None, ...] = ()

    @property
    def used(self) -> set[int]:
        return {at for at in self[:5] if at is not None}


def _is_date(text: str) -> bool:
    return bool(read_stamp(text) or read_range(text) or month_named(text.rstrip(".")))


def _is_value(text: str) -> bool:
    is_number = is_figure(text) and not re.search(r"[^\W\d]{4}", text)
    return is_number or _is_date(text) or bool(read_count(text))


def _is_data(row: Row) -> bool:
    values = sum(map(_is_value, row.cells))
    # A blank may stand for the figure, and a quarter's year in the title.
    others = (cell.lower() in BLANKS for cell in row.cells[1:])
    return values > 1 or (values == 1 and (any(others) or bool(months_named(row.cells[0]))))


def find_header(sample: Sequence[Row]) -> HeaderRow | None:
    """Of the rows of words above the figures, the one with most known headings."""
    best: tuple[tuple[int, int], HeaderRow] | None = None
    for at, row in enumerate(sample[:MOST_TITLE_ROWS]):
        below = sample[at + 1 : at + 5]
        if len(row.cells) < 2 or any(map(_is_value, row.cells)) or not any(map(_is_data, below)):
            continue
        texts, body = row.cells, at + 1
        units = below[0].cells
        if not any(map(_is_value, units)) and any(map(unit_named, units)):
            width = range(max(len(texts), len(units)))
            texts, body = [f"{row.cell(n)} {below[0].cell(n)}".strip() for n in width], at + 2
        headings = [read_heading(" ".join(text.split())[:200]) for text in texts]
        meanings = {heading.meaning for heading in headings if heading.unit or not heading.unknown}
        score = len(meanings.intersection(_MEASURED)) + any(one in meanings for one in _TIME)
        rank = (score, sum(map(bool, texts)))
        if not best or rank > best[0]:
            title = " ".join(cell for above in sample[:at] for cell in above.cells)
            best = rank, HeaderRow(headings, body, title)
    if best:
        return best[1]
    first = next((at for at, row in enumerate(sample[:MOST_TITLE_ROWS]) if _is_data(row)), None)
    if first is None or not any(map(_is_date, sample[first].cells)):
        return None
    return HeaderRow([ColumnHeading("")] * max(len(row.cells) for row in sample[first:]), first)


def title_unit(header: HeaderRow) -> str | None:
    unit = without_unit(header.title)[1]
    return unit if unit in ("kWh", "MWh", "GJ") else None


def find_time(header: HeaderRow, rows: Sequence[Row], options: Mapping[str, str]) -> TimeColumns:
    headings = header.headings
    columns = [[text for row in rows[:60] if (text := row.cell(at))] for at in range(len(headings))]

    def mostly(at: int, test: Callable[[str], object]) -> bool:
        return sum(bool(test(text)) for text in columns[at]) * 2 >= len(columns[at]) > 0

    named = header.having(*_TIME)
    dated = [
        at
        for at in range(len(headings))
        if mostly(at, _is_date) and (at in named or not mostly(at, is_figure))
    ] or [at for at in named if mostly(at, read_count)]
    # A date that never moves, such as that of the export, is no row's time.
    fixed = [at for at in dated if len(set(columns[at])) == 1]
    fixed = fixed if len(fixed) < len(dated) else []
    years, months = header.having("year"), header.having("month", "quarter")
    dated = [at for at in dated if at not in fixed and headings[at].meaning != "week"]
    full = [at for at in dated if at not in months] or dated
    if not full and not (months and (years or mostly(months[0], months_named))):
        raise no_dates([one.text for one in headings], rows[0].cells)
    starts = [at for at in full or months if headings[at].meaning != "end"]
    ends = [at for at in full if headings[at].meaning == "end"]
    first = _choose_date(headings, starts or ends, options)
    clocks = [
        at
        for at, heading in enumerate(headings)
        if at not in (*dated, *fixed)
        and mostly(at, read_clock)
        and (heading.meaning in ("hour", "start", "end") or mostly(at, lambda text: ":" in text))
    ]
    clock = min(clocks, key=lambda at: headings[at].meaning == "end", default=None)
    in_parts = first in months or mostly(first, lambda text: month_named(text.rstrip(".")))
    return TimeColumns(
        first,
        end=ends[0] if starts and ends else None,
        clock=clock,
        year=years[0] if in_parts and years else None,
        day=next(iter(header.having("day")), None) if in_parts and years else None,
        counted=mostly(first, read_count),
        utc=any(
            re.search(r"utc(?! ?[+-])", headings[at].text.lower())
            for at in (first, first if clock is None else clock)
        ),
        at_end=not starts or (clock is not None and headings[clock].meaning == "end"),
        bounds=tuple(
            read_stamp(columns[at][0]) for at in header.having("start", "end") if at in fixed
        ),
    )


def _choose_date(
    headings: list[ColumnHeading], found: list[int], options: Mapping[str, str]
) -> int:
    for meaning in ("start", "date"):
        found = [at for at in found if headings[at].meaning == meaning] or found
    # The same moment is often given in UTC and in local time.
    found = [at for at in found if "utc" not in headings[at].text.lower()] or found
    if len(found) == 1:
        return found[0]
    names = {column_name([one.text for one in headings], at): at for at in found}
    question = Message("Which column holds the date?")
    return names[answer(options, "date_column", question, [(name, name) for name in names])]


class RowTimes:
    """Reads each row's time. What a row leaves out comes from the rows or the title above."""

    def __init__(self, columns: TimeColumns, header: HeaderRow) -> None:
        self._columns = columns
        above = " ".join([header.title, *(heading.text for heading in header.headings)])
        self._year = min(map(int, re.findall(r"\b20[0-9]{2}\b", above)), default=None)
        self._month = 0
        self._last_date = self._whole_date = ""
        self._one_cell = columns == TimeColumns(columns.date, bounds=columns.bounds)
        self._prefix = "Q" if columns.date in header.having("quarter") else ""

    def read(self, row: Row) -> tuple[Stamp, Stamp | None] | None:
        """The start, and the end if the row gives one. None if the row has no date."""
        columns = self._columns
        text = row.cell(columns.date)
        if self._one_cell and (start := read_stamp(text)):
            self._whole_date = start[0]
            return start, None
        if is_year(text):
            self._year, self._month = int(text), 0
            return None
        clock = "" if columns.clock is None else row.cell(columns.clock)
        day = "" if columns.day is None else row.cell(columns.day)
        # Beside a column of hours or days, a date or a month may stand only in its first row.
        text = self._last_date = text or (self._last_date if clock or day else "")
        if not (start := self._stamp(text)):
            if period := read_range(text):
                return period
            text = self._with_year(text, "" if columns.year is None else row.cell(columns.year))
            if not (start := read_stamp(f"{text}-{day}")):
                return read_range(text)
        if clock:
            if not (time := read_clock(clock)):
                return None
            return (start[0], time[0], start[2] if time[1] is None else time[1]), None
        if columns.end is None:
            return start, None
        end = self._stamp(row.cell(columns.end))
        return (start, end) if end else None

    def _stamp(self, text: str) -> Stamp | None:
        stamp = read_count(text) if self._columns.counted else read_stamp(text)
        if stamp and self._columns.utc and stamp[2] is None:
            return stamp[0], stamp[1], 0
        return stamp

    def _with_year(self, text: str, year: str) -> str:
        """A month or a quarter with its year, which may stand only in the first of its rows."""
        text = self._prefix + text if text.isdigit() else text
        is_number = text.isdecimal() and len(text) < 3 and self._columns.year is not None
        month = int(text) if is_number else month_named(text.rstrip("."))
        quarter = None if month else months_named(text)
        month = quarter[0] if quarter else month
        if above := possible_dates(self._whole_date).get("dmy"):
            day = date.fromordinal(above.ordinal)
            self._year, self._month, self._whole_date = day.year, day.month, ""
        if written := _YEAR_CELL.fullmatch(year):
            self._year = int(written[1] + written[2])
        if not month or (year and not written):
            return ""
        if self._year is None:
            raise Problem(Message("The months have no year. Add a column with the heading Year."))
        if self._month and not year:
            # From December to January, or back if the newest row is first.
            self._year += int((self._month - month) / 9)
        self._month = month
        return f"{self._year} {text}" if quarter else f"{self._year}-{month}"
