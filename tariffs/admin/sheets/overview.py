"""A sheet's own page: what is on the draft, what is wrong with it, and what can be done."""

from collections.abc import Iterator
from contextlib import suppress
from typing import Any, NamedTuple

from django.http import HttpRequest, HttpResponse
from django.urls import NoReverseMatch, reverse

from tariffs.admin.access import can_publish
from tariffs.admin.editor.price_list import PRICES_A_PAGE, price_lines
from tariffs.admin.editor.sections import LISTS, NEW_ITEMS, SETTINGS
from tariffs.admin.faults import draft_faults, outdated_counts, page_of, shown_faults
from tariffs.admin.pages import own_sheet, sheet_name, show, status_of, writer
from tariffs.admin.sheets.summaries import grid_warnings, item_summary, settings_summary
from tariffs.drafts.names import item_name
from tariffs.engine import Fault, SheetError, Tariff, parse_sheet, schema
from tariffs.engine.inputs import STANDARD
from tariffs.language import Message
from tariffs.models import Sheet

_INTRODUCTIONS = {
    "charges": Message("The lines of the bill, in their order."),
    "readings": Message("Only needed if a charge depends on more than the standard readings."),
    "other_prices": Message("Shown on the price list only."),
    "examples": Message("Publishing recomputes each one."),
}


class Entry(NamedTuple):
    name: str
    summary: list[str]
    url: str
    faulty: bool


def overview(request: HttpRequest, pk: int) -> HttpResponse:
    sheet = own_sheet(request, pk)
    language, faults, tariff = writer(sheet.utility), draft_faults(sheet.draft), None
    with suppress(SheetError):
        tariff = Tariff(parse_sheet(sheet.draft))
    context = {
        "title": sheet_name(sheet),
        "status": status_of(sheet),
        "can_publish": can_publish(request.user, sheet.utility),
        "faults": shown_faults(sheet, faults),
        "warnings": grid_warnings(sheet.draft, language),
        "outdated": outdated_counts(sheet.draft),
        "price_pages": range(1, -(-len(price_lines(sheet.draft)) // PRICES_A_PAGE) + 1),
        "settings": [
            Entry(
                language.say(page.name),
                settings_summary(sheet.draft, page.names, language),
                reverse("admin:sheet_settings", args=[pk, name]),
                any(fault.place[:1] == (one,) for fault in faults for one in page.names),
            )
            for name, page in SETTINGS.items()
        ],
        "lists": list(_lists(sheet, tariff, faults)),
        "standard": [(key, language.text(spec.label)) for key, spec in STANDARD.items()],
        "preview_url": tariff and _optional_url("preview", pk),
        "who_pays_url": tariff and _optional_url("admin:budget_who_pays", pk),
        "can_delete": not sheet.revisions.exists(),
    }
    return show(request, "staff/overview.html", context, sheet)


def _lists(sheet: Sheet, tariff: Tariff | None, faults: list[Fault]) -> Iterator[dict[str, Any]]:
    language, faulty = writer(sheet.utility), {fault.place[:2] for fault in faults}
    for group in LISTS:
        places = [(group, index) for index in range(len(sheet.draft.get(group, ())))]
        yield {
            "group": group,
            "title": language.translate(schema.TariffSheet.model_fields[group].title or ""),
            "introduction": language.say(_INTRODUCTIONS[group]),
            "entries": [
                Entry(
                    language.text(item_name(sheet.draft, place)),
                    item_summary(sheet.draft, tariff, *place, language),
                    page_of(sheet, place),
                    place in faulty,
                )
                for place in places
            ],
            "new": [(kind, language.say(name)) for kind, (name, _) in NEW_ITEMS[group].items()],
        }


def _optional_url(name: str, pk: int) -> str:
    """These pages belong to apps that build on this one."""
    try:
        return reverse(name, args=[pk])
    except NoReverseMatch:
        return ""
