"""Published values in Chromium: an index clause from nothing, and the monthly update."""

from playwright.sync_api import expect

from tests.browser.driving import axe_findings
from tests.browser.test_admin import follow, log_in, press, settled


def test_a_clerk_ties_a_fee_to_an_index_and_later_publishes_a_new_value(page, clerk, publish):
    publish("wwhc/2016")
    log_in(page, clerk("wwhc"))
    follow(page, "2016")
    follow(page, "Standing charge")
    page.get_by_text("Is a figure or a choice missing").click()
    press(page, "Add a published value")
    page.get_by_label("Label", exact=True).fill("Wage index")
    page.get_by_label("Value", exact=True).fill("110")
    press(page, "Save and go back")

    page.get_by_text("More settings").first.click()
    page.get_by_role("checkbox", name="The prices follow a figure").check()
    page.get_by_label("The prices are multiplied by").select_option(label="Wage index")
    settled(page)
    page.get_by_label("Base value").fill("100")
    expect(page.locator("#live-preview")).to_contain_text("£0.434")
    press(page, "Save the draft")
    follow(page, "Check and publish")
    press(page, "Publish")

    follow(page, "Update the published values")
    page.get_by_label("Wage index").fill("120")
    page.keyboard.press("Enter")
    expect(page.locator("#review")).to_contain_text("£0.4734")
    assert axe_findings(page) == []
    press(page, "Publish")
    expect(page.get_by_text("The new values are published")).to_be_visible()


def test_an_answer_about_a_paste_is_read_at_once(page, clerk, publish):
    sheet = publish("skive/2014")
    log_in(page, clerk("skive"))
    page.goto(f"/admin/tariffs/sheet/{sheet.pk}/parts/charges/1/")
    page.get_by_text("Paste or upload").click()
    page.get_by_label("Paste the table").fill("50\t44\n60\t40\n70\t36")
    press(page, "Read it")

    page.get_by_text("Supply temperature: 50 | Expected value: 44").click()

    expect(page.get_by_text("This is how it was read")).to_be_visible()
