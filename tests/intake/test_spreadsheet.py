import csv
import io
from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tariffs.intake.spreadsheet import PLAIN, excel


@pytest.mark.parametrize(
    ("flavour", "text"),
    [
        (PLAIN, 'Søby,-1234.50,3,,"a,b"\n'),
        (excel("en"), '\ufeffSøby,-1234.50,3,,"a,b"\r\n'),
        (excel("sv"), '\ufeffSøby;-1234,50;3;;"a,b"\r\n'),
    ],
)
def test_each_flavour_keeps_a_negative_amount_a_number(flavour, text):
    assert "".join(flavour.lines([["Søby", Decimal("-1234.50"), 3, None, "a,b"]])) == text


@given(st.text('=+-@a ;,"\t\r\n'), st.sampled_from([PLAIN, excel("da")]), st.sampled_from(",;"))
def test_no_text_starts_a_formula_whichever_separator_the_reader_expects(text, flavour, separator):
    written = io.StringIO(flavour.line(["id", text]), newline="")
    cells = [cell for row in csv.reader(written, delimiter=separator) for cell in row]
    assert not any(cell.lstrip().startswith(tuple("=+-@")) for cell in cells)
