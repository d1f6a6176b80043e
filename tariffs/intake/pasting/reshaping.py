"""Brings a table that is printed in another shape into the usual one: a row to a line."""

import re
from collections.abc import Mapping
from contextlib import suppress
from itertools import groupby, pairwise, takewhile

from tariffs.intake.numbers import split_figure
from tariffs.intake.pasting.cells import Mark, PastedLine, lines_of, mark_of
from tariffs.intake.pasting.months import month_spans, name_seasons
from tariffs.intake.pasting.table_rows import PastedRow, TableRows, find_rows
from tariffs.intake.price_units import (
    price_units_in,
    quantities_in,
    quantity_named,
    read_price_unit,
)
from tariffs.intake.questions import answer
from tariffs.language import Message, Problem

WIDEST = 4

# 2 150 may be one figure, and 41 000 must be. But in "0-59 530", the 59 ends a range.
_SPACED = re.compile(
    r"(?<![\w.,/])(?:[1-9][0-9]{0,2}(?: 0[0-9]{2})+|(?P<start>[0-9]{1,2} ?[-–] ?)?"
    r"[1-9][0-9]? [1-9][0-9]{2})(?![0-9])"
)
_HAS_GAPS = re.compile(r"[\t;|]|\S {2,}\S")


def find_table(text: str, kind: str, answers: Mapping[str, str]) -> TableRows:
    """The rows of tiers, bands, months or limits. Raises Problem or Question."""
    text = name_seasons(text) if kind == "monthly_prices" else text
    table = _read_spaces(text, kind, answers)
    if kind in ("tiers", "bands"):
        return _limits_first(_turn_tiers(table, answers))
    if kind == "table":
        rows = turned(table.rows) if len(table.rows[0]) > WIDEST >= len(table.rows) else table.rows
        return table._replace(rows=_stack_blocks(rows))
    return table


def turned(rows: list[PastedRow]) -> list[PastedRow]:
    return [list(column) for column in zip(*rows, strict=True)]


def _read_spaces(text: str, kind: str, answers: Mapping[str, str]) -> TableRows:
    """A plain space can part cells or thousands. Asks if the table can be read with thousands."""

    def read(text: str) -> TableRows:
        return find_rows(_join_blocks(_join_lone_cells(lines_of(text), kind), kind), kind)

    def group(found: re.Match[str]) -> str:
        return found[0] if found["start"] else found[0].replace(" ", "\u00a0")

    lines = text.splitlines()
    grouped = [line if _HAS_GAPS.search(line) else _SPACED.sub(group, line) for line in lines]
    table = None
    with suppress(Problem):
        table = read("\n".join(grouped)) if grouped != lines else None
    if not table or (kind != "monthly_prices" and len(table.rows[0]) < 2):
        return read(text)
    cells = [mark.text for row in table.rows for mark in row if mark and "\u00a0" in mark.text]
    if not cells or any("\u00a00" in cell for cell in cells):
        return table
    with suppress(Problem):
        apart = read(text).rows
        # Units can settle it, and so can the numbers of the months.
        numbers = [row[0].text if row[0] else "" for row in apart]
        if apart == table.rows or sorted(numbers) == sorted(map(str, range(1, 13))):
            return read(text)
    question = Message("What does {figure} mean?", figure=cells[0])
    choices = [("thousands", Message("One figure")), ("cells", Message("Two figures"))]
    return table if answer(answers, "spaces", question, choices) == "thousands" else read(text)


def _join_lone_cells(lines: list[PastedLine], kind: str) -> list[PastedLine]:
    """Some pages give each cell a line of its own, column by column or row by row."""
    alone = {line.number for line in lines if len(line.cells) == 1 and mark_of(line.text)}
    runs = [list(run) for _is_alone, run in groupby(lines, lambda line: line.number in alone)]
    places = [at for at, run in enumerate(runs) if run[0].number in alone]
    lone = len(alone)
    if not places or lone * 2 <= sum(any(map(mark_of, line.cells)) for line in lines):
        return lines
    if places == [0]:
        runs.insert(0, [])
    if len(places) > 1:
        if not places[0]:
            return lines
        # The words just above each run of figures are its name.
        for at in places:
            runs[at] = [_joined([runs[at - 1].pop(), *runs[at]])]
    elif kind == "monthly_prices":
        named = [line for line in runs[0] if month_spans(line.text)]
        if len(named) == lone:
            runs[:2] = [
                [line for line in runs[0] if line not in named],
                [_joined(named), _joined(runs[1])],
            ]
    else:
        # A row starts at each limit, or else has a cell for each heading.
        cells = runs[1]
        limits = [at for at, line in enumerate(cells) if _is_limit(mark_of(line.text))]
        width = limits[1] - limits[0] if len(limits) > 1 else len(runs[0]) or 1
        runs[1] = [_joined(cells[at : at + width]) for at in range(0, lone, width)]
    return [line for run in runs for line in run]


