"""Fills the calculator from a meter file. Nothing is stored."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from threading import Lock
from typing import BinaryIO, cast

from django.http import HttpRequest, HttpResponse, HttpResponseRedirect

from calculator.filling import filled_in, swapped_in
from calculator.presenters.estimates import Attempt
from calculator.sheet_request import SheetRequest
from calculator.views.calculator import calculator_page
from calculator.views.period import period_page
from tariffs.engine.schema.base import read_day
from tariffs.intake import meter
from tariffs.intake.rows import MEGABYTE
from tariffs.language import Message, Problem

# Room for the form around the file.
_ENVELOPE = 100_000
_SECONDS_TO_WAIT = 5
_reading = Lock()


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
    most, language = meter.LIMITS.megabytes, page.language
    try:
        if int(request.META.get("CONTENT_LENGTH") or 0) > most * MEGABYTE + _ENVELOPE:
            raise Problem(Message("The file can be at most {most} MB.", most=most))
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
        with _one_at_a_time():
            result = read(
                cast(BinaryIO, upload.file),
                page.tariff,
                time_zone=page.utility.time_zone,
                options=answers,
            )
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
        attempt.warnings, attempt.notes = list(result.warnings), list(result.notes)
        return result
    return None


@contextmanager
def _one_at_a_time() -> Iterator[None]:
    """A worker reads one file at a time, which bounds its memory and leaves it free to quote."""
    if not _reading.acquire(timeout=_SECONDS_TO_WAIT):
        raise Problem(Message("Another file is being read. Try again in a moment."))
    try:
        yield
    finally:
        _reading.release()
