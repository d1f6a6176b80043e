from decimal import Decimal
from io import BytesIO

from hypothesis import given
from hypothesis import strategies as st

from tariffs.engine.inputs import STANDARD
from tariffs.intake.columns import BLANKS, NumberColumn
from tariffs.intake.customers import read_customers
from tariffs.intake.customers.fields import NumberField
from tariffs.intake.customers.vocabulary import ListColumn
from tariffs.intake.rows import Exact
from tariffs.language import Problem
from tests.sheets import fee, made_up, tariff_of

ODD = ["", "-", "18.100", "0,125", "1.234.567", "1.234,5", "1 234", "5 kWh", "0.1234567891", "1;2"]
FIGURES = st.from_regex(r"[0-9]{1,5}([.,][0-9]{1,4})?", fullmatch=True)
CELLS = st.lists(
    st.one_of(FIGURES, st.sampled_from([*ODD, Exact("18.1"), Exact("18.100")])),
    min_size=1,
    max_size=3,
)


@given(CELLS, st.sampled_from(["comma", "point"]), st.sampled_from(["", "kWh", "GJ", "m²"]))
def test_a_column_read_at_once_is_what_its_cells_are_one_by_one(texts, mark, unit):
    field = NumberField(ListColumn(0, "energy", "energy", exact=True), STANDARD["energy"])
    field.observe(["1.234"], [""])
    field.settle([], {"decimal_mark": mark})
    values, faults = field.read_all(texts, [unit] * len(texts))
    for at, text in enumerate(texts):
        try:
            assert str(values[at]) == str(field.read(text, unit))
        except Problem:
            assert (values[at], at in faults) == (None, text not in BLANKS)


@given(CELLS, CELLS, st.booleans())
def test_cells_are_skipped_only_if_they_tell_nothing_about_the_decimal_mark(first, then, is_long):
    column = NumberColumn("energy")
    for text in first + ["1.234"] * 500 * is_long:
        column.observe(text)
    known = (set(column.marks), len(column.doubtful))
    if column.has_nothing_new(then):
        for text in then:
            column.observe(text)
        assert (column.marks, len(column.doubtful)) == known


def test_doubtful_rows_are_found_far_down_a_long_list():
    rows = [f"K-{n},{10 + n % 7}" for n in range(6000)]
    rows[2500], rows[4100], rows[5000] = "K-2500,18100", "K-17,12", "id,energy"
    content = "\n".join(["id,energy", *rows, "Total,1"]).encode()
    listed = read_customers(BytesIO(content), [made_up(fee(quantity="energy", price="1"))])
    warnings = " ".join(map(str, listed.warnings))
    assert "same id: 19, 4102." in warnings
    assert "far from the others: row 2502." in warnings
    assert "left out: 5002, 6002." in warnings
    assert listed.total == len(list(listed)) == 5999


def test_a_row_that_cannot_be_read_is_not_said_to_be_priced_as_it_stands():
    content = b"id,energy,volume\n1,18,500\n2,17,480\n3,16,470\n4,ten,1\n"
    assert read_customers(BytesIO(content), [tariff_of("ishoj/2021")]).warnings == []


def sheet_with(**spot):
    reading = {"key": "spot", "label": "Spot price", **spot}
    return made_up(fee(quantity="energy", price_from="spot"), readings=[reading])


def test_a_column_never_replaces_a_published_value_and_is_named():
    tariff = sheet_with(kind="value", value="500")
    listed = read_customers(BytesIO(b"id,energy,Spot price\n1,10,3\n"), [tariff])
    assert listed.bill(tariff, next(listed)).totals.net == 5000
    assert "“Spot price” is not used, because the sheet publishes" in str(listed.warnings[0])


def test_what_one_sheet_asks_for_does_not_replace_what_the_other_publishes():
    tariffs = [sheet_with(kind="value", value="500"), sheet_with(kind="number")]
    listed = read_customers(BytesIO(b"id,energy,spot\n1,10,3\n"), tariffs)
    customer = next(listed)
    assert [listed.bill(one, customer).totals.net for one in tariffs] == [5000, Decimal(30)]
