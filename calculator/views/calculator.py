"""The pages that price a household: whole, as the answer to a keystroke, or one pane at a time."""

from django.http import Http404, HttpRequest, HttpResponse, HttpResponseRedirect
from django.views.decorators.http import require_safe
from django_htmx.http import trigger_client_event

from calculator.links import Links
from calculator.meter_form import MeterForm
from calculator.meter_outcome import MeterOutcome
from calculator.page_form import PageForm
from calculator.pages import CONNECTION, YEARLY, Page, Pane
from calculator.presenters.meter import present_meter
from calculator.presenters.page import present_page
from calculator.presenters.workspace import Workspace
from calculator.rendering import render
from calculator.result import Result
from calculator.sheet_request import SheetRequest
from tariffs.household import Household


@require_safe
def calculator(request: HttpRequest, sheet_request: SheetRequest, page: Page) -> HttpResponse:
    if page is YEARLY and not page.is_offered(sheet_request):
        path = sheet_request.base + CONNECTION.path
        return HttpResponseRedirect(Links(sheet_request, Household()).to(path))
    form = bound_form(sheet_request, page, request.GET.dict())
    result = form.price()
    if not sheet_request.wants_fragment:
        return whole_page(page, form, result)
    workspace = Workspace(page, form, result)
    context = workspace.results() | (workspace.fields() if form.has_other_fields else {})
    response = render("calculator/fragment.html", context, form.language.code)
    if result or any(field.is_too_large for field in form.all_fields()):
        return response
    # The script holds this answer back while the figure may still be half typed.
    return trigger_client_event(response, "unpriced")


@require_safe
def pane(request: HttpRequest, sheet_request: SheetRequest, page: Page, pane: Pane) -> HttpResponse:
    form = bound_form(sheet_request, page, request.GET.dict())
    if not pane.is_offered(form):
        raise Http404
    context = {"pane": pane, "shown": Workspace(page, form, form.price()).pane(pane)}
    return render("calculator/pane.html", context, form.language.code)


def bound_form(sheet_request: SheetRequest, page: Page, parameters: dict[str, str]) -> PageForm:
    if not page.form or not page.is_offered(sheet_request):
        raise Http404
    return page.form(sheet_request, parameters)


def whole_page(
    page: Page,
    form: PageForm,
    result: Result | None,
    outcome: MeterOutcome | None = None,
    registers: MeterForm | None = None,
) -> HttpResponse:
    workspace = Workspace(page, form, result)
    context = present_page(form.sheet_request, page)
    context |= workspace.results() | workspace.fields() | workspace.folds()
    context["meter"] = present_meter(page, form, outcome, registers)
    return render("calculator/calculator.html", context, form.language.code)
