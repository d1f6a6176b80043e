from decimal import Decimal
from importlib import import_module

import pytest
from django.apps import apps
from django.db import connection
from django.urls import reverse

from tariffs.budget.models import Worksheet
from tariffs.budget.ratemaking.capital import Investment, capital_cost
from tests.admin.browsing import Page

ACCOUNTS = {
    "distribution": {"income": "40000000", "costs": "40450000"},
    "cooling": {"received": "420000", "paid": "395000"},
    "peak": {"income": "4025000", "costs": "4000000"},
}


def change(worksheet, **parts):
    worksheet.content |= parts
    worksheet.save()


def next_year(worksheet, visit):
    page = visit("budget_worksheet_add")
    page.send(utility=worksheet.utility_id, name="Next", year=2023, copy_of=worksheet.pk)
    return Worksheet.objects.get(name="Next")


def balances(worksheet):
    parts = (worksheet.content[name] for name in ("capacity", "cooling", "peak_capacity"))
    return [{key: text for key, text in part.items() if "recovery" in key} for part in parts]


# The year started with 300,000 and 10,000 over, and 25,000 under.
HANDED_ON = [{"under_recovery": "150000"}, {"over_recovery": "35000"}, {}]


def test_next_years_copy_starts_from_the_verified_balances(worksheet, visit):
    change(worksheet, verification=ACCOUNTS)
    text = visit("budget_worksheet_change", worksheet.pk).text
    assert "-450,000 + 300,000 = -150,000.00 kr (Under-recovery)" in text
    copy = next_year(worksheet, visit)
    assert (balances(copy), "verification" in copy.content) == (HANDED_ON, False)
    assert "Take over" not in visit("budget_worksheet_change", copy.pk).text


def test_a_worksheet_made_before_the_verification_is_offered_its_balances(worksheet, visit):
    copy = next_year(worksheet, visit)
    change(worksheet, verification=ACCOUNTS)
    assert "gives other balances" in visit("budget_worksheet_change", copy.pk).text
    page = visit("budget_worksheet_balances", copy.pk)
    assert "Distribution: Under-recovery150,000.00 kr" in page.text
    assert "gives other balances" not in page.send().text
    copy.refresh_from_db()
    assert balances(copy) == HANDED_ON


def test_an_empty_verification_is_not_saved(worksheet, visit):
    assert "at least one" in visit("budget_part", worksheet.pk, "verification", 0).press().text


@pytest.mark.parametrize(("year", "cost"), [(2010, "201746.82"), (2011, 0)])
def test_plant_bought_before_2011_has_twenty_years(year, cost):
    # 3,056,770 × (1 ÷ 20 + 8 ÷ 20 × 4 %).
    plant = Investment(name="Plant", capital=3_056_770, year=year, bond_rate=4)
    assert capital_cost(plant, 2022, Decimal("0.5")).value == Decimal(cost)


def test_a_saved_worksheet_keeps_its_ten_years_and_is_told_of_the_twenty(worksheet, visit):
    worksheet.content["peak_capacity"]["investments"][0]["year"] = 2010
    worksheet.save()
    migration = import_module("tariffs.budget.migrations.0002_bonus_and_boiler_life")
    migration.keep_ten_years(apps, connection.schema_editor())
    text = visit("budget_worksheet_change", worksheet.pk).text
    assert "Paid off" in text
    assert "The method gives 20 to plant bought before 2011." in text


@pytest.mark.parametrize(("incentive", "is_over"), [("200000", False), ("200001", True)])
def test_an_incentive_over_the_ceiling_gets_a_warning(worksheet, visit, incentive, is_over):
    change(worksheet, cooling=worksheet.content["cooling"] | {"incentive": incentive})
    text = visit("budget_worksheet_change", worksheet.pk).text
    assert ("over the ceiling of 200,000.00 kr" in text) == is_over


