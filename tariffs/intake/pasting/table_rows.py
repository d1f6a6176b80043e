"""Finds a table's rows in a paste, and accounts for every line that is not one."""

import re
from collections import Counter
from typing import NamedTuple

from tariffs.intake.numbers import is_year
from tariffs.intake.pasting.cells import (
    Mark,
    PastedLine,
    UnusedLine,
    is_footer,
    mark_of,
    not_a_figure,
)
from tariffs.intake.pasting.layout import uneven
from tariffs.intake.pasting.months import lines_of_a_year
from tariffs.intake.price_units import (
    PER_WORD,
    price_units_in,
    quantities_in,
    quantity_named,
    read_price_unit,
    vat_stated,
)
from tariffs.intake.rows import in_row
from tariffs.language import Message, Problem

_OPEN = ("", "-", "–", "—", "∞")
# What may stand in place of the last row's limit.
_THE_REST = re.compile(
    r"\b(?:rest\w*|(?:der|där)?(?:ud|ut)?[oö]ver\w*|[øö]vrig\w*|above|more|mere?|yli|loput)\b",
    re.IGNORECASE,
)
# Leaving one of these out would change what the figure means.
_MEANINGFUL_BEFORE = re.compile(r"\b(?:ikke|ej|inte|not|ei|rabat\w*|minus)\b", re.IGNORECASE)
_MEANINGFUL_AFTER = re.compile(PER_WORD, re.IGNORECASE)
_TIMES = re.compile(r"[×x·] ")
_THOUSANDS = re.compile(
    r"\b(?:[tkm]kr|[tkm](?:dkk|sek|nok|eur)|t\.kr|mio)\b|\b[kmt]€", re.IGNORECASE
)
_PER_SOMETHING = re.compile(r"(?:kr\.?|€|[øö]re) ?(?:/|pr\.? |per ) ?[^\W\d][\w/]*", re.IGNORECASE)
_DIGIT = re.compile(r"(?<![mM])[0-9]")
_WORDS_IN_A_SENTENCE = 4

PastedRow = list[Mark | None]


class TableRows(NamedTuple):
    rows: list[PastedRow]
    # Every line but the sentences. Months are named on these.
    lines: list[PastedLine]
    # The text of the lines that are not rows, which may give units.
    headings: list[str]
    unused: list[UnusedLine]


def find_rows(pasted: list[PastedLine], kind: str) -> TableRows:
    """A line among the rows that has digits and cannot be read raises Problem."""
    unused: list[UnusedLine] = []
    lines = [_with_units(_without_words(_sums_apart(line), unused)) for line in pasted]
    numbers = [ln.number for ln in lines if any(map(mark_of, ln.cells)) and not _is_prose(ln)]
    if kind == "monthly_prices" and (year := lines_of_a_year(lines)):
        numbers = [line.number for line in year]
    if not numbers:
        raise Problem(Message("No figures were found. Paste the table, a row to a line."))
    found, kept, headings = [], [], []
    for line in lines:
        if line.number in numbers:
            found.append(line)
        else:
            headings.append(line.text)
            if (
                numbers[0] < line.number < numbers[-1]
                and _DIGIT.search(line.text)
                and not is_footer(line.text)
            ):
                raise not_a_figure(line, line.text)
            unused += _account_for(line, is_above=line.number < numbers[0])
        if line.number in numbers or not any(map(mark_of, line.cells)):
            kept.append(line)
    rows = _even_rows(found, unused, limits_first=kind in ("tiers", "bands"))
    return TableRows(rows, kept, headings, sorted(unused, key=lambda line: line.number))


def _account_for(line: PastedLine, *, is_above: bool) -> list[UnusedLine]:
    """Nothing for a heading whose units are all used."""
    text = line.text
    if thousands := _THOUSANDS.search(text):
        raise in_row(line.number, _unknown(thousands[0]))
    if odd := [unit for unit in _PER_SOMETHING.findall(text) if not read_price_unit(unit)]:
        return [UnusedLine(line.number, text, _unknown(odd[0]))]
    if not _DIGIT.search(text) and (
        price_units_in(text) or quantities_in(text) or vat_stated(text)
    ):
        return []
    unused = UnusedLine.outside(line)
    return [unused if is_above else unused._replace(matters=True)]


def _unknown(unit: str) -> Message:
    return Message("The unit “{unit}” is not known.", unit=unit[:40])


def _is_prose(line: PastedLine) -> bool:
    """A sentence whose figures are neither prices nor limits."""
    marks = [mark for cell in line.cells if (mark := mark_of(cell))]
    words = sum(bool(re.fullmatch(r"[^\W\d]{2,}\W?", cell)) for cell in line.cells)
    ends_in_figures = all(map(mark_of, line.cells[-2:])) or (
        bool(mark_of(line.cells[-1])) and not is_year(line.cells[-1])
    )
    has_units = any(mark.unit not in ("", "%") for mark in marks)
    # 1. januar 2026
    is_dated = bool(re.search(r"[0-9]\.? [^\W\d]{3,} 20[0-9]{2}\b", line.text))
    return not has_units and not ends_in_figures and (words >= _WORDS_IN_A_SENTENCE or is_dated)


def _sums_apart(line: PastedLine) -> PastedLine:
    """“2 140 kr + 419 kr/kW” is a fixed sum and a price."""
    first, *rest = line.cells
    parts = [
        part
        for cell in rest
        for part in re.split(r"(?:^| )\+(?: (?=[0-9])|$)", cell)
        if part or not cell
    ]
    # After the limit, “300 +” means 300 and more.
    is_open = rest[:1] == ["+"] or (bool(rest) and rest[-1].endswith("+"))
    return line if is_open or not mark_of(first) else PastedLine(line.number, [first, *parts])


