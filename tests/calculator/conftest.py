import re
from html import unescape

import pytest

from tariffs import publishing
from tariffs.models import Sheet, Utility

HTMX = {"HX-Request": "true"}


def words(response):
    """A page's text, without markup and with plain spaces."""
    return " ".join(unescape(re.sub(r"<[^>]+>", " ", response.text)).split())


def invalid(response):
    return re.findall(r'name="(\w+)"[^>]*aria-invalid="true"', response.text)


def lit_cells(response):
    return re.findall(r'<td[^>]*aria-current="true"[^>]*>([^<]*)<', response.text)


@pytest.fixture
def publish_document(db):
    def publish(document, key="sheet", **details):
        utility, _ = Utility.objects.get_or_create(
            key="north", defaults={"name": "North"} | details
        )
        sheet = Sheet.objects.create(utility=utility, key=key, draft=document)
        publishing.publish(sheet, author="tests")
        return sheet

    return publish
