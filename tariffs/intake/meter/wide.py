"""Turns a table with times across the top into one with a time in each row.

The columns can be dates, months (beside years or series), years (beside months) or hours
(beside dates). Each figure gets a row of its own, which keeps the number of the row it was in.
"""

import re
from collections.abc import Iterator, Sequence
from itertools import chain, islice
from typing import Literal, NamedTuple

from tariffs.intake.columns import is_figure
from tariffs.intake.heading_words import month_named
from tariffs.intake.headings import read_heading
from tariffs.intake.meter.labels import MAX_SERIES, too_many_series
from tariffs.intake.meter.layout import MOST_TITLE_ROWS
from tariffs.intake.meter.stamps import read_clock, read_range, read_stamp
from tariffs.intake.rows import Row
from tariffs.intake.spelling import words
from tariffs.intake.totals import is_total
from tariffs.intake.units import without_unit

_YEAR = re.compile(r"(?<![0-9.,])(20[0-9]{2})(?:[/–-](?:20)?[0-9]{2})?(?![0-9.,])")
_BRACKETS = re.compile(r"\s*[(\[].*")
_FEWEST_DATES = 4
_ONE_TO_12 = [str(month) for month in range(1, 13)]
_HOURS_IN_A_ROW = (23, 24, 25, 48, 96)


class TimesAcross(NamedTuple):
    """By column: the part of the time that its heading gives, and the rest of the heading."""

    kind: Literal["date", "month", "year", "hour"]
    columns: dict[int, tuple[str, str]]


def one_time_to_a_row(rows: Iterator[Row]) -> Iterator[Row]:
    """A table that already has its times down the side comes back as it is."""
    top = list(islice(rows, MOST_TITLE_ROWS))
    dated = 0
    for at, heading in enumerate(top):
        if (dated := dated + bool(read_stamp(heading.cells[0]))) > _FEWEST_DATES:
            break
        if across := _times_across(heading, top[at + 1 : at + 4]):
            title = " ".join(cell for row in top[: at + 1] for cell in row.cells)
            turned = _turn(across, heading, [*top[at + 1 :], *rows], _year_in(title))
            return chain(top[:at], turned)
    return chain(top, rows)


def _times_across(heading: Row, below: Sequence[Row]) -> TimesAcross | None:
    cells = dict(enumerate(heading.cells))
    first_cells = [cell for row in below for cell in row.cells[:3]]
    by_month = "month" in _meanings(heading.cells[:3]) or any(map(_month_in, first_cells))
    years = {at: _split_year(text) for at, text in cells.items() if _YEAR.search(text)}
    hours = {at: (text, "") for at, text in cells.items() if read_clock(text)}
    dates = {at: found for at, text in cells.items() if (found := _split_date(text))}
    months = {at: found for at, text in cells.items() if (found := _split_month(text))}
    if "year" in _meanings(heading.cells[:3]) and [t for t, _ in hours.values()] == _ONE_TO_12:
        months = hours
    if len(dates) >= _FEWEST_DATES:
        across = TimesAcross("date", dates)
    elif len(months) >= _FEWEST_DATES:
        across = TimesAcross("month", months)
    elif len(hours) in _HOURS_IN_A_ROW and not any(map(read_stamp, heading.cells)):
        across = TimesAcross("hour", hours)
    elif by_month and len({year for year, _ in years.values()}) > 1 and not _has_time(heading):
        across = TimesAcross("year", years)
    else:
        return None
    side = [row.cell(at) for row in below for at in range(min(across.columns))]
    if across.kind in ("year", "hour") and not any(_completes(across, cell) for cell in side):
        return None
    under = [text for row in below for at in across.columns if (text := row.cell(at))]
    figures = sum(is_figure(text) and not read_stamp(text) for text in under)
    return across if figures * 3 > len(under) else None


def _meanings(texts: list[str]) -> set[str | None]:
    return {read_heading(text).meaning for text in texts}


def _has_time(row: Row) -> bool:
    """Tells a row of figures such as "January;2013;2089" from a row of years."""
    dates = (cell for cell in row.cells if read_stamp(cell) and not _YEAR.fullmatch(cell))
    return any(map(_month_in, row.cells)) or any(dates) or row.cells[0] in _ONE_TO_12


def _split_date(text: str) -> tuple[str, str] | None:
    date = _BRACKETS.sub("", text)
    return (date, text[len(date) :]) if read_stamp(date) or read_range(date) else None


def _split_month(text: str) -> tuple[str, str] | None:
    parts = text.split()
    for at, word in enumerate(parts):
        if month := _month_in(word):
            return str(month), " ".join(parts[:at] + parts[at + 1 :])
    return None


def _split_year(text: str) -> tuple[str, str]:
    return str(_year_in(text)), _YEAR.sub("", text)


def _month_in(text: str) -> int | None:
    return month_named(text.rstrip("."))


def _year_in(text: str) -> int | None:
    """Of a heat year such as 2024/25, the first."""
    return min(map(int, _YEAR.findall(text)), default=None)


def _turn(across: TimesAcross, heading: Row, body: list[Row], year: int | None) -> Iterator[Row]:
    side = range(min(across.columns))
    body = [row for row in body if not any(is_total(row.cell(at), alone=True) for at in side)]
    unit = without_unit(" ".join(heading.cells[: side.stop]))[1]
    series: dict[str, int] = {}
    for _row, _time, name, _text in _figures(across, heading, body, year):
        series.setdefault(name, len(series))
        if len(series) > MAX_SERIES:
            raise too_many_series()
    names = [name if without_unit(name)[1] or not unit else f"{name} ({unit})" for name in series]
    yield Row(heading.number, ["Date", *(name.strip() or "#2" for name in names)])
    for number, time, name, text in _figures(across, heading, body, year):
        yield Row(number, [time, *[""] * series[name], text])


def _figures(
    across: TimesAcross, heading: Row, body: list[Row], year: int | None
) -> Iterator[tuple[int, str, str, str]]:
    """Each cell's row number, time, series and text."""
    side = range(min(across.columns))
    first_month = 0
    for row in body:
        if not any(is_figure(row.cell(at)) for at in across.columns):
            continue
        cells = [row.cell(at) for at in side]
        when = next((cell for cell in cells if _completes(across, cell)), "")
        # Beside a date, other cells such as its weekday do not make another series.
        label = " ".join(
            f"{heading.cell(at)} #{cell}" if is_figure(cell) else cell
            for at, cell in enumerate(cells)
            if cell and cell != when and (not when or read_heading(cell).meaning)
        )
        for at, (part, rest) in across.columns.items():
            time = f"{when} {part}".strip()
            if across.kind in ("month", "year"):
                by_column = across.kind == "month"
                month = int(part) if by_column else _month_in(when) or int(when or 0)
                first_month = first_month or month
                start = (_year_in(when) or year) if by_column else int(part)
                # A year that starts in July ends in the next calendar year.
                time = f"{start + (month < first_month)}-{month:02}" if start else heading.cell(at)
                if by_column and (own := _year_in(rest)):
                    time, rest = f"{own}-{month:02}", _YEAR.sub("", rest)
            name = f"{label} {rest}" if words(rest) else label
            yield row.number, time, " ".join(name.split()), row.cell(at)


def _completes(across: TimesAcross, cell: str) -> bool:
    """Whether a cell at the side gives the part of the time that the columns lack."""
    match across.kind:
        case "date":
            return False
        case "month":
            return bool(_YEAR.fullmatch(cell))
        case "year":
            return bool(_month_in(cell)) or cell.lstrip("0") in _ONE_TO_12
        case "hour":
            return bool(read_stamp(cell))
