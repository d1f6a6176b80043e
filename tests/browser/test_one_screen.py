"""What must be in sight without scrolling, how large it must be, and how tall the embed may be."""

from itertools import product

import pytest
from playwright.sync_api import expect

from tariffs.language import LANGUAGES
from tests.browser.driving import LAPTOP, LIT, PHONE, unseen
from tests.sheets import BUNDLED_ADDRESSES

with_a_grid_by_supply = pytest.mark.parametrize(
    "address", ["price-grid/2026", "percent-grid/example", "skanderborg-horning/2025"]
)
TOO_SMALL = """() => {
  document.querySelectorAll("details").forEach(fold => Object.assign(fold, {name: "", open: true}));
  const shown = selector => [...document.querySelectorAll(selector)]
    .filter(part => part.checkVisibility() && !part.closest(".unseen"));
  const size = part => parseFloat(getComputedStyle(part).fontSize) * (part.getScreenCTM?.().a ?? 1);
  const hasText = part => [...part.childNodes].some(node => node.data?.trim());
  const texts = shown("body *:not(.grid *)").filter(part => hasText(part) && size(part) < 13.99);
  const targets = shown("a, button, input, select, summary, [data-key] td").filter(part => {
    const {width, height} = part.getBoundingClientRect();
    return Math.min(height, part.matches("a") ? height : width) < 43.9;
  });
  return [...texts, ...targets].map(part => part.outerHTML.slice(0, 80));
}"""
CUT = """() => [...document.querySelectorAll("html, #grid, label, .naming, summary, .total")]
  .filter(part => part.scrollWidth > part.clientWidth + 1 && part.checkVisibility())
  .map(part => part.outerHTML.slice(0, 80))"""


@with_a_grid_by_supply
@pytest.mark.parametrize("screen", [PHONE, LAPTOP], ids=["phone", "laptop"])
def test_the_first_screen_has_the_question_the_fields_the_total_the_sentence_and_the_cell(
    address, screen, publish, open_page
):
    publish(address)
    page = open_page(viewport=screen)
    in_order = ("h1", "#id_return_temp", "[data-total]", "[data-verdict]", LIT)
    figures = ("", "area=70", "energy=18&area=130&volume=560&supply_temp=58.4&return_temp=41.3")
    for code, query in product(LANGUAGES, figures):
        page.goto(f"/{address}/?lang={code}&{query}")
        assert unseen(page, *in_order, "#fields .control") == [], (code, query)
        expect(page.locator(".small-print p").first).to_be_in_viewport()
        if screen is PHONE:
            tops = [page.locator(part).bounding_box()["y"] for part in in_order]
            assert tops == sorted(tops)


@pytest.mark.parametrize("address", BUNDLED_ADDRESSES)
def test_on_a_phone_no_text_is_under_14_px_and_no_target_under_44(address, publish, open_page):
    publish(address)
    page = open_page(viewport=PHONE)
    for path in ("", "?energy=18&return_temp=21", "moving/", "period/?paid=9000", "prices/"):
        page.goto(f"/{address}/{path}")
        assert page.evaluate(TOO_SMALL) == [], path


@pytest.mark.parametrize("address", BUNDLED_ADDRESSES)
def test_nothing_is_cut_at_any_width(address, publish, open_page):
    publish(address)
    page = open_page()
    for start, code in product(("", "/embed"), ("sv", "fi")):
        page.goto(f"{start}/{address}/?lang={code}")
        for width in (320, 360, 545, 600, 800, 900, 1150, 1280):
            page.set_viewport_size({"width": width, "height": 700})
            assert page.evaluate(CUT) == [], (start, code, width)


def test_the_example_has_nothing_in_red(publish, open_page):
    publish("price-grid/2026")
    page = open_page(viewport=PHONE)
    reds = """() => [...document.querySelectorAll("main *")].filter(part => {
      const {color, backgroundColor} = getComputedStyle(part);
      const shades = [color, backgroundColor].map(colour => colour.match(/[0-9]+/g));
      return part.checkVisibility() && shades.some(([r, g, b]) => r - g > 15 && g - b < 15);
    }).length"""
    page.goto("/price-grid/")
    assert page.evaluate(reds) == 0
    page.goto("/price-grid/?energy=16&supply_temp=56.5&return_temp=39")
    assert page.evaluate(reds) > 0


@pytest.mark.parametrize("scripts", [True, False])
def test_a_phone_has_the_part_around_the_cell_and_one_tap_for_all(scripts, publish, open_page):
    publish("price-grid/2026")
    page = open_page(viewport=PHONE, java_script_enabled=scripts)
    page.goto("/price-grid/2026/?energy=16&supply_temp=48&return_temp=44")
    rows = page.locator("#grid tbody tr").filter(visible=True)
    expect(rows).to_have_count(3)
    page.get_by_role("link", name="Whole grid").click()
    expect(rows).to_have_count(17)
    expect(page.locator(LIT)).to_have_count(1)


@with_a_grid_by_supply
@pytest.mark.parametrize(("width", "most"), [(600, 720), (360, 900)])
def test_the_embed_opens_short_and_without_a_masthead(address, width, most, publish, open_page):
    publish(address)
    page = open_page(viewport={"width": width, "height": 500})
    for code in LANGUAGES:
        page.goto(f"/embed/{address}/?lang={code}")
        assert page.evaluate("document.body.offsetHeight") <= most, code
    expect(page.locator(".masthead")).to_have_count(0)
