import csv
import io
import json
import subprocess
import tempfile
from decimal import Decimal

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client
from openpyxl import Workbook

from tariffs import publishing
from tariffs.budget.who_pays import upload, worker
from tariffs.models import Sheet
from tests.admin.browsing import Page
from tests.sheets import price, tariff_of

LIST = "id,energy,volume\nA,100,2390\n=1+1,18.1,600\nC,ten,5\n<i>D,50,0\nÆrø,1000,25000\n"
LONG_LIST = "id,energy,volume\n" + "".join(f"c{n},18.1,520\n" for n in range(3 * worker.BATCH))


def file(content=LIST):
    return SimpleUploadedFile("list.csv", content.encode() if isinstance(content, str) else content)


@pytest.fixture
def draft(worksheet, sheet, visit):
    visit("budget_draft", worksheet.pk, "area-1", sheet.pk).send()
    return Sheet.objects.latest("id")


@pytest.fixture
def page(draft, visit):
    return visit("budget_who_pays", draft.pk)


@pytest.fixture
def processes(monkeypatch):
    """The real pricing processes, as they are started."""
    started = []

    class Watched(subprocess.Popen):
        def __init__(self, *args, **kwargs):
            super().__init__(*args, **kwargs)
            started.append(self)

    monkeypatch.setattr(subprocess, "Popen", Watched)
    return started


def post(page, content=LIST, **more):
    return page.client.post(page.url, page.values | {"customers": file(content)} | more)


def events(response):
    return (json.loads(line) for line in response.streaming_content)


def test_the_form_starts_from_the_sheet_in_force_and_the_worksheets_budget(draft, publish, visit):
    publish("ishoj/gas-linked-2021")
    page = visit("budget_who_pays", draft.pk)
    assert page["before"] == "2021"
    assert set(page.options["before"]) == {"2021", "gas-linked-2021"}
    assert (page["budget"], page.values["lines"]) == ("37057317.07", ["energy", "capacity"])


def test_the_report_has_revenue_budget_histogram_the_hardest_hit_the_grid_and_bad_rows(page):
    text = page.fill(budget="600000").send(customers=file()).text
    assert "Customers priced3" in text
    # 1,118.1 MWh at 255.00 and 277.78.
    assert "bring in595,701.32 kr Difference-4,298.68 kr (-0.72 %)" in text
    assert "Customers with a rebate220" in text
    assert "Hit hardest, by amount" in text
    assert "Customers in this grid: 3." in text
    assert "4CColumn “energy”: “ten” is not a number" in text
    assert "5<i>DColumn “volume”: Heat cannot arrive without water." in text
    assert page.html.count('<svg class="budget-histogram"') == 2
    assert "<i>D" not in page.html


def test_a_row_of_totals_is_no_customer_and_doubtful_rows_are_named(page):
    rows = "id,energy,volume\n1,100,2390\n1,18.1,600\n2,50,1200\nI alt (3 kunder),168.1,4190\n"
    text = page.send(customers=file(rows)).text
    assert "Customers priced3" in text
    assert "are left out: 5." in text
    assert "These rows have the same id: 2, 3." in text


def test_the_bills_are_the_engines_and_open_safely_in_excel(page, draft):
    page.client.get(page.url, {"lang": "da"})
    response = post(page, want="csv", budget="")
    assert response.content.startswith(b"\xef\xbb\xbf")
    assert response["Content-Disposition"] == 'attachment; filename="ishoj-2022.csv"'
    _headings, *rows = csv.reader(io.StringIO(response.content.decode("utf-8-sig")), delimiter=";")
    assert [row[0] for row in rows] == ["A", "'=1+1", "C", "<i>D", "Ærø"]
    assert [bool(row[-1]) for row in rows] == [False, False, True, True, False]
    tariffs = (tariff_of("ishoj/2021"), publishing.verified(draft.draft))
    totals = [figure for t in tariffs for figure in price(t, energy="18.1", volume=600).totals]
    written = [Decimal(cell.replace(",", ".")) for cell in rows[1][2:9]]
    assert written == [*totals, totals[5] - totals[2]]


