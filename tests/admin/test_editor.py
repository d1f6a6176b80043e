import io

import openpyxl
import pytest
from django.conf import settings
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client

from tariffs import publishing
from tariffs.drafts.patterns import PATTERNS
from tariffs.engine import to_document
from tariffs.language import LANGUAGES
from tariffs.models import Sheet
from tests.admin.browsing import Page
from tests.pastes import PERCENT_GRID, PERCENT_GRID_PAGE, PRICE_GRID_PAGE
from tests.sheets import document, fee

SKANDERBORG = "skanderborg-horning/2025"


def draft(sheet):
    sheet.refresh_from_db()
    return sheet.draft


def redraft(sheet, content):
    publishing.replace_draft(sheet, content, author="tests")


@pytest.mark.parametrize("language", LANGUAGES)
def test_stored_figures_survive_digit_for_digit(language, staff, visit, client):
    sheet = staff("oulu/2024")
    charge = fee(quantity="flow", price="18.100", factor="2.973", min_amount="-1234567.500")
    redraft(sheet, document(charge))
    client.get("/admin/", {"lang": language})
    page = visit("sheet_item", sheet.pk, "charges", 0)
    client.get("/admin/", {"lang": "en" if language == "da" else "da"})

    page.press("refresh").press()

    assert draft(sheet)["charges"] == [charge]


def test_a_figure_that_can_be_read_in_two_ways_is_asked_about(staff, visit, client):
    sheet = staff("ishoj/2021")
    page = visit("sheet_item", sheet.pk, "charges", 2).fill({"part:price": "3,300"}).press()

    assert "Type 3300 or 3.3." in page.text
    assert page["part:price"] == "3,300"
    assert draft(sheet) == sheet.live.content


@pytest.mark.parametrize(
    ("typed", "advice"), [("1.200", "Type 1200 or 1.2."), ("2.973", "Type 2973 or 2.9730.")]
)
def test_the_english_admin_asks_what_a_danish_clerk_means_by_a_point(typed, advice, staff, visit):
    sheet = staff("ishoj/2021")
    page = visit("sheet_item", sheet.pk, "charges", 2).fill({"part:price": typed}).press()

    assert advice in page.text
    assert draft(sheet) == sheet.live.content
    meant = advice.split()[-1].rstrip(".")
    page.fill({"part:price": meant}).press()
    assert draft(sheet)["charges"][2]["price"] == meant


@pytest.mark.parametrize("text", ["NaN", "1e999999", "\x00", "9" * 5000, "<b>"])
def test_nonsense_in_any_field_is_refused_or_kept_as_text(text, staff, visit):
    sheet = staff(SKANDERBORG)
    for place in (("charges", 1), ("charges", 4), ("readings", 1), ("examples", 0)):
        page = visit("sheet_item", sheet.pk, *place)
        for name in page.values.keys() - {"carried", "csrfmiddlewaretoken"}:
            page.values[name] = [text]
        assert "<b>" not in page.press().html
    assert "<b>" not in visit("tariffs_sheet_change", sheet.pk).html
    assert "\\u0000" not in str(draft(sheet))


def test_a_fee_shows_only_the_settings_that_apply_and_forgets_nothing(staff, visit):
    page = visit("sheet_item", staff("ishoj/2021").pk, "charges", 0)
    assert "part:unit" in page.values
    assert "part:tiers:0:price" not in page.values

    page.fill({"part:variant": "tiers", "part:quantity": "area"}).press("refresh")
    assert not {"part:unit", "part:price"} & page.values.keys()
    assert page.fill({"part:variant": "price"}).press("refresh")["part:price"] == "246.00"


def test_rows_are_added_moved_and_removed(staff, visit):
    sheet = staff("ishoj/gas-linked-2021")
    page = visit("sheet_item", sheet.pk, "charges", 0).press("add|part:tiers")
    page.fill({"part:tiers:4:up_to": "1000", "part:tiers:4:price": "550"})

    page.press("up|part:tiers|4").press("remove|part:tiers|0").press()

    tiers = draft(sheet)["charges"][0]["tiers"]
    assert [tier["up_to"] for tier in tiers] == ["225", "825", "1000", "1650"]


