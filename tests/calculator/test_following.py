"""Samples and assumed figures follow the typed ones, and so make up no surcharge."""

import re

import pytest

from tests.calculator.conftest import words
from tests.calculator.test_meter import field
from tests.sheets import sheet_files

ADJUSTED = "(Rebate|Surcharge) of [€£0-9]"


@pytest.mark.parametrize("energy", ["6", "17", "31.4"])
@pytest.mark.parametrize("tab", ["", "period/"])
def test_sample_water_keeps_its_cooling_as_the_heat_is_typed(energy, tab, publish, client):
    sheet = publish("ishoj/2021")
    given = {"energy": energy, "volume": 519, "_sample": "volume", "lang": "en"}
    assert "No rebate or surcharge." in words(client.get(f"/ishoj/{sheet.key}/{tab}", given))


def test_typed_water_stays_as_it_is(publish, client):
    publish("ishoj/2021")
    page = client.get("/ishoj/2021/?energy=17&volume=519&lang=en")
    assert "Surcharge of 619.65 kr" in words(page)


def test_a_years_water_is_shared_as_the_periods_typed_heat_is(publish, client):
    publish("percent-grid/example")
    days = {"from": "2026-01-01", "to": "2026-03-31", "supply_temp": 65, "return_temp": 40}
    marks = {"_yearly": "energy=20&volume=600", "_scaled": "volume"}
    page = client.get("/percent-grid/example/period/", days | marks | {"energy": 5, "volume": 1})
    assert field(page, "volume") == "150"


def test_an_estimate_from_the_area_has_the_water_of_its_own_heat(publish, client):
    publish("percent-grid/example")
    page = client.get("/percent-grid/example/estimate/?_area=260&lang=en")
    assert (field(page, "energy"), field(page, "volume")) == ("36.2", "1038")


@pytest.mark.parametrize("address", sheet_files())
def test_the_heat_alone_gives_no_rebate_or_surcharge(address, publish, client):
    publish(address)
    page = client.get(f"/{address}/estimate/?_only_heat=17&register_unit=MWh&lang=en")
    assert not re.search(ADJUSTED, words(page))


def test_an_assumed_return_stays_neutral_at_a_typed_supply(publish, client):
    publish("price-grid/2026")
    given = {"energy": 17, "supply_temp": 50, "return_temp": 30, "_assumed": "return_temp"}
    page = client.get("/price-grid/2026/", given | {"lang": "en"})
    assert "No rebate or surcharge. That is assumed" in words(page)


def test_the_help_for_a_last_sample_that_no_estimate_gives_is_its_own(publish, client):
    publish("price-grid/2026")
    page = client.get("/price-grid/2026/?energy=17&cooling=30&fill=1&lang=en")
    assert '<a href="#help_supply_temp">Get help</a>' in page.text


def test_a_verdict_says_so_if_its_neutral_zone_is_a_samples(publish, client):
    publish("goteborg/2024")
    given = {"energy": 200, "power": 60, "return_temp": 44, "fill": 1, "lang": "en"}
    assert "3 °C above the example's neutral zone" in words(client.get("/goteborg/2024/", given))
    own = client.get("/goteborg/2024/", given | {"network_return_temp": 41})
    assert "Your return temperature is 3 °C above" in words(own)


@pytest.mark.parametrize(
    ("address", "query", "sample"),
    [
        ("percent-grid/example", "volume=610&return_temp=48", "return_temp"),
        ("price-grid/2026", "return_temp=39", ""),
        ("price-grid/2026", "cooling=18", ""),
    ],
)
def test_an_unknown_supply_is_priced_five_degrees_each_way(address, query, sample, publish, client):
    publish(address)

    def said(supply, samples):
        path = f"/{address}/?lang=en&energy=19.2&{query}&supply_temp={supply}&_sample={samples}"
        return words(client.get(path))

    verdict = r"(Rebate|Surcharge) of \S+ kr with VAT\.|No rebate or surcharge\."
    typed = [said(supply, sample) for supply in (52, 62)]
    colder, warmer = (re.search(verdict, text)[0] for text in typed)
    assert f"At 52 °C: {colder} At 62 °C: {warmer}" in said(57, f"{sample},supply_temp")
    assert "Ask your utility for your supply" not in typed[0]


@pytest.mark.parametrize(
    ("back", "said"),
    [
        (36, "It depends on your supply. At 57 °C: No rebate or surcharge."),
        (45, "with VAT. If your supply is 57 °C, you are 9 °C above the neutral zone."),
    ],
)
def test_a_verdict_is_given_only_if_it_holds_for_other_supplies(back, said, publish, client):
    publish("price-grid/2026")
    query = f"lang=en&energy=16&return_temp={back}&supply_temp=57&_sample=supply_temp"
    assert said in words(client.get(f"/price-grid/2026/?{query}"))


def test_an_estimate_leaves_no_limit_of_the_rule_to_fill_in(publish, client):
    publish("goteborg/2024")
    given = {"_only_heat": "20", "network_return_temp": "41", "_sample": "network_return_temp"}
    text = words(client.get("/goteborg/2024/estimate/", given | {"lang": "en"}))
    assert "Estimate Your price for a year" in text
    assert "Check these yourself" not in text


@pytest.mark.parametrize(
    ("area", "sample", "heat"),
    [
        ("260", "energy", "36.2"),
        ("2", "energy", "18.1"),
        ("x", "energy", "18.1"),
        ("260", "", "18.1"),
    ],
)
def test_sample_heat_follows_a_likely_area(area, sample, heat, publish, client):
    publish("skanderborg-horning/2025")
    query = f"lang=en&energy=18.1&area={area}&supply_temp=70&return_temp=35&_sample={sample}"
    assert field(client.get(f"/skanderborg-horning/2025/?{query}"), "energy") == heat
