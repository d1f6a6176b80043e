"""What the worksheet's pages share."""

from datetime import date
from typing import Any

from django import forms
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.urls import reverse
from django.utils import timezone

from tariffs.admin.access import utilities_of
from tariffs.admin.pages import sheet_name, show
from tariffs.budget.models import Worksheet
from tariffs.budget.ratemaking.worksheet import Working
from tariffs.catalogue import public_utility
from tariffs.engine.schema import TariffSheet
from tariffs.language import Language, Message
from tariffs.models import Sheet


class PlainForm(forms.Form):
    def __init__(self, request: HttpRequest, **options: Any) -> None:
        data, files = (request.POST, request.FILES) if request.method == "POST" else (None, None)
        super().__init__(data, files, label_suffix="", **options)


def worksheets_of(request: HttpRequest) -> QuerySet[Worksheet]:
    own = Worksheet.objects.filter(utility__in=utilities_of(request.user))
    return own.select_related("utility")


def own_worksheet(request: HttpRequest, pk: int) -> Worksheet:
    """Another utility's worksheet is a 404."""
    return get_object_or_404(worksheets_of(request), pk=pk)


def show_worksheet(
    request: HttpRequest, template: str, worksheet: Worksheet, context: dict[str, Any]
) -> HttpResponse:
    with timezone.override(worksheet.utility.time_zone):
        return show(request, f"admin/budget/{template}.html", context | {"worksheet": worksheet})


def back_to(worksheet: Worksheet, anchor: str = "") -> HttpResponse:
    url = reverse("admin:budget_worksheet_change", args=[worksheet.pk])
    return redirect(f"{url}#{anchor}" if anchor else url)


def changed_meanwhile(worksheet: Worksheet) -> Message:
    return Message("{name} changed this worksheet meanwhile.", name=worksheet.edited_by or "?")


def sheet_label(sheet: Sheet) -> str:
    """Two sheets can have one title."""
    name = sheet_name(sheet)
    return name if name == sheet.key else f"{name} ({sheet.key})"


def last_years_sheets(worksheet: Worksheet) -> list[TariffSheet]:
    """List the published sheets that were in force during the year before, the latest first."""
    year = int(worksheet.content["year"]) - 1
    first, last = date(year, 1, 1), date(year, 12, 31)
    listings = [
        listing
        for listing in public_utility(worksheet.utility).sheets.values()
        if (listing.valid_from or first) <= last and (listing.valid_to or last) >= first
    ]
    listings.sort(key=lambda listing: listing.valid_from or date.min, reverse=True)
    return [listing.tariff.sheet for listing in listings]


def usual_sheet(worksheet: Worksheet) -> TariffSheet | None:
    """Return the sheet that the new prices are most likely to follow."""
    eve = date(int(worksheet.content["year"]) - 1, 12, 31)
    listing = public_utility(worksheet.utility).current(eve)
    return listing.tariff.sheet if listing else None


def written(working: Working, language: Language) -> dict[str, Any]:
    verdict = working.verdict
    return {
        "heading": language.text(working.heading),
        "steps": [(*map(language.say, step[:3]), step.final) for step in working.steps],
        "verdict": verdict and language.say(verdict.message),
        "warnings": [language.say(warning) for warning in working.warnings],
        "is_met": verdict and not verdict.calls_for_new_prices,
    }
