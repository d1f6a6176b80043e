"""A year's use on the way through the period's page and moving out."""

from playwright.sync_api import expect

from tests.browser.test_calculator import PHONE, settled, type_into
from tests.browser.test_one_screen import unseen

MY_YEAR = "/price-grid/2026/?energy=20&supply_temp=60&return_temp=33"


def test_a_shorter_period_gets_its_share_of_the_years_heat_and_the_year_keeps_its_own(
    publish, page
):
    publish("price-grid/2026")
    page.goto(MY_YEAR)
    page.get_by_role("link", name="Any period").click()
    page.fill("#id_to", "2026-03-31")
    expect(page.locator("#id_energy")).to_have_value("8.22")
    expect(page.locator("#answer-title")).to_contain_text("Estimate")
    expect(page.locator("[data-total]")).to_contain_text("5,291.63")
    page.select_option("#id_unit", "kWh")
    expect(page.locator("#id_energy")).to_have_value("8217")
    page.select_option("#id_unit", "MWh")
    type_into(page, "energy", "7")
    page.fill("#id_to", "2026-02-28")
    expect(page.locator("[data-total]")).to_contain_text("4,506.25")
    expect(page.locator("#answer-title")).not_to_contain_text("Estimate")
    for tab in ("Moving out", "Yearly price"):
        page.get_by_role("link", name=tab).click()
    expect(page.locator("#id_energy")).to_have_value("20")


def test_back_at_a_whole_year_the_period_has_the_whole_use_again(publish, page):
    publish("price-grid/2026")
    page.goto(MY_YEAR)
    for tab in ("Moving out", "Any period"):
        page.get_by_role("link", name=tab).click()
    page.fill("#id_to", "2026-03-31")
    expect(page.locator("#id_energy")).to_have_value("8.22")
    page.fill("#id_to", "2026-12-31")
    expect(page.locator("#id_energy")).to_have_value("20")
    expect(page.locator("#answer-title")).to_have_text("Your price for the period")


def test_moving_out_without_temperatures_is_priced_as_neutral_and_says_so(publish, page):
    publish("price-grid/2026")
    page.goto("/price-grid/2026/moving/")
    for name, text in (("energy_start", "212.4"), ("energy_end", "228.4")):
        type_into(page, name, text)
    settled(page)
    page.get_by_role("link", name="Count no rebate or surcharge").click()
    expect(page.locator("[data-total]")).to_contain_text("10,300.00")
    expect(page.locator("#answer-title")).to_contain_text("Estimate")
    expect(page.locator("[data-verdict]")).to_contain_text("That is assumed")


def test_readings_in_the_wrong_unit_are_mended_with_one_tap(publish, page):
    publish("skanderborg-horning/2025")
    page.goto(
        "/skanderborg-horning/2025/moving/?from=2025-01-01&to=2025-04-30&unit=kWh"
        "&energy_start=212.4&energy_end=221.15&area=142&supply_temp=65&return_temp=35"
    )
    expect(page.locator(".remark.hint")).to_have_count(1)
    page.get_by_role("link", name="Use MWh").click()
    expect(page.locator(".remark.hint")).to_have_count(0)
    expect(page.locator("#field_energy_end .unit")).to_have_text("MWh")


def test_without_the_script_a_shorter_period_gets_its_share_too(publish, open_page):
    publish("price-grid/2026")
    page = open_page(java_script_enabled=False, viewport=PHONE)
    page.goto(MY_YEAR)
    page.locator("footer").get_by_role("link", name="Any period").click()
    for last, typed, heat in (("03-31", None, "8.22"), ("12-31", None, "20"), ("03-31", "7", "7")):
        page.fill("#id_to", f"2026-{last}")
        if typed:
            page.fill("#id_energy", typed)
        page.get_by_role("button", name="Calculate").click()
        expect(page.locator("#id_energy")).to_have_value(heat)


def test_moving_out_without_readings_leads_to_an_estimate_of_those_days(publish, page):
    publish("price-grid/2026")
    page.goto(MY_YEAR)
    page.get_by_role("link", name="Moving out").click()
    page.fill("#id_to", "2026-03-31")
    page.get_by_role("link", name="No readings?").click()
    expect(page.locator("[data-total]")).to_contain_text("5,291.63")


