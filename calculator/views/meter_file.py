"""Fills the calculator from a meter file. Nothing is stored."""

from collections.abc import Iterator
from contextlib import contextmanager
from threading import Lock

from django.http import HttpRequest, HttpResponse, HttpResponseRedirect

from calculator.filling import filled_in, swapped_in
from calculator.presenters.estimates import Attempt
from calculator.sheet_request import SheetRequest
from calculator.views.calculator import calculator_page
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


def _read_upload(
    request: HttpRequest, page: SheetRequest, attempt: Attempt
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
        with _one_at_a_time():
            result = meter.read_meter_file(
                upload.file,  # type: ignore[arg-type]
                page.tariff,
                time_zone=page.utility.time_zone,
                on=read_day(on) if on else None,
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
