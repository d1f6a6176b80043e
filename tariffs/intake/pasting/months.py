"""Finds which months the rows of a pasted table are for. A heat year may start in July."""

import re
from calendar import monthrange
from itertools import chain
from typing import TypeVar

from tariffs.intake.heading_words import month_named
from tariffs.intake.pasting.cells import PastedLine, mark_of
from tariffs.language import Message, Problem, get_language

T = TypeVar("T")

_WORD = r"[^\W\d_]+"
_SPAN = re.compile(rf"({_WORD})(?:\.? ?(?:[-–—]|\b(?:till?|to|bis)\b) ?({_WORD}))?")
# 1.11. or 1 November, and with the month first, 2026-11-01 or Nov 1.
_DAY_FIRST, _MONTH_FIRST = (
    re.compile(rf"(?<![\w.,]){day} ?(?:[-–—]|till?|to|bis) ?{day}(?![\w,])")
    for day in (
        rf"([0-9]{{1,2}})(?:[./]|\.? (?={_WORD}))([0-9]{{1,2}}|{_WORD})(?:[./ ]20[0-9]{{2}}|\.)?",
        rf"(?:20[0-9]{{2}}-)?((?<=-)[0-9]{{2}}(?=-)|{_WORD})[- ]([0-3]?[0-9])",
    )
)
_WITH_YEAR = re.compile(r"\b(?:20[0-9]{2}[-/](0[1-9]|1[0-2])|(0?[1-9]|1[0-2])[-/]20[0-9]{2})\b")


def months_down(lines: list[PastedLine]) -> list[list[int]]:
    """For each line that has a figure, the months that it names."""
    rows = [line for line in lines if any(map(mark_of, line.cells))]
    # Once each, since the Finnish for summer also stands for June.
    return [list(dict.fromkeys(chain(*month_spans(row.text)))) for row in rows]


def months_across(lines: list[PastedLine]) -> list[list[int]]:
    """The months of each column, from the lines that name most."""
    named = [month_spans("\t".join(line.cells)) for line in lines]
    most = max(named, key=len)
    blocks = [span for spans in named if len(spans) == len(most) > 1 for span in spans]
    return blocks if _are_a_year(blocks) else most


def lines_of_a_year(lines: list[PastedLine]) -> list[PastedLine] | None:
    """The only run of like lines that names each month once. What is around it is text."""
    rows = [line for line in lines if any(map(mark_of, line.cells)) and month_spans(line.text)]
    months = months_down(rows)
    widths = [sum(bool(mark_of(cell)) for cell in row.cells) for row in rows]
    runs = (slice(a, b) for a in range(len(rows)) for b in range(a + 2, min(a + 12, len(rows)) + 1))
    years = [run for run in runs if _are_a_year(months[run]) and len(set(widths[run])) == 1]
    return rows[years[0]] if len(years) == 1 else None


def _are_a_year(spans: list[list[int]]) -> bool:
    return sorted(month for span in spans for month in span) == list(range(1, 13))


def name_seasons(text: str) -> str:
    """Write 1.11.–31.3. as November–March. Raises Problem if it is not whole months."""

    def in_months(found: re.Match[str]) -> str:
        days, months = found.group(1, 3), found.group(2, 4)
        if found.re is _MONTH_FIRST:
            days, months = months, days
        first, last = (int(m) if m.isdigit() else month_named(m) for m in months)
        if not first or not last or max(first, last) > 12:
            return found[0]
        if int(days[0]) != 1 or int(days[1]) < monthrange(2025, last)[1]:
            text = Message(
                "“{text}” is not whole months. Give a price for each month.", text=found[0]
            )
            raise Problem(text)
        return "–".join(map(get_language("en").month, (first, last)))

    return _MONTH_FIRST.sub(in_months, _DAY_FIRST.sub(in_months, text))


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
