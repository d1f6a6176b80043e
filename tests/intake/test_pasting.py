from contextlib import suppress
from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tariffs.engine import to_document
from tariffs.engine.schema import Grid
from tariffs.intake.pasting.grid import read_grid
from tariffs.intake.pasting.odd_cells import odd_cells
from tariffs.intake.pasting.table import COLUMNS, read_table
from tariffs.intake.questions import Question
from tariffs.language import Message, Problem
from tests import pastes

TITLES = {name: Message(name) for orders in COLUMNS.values() for names in orders for name in names}


def grid(text, effect="full_price", **answers):
    return read_grid(text, effect=effect, neutral=Decimal(0), answers=answers)


def table(text, kind, **answers):
    rows = read_table(text, kind, titles=TITLES, answers=answers).rows
    return [" ".join(f"{name}={figure}" for name, figure in row.items()) for row in rows]


@pytest.mark.parametrize("text", [pastes.PRICE_GRID_PAGE, pastes.PRICE_GRID_ALONE])
def test_the_price_grid_pastes_with_or_without_its_prose(text):
    assert grid(text) == pastes.PRICE_GRID


@pytest.mark.parametrize("gap", ["\t", " ", ";"])
@pytest.mark.parametrize("text", [pastes.PERCENT_GRID_PAGE, pastes.PERCENT_GRID_ALONE])
def test_the_percent_grid_pastes_once_the_merged_heading_is_named(text, gap):
    with pytest.raises(Question) as asked:
        grid(text.replace("\t", gap), "percent")
    key, label = asked.value.choices[0]

    assert label == "Neutral"
    assert grid(text.replace("\t", gap), "percent", merged=key) == pastes.PERCENT_GRID


def test_a_spreadsheets_merged_heading_needs_no_question():
    text = pastes.PERCENT_GRID_ALONE.replace("Neutral", "Neutral\t\t")

    assert grid(text, "percent") == pastes.PERCENT_GRID


@pytest.mark.parametrize(
    ("headings", "starts"),
    [
        ("≤29 30 31 ≥32", "29 30 31 32"),
        ("< 30 30 31 > 31", "29 30 31 32"),
        ("under 30 30 - 34 35 - 39 40+", "29 30 35 40"),
        ("≤30 °C 30-35 °C 35-40 °C over 40 °C", "30 30.1 35 40.1"),
        ("≤30 ≤35 ≤40 >40", "30 30.1 35.1 40.1"),
        (">40 >35 >30 ≤30", "40.1 35.1 30.1 30"),
        ("29,9 og derunder 30,0-34,9 35,0-39,9 40 og derover", "29 30 35 40"),
    ],
)
def test_a_column_starts_where_its_heading_says(headings, starts):
    read = grid(f"T1/T2 {headings}\n70 -2 0 2 4\n60 -4 -2 0 2", "percent")

    assert " ".join(map(str, read.columns)) == starts


def test_an_empty_column_is_passed_over():
    assert grid("\t\t30\t35\n70\t\t1\t2\n60\t\t3\t4") == grid("30 35\n70 1 2\n60 3 4")


def test_supply_may_run_across():
    read = grid("\t60\t65\t70\n30\t-4\t-2\t0\n35\t0\t2\t4", "percent")

    assert read.supply_across
    assert to_document(read)["rows"][0] == {"supply": "60", "label": "60", "cells": ["-4", "0"]}


@pytest.mark.parametrize("text", ["Retur 30 35 40\nTillæg -1% 0% 2%", "30\t-1\n35\t0\n40\t2"])
def test_a_grid_may_have_one_row(text):
    expected = {"columns": ["30", "35", "40"], "rows": [{"cells": ["-1", "0", "2"]}]}

    assert to_document(grid(text, "percent")) == expected


def test_thousands_are_read_by_the_mark_that_other_cells_show():
    assert grid("30 31\n70 1.015 990,50\n60 1.015 1.020").rows[0].cells[0] == 1015
    assert grid("30 31\n70 0.985 1.015\n60 1.015 1.020").rows[1].cells[0] == Decimal("1.015")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (pastes.PRICE_GRID_PAGE.replace(" 611,25", "", 1), "17 figures"),
        (pastes.PRICE_GRID_PAGE.replace("523,75", "5z3,75", 1), "5z3,75"),
        (pastes.PRICE_GRID_PAGE.replace("57,00-57,99 ≤29", "", 1), "Each row needs"),
        (pastes.PRICE_GRID_PAGE.replace("488,75", "488,70", 2), "stands twice"),
        ("\t30\t31\t32\n70\t1\t\t3\n60\t1\t2\t3\n50\t1\t2\t3", "empty"),
        ("30 31 32\n70 1 2 3\n65 - - -\n60 1 2 3", "not a figure"),
        ("70 1 2 3\n60 1 2 3\n50 1 2 3", "column headings"),
        ("30 31\n70 1% 2%\n60 1% 2%", "percentages"),
        ("Nothing here", "No grid"),
        ("1 2\n" * 3000, "too much"),
        ("1 " * 40_000, "too much"),
    ],
    ids=lambda value: value[:20],
)
def test_a_damaged_grid_is_refused_with_its_cause(text, cause):
    with pytest.raises(Problem, match=cause):
        grid(text)