def test_each_product_has_its_own_last_years_prices_beside_the_new(worksheet, publish, visit):
    publish("ishoj/gas-linked-2021")
    text = visit("budget_worksheet_change", worksheet.pk).text
    town, gas, peak = (
        text.split(name)[1] for name in ("Town", "Gas-linked tariff", "Peak and res")
    )
    assert "255.00 kr/MWh Last year: 246.00 kr/MWh" in town
    assert "Last year: 692.50 kr/MWh; 596.71" in gas
    assert "Last year" not in peak


DEFICIT = {"distribution": {"income": "22000000", "costs": "23500000"}}


def only(worksheet, **parts):
    worksheet.content = {"year": 2022, **parts}
    worksheet.save()


def test_without_a_capacity_price_the_deficit_goes_into_the_energy_prices(worksheet, visit):
    only(worksheet, areas=worksheet.content["areas"], verification=DEFICIT)
    copy = next_year(worksheet, visit)
    assert [area.under_recovery for area in copy.parsed().areas] == [
        Decimal("1280487.80"),
        Decimal("219512.20"),
    ]
    text = visit("budget_worksheet_change", copy.pk).text
    assert "273.29 kr/MWh" in text
    assert "Take over" not in text
    # The year that collects it hands nothing on.
    change(copy, verification={"distribution": {"income": "25000000", "costs": "23500000"}})
    assert copy.parsed().balances()[0].amount == 0


def test_a_balance_that_no_price_can_take_is_asked_about_until_one_has_it(worksheet, visit):
    capacity = worksheet.content["capacity"]
    only(worksheet, gas=worksheet.content["gas"], verification=DEFICIT)
    copy = next_year(worksheet, visit)
    text = visit("budget_worksheet_change", copy.pk).text
    assert "Under-recovery of 1,500,000.00 kr from last year is in no price yet" in text
    change(copy, capacity=capacity)
    assert "no price yet" not in visit("budget_worksheet_balances", copy.pk).send().text
    copy.refresh_from_db()
    assert copy.parsed().capacity.under_recovery == 1_500_000


def test_the_copy_moves_the_years_of_sales_on_and_settled_balances_go(worksheet, visit):
    copy = next_year(worksheet, visit)
    assert copy.content["capacity"]["sales"] == ["82000", "79000", "83000", "81000", "82000"]
    assert balances(copy) == [{}, {}, {}]
    change(worksheet, verification={"sales": "77500"})
    visit("budget_worksheet_balances", copy.pk).send()
    copy.refresh_from_db()
    assert copy.content["capacity"]["sales"] == ["82000", "79000", "83000", "81000", "77500"]


def test_a_balance_is_counted_once_when_the_fixed_costs_are_filled_in_later(worksheet, visit):
    capacity = {name: worksheet.content["capacity"][name] for name in ("fixed_costs", "sales")}
    only(worksheet, areas=worksheet.content["areas"][:1], verification=DEFICIT)
    copy = next_year(worksheet, visit)
    change(copy, capacity=capacity)
    assert "Take over" not in visit("budget_worksheet_change", copy.pk).text
    change(worksheet, verification={"distribution": {"income": "1", "costs": "2000001"}})
    visit("budget_worksheet_balances", copy.pk).send()
    copy.refresh_from_db()
    parts = (copy.parsed().areas[0], copy.parsed().capacity)
    assert [part.under_recovery for part in parts] == [None, 2_000_000]


def test_a_copy_follows_the_worksheet_that_it_was_copied_from(worksheet, visit):
    page = visit("budget_worksheet_change", worksheet.pk)
    form = Page(page.client, f"{reverse('admin:budget_worksheet_add')}?copy_of={worksheet.pk}")
    assert "Copy to next year" in page.text
    form.send(name="Next")
    copy = Worksheet.objects.get(name="Next")
    assert (copy.copied_from, copy.parsed().year) == (worksheet, 2023)
    other = worksheet.content | {"verification": DEFICIT}
    worksheet.utility.worksheets.create(name="Other", content=other)
    assert "Take over" not in visit("budget_worksheet_change", copy.pk).text
