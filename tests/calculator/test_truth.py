"""The page says only what is true, in a householder's words."""

import re
from html import unescape

import pytest

from tests.calculator.conftest import (
    HTMX,
    field,
    invalid,
    kind,
    lit_cells,
    placeholder,
    total,
    words,
)
from tests.sheets import adjustment, document, fee

pytestmark = pytest.mark.any_database

SKANDERBORG = "/skanderborg-horning/2025/"
HOUSE = {"energy": "18.1", "area": 130, "lang": "en"}


def test_a_rounded_supply_is_given_as_typed_and_as_it_counts(publish, client):
    publish("price-grid/2026")
    text = words(client.get("/price-grid/2026/?energy=16&supply_temp=59.9&return_temp=39&lang=en"))
    assert "Supply temperature 59.9 °C counts as 59 °C." in text


def test_a_cell_that_is_not_its_headings_says_so(publish, client):
    publish("skanderborg-horning/2025")
    between = client.get(SKANDERBORG, HOUSE | {"supply_temp": 70, "return_temp": "40.4"})
    assert lit_cells(between) == ["+3.4"]
    assert "Your cell shows the figure for exactly 40.4 °C" in words(between)
    on_it = client.get(SKANDERBORG, HOUSE | {"supply_temp": 70, "return_temp": 40})
    assert "exactly" not in words(on_it)


@pytest.mark.parametrize(("back", "heading"), [(62, "…62"), (55, "55"), (18, "18…")])
def test_skipped_columns_are_marked(back, heading, publish, client):
    publish("skanderborg-horning/2025")
    page = client.get(SKANDERBORG, HOUSE | {"supply_temp": 70, "return_temp": back})
    assert f'class="mine">{heading}</th>' in page.text


def test_a_saving_that_is_more_than_the_surcharge_names_the_water(publish, client):
    publish("percent-grid/example")
    text = words(client.get("/percent-grid/?lang=en"))
    assert "You save 1,146.64 kr a year with VAT 250.69 kr of that is for water" in text


def test_advice_aims_at_no_return_that_a_home_cannot_reach(publish_document, client):
    rule = {"reference": "0", "surcharge": {"rate": "1"}}
    publish_document(document(adjustment(effect="price", rule=rule)))
    text = words(client.get("/north/sheet/?energy=10&return_temp=40&lang=en"))
    assert "With a return 1 °C colder" in text
    assert "By reaching" not in text


def test_a_band_shows_the_factor_that_the_bill_applies(publish, client):
    publish("oulu/2024")
    assert "You are here 2.973 × (€34.00 per year + €520.00" in words(client.get("/oulu/?lang=en"))


def test_a_rounded_quotient_is_not_said_to_be_equal(publish, client):
    publish("ishoj/2021")
    for volume, shown in (("573", "≈ 27.028 °C"), ("720", "= 21.51 °C")):
        page = client.get("/ishoj/2021/", {"energy": 18, "volume": volume, "lang": "en"})
        assert f"÷ {volume} m³ {shown}" in words(page)


def test_trying_an_example_shows_its_published_figures_at_the_price(publish, client):
    publish("skanderborg-horning/2025")
    link = re.search(r'href="([^"]+)">Try this', client.get(SKANDERBORG + "?lang=en").text)[1]
    answer = words(client.get(unescape(link))).partition("The bill, line by line")[0]
    assert re.search("Example .*Published: .*11,304.00 kr Published: .*VAT 14,130.00 kr", answer)


def test_a_reading_without_a_typical_value_opens_empty_and_not_in_red(publish_document, client):
    rooms = {"key": "rooms", "kind": "number", "label": "Rooms"}
    publish_document(document(fee(quantity="rooms", price="10"), readings=[rooms]))
    page = client.get("/north/sheet/?lang=en")
    assert (field(page, "rooms"), invalid(page)) == ("", [])
    assert "Fill in: Rooms" in words(page)
    assert total(client.get("/north/sheet/?rooms=4")) == 50


def test_contradicting_figures_get_a_hint_and_their_price(publish, client):
    publish("karlskoga/2023")
    page = client.get("/karlskoga/2023/?energy=620&power=10&lang=en", headers=HTMX)
    assert "620 MWh a year does not fit 10 kW" in words(page)
    assert total(page) > 0


