import re
from urllib.parse import urlencode

import pytest

from tests.calculator.conftest import HTMX, invalid, lit_cells, words

MOVING = "/skanderborg-horning/2025/moving/"
HOME = {"from": "2025-01-01", "to": "2025-03-31", "area": 130, "supply_temp": 60, "return_temp": 42}
READINGS = HOME | {"energy_start": "100.250", "energy_end": "108.250", "paid": 4000, "lang": "en"}


def test_moving_out_prices_the_use_between_two_readings_and_adds_the_fee(publish, client):
    publish("skanderborg-horning/2025")
    api = client.get("/api/v1/skanderborg-horning/2025/period", HOME | {"energy": 8, "paid": 4000})
    assert api.json()["balance"] == "1473.08"
    page = client.get(MOVING, READINGS)
    text = words(page)
    assert "Balance for heat 1,473.08 kr Statement on moving 337.50 kr Balance 1,810.58 kr" in text
    assert (
        "1,810.58 kr to pay, with VAT The bill 5,473.08 kr + Statement on moving 337.50 kr" in text
    )
    assert lit_cells(page) == ["+2.5"]
    assert "Instalments" not in text
    assert "year's mean" not in text


def test_it_opens_with_no_made_up_readings(publish, client):
    publish("skanderborg-horning/2025")
    page = client.get(MOVING + "?lang=en")
    assert "Fill in: Opening reading Fill in: Closing reading Fill in: Supply" in words(page)
    assert 'class="sample"' not in page.text
    assert invalid(page) == []


def test_readings_in_kwh_have_no_decimals_and_cannot_run_backwards(publish, client):
    publish("skanderborg-horning/2025")
    kwh = READINGS | {"unit": "kWh", "energy_start": "100,250", "energy_end": "108,250"}
    assert "1,810.58 kr to pay" in words(client.get(MOVING, kwh))
    assert invalid(client.get(MOVING, READINGS | {"energy_end": "99"})) == ["energy_end"]


def test_a_part_year_gets_instalments_only_if_they_are_chosen(publish, client):
    publish("skanderborg-horning/2025")
    path, given = "/skanderborg-horning/2025/period/", HOME | {"energy": 8}
    assert 'class="instalments"' not in client.get(path, given).text
    assert 'class="instalments"' in client.get(path, given | {"plan": "monthly"}).text


@pytest.mark.parametrize(("start", "end"), [("5,120", "45,410"), ("512,120", "513,400")])
def test_a_water_reading_that_may_be_thousands_is_asked_about(start, end, publish, client):
    publish("percent-grid/example")
    water = {"volume_start": start, "volume_end": end}
    page = client.get("/percent-grid/example/moving/", READINGS | water)
    assert f"Type {start.replace(',', '')} or {start.replace(',', '.')}" in words(page)
    assert invalid(page) == ["volume_start", "volume_end"]


@pytest.mark.parametrize(
    ("start", "end", "used"),
    [("5,120", "5,410", "290"), ("980", "1,138", "158"), ("710,125", "868,625", "158.5")],
)
def test_the_use_between_two_water_readings_tells_how_to_read_them(
    start, end, used, publish, client
):
    publish("percent-grid/example")
    water = {"volume_start": start, "volume_end": end}
    page = client.get("/percent-grid/example/moving/", READINGS | water)
    assert f"= {used}" in words(page)
    assert f" {used} m³ × 1.20 kr" in words(page)


def test_a_part_year_keeps_the_householders_own_months(publish, client):
    publish("optimal-varme/2026")
    months = {f"energy_{month:02}": f"{month}.125" for month in range(1, 13)}
    rest = {"power": 10, "return_temp": 40, "lang": "en", "from": "2026-07-01"}
    marks = {"_yearly": urlencode(months), "_scaled": "energy", "to": "2026-09-15"}
    page = client.get("/optimal-varme/2026/period/", rest | marks)
    filled = dict(re.findall(r'name="(energy\w*)" value="([^"]+)"', page.text))
    assert filled == {
        "energy": "19.81",
        "energy_07": "7.125",
        "energy_08": "8.125",
        "energy_09": "4.56",
    }
    assert "data-total" in page.text


def test_a_rule_for_whole_years_asks_for_nothing_on_moving_out(publish, client):
    publish("percent-grid/example")
    path = "/percent-grid/example/moving/"
    given = {"from": "2026-01-01", "to": "2026-05-31", "lang": "en"}
    given |= {"energy_start": 60, "energy_end": 69.27, "volume_start": 105, "volume_end": 392}
    bare, full = client.get(path, given), client.get(path, HOME | given)
    for page in (bare, full):
        assert "4,602.00 kr" in words(page)
        assert "No rebate or surcharge. This utility settles none" in words(page)
        assert lit_cells(page) == []
    assert ('id="id_return_temp"' in bare.text, 'id="id_return_temp"' in full.text) == (False, True)
    year = client.get(path, given | {"to": "2026-12-31"})
    assert "Fill in: Supply temperature" in words(year)


def test_fields_not_yet_reached_are_listed_calmly(publish, client):
    publish("skanderborg-horning/2025")
    page = client.get(MOVING, HOME | {"energy_start": "", "lang": "en"}, headers=HTMX)
    assert "Fill in: Opening reading" in words(page)
