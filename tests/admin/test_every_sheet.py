"""Every bundled and field sheet can be typed into the forms, and survives being opened."""

import json
from datetime import date

import pytest

from tariffs import publishing
from tariffs.admin.editor.sections import SETTINGS
from tariffs.drafts.finished import LISTS
from tariffs.engine import ReadingError, Tariff, parse_sheet, to_document
from tariffs.intake.sheet_file import read_sheet_file
from tariffs.language import LANGUAGES
from tariffs.models import Utility
from tests.admin.entering import Clerk
from tests.sheets import RECIPES, ROOT, price, sheet_files, tariff_of

CASES = [
    json.loads(line)
    for path in sorted((ROOT / "tests" / "cases").glob("*.jsonl"))
    for line in path.read_text().splitlines()
]


def outcome(tariff, purpose, query):
    try:
        bill = price(tariff, purpose, **query)
    except ReadingError:
        return None
    return bill.totals, [line.amount for line in bill.lines]


@pytest.mark.parametrize("address", sheet_files())
@pytest.mark.any_database
def test_a_sheet_typed_into_the_forms_gives_the_same_prices(address, db, client, clerk, visit):
    file = sheet_files()[address]
    Utility.objects.create(
        **file.utility.model_dump(include={"name", "language", "currency"}), key="new"
    )
    client.force_login(clerk("new"))
    visit("tariffs_sheet_add").fill(vat_percent="25", pattern="empty").send()
    typist = Clerk(client, Utility.objects.get().sheets.get())

    typist.enter(to_document(file.sheet))
    last_look = visit("sheet_publish", typist.sheet.pk)
    # Only its age is asked about.
    ticks = last_look.options.get("confirmed", [])
    assert len(ticks) == ((file.sheet.valid_to or date.max) < typist.sheet.utility.today())
    last_look.send(confirmed=ticks)

    typist.sheet.refresh_from_db()
    entered = Tariff(parse_sheet(typist.sheet.live.content))
    queries = [case["query"] for case in CASES if case["sheet"] == address]
    queries += [example.readings for example in file.sheet.examples]
    queries.append({"energy": "18", "volume": "500", "power": "10"})
    purposes = [purpose for purpose in ("year", "connection") if entered.prices(purpose)]
    expected = [outcome(tariff_of(address), p, query) for query in queries for p in purposes]
    assert any(expected)
    assert [outcome(entered, p, typist.query(q)) for q in queries for p in purposes] == expected
    assert len(entered.sheet.other_prices) == len(file.sheet.other_prices)
    assert len(entered.sheet.examples) == len(file.sheet.examples)


@pytest.mark.parametrize(
    "file", [read_sheet_file(text.encode()) for text in RECIPES], ids=lambda file: file.utility.key
)
@pytest.mark.any_database
def test_a_recipe_typed_into_the_forms_gives_its_examples(file, db, client, clerk, visit):
    Utility.objects.create(
        **file.utility.model_dump(include={"name", "language", "currency"}), key="new"
    )
    client.force_login(clerk("new"))
    visit("tariffs_sheet_add").fill(vat_percent="25", pattern="empty").send()
    typist = Clerk(client, Utility.objects.get().sheets.get())

    typist.enter(to_document(file.sheet))

    entered = publishing.verified(typist.sheet.draft).sheet
    assert len(entered.examples) == len(file.sheet.examples)
    for typed, written in zip(entered.charges, file.sheet.charges, strict=True):
        assert to_document(typed).keys() >= to_document(written).keys()


@pytest.mark.parametrize(("turn", "address"), list(enumerate(sheet_files())))
def test_opening_and_saving_every_page_changes_nothing(turn, address, staff, visit, client):
    sheet = staff(address)
    client.get("/admin/", {"lang": list(LANGUAGES)[turn % 4]})
    pages = [("sheet_settings", name) for name in SETTINGS] + [("sheet_prices", 1)]
    for group in LISTS:
        pages += [("sheet_item", group, index) for index in range(len(sheet.draft.get(group, ())))]

    for name, *args in pages:
        page = visit(name, sheet.pk, *args)
        client.post(page.url, page.values | {"action": "save"})

    sheet.refresh_from_db()
    assert sheet.draft_version == len(pages) + 2
    assert sheet.draft == sheet.live.content
