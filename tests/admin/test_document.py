"""The utility's own document, and what the last page says was checked."""

from datetime import date, timedelta

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse
from django.utils import timezone

from tariffs import publishing
from tariffs.intake.source.reading import read_source
from tariffs.models import Sheet, SourceDocument
from tests.sheets import document, fee
from tests.source_files import PRICE_LIST, pdf_of

GREEN = 'class="box good"'


@pytest.fixture
def sheet(publish_document, client, clerk):
    sheet = publish_document(document(fee("heat", quantity="energy", price="550")))
    client.force_login(clerk("north"))
    return sheet


def attach(sheet, text=PRICE_LIST):
    publishing.attach(sheet, read_source("", text.encode()), author="anna")


def upload(data):
    return SimpleUploadedFile("takster.pdf", data)


def test_the_green_box_says_that_nothing_was_checked_until_there_is_a_document(sheet, visit):
    page = visit("sheet_publish", sheet.pk)
    assert "No worked example and no document: the prices were not checked" in page.text

    visit("sheet_source", sheet.pk).fill(text=PRICE_LIST).send()

    page = visit("sheet_publish", sheet.pk)
    assert GREEN in page.html
    assert "1 of the sheet's 1 prices, rates and limits were found in “Pasted text”" in page.text
    assert "the sheet does not use (3) 1.200,00 · 1.500,00 Line 4" in page.text


def test_a_price_that_is_not_in_the_document_needs_its_tick_and_gets_no_green(sheet, visit):
    attach(sheet)
    visit("sheet_prices", sheet.pk, 1).fill({"part:heat:price": "505"}).press()

    page = visit("sheet_publish", sheet.pk)
    assert "505 is not in the document. See line 3" in page.text
    assert GREEN not in page.html
    assert "was not published" in page.send().text
    assert "The sheet is published" in page.fill(confirmed=page.options["confirmed"]).send().text


def test_the_documents_text_stands_beside_a_form_as_text(sheet, visit):
    attach(sheet, "Varme 550,00 <script>")
    assert "Varme 550,00 &lt;script&gt;" in visit("sheet_item", sheet.pk, "charges", 0).html


def test_a_scan_is_refused_and_the_draft_keeps_its_document(sheet, visit):
    attach(sheet)

    page = visit("sheet_source", sheet.pk).send(file=upload(pdf_of("")))

    assert "If it is a scan" in page.text
    assert Sheet.objects.get().source == sheet.source == SourceDocument.objects.get()


def test_a_revision_keeps_its_document_and_next_years_copy_has_none(sheet, visit, client):
    attach(sheet)
    visit("sheet_publish", sheet.pk).send()
    visit("sheet_copy", sheet.pk).send()
    attach(sheet, "Varme 1")
    visit("sheet_source", sheet.pk).send(remove="on")

    kept = client.get(reverse("admin:sheet_revision_source", args=[sheet.pk, 2]))
    assert kept.content.decode() == PRICE_LIST
    assert Sheet.objects.latest("pk").source is None
    assert SourceDocument.objects.count() == 1

    visit("sheet_restore", sheet.pk, 2).send()
    assert not Sheet.objects.get(pk=sheet.pk).has_unpublished_changes


def test_a_pdf_given_as_a_sheet_file_becomes_a_new_sheets_document(sheet, visit):
    page = visit("sheet_import").send(file=upload(pdf_of(PRICE_LIST)))
    assert "Attached: takster.pdf" in page.text
    assert page["vat_percent"] == "25"

    assert "Varme pr. MWh 550,00" in page.send().text
    assert Sheet.objects.latest("pk").source.is_pdf


def test_a_new_sheets_file_outlives_a_fault_elsewhere_in_the_form(sheet, visit):
    page = visit("tariffs_sheet_add").fill(vat_percent="x").send(file=upload(PRICE_LIST.encode()))

    page.fill(vat_percent="25").send()

    assert "550,00" in Sheet.objects.latest("pk").source.text


def test_only_a_document_that_no_sheet_took_goes_after_a_day(sheet):
    attach(sheet)
    publishing.store_source(read_source("left", b"1"))
    SourceDocument.objects.update(created_at=timezone.now() - timedelta(days=2))

    publishing.store_source(read_source("new", b"2"))

    assert sorted(SourceDocument.objects.values_list("name", flat=True)) == ["", "new"]


def test_recomputed_examples_check_nothing(staff, visit):
    sheet = staff("price-grid/2026")
    assert "2 worked examples give the amounts" in visit("sheet_publish", sheet.pk).text
    page = visit("sheet_prices", sheet.pk, 1).fill({"part:energy:price": "643.75"}).press()

    page.send(reverse("admin:sheet_tidy", args=[sheet.pk]), step="update_examples")

    assert "Agrees" not in page.html
    text = visit("sheet_publish", sheet.pk).text
    assert "exactly the VAT" in text
    assert "the prices were not checked" in text


def test_the_last_page_shows_the_grid_and_sums_up_its_change(staff, visit):
    visit("sheet_copy", staff("price-grid/2026").pk).fill(percent="4").send()
    new = Sheet.objects.latest("pk")
    publishing.replace_draft(new, new.draft | {"examples": []}, author="anna")

    page = visit("sheet_publish", new.pk)

    assert "418.75 … 611.25every cell +4 % (435.50 … 635.70)" in page.text
    assert page.html.count('<td class="rebate">435.50') == 1


def test_a_correction_gets_no_warning_about_notice_or_age(staff, visit):
    sheet = staff("ishoj/2021")
    visit("sheet_prices", sheet.pk, 1).fill({"part:energy:price": "264"}).press()

    assert "confirmed" not in visit("sheet_publish", sheet.pk).options


def test_publishing_asks_if_it_leaves_today_without_prices(sheet, visit):
    later = (date.today() + timedelta(days=200)).isoformat()  # noqa: DTZ011
    visit("sheet_settings", sheet.pk, "details").fill({"part:valid_from": later}).press()

    page = visit("sheet_publish", sheet.pk)

    assert "no sheet has prices for today" in page.text
    assert "was not published" in page.send().text
