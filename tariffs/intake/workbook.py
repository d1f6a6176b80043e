"""Reads a workbook's rows, after making sure that it is as small as it looks."""

import re
import subprocess
import zipfile
import zlib
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from datetime import datetime, time, timedelta
from decimal import Decimal
from functools import lru_cache
from itertools import islice
from typing import BinaryIO

from python_calamine import CalamineError, CalamineSheet, CalamineWorkbook

from tariffs.intake.formats import file_format, unreadable_workbook
from tariffs.intake.questions import answer
from tariffs.intake.rows import MEGABYTE, Exact, FileLimits, Row, too_many_rows
from tariffs.intake.workbook_process import LoadedSheet, load_sheets, visible_sheets
from tariffs.language import Message, Problem

MAX_UNPACKED_MEGABYTES = 100
MAX_CELLS = 5_000_000
MAX_PARTS = 1000

_HALF_SECOND = timedelta(milliseconds=500)
_MOST_TEXT = 500 * MEGABYTE
# The place of a row or a cell, unless the element is empty and only carries a style.
_COLUMN = re.compile(rb"""r\s*=\s*["']([A-Za-z]+)[0-9]+["'](?![^<>]{0,200}/>)""")
_ROW = re.compile(rb"""r\s*=\s*["'][A-Za-z]*([0-9]+)["'](?![^<>]{0,200}/>)""")
_UNPLACED_CELL = re.compile(rb"c(?<=[<:]c)(?! r=)(?:[>/]|\s(?![^<>]{0,200}?\br\s*=))")
_ROW_TAG = re.compile(rb"[<:]row[\s>/]")
_CLAIMED_TEXTS = re.compile(rb"""uniqueCount\s*=\s*["']\+?0*[1-9][0-9]{7}""")
# Most sheets lie within A1:Z99999, which one quick search can show.
_BEYOND_USUAL = re.compile(rb"""r\s*=\s*["'](?:[A-Za-z]{2}|[A-Za-z]?[0-9]{6})""")
_USUAL_CELLS = 26 * 100_000


OpenedSheet = CalamineSheet | LoadedSheet


def is_workbook(file: BinaryIO) -> bool:
    """Raises Problem for a format that is not read."""
    return file_format(file) != "text"


def workbook_rows(
    file: BinaryIO,
    limits: FileLimits,
    options: Mapping[str, str],
    fits: Callable[[list[Row]], bool],
) -> Iterator[Row]:
    with _reading():
        sheet = _choose(_worksheets(file), options, fits)
        if sheet and sheet.height > limits.rows:
            raise too_many_rows(limits)
        if sheet:
            yield from _rows(sheet)


def _worksheets(file: BinaryIO) -> Sequence[OpenedSheet]:
    if file_format(file) != "xlsx":
        file.seek(0)
        return load_sheets(file.read(), MAX_CELLS)
    _check_size(file)
    file.seek(0)
    with CalamineWorkbook.from_filelike(file) as book:
        return visible_sheets(book)


@contextmanager
def _reading() -> Iterator[None]:
    try:
        yield
    except (CalamineError, zipfile.BadZipFile, zlib.error, EOFError, OSError) as error:
        raise unreadable_workbook() from error
    except (RuntimeError, ValueError, OverflowError, subprocess.SubprocessError) as error:
        # Such as a password, or a date out of range.
        raise unreadable_workbook() from error
    except BaseException as error:
        # A panic in the library's Rust has no class that can be imported.
        if type(error).__name__ == "PanicException":
            raise unreadable_workbook() from error
        raise


def _too_large() -> Problem:
    return Problem(
        Message(
            "A workbook can be at most {most} MB unpacked and span {cells} cells. Save it as CSV.",
            most=MAX_UNPACKED_MEGABYTES,
            cells=MAX_CELLS,
        )
    )


def _check_size(file: BinaryIO) -> None:
    """The library fills the whole rectangle of a sheet, and copies a text for each use of it."""
    room = MAX_UNPACKED_MEGABYTES * MEGABYTE
    longest_text = text_cells = cells = 0
    with zipfile.ZipFile(file) as archive:
        parts = archive.infolist()
        names = archive.namelist()
        packed_plainly = all(part.compress_type in (0, zipfile.ZIP_DEFLATED) for part in parts)
        if "xl/workbook.xml" not in names or not packed_plainly:
            raise unreadable_workbook()
        if len(parts) > MAX_PARTS or sum(part.file_size for part in parts) > room:
            raise _too_large()
        for part in parts:
            # The stated size may be untrue, so count what really comes out.
            part.file_size = room + 2
            with archive.open(part) as stream:
                xml = stream.read(room + 1)
            if (room := room - len(xml)) < 0 or _CLAIMED_TEXTS.search(xml):
                raise _too_large()
            if b"sheetData" in xml:
                cells += _cells_spanned(xml, roughly=not cells and len(xml) > MEGABYTE)
                text_cells += xml.count(b'"s"') + xml.count(b"'s'")
            if "sharedstrings" in part.filename.lower():
                longest_text = max(longest_text, *map(len, re.split(rb"</(?:\w+:)?si>", xml)))
    if cells > MAX_CELLS or longest_text * text_cells > _MOST_TEXT:
        raise _too_large()


def _cells_spanned(xml: bytes, *, roughly: bool) -> int:
    unplaced = _UNPLACED_CELL.search(xml)
    if roughly and not unplaced and not _BEYOND_USUAL.search(xml):
        return _USUAL_CELLS
    width = height = 0
    for letters in set(_COLUMN.findall(xml)):
        places = enumerate(reversed(letters[:8].upper()))
        width = max(width, sum((letter - 64) * 26**place for place, letter in places))
    for digits in set(_ROW.findall(xml)):
        height = max(height, int(digits.lstrip(b"0")[:12] or 0))
    if unplaced:
        # Cells without a place follow one another.
        rows = _ROW_TAG.split(xml)
        width += max(len(_UNPLACED_CELL.findall(row)) for row in rows)
        height += len(rows)
    return width * height


def _choose(
    sheets: Sequence[OpenedSheet], options: Mapping[str, str], fits: Callable[[list[Row]], bool]
) -> OpenedSheet | None:
    if len(sheets) > 1 and not options.get("worksheet"):
        sheets = [sheet for sheet in sheets if fits(list(islice(_rows(sheet), 200)))] or sheets
    if len(sheets) < 2:
        return sheets[0] if sheets else None
    question = Message("The workbook has several worksheets. Which one should be read?")
    name = answer(options, "worksheet", question, [(one.name, one.name) for one in sheets])
    return next(sheet for sheet in sheets if sheet.name == name)


def _rows(sheet: OpenedSheet) -> Iterator[Row]:
    for number, values in enumerate(sheet.iter_rows(), 1):
        cells = list(map(_text, values))
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            yield Row(number, cells)


@lru_cache(maxsize=16384)
def _number(value: float) -> Exact:
    # A spreadsheet keeps 15 digits; the rest is the float's noise.
    text = f"{value:.15g}"
    return Exact(format(Decimal(text), "f") if "e" in text else text)


def _text(value: object) -> str:
    if isinstance(value, float):
        return _number(value)
    if isinstance(value, str):
        return value.strip()
    if isinstance(value, datetime):
        return (value + _HALF_SECOND).isoformat(" ", "seconds")
    if isinstance(value, time):
        value = datetime.combine(datetime.min, value) - datetime.min  # noqa: DTZ901
    if isinstance(value, timedelta):
        hours, minutes = divmod(round(value.total_seconds() / 60), 60)
        return f"{hours:02}:{minutes:02}"
    return Exact(value) if type(value) is int else str(value)
