import pytest

from tests.calculator.conftest import words
from tests.sheets import document, fee


@pytest.fixture
def sheet_text(publish, client):
    def read(address):
        publish(address)
        return words(client.get(f"/{address}/prices/?lang=en"))

    return read


def test_it_has_both_vat_forms_the_whole_rule_the_terms_and_the_example(sheet_text):
    text = sheet_text("skanderborg-horning/2025")
    for part in (
        "Per MWh 466.00 582.50 Per kWh 0.4660 0.5825",
        "Reminder letter VAT-free 100.00 100.00",
        "Above 37 °C, each degree adds 1 % of Heat",
        "the limits rise by 0.5 °C",
        "1,125.00 1,406.25",
        "Deposit:",
        "14,130.00 14,130.00 Matches",
        "Valid from 1 January 2025 to 31 December 2025",
    ):
        assert part in text
    assert text.count("1,460.25") == 1


def test_a_printed_grid_stands_whole_with_its_step(sheet_text):
    text = sheet_text("price-grid/2026")
    assert "≤44,99 418.75 427.50" in text
    assert "8.75 kr" in text


def test_a_price_keeps_its_digits_and_its_erratum_stands_once(publish_document, client):
    price = fee(quantity="energy", unit="kWh", price="0.09", printed="0.19", erratum="A slip.")
    publish_document(document(price, vat_percent="5"))
    text = words(client.get("/north/sheet/prices/?lang=en"))
    assert "0.09 0.0945" in text
    assert text.count("A slip.") == 1


def test_a_price_per_kwh_keeps_its_fourth_place(publish_document, client):
    publish_document(document(fee(quantity="energy", unit="kWh", price="0.542")))
    assert "0.542 0.6775" in words(client.get("/north/sheet/prices/?lang=en"))


def test_a_band_says_that_its_two_amounts_are_added(sheet_text):
    assert "Up to 100 kW, per year 2,140.00 2,675.00 plus per kW per year 419.00" in sheet_text(
        "karlskoga/2023"
    )


def test_limits_by_supply_stand_in_a_table(sheet_text):
    text = sheet_text("skive/2014")
    assert "Supply temperature, °C 55 56 57" in text
    assert "The expected value, °C 42 41.7 41.3" in text