def _joined(lines: list[PastedLine]) -> PastedLine:
    return PastedLine(lines[0].number, [cell for line in lines for cell in line.cells])


def _name_of(line: PastedLine) -> list[str]:
    """The words before a line's first figure."""
    return list(takewhile(lambda cell: not mark_of(cell), line.cells))


def _join_blocks(lines: list[PastedLine], kind: str) -> list[PastedLine]:
    """A table that runs across can go on below, where its rows have the same names again."""
    rows = [line for line in lines if sum(bool(mark_of(cell)) for cell in line.cells) > 1]
    names = [tuple(_name_of(line)) for line in rows]
    count = len(set(names))
    if kind != "table" or not 1 < count < len(rows) or names[count:] != names[:-count]:
        return lines
    tails = [line._replace(cells=line.cells[len(_name_of(line)) :]) for line in rows]
    whole = [_joined([rows[at], *tails[at + count :: count]]) for at in range(count)]
    return sorted([*whole, *(line for line in lines if line not in rows)])


def _stack_blocks(rows: list[PastedRow]) -> list[PastedRow]:
    """Blocks side by side, if the supply of each goes on from that of the block before."""
    width = len(rows[0])
    for size in (size for size in range(2, width) if not width % size and len(rows) > 1):
        stacked = [row[at : at + size] for at in range(0, width, size) for row in rows]
        supplies = [row[0].low if row[0] else "" for row in stacked]
        if (
            all(map(str.isdecimal, supplies))
            and len({int(b) - int(a) for a, b in pairwise(supplies)}) == 1
        ):
            return stacked
    return rows


def _turn_tiers(table: TableRows, answers: Mapping[str, str]) -> TableRows:
    """Tiers run across if the first row is limits and the rest are money. Asks if unsure."""
    rows = table.rows
    if not 1 < len(rows) <= WIDEST or len(rows[0]) < 2:
        return table
    found = [line for line in table.lines if any(map(mark_of, line.cells))][-len(rows) :]
    names = [" ".join(_name_of(line)) for line in found]
    money = [
        bool(price_units_in(name) or (row[0] and read_price_unit(row[0].unit)))
        for name, row in zip(names, rows, strict=True)
    ]
    is_across = all(_is_limit(mark) for mark in rows[0]) and not any(map(_is_limit, rows[-1]))
    is_across = is_across or (not money[0] and money[-1] and not any(map(_is_limit, rows[-1])))
    is_bare = not any(_is_limit(mark) for row in rows for mark in row)
    # "Tier 1" and "Tier 2" name tiers, but "Limit" and "Price" may name columns.
    are_named = all(names) and len({re.sub(r"[\W\d]", "", name) for name in names}) == len(rows)
    if not is_across and is_bare and (are_named or _fits_both_ways(table)):
        name = names[0] or found[0].text
        question = Message("What do the figures on the line “{name}” show?", name=name)
        choices = [("across", Message("Only limits")), ("down", Message("A limit and its price"))]
        is_across = answer(answers, "direction", question, choices) == "across"
    if not is_across:
        return table
    return table._replace(
        rows=turned(rows), headings=[*table.headings, *names[:1], " | ".join(names[1:])]
    )


def _fits_both_ways(table: TableRows) -> bool:
    """Without headings, “80 400” above “512 468” has rising limits across as well as down."""
    figures = [split_figure(mark.low).value for mark in table.rows[0] if mark]
    return not table.headings and len(table.rows) == len(figures) == 2 and figures[0] < figures[1]


def _is_limit(mark: Mark | None) -> bool:
    """Whether a cell shows by itself that it is a limit, as a range or as so many kW."""
    return not mark or not mark.is_plain or bool(quantity_named(mark.unit))


def _limits_first(table: TableRows) -> TableRows:
    """The fee can stand before the limits, which their cells or their heading then show."""
    columns = turned(table.rows)
    limits = [
        sum(_is_limit(mark) for mark in column if mark) * 2 > len(column) for column in columns
    ]
    for line in table.lines if not any(limits) else ():
        if len(line.cells) == len(columns) and price_units_in(line.cells[0]):
            limits = [bool(quantities_in(cell)) and not price_units_in(cell) for cell in line.cells]
    if sum(limits) != 1:
        return table
    columns.insert(0, columns.pop(limits.index(True)))
    return table._replace(rows=turned(columns))