def test_the_largest_table_stays_under_the_field_limit(staff, visit):
    sheet = staff("ishoj/2021")
    bands = [{"up_to": str(n), "fixed": "1", "price": "2"} for n in range(1, 101)]
    redraft(sheet, document(*(fee(f"f{n}", quantity="power", bands=bands) for n in range(5))))

    page = visit("sheet_item", sheet.pk, "charges", 0).fill({"part:bands:0:price": "x"})
    page.press("page|part:bands|3").fill({"part:bands:99:price": "7"}).press()
    assert "is not a number" in page.text
    assert len(page.values) < settings.DATA_UPLOAD_MAX_NUMBER_FIELDS
    page.fill({"part:bands:0:price": "5"}).press()
    visit("sheet_prices", sheet.pk, 2).fill({"part:f2:bands:0:price": "9"}).press()

    prices = [[band["price"] for band in c["bands"]] for c in draft(sheet)["charges"]]
    assert prices[0] == ["5", *["2"] * 98, "7"]
    assert prices[2][0] == "9"


def test_a_pasted_table_is_shown_before_it_is_saved(staff, visit):
    sheet = staff("karlskoga/2023")
    page = visit("sheet_item", sheet.pk, "charges", 1)
    page.fill({"part:bands:paste": "0-100 kW\t2 200\t430\növer 100 kW\t9 000\t410"}).press()
    page.fill({"part:bands:paste:answer:columns": "up_to-fixed-price"}).press()

    assert page["part:bands:1:fixed"] == "9000"
    assert draft(sheet) == sheet.live.content
    page.press()
    assert draft(sheet)["charges"][1]["bands"] == [
        {"up_to": "100", "fixed": "2200", "price": "430"},
        {"fixed": "9000", "price": "410"},
    ]


def test_a_merged_heading_is_asked_about(staff, visit):
    sheet = staff("skive/2014")
    page = visit("sheet_item", sheet.pk, "charges", 1).fill({"part:variant": "grid"})
    page.press("refresh").fill({"part:grid:paste": PERCENT_GRID_PAGE}).press()
    assert "21 headings over 23 columns" in page.text

    page.fill({"part:grid:paste:answer:merged": "10"}).press("refresh").press()

    assert draft(sheet)["charges"][1]["grid"] == to_document(PERCENT_GRID)
    assert "rule" not in sheet.draft["charges"][1]


def test_a_workbook_is_kept_while_its_questions_are_answered(staff, visit):
    sheet, book, data = staff("percent-grid/example"), openpyxl.Workbook(), io.BytesIO()
    book.active.append(["Notes", "none"])
    grid = book.create_sheet("Grid")
    for row in ([None, -0.02, 0, 0.025], [65, 30, 35, 40], [60, 32, 37, 42]):
        grid.append(row)
    book.save(data)
    upload = {"part:grid:paste:file": SimpleUploadedFile("grid.xlsx", data.getvalue())}

    page = visit("sheet_item", sheet.pk, "charges", 2).press("refresh", **upload)
    page.fill({"part:grid:paste:answer:worksheet": "Grid"}).press("refresh")
    page.fill({"part:grid:paste:answer:fractions": "yes"}).press("refresh").press()

    assert draft(sheet)["charges"][2]["grid"]["columns"] == ["-2", "0", "2.5"]


def test_a_mistyped_cell_is_marked_and_can_be_corrected(staff, visit):
    sheet = staff("price-grid/2026")
    page = visit("sheet_item", sheet.pk, "charges", 1)
    page.fill({"part:grid:paste": PRICE_GRID_PAGE.replace("541,25", "514,25", 1)}).press()
    assert "514.25 (supply ≥60,00, column 38) breaks its row's pattern" in page.text

    page.fill({"part:grid:row": "0", "part:grid:column": "9", "part:grid:cell": "541,25"}).press()

    assert draft(sheet) == sheet.live.content


