"""Fills the calculator from a meter's registers or from a meter file. Nothing is stored."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from decimal import Decimal
from threading import Lock
from typing import Any

from django.http import HttpRequest, HttpResponse, HttpResponseRedirect
from django.views.decorators.http import require_safe

from calculator.forms import ReadingsForm, as_typed, choices_in
from calculator.presenters.meter import register_inputs
from calculator.sheet_request import SheetRequest
from calculator.views.calculator import calculator_page
from tariffs.engine import Readings
from tariffs.engine.explain.labels import with_unit
from tariffs.engine.inputs import STANDARD, Input, without_month
from tariffs.engine.money import from_mwh, to_mwh
from tariffs.engine.readings.plain import energy_unit
from tariffs.engine.schema.base import read_day
from tariffs.intake import meter
from tariffs.intake.rows import MEGABYTE
from tariffs.language import Formula, Message, Problem

# Room for the form around the file.
_ENVELOPE = 100_000
_SECONDS_TO_WAIT = 5
_reading = Lock()


def _needed(page: SheetRequest) -> dict[str, Input]:
    plan = page.tariff.plan(choices_in([page.tariff], page.given))
    return {spec.key: spec for spec in plan.inputs}


def _filled(
    page: SheetRequest, found: Mapping[str, Decimal], outcome: dict[str, Any]
) -> HttpResponse:
    """The calculator with the meter's figures in place of those that were there."""
    needed, language = _needed(page), page.language
    taken = {
        key: value
        for key, value in found.items()
        if (spec := needed.get(without_month(key))) and (spec.monthly or spec.key == key)
    }
    kept = {key: text for key, text in page.given.items() if without_month(key) not in taken}
    unit = energy_unit(kept.get("unit")) or "MWh"
    rest = [spec.label for key, spec in needed.items() if key not in taken and not spec.options]
    if rest:
        text = Message("The meter does not give these, so check them: {readings}.", readings=rest)
        outcome["warnings"] = [*outcome.get("warnings", []), language.say(text)]
    given = kept | as_typed(taken, language, unit)
    return calculator_page(page, given, "year", outcome | {"done": True})


@require_safe
def from_registers(request: HttpRequest, page: SheetRequest) -> HttpResponse:
    given, language = page.given, page.language
    unit = energy_unit(given.get("register_unit")) or "MWh"
    # Registers in kWh or m³ × °C are whole, so 20.123 is twenty thousand. The rest show decimals.
    whole = ("e8", "e9", "energy") if unit == "kWh" else ("e8", "e9")
    specs = [
        replace(spec, usual_from=Decimal(1000))
        if spec.key.startswith(whole)
        else replace(spec, usual_to=Decimal("999.999"))
        for spec in register_inputs(set(_needed(page)), "")
    ]
    form = ReadingsForm(specs, given, language)
    for own in form.fields:
        if own.kind == "hint":
            own.kind, own.remark = "", None
    found = form.price(lambda readings: _between(readings, unit))
    outcome: dict[str, Any] = {"registers": form, "open": "registers"}
    if not found:
        causes = form.other_errors or ([] if form.errors else [Message("Type a start and an end.")])
        outcome["register_errors"] = [language.say(cause) for cause in causes]
        return calculator_page(page, given, "year", outcome)
    notes = [language.say(step) for step in _arithmetic(form.readings, found, unit)]
    return _filled(page, found, outcome | {"notes": notes})


def _arithmetic(typed: Readings, found: Mapping[str, Decimal], unit: str) -> Iterator[Message]:
    registers = {"energy": "energy", "volume": "volume", "supply_temp": "e8", "return_temp": "e9"}
    for key, value in found.items():
        spec, is_mean = STANDARD[key], registers[key] != key
        result = (
            with_unit(from_mwh(value, unit), unit)
            if key == "energy"
            else with_unit(value, spec.unit)
        )
        yield Formula(
            "{label}: ({end} − {start}) ÷ {volume} = {result}"
            if is_mean
            else "{label}: {end} − {start} = {result}",
            label=spec.label,
            end=typed[f"{registers[key]}_end"],
            start=typed[f"{registers[key]}_start"],
            volume=found.get("volume"),
            result=result,
        )


def _between(readings: Readings, unit: str) -> dict[str, Decimal]:
    ends: dict[str, dict[str, Decimal]] = {"start": {}, "end": {}}
    for name, value in readings.items():
        register, end = name.rsplit("_", 1)
        ends[end][register] = to_mwh(Decimal(value), unit if register == "energy" else "MWh")
    return meter.from_registers(ends["start"], ends["end"])


@contextmanager
def _turn() -> Iterator[None]:
    """A worker reads one file at a time, which bounds its memory and leaves it free to quote."""
    if not _reading.acquire(timeout=_SECONDS_TO_WAIT):
        raise Problem(Message("Another file is being read. Try again in a moment."))
    try:
        yield
    finally:
        _reading.release()


def from_file(request: HttpRequest, page: SheetRequest) -> HttpResponse:
    language = page.language
    if request.method != "POST":
        return HttpResponseRedirect(f"{page.base}?{request.GET.urlencode()}")
    outcome: dict[str, Any] = {"open": "file"}
    most = meter.LIMITS.megabytes
    try:
        if int(request.META.get("CONTENT_LENGTH") or 0) > most * MEGABYTE + _ENVELOPE:
            raise Problem(Message("The file can be at most {most} MB.", most=most))
        answers = {name: request.POST[name] for name in meter.OPTIONS if request.POST.get(name)}
        outcome |= {"answers": answers, "on": request.POST.get("on", "")}
        if not (upload := request.FILES.get("file")):
            raise Problem(Message("Choose a file first."))
        with _turn():
            result = meter.read_meter_file(
                upload.file,  # type: ignore[arg-type]
                page.tariff,
                time_zone=page.utility.time_zone,
                on=read_day(outcome["on"]) if outcome["on"] else None,
                options=answers,
            )
    except meter.Question as question:
        outcome["answers"].pop(question.option, None)
        outcome["question"] = {
            "text": language.say(question.message),
            "name": question.option,
            "choices": [(value, language.text(label)) for value, label in question.choices],
        }
    except Problem as problem:
        outcome["file_error"] = language.say(problem.message)
    else:
        outcome |= {
            "answers": {},
            "warnings": [language.say(warning) for warning in result.warnings],
            "notes": [language.say(note) for note in result.notes],
        }
        return _filled(page, result.readings, outcome)
    return calculator_page(page, page.given, "year", outcome)
