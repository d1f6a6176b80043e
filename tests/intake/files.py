"""Files made up for tests."""

import io
import zipfile
from datetime import UTC, date, datetime, timedelta
from zoneinfo import ZoneInfo

import openpyxl

from tariffs.intake.meter import read_meter_file
from tests.sheets import tariff_of

ZONE = "Europe/Copenhagen"


def text_file(lines, encoding="utf-8"):
    return io.BytesIO((lines if isinstance(lines, str) else "\n".join(lines)).encode(encoding))


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    file = io.BytesIO()
    book.save(file)
    return file


def with_shared_texts(texts, rows):
    """A workbook whose rows are lists of places among the texts."""
    cells = ("".join(f'<c t="s"><v>{place}</v></c>' for place in row) for row in rows)
    sheet = "".join(f"<row>{row}</row>" for row in cells)
    shared = "".join(f"<si><t>{text}</t></si>" for text in texts)
    parts = {
        "xl/sharedStrings.xml": f"<sst>{shared}</sst>",
        "xl/worksheets/sheet1.xml": f"<worksheet><sheetData>{sheet}</sheetData></worksheet>",
    }
    file = io.BytesIO()
    with (
        zipfile.ZipFile(workbook(A=[["a"]])) as source,
        zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as target,
    ):
        for name in dict.fromkeys([*source.namelist(), *parts]):
            target.writestr(name, parts.get(name) or source.read(name))
    return file


def days(first="2025-01-01", last="2025-12-31"):
    start = date.fromisoformat(first)
    return [start + timedelta(n) for n in range((date.fromisoformat(last) - start).days + 1)]


def hours(year=2025, minutes=60):
    """The start of each interval of a year on the local clock, through both clock changes."""
    zone = ZoneInfo(ZONE)
    start = datetime(year, 1, 1, tzinfo=zone).astimezone(UTC)
    steps = range(0, 365 * 24 * 60, minutes)
    return [(start + timedelta(minutes=n)).astimezone(zone) for n in steps]


def use_on(day):
    """A day's kWh: more in winter, and uneven."""
    return 20 + 10 * abs(day.month - 7) + day.day % 3


def read(lines, sheet="price-grid/2026", on=None, typed=(), **options):
    file = lines if isinstance(lines, io.BytesIO) else text_file(lines)
    tariff = tariff_of(sheet) if isinstance(sheet, str) else sheet
    return read_meter_file(file, tariff, time_zone=ZONE, on=on, options=options, typed=dict(typed))


def said(messages):
    return " ".join(map(str, messages))
