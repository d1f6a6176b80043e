"""Reads a workbook's rows. The file itself is opened in a capped process."""

import zipfile
from collections.abc import Callable, Iterator, Mapping
from contextlib import closing
from datetime import datetime, time, timedelta
from decimal import Decimal
from functools import lru_cache, partial
from typing import BinaryIO, cast

from tariffs.intake.capped import stream_capped
from tariffs.intake.formats import file_format
from tariffs.intake.questions import answer
from tariffs.intake.rows import MEGABYTE, Exact, FileLimits, Row, too_many_rows
from tariffs.intake.workbook_process import MAX_CELLS, RawRows, SheetSample, contents, reading
from tariffs.language import Message, Problem

__all__ = ["MAX_CELLS", "MAX_PARTS", "MAX_UNPACKED_MEGABYTES", "is_workbook", "workbook_rows"]

MAX_UNPACKED_MEGABYTES = 100
MAX_PARTS = 1000

_MOST_SECONDS = 60
_HALF_SECOND = timedelta(milliseconds=500)


def is_workbook(file: BinaryIO) -> bool:
    """Raises Problem for a format that is not read."""
    return file_format(file) != "text"


def workbook_rows(
    file: BinaryIO,
    limits: FileLimits,
    options: Mapping[str, str],
    fits: Callable[[list[Row]], bool],
) -> Iterator[Row]:
    with reading():
        if file_format(file) == "xlsx":
            _check_stated_size(file)
        file.seek(0)
        yield from _sheet_rows(file.read(), None, limits, partial(_choose, options, fits))


def _check_stated_size(file: BinaryIO) -> None:
    """For a quick answer to an honest file. The caps stop one that understates its size."""
    with zipfile.ZipFile(file) as archive:
        sizes = [part.file_size for part in archive.infolist()]
    if len(sizes) > MAX_PARTS or sum(sizes) > MAX_UNPACKED_MEGABYTES * MEGABYTE:
        text = Message(
            "A workbook can be at most {most} MB unpacked. Save it as CSV.",
            most=MAX_UNPACKED_MEGABYTES,
        )
        raise Problem(text)


def _sheet_rows(
    data: bytes, name: str | None, limits: FileLimits, choose: Callable[[list[SheetSample]], str]
) -> Iterator[Row]:
    with closing(stream_capped(partial(contents, data, name), _MOST_SECONDS)) as parts:
        samples = cast(list[SheetSample], next(parts))
        if len(samples) == 1 and samples[0].height > limits.rows:
            raise too_many_rows(limits)
        for batch in parts:
            yield from _rows(cast(RawRows, batch))
    if len(samples) > 1:
        yield from _sheet_rows(data, choose(samples), limits, choose)


def _choose(
    options: Mapping[str, str], fits: Callable[[list[Row]], bool], sheets: list[SheetSample]
) -> str:
    if not options.get("worksheet"):
        sheets = [sheet for sheet in sheets if fits(list(_rows(sheet.rows)))] or sheets
    if len(sheets) == 1:
        return sheets[0].name
    question = Message("The workbook has several worksheets. Which one should be read?")
    return answer(options, "worksheet", question, [(one.name, one.name) for one in sheets])


def _rows(raw: RawRows) -> Iterator[Row]:
    for number, values in raw:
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
