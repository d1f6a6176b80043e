"""Tables as other utilities print them: read rightly, asked about or refused, but never shifted."""

import pytest

from tariffs.intake.questions import Question
from tariffs.language import Problem
from tests.intake.test_pasting import HEAT_YEAR, MONTHS, grid, table


@pytest.mark.parametrize("minus", ["−", "–", "÷", "\u2010", "\u2011", "\u00ad"])
def test_any_minus_sign_will_do(minus):
    text = "\t25-29\t30-34\t35-39\n70\t-2\t0\t2\n60\t-4\t-2\t0"

    read = grid(text.replace("-", minus), "percent")

    assert read.rows == grid(text, "percent").rows
    assert read.columns == (25, 30, 35)


def test_supply_runs_across_when_prices_run_down():
    read = grid("\t60\t70\n505\t32\t30\n515\t37\t35\n525\t42\t40")

    assert (read.supply_across, read.inside_out, read.columns) == (True, True, (505, 515, 525))


def test_money_is_not_taken_for_a_percentage_nor_the_other_way_round():
    with pytest.raises(Problem, match="“kr” is not a unit"):
        grid("\t30\t35\n70\t0 kr\t5 kr\n60\t-5 kr\t0 kr", "percent")
    with pytest.raises(Problem, match="“5 %” is not a figure"):
        table("0-100\t5 %\nover 100\t10 %", "tiers")


@pytest.mark.parametrize("mark", ".,")
def test_thousands_that_no_other_figure_explains_are_asked_about(mark):
    text = "30 31\n70 1.015 1.020\n60 1.015 1.020".replace(".", mark)
    with pytest.raises(Question) as asked:
        grid(text)
    answers = [{asked.value.option: key} for key, _label in asked.value.choices]

    cells = [str(grid(text, **one).rows[0].cells[0]) for one in answers]

    assert cells == ["1015", "1.015"]


@pytest.mark.parametrize(
    "text",
    [
        "De første 100 m² 12\nDe næste 200 m² 10\nResten 8",
        "De första 100 m²\t12\nNästa 200 m²\t10\nDäröver\t8",
        "0 – 100 12\n101 – 300 10\nMere end 300 8",
        "0\u2010100 kvm\t12\n101\u2010300 kvm\t10\n301 og opefter\t8",
    ],
)
def test_tiers_in_words_keep_their_limits(text):
    assert table(text, "tiers") == ["up_to=100 price=12", "up_to=300 price=10", "price=8"]


def test_an_open_last_row_keeps_its_lower_limit_out_of_the_upper_column():
    rows = table("0 100 74\n101 500 55\n501 32", "tiers", columns="above-up_to-price")

    assert rows[-1] == "price=32"


def test_a_row_that_the_paste_missed_leaves_a_gap_that_stops_publishing():
    rows = table("0–100 74\n501–900 55\nover 900 32", "tiers")

    assert rows[1] == "up_to=900 price=55 above=501"


@pytest.mark.parametrize("last", ["Bilag 2", "2", "Anlæg på 900 kW efter aftale"])
def test_a_stray_figure_under_a_table_is_not_a_price(last):
    with pytest.raises(Problem, match="1 figure,"):
        table(f"0-100 74\n101-500 55\n{last}", "tiers")


def test_a_limit_that_cannot_be_read_is_not_passed_over():
    with pytest.raises(Problem, match="“0…100” is not a figure"):
        table("0…100\t2140\t419\n101…500\t8560\t407", "bands", columns="up_to-price")


def test_bands_that_count_their_limits_in_different_ways_each_keep_theirs():
    rows = table("under 70\t5\n70-100\t6\nover 100\t7", "bands", columns="up_to-fixed")

    assert rows == ["up_to=69.999 fixed=5", "up_to=100 fixed=6", "fixed=7"]


@pytest.mark.parametrize(
    ("supplies", "starts"),
    [("<55 <60 ≥60", "54 55 60"), ("≤55 ≤60 >60", "55 55.1 60.1"), ("74-70 69-65", "70 65")],
)
def test_a_limit_tables_rows_start_where_their_headings_say(supplies, starts):
    text = "\n".join(f"{supply}\t40" for supply in supplies.split())

    rows = table(text, "table", columns="supply-reference")

    assert rows == [f"supply={start} reference=40" for start in starts.split()]


def test_one_misspelt_month_does_not_turn_july_into_january():
    text = "\n".join(f"{MONTHS[month]} {month}0,5" for month in HEAT_YEAR).replace("okt", "otk")

    with pytest.raises(Problem, match="twelve months, not 11"):
        table(text, "monthly_prices")


@pytest.mark.parametrize(
    ("text", "cell"),
    [
        ("Under 30\t2 % rabat\n30-35\t0 %\n35-40\t2 %\nOver 40\t4 %", "2 % rabat"),
        ("<25\t-4\n25-30\t-2\n30-35\t0\n35<\t4", "35<"),
        ("\t30\t35\n70\t-2\t0\n60\t-4\t-2\n\n50\t(6)\t(4)", "(6)"),
    ],
)
def test_a_grids_first_or_last_row_is_not_dropped_when_it_cannot_be_read(text, cell):
    with pytest.raises(Problem) as refused:
        grid(text, "percent")

    assert f"“{cell}” is not a figure" in str(refused.value)


@pytest.mark.parametrize(
    ("text", "kind"),
    [("Fra kW Pris\n1 74\n88 55\n211 32", "tiers"), ("Retur Frem\n42 55\n40 60\n38 65", "table")],
)
def test_columns_that_are_plainly_other_ones_are_refused(text, kind):
    with pytest.raises(Problem, match="columns do not fit"):
        table(text, kind, columns="supply-reference")


def test_a_space_between_wide_gaps_groups_thousands():
    rows = table("1-100  2 140  419\növer 100  8 560  407", "bands", columns="up_to-fixed-price")

    assert rows == ["up_to=100 fixed=2140 price=419", "fixed=8560 price=407"]
