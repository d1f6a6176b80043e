"""Reads a pasted table of tiers, bands, months or limits."""

import re
from collections import Counter
from collections.abc import Mapping
from decimal import Decimal

from tariffs.intake.pasting.cells import (
    Mark,
    NumberReader,
    PastedLine,
    figure_reader,
    lines_of,
    mark_of,
    not_a_figure,
)
from tariffs.intake.pasting.layout import uneven
from tariffs.intake.pasting.limits import PastedTable, join_steps, starts
from tariffs.intake.pasting.months import january_first, months_across, months_down
from tariffs.intake.questions import answer
from tariffs.language import Message, Problem, joined

# The orders in which tables are printed. A row's lower limit follows from the row before.
COLUMNS: dict[str, tuple[tuple[str, ...], ...]] = {
    "tiers": (
        ("up_to", "price"),
        ("up_to", "price", "printed"),
        ("up_to", "printed", "price"),
        ("above", "up_to", "price"),
        ("above", "up_to", "price", "printed"),
    ),
    "bands": (
        ("up_to", "fixed"),
        ("up_to", "price"),
        ("up_to", "fixed", "price"),
        ("up_to", "price", "fixed"),
        ("up_to", "price", "printed"),
        ("up_to", "fixed", "printed"),
        ("above", "up_to", "fixed"),
        ("above", "up_to", "price"),
        ("above", "up_to", "fixed", "price"),
        ("up_to", "fixed", "price", "printed"),
        ("above", "up_to", "price", "printed"),
    ),
    "monthly_prices": (("price",), ("price", "printed"), ("printed", "price")),
    "table": (
        ("supply", "reference"),
        ("supply", "neutral_to"),
        ("supply", "neutral_from"),
        ("supply", "neutral_from", "neutral_to"),
        ("supply", "reference", "neutral_to"),
        ("supply", "reference", "neutral_from", "neutral_to"),
        ("supply", "neutral_from", "reference", "neutral_to"),
    ),
}
_WIDEST = 4
_OPEN = ("", "-", "–", "—", "∞")
# What may stand in place of the last row's limit.
_THE_REST = re.compile(
    r"\b(?:rest\w*|(?:der|där)?(?:ud|ut)?[oö]ver\w*|[øö]vrig\w*|above|more|mere?|yli|loput)\b",
    re.IGNORECASE,
)
_FROM = re.compile(r"(?:from|fra|från|alkaen)\b(?!.*\b(?:to|till?)\b)", re.IGNORECASE)

PastedRow = list[Mark | None]


def read_table(
    text: str,
    kind: str,
    *,
    titles: Mapping[str, Message],
    answers: Mapping[str, str],
) -> PastedTable:
    """Rows of settings. `titles` names the settings in a question. Raises Problem or Question."""
    limits_first = kind in ("tiers", "bands")
    lines = lines_of(text)
    rows = _rows(lines, limits_first=limits_first)
    if kind == "monthly_prices":
        rows = _months(rows, lines)
    elif not limits_first and len(rows[0]) > _WIDEST >= len(rows):
        rows = _turned(rows)
    fitting = [names for names in COLUMNS[kind] if len(names) == len(rows[0])]
    if not fitting:
        raise _wrong_columns(kind, titles)
    names = list(fitting[0])
    if len(fitting) > 1:
        choices = [("-".join(one), joined(" | ", [titles[n] for n in one])) for one in fitting]
        question = Message("What do the columns hold, from left to right?")
        names = answer(answers, "columns", question, choices).split("-")
    read = figure_reader((mark for row in rows for mark in row if mark), answers, "cells")
    marks = [{n: mark for n, mark in zip(names, row, strict=True) if mark} for row in rows]
    if "above" in names and len(marks) > 1 and marks[-1].keys() & {"above", "up_to"} == {"up_to"}:
        # An open last row prints only where it starts.
        marks[-1]["above"] = marks[-1].pop("up_to")
    table = [
        {n: figure for n, mark in row.items() if (figure := _figure(n, mark, read)) is not None}
        for row in marks
    ]
    if limits_first:
        if "above" not in names and _gives_only_lower_limits(lines, marks):
            raise _wrong_columns(kind, titles)
        # A first row that is printed as 1–100 starts at nothing.
        if table[0].get("above", 0) in (0, 1):
            table[0].pop("above", None)
        return join_steps(table, marks, read, bands=kind == "bands")
    if all("supply" in row for row in marks):
        if sum(row["supply"] < max(row.values()) for row in table) * 2 >= len(table):
            raise _wrong_columns(kind, titles)
        for row, start in zip(table, starts([m["supply"] for m in marks], read), strict=True):
            row["supply"] = start
    return PastedTable(table)


