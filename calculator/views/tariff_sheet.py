"""The whole tariff sheet, fit to print."""

from django.http import HttpRequest, HttpResponse
from django.views.decorators.http import require_safe

from calculator.forms import HouseholdForm
from calculator.links import Links
from calculator.pages import Page
from calculator.presenters.page import present_links, present_page
from calculator.presenters.tariff_sheet import present_tariff_sheet
from calculator.rendering import render
from calculator.sheet_request import SheetRequest


@require_safe
def tariff_sheet(request: HttpRequest, sheet_request: SheetRequest, page: Page) -> HttpResponse:
    links = Links(sheet_request, HouseholdForm(sheet_request, request.GET.dict()).known)
    context = present_page(sheet_request, page) | present_links(sheet_request, page, links)
    context |= present_tariff_sheet(sheet_request.tariff, sheet_request.language)
    if sheet_request.listing.offers_document:
        context["document"] = (
            f"/{sheet_request.utility.key}/{sheet_request.listing.key}/document.pdf"
        )
    return render("calculator/tariff_sheet.html", context, sheet_request.language.code)
