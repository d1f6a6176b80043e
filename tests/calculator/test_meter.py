import re
from datetime import date, timedelta

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client

from tests.calculator.conftest import field, invalid, kind, link, placeholder, total, words
from tests.sheets import document, fee

GRID = "/price-grid/2026/"
WINTER = {"day_start": "2026-01-01", "day_end": "2026-03-01", "energy_start": 50, "energy_end": 55}
AABENRAA = {
    "volume_start": "236.87",
    "volume_end": "534.24",
    "e8_start": "20123",
    "e8_end": "38236",
    "e9_start": "7651",
    "e9_end": "18654",
}


def monthly_file(heading="Heat (MWh)"):
    rows = "".join(f"2025-{month:02};{month * 7 % 5 + 1}\n" for month in range(1, 13))
    return f"Month;{heading}\n{rows}".encode()


def test_aabenraa_fjernvarmes_registers_give_their_published_temperatures(publish, client):
    publish("price-grid/2026")
    energy = {
        "energy_start": "23.450",
        "energy_end": "31.710",
        "register_unit": "kWh",
        "lang": "da",
    }
    page = client.get("/price-grid/2026/meter/", AABENRAA | energy)
    assert [field(page, name) for name in ("energy", "supply_temp", "return_temp")] == [
        "8260",
        "60,9",
        "37",
    ]


def test_a_register_in_mwh_shows_three_decimals(publish, client):
    publish("vemab/2023")
    page = client.get(
        "/vemab/2023/meter/", {"energy_start": "123.456", "energy_end": "141.556", "lang": "da"}
    )
    assert field(page, "energy") == "18,1"


def test_a_register_that_ran_backwards_is_marked_and_the_form_is_kept(publish, client):
    publish("price-grid/2026")
    typed = {"energy": "17", "supply_temp": "60", "return_temp": "30"}
    page = client.get("/price-grid/2026/meter/", typed | AABENRAA | {"e9_end": "1"})
    assert invalid(page) == ["e9_end"]
    assert field(page, "energy") == "17"


def test_a_file_fills_the_form_in_an_embed_without_a_cookie(publish):
    publish("trefor/2023")
    response = Client(enforce_csrf_checks=True).post(
        "/embed/trefor/2023/meter-file/?lang=en&area=99&energy=1",
        {"file": SimpleUploadedFile("m.csv", monthly_file())},
    )
    assert (field(response, "energy"), field(response, "area")) == ("38", "99")
    assert "1 January 2025 to 31 December 2025" in words(response)
    assert (response["Cache-Control"], dict(response.cookies)) == ("no-store", {})


def test_an_unclear_unit_is_asked_about_and_the_answer_is_used(publish, client):
    publish("vemab/2023")

    def send(**answers):
        file = SimpleUploadedFile("m.csv", monthly_file("Heat"))
        return client.post("/vemab/2023/meter-file/?lang=en", {"file": file, **answers})

    assert 'name="energy_unit"' in send().text
    assert field(send(energy_unit="MWh"), "energy") == "38"


def test_a_file_that_is_no_meter_file_gets_a_message(publish, client):
    publish("vemab/2023")
    page = client.post(
        "/vemab/2023/meter-file/?lang=en", {"file": SimpleUploadedFile("m.csv", b"")}
    )
    assert "The file is empty" in words(page)


def daily_file(stalled=range(0)):
    """A year of a register that follows the seasons, and stands still on some days."""
    rows, total, shown = [], 0, 0
    for number in range(366):
        day = date(2025, 1, 1) + timedelta(number)
        shown = shown if number in stalled else total
        rows.append(f"{day};{shown}\n")
        total += 20 + abs(182 - number) // 3 + number % 5
    return SimpleUploadedFile("m.csv", ("Date;Register (kWh)\n" + "".join(rows)).encode())


def test_what_was_read_is_charted_with_the_doubtful_months_marked(publish, client):
    publish("optimal-varme/2026")
    path = "/optimal-varme/2026/meter-file/?lang=en"

    def bars(response):
        return re.findall(r"<title>(\w+) 2025: [^<(]*(\(doubtful\))?", response.text)

    sound = bars(client.post(path, {"file": daily_file()}))
    assert (len(sound), [month for month, doubt in sound if doubt]) == (12, [])
    stalled = bars(client.post(path, {"file": daily_file(stalled=range(40, 45))}))
    assert [month for month, doubt in stalled if doubt] == ["February"]


