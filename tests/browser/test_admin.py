"""A clerk's work, from logging in to the public page, in Chromium."""

import re

import pytest
from django.urls import reverse
from playwright.sync_api import expect

from tariffs import publishing
from tariffs.intake.source.reading import read_source
from tariffs.models import Sheet, Utility
from tests.browser.driving import axe_findings
from tests.pastes import PRICE_GRID_PAGE


def log_in(page, user):
    page.goto("/admin/")
    page.get_by_label("Username").fill(user.username)
    page.get_by_label("Password").fill("secret")
    page.get_by_role("button", name="Log in").click()
    expect(page.get_by_role("heading", name="Home")).to_be_visible()


def follow(page, name):
    page.get_by_role("link", name=name, exact=True).first.click()
    page.wait_for_load_state()


def press(page, name):
    page.get_by_role("button", name=name).first.click()
    page.wait_for_load_state()


def settled(page):
    expect(page.locator("#editor[aria-busy]")).to_have_count(0)


def test_a_clerk_builds_the_price_grid_sheet_from_nothing_and_publishes_it(page, clerk):
    Utility.objects.create(key="north", name="North Heat")
    log_in(page, clerk("north"))

    follow(page, "New sheet")
    page.get_by_label("Title").fill("Takster 2026")
    page.get_by_label("First day").fill("2026-01-01")
    page.get_by_label("VAT (%)").fill("25")
    page.get_by_label("An empty sheet").check()
    press(page, "Create the draft")

    follow(page, "Add a fee")
    page.get_by_label("Name on the bill").fill("Varmeforbrug")
    page.get_by_label("Charged on").select_option(label="Heat used")
    settled(page)
    page.get_by_label("Price (without VAT)").fill("515,00")
    press(page, "Save the draft")

    follow(page, "Add a rebate or surcharge")
    page.get_by_label("Name on the bill").fill("Motivationstarif")
    page.get_by_label("How is it paid?").select_option("full_price")
    settled(page)
    page.get_by_label("Varmeforbrug").check()
    page.get_by_label("How does your sheet give it?").select_option("grid")
    page.get_by_label("Paste the grid").fill(PRICE_GRID_PAGE)
    press(page, "Read it")
    expect(page.locator("#editor .grid td")).to_have_count(306)
    expect(page.locator("#editor .grid td.neutral").first).to_have_text("515.00")
    page.get_by_label("Round the measured value to").fill("1")
    press(page, "Save the draft")

    follow(page, "Check and publish")
    press(page, "Publish")
    follow(page, "Public page")
    page.goto(f"{page.url}?lang=da&energy=16&supply_temp=56,5&return_temp=39")
    expect(page.locator("body")).to_contain_text("8.520,00")


def test_a_clerk_copies_skanderborg_horning_to_next_year_with_new_prices(page, clerk, publish):
    publish("skanderborg-horning/2025")
    log_in(page, clerk("skanderborg-horning"))

    page.get_by_role("link", name="Copy to next year").click()
    page.get_by_label("Change all prices by").fill("4")
    press(page, "Create the draft")
    expect(page.get_by_role("heading", level=1)).to_have_text("District-heating prices 2026")
    follow(page, "All prices")
    page.get_by_role("group", name="Heat", exact=True).get_by_label("Price (without VAT)").fill(
        "500,00"
    )
    press(page, "Save the draft")
    press(page, "Update the examples")
    follow(page, "Check and publish")
    expect(page.get_by_role("row", name="Heat › Price")).to_contain_text("466.00")
    for tick in page.get_by_label("I have checked it").all():
        tick.check()
    press(page, "Publish")

    readings = "?lang=da&energy=18&area=100&supply_temp=70&return_temp=35"
    page.goto(f"/skanderborg-horning/2026/{readings}")
    # (18 × 500 + 100 × 12.48 + 728) × 1.25
    expect(page.locator("body")).to_contain_text("13.720,00")
    page.goto(f"/skanderborg-horning/2025/{readings}")
    expect(page.locator("body")).to_contain_text("12.860,00")


def test_a_percent_sheet_with_three_fees_and_an_example_is_published_in_ten_page_loads(page, clerk):
    Utility.objects.create(key="north", name="North Heat")
    loads = []
    page.on("load", lambda tab: loads.append(tab.url))
    log_in(page, clerk("north"))
    preview = page.get_by_role("region", name="Preview")

    follow(page, "New sheet")
    page.get_by_label("VAT (%)").fill("25")
    press(page, "Create the draft")
    page.get_by_label("Price (without VAT)").fill("46.6 øre/kWh")
    expect(preview).to_contain_text("The price is 0.466 kr per kWh, without VAT")
    press(page, "Save and go on to Motivation tariff")
    for side, limit in (("Rebate", "30"), ("Surcharge", "37")):
        group = page.get_by_role("group", name=side, exact=True)
        group.get_by_label(re.compile("below|above")).fill(limit)
        group.get_by_label("Rate per degree").fill("1")
    expect(preview).to_contain_text("Above 37 °C, each degree adds 1 % of Heat")
    preview.get_by_label("Return temperature", exact=True).fill("42")
    expect(preview.get_by_role("row", name="Motivation tariff")).to_contain_text("421.73 kr")
    press(page, "Save and go on to Area charge")
    page.get_by_label("Price (without VAT)").fill("12")
    press(page, "Save and go on to Subscription")
    page.get_by_label("Price (without VAT)").fill("700")
    press(page, "Save and add an example")
    page.get_by_label("Return temperature").fill("28")
    page.get_by_label("Printed figure").fill("-2 %")
    expect(preview.get_by_role("img", name="Agrees")).to_be_visible()
    press(page, "Save and check")
    press(page, "Publish")
    expect(page.get_by_text("The sheet is published.")).to_be_visible()

    # Logging in is one of them.
    assert len(loads) <= 10
    answer = page.request.get(
        f"/api/v1/north/{Sheet.objects.get().key}/quote?energy=18&area=100&return_temp=40"
    )
    # (18 × 466 × 1.03 + 100 × 12 + 700) × 1.25
    assert answer.json()["total"] == "13174.55"


