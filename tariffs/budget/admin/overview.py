"""A worksheet's own page: its prices, whether they cover the costs, and each part's arithmetic."""

from typing import Any

from django.http import HttpRequest, HttpResponse

from tariffs.admin.pages import status_of, writer
from tariffs.budget import budgets
from tariffs.budget.admin import balances, pages
from tariffs.budget.admin.parts import AREAS, PARTS, usual_parts
from tariffs.budget.ratemaking.coverage import check_coverage
from tariffs.budget.ratemaking.last_prices import last_prices
from tariffs.budget.ratemaking.likeness import kept_fees
from tariffs.budget.ratemaking.offers import ADMINISTRATION, Offer, offers
from tariffs.budget.ratemaking.worksheet import WorksheetContent, calculate
from tariffs.engine.schema import TariffSheet
from tariffs.language import Language, Message


def overview(request: HttpRequest, pk: int) -> HttpResponse:
    worksheet = pages.own_worksheet(request, pk)
    language, parsed = writer(worksheet.utility), worksheet.parsed()
    workings, faults = calculate(parsed)
    earlier = pages.last_years_sheets(worksheet)
    sheet = pages.usual_sheet(worksheet)
    usual = usual_parts(sheet)
    parts = [
        {
            "name": name,
            "title": language.translate(str(field.title)),
            "help": language.translate(str(field.description)),
            "several": name == AREAS,
            "used": bool(getattr(parsed, name)),
            "workings": [pages.written(working, language) for working in workings.get(name, ())],
            "faults": [language.say(fault.message) for fault in faults if fault.place[0] == name],
        }
        for name, field in PARTS.items()
    ]
    offered = [] if faults else offers(parsed)
    origins = worksheet.origins.select_related("sheet__utility", "sheet__live").order_by("-id")
    handed_on = budgets.handed_on(worksheet)
    homeless = handed_on.homeless if handed_on else []
    coverage = _coverage(parsed, offered[0], sheet, language) if offered else None
    if coverage and handed_on:
        # The costs lack last year's balance.
        coverage["is_met"] = False
    context = {
        "title": worksheet.name,
        "year": parsed.year,
        "illustrative": parsed.illustrative,
        "parts": [part for part in parts if part["used"] or part["name"] in usual],
        "more_parts": [part for part in parts if not part["used"] and part["name"] not in usual],
        "offers": [_offer(offer, earlier, language) for offer in offered],
        "coverage": coverage,
        "handed_on": handed_on,
        "homeless": [language.say(balances.ask_where(one)) for one in homeless],
        "drafts": [
            (
                one.sheet.pk,
                pages.sheet_label(one.sheet),
                status_of(one.sheet),
                budgets.has_changed(one, budgets.current_offer(one)),
            )
            for one in origins
        ],
    }
    return pages.show_worksheet(request, "overview", worksheet, context)


def _coverage(
    worksheet: WorksheetContent, offer: Offer, sheet: TariffSheet | None, language: Language
) -> dict[str, Any] | None:
    """The verdict is green only if no fee brings in money that it has not counted."""
    if not (working := check_coverage(worksheet)):
        return None
    fees: list[object] = [price.label for price in offer.prices if price.key == ADMINISTRATION]
    if sheet:
        fees += [fee.label for fee in kept_fees(offer, sheet)]
    written = pages.written(working, language)
    if fees and not (worksheet.capacity and worksheet.capacity.other_fees is not None):
        text = Message(
            "This does not count what these fees bring in: {fees}. Under Fixed costs, give them a "
            "share or enter their income.",
            fees=fees,
        )
        written |= {"is_met": False, "verdict": f"{written['verdict']} {language.say(text)}"}
    return written


def _offer(offer: Offer, earlier: list[TariffSheet], language: Language) -> dict[str, Any]:
    sheet, last = last_prices(offer, earlier)
    return {
        "key": offer.key,
        "name": language.say(offer.name),
        "last_sheet": sheet and language.text(sheet.title or Message("Last year")),
        "prices": [
            (
                language.say(price.label),
                language.say(price.shown),
                language.text(last.get(price.key)),
            )
            for price in offer.choices
            if price.key in last or not price.includes
        ],
    }
