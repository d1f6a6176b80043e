"""The page on paper."""

import pytest
from pypdfium2 import PdfDocument

from tests.browser.driving import LAPTOP, PHONE, expect_total, type_into


def printed(page):
    """Each page's text."""
    with PdfDocument(page.pdf(format="A4")) as pdf:
        return [" ".join(one.get_textpage().get_text_bounded().split()) for one in pdf]


@pytest.mark.parametrize("screen", [PHONE, LAPTOP], ids=["phone", "laptop"])
def test_after_typing_the_printout_has_the_bill_and_the_figures(screen, publish, open_page):
    publish("skanderborg-horning/2025")
    page = open_page(viewport=screen)
    page.goto("/skanderborg-horning/")
    for name, text in (("energy", "18"), ("supply_temp", "62"), ("return_temp", "45")):
        type_into(page, name, text)
    expect_total(page, "13976.53")
    (text,) = printed(page)
    for part in (
        "Heat 8,388.00 kr",
        "Total with VAT 13,976.53 kr",
        "Heat used 18 MWh",
        "Return temperature 45 °C",
        "Heated area 129 m² (estimated)",
    ):
        assert part in text


def test_a_folded_bill_prints_without_the_script_too(publish, open_page):
    publish("price-grid/2026")
    page = open_page(java_script_enabled=False)
    page.goto("/price-grid/")
    assert "Total with VAT 10,650.00 kr" in printed(page)[0]


@pytest.mark.parametrize(
    "address",
    [
        "/price-grid/2026/?show=grid",
        "/goteborg/2024/",
        "/hofor/2024/period/?energy=18.1&volume=519&power=10&paid=15000",
        "/optimal-varme/2026/?energy=575&power=130&return_temp=44&lang=sv",
    ],
)
def test_a_long_result_prints_on_one_page(address, publish, page):
    for sheet in ("hofor/2024-09", "/".join(address.split("/")[1:3])):
        publish(sheet)
    page.goto(address)
    assert len(printed(page)) == 1