def test_a_new_row_gets_the_focus_and_what_was_typed_stays(page, clerk, publish):
    sheet = publish("ishoj/gas-linked-2021")
    log_in(page, clerk("ishoj"))
    page.goto(reverse("admin:sheet_item", args=[sheet.pk, "charges", 0]))

    page.get_by_label("Name on the bill").fill("Fjernvarme")
    press(page, "Add a tier")

    expect(page.get_by_role("group", name="Tier 5").get_by_label("Up to")).to_be_focused()
    expect(page.get_by_label("Name on the bill")).to_have_value("Fjernvarme")


def test_the_embed_page_previews_what_is_chosen(page, clerk, publish):
    publish("price-grid/2026")
    log_in(page, clerk("price-grid"))
    follow(page, "Embed")

    page.get_by_role("combobox", name="Language").select_option("en")

    frame = page.frame_locator("#preview iframe")
    expect(frame.locator("html")).to_have_attribute("lang", "en")
    assert "/embed/price-grid/?lang=en" in page.get_by_label("Paste this").input_value()


def test_a_choice_made_before_the_embed_pages_script_has_come_counts(page, clerk, publish):
    publish("price-grid/2026")
    log_in(page, clerk("price-grid"))
    held = []
    page.route("**/embed-page*.js", lambda route: held.append(route))
    page.get_by_role("link", name="Embed", exact=True).first.click()

    page.get_by_role("combobox", name="Language").select_option("en")
    while not held:
        page.wait_for_timeout(50)
    held[0].continue_()

    expect(page.locator("#preview iframe")).to_have_attribute("src", re.compile("lang=en"))


@pytest.mark.parametrize("width", [360, 1280])
def test_the_staffs_pages_fit_the_screen_and_pass_axe(width, open_page, clerk, publish):
    sheet, grid = publish("skanderborg-horning/2025"), publish("price-grid/2026")
    publishing.attach(sheet, read_source("", b"Forbrugsbidrag 466,00\nRente 8 %"), author="anna")
    user = clerk("skanderborg-horning")
    user.memberships.create(utility=grid.utility, role="publisher")
    user.is_superuser = True
    user.save()
    page = open_page(viewport={"width": width, "height": 800})
    log_in(page, user)
    pages = [
        ("index",),
        ("tariffs_sheet_add",),
        ("tariffs_sheet_change", sheet.pk),
        ("sheet_prices", sheet.pk, 1),
        ("sheet_settings", sheet.pk, "details"),
        ("sheet_item", sheet.pk, "charges", 1),
        ("sheet_item", sheet.pk, "charges", 4),
        ("sheet_item", sheet.pk, "examples", 0),
        ("sheet_item", grid.pk, "charges", 1),
        ("sheet_item", sheet.pk, "charges", 0),
        ("sheet_settings", sheet.pk, "terms"),
        ("sheet_source", sheet.pk),
        ("sheet_publish", sheet.pk),
        ("sheet_publish", grid.pk),
        ("tariffs_sheet_history", sheet.pk),
        ("utility_embed", sheet.utility_id),
        ("tariffs_sheet_changelist",),
        ("tariffs_utility_changelist",),
        ("tariffs_utility_add",),
        ("tariffs_utility_change", sheet.utility_id),
        ("auth_user_changelist",),
        ("auth_user_add",),
        ("auth_user_change", user.pk),
        ("budget_worksheet_changelist",),
        ("budget_whopays_changelist",),
        ("password_change",),
    ]

    findings = {}
    for name, *args in pages:
        page.goto(reverse(f"admin:{name}", args=args))
        # Preloading makes axe itself add a style, which the CSP refuses.
        found = axe_findings(page, iframes=False, preload=False)
        if page.evaluate("document.documentElement.scrollWidth") > width:
            found.append("scrolls sideways")
        if found:
            findings[page.url] = found

    assert findings == {}


def test_cancel_asks_before_it_discards_what_was_typed(page, clerk, publish):
    sheet = publish("horsens/example")
    log_in(page, clerk("horsens"))
    page.goto(reverse("admin:sheet_item", args=[sheet.pk, "charges", 4]))
    rate = page.get_by_role("group", name="Rebate", exact=True).get_by_label("Rate per degree")
    expect(rate).to_be_in_viewport()
    # Its 26 rows are a table.
    assert page.get_by_role("group", name="Table by supply").bounding_box()["height"] < 1200
    rate.press_sequentially("5")

    with page.expect_event("dialog") as asked:
        page.once("dialog", lambda dialog: dialog.dismiss())
        page.get_by_role("link", name="Cancel").click(no_wait_after=True)

    assert asked.value.type == "beforeunload"
    expect(rate).to_have_value(re.compile("5"))


def test_an_invitation_is_copied_with_one_button(open_page, admin_user):
    page = open_page(permissions=["clipboard-read", "clipboard-write"])
    admin_user.set_password("secret")
    admin_user.save()
    log_in(page, admin_user)
    page.goto(reverse("admin:auth_user_add"))
    page.get_by_label("Username").fill("new")
    press(page, "Save")

    press(page, "Copy")

    expect(page.get_by_text("Copied")).to_be_visible()
    assert "/admin/set-password/" in page.evaluate("navigator.clipboard.readText()")
