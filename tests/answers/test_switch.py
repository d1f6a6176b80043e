from decimal import Decimal

import pytest

from tests.answers.conftest import SWITCHING, heat, update, year
from tests.calculator.conftest import (
    HTMX,
    attribute,
    field,
    invalid,
    kind,
    link,
    placeholder,
    remark,
    total,
    words,
)
from tests.sheets import fee

API, PAGE = "/api/v1/demo/2026/switch", "/demo/2026/switch/"
GAS = {"fuel.kind": "gas", "fuel.amount": "1700", "area": "130"}
HOME = {"supply_temp": 70, "return_temp": 34, "pipe_length": 12}


def saving(page):
    amount = attribute(page, 'data-saving="([^"]+)"')
    return amount and Decimal(amount)


def test_the_published_oil_example(publish_document, client):
    publish_document(year(2026, heat(), fee("fixed", price="1000")), "2026")
    oil = {"kind": "oil", "amount": 2800, "content": 10, "efficiency": 75, "price": 11, "upkeep": 0}
    pump = {"efficiency": "2.7", "price": "1.58", "upkeep": 0, "one_off": 90000}
    query = {f"fuel.{k}": v for k, v in oil.items()} | {f"pump.{k}": v for k, v in pump.items()}
    query |= {"district.upkeep": 0, "district.one_off": 0}
    answer = client.get("/api/v1/north/2026/switch", query).json()
    assert (answer["energy"], answer["today"]["yearly"]) == ("21.000", "30800.00")
    found = [answer["pump"][name] for name in ("yearly", "saving", "payback_years")]
    assert found == ["12288.89", "18511.11", "4.9"]
    assert answer["today"]["yearly_with_capital"] is None
    assert "no connection fees" in " ".join(answer["notes"])


def test_the_utilitys_prices_fill_in_and_each_plant_is_an_annuity(demo, client):
    answer = client.get(API, GAS | HOME).json()
    # 45,000 at 4 % over 20 years is 3,311.18 a year.
    assert answer["today"] == {
        "yearly": "21960.00",
        "yearly_with_capital": "25271.18",
        "co2_kg": "3817",
    }
    # The unit, cutting off the gas, and the sheet's fees with 12 m of pipe.
    assert answer["district"]["one_off"] == "60160.00"
    assert (answer["pump"]["one_off"], answer["district"]["co2_kg"]) == ("132000.00", "705")
    page = client.get(PAGE, GAS)
    assert (kind(page), saving(page)) == ("estimate", Decimal(answer["district"]["saving"]))


def test_no_price_has_a_default(publish, client):
    publish("skanderborg-horning/2025")
    assert client.get("/skanderborg-horning/switch/").status_code == 404
    answer = client.get("/api/v1/skanderborg-horning/2025/switch", GAS).json()
    assert set(answer["errors"]) == {
        "fuel.price",
        "fuel.upkeep",
        "district.upkeep",
        "district.one_off",
    }


def test_only_the_fuels_that_are_priced_are_offered(demo, client):
    update("demo", switching=SWITCHING | {"plants": {"oil": SWITCHING["plants"]["oil"]}})
    page = client.get(PAGE)
    assert (kind(page), attribute(page, r'name="fuel.kind"[^>]*>\s*(.*?)\s*</select>')) == (
        "example",
        '<option value="oil" selected>Oil</option>',
    )
    assert invalid(client.get(PAGE, GAS)) == ["fuel.kind"]


def test_a_rebate_is_not_counted_but_a_surcharge_is(demo, client):
    cold, neutral, warm = (
        client.get(API, GAS | HOME | {"return_temp": degrees}).json() for degrees in (27, 34, 44)
    )
    assert cold["district"]["yearly"] == neutral["district"]["yearly"] < warm["district"]["yearly"]
    assert any("is not counted" in note for note in cold["notes"])


