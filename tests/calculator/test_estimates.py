import re

import pytest

from tests.calculator.conftest import invalid, words
from tests.calculator.test_meter import AABENRAA, field
from tests.sheets import document, fee, sheet_files

GRID = "/price-grid/2026/"
WINTER = {"day_start": "2026-01-01", "day_end": "2026-03-01", "energy_start": 50, "energy_end": 55}


def test_the_area_gives_a_standard_houses_use_as_an_estimate(publish, client):
    publish("skanderborg-horning/2025")
    page = client.get("/skanderborg-horning/2025/estimate/?_area=200&lang=en")
    assert (field(page, "energy"), field(page, "area")) == ("27.85", "200")
    assert "Estimate Your price for a year" in words(page)


@pytest.mark.parametrize("address", sheet_files())
def test_an_estimate_from_the_area_invents_no_rebate_or_surcharge(address, publish, client):
    publish(address)
    text = words(client.get(f"/{address}/estimate/?_area=155&lang=en"))
    assert not re.search("(Rebate|Surcharge) of [€£0-9]", text)


def test_an_estimate_from_the_area_keeps_the_householders_own_temperatures(publish, client):
    publish("price-grid/2026")
    page = client.get("/price-grid/2026/estimate/?_area=155&supply_temp=56&return_temp=45&lang=en")
    assert field(page, "return_temp") == "45"
    assert "Surcharge of" in words(page)


def test_the_utilitys_own_use_per_m2_wins(publish_document, client):
    publish_document(document(fee(quantity="energy", price="1"), kwh_per_m2="100"))
    assert field(client.get("/north/sheet/estimate/?_area=150"), "energy") == "15"


def test_heat_and_water_give_a_cooling_in_the_returns_place(publish, client):
    publish("price-grid/2026")
    typed = {"energy": 1, "supply_temp": 65, "return_temp": 30, "lang": "en"}
    page = client.get(GRID + "estimate/", typed | {"_heat": 18, "_water": 573})
    assert [field(page, name) for name in ("energy", "cooling")] == ["18", "27"]
    assert 'name="return_temp"' not in page.text
    assert "18 MWh × 860 ÷ 573 m³ ≈ 27 °C" in words(page)
    wrong_unit = client.get(GRID + "estimate/", typed | {"_heat": 18000, "_water": 573})
    assert (field(wrong_unit, "energy"), "Check both figures" in words(wrong_unit)) == ("1", True)


@pytest.mark.parametrize("address", ["price-grid/2026", "trefor/2023"])
def test_two_winter_months_are_scaled_to_a_year_by_the_weather(address, publish, client):
    publish(address)
    page = client.get(f"/{address}/meter/", WINTER | {"lang": "en"})
    # 75 % × (519 + 486) ÷ 3,112 degree days + 25 % × 59 ÷ 365 days is 28.3 % of a year.
    assert field(page, "energy") == "17.69"
    assert "Estimate " in words(page)


@pytest.mark.parametrize(
    ("first", "last"),
    [("2026-06-01", "2026-08-31"), ("2026-01-01", "2026-01-05"), ("2026-01-01", "")],
)
def test_summer_or_a_few_days_give_no_estimate(first, last, publish, client):
    publish("price-grid/2026")
    page = client.get(GRID + "meter/", WINTER | {"day_start": first, "day_end": last})
    assert invalid(page) == ["day_end"]


def test_readings_a_year_apart_are_no_estimate(publish, client):
    publish("price-grid/2026")
    year = WINTER | AABENRAA | {"day_end": "2027-01-01", "lang": "en"}
    assert "Your price for a year" in words(client.get(GRID + "meter/", year))


def test_the_meter_form_speaks_of_its_own_fields_and_the_sheets_own_winters(publish, client):
    publish("optimal-varme/2026")
    text = words(client.get("/optimal-varme/?lang=en"))
    assert ("E9" in text, "E8" in text) == (True, False)
    assert "the mean return of the last 36 months" in text


def test_without_the_script_a_failed_estimate_is_named_at_the_top(publish, client):
    publish("price-grid/2026")
    page = client.get(f"{GRID}estimate/?_area=x&lang=en")
    assert "Nothing was filled in. See what to check" in words(page)
    assert 'href="#area-outcome"' in page.text


def test_t1_on_the_display_stands_in_for_the_supply(publish, client):
    publish("price-grid/2026")
    water = {"volume_start": 100, "volume_end": 250, "_supply_now": "63.4", "lang": "en"}
    page = client.get(f"{GRID}meter/", WINTER | water)
    assert field(page, "supply_temp") == "63.4"
    assert "Estimate Your price for a year" in words(page)


def test_an_estimated_cooling_is_no_example_when_it_is_shown_as_a_return(publish, client):
    publish("price-grid/2026")
    given = {"energy": 18, "supply_temp": 63, "cooling": 30, "_switch": "return_temp"}
    page = client.get(
        GRID, given | {"_sample": "return_temp", "_estimated": "cooling", "lang": "en"}
    )
    assert "Estimate Your price for a year" in words(page)


def test_a_tried_cell_says_how_much_it_changes_the_price(publish, client):
    publish("price-grid/2026")
    given = {"energy": 16, "supply_temp": "56.5", "return_temp": 37, "_before": "return_temp=39"}
    assert "350.00 kr less than before" in words(client.get(GRID, given | {"lang": "en"}))


def test_an_estimate_scales_the_power_unless_it_is_typed(publish, client):
    publish("optimal-varme/2026")
    path = "/optimal-varme/2026/estimate/?_area=260&lang=en"
    page = client.get(path)
    assert field(page, "power") == "20"
    assert "Estimate Your price for a year" in words(page)
    typed = client.get(f"{path}&power=12")
    assert (field(typed, "power"), "Check these yourself" in words(typed)) == ("12", False)


def test_the_display_gives_a_price_on_a_sheet_that_asks_for_no_supply(publish, client):
    publish("optimal-varme/2026")
    path = "/optimal-varme/2026/meter/"
    given = WINTER | {"volume_start": 100, "volume_end": 250, "power": 10, "lang": "en"}
    assert "Still an example: Supply" in words(client.get(path, given))
    assert "Estimate Your price for a year" in words(client.get(path, given | {"_supply_now": 68}))