def test_a_rule_without_prices_gives_the_percentage(publish_document, client):
    rule = {"neutral_to": "37", "surcharge": {"rate": "1"}}
    publish_document(document(adjustment(effect="percent", rule=rule)))
    page = client.get("/north/sheet/?return_temp=39&lang=en")
    assert re.search(r'data-total="2"><strong>\+2.%<', page.text)
    assert "This sheet has no prices, so it gives no bill." in words(page)
    assert client.get("/north/sheet/prices/").status_code == 200


def test_show_opens_sections_of_an_embed_and_hide_leaves_them_out(publish, client):
    publish("price-grid/2026")

    def folds(query):
        text = client.get(f"/embed/price-grid/?{query}").text
        return dict(re.findall(r'id="(bill|savings|examples)-fold"[^>]*?( open)?>', text)), text

    assert folds("")[0] == {"bill": "", "savings": "", "examples": ""}
    opened, text = folds("show=bill,grid,nonsense&hide=examples,savings")
    assert opened == {"bill": " open"}
    assert text.count("data-row=") == 17
    assert 'name="hide" value="savings,examples"' in text
    assert '<table class="grid' not in folds("hide=grid")[1]


def test_a_year_on_one_months_prices_says_so(publish, client):
    publish("celsio/2023-11")
    text = words(client.get("/celsio/2023-11/?lang=en&energy=15000&unit=kWh"))
    assert "hold from 1 November 2023 to 30 November 2023. Here they are used for a whole" in text


def test_a_sheet_without_a_heat_price_does_not_call_its_fees_the_years_price(publish, client):
    publish("oulu/2024")
    assert "This sheet has no price for the heat itself." in words(
        client.get("/oulu/2024/?lang=en&flow=1")
    )


def test_a_factor_that_is_the_same_all_year_is_worked_out_once(publish, client):
    publish("kraftringen/2024")
    home = {"lang": "en", "energy": 180, "power": 70, "volume": 3400, "supply_temp": 82}
    assert words(client.get("/kraftringen/2024/", home)).count("Flow factor:") == 1


def test_steps_that_fill_up_are_not_said_to_be_scaled(publish, client):
    publish("ishoj/gas-linked-2021")
    days = {"lang": "en", "from": "2021-07-01", "to": "2021-12-31", "energy": 50}
    text = words(client.get("/ishoj/gas-linked-2021/period/", days))
    assert "steps fill up" in text
    assert "scaled up" not in text


@pytest.mark.parametrize(
    ("back", "advice"),
    [
        (40, "By reaching the neutral zone, at a return of 37 °C You save 316.30 kr"),
        (34, "By earning a rebate, at a return of 29 °C You save 105.44 kr"),
        (28, "With a return 1 °C colder You save 105.44 kr"),
    ],
)
def test_the_advice_names_the_next_zone_and_what_it_is_worth(back, advice, publish, client):
    publish("skanderborg-horning/2025")
    page = client.get(SKANDERBORG, HOUSE | {"supply_temp": 70, "return_temp": back})
    assert advice in words(page)


def test_one_degree_from_neutral_the_saving_stands_once(publish, client):
    publish("skanderborg-horning/2025")
    page = client.get(SKANDERBORG, HOUSE | {"supply_temp": 70, "return_temp": 38})
    assert words(page).count("You save") == 1


def test_the_reason_for_an_estimated_price_is_one_tap_from_the_total(publish, client):
    publish("optimal-varme/2026")
    page = client.get("/optimal-varme/2026/?lang=en").text
    assert 'href="#cautions"' in page
    assert re.search('id="cautions"[^>]*><li>Energy: the price is an estimate. We do not', page)


def test_the_rule_for_months_stands_once_however_many_are_empty(publish, client):
    publish("optimal-varme/2026")
    given = {"energy_01": 3, "energy_02": 3, "power": 10, "return_temp": 40, "lang": "en"}
    page = client.get("/optimal-varme/2026/", given)
    assert total(page) is None
    assert words(page).count("Fill in: Heat used in a year, March") == 1


def test_a_lost_decimal_mark_is_offered_back(publish, client):
    publish("oulu/2024")
    page = client.get("/oulu/2024/?energy=18&flow=025&lang=en")
    assert "Did you mean 0.25? Use 0.25" in words(page)


