"""The forms that read the meter, and the report on what they found."""

from typing import Any
from urllib.parse import urlencode

from calculator.links import Links, parameters_for
from calculator.meter_form import MeterForm, own_window
from calculator.meter_outcome import MeterOutcome
from calculator.page_form import PageForm
from calculator.pages import YEARLY, Page
from calculator.presenters.charts import use_chart
from calculator.presenters.fields import present_fields
from tariffs.intake.meter import LIMITS
from tariffs.language import Message, joined

_MOST_COLUMNS_SHOWN = 6

_FROM_A_METER = {"energy", "volume", "supply_temp", "return_temp", "cooling", "power"}


def present_meter(
    page: Page, form: PageForm, outcome: MeterOutcome | None, registers: MeterForm | None
) -> dict[str, Any]:
    if not page.reads_files or _FROM_A_METER.isdisjoint(
        field.name for field in form.main + form.folded
    ):
        return {}
    sheet_request, say = form.sheet_request, form.language.say
    path = sheet_request.base + page.path
    text = Message(
        "CSV or a spreadsheet from your meter or portal, up to {most} MB. Nothing is stored.",
        most=LIMITS.megabytes,
    )
    shown: dict[str, Any] = {
        "upload": Links(sheet_request, form.known).to(path + "meter-file/", page.asks),
        "file_help": say(text),
        "most_megabytes": LIMITS.megabytes,
    }
    if page is YEARLY:
        shown |= _registers(form, registers or MeterForm(form, {}))
    if not outcome:
        return shown
    shown |= {
        "method": outcome.method,
        "is_done": outcome.is_done,
        "errors": [say(error) for error in outcome.errors],
        "answers": outcome.answers,
        "on": sheet_request.request.POST.get("on", ""),
    }
    shown |= _report(form, outcome)
    if question := outcome.question:
        choices = [(value, form.language.text(label)) for value, label in question.choices]
        shown["question"] = {"text": say(question.message), "name": question.option}
        shown["question"]["choices"] = choices
        # A column is told by its first figures, which a closed list would hide.
        columns = [label for value, label in choices if label.startswith(f"{value}: ")]
        shown["question"]["columns"] = columns[:_MOST_COLUMNS_SHOWN]
    if file := outcome.file:
        shown["days"] = say(joined(" – ", [file.first_day, file.last_day]))
        shown["chart"] = use_chart(file.months, form.known.unit, form.language)
    return shown


def _report(form: PageForm, outcome: MeterOutcome) -> dict[str, list[str]]:
    say = form.language.say
    warnings, findings = [*map(say, outcome.warnings)], [*map(say, outcome.findings)]
    # A finding includes the notes on how its figure was found.
    notes = [note for note in map(say, outcome.notes) if note not in " ".join(findings)]
    return {"warnings": warnings, "findings": findings, "notes": notes}


def _registers(form: PageForm, registers: MeterForm) -> dict[str, Any]:
    sheet_request, language = form.sheet_request, form.language
    action = sheet_request.base + "meter/"
    typed = sheet_request.request.GET.dict()
    texts = [Message("Read the meter twice, a year apart or at least two winter weeks apart.")]
    if counters := [key.upper() for key in registers.registers if key in ("e8", "e9")]:
        text = Message(
            "Many meters also show {registers} when you press their button. That gives a closer "
            "price, but can be left empty.",
            registers=counters,
        )
        texts += filter(None, [text, own_window(form.tariff.sheet)])
    return {
        "action": action,
        "registers": present_fields(
            registers.fields, language, "", lambda sets: f"{action}?{urlencode(typed | sets)}"
        ),
        "unit": registers.unit,
        "register_help": " ".join(map(language.say, texts)),
        "carried": parameters_for(form.tariff, form.known, language, None) | sheet_request.settings,
    }