def test_rebates_pasted_without_their_minus_get_a_warning(staff, visit):
    page = visit("sheet_item", staff("percent-grid/example").pk, "charges", 2)

    page.fill({"part:grid:paste": "2% Neutral 2%\n70 30 35 40\n60 32 37 42"}).press()

    assert "lack its minus" in page.text


def test_a_price_grid_follows_its_fee(staff, visit):
    sheet = staff("price-grid/2026")

    page = visit("sheet_prices", sheet.pk, 1).fill({"part:energy:price": "540"}).press()

    assert "has moved by as much as the fee" in page.text
    assert draft(sheet)["charges"][1]["grid"]["rows"][0]["cells"][:2] == ["531.25", "540.00"]


def test_the_second_of_two_editors_is_told_and_keeps_what_they_typed(staff, visit, clerk):
    sheet, other = staff("ishoj/2021"), Client()
    other.force_login(clerk("ishoj", "editor"))
    mine = visit("sheet_item", sheet.pk, "charges", 1).fill({"part:price": "300"})
    Page(other, mine.url).fill({"part:label": "Effekt"}).press()
    other.post(f"{mine.url}up/", {"version": sheet.draft_version + 1})

    mine.press()
    assert "ishoj-editor changed this draft meanwhile" in mine.text
    assert (mine["part:price"], mine["part:label"]) == ("300", "Effekt")
    assert draft(sheet)["charges"][0]["price"] == "278.70"

    mine.press()
    first, second = draft(sheet)["charges"][:2]
    assert (first["label"]["da"], first["price"], second["price"]) == ("Effekt", "300", "246.00")


def test_a_charge_that_a_colleague_deleted_can_be_saved_again(staff, visit):
    sheet = staff("ishoj/2021")
    mine = visit("sheet_item", sheet.pk, "charges", 2).fill({"part:price": "3300"})
    visit("sheet_delete_item", sheet.pk, "charges", 2).send()

    mine.press().press()

    assert [c.get("price") for c in draft(sheet)["charges"]] == ["246.00", "278.70", None, "3300"]


def test_what_others_use_cannot_be_deleted(staff, visit):
    sheet = staff(SKANDERBORG)

    assert "Motivation tariff" in visit("sheet_delete_item", sheet.pk, "charges", 0).send().text
    assert "Chargeable area" in visit("sheet_delete_item", sheet.pk, "readings", 2).send().text
    assert draft(sheet) == sheet.live.content


def test_removing_an_answer_takes_its_prices_and_reports_its_conditions(staff, visit):
    sheet = staff(SKANDERBORG)
    page = visit("sheet_item", sheet.pk, "readings", 6).press("remove|part:options|5").press()
    assert "To do before publishing" not in page.text

    page = visit("sheet_item", sheet.pk, "readings", 4).press("remove|part:options|4").press()
    assert "Investment charge, business › Only for some customers" in page.text
    assert "no longer on the sheet" in page.text


@pytest.mark.parametrize("pattern", PATTERNS)
def test_a_pattern_holds_no_price_and_cannot_be_published(pattern, staff, visit):
    staff("refa/2012")
    page = visit("tariffs_sheet_add").fill(pattern=pattern, vat_percent="25", first="2027-01-01")
    assert "To do before publishing" in page.send().text
    sheet = Sheet.objects.get(key="2027")

    for index in range(len(sheet.draft["charges"])):
        assert "To do before" in visit("sheet_item", sheet.pk, "charges", index).press().text
    visit("sheet_publish", sheet.pk).send(version=Sheet.objects.get(key="2027").draft_version)

    assert not any(
        character.isdigit() for character in str(sheet.draft["charges"]).replace("'1'", "")
    )
    assert not sheet.revisions.exists()


def test_labels_never_clash_as_keys(staff, visit):
    sheet = staff("refa/2012")
    for label in ("Energy", "Energy", "Unit", "Måned 01", "熱"):
        visit("sheet_new_item", sheet.pk, "readings", "number").fill({"part:label": label}).press()

    assert len(publishing.verified(draft(sheet)).sheet.readings) == 5
