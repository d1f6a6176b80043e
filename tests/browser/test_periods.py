"""Moving out and any period, with the script."""

from playwright.sync_api import expect

from tests.browser.driving import PHONE, ask, expect_kind, expect_total, settled, type_into

MY_YEAR = "/price-grid/2026/?energy=20&supply_temp=60&return_temp=33"
YEARLY, MOVING = "What does my heat cost?", "What do I pay if I move out?"
PERIOD = "What does a period cost?"


def test_a_shorter_period_gets_its_share_and_the_year_keeps_its_own(publish, page):
    publish("price-grid/2026")
    page.goto(MY_YEAR)
    ask(page, PERIOD)
    expect_kind(page, "price")
    page.fill("#id_to", "2026-03-31")
    expect(page.locator("#id_energy")).to_have_attribute("placeholder", "about 8.22")
    expect_kind(page, "estimate")
    type_into(page, "energy", "7")
    page.fill("#id_to", "2026-02-28")
    expect_total(page, "4506.25")
    expect_kind(page, "price")
    for question in (MOVING, YEARLY):
        ask(page, question)
    expect(page.locator("#id_energy")).to_have_value("20")


def test_moving_out_is_whole_after_a_look_at_the_tariff_sheet(publish, open_page):
    publish("skanderborg-horning/2025")
    page = open_page(viewport=PHONE)
    page.goto("/skanderborg-horning/2025/moving/")
    typed = {"to": "2025-03-31", "energy_start": "100.25", "energy_end": "108.25", "area": "130"}
    typed |= {"supply_temp": "60", "return_temp": "42", "paid": "4000"}
    for name, text in typed.items():
        page.fill(f"#id_{name}", text)
    for question in ("Tariff sheet", MOVING):
        ask(page, question)
    assert {name: page.input_value(f"#id_{name}") for name in typed} == typed
    expect(page.locator("[data-balance]")).to_have_attribute("data-balance", "1810.58")


def test_a_picked_day_is_judged_at_once_and_a_typed_one_when_it_is_left(publish, page):
    publish("price-grid/2026")
    page.goto(MY_YEAR.replace("?", "period/?"))
    page.locator("#id_to").press_sequentially("12122027")
    settled(page)
    expect(page.get_by_text("Out of date", exact=True)).to_be_visible()
    expect(page.locator("[aria-invalid]")).to_have_count(0)
    page.locator("h1").click()
    page.fill("#id_to", "2027-02-01")
    expect(page.locator("#remark_to")).to_contain_text("No sheet covers")


def test_a_rule_for_whole_years_takes_its_fields_along_and_gives_them_back(publish, page):
    publish("percent-grid/example")
    page.goto("/percent-grid/example/period/?from=2026-01-01&to=2026-12-31&return_temp=48")
    page.fill("#id_to", "2026-03-31")
    expect(page.locator("#id_return_temp")).to_have_count(0)
    page.fill("#id_to", "2026-12-31")
    expect(page.locator("#id_return_temp")).to_have_value("48")


def test_a_periods_months_fold_away_until_one_is_at_fault(publish, page):
    publish("price-grid/2026")
    months = "&".join(f"energy_{month:02}=1" for month in range(1, 13))
    address = f"/price-grid/2026/period/?supply_temp=60&return_temp=33&{months}"
    page.goto(address)
    expect(page.locator("#id_energy_01")).to_be_hidden()
    expect(page.locator("#defaults > summary")).to_contain_text("Your own months")
    page.goto(address.replace("energy_05=1", "energy_05=x"))
    expect(page.locator("#remark_energy_05 .error")).to_be_visible()
