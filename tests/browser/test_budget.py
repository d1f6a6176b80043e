import re
from decimal import Decimal
from io import BytesIO

import pytest
from openpyxl import load_workbook
from playwright.sync_api import expect

from tariffs.budget.who_pays import process
from tariffs.models import Sheet
from tests.browser.driving import axe_findings
from tests.budget.ratemaking.worksheets import stored_worksheet

LIST = "Kundenr;Varmeforbrug;Volumen (m³)\nA;100;2390\n=B;18,1;600\nC;ti;5\n"


@pytest.fixture
def log_in(transactional_db, publish, clerk):
    publish("ishoj/2021")
    stored_worksheet()
    clerk("ishoj", "editor")

    def enter(page):
        page.goto("/admin/")
        page.get_by_label("Username").fill("ishoj-editor")
        page.get_by_label("Password").fill("secret")
        page.get_by_role("button", name="Log in").click()

    return enter


def follow(page, *names):
    for name in names:
        page.get_by_role("link", name=name).first.click()
        page.wait_for_load_state()


def make_draft(page):
    follow(page, "Make a draft : Town", "Rates 2021")
    page.get_by_role("button", name="Create the draft").click()


def upload(page, text):
    file = {"name": "list.csv", "mimeType": "text/csv", "buffer": text.encode("cp1252")}
    page.get_by_label("Customer list").set_input_files(file)


def test_a_clerk_adds_a_cost_and_makes_a_draft_from_the_shipped_worksheet(log_in, page):
    log_in(page)
    follow(page, "Budget worksheets", "Illustrative budget")
    expect(page.locator("#capacity")).to_contain_text("277.78")
    assert axe_findings(page) == []
    follow(page, "Edit : Fixed costs")
    page.get_by_role("button", name="Add a row : Fixed costs").click()
    row = page.get_by_role("group", name="Row 5")
    row.get_by_label("Name").fill("New meters")
    row.get_by_label("Amount").fill("810 000")
    assert axe_findings(page) == []
    page.get_by_role("button", name="Save and work it out").click()
    expect(page.locator("#capacity")).to_contain_text("287.78")
    make_draft(page)
    expect(page.get_by_role("heading", level=1)).to_have_text("Prices 2022: Town")
    assert Sheet.objects.get(key="2022").draft["charges"][1]["price"] == "287.78"


def test_a_clerk_answers_a_question_sees_who_pays_and_downloads_the_bills(log_in, open_page):
    page = open_page(viewport={"width": 360, "height": 740})
    log_in(page)
    follow(page, "Budget worksheets", "Illustrative budget")
    make_draft(page)
    follow(page, "Who pays")
    upload(page, LIST)
    page.get_by_role("button", name="Compare").click()
    page.get_by_label("MWh", exact=True).check()
    page.get_by_role("button", name="Go on").click()
    page.get_by_text("Where the customers are in the grid").click()
    expect(page.locator("svg.budget-histogram:visible")).to_have_count(3)
    expect(page.locator("#outcome")).to_contain_text("“ti” is not a number")
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    assert axe_findings(page) == []
    with page.expect_download() as download:
        follow(page, "Download the bills")
    lines = download.value.path().read_bytes().decode().split("\r\n")
    assert lines[0].startswith("\ufeffCustomer,Row,")
    assert lines[1] == "A,2,45930.00,11482.50,57412.50,48208.00,12052.00,60260.00,2847.50,4.96,"
    assert lines[2].startswith("'=B,3,")


def press(page, name):
    page.get_by_role("button", name=name).click()


def test_with_one_upload_a_clerk_solves_saves_and_gets_the_letters_and_the_paper(log_in, page):
    log_in(page)
    follow(page, "Budget worksheets", "Illustrative budget")
    make_draft(page)
    follow(page, "Who pays")
    upload(page, LIST)
    page.get_by_label("All the costs, before VAT").fill("70 000")
    page.get_by_label("Cooling bonus").fill("0")
    press(page, "Find the price")
    page.get_by_label("MWh", exact=True).check()
    press(page, "Go on")
    expect(page.locator("#solution")).to_contain_text("kr per MWh")
    assert axe_findings(page) == []
    press(page, "Put it into the draft")
    expect(page.locator("#outcome")).to_contain_text(re.compile(r"Difference[-+]0\.\d\d"))
    heat = Decimal(Sheet.objects.get(key="2022").draft["charges"][0]["price"])
    with page.expect_download() as download:
        press(page, "Download the letters (xlsx)")
    _headings, first, *_rest = load_workbook(
        BytesIO(download.value.path().read_bytes())
    ).active.values
    assert first[:4] == ("A", "100", "2390", int(heat * 100))
    page.emulate_media(media="print")
    expect(page.get_by_role("heading").first).to_have_text("Prices 2022: Town")
    expect(page.get_by_role("button")).to_have_count(0)
    assert len(re.findall(rb"/Type /Page\b", page.pdf(prefer_css_page_size=True))) in (2, 3)