def test_a_supply_beyond_the_printed_rows_names_its_row(publish, client):
    publish("percent-grid/example")
    given = "energy=18&volume=573&supply_temp=67&return_temp=40&lang=en"
    assert "A supply of 67 °C falls in row 65" in words(client.get(f"/percent-grid/?{given}"))


def test_months_that_cancel_out_are_an_error_and_not_something_to_scale(publish, client):
    publish("optimal-varme/2026")
    months = {f"energy_{month:02}": (1, -1)[month % 2] for month in range(1, 13)}
    page = client.get("/optimal-varme/2026/", months | {"energy": 60, "unit": "GJ", "lang": "en"})
    assert "This cannot be negative" in words(page)
    assert "Scale them" not in words(page)


@pytest.mark.parametrize(
    ("address", "query", "said"),
    [
        (
            "percent-grid/example",
            "volume=573&supply_temp=65&return_temp=28",
            "All of that is for water",
        ),
        (
            "percent-grid/example",
            "volume=573&supply_temp=65&return_temp=55",
            "55 °C falls in the cell 51",
        ),
        (
            "refa/2012",
            "supply_temp=55&return_temp=43",
            "clear of the surcharge, at a cooling of 15 °C",
        ),
        (
            "optimal-varme/2026",
            "power=10&return_temp=40.2",
            "0.2 °C outside the neutral zone does not",
        ),
        ("refa/2012", "return_temp=35", "“Cooling tariff” applies only when: Return temperature"),
        ("refa/2012", "return_temp=35", "Your price"),
    ],
)
def test_the_page_says_what_is_so_at_the_edges(address, query, said, publish, client):
    publish(address)
    assert said in words(client.get(f"/{address}/?energy=18&lang=en&{query}"))


@pytest.mark.parametrize(
    ("address", "said"),
    [
        ("optimal-varme/2026", "Most of this rests on estimated prices"),
        ("skanderborg-horning/2025", "Some of the prices are estimates"),
    ],
)
@pytest.mark.parametrize("tab", ["", "period/"])
def test_the_total_says_how_much_of_it_is_estimated(address, said, tab, publish, client):
    publish(address)
    assert said in words(client.get(f"/{address}/{tab}?lang=en"))


def test_the_bill_has_the_verdicts_amount_too(publish, client):
    publish("price-grid/2026")
    text = words(client.get("/price-grid/2026/?lang=en"))
    assert "Total with VAT 10,650.00 kr Of which rebate or surcharge, with VAT 350.00 kr" in text


@pytest.mark.parametrize(
    ("address", "unit", "energy"),
    [("fyn/example", "GJ", "e.g. 65.16"), ("verdo/2023", "kWh", "e.g. 18,100")],
)
def test_a_sheet_opens_in_its_own_unit_but_a_bare_figure_is_still_mwh(
    address, unit, energy, publish, client
):
    publish(address)
    page = client.get(f"/{address}/?lang=en")
    assert placeholder(page, "energy") == energy
    assert f" selected>{unit}<" in page.text
    assert " selected>MWh<" in client.get(f"/{address}/?energy=18.1&fill=1").text


def test_a_figure_that_a_range_rules_out_is_not_needed_and_makes_no_estimate(
    publish_document, client
):
    large = [{"reading": "area", "above": "500"}]
    publish_document(document(fee(price="4"), fee("p", quantity="power", price="8", when=large)))
    small = client.get("/north/sheet/?area=500&lang=en")
    assert (placeholder(small, "power"), kind(small), total(small)) == ("not needed", "price", 5)
    assert total(client.get("/north/sheet/?area=501&power=10")) == 105


@pytest.mark.parametrize("energy", ["13.337", "17.77", "18.123", "21.009"])
def test_the_saving_from_the_neutral_zone_is_the_surcharge_to_the_ore(energy, publish, client):
    publish("skanderborg-horning/2025")
    given = HOUSE | {"energy": energy, "supply_temp": 70, "return_temp": "41.3"}
    text = words(client.get(SKANDERBORG, given))
    surcharge = re.search(r"(\S+) kr of it is a surcharge", text)[1]
    assert f"at a return of 37 °C You save {surcharge} kr" in text


def test_vat_is_said_twice_before_the_folds(publish, client):
    publish("skanderborg-horning/2025")
    page = client.get(SKANDERBORG, HOUSE | {"supply_temp": 70, "return_temp": 40})
    assert words(page).partition("More details")[0].count("VAT") == 2
