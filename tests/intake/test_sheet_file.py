import contextlib

import pytest
from hypothesis import given, reject, settings
from hypothesis import strategies as st

from tariffs.engine import ReadingError, SheetError, Tariff, parse_sheet, quote, to_document
from tariffs.engine.analysis.standard_homes import HOUSE, home_readings
from tariffs.engine.analysis.verification import mismatches
from tariffs.engine.explain import steps
from tariffs.intake.sheet_file import MAX_BYTES, read_sheet_file, write_sheet_file
from tests.sheets import FIELD, document, fee, sheet_files

VERDO = next(path for path in FIELD if "verdo" in path.name).read_text()


def refusal(text):
    with pytest.raises(SheetError) as caught:
        read_sheet_file(text if isinstance(text, bytes) else text.encode())
    return str(caught.value)


def again(sheet):
    utility = sheet_files()["verdo/2023"].utility
    return read_sheet_file(write_sheet_file(utility, "2023", to_document(sheet)).encode()).sheet


@pytest.mark.parametrize("address", sheet_files())
def test_export_then_import_gives_the_same_sheet_digit_for_digit(address):
    sheet = sheet_files()[address].sheet
    assert to_document(again(sheet)) == to_document(sheet)


def test_no_figure_passes_through_a_float():
    long = "123456789012.100000001"
    sheet = parse_sheet(document(fee(price=long), fee("tiny", price="0.000000010")))
    assert [c["price"] for c in to_document(again(sheet))["charges"]] == [long, "0.000000010"]


@given(
    st.text(min_size=1, max_size=30) | st.sampled_from(["null", "~", "no", "007", "a: b", "1,5"])
)
def test_any_accepted_text_survives_the_file(text):
    try:
        sheet = parse_sheet(document(fee(price=1) | {"label": {"da": text}}, notes=[text]))
    except SheetError:
        reject()
    assert again(sheet) == sheet


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
def test_a_file_saved_on_windows_reads_the_same(encoding):
    saved = VERDO.replace("\n", "\r\n").encode(encoding)
    assert read_sheet_file(saved).sheet == sheet_files()["verdo/2023"].sheet


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("format: 1", "format: 2", "format 2, and this Heatbill reads up to format 1"),
        ("format: 1\n", "", "Start the file with “format: 1”"),
        ("price: 400", "prce: 400", "Did you mean “price”? (line 47)"),
        ("price: 400", "price: 400\n    price: 500", "“price” stands twice"),
        ("price: 400", "price: 1e999999", "not a plain number"),
        ("price: 400", "price: .nan", "not a plain number"),
        ("price: 400", "price: !!python/object:os.system x", "not a plain number"),
        ("price: 400", "price: &a 400\n    factor: *a", "Line 48 uses a YAML alias"),
        ("price: 400", "price: " + "[" * 20 + "]" * 20, "nested over 12 deep"),
        ("    price: 400", "\tprice: 400", "Line 47 is not valid YAML"),
        ("price: 400", "price: 400\n    vat_free:", "vat_free: This is blank"),
        ("weight: 0.25", "weight: 0,25", "decimal point"),
        ("currency: DKK", "currency: kroner", "utility › currency: Use a currency code"),
        ("Europe/Copenhagen", "Denmark", "utility › time_zone: Use a time zone"),
        ("key: verdo", "key: admin", "The site uses “admin” itself"),
    ],
)
def test_a_bad_file_is_refused_with_its_cause(old, new, expected):
    assert old in VERDO
    assert expected in refusal(VERDO.replace(old, new))


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        (b"", "not a sheet file"),
        (b"- a", "not a sheet file"),
        (b"#" * (MAX_BYTES + 1), "at most 1 MB"),
        (b"a: [" + b"1," * 70_000 + b"]", "at most 60000 values"),
    ],
    ids=["empty", "list", "large", "many values"],
)
def test_what_is_no_sheet_is_refused(content, expected):
    assert expected in refusal(content)


@settings(max_examples=300)
@given(st.integers(0, len(VERDO)), st.integers(0, 30), st.binary(max_size=6))
def test_damaged_bytes_are_read_or_refused_and_never_crash(at, length, junk):
    data = VERDO.encode()
    try:
        assert read_sheet_file(data[:at] + junk + data[at + length :]).sheet.charges
    except SheetError as error:
        assert str(error)  # noqa: PT017


def places(value, at=()):
    yield at
    children = (
        value.items()
        if isinstance(value, dict)
        else enumerate(value[:3])
        if isinstance(value, list)
        else ()
    )
    for key, child in children:
        yield from places(child, (*at, key))


JUNK = [
    None,
    "",
    "0",
    "-1",
    "999999999999",
    "x",
    "energy",
    "cooling",
    "month",
    "once",
    [],
    {},
    ["energy"],
    True,
]


@settings(max_examples=600)
@given(st.sampled_from(sorted(sheet_files())), st.data())
def test_a_sheet_that_passes_the_check_can_be_priced_and_explained(address, data):
    changed = to_document(sheet_files()[address].sheet)
    *path, last = data.draw(st.sampled_from(list(places(changed))[1:]))
    holder = changed
    for key in path:
        holder = holder[key]
    holder[last] = data.draw(st.sampled_from(JUNK))
    if holder[last] is None:
        del holder[last]
    with contextlib.suppress(SheetError, ReadingError):
        tariff = Tariff(parse_sheet(changed))
        assert all(map(str, mismatches(tariff)))
        bill = quote(tariff, home_readings(tariff, HOUSE))
        assert all(str(step) for line in bill.lines for step in steps(bill, line))
