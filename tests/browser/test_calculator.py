"""The yearly page with its script: estimates, the cooling switch, cells and folds."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.driving import (
    LAPTOP,
    LIT,
    PHONE,
    ask,
    expect_kind,
    expect_total,
    settled,
    type_into,
)
from tests.calculator.test_meter import AABENRAA, file_with_temperatures, monthly_file
from tests.sheets import document, fee

YEAR = "/price-grid/2026/?energy=16&supply_temp=56.5&return_temp=39"


@pytest.fixture
def grid_page(publish, page):
    publish("price-grid/2026")
    page.goto(YEAR)
    return page


@pytest.fixture
def home(publish, page):
    publish("skanderborg-horning/2025")
    page.goto("/skanderborg-horning/")
    return page


def test_typing_the_first_example_lights_its_cell(publish, open_page):
    publish("price-grid/2026")
    page = open_page(locale="da-DK")
    page.goto("/price-grid/2026/?energy=9&supply_temp=70&return_temp=30")
    for name, text in (("energy", "16"), ("supply_temp", "56,5"), ("return_temp", "39")):
        type_into(page, name, text)
    expect(page.locator("#result")).to_contain_text("8.520,00 kr")
    expect(page.locator(LIT)).to_have_text("532,50")
    expect(page.locator("tr.mine th")).to_have_text("56,00-56,99")
    expect(page.locator("th.mine")).to_have_text("39")


def test_an_estimate_follows_the_area_until_the_heat_is_typed(home):
    type_into(home, "area", "140")
    expect(home.locator("#id_energy")).to_have_attribute("placeholder", "about 19.5")
    type_into(home, "area", "70")
    expect_total(home, "7604.38")
    expect(home.locator("#id_energy")).to_have_accessible_description(re.compile("at 9.75"))
    expect(home).to_have_url(re.compile(r"/2025/\?area=70&lang=en$"))
    type_into(home, "energy", "12")
    type_into(home, "area", "140")
    expect_total(home, "9965.00")
    for name in ("energy", "area"):
        home.locator(f"#id_{name}").clear()
    expect_kind(home, "example")


def test_reload_and_back_bring_the_inputs_and_their_price(grid_page):
    type_into(grid_page, "energy", "20")
    expect_total(grid_page, "13312.50")
    type_into(grid_page, "return_temp", "30")
    expect_total(grid_page, "12437.50")
    grid_page.go_back()
    expect(grid_page.locator("#id_return_temp")).to_have_value("39")
    grid_page.reload()
    expect(grid_page.locator("#id_energy")).to_have_value("20")
    expect_total(grid_page, "13312.50")


def test_a_choice_swaps_the_fields_and_swapping_back_loses_nothing(home):
    type_into(home, "area", "200")
    home.click("#defaults summary")
    home.select_option("#id_customer", "flow-limited")
    type_into(home, "flow", "1")
    expect(home.locator("#inputs #id_area")).to_have_count(0)
    expect(home.locator("#bill")).to_contain_text("11,304.00")
    home.select_option("#id_customer", "home")
    expect(home.locator("#bill")).to_contain_text("2,400.00")
    home.select_option("#id_leak_control", "yes")
    expect(home.locator("#defaults-line")).to_contain_text("with leak control")


def test_a_link_that_is_followed_at_once_takes_the_last_key_along(grid_page):
    type_into(grid_page, "energy", "20.125")
    ask(grid_page, "Svenska")
    expect(grid_page.locator("#id_energy")).to_have_value("20,125")


def test_a_link_takes_a_figure_along_that_cannot_be_read(grid_page):
    type_into(grid_page, "energy", "2o")
    settled(grid_page)
    ask(grid_page, "Svenska")
    expect(grid_page.locator("#id_energy")).to_have_value("2o")


def test_a_worked_example_is_shown_as_an_example(grid_page):
    grid_page.click("#examples-fold summary")
    grid_page.locator(".examples a").last.click()
    expect(grid_page.locator(LIT)).to_have_text("497.50")
    expect_kind(grid_page, "example")


def test_a_cell_is_tried_by_click_and_by_keyboard_and_changes_no_field(grid_page):
    cell = grid_page.locator("tr.mine td", has_text="523.75")
    before = cell.bounding_box()
    cell.click()
    expect_total(grid_page, "10475.00")
    assert grid_page.locator("td.tried").bounding_box() == pytest.approx(before, abs=2)
    for key in ("ArrowLeft", "Enter"):
        grid_page.keyboard.press(key)
    expect_total(grid_page, "10300.00")
    expect(grid_page.locator("td.tried")).to_be_focused()
    expect(grid_page.locator(LIT)).to_have_text("532.50")
    expect(grid_page.locator("#id_return_temp")).to_have_value("39")
    grid_page.reload()
    expect_kind(grid_page, "what-if")
    grid_page.get_by_role("link", name="Undo").click()
    expect_total(grid_page, "10650.00")


def test_typing_ends_a_trial(grid_page):
    grid_page.locator("tr.mine td").first.click()
    expect_kind(grid_page, "what-if")
    type_into(grid_page, "energy", "20")
    expect_total(grid_page, "13312.50")
    expect_kind(grid_page, "price")


def test_the_result_is_announced_once(grid_page):
    grid_page.evaluate(
        """() => {
          window.said = [];
          const region = document.getElementById("announcement");
          const observer = new MutationObserver(() => said.push(region.textContent));
          observer.observe(region, {childList: true});
        }"""
    )
    grid_page.locator("#id_energy").press_sequentially("0.5", delay=350)
    expect(grid_page.locator("#announcement")).to_contain_text("is a surcharge")
    assert len(grid_page.evaluate("said")) == 1


def test_switching_to_cooling_and_back_keeps_the_typed_return(home):
    for name, text in (("energy", "18"), ("area", "130"), ("return_temp", "45")):
        type_into(home, name, text)
    home.get_by_role("button", name="or cooling").click()
    expect(home.locator("#id_cooling")).to_be_focused()
    type_into(home, "supply_temp", "62")
    expect_total(home, "13991.53")
    expect(home.locator("#id_cooling")).to_have_attribute("placeholder", "17")
    home.get_by_role("button", name="or return").click()
    expect(home.locator("#id_return_temp")).to_have_value("45")
    expect_total(home, "13991.53")


def test_a_typed_cooling_outlasts_a_reload(home):
    home.get_by_role("button", name="or cooling").click()
    for name, text in (("cooling", "17"), ("supply_temp", "62"), ("energy", "18"), ("area", "130")):
        type_into(home, name, text)
    expect_total(home, "13991.53")
    home.reload()
    expect(home.locator("#id_cooling")).to_have_value("17")
    expect_total(home, "13991.53")


def test_a_change_of_unit_moves_the_estimate_and_no_typed_figure(home):
    type_into(home, "area", "130")
    home.select_option("#id_unit", "kWh")
    expect(home.locator("#id_energy")).to_have_attribute("placeholder", "about 18,100")
    type_into(home, "energy", "18100")
    expect_total(home, "13368.25")


def test_a_pane_is_asked_for_only_while_its_fold_is_open(grid_page):
    asked = []
    grid_page.on("request", lambda request: asked.append(request.url))
    grid_page.fill("#id_energy", "160")
    expect_total(grid_page, "106500.00")
    assert len([address for address in asked if "energy=160" in address]) == 1
    grid_page.get_by_role("link", name="What to do").click()
    expect(grid_page.locator("#savings dl")).to_contain_text("3,500 kr")
    grid_page.fill("#id_energy", "32")
    expect(grid_page.locator("#savings dl")).to_contain_text("700 kr")
    expect(grid_page.locator("#savings")).to_have_css("opacity", "1")


def test_a_sheet_between_two_others_keeps_up_on_a_phone(publish_document, open_page):
    for year in (2025, 2026, 2027):
        days = {"valid_from": f"{year}-01-01", "valid_to": f"{year}-12-31"}
        publish_document(document(fee(quantity="energy", price=str(year)), **days), str(year))
    page = open_page(viewport=PHONE)
    page.goto("/north/2026/")
    type_into(page, "energy", "10")
    expect_total(page, "25325.00")
    expect(page.locator("html")).to_have_attribute("data-state", "fresh")
    page.get_by_role("link", name="Price sheet 2027").click()
    expect_total(page, "25337.50")


def test_the_registers_fill_the_form_and_keep_what_was_typed(grid_page):
    type_into(grid_page, "energy", "20")
    grid_page.click("#help > summary")
    grid_page.get_by_text("I only have my meter").click()
    for name, text in AABENRAA.items():
        grid_page.fill(f"#id_{name}", text)
    grid_page.locator("#registers button").click()
    expect(grid_page.locator("#id_supply_temp")).to_have_value("60.9")
    expect(grid_page).to_have_url(re.compile(r"energy=20.*supply_temp=60\.9"))
    type_into(grid_page, "return_temp", "30")
    expect(grid_page.locator(LIT)).to_have_text("515.00")


def test_a_meter_reading_that_reads_two_ways_is_settled_with_one_tap(grid_page):
    grid_page.click("#help > summary")
    grid_page.click("#registers-way > summary")
    readings = {"energy_start": "100", "energy_end": "114", "volume_start": "5,320"}
    for name, text in (readings | {"volume_end": "5710"}).items():
        grid_page.fill(f"#id_{name}", text)
    grid_page.keyboard.press("Enter")
    grid_page.get_by_role("link", name="Use 5320").click()
    expect(grid_page.locator("#report")).to_contain_text("390 m³")


def test_a_file_is_asked_about_without_choosing_it_again(publish, page):
    publish("optimal-varme/2026")
    page.goto("/optimal-varme/")
    page.click("#help > summary")
    page.get_by_text("I have a file from my meter").click()
    file = {"name": "m.csv", "mimeType": "text/csv", "buffer": monthly_file("Heat")}
    page.set_input_files("#id_file", file)
    page.select_option("#id_question", "MWh")
    expect(page.locator("#id_energy_01")).to_have_value("3")
    expect(page.locator("#bill")).to_contain_text("38 MWh")
    page.fill("#id_energy", "39")
    page.keyboard.press("Enter")
    page.get_by_role("link", name="Scale them to 39 MWh").click()
    expect(page.locator("#id_energy_01")).to_have_value("3.079")
    page.fill("#id_energy", "40")
    page.keyboard.press("Enter")
    page.get_by_role("link", name="Empty the months").click()
    expect(page.locator("#id_energy")).to_have_value("40")
    expect(page.locator("#bill")).to_contain_text("spread over the months")


def test_a_files_report_starts_on_a_laptops_first_screen(publish, open_page):
    publish("optimal-varme/2026")
    page = open_page(viewport=LAPTOP)
    page.goto("/optimal-varme/")
    page.click("#help > summary")
    page.click("#file-way > summary")
    file = {"name": "m.csv", "mimeType": "text/csv", "buffer": file_with_temperatures().read()}
    page.set_input_files("#id_file", file)
    expect(page.locator("#report h2")).to_be_in_viewport()
    expect(page.locator("[data-total]")).to_be_in_viewport()


def test_the_files_date_can_be_typed_to_its_end(grid_page):
    grid_page.click("#help > summary")
    grid_page.click("#file-way > summary")
    sent = []
    grid_page.on("request", lambda request: sent.append(request.url))
    grid_page.locator("#id_on").press_sequentially("01012026", delay=30)
    expect(grid_page.locator("#id_on")).to_have_value("2026-01-01")
    assert sent == []


def test_the_year_follows_its_months_once_all_twelve_are_typed(publish, page):
    publish("optimal-varme/2026")
    page.goto("/optimal-varme/?power=42&return_temp=40")
    page.click("#defaults > summary")
    page.click(".months > summary")
    for month in range(1, 13):
        page.fill(f"#id_energy_{month:02}", "8")
    expect(page.locator("#id_energy")).to_have_attribute("placeholder", "96")
    expect_kind(page, "price")
