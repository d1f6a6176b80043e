import re

import pytest
from playwright.sync_api import expect

from tests.calculator.test_meter import AABENRAA, monthly_file

PHONE = {"width": 360, "height": 640}
LIT = 'td[aria-current="true"]'


def type_into(page, name, text):
    field = page.locator(f"#id_{name}")
    field.clear()
    field.press_sequentially(text)


def settled(page):
    expect(page.locator("#result")).not_to_have_attribute("aria-busy", "true")


@pytest.fixture
def grid_page(publish, page):
    publish("price-grid/2026")
    page.goto("/price-grid/")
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


def test_reload_and_back_bring_the_inputs_and_their_price(grid_page):
    type_into(grid_page, "energy", "20")
    expect(grid_page.locator("#answer")).to_contain_text("13,312.50")
    type_into(grid_page, "return_temp", "30")
    expect(grid_page.locator("#answer")).to_contain_text("12,437.50")
    grid_page.go_back()
    expect(grid_page.locator("#id_return_temp")).to_have_value("39")
    grid_page.reload()
    expect(grid_page.locator("#id_energy")).to_have_value("20")
    expect(grid_page.locator("#answer")).to_contain_text("13,312.50")


def test_it_works_as_a_plain_form_without_javascript(publish, open_page):
    publish("price-grid/2026")
    page = open_page(java_script_enabled=False)
    page.goto("/price-grid/")
    page.fill("#id_return_temp", "30")
    page.get_by_role("button", name="Calculate").click()
    expect(page.locator(LIT)).to_have_text("497.50")


def test_a_choice_swaps_the_fields_and_swapping_back_loses_nothing(publish, page):
    publish("skanderborg-horning/2025")
    page.goto("/skanderborg-horning/")
    type_into(page, "area", "200")
    page.click("#defaults summary")
    page.select_option("#id_customer", "flow-limited")
    expect(page.locator("#id_area")).to_have_count(0)
    type_into(page, "flow", "1")
    expect(page.locator(".bill")).to_contain_text("11,304.00")
    page.select_option("#id_customer", "home")
    expect(page.locator(".bill")).to_contain_text("2,400.00")


def test_the_language_switch_and_an_example_link_fill_the_form(grid_page):
    type_into(grid_page, "energy", "20.125")
    settled(grid_page)
    grid_page.get_by_role("link", name="Svenska").click()
    expect(grid_page.locator("#id_energy")).to_have_value("20,125")
    grid_page.locator(".examples a").last.click()
    expect(grid_page.locator(LIT)).to_have_text("497,50")


def test_a_cell_is_tried_by_click_and_by_keyboard(grid_page):
    grid_page.locator(".grid tbody tr").first.locator("td").last.click()
    expect(grid_page.locator(LIT)).to_have_text("611.25")
    expect(grid_page.locator("#id_supply_temp")).to_have_value("60")
    for key in ("ArrowLeft", "ArrowDown", "Enter"):
        grid_page.keyboard.press(key)
    expect(grid_page.locator("#id_return_temp")).to_have_value("45")
    expect(grid_page.locator(LIT)).to_have_text("602.50")
    expect(grid_page.locator(LIT)).to_be_focused()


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
    expect(grid_page.locator("#announcement")).to_contain_text("Surcharge of")
    assert len(grid_page.evaluate("said")) == 1


def test_the_registers_fill_the_form(grid_page):
    grid_page.click("#ways > summary")
    grid_page.get_by_text("I only have my meter").click()
    for name, text in AABENRAA.items():
        grid_page.fill(f"#id_{name}", text)
    grid_page.locator("#registers button").click()
    expect(grid_page.locator("#id_supply_temp")).to_have_value("60.9")
    expect(grid_page.locator(LIT)).to_have_text("532.50")
    expect(grid_page).to_have_url(re.compile(r"energy=16.*supply_temp=60\.9"))
    type_into(grid_page, "return_temp", "30")
    expect(grid_page.locator(LIT)).to_have_text("515.00")


