"""Opens an xls or ods workbook in a process of its own, whose memory and time are limited.

The library fills every sheet's whole rectangle as it opens these formats, so a tiny file can
ask for gigabytes. Only an xlsx can be measured beforehand.
"""

import pickle
import resource
import subprocess
import sys
from collections.abc import Iterator, Sequence
from contextlib import suppress
from io import BytesIO
from typing import NamedTuple

from python_calamine import CalamineSheet, CalamineWorkbook, SheetVisibleEnum

_MOST_MEMORY = 600 * 10**6
_MOST_SECONDS = 60
_MOST_SHEETS = 50


class LoadedSheet(NamedTuple):
    """As much of the library's worksheet as the reader uses."""

    name: str
    height: int
    rows: list[Sequence[object]]

    def iter_rows(self) -> Iterator[Sequence[object]]:
        return iter(self.rows)


def visible_sheets(book: CalamineWorkbook) -> list[CalamineSheet]:
    names = [one.name for one in book.sheets_metadata if one.visible == SheetVisibleEnum.Visible]
    sheets = map(book.get_sheet_by_name, names[:_MOST_SHEETS])
    return [sheet for sheet in sheets if sheet.height]


def load_sheets(data: bytes, most_cells: int) -> list[LoadedSheet]:
    """Raises subprocess.SubprocessError if the workbook is damaged or too large."""
    # -P keeps this folder off the path, where numbers.py would hide Python's own.
    command = [sys.executable, "-P", __file__, str(most_cells)]
    done = subprocess.run(
        command, input=data, capture_output=True, check=True, timeout=_MOST_SECONDS
    )
    return [LoadedSheet(*sheet) for sheet in pickle.loads(done.stdout)]


def _main(most_cells: int) -> None:
    # A crash must not write the file to disk.
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    with suppress(ValueError):  # macOS has no such limit.
        resource.setrlimit(resource.RLIMIT_AS, (_MOST_MEMORY, _MOST_MEMORY))
    sheets = visible_sheets(CalamineWorkbook.from_filelike(BytesIO(sys.stdin.buffer.read())))
    if sum((sheet.total_height + 1) * (sheet.total_width + 1) for sheet in sheets) > most_cells:
        raise SystemExit("Too many cells.")
    loaded = [(sheet.name, sheet.height, list(sheet.iter_rows())) for sheet in sheets]
    pickle.dump(loaded, sys.stdout.buffer)


if __name__ == "__main__":
    _main(int(sys.argv[1]))
