"""Gives a program the figures that land in a cell of the grid."""

from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.views.decorators.http import require_safe

from calculator.figure_text import as_typed
from calculator.pages import YEARLY
from calculator.sheet_request import SheetRequest
from calculator.views.calculator import bound_form
from tariffs.household.what_if import readings_in_cell
from tariffs.language import Message


@require_safe
def try_cell(request: HttpRequest, sheet_request: SheetRequest) -> HttpResponse:
    """`cell` is the adjustment's key, a row and a column. The answer has the fields to change."""
    form = bound_form(sheet_request, YEARLY, request.GET.dict())
    if not (result := form.price()) or not result.cell:
        raise Http404
    if (changes := readings_in_cell(result.bill, result.cell)) is None:
        text = Message("That cell is out of reach: the return cannot be as hot as the supply.")
        return JsonResponse({"refusal": form.language.say(text)})
    return JsonResponse({"fields": as_typed(changes, form.language, form.known.unit)})
