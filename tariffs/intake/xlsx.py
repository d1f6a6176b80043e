"""Writes a workbook of one table as a stream. Text stays text, so 007 keeps its zeros.

The libraries either hold every cell in memory or put the rows in a temporary file, and a
customer list may do neither.
"""

import re
from collections.abc import Iterable, Sequence
from decimal import Decimal
from html import escape
from io import BytesIO
from zipfile import ZIP_DEFLATED, ZipFile

from tariffs.intake.spreadsheet import CsvValue

CONTENT_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
MAX_ROWS = 1_048_576

_MOST_CHARACTERS = 32_767
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
# Excel reads _x0041_ as A, unless its underscore is written in the same way.
_LOOKS_ESCAPED = re.compile("_(?=x[0-9A-Fa-f]{4}_)")
_HEADING, _AMOUNT = 1, 2

_XML = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
_SCHEMAS = "http://schemas.openxmlformats.org"
_MAIN = f'xmlns="{_SCHEMAS}/spreadsheetml/2006/main"'
_RELATIONS = f"{_SCHEMAS}/officeDocument/2006/relationships"
_KIND = "application/vnd.openxmlformats-officedocument.spreadsheetml"


def _relations(*targets: tuple[str, str]) -> str:
    listed = "".join(
        f'<Relationship Id="rId{number}" Type="{_RELATIONS}/{kind}" Target="{target}"/>'
        for number, (kind, target) in enumerate(targets, 1)
    )
    return f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">{listed}</Relationships>'


_PARTS = {
    "[Content_Types].xml": (
        f'<Types xmlns="{_SCHEMAS}/package/2006/content-types"><Default Extension="rels" '
        'ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
        '<Default Extension="xml" ContentType="application/xml"/>'
        f'<Override PartName="/xl/workbook.xml" ContentType="{_KIND}.sheet.main+xml"/>'
        f'<Override PartName="/xl/worksheets/sheet1.xml" ContentType="{_KIND}.worksheet+xml"/>'
        f'<Override PartName="/xl/styles.xml" ContentType="{_KIND}.styles+xml"/></Types>'
    ),
    "_rels/.rels": _relations(("officeDocument", "xl/workbook.xml")),
    "xl/_rels/workbook.xml.rels": _relations(
        ("worksheet", "worksheets/sheet1.xml"), ("styles", "styles.xml")
    ),
    "xl/workbook.xml": (
        f'<workbook {_MAIN} xmlns:r="{_RELATIONS}">'
        '<sheets><sheet name="Heatbill" sheetId="1" r:id="rId1"/></sheets></workbook>'
    ),
    # The cell formats are plain, a heading, and an amount with two decimals.
    "xl/styles.xml": (
        f'<styleSheet {_MAIN}><fonts count="2"><font><sz val="11"/><name val="Calibri"/></font>'
        '<font><b/><sz val="11"/><name val="Calibri"/></font></fonts><fills count="2">'
        '<fill><patternFill patternType="none"/></fill>'
        '<fill><patternFill patternType="gray125"/></fill></fills>'
        '<borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs>'
        '<cellXfs count="3"><xf/><xf fontId="1" applyFont="1" applyAlignment="1">'
        '<alignment vertical="top" wrapText="1"/></xf><xf numFmtId="4" applyNumberFormat="1"/>'
        '</cellXfs><cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/>'
        "</cellStyles></styleSheet>"
    ),
}
_SHEET_START = (
    f'{_XML}<worksheet {_MAIN}><sheetViews><sheetView workbookViewId="0">'
    '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView>'
    '</sheetViews><sheetFormatPr defaultColWidth="18" defaultRowHeight="15"/><sheetData>'
)


class _Outlet:
    """Cannot seek, so the archive never goes back to what has been taken from it."""

    def __init__(self) -> None:
        self._written = BytesIO()

    def write(self, data: bytes, /) -> int:
        return self._written.write(data)

    def take(self) -> bytes:
        written, self._written = self._written, BytesIO()
        return written.getvalue()

    def flush(self) -> None:
        pass

    close = flush


class XlsxWriter:
    """Each call gives the file's next bytes."""

    def __init__(self, headings: Sequence[str]) -> None:
        self._outlet = _Outlet()
        self._archive = ZipFile(self._outlet, "w", ZIP_DEFLATED)
        for name, xml in _PARTS.items():
            self._archive.writestr(name, _XML + xml)
        self._sheet = self._archive.open("xl/worksheets/sheet1.xml", "w")
        self._letters = [_column_name(at) for at in range(len(headings))]
        self._rows = 0
        self._sheet.write((_SHEET_START + self._row(headings, _HEADING)).encode())

    def write(self, rows: Iterable[Sequence[CsvValue]]) -> bytes:
        self._sheet.write("".join(map(self._row, rows)).encode())
        return self._outlet.take()

    def finish(self) -> bytes:
        self._sheet.write(b"</sheetData></worksheet>")
        self.close()
        return self._outlet.take()

    def close(self) -> None:
        self._sheet.close()
        self._archive.close()

    def _row(self, cells: Sequence[CsvValue], style: int = 0) -> str:
        self._rows += 1
        written = [
            _cell(f"{letter}{self._rows}", cell, style)
            for letter, cell in zip(self._letters, cells, strict=True)
            if cell is not None and cell != ""
        ]
        return f'<row r="{self._rows}">{"".join(written)}</row>'


def _cell(name: str, value: str | int | Decimal, style: int) -> str:
    if isinstance(value, str):
        text = _LOOKS_ESCAPED.sub("_x005F_", _NOT_XML.sub(" ", value[:_MOST_CHARACTERS]))
        inline = f"<is><t>{escape(text, quote=False)}</t></is>"
        return f'<c r="{name}" s="{style}" t="inlineStr">{inline}</c>'
    figure = format(Decimal(value), "f")
    return f'<c r="{name}" s="{_AMOUNT if figure[-3:-2] == "." else 0}"><v>{figure}</v></c>'


def _column_name(at: int) -> str:
    """A to Z, then AA."""
    first, last = divmod(at, 26)
    return (_column_name(first - 1) if first else "") + chr(ord("A") + last)