def test_it_says_when_district_heat_loses(demo, client):
    pump = client.get(PAGE, {"fuel.kind": "heat_pump", "area": 130})
    assert saving(pump) < 0
    assert "more a year District heat would cost you more." in words(pump)
    cheap = words(client.get(PAGE, GAS | {"pump.one_off": 30000}))
    assert "a new heat pump is cheaper by about 4,300 kr a year" in cheap
    assert (
        "pay it back. Switching costs about 60,200 kr. Once your plant must be replaced"
        in words(client.get(PAGE, GAS | {"fuel.price": "9"}))
    )


@pytest.mark.parametrize("address", ["price-grid/2026", "percent-grid/example"])
def test_a_sheet_without_its_fixed_charges_gives_no_saving(address, publish, client):
    publish(address)
    update(address.split("/")[0], switching=SWITCHING)
    page = client.get(f"/{address}/switch/", GAS | {"lang": "en"})
    assert (saving(page), "cannot give a saving" in words(page)) == (None, True)
    district = client.get(f"/api/v1/{address}/switch", GAS | HOME | {"volume": 450}).json()[
        "district"
    ]
    assert (district["saving"], district["payback_years"]) == (None, None)


def test_the_cost_or_the_area_stands_in_for_the_amount(demo, client):
    by_cost = client.get(PAGE, GAS | {"fuel.amount": "", "fuel.cost": 20400})
    assert saving(by_cost) == saving(client.get(PAGE, GAS))
    by_area = client.get(PAGE, GAS | {"fuel.amount": ""})
    assert total(by_area) == total(client.get("/demo/2026/", {"area": 130})) + 400
    assert placeholder(by_area, "fuel.amount") == "about 1,790"


def test_an_older_boiler_gets_less_heat_out_of_its_gas(demo, client):
    heats = [client.get(API, GAS | HOME | {"fuel.age": age}).json()["energy"] for age in (4, 8, 9)]
    assert heats == ["18.139", "17.204", "16.269"]


def test_an_efficiency_of_92_is_92_percent(demo, client):
    page = client.get(PAGE, GAS | {"fuel.efficiency": 92})
    assert (saving(page), remark(page, "fuel.efficiency")) == (
        saving(client.get(PAGE, GAS)),
        "understood",
    )


def test_gas_in_kwh_and_litres_that_are_kroner_are_mended_with_one_tap(demo, client):
    in_kwh = client.get(PAGE, GAS | {"fuel.amount": 18700})
    assert field(client.get(link(in_kwh, "It is kWh")), "fuel.amount") == "1700"
    kroner = client.get(PAGE, {"fuel.kind": "oil", "fuel.amount": 28000})
    mended = client.get(link(kroner, "It is what it cost"))
    assert (field(mended, "fuel.cost"), remark(mended, "fuel.cost")) == ("28000", None)
    assert remark(client.get(PAGE, GAS | {"fuel.amount": 300}), "fuel.amount") == "hint"
    assert remark(client.get(PAGE, GAS), "fuel.amount") is None


@pytest.mark.parametrize(
    "wrong",
    [
        {"fuel.amount": "0"},
        {"fuel.amount": "-5"},
        {"fuel.price": "0"},
        {"fuel.efficiency": "9"},
        {"pump.efficiency": "0.5"},
        {"fuel.life": "0"},
        {"switch.interest": "400"},
        {"fuel.kind": "coal"},
    ],
    ids=str,
)
def test_an_impossible_figure_is_refused_at_its_field(wrong, demo, client):
    page = client.get(PAGE, GAS | wrong)
    assert (invalid(page), total(page)) == (list(wrong), None)
    assert list(client.get(API, GAS | HOME | wrong).json()["errors"]) == list(wrong)


def test_the_price_typed_for_gas_does_not_become_that_of_oil(demo, client):
    sent = GAS | {"fuel.kind": "oil", "_fuel": "gas", "fuel.price": "7"}
    page = client.get(PAGE, sent, headers=HTMX)
    assert (field(page, "fuel.price"), placeholder(page, "fuel.price")) == ("", "14")
    assert saving(page) == saving(client.get(PAGE, GAS | {"fuel.kind": "oil"}))