def test_a_stream_carries_progress_every_bill_and_then_the_report(page):
    *progress, last = events(post(page, LONG_LIST, want="stream"))
    assert [event["text"] for event in progress[:2]] == [
        "0 of 6,000 customers",
        "2,000 of 6,000 customers",
    ]
    assert "".join(event["csv"] for event in progress).count("\r\n") == 6001
    assert "<dd>6,000</dd>" in last["html"]


def test_a_workbook_with_ordinary_headings_is_read_after_its_question_is_answered(page):
    book, saved = Workbook(), io.BytesIO()
    for row in (["Kundenr.", "Varmeforbrug", "Volumen (m³)"], [17, 18100, 520]):
        book.active.append(row)
    book.save(saved)
    assert "Which unit is “Varmeforbrug” in?" in page.send(customers=file(saved.getvalue())).text
    page.fill({"answer:energy_unit": "kWh"}).send(customers=file(saved.getvalue()))
    total = price(tariff_of("ishoj/2021"), energy="18.1", volume=520).totals.total
    assert f"With VAT{total:,} kr" in page.text


def test_a_customer_whom_only_one_sheet_can_price_is_in_neither_total(sheet, publish, visit):
    gas = publish("ishoj/gas-linked-2021")
    page = visit("budget_who_pays", gas.pk).fill(before="2021")
    page.send(customers=file("id,energy,volume\nbig,2000,50000\n"))
    assert "Customers priced0" in page.text
    assert "The published sheet can price this customer, but the draft cannot." in page.text


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "is empty"),
        (b"id,energy\n1,18\n", "no column for Water volume"),
        (b"PK\x03\x04 broken", "cannot be read"),
    ],
)
def test_a_file_that_is_no_customer_list_is_refused_with_its_cause(page, content, cause):
    assert cause in page.send(customers=file(content)).text


def test_a_file_past_the_limit_is_refused_whole(page, processes):
    content = LIST.encode().ljust(upload.MAX_MEGABYTES * 10**6 + 1)
    assert "at most 50 MB" in page.send(customers=file(content)).text
    assert not processes


def test_a_large_list_never_touches_a_temporary_file(page, sheet, settings, monkeypatch, tmp_path):
    settings.FILE_UPLOAD_MAX_MEMORY_SIZE = 100
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "not there"))
    strict = Client(enforce_csrf_checks=True)
    strict.force_login(sheet.utility.memberships.get().user)
    checked = Page(strict, page.url)
    assert "Customers priced3" in checked.send(customers=file()).text
    assert post(checked, csrfmiddlewaretoken="").status_code == 403


@pytest.mark.django_db(transaction=True)
def test_one_list_is_priced_at_a_time_and_leaving_ends_its_process(page, processes):
    running = post(page, LONG_LIST, want="stream")
    next(events(running))
    assert "Another customer list is being priced" in page.send(customers=file()).text
    running.close()
    assert [process.returncode for process in processes] == [-9]
    assert "Customers priced3" in page.send(customers=file()).text


def test_a_process_that_dies_gives_a_message_and_no_partial_report(page, processes):
    stream = events(post(page, LONG_LIST, want="stream"))
    next(stream)
    processes[0].kill()
    *_progress, last = stream
    assert "stopped before the end" in last["html"]
    assert "data-download" not in last["html"]


def test_there_is_a_plain_word_when_there_is_nothing_to_compare(sheet, visit):
    publishing.withdraw(sheet, author="tests")
    assert "no published sheet to compare with" in visit("budget_who_pays", sheet.pk).text
    Sheet.objects.update(draft={})
    assert "is not finished" in visit("budget_who_pays", sheet.pk).text
