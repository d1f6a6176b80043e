import pytest

from tariffs import publishing


@pytest.mark.parametrize("page", ["", "prices/"])
def test_recomputed_examples_are_not_shown_as_published_ones_that_match(page, publish, client):
    sheet = publish("price-grid/2026")
    examples = [example | {"recomputed": True} for example in sheet.draft["examples"]]
    publishing.replace_draft(sheet, sheet.draft | {"examples": examples}, author="anna")
    publishing.publish(sheet, author="anna")

    html = client.get(f"/price-grid/2026/{page}?lang=en").text

    assert "Calculated from the prices" in html
    assert "8,520" in html
    assert 'class="match"' not in html
    assert "Published" not in html
