"""The whole tariff sheet, fit to print."""

from django.http import HttpRequest, HttpResponse
from django.views.decorators.http import require_safe

from calculator.markers import markers
from calculator.prefill import own_values, without_part_year
from calculator.presenters.page import present_page
from calculator.presenters.tariff_sheet import present_tariff_sheet
from calculator.rendering import render
from calculator.sheet_request import SheetRequest


@require_safe
def tariff_sheet(request: HttpRequest, page: SheetRequest) -> HttpResponse:
    given = without_part_year(page.tariff, page.given)
    context = present_page(page, "prices/", own_values(page, given) | markers(given))
    context |= present_tariff_sheet(page.tariff, page.language)
    return render("calculator/tariff_sheet.html", context, page.language.code)