def _without_words(line: PastedLine, unused: list[UnusedLine]) -> PastedLine:
    """“Boliger op til 90 m²” is “op til 90 m²”. Words after a figure are reported."""
    cells = list(line.cells)
    for index, cell in enumerate(cells):
        words = cell.split()
        digits = [at for at, word in enumerate(words) if _DIGIT.search(word)]
        if len(cells) < 2 or not digits or mark_of(cell) or len(words) > 12:
            continue
        spans = ((a, b) for a in range(digits[0] + 1) for b in range(len(words), digits[-1], -1))
        for start, end in spans:
            before, figure, after = map(" ".join, (words[:start], words[start:end], words[end:]))
            if (mark := mark_of(figure)) and (
                mark.unit or not mark.is_plain or _TIMES.match(after)
            ):
                if not _MEANINGFUL_BEFORE.search(before) and not _MEANINGFUL_AFTER.match(after):
                    cells[index] = figure
                    if after or (before and mark.is_plain):
                        unused.append(UnusedLine.words(line, f"{before} … {after}".strip(" …")))
                break
    return PastedLine(line.number, cells)


def _with_units(line: PastedLine) -> PastedLine:
    """Join a unit that has a column of its own to its figures."""
    filled = [cell for cell in line.cells if cell]
    follows = bool(filled and read_price_unit(filled[-1]))
    cells: list[str] = []
    ahead = ""
    for cell in line.cells:
        last = mark_of(cells[-1]) if cells else None
        is_money = bool(cell and read_price_unit(cell))
        joins = quantity_named(cell) or (is_money and follows)
        if joins and last and mark_of(f"{cells[-1]} {cell}"):
            cells[-1] = f"{cells[-1]} {cell}"
        elif is_money and not follows and any(map(mark_of, line.cells)):
            ahead = cell
        elif ahead and (mark := mark_of(cell)) and mark.is_plain:
            cells.append(f"{ahead} {cell}" if mark.unit else f"{cell} {ahead}")
        else:
            cells.append(cell)
    return PastedLine(line.number, cells)


def _even_rows(
    found: list[PastedLine], unused: list[UnusedLine], *, limits_first: bool
) -> list[PastedRow]:
    spans = {}
    for line in found:
        places = [index for index, cell in enumerate(line.cells) if mark_of(cell)]
        spans[line.number] = places[0], places[-1] + 1
    counts = Counter(end - start for start, end in spans.values())
    width = max(counts, key=lambda count: (counts[count], count))
    has_signs = not all(_is_bare(line.cells[spans[line.number][0]]) for line in found)
    rows: list[PastedRow] = []
    for line in found:
        start, end = spans[line.number]
        before, cells, after = line.cells[:start], line.cells[start:end], line.cells[end:]
        if not rows and len(cells) == 1 and is_year(cells[0]) and line is not found[-1]:
            unused.append(UnusedLine.outside(line))
            continue
        words = " ".join(cell for cell in after if cell not in _OPEN)
        if _MEANINGFUL_AFTER.match(words):
            raise in_row(line.number, _unknown(words))
        if limits_first and _DIGIT.search(words):
            raise not_a_figure(line, words)
        if limits_first and line is found[-1] and len(cells) == 1 and _is_limit_alone(cells[0]):
            unused.append(UnusedLine(line.number, line.text, Message("It has no price.")))
            continue
        if limits_first and line is found[-1] and len(cells) == width - 1:
            cells = _opened(cells, before)
        # Words before a row are its name, but digits there are a limit that could not be read.
        if limits_first and (lost := [cell for cell in before if _is_unread_limit(cell)]):
            raise not_a_figure(line, lost[0])
        if odd := next((cell for cell in cells if cell not in _OPEN and not mark_of(cell)), None):
            raise not_a_figure(line, odd)
        if len(cells) != width:
            raise uneven(PastedLine(line.number, line.cells[start:end]), width)
        # A word before a bare limit, among limits with signs, may be a sign that is not known.
        if limits_first and has_signs and any(before) and _is_bare(cells[0]):
            words = " … ".join(filter(None, [" ".join(filter(None, before)), words]))
        if words:
            unused.append(UnusedLine.words(line, words))
        rows.append([mark_of(cell) for cell in cells])
    if not rows:
        raise Problem(Message("No figures were found. Paste the table, a row to a line."))
    return rows


def _is_bare(cell: str) -> bool:
    mark = mark_of(cell)
    return bool(mark and mark.is_plain)


def _is_limit_alone(cell: str) -> bool:
    mark = mark_of(cell)
    return bool(mark and mark.sign in (">", "≥"))


def _opened(cells: list[str], before: list[str]) -> list[str]:
    """A last row without its upper limit. A page number is no such row, and stays too short."""
    if (first := mark_of(cells[0])) and first.sign:
        return [cells[0], "", *cells[1:]]
    is_open = before and (before[-1] in _OPEN or _THE_REST.search(" ".join(before)))
    return ["", *cells] if is_open or len(cells) > 1 else cells


def _is_unread_limit(cell: str) -> bool:
    """“1. trin” and “Trin 1” are names."""
    is_name = re.fullmatch(r"[0-9]\. \D*|\D+ [0-9]{1,2}:?", cell)
    return bool(_DIGIT.search(cell)) and not is_name