def test_days_that_no_sheet_covers_are_left_out_with_one_tap(publish, page):
    publish("price-grid/2026")
    page.goto(MY_YEAR.replace("?", "period/?from=2025-11-01&to=2027-02-01&"))
    expect(page.locator("#remark_from")).to_contain_text("Ask the utility about those days.")
    page.get_by_role("link", name="Start on 1 January 2026").click()
    page.get_by_role("link", name="End on 31 December 2026").click()
    expect(page.locator("#id_to")).to_have_value("2026-12-31")
    expect(page.locator("[data-total]")).to_contain_text("12,875.00")


def test_a_period_is_still_there_after_a_cell_is_tried_on_the_yearly_page(publish, page):
    publish("price-grid/2026")
    page.goto(MY_YEAR)
    page.get_by_role("link", name="Any period").click()
    page.fill("#id_to", "2026-03-31")
    expect(page.locator("#id_energy")).to_have_value("8.22")
    page.locator(".grid td").first.click()
    expect(page.locator("#cell-note")).to_have_text("To try other cells, choose Yearly price.")
    page.get_by_role("link", name="Yearly price").click()
    page.locator(".grid td").first.click()
    expect(page.locator("#answer-title")).to_contain_text("What if")
    page.get_by_role("link", name="Any period").click()
    expect(page.locator("#id_to")).to_have_value("2026-03-31")
    expect(page.locator("[data-total]")).to_contain_text("5,291.63")


def test_a_picked_day_is_judged_at_once_and_a_typed_one_when_it_is_left(publish, page):
    publish("price-grid/2026")
    page.goto(MY_YEAR.replace("?", "period/?"))
    page.locator("#id_to").press_sequentially("12122027")
    expect(page.get_by_text("Finish your figures")).to_be_visible()
    expect(page.locator("[aria-invalid]")).to_have_count(0)
    page.fill("#id_to", "2027-02-01")
    expect(page.locator("#remark_to")).to_contain_text("No sheet covers")


def test_a_years_heat_typed_for_a_quarter_becomes_its_share_with_one_tap(publish, page):
    publish("price-grid/2026")
    page.goto("/price-grid/2026/period/")
    page.fill("#id_to", "2026-03-31")
    type_into(page, "energy", "20")
    expect(page.locator(".remark.hint")).to_contain_text("a year takes about 48.7")
    assert unseen(page, "#remark_energy a") == []
    page.get_by_role("link", name="I meant a whole year").click()
    expect(page.locator("#id_energy")).to_have_value("8.22")
    expect(page.locator("#remark_energy")).to_contain_text("share of your 20 MWh a year")
    page.get_by_role("link", name="Yearly price").click()
    expect(page.locator("#id_energy")).to_have_value("20")


def test_a_years_water_typed_after_its_heat_gets_the_same_offer(publish, page):
    publish("percent-grid/example")
    page.goto("/percent-grid/example/period/?from=2026-01-01&to=2026-03-31")
    for name, year, share in (("energy", "17", "6.98"), ("volume", "520", "213.6")):
        type_into(page, name, year)
        expect(page.locator(f"#remark_{name}.hint")).to_be_visible()
        page.locator(f"#remark_{name}").get_by_role("link").click()
        expect(page.locator(f"#id_{name}")).to_have_value(share)
    expect(page.locator("[data-total]")).to_contain_text("3,461.40")


def test_a_link_at_the_total_leads_to_what_was_paid(publish, open_page):
    publish("price-grid/2026")
    page = open_page(viewport=PHONE)
    page.goto(MY_YEAR.replace("?", "period/?"))
    page.get_by_role("link", name="Deduct what I have paid").click()
    page.keyboard.type("13000")
    expect(page.locator("[data-balance]")).to_contain_text("125.00 kr back to you")
    expect(page.locator("[data-total]")).to_contain_text("12,875.00")
    assert unseen(page, "#id_paid", "[data-balance]") == []


def test_a_periods_months_fold_away_until_one_is_at_fault(publish, page):
    publish("price-grid/2026")
    months = "&".join(f"energy_{month:02}=1" for month in range(1, 13))
    address = f"/price-grid/2026/period/?supply_temp=60&return_temp=33&{months}"
    page.goto(address)
    expect(page.locator("#id_energy_01")).to_be_hidden()
    expect(page.locator("#defaults > summary")).to_contain_text("Month by month")
    page.goto(address.replace("energy_05=1", "energy_05=x"))
    expect(page.locator("#remark_energy_05")).to_be_visible()
