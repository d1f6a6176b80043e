import re
from datetime import date, timedelta

from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client

from tests.calculator.conftest import invalid, words
from tests.sheets import document, fee

AABENRAA = {
    "volume_start": "236.87",
    "volume_end": "534.24",
    "e8_start": "20123",
    "e8_end": "38236",
    "e9_start": "7651",
    "e9_end": "18654",
}


def field(response, name):
    return re.search(rf'name="{name}" value="([^"]*)"', response.text)[1]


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
        "8,26",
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
    assert "700.00 kr without VAT" in words(page)
    assert "Your price for the period" in words(page)


def test_a_files_warnings_are_recalled_until_its_figures_are_typed_over(publish, client):
    publish("optimal-varme/2026")
    upload = {"file": SimpleUploadedFile("m.csv", monthly_file())}
    page = client.post("/optimal-varme/2026/meter-file/?lang=en", upload)
    assert "Filled in from your meter: 1 January 2025 – 31 December 2025." in words(page)
    assert field(page, "_doubtful") == "energy"
    again = "/optimal-varme/2026/?energy=38&power=10&return_temp=40&lang=en&_doubtful="
    assert "Your file gave warnings" in words(client.get(again + "energy"))
    assert "Your file gave warnings" not in words(client.get(again))