def _wrong_columns(kind: str, titles: Mapping[str, Message]) -> Problem:
    expected = joined(" | ", [titles[name] for name in COLUMNS[kind][0]])
    return Problem(Message("The columns do not fit. Give them as: {columns}.", columns=expected))


def _gives_only_lower_limits(lines: list[PastedLine], marks: list[dict[str, Mark]]) -> bool:
    """Bare limits under the heading “From” would put every price one row too early."""
    headings = (" ".join(cells).strip() for _n, cells in lines if not any(map(mark_of, cells)))
    bare = all("up_to" in row and row["up_to"].is_plain for row in marks)
    return bare and any(map(_FROM.match, headings))


def _rows(pasted: list[PastedLine], *, limits_first: bool) -> list[PastedRow]:
    lines, before = [], {}
    for number, cells in pasted:
        places = [index for index, cell in enumerate(cells) if mark_of(cell)]
        if places:
            lines.append(PastedLine(number, cells[places[0] : places[-1] + 1]))
            before[number] = cells[: places[0]]
    if not lines:
        raise Problem(Message("No figures were found. Paste the table, a row to a line."))
    counts = Counter(len(line.cells) for line in lines)
    width = max(counts, key=lambda count: (counts[count], count))
    # A title with a year in it stands above the table, and is no row of it.
    while len(lines[0].cells) == 1 and _is_year(lines[0].cells[0]) and len(lines) > 1:
        lines.pop(0)
    rows = []
    for line in lines:
        cells = line.cells
        if limits_first and line is lines[-1] and len(cells) == width - 1:
            cells = _opened(cells, before[line.number])
        # Words before a row are its name, but digits there are a limit that could not be read.
        if limits_first and (lost := [cell for cell in before[line.number] if _is_limit(cell)]):
            raise not_a_figure(line, lost[0])
        if odd := next((cell for cell in cells if cell not in _OPEN and not mark_of(cell)), None):
            raise not_a_figure(line, odd)
        if len(cells) != width:
            raise uneven(line, width)
        rows.append([mark_of(cell) for cell in cells])
    return rows


def _opened(cells: list[str], before: list[str]) -> list[str]:
    """A last row without its upper limit. A page number is no such row, and stays too short."""
    if (first := mark_of(cells[0])) and first.sign:
        return [cells[0], "", *cells[1:]]
    is_open = before and (before[-1] in _OPEN or _THE_REST.search(" ".join(before)))
    return ["", *cells] if is_open or len(cells) > 1 else cells


def _is_limit(cell: str) -> bool:
    return bool(re.match(r"\W*[0-9]", cell)) and not re.match(r"[0-9]\. ", cell)


def _is_year(cell: str) -> bool:
    return len(cell) == 4 and cell.isdigit() and cell.startswith("20")


def _turned(rows: list[PastedRow]) -> list[PastedRow]:
    return [list(column) for column in zip(*rows, strict=True)]


def _months(rows: list[PastedRow], lines: list[PastedLine]) -> list[PastedRow]:
    # A title with a year in it is a line with a figure, but no row.
    months, across = months_down(lines)[-len(rows) :], months_across(lines)
    if len(rows) <= _WIDEST and (
        len(rows[0]) > _WIDEST or (not all(months) and len(rows[0]) == len(across) > 1)
    ):
        rows, months = _turned(rows), across
    firsts = [row[0].low.lstrip("0").rstrip(".") if row[0] else "" for row in rows]
    if sorted(firsts) == sorted(str(month) for month in range(1, 13)) and len(rows[0]) > 1:
        rows, months = [row[1:] for row in rows], [[int(first)] for first in firsts]
    elif all(map(_is_year, firsts)):
        rows = [row[1:] for row in rows]
    return january_first(rows, months)


def _figure(name: str, mark: Mark, read: NumberReader) -> Decimal | None:
    if mark.low and name == "up_to":
        return None if mark.sign in (">", "≥") and not mark.high else read(mark.high or mark.low)
    if not mark.low or "%" in mark.text or (not mark.is_plain and name not in ("above", "supply")):
        raise Problem(Message("“{text}” is not a figure.", text=mark.text))
    return read(mark.low)