def test_a_file_is_asked_about_without_choosing_it_again(publish, page):
    publish("optimal-varme/2026")
    page.goto("/optimal-varme/")
    page.click("#ways > summary")
    page.get_by_text("I have a file from my meter").click()
    file = {"name": "m.csv", "mimeType": "text/csv", "buffer": monthly_file("Heat")}
    page.set_input_files("#id_file", file)
    page.select_option("#id_question", "MWh")
    expect(page.locator("#id_energy_01")).to_have_value("3")
    expect(page.locator(".bill")).to_contain_text("38 MWh")
    expect(page.locator("#id_energy_01")).to_be_hidden()
    page.get_by_role("link", name="See what to check").click()
    expect(page.locator("#report .cautions")).to_be_in_viewport()
    page.fill("#id_energy", "39")
    page.get_by_role("link", name="Scale them to 39 MWh").click()
    expect(page.locator(".bill")).to_contain_text("39 MWh")
    expect(page.locator("#id_energy_01")).to_have_value("3.079")
    page.locator(".months summary").click()
    page.get_by_role("button", name="Empty the months").click()
    expect(page.locator(".bill")).to_contain_text("spread over the months")


@pytest.mark.parametrize(
    "address",
    ["price-grid/2026", "skanderborg-horning/2025", "optimal-varme/2026", "goteborg/2024"],
)
def test_the_result_prints_on_one_page(address, publish, page):
    publish(address)
    page.goto(f"/{address}/")
    assert len(re.findall(rb"/Type\s*/Page\b", page.pdf(format="A4"))) == 1


def test_typed_figures_follow_from_tab_to_tab(publish, page):
    publish("skanderborg-horning/2025")
    page.goto("/skanderborg-horning/")
    type_into(page, "energy", "22")
    type_into(page, "area", "175")
    for tab in ("Connection", "Tariff sheet", "Any period", "Yearly price"):
        page.get_by_role("link", name=tab).click()
        expect(page.locator(".tabs [aria-current]")).to_have_text(tab)
        expect(page.locator("[aria-invalid]")).to_have_count(0)
    expect(page.locator(".bill")).to_contain_text(re.compile("22.MWh.*175.m²"))


def test_a_part_years_use_is_hinted_at_and_never_passes_as_a_years(grid_page):
    grid_page.get_by_role("link", name="Any period").click()
    grid_page.fill("#id_to", "2026-01-31")
    type_into(grid_page, "energy", "3")
    grid_page.keyboard.press("Enter")
    expect(grid_page.locator("#remark_energy")).to_contain_text("a year takes about 20.5 MWh")
    grid_page.get_by_role("link", name="Yearly price").click()
    expect(grid_page.locator("#id_energy")).to_have_value("18.1")
    expect(grid_page.locator("#answer-title")).to_contain_text("Example")


def test_a_cell_in_the_own_row_keeps_the_supply_and_stays_under_the_pointer(grid_page):
    cell = grid_page.locator("tr.mine td").nth(5)
    cell.scroll_into_view_if_needed()
    before = cell.bounding_box()
    cell.click()
    expect(grid_page.locator(LIT)).to_have_text("515.00")
    expect(grid_page.locator("#id_supply_temp")).to_have_value("56.5")
    assert grid_page.locator(LIT).bounding_box()["y"] == pytest.approx(before["y"], abs=2)


@pytest.mark.parametrize(
    "address",
    [
        "/hofor/2024/period/?energy=18.1&volume=519&power=10&paid=15000",
        "/optimal-varme/2026/?energy=575&power=130&return_temp=44&lang=sv",
    ],
)
def test_a_long_result_prints_on_one_page_too(address, publish, page):
    for sheet in ("hofor/2024", "hofor/2024-09", "optimal-varme/2026"):
        publish(sheet)
    page.goto(address)
    assert len(re.findall(rb"/Type\s*/Page\b", page.pdf(format="A4"))) == 1


