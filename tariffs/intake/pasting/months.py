"""Finds which months the rows of a pasted table are for. A heat year may start in July."""

import re
from typing import TypeVar

from tariffs.intake.headings import month_named
from tariffs.intake.pasting.cells import PastedLine, mark_of
from tariffs.language import Message, Problem

T = TypeVar("T")

_WORD = r"[^\W\d_]+"
_SPAN = re.compile(rf"({_WORD})(?:\.? ?(?:[-–—]|\b(?:till?|to)\b) ?({_WORD}))?")
_WITH_YEAR = re.compile(r"\b(?:20[0-9]{2}[-/](0[1-9]|1[0-2])|(0?[1-9]|1[0-2])[-/]20[0-9]{2})\b")


def months_down(lines: list[PastedLine]) -> list[list[int]]:
    """For each line that has a figure, the months that it names."""
    rows = [line for line in lines if any(map(mark_of, line.cells))]
    return [[month for span in month_spans(" ".join(row.cells)) for month in span] for row in rows]


def months_across(lines: list[PastedLine]) -> list[list[int]]:
    """The months of each column, from the line that names most."""
    return max((month_spans("\t".join(line.cells)) for line in lines), key=len)


def month_spans(text: str) -> list[list[int]]:
    spans = []
    for start, end in _SPAN.findall(text):
        first, last = month_named(start), month_named(end)
        if first := first or last:
            count = ((last or first) - first) % 12 + 1
            spans.append([(first - 1 + step) % 12 + 1 for step in range(count)])
    return spans or [[int(one or other)] for one, other in _WITH_YEAR.findall(text)]


def january_first(rows: list[T], months: list[list[int]]) -> list[T]:
    """A row for each month. Rows that name no months are in the calendar's order."""
    if len(months) != len(rows) or not all(months):
        if len(rows) != 12:
            raise Problem(Message("Give twelve months, not {count}.", count=len(rows)))
        named = [month for span in months for month in span]
        if named != sorted(named):
            raise Problem(Message("Give twelve months, not {count}.", count=len(named)))
        return rows
    by_month = {month: row for row, span in zip(rows, months, strict=True) for month in span}
    count = len(by_month) if len(by_month) < 12 else sum(map(len, months))
    if count != 12:
        raise Problem(Message("Give twelve months, not {count}.", count=count))
    return [by_month[month] for month in sorted(by_month)]
