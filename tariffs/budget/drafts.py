"""Stores a draft that was made from a worksheet."""

from django.db import transaction

from tariffs import publishing
from tariffs.budget.budgets import as_text
from tariffs.budget.models import Origin, Worksheet
from tariffs.budget.ratemaking.drafting import Drafted
from tariffs.budget.ratemaking.offers import Offer
from tariffs.drafts.names import new_key
from tariffs.models import Sheet


@transaction.atomic
def store_draft(
    worksheet: Worksheet,
    offer: Offer,
    drafted: Drafted,
    *,
    over: Sheet | None,
    name: str,
    author: str,
    since: int | None = None,
) -> Sheet:
    """A new sheet, or the draft of `over`. Raises SheetError if it could not be published."""
    document = drafted.document
    publishing.verified(document)
    if over:
        publishing.replace_draft(over, document, author=author)
    year = document["valid_from"][:4]
    name = name or (year if offer.key in ("area-1", "shared") else f"{_slug(offer)}-{year}")
    sheet = over or publishing.create_sheet(
        worksheet.utility, name, document, author=author, since=since
    )
    origin = {
        "worksheet": worksheet,
        "offer": str(offer.name),
        "costs": as_text(offer.costs),
        "bonus": as_text(offer.bonus),
        "lines": drafted.budget_lines,
    }
    Origin.objects.update_or_create(sheet=sheet, defaults=origin)
    return sheet


def _slug(offer: Offer) -> str:
    return new_key(str(offer.name), (), any_start=True).replace("_", "-")
