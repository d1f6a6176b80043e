"""The whole tariff sheet, fit to print."""

from django.http import HttpRequest, HttpResponse
from django.views.decorators.http import require_safe

from calculator.markers import markers
from calculator.prefill import own_values
from calculator.presenters.page import present_page
from calculator.presenters.tariff_sheet import present_tariff_sheet
from calculator.rendering import render
from calculator.sheet_request import SheetRequest
from calculator.yearly_use import for_a_year


@require_safe
def tariff_sheet(request: HttpRequest, page: SheetRequest) -> HttpResponse:
    given = for_a_year(page, page.given)
    context = present_page(page, "prices/", own_values(page, given) | markers(given))
    context |= present_tariff_sheet(page.tariff, page.language)
    return render("calculator/tariff_sheet.html", context, page.language.code)
