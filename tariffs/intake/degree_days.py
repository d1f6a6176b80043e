"""Reads pasted degree days: a month to a line, or a table with the years down or across."""

import re
from decimal import Decimal
from typing import NamedTuple

from tariffs.intake.heading_words import month_named
from tariffs.language import Message, Problem

_MOST = 1500
_YEAR = r"(?:19|20)[0-9]{2}"
_PART = re.compile(
    rf"(?P<iso>{_YEAR}[-/.M](?:1[0-2]|0?[1-9])(?:-[0-9]{{2}})?)(?![0-9])"
    rf"|(?P<turned>(?:1[0-2]|0?[1-9])[-/.]{_YEAR})(?![0-9])"
    rf"|(?P<year>{_YEAR})(?![0-9]|[.,][0-9])"
    r"|(?P<figure>[-−]?[0-9]+(?:[.,][0-9]+)*)"
    r"|(?P<word>[^\W\d_]+)"
)


class _Line(NamedTuple):
    months: list[int]
    years: list[int]
    figures: list[str]
    has_other_words: bool


def read_degree_days(text: str, usual_year: int) -> dict[str, Decimal]:
    """Return them by YYYY-MM. A line of other words, such as a total, is left. Raises Problem."""
    found: dict[str, Decimal] = {}
    years: list[int] = []
    months: list[int] = []
    for written in filter(str.strip, text.splitlines()):
        line = _parted(written)
        if not line.figures:
            years = line.years if line.years and not line.months else years
            months = line.months if len(line.months) > 1 else months
            continue
        if line.has_other_words and not line.months and (not line.years or len(line.figures) == 1):
            continue
        places = _places(line, years or [usual_year], months, len(found))
        # A gap among the cells would move the figures after it to the wrong place.
        has_gap = re.search(r"[\t;] *[\t;] *[0-9]", written)
        if has_gap or len(line.figures) > len(places):
            raise _unclear(written)
        for (year, month), figure in zip(places, line.figures, strict=False):
            if (name := f"{year}-{month:02}") in found:
                raise _unclear(written)
            found[name] = _degree_days(figure)
    if not found:
        raise Problem(
            Message("No degree days were found. Put a month and its figure on each line.")
        )
    return found


def _parted(text: str) -> _Line:
    line, has_other_words = _Line([], [], [], has_other_words=False), False
    for part in _PART.finditer(text):
        if dated := part["iso"] or part["turned"]:
            numbers = [int(one) for one in re.findall("[0-9]+", dated)][:2]
            line.years.append(max(numbers))
            line.months.append(min(numbers))
        elif part["year"]:
            line.years.append(int(part["year"]))
        elif part["figure"]:
            line.figures.append(part["figure"])
        elif month := month_named(part["word"]):
            line.months.append(month)
        else:
            has_other_words = True
    return line._replace(has_other_words=has_other_words)


def _places(line: _Line, years: list[int], months: list[int], read: int) -> list[tuple[int, int]]:
    """Return the year and the month of each figure that the line can have."""
    years = line.years or years
    if line.months:
        return [(year, line.months[0]) for year in years] if len(line.months) == 1 else []
    if len(years) > 1 or (len(line.figures) == 2 and not months and not line.years):
        # The first of two bare figures may be the month's number, or January's degree days.
        return []
    if len(line.figures) == 1 and not line.years and not months:
        return [(years[0], read + 1)] if read < 12 else []
    order = months or list(range(1, 13))
    # A heat year's months go on into the next year.
    return [(years[0] + (month < order[0]), month) for month in order]


def _degree_days(text: str) -> Decimal:
    if (
        not re.fullmatch(r"[0-9]{1,4}([.,][0-9]{1,2})?", text)
        or (figure := Decimal(text.replace(",", "."))) > _MOST
    ):
        raise Problem(Message("“{text}” cannot be one month's degree days.", text=text[:40]))
    return figure


def _unclear(line: str) -> Problem:
    text = Message(
        "We cannot tell which months “{line}” is for. Name each month, and drop other columns.",
        line=" ".join(line.split())[:60],
    )
    return Problem(text)
