import io
import zipfile
from contextlib import suppress
from datetime import datetime
from random import Random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tariffs.intake import workbook as workbooks
from tariffs.intake.capped import call_capped
from tariffs.intake.questions import Question
from tariffs.intake.tables import Exact, FileLimits, read_rows
from tariffs.language import Problem
from tests.intake.files import text_file, with_shared_texts, workbook

TABLE = [["Måler", "Forbrug"], ["007", "1,5"], ["Øst; 2", "2"]]


def cells(file, **settings):
    return [row.cells for row in read_rows(file, **settings)]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("separator", ",;\t|")
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_any_encoding_separator_and_line_end_give_the_same_cells(encoding, separator, newline):
    text = newline.join(separator.join(f'"{cell}"' for cell in row) for row in TABLE)
    assert cells(text_file(text, encoding)) == TABLE


def test_a_windows_letter_far_down_a_long_file_is_read():
    assert cells(text_file(["a;b"] * 50_000 + ["Søby;1"], "cp1252"))[-1] == ["Søby", "1"]


def test_rows_keep_their_numbers_past_empty_ones():
    rows = read_rows(text_file('sep=:\na:b\n\n: \n="007": 2 :'))
    assert list(rows) == [(2, ["a", "b"]), (5, ["007", "2"])]


def test_a_cell_can_have_several_lines():
    assert cells(text_file('id;note;n\n1;"a\nb";2'))[1] == ["1", "a\nb", "2"]


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "empty"),
        (b'a;b\n1;"2\n3;4\n5;6\n', "Row 2: A quotation mark"),
        (b"\x7fELF\x00\x01\x02 bytes of some program", "not text"),
        (b"\xd0\xcf\x11\xe0", "Save it as xlsx"),
        (b"PK\x03\x04 cut short", "Save it as xlsx"),
        (b"a" * 300_000, "A line can be at most"),
        (b"a;" * 600, "at most 500 cells"),
        (b"a;b\n" * 11, "at most 10 rows"),
        (b"a" * 1_000_001, "at most 1 MB"),
    ],
    ids=range(9),
)
def test_a_file_that_cannot_be_read_is_refused_with_its_cause(data, cause):
    with pytest.raises(Problem, match=cause):
        cells(io.BytesIO(data), limits=FileLimits(megabytes=1, rows=10))


def test_a_workbooks_figures_are_exact_and_free_of_noise():
    moment = datetime(2025, 1, 1, 12, 59, 59, 999000)  # noqa: DTZ001
    (row,) = read_rows(workbook(A=[[], [1.234, 0.1 + 0.2, 5, 1e-05, "1.234", moment]]))
    assert row == (2, ["1.234", "0.3", "5", "0.00001", "1.234", "2025-01-01 13:00:00"])
    assert [isinstance(cell, Exact) for cell in row.cells[:5]] == [True] * 4 + [False]


def test_lines_that_a_spreadsheet_left_in_one_column_are_split():
    assert cells(workbook(A=[["a,b"], ["1,2"]])) == [["a", "b"], ["1", "2"]]


def test_one_of_several_worksheets_is_asked_for():
    file = workbook(One=[["a", 1]], Empty=[], Two=[["b", 2]])
    with pytest.raises(Question) as asked:
        cells(file)
    assert list(dict(asked.value.choices)) == ["One", "Two"]
    assert cells(file, options={"worksheet": "two"}) == [["b", "2"]]


def with_sheet_data(xml):
    file = io.BytesIO()
    with (
        zipfile.ZipFile(workbook(A=[["a"]])) as source,
        zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as target,
    ):
        for name in source.namelist():
            sheet = f"<worksheet><sheetData>{xml}</sheetData></worksheet>"
            target.writestr(name, sheet if "sheet1" in name else source.read(name))
    return file


NEAR = '<row r="1"><c r="A1"><v>1</v></c></row>'


@pytest.mark.parametrize(
    "far",
    [
        '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>',
        "<row><c r = 'xfd1048576'><v>1</v></c></row>",
        '<row r="1048576">' + "<c><v>1</v></c>" * 20 + "</row>",
    ],
    ids=["placed", "oddly spelt", "unplaced"],
)
def test_a_tiny_workbook_that_spans_a_huge_range_is_refused(far):
    with pytest.raises(Problem, match=r"span at most 5000000 cells|more than 400 MB of memory"):
        cells(with_sheet_data(NEAR + far))


def test_a_far_cell_that_only_has_a_style_does_no_harm():
    assert cells(with_sheet_data(NEAR + '<row r="9000"><c r="XFD9000" s="0"/></row>')) == [["1"]]


def test_a_workbook_is_measured_unpacked(monkeypatch):
    monkeypatch.setattr(workbooks, "MAX_UNPACKED_MEGABYTES", 1)
    with pytest.raises(Problem, match="1 MB unpacked"):
        cells(with_sheet_data(NEAR + " " * 2_000_000))


@given(st.one_of(st.binary(), st.text('a1;,\t"\r\n =sep|').map(str.encode)))
def test_any_bytes_give_rows_or_a_problem(data):
    with suppress(Problem):
        assert all(row.cells[-1] for row in read_rows(io.BytesIO(data)))


SAVED = workbook(A=TABLE).getvalue()


def damaged_readings():
    seeded, readings = Random(1), []
    for _ in range(200):
        at = seeded.randrange(4, len(SAVED))
        with suppress(Problem):
            readings.append(cells(io.BytesIO(SAVED[:at] + seeded.randbytes(1) + SAVED[at + 1 :])))
    return readings


def test_a_damaged_workbook_gives_its_rows_or_a_problem():
    # All in one process, since each would otherwise start its own.
    readings = call_capped(damaged_readings, 120)
    assert 0 < readings.count(TABLE) == len(readings) < 200


def test_a_lone_far_cell_is_refused_before_the_empty_rows_are_walked():
    with pytest.raises(Problem, match="span at most 5000000 cells"):
        cells(with_sheet_data('<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>'))


def test_an_ordinary_long_workbook_with_one_long_note_is_read():
    file = with_shared_texts(["a" * 30_000, "kWh"], [[0], *[[1]] * 40_000])
    note, *rest = cells(file)
    assert (len(note[0]), rest) == (30_000, [["kWh"]] * 40_000)
