"""What the editor must notice about a paste, given the charge that it goes into."""

import pytest

from tariffs.engine import Tariff, parse_sheet
from tests.sheets import amounts, price


@pytest.mark.parametrize(
    ("rows", "at_the_limit"),
    [
        ("under 70 m²\t100\n70 m² og derover\t200", 200),
        ("op til 70 m²\t100\nover 70 m²\t200", 100),
    ],
)
def test_a_paste_says_which_band_its_limits_belong_to(rows, at_the_limit, staff, visit):
    sheet = staff("trefor/2023")
    page = visit("sheet_item", sheet.pk, "charges", 1)
    page.fill({"part:limit_starts_next_band": "on" if at_the_limit == 100 else []})
    page.fill({"part:bands:paste": rows}).press()
    page.fill({"part:bands:paste:answer:columns": "up_to-fixed"}).press().press()
    sheet.refresh_from_db()

    bill = price(Tariff(parse_sheet(sheet.draft)), energy=0, area=70)

    assert sum(amounts(bill).values()) == at_the_limit


@pytest.mark.parametrize(
    ("rows", "unit"),
    [
        ("0-70 0,69 kr/kWh\nover 70 0,65 kr/kWh", "kr/kWh"),
        ("MWh\töre/kWh\n0-70\t69\növer 70\t65", "öre/kWh"),
        ("Forbrug\tkr. pr. MWh\n0-250 GJ\t690\nover 250 GJ\t650", "GJ"),
    ],
)
def test_a_table_in_another_unit_than_its_fee_is_refused(rows, unit, staff, visit):
    page = visit("sheet_item", staff("ishoj/gas-linked-2021").pk, "charges", 0)

    page.fill({"part:tiers:paste": rows}).press()

    assert f"“{unit}” is not a unit for this figure" in page.text
    assert page["part:tiers:0:price"] == "692.50"


def test_a_table_in_its_fees_unit_is_read(staff, visit):
    page = visit("sheet_item", staff("ishoj/gas-linked-2021").pk, "charges", 0)
    rows = "0-70000 kWh\t0,69 kr/kWh\nover 70000 kWh\t0,65 kr/kWh"

    page.fill({"part:unit": "kWh", "part:tiers:paste": rows}).press()

    assert page["part:tiers:0:price"] == "0.69"


def test_a_grid_in_another_unit_than_its_fee_is_refused(staff, visit):
    page = visit("sheet_item", staff("price-grid/2026").pk, "charges", 1)

    page.fill({"part:grid:paste": "kr./GJ\t30\t35\n70\t515\t520\n60\t510\t515"}).press()

    assert "“kr./GJ” is not a unit for this figure" in page.text


@pytest.mark.parametrize(("measure", "warned"), [("return_temp", True), ("cooling", False)])
def test_a_grid_that_rewards_the_wrong_side_gets_a_warning(measure, warned, staff, visit):
    sheet = staff("percent-grid/example")
    page = visit("sheet_item", sheet.pk, "charges", 2).fill({"part:measure": measure})

    page.fill({"part:grid:paste": "25 30 35\n70 4 2 0\n60 2 0 -2"}).press()

    assert ("rewards the wrong side" in page.text) == warned
    page.press()
    assert ("rewards the wrong side" in visit("tariffs_sheet_change", sheet.pk).text) == warned


def test_over_40_starts_just_past_40_however_the_measure_is_rounded(staff, visit):
    sheet = staff("percent-grid/example")
    page = visit("sheet_item", sheet.pk, "charges", 2).fill({"part:round_to": "1"})
    page.fill({"part:grid:paste": "≤30 ≤40 >40\n70 -2 0 2\n60 -2 0 2"}).press().press()
    sheet.refresh_from_db()

    tariff = Tariff(parse_sheet(sheet.draft))
    bill = price(tariff, energy=1, volume=30, supply_temp=70, return_temp=40)

    assert bill.adjustments[0].position.limits[:2] == (31, 40)


def test_a_grid_does_not_follow_its_fee_into_another_unit(staff, visit):
    sheet = staff("price-grid/2026")
    page = visit("sheet_item", sheet.pk, "charges", 0)

    page.fill({"part:unit": "kWh", "part:price": "0.515"}).press()

    sheet.refresh_from_db()
    assert sheet.draft["charges"][1] == sheet.live.content["charges"][1]
    assert "No cell is neutral" in page.text


def test_a_grid_that_follows_its_fee_past_the_longest_figure_is_a_fault(staff, visit):
    sheet = staff("price-grid/2026")

    page = visit("sheet_prices", sheet.pk, 1).fill({"part:energy:price": "9" * 12}).press()

    assert "at most 12 digits" in page.text
    assert "part:grid:paste" in visit("sheet_item", sheet.pk, "charges", 1).values
