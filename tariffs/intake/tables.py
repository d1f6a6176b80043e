"""Reads a table from a CSV file or a workbook, however it was saved."""

import csv
import io
import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from itertools import chain, islice
from typing import BinaryIO

from tariffs.intake.encoding import decode_stream
from tariffs.intake.rows import MAX_COLUMNS, MEGABYTE, Exact, FileLimits, Row, in_row, too_many_rows
from tariffs.intake.workbook import is_workbook, workbook_rows
from tariffs.language import Message, Problem

__all__ = ["Exact", "FileLimits", "Row", "read_rows"]

MAX_LINE_LENGTH = 100_000
SAMPLE_ROWS = 200

_CHUNK = 1 << 16
_USUAL_LIMITS = FileLimits()
# The comma is last, since it also stands in figures and in prose.
_SEPARATORS = ";\t|,"
_DECLARED = re.compile(r'"?sep=(.)"?[;,\t]*\s*', re.IGNORECASE)
_GAP = re.compile(r" {2,}")
_KEPT_AS_TEXT = re.compile(r'="(.*)"')


def read_rows(
    file: BinaryIO,
    *,
    limits: FileLimits = _USUAL_LIMITS,
    options: Mapping[str, str] | None = None,
    fits: Callable[[list[Row]], bool] = bool,
    reshape: Callable[[Iterator[Row]], Iterator[Row]] = iter,
) -> Iterator[Row]:
    """The rows that are not empty, from the start of a seekable file. Raises Problem.

    Of several worksheets it takes the one whose first rows `fits` accepts, or else asks.
    `reshape` can turn a wide table into a long one, before the rows are held to their width.
    """
    if file.seek(0, io.SEEK_END) > limits.megabytes * MEGABYTE:
        raise Problem(Message("The file can be at most {most} MB.", most=limits.megabytes))
    if is_workbook(file):
        records = workbook_rows(file, limits, options or {}, fits)
    else:
        _count_lines(file, limits)
        records = _split(_lines(file))
    sample = list(islice(records, SAMPLE_ROWS))
    if not sample:
        raise Problem(Message("The file is empty."))
    rows: Iterator[Row] = chain(sample, records)
    if all(len(row.cells) == 1 for row in sample):
        rows = _split_again(rows, [row.cells[0] for row in sample])
    for row in reshape(rows):
        if len(row.cells) > MAX_COLUMNS:
            cause = Message("A row can have at most {most} cells.", most=MAX_COLUMNS)
            raise in_row(row.number, cause)
        yield row


def _chunks(file: BinaryIO) -> Iterator[bytes]:
    file.seek(0)
    return iter(lambda: file.read(_CHUNK), b"")


def _count_lines(file: BinaryIO, limits: FileLimits) -> None:
    lines = 0
    for chunk in _chunks(file):
        lines += max(chunk.count(b"\n"), chunk.count(b"\r"))
        if lines > limits.rows:
            raise too_many_rows(limits)


def _lines(file: BinaryIO) -> Iterator[str]:
    rest = ""
    for text in decode_stream(_chunks(file)):
        lines = io.StringIO(rest + text, newline="").readlines() or [""]
        if max(len(lines[0]), len(lines[-1])) > MAX_LINE_LENGTH:
            raise Problem(
                Message("A line can be at most {most} characters long.", most=MAX_LINE_LENGTH)
            )
        rest = lines.pop()
        yield from lines
    yield rest.rstrip("\x1a")


def _separator(lines: list[str]) -> str | None:
    split = {}
    for separator in _SEPARATORS:
        try:
            records = csv.reader(lines, delimiter=separator, skipinitialspace=True)
            split[separator] = sum(len(cells) > 1 for cells in records)
        except csv.Error:
            split[separator] = 0
    most = max(split.values())
    return next((one for one in _SEPARATORS if split[one] * 2 > most), None)


def _split(lines: Iterator[str]) -> Iterator[Row]:
    sample = list(islice(lines, SAMPLE_ROWS))
    if (declared := _DECLARED.fullmatch(sample[0])) and declared[1] not in '"\r ':
        separator, sample[0] = declared[1], "\n"
    elif sum(bool(_GAP.search(line.strip())) for line in sample) * 2 > len(sample) and not any(
        re.search(r'[;\t|"]|,\D|\D,', line) for line in sample
    ):
        # Columns lined up with spaces, whose only commas are decimal ones.
        separator = ";"
    else:
        separator = _separator(sample) or ","
    reader = csv.reader(chain(sample, lines), delimiter=separator, skipinitialspace=True)
    wrapped = any('="' in line for line in sample)
    number = line = width = 0
    try:
        for number, cells in enumerate(reader, 1):
            if reader.line_num > line + 1 and _swallows_rows(cells, separator, width):
                raise _open_quote(number)
            line, width = reader.line_num, len(cells) or width
            if wrapped:
                cells = [found[1] if (found := _KEPT_AS_TEXT.fullmatch(c)) else c for c in cells]
            if cells := _trim_cells(cells):
                yield Row(number, cells)
    except csv.Error:
        raise _open_quote(number + 1) from None


def _swallows_rows(cells: list[str], separator: str, width: int) -> bool:
    """Whether a cell of several lines is really whole rows, after a quote that was left open."""
    later_lines = [line for cell in cells for line in cell.splitlines()[1:]]
    whole_rows = sum(line.count(separator) >= max(width - 1, 1) for line in later_lines)
    return width > 0 and (whole_rows > 0 or (len(cells) != width and len(later_lines) > 9))


def _open_quote(number: int) -> Problem:
    return in_row(number, Message("A quotation mark is opened and never closed."))


def _trim_cells(cells: Iterable[str]) -> list[str]:
    kept = list(map(str.strip, cells))
    while kept and not kept[-1]:
        kept.pop()
    return kept


def _split_again(rows: Iterator[Row], sample: list[str]) -> Iterator[Row]:
    """A spreadsheet that expects another separator puts each whole line in one cell."""
    spaced = all(_GAP.search(line) for line in sample[-3:])
    separator = _separator(sample)
    for row in rows:
        line = " ".join(row.cells)
        if spaced and separator in (None, ","):
            yield Row(row.number, _GAP.split(line))
        elif separator and len(row.cells) == 1 and not isinstance(row.cells[0], Exact):
            record = csv.reader(
                [" ".join(line[:MAX_LINE_LENGTH].splitlines())], delimiter=separator
            )
            if cells := _trim_cells(next(record)):
                yield Row(row.number, cells)
        else:
            yield row
