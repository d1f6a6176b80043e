"""The forecast, the change and the switch, as a householder meets them."""

from itertools import product

import pytest
from playwright.sync_api import expect

from tariffs.language import LANGUAGES
from tests.browser.driving import (
    ABOVE_THE_KEYBOARD,
    PHONE,
    ask,
    axe_findings,
    expect_kind,
    settled,
    type_into,
    unseen,
)
from tests.browser.test_accessibility import findings
from tests.browser.test_one_screen import CUT, TOO_SMALL
from tests.browser.test_printing import printed

FIGURES = {
    "forecast": {
        "energy_start": "112",
        "energy_end": "123",
        "instalments.each": "3500",
        "area": "130",
    },
    "change": {"last.energy": "18", "energy": "20", "last.return_temp": "38", "return_temp": "44"},
    "switch": {"fuel.amount": "1700", "area": "130"},
}
AMOUNTS = {"forecast": "data-balance", "change": "data-change", "switch": "data-saving"}
each_page = pytest.mark.parametrize("name", FIGURES)
pytestmark = pytest.mark.usefixtures("transactional_db", "demo")


def address(name, start="/demo", **more):
    return f"{start}/{name}/?" + "&".join(f"{k}={v}" for k, v in (FIGURES[name] | more).items())


def amount(page, name):
    return page.locator(f"[{AMOUNTS[name]}]").get_attribute(AMOUNTS[name])


@each_page
def test_typing_gives_the_answer_above_the_keyboard_and_a_link_to_send(name, open_page):
    page, other = open_page(viewport=ABOVE_THE_KEYBOARD), open_page(java_script_enabled=False)
    page.goto(f"/demo/{name}/")
    expect_kind(page, "example")
    for field, text in FIGURES[name].items():
        type_into(page, field, text)
    settled(page)
    page.locator("#fields input[type=text]").last.evaluate("field => field.scrollIntoView()")
    assert unseen(page, "#answer .total", "[data-verdict]") == []

    other.goto(f"/demo/{name}/")
    for field, text in FIGURES[name].items():
        other.fill(f"[name='{field}']", text)
    other.keyboard.press("Enter")
    expect_kind(other, "estimate")
    assert amount(other, name) == amount(page, name)
    other.goto(page.url)
    assert amount(other, name) == amount(page, name)


@each_page
def test_the_answer_is_on_a_phones_first_screen_and_nothing_is_small_or_cut(name, open_page):
    page = open_page(viewport=PHONE)
    for code in LANGUAGES:
        page.goto(address(name, lang=code))
        assert unseen(page, "h1", "#fields .control", "#answer .total", "[data-verdict]") == [], (
            code
        )
        assert page.evaluate(TOO_SMALL) == page.evaluate(CUT) == [], code


def test_axe_finds_nothing_on_any_background(open_page):
    page, found = open_page(viewport=PHONE), {}
    warm = "/embed/demo/?energy=35&area=130&supply_temp=68&return_temp=45&_background="
    for path in (
        "/",
        "/demo/prices/",
        *map(address, FIGURES),
        *(address(name, "/embed/demo", _background="dark") for name in FIGURES),
        *(f"{warm}{tone}" for tone in ("dark", "dark&colour=000000", "transparent&colour=ffff00")),
        "/embed/demo/prices/?_background=dark",
        "/embed/demo/?energy=x&return_temp=21&_background=dark",
    ):
        page.goto(path)
        found[path] = findings(page)
    assert {path: faults for path, faults in found.items() if faults} == {}


@pytest.mark.parametrize(
    ("name", "parts"),
    [
        ("forecast", ["Paid so far -3,500.00 kr", "Meter now 123 MWh"]),
        ("change", ["A warmer return", "Return temperature 38 °C"]),
        ("switch", ["Price of your fuel 12 kr/m³", "Connection fee 12,960.00 kr"]),
    ],
)
def test_each_prints_on_one_page(name, parts, page):
    page.goto(address(name))
    (text,) = printed(page)
    assert [part for part in parts if part not in text] == []


def test_the_open_meter_table_follows_the_typing_and_prints(page):
    page.goto(address("forecast"))
    page.click("#meter-table-fold summary")
    type_into(page, "energy_end", "124")
    expect(page.locator("#meter-table")).to_contain_text("30 April 2026124.0")
    assert "30 April 2026 124.0" in " ".join(printed(page))


def test_another_fuel_brings_its_own_units_and_the_figures_follow_to_other_pages(page):
    page.goto(address("switch"))
    page.select_option("[name='fuel.kind']", "pellets")
    expect(page.get_by_label("Used last year (kg)")).to_have_value("1700")
    ask(page, "What does my heat cost?")
    page.click("#normal-use-fold summary")
    type_into(page, "home.built", "1965")
    expect(page.locator("#id_energy")).to_have_attribute("placeholder", "about 15")
    ask(page, "Should I switch")
    expect(page.get_by_label("Used last year (kg)")).to_have_value("1700")


def test_the_frame_opens_short_with_its_questions_in_sight(open_page):
    page = open_page()
    for (width, most), code in product(((360, 900), (600, 720)), LANGUAGES):
        page.set_viewport_size({"width": width, "height": 500})
        page.goto(f"/embed/demo/?lang={code}")
        assert page.evaluate("document.body.offsetHeight") <= most, (width, code)
    expect(page.locator("#questions a").filter(visible=True)).to_have_count(8)


def test_the_staffs_preview_follows_the_typing_and_their_pages_pass_axe(demo, clerk, page):
    clerk("demo")
    start = f"/admin/tariffs/utility/{demo.pk}"
    page.goto(f"{start}/settings/switching/")
    page.fill("[name=username]", "demo-publisher")
    page.fill("[name=password]", "secret")
    page.keyboard.press("Enter")
    page.fill("[name=gas_price]", "6")
    expect(page.locator("#settings-preview tbody tr").first).to_contain_text("Never")
    for topic in (
        "switching",
        "look",
        "contact",
        "pages",
        "degree-days",
        "similar-homes",
        "../change",
    ):
        page.goto(f"{start}/settings/{topic}/")
        # To preload a stylesheet's imports, axe would write an inline style.
        assert axe_findings(page, preload=False) == [], topic
