"""What must be in sight without scrolling, and how tall the embed may be."""

import pytest
from playwright.sync_api import expect

from tariffs.language import LANGUAGES
from tests.browser.test_calculator import LIT, PHONE, settled

LAPTOP = {"width": 1280, "height": 720}
with_a_grid_by_supply = pytest.mark.parametrize(
    "address", ["price-grid/2026", "percent-grid/example", "skanderborg-horning/2025"]
)
# In sight, whole, and under nothing: not a sticky heading, and not a clipping box.
IS_SEEN = """part => {
  const {left, right, top, bottom} = part.getBoundingClientRect();
  const [x, y] = [(left + right) / 2, (top + bottom) / 2];
  // The middle of each edge, since a corner may be rounded off.
  const spots = [[left + 3, y], [right - 3, y], [x, top + 3], [x, bottom - 3]];
  return spots.every(at => part.contains(document.elementFromPoint(...at)));
}"""


def unseen(page, *selectors):
    parts = [(name, part) for name in selectors for part in page.locator(name).all()]
    assert {name for name, _part in parts} == set(selectors)
    return [name for name, part in parts if not part.evaluate(IS_SEEN)]


@with_a_grid_by_supply
@pytest.mark.parametrize("screen", [PHONE, LAPTOP], ids=["phone", "laptop"])
def test_the_fields_the_total_the_verdict_and_the_cell_are_on_the_first_screen(
    address, screen, publish, open_page
):
    publish(address)
    page = open_page(viewport=screen)
    essentials = ("#fields input", "[data-total]", "[data-verdict]", ".gauge", LIT)
    for code in LANGUAGES:
        page.goto(f"/{address}/?lang={code}")
        assert unseen(page, *essentials) == [], code
        for supply, back in (("45", "30"), ("70", "62"), ("58,4", "41,3")):
            page.fill("#id_return_temp", back)
            page.fill("#id_supply_temp", supply)
            settled(page)
            page.locator("h1").click()
            if not page.locator(".remark.hint").count():
                assert unseen(page, *essentials) == [], (code, supply, back)


@with_a_grid_by_supply
@pytest.mark.parametrize("screen", [PHONE, LAPTOP], ids=["phone", "laptop"])
def test_a_periods_first_screen_has_them_too(address, screen, publish, open_page):
    publish(address)
    page = open_page(viewport=screen)
    for code in LANGUAGES:
        page.goto(f"/{address}/period/?lang={code}")
        assert unseen(page, "#fields input", "[data-total]", "[data-verdict]", LIT) == [], code


@pytest.mark.parametrize("address", ["price-grid/2026", "skanderborg-horning/2025"])
def test_a_last_bill_and_its_cell_fit_a_phone(address, publish, open_page):
    publish(address)
    page = open_page(viewport=PHONE)
    year = address[-4:]
    query = f"from={year}-01-01&to={year}-06-30&energy_start=200&energy_end=210&area=130&paid=5000"
    for code in LANGUAGES:
        page.goto(f"/{address}/moving/?{query}&supply_temp=65&return_temp=40&lang={code}")
        assert unseen(page, "#fields input", "[data-balance]", "[data-verdict]", LIT) == [], code


@with_a_grid_by_supply
def test_a_laptop_shows_the_whole_grid(address, publish, open_page):
    publish(address)
    page = open_page(viewport=LAPTOP)
    page.goto(f"/{address}/?lang=da")
    assert unseen(page, ".grid tbody tr > :is(:nth-child(2), :last-child)") == []


@with_a_grid_by_supply
def test_the_return_the_total_and_the_cell_stay_above_a_phones_keyboard(
    address, publish, open_page
):
    publish(address)
    page = open_page(viewport=PHONE)
    for code in LANGUAGES:
        page.goto(f"/{address}/?lang={code}")
        # The coldest supply lights the window's last row.
        page.fill("#id_return_temp", "30")
        page.fill("#id_supply_temp", "44")
        settled(page)
        field, cell = (page.locator(part).bounding_box() for part in ("#id_return_temp", LIT))
        assert cell["y"] + cell["height"] - field["y"] <= 360, code


@pytest.mark.parametrize("scripts", [True, False])
def test_a_phone_has_a_window_onto_the_grid_and_one_tap_for_all_of_it(scripts, publish, open_page):
    publish("price-grid/2026")
    page = open_page(viewport=PHONE, java_script_enabled=scripts)
    page.goto("/price-grid/2026/?energy=16&supply_temp=48&return_temp=44")
    window, cell = (page.locator(part).bounding_box() for part in (".scroller", LIT))
    assert window["height"] < 110
    assert 0 < cell["x"] - window["x"] < window["width"] - cell["width"]
    assert 0 < cell["y"] - window["y"] < window["height"] - cell["height"]
    page.get_by_role("button", name="Whole grid").click()
    expect(page.locator("#result.whole")).to_be_visible()
    whole, table = (page.locator(part).bounding_box() for part in (".scroller", ".grid"))
    assert whole["height"] >= table["height"]


@with_a_grid_by_supply
@pytest.mark.parametrize(("width", "most"), [(600, 700), (360, 850)])
def test_the_embed_opens_short_and_without_a_masthead(address, width, most, publish, open_page):
    publish(address)
    page = open_page(viewport={"width": width, "height": 500})
    for code in LANGUAGES:
        page.goto(f"/embed/{address}/?lang={code}")
        assert page.evaluate("document.body.offsetHeight") <= most, code
    expect(page.locator("header")).to_have_count(0)
