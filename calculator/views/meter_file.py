"""Fills the calculator from a meter file. Nothing is stored."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from threading import BoundedSemaphore

from django.http import HttpRequest, HttpResponse, HttpResponseRedirect

from calculator.filling import filled_in, swapped_in
from calculator.presenters.estimates import Attempt
from calculator.receiving import busy, check_received
from calculator.sheet_request import SheetRequest
from calculator.views.calculator import calculator_page
from calculator.views.period import period_page
from tariffs.engine.schema.base import read_day
from tariffs.intake import meter
from tariffs.intake.meter.upload import read_upload
from tariffs.language import Message, Problem, joined

_SECONDS_TO_WAIT = 2
# Each reading is a process, so this bounds what a worker's visitors can take of the machine.
_turns = BoundedSemaphore(2)


def from_file(request: HttpRequest, page: SheetRequest) -> HttpResponse:
    if request.method != "POST":
        return HttpResponseRedirect(f"{page.base}?{request.GET.urlencode()}")
    attempt, given = Attempt("file"), page.given
    if result := _read_upload(request, page, attempt):
        given = filled_in(page, attempt, result.readings, set())
    return swapped_in(calculator_page(page, given, "year", attempt), attempt)


def period_from_file(request: HttpRequest, page: SheetRequest) -> HttpResponse:
    if request.method != "POST":
        return HttpResponseRedirect(f"{page.base}period/?{request.GET.urlencode()}")
    attempt, given = Attempt("file"), page.given
    if result := _read_upload(request, page, attempt, for_period=True):
        given = filled_in(page, attempt, result.readings, set(), for_period=True)
    return swapped_in(period_page(page, given, moving=False, attempt=attempt), attempt)


def _read_upload(
    request: HttpRequest, page: SheetRequest, attempt: Attempt, *, for_period: bool = False
) -> meter.MeterResult | None:
    """None if there is an error or a question, which `attempt` then holds."""
    language = page.language
    try:
        check_received(request)
        answers = {name: request.POST[name] for name in meter.OPTIONS if request.POST.get(name)}
        on = request.POST.get("on", "")
        attempt.file = {"answers": answers, "on": on}
        if not (upload := request.FILES.get("file")):
            raise Problem(Message("Choose a file first."))
        if for_period:
            first, last = (read_day(page.given.get(name, "")) for name in ("from", "to"))
            read = partial(meter.read_meter_period, first=first, last=last)
        else:
            read = partial(meter.read_meter_file, on=read_day(on) if on else None)
        read = partial(read, time_zone=page.utility.time_zone, options=answers)
        with _turn():
            result = read_upload(read, upload.read(), page.tariff)
    except meter.Question as question:
        attempt.file["answers"].pop(question.option, None)
        attempt.file["question"] = {
            "text": language.say(question.message),
            "name": question.option,
            "choices": [(value, language.text(label)) for value, label in question.choices],
        }
    except Problem as problem:
        attempt.errors = [problem.message]
    else:
        attempt.file["answers"] = {}
        attempt.months, attempt.measured = result.months, set(result.readings)
        attempt.days = joined(" – ", [result.first_day, result.last_day])
        attempt.warnings, attempt.notes = list(result.warnings), list(result.notes)
        return result
    return None


@contextmanager
def _turn() -> Iterator[None]:
    if not _turns.acquire(timeout=_SECONDS_TO_WAIT):
        raise busy()
    try:
        yield
    finally:
        _turns.release()
