"""Fills the calculator from the meter's display or from a meter file. Nothing is stored."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from threading import BoundedSemaphore

from django.http import HttpRequest, HttpResponse, HttpResponseRedirect
from django.views.decorators.http import require_safe
from django_htmx.http import reselect, reswap, retarget

from calculator.links import parameters_for
from calculator.meter_file import with_the_file
from calculator.meter_form import NAMES, MeterForm
from calculator.meter_outcome import MeterOutcome
from calculator.page_form import PageForm
from calculator.pages import YEARLY, Page
from calculator.receiving import busy, check_received
from calculator.sheet_request import SheetRequest
from calculator.views.calculator import bound_form, whole_page
from tariffs.engine.analysis.hints import hints
from tariffs.engine.schema.base import read_day
from tariffs.household import Household
from tariffs.household.figures import readings_of
from tariffs.intake import meter
from tariffs.intake.meter.upload import read_upload
from tariffs.language import Message, Problem

_SECONDS_TO_WAIT = 2
# Each reading is a process, so this bounds what a worker's visitors can take of the machine.
_turns = BoundedSemaphore(2)


@require_safe
def from_registers(request: HttpRequest, sheet_request: SheetRequest) -> HttpResponse:
    parameters = request.GET.dict()
    form = bound_form(
        sheet_request, YEARLY, {k: v for k, v in parameters.items() if k not in NAMES}
    )
    registers = MeterForm(form, parameters)
    outcome = MeterOutcome("registers")
    return _answer(YEARLY, form, registers.read(outcome), outcome, registers)


def from_file(request: HttpRequest, sheet_request: SheetRequest, page: Page) -> HttpResponse:
    if request.method != "POST":
        return HttpResponseRedirect(f"{sheet_request.base}{page.path}?{request.GET.urlencode()}")
    form, outcome = bound_form(sheet_request, page, request.GET.dict()), MeterOutcome("file")
    try:
        outcome.file = _read_upload(request, form, outcome)
    except meter.Question as question:
        outcome.question = question
        outcome.answers.pop(question.option, None)
    except Problem as problem:
        outcome.errors = [problem.message]
    household = with_the_file(form, outcome.file, outcome) if outcome.file else None
    return _answer(page, form, household, outcome)


def _answer(
    page: Page,
    form: PageForm,
    household: Household | None,
    outcome: MeterOutcome,
    registers: MeterForm | None = None,
) -> HttpResponse:
    """After a failure only its messages are swapped in, so that a chosen file stays chosen."""
    if household:
        parameters = parameters_for(form.tariff, household, form.language, page.asks)
        # The meter's own figures need no question about their unit.
        form = bound_form(form.sheet_request, page, parameters | {"typed_in": form.language.code})
        outcome.is_done = True
    result = form.price()
    if result and outcome.file and not result.settlement:
        found = hints(result.bill, readings_of(result.figures), form.known.unit)
        kept = meter.hints_beside_a_file(found, result.bill, set(outcome.file.readings))
        form.keep_hints({hint.key for hint in kept})
    part = "#page" if household else f"#{outcome.method}-outcome"
    response = whole_page(page, form, result, outcome, registers)
    return reswap(reselect(retarget(response, part), part), "outerHTML")


def _read_upload(request: HttpRequest, form: PageForm, outcome: MeterOutcome) -> meter.MeterResult:
    """Raises Problem, or Question if the file can be read in more than one way."""
    check_received(request)
    answers = {name: request.POST[name] for name in meter.OPTIONS if request.POST.get(name)}
    outcome.answers = dict(answers)
    if not (upload := request.FILES.get("file")):
        raise Problem(Message("Choose a file first."))
    if form.asks == "year":
        on = request.POST.get("on")
        read = partial(meter.read_meter_file, on=read_day(on) if on else None)
    else:
        first, last = (read_day(form.parameters[name]) for name in ("from", "to"))
        is_so_far = form.asks == "either"
        read = partial(meter.read_meter_period, first=first, last=last, may_end_early=is_so_far)
    read = partial(read, time_zone=form.sheet_request.utility.time_zone, options=answers)
    with _turn():
        return read_upload(read, upload.read(), form.tariff)


@contextmanager
def _turn() -> Iterator[None]:
    if not _turns.acquire(timeout=_SECONDS_TO_WAIT):
        raise busy()
    try:
        yield
    finally:
        _turns.release()