def test_cooling_takes_the_returns_place_with_one_tap_and_gives_it_back(publish, page):
    publish("skanderborg-horning/2025")
    page.goto("/skanderborg-horning/2025/?energy=18.1&area=130&supply_temp=66.2&return_temp=24.9")
    expect(page.locator("[data-verdict]")).to_contain_text("Rebate of 537.70")
    page.click("[data-switch=cooling]")
    expect(page.locator("#id_cooling")).to_have_value("41.3")
    page.keyboard.type("24.9")
    expect(page.locator("[data-verdict]")).to_contain_text("Surcharge of 453.36")
    page.reload()
    page.click("[data-switch=return_temp]")
    expect(page.locator("#id_return_temp")).to_have_value("41.3")
    expect(page.locator("[data-verdict]")).to_contain_text("Surcharge of 453.36")


def test_an_estimate_from_the_area_is_labelled_until_its_figures_are_typed(grid_page):
    grid_page.get_by_role("link", name="or estimate them").click()
    grid_page.get_by_text("Estimate from my home's area").click()
    grid_page.locator("#area button").click()
    expect(grid_page.locator("#id__area")).to_have_attribute("aria-invalid", "true")
    grid_page.fill("#id__area", "130")
    grid_page.keyboard.press("Enter")
    expect(grid_page.locator("#id_energy")).to_have_value("18.1")
    expect(grid_page.locator("#answer-title")).to_contain_text("Estimate")
    expect(grid_page.locator("[data-verdict]")).to_contain_text("That is assumed")
    words_on_it = grid_page.get_by_text(re.compile("figures (are|were) estimated")).filter(
        visible=True
    )
    for name, text in (("energy", "17"), ("supply_temp", "60"), ("return_temp", "40")):
        expect(words_on_it).to_have_count(2)
        grid_page.click(f"#id_{name}")
        grid_page.keyboard.type(text)
        expect(grid_page.locator(f"#id_{name}")).to_have_value(text)
    expect(grid_page.locator("#answer-title")).not_to_contain_text("Estimate")
    expect(words_on_it).to_have_count(0)
    expect(grid_page.get_by_text("Your figures have replaced the estimate.")).to_be_visible()


def test_with_the_area_typed_an_estimate_takes_one_tap(publish, page):
    publish("skanderborg-horning/2025")
    page.goto("/skanderborg-horning/")
    type_into(page, "area", "0")
    page.get_by_role("link", name="Get an estimate").click()
    expect(page.locator("#remark__area")).to_be_visible()
    type_into(page, "area", "260")
    settled(page)
    page.get_by_role("link", name="Get an estimate").click()
    expect(page.locator("#id_energy")).to_have_value("36.2")


def test_the_files_date_can_be_typed_to_its_end(grid_page):
    grid_page.click("#ways > summary")
    grid_page.click("#file-way > summary")
    sent = []
    grid_page.on("request", lambda request: sent.append(request.url))
    grid_page.locator("#id_on").press_sequentially("01012026", delay=30)
    expect(grid_page.locator("#id_on")).to_have_value("2026-01-01")
    assert sent == []


def test_the_examples_heat_follows_a_change_of_unit(grid_page):
    grid_page.select_option("#id_unit", "GJ")
    expect(grid_page.locator("#id_energy")).to_have_value("57.6")
    expect(grid_page.locator(".bill")).to_contain_text("Heat used 57.6")
    expect(grid_page.locator("[data-total]")).to_contain_text("10,650.00")


def test_help_opens_at_its_field_and_moves_nothing(grid_page):
    before = grid_page.locator("#ways").bounding_box()
    grid_page.click("#field_supply_temp .tip summary")
    field, text = (grid_page.locator(f"#{p}_supply_temp").bounding_box() for p in ("id", "help"))
    assert 0 < text["y"] - field["y"] - field["height"] < 30
    assert grid_page.locator("#ways").bounding_box() == before
    grid_page.keyboard.press("Escape")
    expect(grid_page.locator("#help_supply_temp")).to_be_hidden()


def test_undoing_tried_cells_brings_the_example_back(grid_page):
    for column in (5, 0):
        grid_page.locator("tr.mine td").nth(column).click()
        expect(grid_page.locator(LIT)).not_to_have_text("532.50")
        settled(grid_page)
    grid_page.get_by_role("link", name="Back to the example").click()
    expect(grid_page.locator(LIT)).to_have_text("532.50")
    expect(grid_page.locator("#answer-title")).to_contain_text("Example")


