"""Opens a workbook. Only for a capped process: a tiny file can make the library take gigabytes.

It fills every sheet's whole rectangle, and copies a shared text for each cell that uses it.
"""

import zipfile
import zlib
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from io import BytesIO
from itertools import islice
from typing import NamedTuple

from python_calamine import CalamineError, CalamineSheet, CalamineWorkbook, SheetVisibleEnum

from tariffs.intake.formats import unreadable_workbook
from tariffs.language import Message, Problem

MAX_CELLS = 5_000_000

_MOST_SHEETS = 50
_BATCH = 200

# Rows that are not empty: each one's number, and its values as the library gives them.
RawRows = list[tuple[int, Sequence[object]]]


class SheetSample(NamedTuple):
    name: str
    height: int
    rows: RawRows


def contents(data: bytes, only: str | None) -> Iterator[list[SheetSample] | RawRows]:
    """First a sample of each visible sheet. Then, if there is just one, all its rows in batches."""
    with reading():
        with CalamineWorkbook.from_filelike(BytesIO(data)) as book:
            shown = [s.name for s in book.sheets_metadata if s.visible == SheetVisibleEnum.Visible]
            names = shown[:_MOST_SHEETS] if only is None else [only]
            sheets = [sheet for sheet in map(book.get_sheet_by_name, names) if sheet.height]
        if sum((one.total_height + 1) * (one.total_width + 1) for one in sheets) > MAX_CELLS:
            raise _too_many_cells()
        yield [SheetSample(one.name, one.height, next(_batches(one), [])) for one in sheets]
        if len(sheets) == 1:
            yield from _batches(sheets[0])


def _batches(sheet: CalamineSheet) -> Iterator[RawRows]:
    numbered = enumerate(sheet.iter_rows(), 1)
    rows = ((number, values) for number, values in numbered if values.count("") < len(values))
    return iter(lambda: list(islice(rows, _BATCH)), [])


def _too_many_cells() -> Problem:
    text = Message("A workbook can span at most {cells} cells. Save it as CSV.", cells=MAX_CELLS)
    return Problem(text)


@contextmanager
def reading() -> Iterator[None]:
    try:
        yield
    except (CalamineError, zipfile.BadZipFile, zlib.error, EOFError, OSError) as error:
        if str(error).startswith("Cell limit exceeded"):
            raise _too_many_cells() from error
        raise unreadable_workbook() from error
    except (RuntimeError, ValueError, OverflowError) as error:
        # Such as a password, or a date out of range.
        raise unreadable_workbook() from error
    except BaseException as error:
        # A panic in the library's Rust has no class that can be imported.
        if type(error).__name__ == "PanicException":
            raise unreadable_workbook() from error
        raise
