"""Every page is a plain form too."""

import pytest
from playwright.sync_api import expect

from tests.browser.driving import LIT, PHONE, ask, expect_kind, expect_total


@pytest.fixture
def plain(publish, open_page):
    publish("skanderborg-horning/2025")
    page = open_page(java_script_enabled=False, viewport=PHONE)
    page.goto("/skanderborg-horning/")
    return page


def test_the_heat_alone_is_an_estimate_until_all_is_typed(plain):
    plain.click("#id_energy")
    plain.keyboard.type("16")
    plain.keyboard.press("Enter")
    expect(plain.locator("#id_energy")).to_have_value("16")
    expect_kind(plain, "estimate")
    expect(plain.locator(LIT)).to_have_text("0")
    for name, text in (("area", "130"), ("supply_temp", "70"), ("return_temp", "35")):
        plain.fill(f"#id_{name}", text)
    plain.locator("#inputs").get_by_role("button", name="Calculate").click()
    expect_kind(plain, "price")
    expect_total(plain, "12145.00")


def test_the_cooling_switch_keeps_what_was_typed(plain):
    for name, text in (("energy", "18"), ("area", "130"), ("supply_temp", "62")):
        plain.fill(f"#id_{name}", text)
    plain.get_by_role("button", name="or cooling").click()
    plain.fill("#id_cooling", "17")
    plain.keyboard.press("Enter")
    expect_total(plain, "13991.53")


def test_a_folded_choice_and_the_menu_work(plain):
    plain.fill("#id_area", "70")
    plain.click("#defaults summary")
    plain.select_option("#id_leak_control", "yes")
    plain.locator("#defaults").get_by_role("button", name="Calculate").click()
    expect_total(plain, "7729.38")
    ask(plain, "What does a period cost?")
    expect_total(plain, "7729.38")
    plain.fill("#id_to", "2025-03-31")
    plain.keyboard.press("Enter")
    expect(plain.locator("#id_energy")).to_have_attribute("placeholder", "about 4.01")
