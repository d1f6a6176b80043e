import json
from io import StringIO

import pytest
from django.core.management import CommandError, call_command
from openpyxl import load_workbook

LIST = "id,name,energy,volume\n007,Åse,100,2390\n008,Bo,50,1800\n"


@pytest.fixture
def run(publish, tmp_path):
    publish("ishoj/2021")

    def run_(command, *arguments, content=LIST):
        (path := tmp_path / "list.csv").write_text(content)
        run_.out, run_.err = StringIO(), StringIO()
        call_command(command, "ishoj/2021", path, *arguments, stdout=run_.out, stderr=run_.err)
        return run_.out.getvalue()

    return run_


def test_solve_prints_the_value_and_what_it_reaches(run):
    printed = run("solve", "--vary", "energy", "--target", "80000", "--of", "energy,capacity")
    # 150 MWh at 254.63 and 278.70.
    assert json.loads(printed) == {
        "value": "254.63",
        "reached": "79999.50",
        "target": "80000.00",
        "left_over": "-0.50",
        "current_value": "246.00",
        "current_amount": "78705.00",
        "currency": "DKK",
        "customers": 2,
        "unpriced": 0,
    }


def test_solve_takes_a_negative_target_for_a_bonus(run):
    answer = json.loads(
        run("solve", "--vary", "cooling.rebate", "--target", "-1059", "--of", "cooling")
    )
    # 100 MWh × 6.0 °C × 10.00, less 50 MWh × 6.1 °C × 16.20.
    assert (answer["value"], answer["reached"]) == ("10.00", "-1059.00")


def test_solve_names_the_rows_that_it_left_out_and_fails(run):
    with pytest.raises(CommandError, match="1 of 3 rows"):
        run("solve", "--vary", "energy", "--target", "90000", content=LIST + "009,Cy,ten,5\n")
    assert json.loads(run.out.getvalue())["unpriced"] == 1
    assert "Row 4 (009)" in run.err.getvalue()


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("--vary heat --target 1", r"Use one of: energy \(Energy\), capacity"),
        ("--vary energy --target 1,5", "not a plain number"),
        ("--vary energy --target 1 --of water", "“water” is no line"),
        ("--vary energy --target 1", "No value of “Energy” reaches 1.00"),
    ],
)
def test_solve_says_why_it_has_no_answer(run, arguments, cause):
    with pytest.raises(CommandError, match=cause):
        run("solve", *arguments.split())
    assert not run.out.getvalue()


def test_the_letters_go_to_a_file_and_the_printed_bills_stay(run, publish, tmp_path):
    publish("ishoj/gas-linked-2021")
    options = ("--site", "https://heat.example/", "--compare-with", "gas-linked-2021")
    assert run("price_customers", "--letters", tmp_path / "l.xlsx", *options) == run(
        "price_customers"
    )
    headings, first, _second = load_workbook(tmp_path / "l.xlsx").active.values
    row = dict(zip(headings, first, strict=True))
    assert (row["id"], row["name"], row["With VAT"]) == ("007", "Åse", 57412.5)
    assert row["At the old prices"] == 82970.38
    assert row["Personal link"].startswith("https://heat.example/ishoj/2021/?energy=100&")


@pytest.mark.parametrize(
    ("name", "cause"),
    [("list.csv", "would replace"), ("l.docx", "must end in"), ("no/l.csv", "cannot be written")],
)
def test_the_letters_need_a_file_of_their_own(run, tmp_path, name, cause):
    with pytest.raises(CommandError, match=cause):
        run("price_customers", "--letters", tmp_path / name)
    assert (tmp_path / "list.csv").read_text() == LIST


def test_solve_refuses_to_abolish_the_tariff_and_offers_what_can_balance_it(run):
    with pytest.raises(
        CommandError, match=r"One shared rate.*cooling\.rebate → 8\.2\d.*cooling\.sur"
    ):
        run("solve", "--vary", "cooling", "--target", "0", "--of", "cooling")
    assert not run.out.getvalue()


def test_solve_remarks_on_many_times_todays_price(run):
    run("solve", "--vary", "energy", "--target", "369000", "--of", "energy")
    assert "This is 10 times today's figure." in run.err.getvalue()