@pytest.mark.parametrize("row", [0, 5, -1])
@pytest.mark.parametrize("kept", [1, 2, 8])
def test_a_row_that_is_cut_short_is_never_passed_over(row, kept):
    top, *rows = pastes.PERCENT_GRID_ALONE.splitlines()
    rows[row] = "\t".join(rows[row].split("\t")[:kept])

    with pytest.raises(Problem, match=f"has {kept} figure"):
        grid("\n".join([top, *rows]), "percent", merged="10")


@pytest.mark.parametrize("printed", [pastes.PRICE_GRID, pastes.PERCENT_GRID])
def test_each_mistyped_cell_is_found_and_no_other(printed):
    assert odd_cells(printed) == []
    for row in (0, 4):
        for column in range(len(printed.columns)):
            document = to_document(printed)
            cells = document["rows"][row]["cells"]
            cells[column] = Decimal(cells[column]) + 9
            assert odd_cells(Grid.model_validate(document)) == [(row, column)]


@pytest.mark.parametrize(
    "text",
    [
        "Effekt Pris\n0-87 kW 74\n88-210 kW 55\nover 210 kW 32,5",
        "Priser 2026\n87\t74\n210\t55\n\t32,5",
        "op til 87;74 kr/kW\n87 - 210;55 kr/kW\n210 -;32,5 kr/kW",
    ],
)
def test_tiers_paste_as_they_are_printed(text):
    assert table(text, "tiers") == ["up_to=87 price=74", "up_to=210 price=55", "price=32.5"]


def test_columns_that_could_be_several_things_are_asked_about():
    text = "0\t100\t2 140\t419\n101\t\t8 560\t407"
    with pytest.raises(Question):
        table(text, "bands")

    rows = table(text, "bands", columns="above-up_to-fixed-price")

    assert rows == ["up_to=100 fixed=2140 price=419", "fixed=8560 price=407"]


@pytest.mark.parametrize("line", ["{price} ", "Måned {price}\n", "{month}\t{price}\n"])
def test_months_paste_across_or_down(line):
    text = "".join(line.format(month=month, price=f"{month}0,5") for month in range(1, 13))

    assert table(text, "monthly_prices") == [f"price={month}0.5" for month in range(1, 13)]


HEAT_YEAR = [*range(7, 13), *range(1, 7)]
MONTHS = ["", "jan", "feb", "mar", "apr", "maj", "jun", "jul", "aug", "sep", "okt", "nov", "dec"]


@pytest.mark.parametrize(
    "label", ["{name}", "{name}. 2026", "{month}", "2026-{month:02}", "{month}/2026"]
)
def test_months_keep_their_prices_when_the_year_starts_in_july(label):
    labels = [label.format(name=MONTHS[month], month=month) for month in HEAT_YEAR]
    prices = [f"{month}0,5" for month in HEAT_YEAR]
    down = "Priser 2026\n" + "\n".join(map("\t".join, zip(labels, prices, strict=True)))
    across = "\t".join(labels) + "\n" + "\t".join(prices)

    for text in (down, across):
        assert table(text, "monthly_prices") == [f"price={month}0.5" for month in range(1, 13)]


@pytest.mark.parametrize(
    "text",
    [
        "November–mars 531\nApril, oktober 366\nMaj till september 102",
        "Nov-mar\tApr\tMaj - sep\tOkt\n531\t366\t102\t366",
    ],
)
def test_a_season_gives_its_price_to_each_of_its_months(text):
    prices = [531, 531, 531, 366, 102, 102, 102, 102, 102, 366, 531, 531]

    assert table(text, "monthly_prices") == [f"price={price}" for price in prices]


@pytest.mark.parametrize("text", ["Jan-jun 5\nAug-dec 6", "Jan-jun 5\nJun-dec 6"])
def test_seasons_with_a_gap_or_an_overlap_are_refused(text):
    with pytest.raises(Problem, match="Give twelve months"):
        table(text, "monthly_prices")


@pytest.mark.parametrize("cell", ["5.15E+02", "5,15E+02"])
def test_a_figure_in_a_spreadsheets_scientific_form_is_read(cell):
    text = "\t30\t31\t32\n60\t510\t{}\t520\n61\t510\t515\t520"

    assert grid(text.format(cell)) == grid(text.format("515"))


def test_a_limit_table_may_lie_on_its_side():
    rows = table("Frem 55 56 57 58 59\nRetur 42 41,7 41 41 40", "table", columns="supply-reference")

    assert rows[:2] == ["supply=55 reference=42", "supply=56 reference=41.7"]


PIECES = ["30", "65", "1.125", "0,5", "-3%", "≤", ">", "-", "Neutral", "x", "9" * 20, "\x00", "1e9"]
CELLS = st.lists(st.sampled_from(PIECES), max_size=2).map("".join)
PASTES = st.builds(
    lambda rows, gap: "\n".join(map(gap.join, rows)),
    st.lists(st.lists(CELLS, max_size=4), max_size=6),
    st.sampled_from("\t ;"),
)


@given(PASTES | st.text())
def test_any_paste_gives_a_result_or_a_problem(text):
    with suppress(Problem):
        assert grid(text, "percent", merged="0", fractions="yes").rows
    for kind, orders in COLUMNS.items():
        with suppress(Problem):
            assert table(text, kind, columns="-".join(orders[0]))
