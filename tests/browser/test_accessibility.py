import pytest
from playwright.sync_api import expect

from tests.browser.driving import axe_findings
from tests.sheets import sheet_files

STATES = [
    "/",
    "/nowhere/",
    "/price-grid/",
    "/price-grid/2026/?energy=x&supply_temp=30&return_temp=",
    "/price-grid/2026/?energy=18100&supply_temp=56,5&return_temp=30",
    "/price-grid/2026/meter/?volume_start=5&volume_end=1",
    "/price-grid/2026/?return_temp=21&cell=motivation,4,8",
    "/percent-grid/",
    "/optimal-varme/",
    "/optimal-varme/2026/?energy_01=4&power=300&return_temp=44",
    "/skanderborg-horning/",
    "/skanderborg-horning/2025/connection/",
    "/skanderborg-horning/2025/prices/",
    "/skanderborg-horning/2025/moving/",
    "/skanderborg-horning/2025/estimate/?_area=130",
    "/price-grid/2026/prices/",
    "/price-grid/2026/?energy=16&supply_temp=56,5&cooling=20&show=grid",
    "/karlskoga/",
    "/hofor/2024/",
    "/hofor/2024/period/?to=2024-12-31&paid=9000",
    "/embed/price-grid/?colour=ffff00",
    "/embed/price-grid/?colour=777777",
]


def findings(page):
    page.locator("details").evaluate_all(
        "folds => folds.forEach(fold => Object.assign(fold, {name: '', open: true}))"
    )
    return axe_findings(page, rules={"target-size": {"enabled": True}})


@pytest.fixture
def everything(publish):
    for address in sheet_files():
        publish(address)


@pytest.mark.parametrize("width", [360, 1280])
def test_axe_finds_nothing_in_any_state(width, everything, open_page):
    page = open_page(viewport={"width": width, "height": 800})
    found = {}
    for path in STATES:
        page.goto(path)
        found[path] = findings(page)
    page.goto("/price-grid/")
    page.route("**/price-grid/2026/?*", lambda route: route.abort())
    page.fill("#id_energy", "20")
    expect(page.get_by_text("could not be reached")).to_be_visible()
    expect(page.locator("#answer")).to_have_css("opacity", "0.6")
    found["a failed request"] = findings(page)
    assert {state: list_ for state, list_ in found.items() if list_} == {}


def test_no_page_scrolls_sideways_on_a_phone_in_the_longest_language(everything, open_page):
    page = open_page(viewport={"width": 360, "height": 740}, locale="fi-FI")
    too_wide = []
    for path in (
        f"/{address}/{tab}"
        for address in sheet_files()
        for tab in ("", "prices/", "period/", "moving/")
    ):
        page.goto(path)
        if page.evaluate("document.documentElement.scrollWidth") > 360:
            too_wide.append(path)
    assert too_wide == []
