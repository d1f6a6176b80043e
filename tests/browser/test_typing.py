"""Nothing jumps while typing, an old price says that it is old, and errors wait."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.test_calculator import LIT, PHONE, settled, type_into
from tests.browser.test_one_screen import LAPTOP, unseen

ANSWERS = "**/price-grid/2026/?*"
PLACES = ["#id_return_temp", "[data-total]", ".scroller", ".gauge", "#ways"]
TOPS = """parts => parts.map(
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
    expect(title).to_have_text("Still an example: Supply, Return Get an estimate")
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
    before = phone.evaluate(TOPS, PLACES)
    for text in texts:
        with phone.expect_response(ANSWERS):
            phone.fill(f"#id_{name}", text)
        settled(phone)
        assert phone.evaluate(TOPS, PLACES) == before, text
        expect(phone.locator(LIT)).to_have_count(1)


@pytest.mark.parametrize("address", ["price-grid/2026", "percent-grid/example"])
def test_on_a_laptop_the_bill_and_the_savings_keep_their_places(address, publish, open_page):
    publish(address)
    page = open_page(viewport=LAPTOP)
    page.goto(f"/{address}/?lang=da")
    parts = [".scroller", ".lines tbody th", ".lines .sum", "#understood", "#gains", "#chart"]
    before = page.evaluate(TOPS, parts)
    typed = [("energy", "1"), ("energy", "13.6"), ("supply_temp", "61.4")]
    for name, text in typed + [("return_temp", text) for text in ("47.3", "37", "20", "12")]:
        with page.expect_response("**/*_has=*"):
            page.fill(f"#id_{name}", text)
        settled(page)
        assert page.evaluate(TOPS, parts) == before, text


def test_a_remark_that_takes_its_row_leaves_the_next_field_under_the_thumb(phone):
    phone.fill("#id_energy", "16000")
    expect(phone.locator("#remark_energy")).to_be_visible()
    before = phone.locator("#id_supply_temp").bounding_box()["y"]
    phone.click("#id_supply_temp")
    expect(phone.locator("#fields #remark_energy")).to_be_in_viewport()
    assert phone.locator("#id_supply_temp").bounding_box()["y"] == pytest.approx(before, abs=1)


def test_a_figure_that_reads_two_ways_is_settled_with_one_tap(phone):
    phone.fill("#id_energy", "1,500")
    phone.click("#id_supply_temp")
    expect(phone.get_by_role("link", name="Use 1500")).to_be_visible()
    phone.get_by_role("link", name="Use 1.500").click()
    expect(phone.locator("[data-total]")).to_contain_text("998.44")


def test_a_meter_reading_that_reads_two_ways_is_settled_in_its_own_form(phone):
    phone.click("#ways > summary")
    phone.click("#registers-way > summary")
    readings = {"energy_start": "100", "energy_end": "114", "volume_start": "5,320"}
    for name, text in (readings | {"volume_end": "5710"}).items():
        phone.fill(f"#id_{name}", text)
    phone.keyboard.press("Enter")
    phone.get_by_role("link", name="Use 5320").click()
    expect(phone.locator("#report")).to_contain_text("390 m³")


def test_the_switch_to_cooling_outlasts_a_keystroke_and_takes_no_figure_early(phone):
    held = []
    phone.route("**/*_switch=*", lambda route: held.append(route))
    with phone.expect_response("**/*_has=*"):
        phone.fill("#id_supply_temp", "61")
        phone.click("[data-switch]")
    expect(phone.locator("#id_return_temp")).not_to_be_editable()
    held[0].continue_()
    expect(phone.locator("#id_cooling")).to_be_focused()
    expect(phone.locator("#id_supply_temp")).to_have_value("61")


def test_a_switch_that_fails_leaves_the_field_in_use(phone):
    phone.route("**/*_switch=*", lambda route: route.abort())
    phone.click("[data-switch]")
    expect(phone.get_by_role("button", name="Try again")).to_be_visible()
    expect(phone.locator("#id_return_temp")).to_be_editable()


def test_a_tap_on_a_help_text_closes_it(phone):
    phone.locator("#field_energy .tip summary").click()
    phone.locator("#help_energy").click()
    expect(phone.locator("#help_energy")).to_be_hidden()


def test_a_figure_typed_before_the_script_has_come_is_priced(publish, page):
    publish("price-grid/2026")
    held = []
    page.route("**/calculator.js", lambda route: held.append(route))
    with page.expect_request("**/calculator.js"):
        page.goto("/price-grid/2026/", wait_until="commit")
    page.fill("#id_energy", "20")
    held[0].continue_()
    expect(page.locator("[data-total]")).to_contain_text("13,312.50")
    expect(page.locator("#id_energy")).not_to_have_class("sample")


def test_the_verdict_stays_where_it_is_when_a_waived_grid_goes(publish, open_page):
    publish("refa/2012")
    page = open_page(viewport=PHONE)
    page.goto("/refa/2012/?energy=10&return_temp=45&supply_temp=60")
    before = page.evaluate(TOPS, ["[data-verdict]", "#ways"])
    page.fill("#id_return_temp", "35")
    expect(page.locator(".grid")).to_have_count(0)
    assert page.evaluate(TOPS, ["[data-verdict]", "#ways"]) == before


def test_a_folded_bill_is_ready_to_print_once_the_browsers_menu_has_the_focus(phone):
    phone.fill("#id_energy", "20")
    expect(phone.locator("[data-total]")).to_contain_text("13,312.50")
    expect(phone.locator("#bill")).to_have_class(re.compile("old"))
    # Under test, a page always has the focus.
    phone.evaluate("document.hasFocus = () => false; dispatchEvent(new Event('blur'))")
    expect(phone.locator("#bill")).to_contain_text("13,312.50")
    phone.evaluate("dispatchEvent(new Event('beforeprint'))")
    expect(phone.locator("#bill .lines")).to_be_visible()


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
    assert unseen(phone, "[data-total]") == []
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
    type_into(page, "return_temp", "38")
    page.locator("h1").click()
    expect(page.locator("#id_supply_temp")).to_have_count(0)
    page.fill("#id_return_temp", "45")
    expect(page.locator("#id_supply_temp")).to_have_value("62")
    expect(page.locator("[data-verdict]")).to_contain_text("Surcharge of 375")


def test_a_tried_cell_that_rules_its_charge_out_keeps_the_grid(publish, page):
    publish("refa/2012")
    page.goto("/refa/2012/?energy=10&return_temp=45&supply_temp=62")
    page.locator(".grid td").last.click()
    expect(page.locator("[data-verdict]")).to_contain_text("applies only when")
    page.get_by_role("link", name="Back to my own figures").click()
    expect(page.locator("[data-verdict]")).to_contain_text("Surcharge of 375")