def test_the_period_page_takes_its_days_use_from_a_file(publish_document, client):
    publish_document(document(fee(quantity="energy", price="100")))
    page = client.post(
        "/north/sheet/period/meter-file/?lang=en&from=2025-02-01&to=2025-03-31&energy=9",
        {"file": SimpleUploadedFile("m.csv", monthly_file())},
    )
    assert (total(page), kind(page)) == (875, "price")


def file_with_temperatures():
    rows = "".join(
        f"{date(2025, 1, 1) + timedelta(day)};{20 + abs(182 - day) // 3 + day % 5};70;42\n"
        for day in range(365)
    )
    heading = "Date;Heat (kWh);Supply temperature;Return temperature\n"
    return SimpleUploadedFile("m.csv", (heading + rows).encode())


def test_the_report_says_how_power_and_return_were_found_and_each_warning_once(publish, client):
    publish("optimal-varme/2026")
    page = client.post(
        "/optimal-varme/2026/meter-file/?lang=en", {"file": file_with_temperatures()}
    )
    text = words(page)
    assert text.count("the price sheet looks back to") == 1
    assert "Return temperature and billing power: the price sheet looks back" in text
    assert "42 °C. It is the plain mean from 1 January 2025 to 31 December 2025. Only" in text
    assert re.search("3.5 kW. The billing power is the highest daily mean.*? is set by", text)
    assert (field(page, "return_temp"), field(page, "power")) == ("42", "3.5")


@pytest.mark.parametrize("address", ["price-grid/2026", "trefor/2023"])
def test_two_winter_months_are_scaled_to_a_year_by_the_weather(address, publish, client):
    publish(address)
    page = client.get(f"/{address}/meter/", WINTER | {"lang": "en"})
    # 75 % × (519 + 486) ÷ 3,112 degree days + 25 % × 59 ÷ 365 days is 28.3 % of a year.
    assert (placeholder(page, "energy"), kind(page)) == ("about 17.7", "estimate")


@pytest.mark.parametrize(
    ("first", "last"),
    [("2026-06-01", "2026-08-31"), ("2026-01-01", "2026-01-05"), ("2026-01-01", "")],
)
def test_summer_or_a_few_days_give_no_estimate(first, last, publish, client):
    publish("price-grid/2026")
    page = client.get(GRID + "meter/", WINTER | {"day_start": first, "day_end": last, "lang": "en"})
    assert invalid(page) == ["day_end"]
    assert "Nothing was filled in. See what to check" in words(page)


def test_readings_a_year_apart_are_no_estimate(publish, client):
    publish("price-grid/2026")
    page = client.get(GRID + "meter/", WINTER | AABENRAA | {"day_end": "2027-01-01", "lang": "en"})
    assert (field(page, "energy"), kind(page)) == ("5", "price")


def test_the_displays_heat_and_water_give_the_return(publish, client):
    publish("price-grid/2026")
    water = {"volume_start": 100, "volume_end": 250, "supply_temp": "63.4", "lang": "en"}
    page = client.get(GRID + "meter/", WINTER | water)
    # 5 MWh × 860 ÷ 150 m³ is 28.7 °C of cooling.
    assert placeholder(page, "return_temp") == "about 34.7"


def test_the_meter_form_speaks_of_its_own_fields_and_the_sheets_own_winters(publish, client):
    publish("optimal-varme/2026")
    text = words(client.get("/optimal-varme/?lang=en"))
    assert ("E9" in text, "E8" in text) == (True, False)
    assert "the mean return of the last 36 months" in text


def test_registers_in_the_wrong_unit_are_mended_with_one_tap(publish, client):
    publish("price-grid/2026")
    page = client.get(
        GRID + "meter/?energy=18&unit=MWh&energy_start=82873&energy_end=100135&lang=en"
    )
    assert field(client.get(link(page, "Use kWh")), "energy") == "17262"


def test_days_beyond_those_read_from_a_file_are_not_priced_as_empty(publish_document, client):
    publish_document(document(fee(quantity="energy", price="100")))
    days, path = {"from": "2025-02-01", "to": "2025-03-31", "lang": "en"}, "/north/sheet/period/"
    file = {"file": SimpleUploadedFile("m.csv", monthly_file())}
    page = client.post(path + "meter-file/", file, query_params=days)
    read = dict(re.findall(r'name="(energy\w*)" value="([^"]*)" form', page.text))
    assert total(client.get(path, days | read)) == 875
    longer = client.get(path, days | read | {"to": "2025-06-30"})
    assert (total(longer), "Fill in: Heat in the period, April" in words(longer)) == (None, True)
