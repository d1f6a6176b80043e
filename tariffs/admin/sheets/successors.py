"""Finds the sheets that a utility already has for a day, so that none is made twice."""

from datetime import date
from typing import NamedTuple

from tariffs.admin.pages import Status, sheet_name, status_of
from tariffs.engine.checks import Document
from tariffs.engine.schema import Text
from tariffs.models import Sheet, Utility
from tariffs.products import same_product


class Existing(NamedTuple):
    pk: int
    name: str
    status: Status


def is_for(document: Document, product: Text | None, day: date) -> bool:
    """Tell whether a draft or a revision is the product's, and starts in the year from that day."""
    first = document.get("valid_from")
    days_later = (date.fromisoformat(first) - day).days if first else None
    is_later = days_later is not None and 0 <= days_later < 365
    return is_later and same_product(document.get("product"), product)


def sheets_on(
    utility: Utility, product: Text | None, day: date, *, but: Sheet | None = None
) -> list[Existing]:
    return [
        Existing(sheet.pk, sheet_name(sheet), status_of(sheet))
        for sheet in utility.sheets.select_related("live")
        if sheet != but and is_for(sheet.draft, product, day)
    ]
