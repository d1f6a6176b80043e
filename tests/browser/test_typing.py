"""Nothing jumps while typing, an old price says that it is old, and errors wait."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.test_calculator import LIT, PHONE, settled, type_into

ANSWERS = "**/price-grid/2026/?*"
PLACES = """() => ["#id_return_temp", "[data-total]", ".scroller", ".gauge", "#ways"].map(
  part => document.querySelector(part).getBoundingClientRect().top + scrollY
)"""


@pytest.fixture
def phone(publish, open_page):
    publish("price-grid/2026")
    page = open_page(viewport=PHONE)
    page.goto("/price-grid/")
    return page


def out_of_date(page):
    return page.get_by_text("Out of date", exact=True)


def test_the_result_is_an_example_until_a_figure_is_typed(phone):
    title = phone.locator("#answer-title")
    expect(title).to_contain_text("Example")
    phone.click("#id_energy")
    phone.keyboard.type("20")
    expect(phone.locator("#id_energy")).to_have_value("20")
    expect(title).to_have_text("Not yet your own: Supply, Return Get help")
    type_into(phone, "supply_temp", "60")
    type_into(phone, "return_temp", "39")
    expect(title).to_have_text("Your price for a year")


@pytest.mark.parametrize(
    ("name", "texts"),
    [
        ("return_temp", ["", "3", "33", "33,", "33,4", "70", "x", "50"]),
        ("supply_temp", ["5", "59,9", "", "120"]),
        ("energy", ["", "1", "18100", "1,500", "-"]),
    ],
)
def test_nothing_moves_whatever_is_typed(name, texts, phone):
    before = phone.evaluate(PLACES)
    for text in texts:
        with phone.expect_response(ANSWERS):
            phone.fill(f"#id_{name}", text)
        settled(phone)
        assert phone.evaluate(PLACES) == before, text
        expect(phone.locator(LIT)).to_have_count(1)


def test_an_error_waits_until_its_field_is_left_and_the_old_price_is_marked(phone):
    field = phone.locator("#id_energy")
    field.click()
    field.press("Home")
    field.press("x")
    expect(phone.get_by_text("Finish your figures")).to_be_visible()
    expect(out_of_date(phone)).to_be_visible()
    expect(phone.locator(".price")).to_have_css("opacity", "0.6")
    expect(phone.locator("[aria-invalid], .remark.error")).to_have_count(0)
    phone.click("#id_supply_temp")
    expect(field).to_have_attribute("aria-invalid", "true")
    expect(phone.locator("#remark_energy")).to_contain_text("is not a number")
    field.press("Home")
    field.press("Delete")
    field.press("1")
    expect(phone.locator("[data-total]")).to_contain_text("77,212.50")
    expect(out_of_date(phone)).to_be_hidden()
    expect(field).not_to_have_attribute("aria-invalid", "true")
    assert field.evaluate("field => field.selectionStart") == 1


def test_a_half_typed_supply_does_not_put_the_return_in_the_wrong(phone):
    phone.fill("#id_supply_temp", "25")
    expect(phone.get_by_text("Finish your figures")).to_be_visible()
    expect(phone.locator("[aria-invalid]")).to_have_count(0)
    phone.keyboard.press("Enter")
    expect(phone.locator("#remark_return_temp")).to_contain_text("cannot be hotter")


def test_a_slow_answer_marks_the_last_one(phone):
    held = []
    phone.route(ANSWERS, lambda route: held.append(route))
    phone.fill("#id_energy", "20")
    expect(out_of_date(phone)).to_be_visible()
    held[0].continue_()
    expect(phone.locator("[data-total]")).to_contain_text("13,312.50")
    expect(out_of_date(phone)).to_be_hidden()


@pytest.mark.parametrize(
    "fail", [lambda route: route.abort(), lambda route: route.fulfill(status=502)]
)
def test_after_a_failure_try_again_is_in_view(fail, phone):
    phone.route(ANSWERS, fail)
    phone.fill("#id_energy", "20")
    again = phone.get_by_role("button", name="Try again")
    expect(again).to_be_in_viewport(ratio=1)
    expect(out_of_date(phone)).to_be_visible()
    phone.unroute(ANSWERS)
    again.click()
    expect(phone.locator("[data-total]")).to_contain_text("13,312.50")
    expect(again).to_be_hidden()


@pytest.mark.parametrize("leave_first", [False, True])
def test_did_you_mean_kwh_switches_with_one_tap(leave_first, phone):
    phone.fill("#id_energy", "16000")
    expect(phone.locator("#remark_energy")).to_contain_text("did you mean kWh?")
    if leave_first:
        phone.click("#id_supply_temp")
        expect(phone.locator("#fields #remark_energy")).to_be_visible()
    phone.get_by_role("link", name="Use kWh").click()
    expect(phone.locator("[data-total]")).to_contain_text("10,650.00")
    expect(phone.locator("#id_unit")).to_have_value("kWh")
    expect(phone.locator("#remark_energy")).to_be_hidden()


def test_a_keystroke_brings_no_table_and_still_moves_the_light(phone):
    with phone.expect_response(ANSWERS) as answer:
        phone.fill("#id_return_temp", "30")
    expect(phone.locator(LIT)).to_have_text("497.50")
    expect(phone.locator(".grid th.mine")).to_have_text("30")
    assert not re.search('class="grid|<input|class="chart', answer.value.text())


def test_the_savings_and_the_chart_catch_up_when_they_come_into_view(phone):
    phone.fill("#id_energy", "160")
    settled(phone)
    phone.get_by_role("link", name="What to do").click()
    expect(phone.locator("#savings dl")).to_contain_text("3,500 kr")
    expect(phone.locator("#savings dl")).to_be_visible()
    phone.evaluate("document.querySelector('#chart').scrollIntoView()")
    expect(phone.locator("#chart svg")).to_contain_text("110,000")
    expect(phone.locator("#chart svg")).to_be_visible()


def test_a_field_comes_and_goes_with_the_range_that_needs_it(publish, page):
    publish("refa/2012")
    page.goto("/refa/2012/?energy=10&return_temp=35")
    expect(page.locator("#id_supply_temp")).to_have_count(0)
    page.fill("#id_return_temp", "45")
    expect(page.locator("#id_supply_temp")).to_be_visible()
    expect(page.locator("[aria-invalid]")).to_have_count(0)
    page.fill("#id_supply_temp", "62")
    expect(page.locator("[data-verdict]")).to_contain_text("Surcharge of 375")
