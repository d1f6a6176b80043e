"""Whatever is pressed and typed, in whatever order, every page of the draft still opens."""

import random

import pytest

from tariffs.admin.editor.sections import NEW_ITEMS, SETTINGS
from tariffs.drafts.finished import LISTS
from tests.pastes import PRICE_GRID_ALONE

TEXTS = ["", "", "1", "0", "-3", "12,5", "40", "70", "2 %", "1,05 kr/GJ", "9 kr/m²/md"]
PASTES = ["", "", "", "", "10 5\n20 4", "30 35\n70 1 2\n60 0 1", PRICE_GRID_ALONE]


def scramble(page, chance):
    for name in sorted(page.values.keys() - {"carried", "csrfmiddlewaretoken"}):
        if name.endswith(":label") and not page[name]:
            page.fill({name: chance.choice(["Heat", "Other"])})
        elif chance.random() > 0.25 or "valid_" in name:
            continue
        elif options := page.options.get(name):
            page.fill({name: chance.sample(options, chance.choice([0, 1, 1]))})
        else:
            page.fill({name: chance.choice(PASTES if name.endswith(":paste") else TEXTS)})


@pytest.mark.parametrize(
    ("seed", "address"),
    list(enumerate(["verdo/2023", "price-grid/2026", "goteborg/2024", "optimal-varme/2026"])),
)
def test_no_sequence_of_edits_breaks_a_draft(seed, address, staff, visit):
    sheet, chance = staff(address), random.Random(seed)
    for _ in range(15):
        sheet.refresh_from_db()
        items = [(group, n) for group in LISTS for n in range(len(sheet.draft.get(group, ())))]
        pages = [("sheet_item", *item) for item in items] + [("sheet_prices", 1)]
        pages += [("sheet_new_item", group, kind) for group in LISTS for kind in NEW_ITEMS[group]]
        pages += [("sheet_settings", name) for name in SETTINGS]
        name, *args = chance.choice(pages)
        page = visit(name, sheet.pk, *args)
        for _ in range(2):
            scramble(page, chance)
            assert (
                page.client.post(page.url, page.values | {"action": "preview"}).status_code == 200
            )
            page.press(chance.choice([button for button in page.buttons if "save" not in button]))
        page.press()
        for name in ("tariffs_sheet_change", "sheet_publish", "tariffs_sheet_history"):
            assert "Heatbill" in visit(name, sheet.pk).text
        if items and chance.random() < 0.2:
            visit("sheet_delete_item", sheet.pk, *chance.choice(items)).send()

    assert "This is the copy" in visit("sheet_copy", sheet.pk).fill(percent="3").send().text
    assert sheet.draft != sheet.live.content