def test_a_long_list_shows_progress_and_can_be_stopped(log_in, page):
    log_in(page)
    follow(page, "Who pays", "Rates 2021")
    upload(page, "id,energy,volume\n" + "c,18.1,520\n" * 100_000)
    page.get_by_role("button", name="Compare").click()
    expect(page.locator("#status")).to_contain_text("of 100,000 customers", timeout=60_000)
    page.get_by_role("button", name="Stop").click()
    expect(page.get_by_role("button", name="Compare")).to_be_enabled()
    expect(page.locator("#outcome")).to_be_empty()
    # The server gives up its turn once it finds that nobody is listening.
    assert process._turn.acquire(timeout=60)
    process._turn.release()


def test_the_report_and_the_bills_come_without_javascript_too(log_in, open_page):
    page = open_page(java_script_enabled=False)
    log_in(page)
    follow(page, "Who pays", "Rates 2021")
    upload(page, "id,energy,volume\nA,100,2390\n")
    with page.expect_download() as download:
        page.get_by_role("button", name="Download the bills").click()
    assert "57412.50" in download.value.path().read_text()
    page.get_by_role("button", name="Compare").click()
    expect(page.locator("#outcome")).to_contain_text("57,412.50")


@pytest.fixture
def compared(log_in, page):
    log_in(page)
    follow(page, "Who pays", "Rates 2021")
    expect(page.get_by_role("button", name="Print the board paper")).to_be_disabled()
    upload(page, "id,energy,volume\nA,100,2390\n")
    press(page, "Compare")
    expect(page.locator(".board-paper")).to_have_count(1)
    return page


@pytest.mark.parametrize("how", ["print", "letters", "come back", "type"])
def test_an_outdated_result_says_so_and_cannot_be_printed(compared, how):
    page, sheet = compared, Sheet.objects.get()
    if how == "type":
        page.get_by_label("All the costs, before VAT").fill("5")
        page.keyboard.press("Tab")
    else:
        Sheet.objects.update(draft=sheet.draft | {"vat_percent": "20"})
    if how == "come back":
        page.evaluate("dispatchEvent(new Event('focus'))")
    elif how != "type":
        press(page, "Print the board paper" if how == "print" else "Download the letters (CSV)")
    expect(page.locator("#outcome")).to_contain_text("has changed since this result")
    expect(page.locator(".board-paper")).to_have_count(0)
    expect(page.get_by_role("button", name="Download the letters (CSV)")).to_be_disabled()


def log_in_from_another_tab(page, log_in):
    other = page.context.new_page()
    log_in(other)
    expect(other.get_by_role("button", name="Log out")).to_be_visible()


def test_after_the_login_has_ended_the_list_is_still_chosen(compared, log_in):
    page = compared
    page.context.clear_cookies()
    press(page, "Compare")
    expect(page.locator("#outcome")).to_contain_text("Your login has ended")
    log_in_from_another_tab(page, log_in)
    press(page, "Compare")
    expect(page.locator("#outcome")).to_contain_text("57,412.50")


def test_a_plain_form_asks_before_leaving_and_outlasts_its_login(log_in, page):
    log_in(page)
    follow(page, "Budget worksheets", "Illustrative budget", "Copy to next year")
    page.get_by_label("Name").fill("Typed")
    with page.expect_event("dialog") as dialog:
        page.once("dialog", lambda asked: asked.dismiss())
        page.get_by_role("link", name="Cancel").click(no_wait_after=True)
    assert dialog.value.type == "beforeunload"
    page.context.clear_cookies()
    press(page, "Save")
    expect(page.get_by_role("alert")).to_contain_text("Your login has ended")
    log_in_from_another_tab(page, log_in)
    press(page, "Save")
    expect(page.get_by_role("heading", level=1)).to_have_text("Typed")
