"""Figures follow from page to page, and released addresses keep working."""

from decimal import Decimal
from itertools import permutations
from urllib.parse import urlencode

import pytest

from tests.calculator.conftest import balance, field, hidden, kind, link, total, words
from tests.sheets import document, fee

pytestmark = pytest.mark.any_database

SKANDERBORG = "/skanderborg-horning/2025/"
HOME = {"area": 140, "supply_temp": 62, "return_temp": 41, "lang": "en"}
MOVE = {"from": "2025-01-01", "to": "2025-04-15", "paid": "4000"}
MOVE |= {"energy_start": "100.25", "energy_end": "108.25"}
YEARLY, MOVING = "What does my heat cost?", "What do I pay if I move out?"
PERIOD, CONNECTION = "What does a period cost?", "What does it cost to connect?"


@pytest.fixture(autouse=True)
def skanderborg(publish):
    publish("skanderborg-horning/2025")


def follow(client, page, *texts):
    for text in texts:
        page = client.get(link(page, text))
    return page


@pytest.mark.parametrize(
    "detour", [*permutations([YEARLY, PERIOD, CONNECTION, "Tariff sheet"], 2)], ids=str
)
def test_moving_out_is_whole_after_any_detour(detour, client):
    page = client.get(SKANDERBORG + "moving/", HOME | MOVE)
    back = follow(client, page, *detour, "Dansk", "English", MOVING)
    assert {name: field(back, name) for name in MOVE} == MOVE
    assert balance(back) == balance(page)


@pytest.mark.parametrize(("heat", "unit"), [("18.125", "MWh"), ("18125", "kWh"), ("100", "GJ")])
def test_a_years_use_is_whole_after_any_detour(heat, unit, client):
    page = client.get(SKANDERBORG, HOME | {"energy": heat, "unit": unit})
    back = follow(client, page, MOVING, PERIOD, "Dansk", "English", CONNECTION, YEARLY)
    assert (field(back, "energy"), total(back), kind(back)) == (heat, total(page), "price")


def test_a_periods_use_never_passes_as_a_years(client):
    days = {"from": "2025-01-01", "to": "2025-03-31", "energy": "7.4"}
    year = follow(client, client.get(SKANDERBORG + "period/", HOME | days), YEARLY)
    assert (field(year, "energy"), kind(year)) == ("", "estimate")
    assert "We assume 18 MWh of heat, going by your use in a period" in words(year)


def test_the_example_stays_an_example_on_another_years_sheet(publish_document, client):
    for year, price in ((2025, "500"), (2026, "625")):
        days = {"valid_from": f"{year}-01-01", "valid_to": f"{year}-12-31"}
        heat = fee(quantity="energy", price=price)
        publish_document(document(heat, prices_include_vat=year == 2026, **days), str(year))
    page = client.get("/north/2025/?lang=en")
    assert kind(follow(client, page, "Price sheet 2026")) == "example"
    change = follow(client, client.get("/north/2025/?lang=en&compare=2026"), "See why")
    assert kind(change) == "example"
    rows = "energy 11,312.50 11,312.50 0.00 Total with VAT 11,312.50 11,312.50 0.00"
    assert rows in words(change)


@pytest.mark.parametrize(
    ("old", "today"),
    [
        ("?energy=18.1&area=130&fill=1", "?energy=18.1&area=130"),
        ("?energy=19.49&area=70&_estimated=energy", "?area=70"),
        ("?energy=12&supply_temp=70&return_temp=40&_sample=supply_temp,return_temp", "?energy=12"),
        ("?energy=12&return_temp=33&_assumed=return_temp", "?energy=12"),
        ("?energy=12&return_temp=30&_before=return_temp%3D45", "?energy=12&return_temp=45"),
        ("?energy=12&return_temp=45&_doubtful=energy&_has=1.2", "?energy=12&return_temp=45"),
        ("?energy=18.125&area=130&typed_in=en&lang=da", "?energy=18,125&area=130&lang=da"),
        ("estimate/?_area=200", "?area=200"),
        ("estimate/?_only_heat=17000&register_unit=kWh", "?energy=17"),
        ("estimate/?_heat=18&_water=645", "?energy=18&volume=645"),
        ("period/?energy=16&area=130&fill=1", "?energy=16&area=130"),
        (
            "period/?from=2025-01-01&to=2025-03-31&energy=8.22&_scaled=energy&"
            + urlencode({"_yearly": "energy=20"}),
            "period/?from=2025-01-01&to=2025-03-31&year.energy=20",
        ),
    ],
)
def test_an_old_bookmark_is_priced_on_what_the_householder_gave(old, today, client):
    amount = total(client.get(SKANDERBORG + today))
    assert total(client.get(SKANDERBORG + old)) == amount > Decimal(1000)


def test_a_years_months_stay_in_the_form_of_moving_out(client):
    months = {f"energy_{month:02}": str(month) for month in range(1, 13)}
    page = follow(client, client.get(SKANDERBORG, HOME | months), MOVING)
    assert [field(page, f"year.{name}") for name in months] == [f"{n} MWh" for n in range(1, 13)]


def test_a_few_months_are_not_taken_for_a_years_use(client):
    path = SKANDERBORG + "moving/"
    assert total(client.get(path, HOME | {"energy_03": 2})) == total(client.get(path, HOME)) > 0


def test_the_readings_unit_leaves_the_years_heat_as_it_is(client):
    moving = follow(client, client.get(SKANDERBORG, HOME | {"energy": 18}), MOVING)
    in_gj = client.get(SKANDERBORG + "moving/", HOME | hidden(moving) | {"unit": "GJ"})
    assert total(in_gj) == total(moving)
    assert field(follow(client, in_gj, YEARLY), "energy") == "64.8"


def test_a_use_from_the_other_page_holds_only_for_its_own_days(client):
    days = {"from": "2025-01-01", "to": "2025-03-31"}
    period = client.get(SKANDERBORG + "period/", HOME | days | {"energy": 7})
    moving = follow(client, period, MOVING)
    assert total(moving) == total(period)
    assert "we use what you gave: Heat in the period 7 MWh" in words(moving)
    later = HOME | days | {"to": "2025-10-31"}
    page = client.get(SKANDERBORG + "moving/", later | hidden(moving))
    assert (kind(page), total(page)) == (
        "estimate",
        total(client.get(SKANDERBORG + "moving/", later)),
    )
