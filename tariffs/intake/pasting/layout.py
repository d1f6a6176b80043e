"""Finds a grid's headings and rows among the prose around it."""

import re
from collections import Counter
from collections.abc import Mapping
from itertools import pairwise, takewhile
from typing import NamedTuple

from tariffs.intake.pasting.cells import Mark, PastedLine, UnusedLine, mark_of, not_a_figure
from tariffs.intake.questions import answer
from tariffs.intake.rows import in_row
from tariffs.language import Message, Plural, Problem


class GridLayout(NamedTuple):
    """A grid of one row has no row headings."""

    columns: list[Mark]
    headings: list[Mark]
    rows: list[list[Mark]]

    def turned(self) -> "GridLayout":
        return GridLayout(
            self.headings, self.columns, [list(c) for c in zip(*self.rows, strict=True)]
        )


def find_layout(pasted: list[PastedLine], answers: Mapping[str, str]) -> GridLayout:
    lines = _grid_lines(pasted)
    if len(lines) < 2:
        raise Problem(Message("No grid was found. Paste it with its headings, a row to a line."))
    if _comes_in_pairs(lines):
        return _paired(lines)
    top, *body = lines
    # A page break repeats the headings.
    body = [line for line in body if line.cells != top.cells] or body
    width = Counter(len(line.cells) for line in body).most_common(1)[0][0]
    rows = [_marks(line, width) for line in body]
    if len(top.cells) >= width:
        first = _marks(top, width)
        if len(rows) == 1:
            return GridLayout(first, [], rows)
        if width == 2:
            return GridLayout(
                [row[0] for row in (first, *rows)], [], [[r[1] for r in (first, *rows)]]
            )
        raise in_row(top.number, Message("The grid must start with its column headings."))
    columns = _spread(top, width - 1, answers)
    return _once_each(columns, [(ln, row[0], row[1:]) for ln, row in zip(body, rows, strict=True)])


def lines_outside(pasted: list[PastedLine]) -> list[UnusedLine]:
    """The lines that `find_layout` passes over, and the words after a row's last figure."""
    used, unused = {line.number for line in _grid_lines(pasted)}, []
    for line in pasted:
        words = " ".join([*takewhile(lambda cell: not mark_of(cell), line.cells[::-1])][::-1])
        if line.number not in used:
            unused.append(UnusedLine.outside(line))
        elif words.strip():
            unused.append(UnusedLine.words(line, words.strip()))
    return unused


def _grid_lines(pasted: list[PastedLine]) -> list[PastedLine]:
    """The lines that are mostly figures, without the words at their ends."""
    found: list[tuple[PastedLine, int]] = []
    for number, cells in pasted:
        places = [index for index, cell in enumerate(cells) if mark_of(cell)]
        inner = cells[places[0] : places[-1] + 1] if places else []
        if len(places) > 1 and len(places) * 2 > sum(map(bool, inner)):
            found.append((PastedLine(number, inner), len(places)))
    counts = Counter(count for _line, count in found)
    width = max(counts, key=lambda count: count * count * counts[count], default=0)
    long = [line for line, count in found if count * 2 > width]
    if not long or _comes_in_pairs(long):
        return long
    # A short line of figures inside the grid is a damaged row, which must not be passed over.
    lines = {line.number: line for line in pasted if _starts_like_a_row(line)}
    lines |= {line.number: line for line, _count in found}
    kept = {n: lines[n] for n in lines if long[0].number <= n <= long[-1].number + 1}
    # So is a line of the same shape just above or below it.
    for pair in pairwise(pasted):
        for line, other in (pair, pair[::-1]):
            if other.number in (long[0].number, long[-1].number) and _is_like(line, other):
                kept.setdefault(
                    line.number, PastedLine(line.number, list(filter(None, line.cells)))
                )
    return [kept[number] for number in sorted(kept)]


def _is_like(line: PastedLine, row: PastedLine) -> bool:
    cells = list(filter(None, line.cells))
    with_digits = sum(bool(re.search("[0-9]", cell)) for cell in cells)
    return len(cells) == sum(map(bool, row.cells)) and with_digits * 2 > len(cells)


def _starts_like_a_row(line: PastedLine) -> bool:
    """A figure first and no words, and more than a page number."""
    text = "".join(line.cells)
    return bool(mark_of(line.cells[0])) and len(text) > 1 and not re.search(r"[^\W\d]{3}", text)


def _marks(line: PastedLine, width: int) -> list[Mark]:
    marks = []
    for cell in line.cells:
        if not (mark := mark_of(cell)):
            raise not_a_figure(line, cell)
        marks.append(mark)
    if len(marks) != width:
        raise uneven(line, width)
    return marks


def uneven(line: PastedLine, width: int) -> Problem:
    text = Plural(
        "This row has {count} figure, and the others have {width}.",
        "This row has {count} figures, and the others have {width}.",
        count=len(line.cells),
        width=width,
    )
    return in_row(line.number, text)


def _comes_in_pairs(lines: list[PastedLine]) -> bool:
    """Whether each row is a line of prices, and a line with its heading and the columns'."""
    if len(lines) < 4:
        return False
    tails = Counter(tuple(line.cells[1:]) for line in lines)
    tail, count = tails.most_common(1)[0]
    priced = [ln for ln in lines if len(ln.cells) == len(tail) and tuple(ln.cells) != tail]
    return min(count, len(priced)) * 3 > len(lines)


def _paired(lines: list[PastedLine]) -> GridLayout:
    tail = Counter(tuple(line.cells[1:]) for line in lines).most_common(1)[0][0]
    heading_first = tuple(lines[0].cells[1:]) == tail
    rows, columns = [], []
    for index in range(0, len(lines), 2):
        pair = lines[index : index + 2]
        heading, prices = pair[0 if heading_first else -1], pair[-1 if heading_first else 0]
        if len(pair) < 2 or tuple(heading.cells[1:]) != tail or tuple(prices.cells[1:]) == tail:
            text = Message("Each row needs one line of figures and one of headings.")
            raise in_row(pair[0].number, text)
        label, *columns = _marks(heading, len(tail) + 1)
        rows.append((prices, label, _marks(prices, len(tail))))
    return _once_each(columns, rows)


def _once_each(columns: list[Mark], rows: list[tuple[PastedLine, Mark, list[Mark]]]) -> GridLayout:
    """Worked examples repeat a row of the grid."""
    kept: dict[Mark, list[Mark]] = {}
    for line, heading, cells in rows:
        if kept.setdefault(heading, cells) != cells:
            text = Message("The row {row} stands twice, with different figures.", row=heading.text)
            raise in_row(line.number, text)
    return GridLayout(columns, list(kept), list(kept.values()))


def _spread(top: PastedLine, width: int, answers: Mapping[str, str]) -> list[Mark]:
    """One heading for each column. A merged heading leaves empty cells, or too few."""
    cells: list[str] = []
    for cell in top.cells:
        cells.append(cell or cells[-1])
    marks = _marks(PastedLine(top.number, cells), len(cells))
    if len(marks) == width:
        return marks
    order = sorted(range(len(marks)), key=lambda index: bool(marks[index].low))
    question = Message(
        "There are {headings} headings over {columns} columns. Which one covers {span} columns?",
        headings=len(marks),
        columns=width,
        span=width - len(marks) + 1,
    )
    merged = int(answer(answers, "merged", question, [(str(n), marks[n].text) for n in order]))
    return marks[:merged] + [marks[merged]] * (width - len(marks)) + marks[merged:]
