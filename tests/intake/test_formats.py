import gzip
import io
import zipfile
from datetime import date

import pytest
import xlwt

from tariffs.intake.tables import Exact, read_rows
from tariffs.language import Problem


def zipped(**parts):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        for name, text in parts.items():
            archive.writestr(name, text)
    return file


def ods(rows):
    kind = "application/vnd.oasis.opendocument.spreadsheet"
    table = f'<table:table table:name="A">{rows}</table:table>'
    content = f"<office:document-content>{table}</office:document-content>"
    manifest = "<manifest:manifest></manifest:manifest>"
    return zipped(mimetype=kind, **{"content.xml": content, "META-INF/manifest.xml": manifest})


def xls(*cells):
    book, file = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet("A")
    for row, column, value in cells:
        style = xlwt.easyxf(num_format_str="yyyy-mm-dd" if isinstance(value, date) else "general")
        sheet.write(row, column, value, style)
    book.save(file)
    return file


NUMBER = '<table:table-cell office:value-type="float" office:value="1.234"{}/>'
ODS_ROW = (
    "<table:table-row/><table:table-row>"
    '<table:table-cell office:value-type="string"><text:p>Måler</text:p></table:table-cell>'
    '<table:table-cell office:value-type="date" office:date-value="2025-01-31"/>'
    f"{NUMBER.format('')}</table:table-row>"
)


@pytest.mark.parametrize(
    "file",
    [xls((1, 0, "Måler"), (1, 1, date(2025, 1, 31)), (1, 2, 1.234)), ods(ODS_ROW)],
    ids=["xls", "ods"],
)
def test_xls_and_ods_are_read_like_xlsx(file):
    (row,) = read_rows(file)
    assert row == (2, ["Måler", "2025-01-31", "1.234"])
    assert isinstance(row.cells[2], Exact)


@pytest.mark.parametrize(
    "file",
    [
        xls((0, 0, 1), (65535, 255, 1)),
        ods(
            '<table:table-row table:number-rows-repeated="90000">'
            + NUMBER.format(' table:number-columns-repeated="1000"')
            + "</table:table-row>"
        ),
    ],
    ids=["xls", "ods"],
)
def test_a_tiny_workbook_that_would_fill_the_memory_is_refused(file):
    with pytest.raises(Problem, match="more than 400 MB of memory"):
        list(read_rows(file))


@pytest.mark.parametrize(
    ("data", "name"),
    [
        (b'{"energy": 1}\n{"energy": 2}', "JSON"),
        ('[\n  {\n    "energy": 1}]'.encode("utf-16"), "JSON"),
        ('{"rows": []}'.encode("utf-8-sig"), "JSON"),
        (b'<?xml version="1.0"?><readings/>', "XML"),
        (b"<html><table><tr><td>1", "HTML"),
        (b"%PDF-1.7\n", "PDF"),
        (b"\x89PNG\r\n", "PNG"),
        (gzip.compress(b"a;b"), "gzip"),
        (zipped(**{"export.csv": "a;b"}).getvalue(), "ZIP"),
        (zipped(**{"word/document.xml": ""}).getvalue(), "Word"),
    ],
    ids=range(10),
)
def test_a_format_that_is_not_read_is_named(data, name):
    with pytest.raises(Problem, match=name):
        list(read_rows(io.BytesIO(data)))


def test_a_table_can_start_with_a_bracket():
    assert next(read_rows(io.BytesIO(b"[Dato];[kWh]\n1;2"))).cells == ["[Dato]", "[kWh]"]