def test_what_is_left_out_opens_on_a_click(grid_page):
    grid_page.locator("#left-out summary").click()
    expect(grid_page.locator("#left-out")).to_have_attribute("open", "")


def test_a_tried_cell_says_so_and_can_be_undone_after_a_reload(grid_page):
    type_into(grid_page, "return_temp", "41,3")
    settled(grid_page)
    grid_page.locator("tr.mine td").nth(5).click()
    expect(grid_page.locator(LIT)).to_have_text("515.00")
    expect(grid_page.locator("#answer-title")).to_contain_text("What if")
    expect(grid_page.locator("[data-verdict]")).to_contain_text("This cell lies")
    grid_page.reload()
    grid_page.get_by_role("link", name="Back to my own figures").click()
    expect(grid_page.locator("#id_return_temp")).to_have_value("41,3")
    expect(grid_page.locator(LIT)).to_have_text("550.00")


def test_a_tried_cell_does_not_follow_to_the_last_bill(grid_page):
    type_into(grid_page, "return_temp", "41")
    settled(grid_page)
    grid_page.locator("tr.mine td").nth(5).click()
    expect(grid_page.locator(LIT)).to_have_text("515.00")
    grid_page.get_by_role("link", name="Moving out").click()
    expect(grid_page.locator("#id_return_temp")).to_have_value("41")


def test_typing_over_a_tried_figure_makes_it_ones_own(grid_page):
    grid_page.locator("tr.mine td").nth(5).click()
    expect(grid_page.locator("#answer-title")).to_contain_text("What if")
    type_into(grid_page, "return_temp", "41")
    expect(grid_page.locator("#answer-title")).to_contain_text("Still an example")
    expect(grid_page.locator("[data-verdict]")).to_contain_text("If your supply is 56.5")


def test_a_sample_return_follows_typed_heat_and_water_until_it_is_typed_over(publish, page):
    publish("percent-grid/example")
    page.goto("/percent-grid/")
    type_into(page, "energy", "14.2")
    type_into(page, "volume", "3900")
    expect(page.locator("#remark_volume")).to_contain_text("Check the figures")
    type_into(page, "volume", "390")
    expect(page.locator("[data-verdict]")).to_contain_text("your supply. At 65 °C: Rebate")
    type_into(page, "supply_temp", "65")
    page.locator("#id_return_temp").focus()
    expect(page.locator("#id_return_temp")).to_have_value("33.7")
    expect(page.locator("#answer-title")).to_contain_text("Estimate")
    expect(page.locator("[data-verdict]")).to_contain_text("By your m³ of water")
    page.keyboard.type("45")
    expect(page.locator("#answer-title")).to_have_text("Your price for a year")
    expect(page.locator("#id_return_temp")).to_have_value("45")


def test_an_estimate_starts_from_what_is_already_typed(grid_page):
    type_into(grid_page, "energy", "14.2")
    grid_page.click("#ways > summary")
    grid_page.click("#water-way > summary")
    expect(grid_page.locator("#id__heat")).to_have_value("14.2")
    grid_page.fill("#id__water", "390")
    grid_page.locator("#water button").click()
    expect(grid_page.locator("#id_cooling")).to_have_value("31.3")


def test_the_year_follows_its_months_once_all_twelve_are_typed(publish, page):
    publish("optimal-varme/2026")
    page.goto("/optimal-varme/?energy=95&power=42&return_temp=40")
    page.locator(".months summary").click()
    for month in range(1, 12):
        page.fill(f"#id_energy_{month:02}", "8")
    settled(page)
    expect(page.locator("#id_energy")).to_have_value("95")
    page.fill("#id_energy_12", "9.5")
    page.fill("#id_power", "40")
    expect(page.locator("#id_energy")).to_have_value("97.5")
    expect(page.locator("#remark_energy")).to_be_empty()
