"""A table's rows from any kind of file, their limits, and errors that name a row."""

from typing import NamedTuple

from tariffs.language import Message, Problem

MAX_COLUMNS = 500
# Rows worth gathering for a message: the last only shows that there are more.
MOST_NAMED = 9
MEGABYTE = 10**6


class Exact(str):
    """A workbook's number as plain text. Its point is a decimal point, whatever the column."""

    __slots__ = ()


class Row(NamedTuple):
    """`number` is as a spreadsheet shows it. Cells are trimmed, and empty last cells dropped."""

    number: int
    cells: list[str]

    def cell(self, index: int) -> str:
        return self.cells[index] if index < len(self.cells) else ""


class FileLimits(NamedTuple):
    megabytes: int = 300
    rows: int = 3_000_000


def too_many_rows(limits: FileLimits) -> Problem:
    return Problem(Message("The file can have at most {most} rows.", most=limits.rows))


def in_row(number: int, cause: Message) -> Problem:
    return Problem(Message("Row {row}: {cause}", row=number, cause=cause))


def in_column(heading: str, cause: Message) -> Message:
    return Message("Column “{column}”: {cause}", column=heading[:80], cause=cause)


def surplus_cells() -> Message:
    return Message(
        "There are more cells than headings. If commas separate the cells, a figure with a "
        "decimal comma needs quotes around it."
    )


def first_few(items: list[int], most: int = MOST_NAMED - 1) -> list[object]:
    """The first few row numbers, for a message. One is called a row, or it reads as a count."""
    if len(items) == 1:
        return [Message("row {number}", number=items[0])]
    return [*items[:most], "…"] if len(items) > most else [*items]
