"""Any period's bill, with instalments and the balance."""

from contextlib import suppress
from dataclasses import replace
from datetime import date
from decimal import Decimal
from typing import Any

from django.http import Http404, HttpRequest, HttpResponse
from django.views.decorators.http import require_safe

from calculator.forms import ReadingField, ReadingsForm, choices_in
from calculator.prefill import prefilled
from calculator.presenters.bill import (
    present_lines,
    present_notes,
    present_totals,
    reading_in_words,
)
from calculator.presenters.fields import present_faults, present_fields
from calculator.presenters.page import present_page
from calculator.rendering import render
from calculator.sheet_request import SheetRequest
from tariffs.engine import ReadingError
from tariffs.engine.explain.labels import with_unit
from tariffs.engine.inputs import Answer, Input
from tariffs.engine.money import from_mwh
from tariffs.engine.periods import SheetPeriod
from tariffs.engine.periods.calendar import DAY, add_months, year_end
from tariffs.engine.periods.statement import period_inputs
from tariffs.engine.readings.values import Errors
from tariffs.language import Language, Message, Money
from tariffs.settlement import Settlement, settle, stretches_for

DAYS = (
    Input("from", Message("First day"), help=Message("For a move, the day you took over.")),
    Input("to", Message("Last day"), help=Message("This day is included.")),
)
PLAN = Input(
    "plan",
    Message("Instalments"),
    default="monthly",
    options=(Answer("monthly", Message("Monthly")), Answer("quarterly", Message("Quarterly"))),
)
PAID = Input(
    "paid",
    Message("Paid so far"),
    help=Message("With VAT. Gives the refund or the amount due."),
    usual_from=Decimal(200),
    optional=True,
)


@require_safe
def period(request: HttpRequest, page: SheetRequest) -> HttpResponse:
    if not page.tariff.prices("year"):
        raise Http404
    language, given = page.language, page.given
    if "from" not in given or "to" not in given:
        given = _opening_days(page) | given
    given, filled_in = prefilled(page, given, "year")
    errors: Errors = {}
    try:
        stretches = stretches_for(page.utility, page.listing, page.tariff, given)
    except ReadingError as error:
        errors = error.errors
        stretches = [SheetPeriod(page.listing.key, page.tariff, date.min, date.min)]
    choices = choices_in([stretch.tariff for stretch in stretches], given)
    specs = [_for_a_period(spec) for spec in period_inputs(stretches, choices)]
    form = ReadingsForm([*specs, PLAN, replace(PAID, unit=language.symbol)], given, language)
    form.fields[:0] = [ReadingField(spec, spec.key, given[spec.key]) for spec in DAYS]
    form.add_errors(errors)
    paid = form.readings.pop("paid", None)
    plan = str(form.readings.pop("plan"))
    settlement = None
    if not errors:
        amount = paid if isinstance(paid, Decimal) else None
        settlement = form.price(lambda readings: settle(stretches, readings, plan, amount))
    if settlement:
        _warn_of_a_part_year(form, settlement)

    context = {
        "purpose": "period",
        "results": "calculator/parts/settlement.html",
        "fields": present_fields(form),
    }
    shown = _results(page, form, settlement) if settlement else {"faults": present_faults(form)}
    if page.wants_fragment:
        return render("calculator/fragment.html", context | shown, language.code)
    frame = present_page(page, "period/", form.values()) | {
        "filled_in": filled_in,
        "not_included": [language.text(text) for text in page.tariff.sheet.not_included],
    }
    return render("calculator/calculator.html", context | shown | frame, language.code)


def _opening_days(page: SheetRequest) -> dict[str, str]:
    """A whole year, like the figures that the form opens with, if the sheets cover one."""
    sheet = page.tariff.sheet
    first = sheet.valid_from or (sheet.valid_to or page.utility.today()).replace(month=1, day=1)
    end = year_end(first)
    last = min(end, sheet.valid_to or end)
    for start, stop in ((first, end), (add_months(last + DAY, -12), last), (first, last)):
        days = {"from": start.isoformat(), "to": stop.isoformat()}
        with suppress(ReadingError):
            stretches_for(page.utility, page.listing, page.tariff, days)
            break
    return days


def _warn_of_a_part_year(form: ReadingsForm, settlement: Settlement) -> None:
    """It is easy to change the days and leave a whole year's heat in the form."""
    parts = settlement.statement.parts
    yearly = parts[0].year.values.year.get("energy")
    first, last = parts[0].stretch.first, parts[-1].stretch.last
    if yearly and year_end(first) != last:
        unit = form.unit or "MWh"
        hint = Message(
            "Type only the heat used in these days. This is like {yearly} in a whole year.",
            yearly=with_unit(from_mwh(yearly, unit), unit, 1),
        )
        next(own for own in form.fields if own.name == "energy").note("hint", hint)


def _for_a_period(spec: Input) -> Input:
    if not spec.adds_up:
        return replace(spec, monthly=False)
    low = spec.usual_from and spec.usual_from / 20
    used = Message("What was used in the period: the last reading less the first.")
    return replace(spec, monthly=True, help=used, usual_from=low)


def _results(page: SheetRequest, form: ReadingsForm, settlement: Settlement) -> dict[str, Any]:
    statement, instalments, paid = settlement
    language = page.language
    parts: list[dict[str, Any]] = []
    for part in statement.parts:
        stretch, sheet = part.stretch, part.year.sheet
        days = Message(
            "{first} to {last} (days: {days})",
            first=stretch.first,
            last=stretch.last,
            days=stretch.days,
        )
        parts.append(
            {
                "title": language.text(sheet.title) or stretch.key,
                "days": language.say(days),
                "bill": present_lines(sheet, part.lines, part.totals, language)
                | {"number": str(len(parts))},
            }
        )
    first, last = statement.parts[0].stretch.first, statement.parts[-1].stretch.last
    used = [
        reading_in_words(own.spec, total, language, form.unit)
        for own in form.fields
        if own.spec.adds_up and (total := own.total()) is not None
    ]
    return {
        "totals": present_totals(statement.totals, language),
        "understood": " · ".join([f"{language.date(first)} – {language.date(last)}", *used]),
        "verdict": None if paid is None else _balance(statement.balance(paid), paid, language),
        "parts": parts,
        "notes": present_notes(statement.notes, language),
        "instalments": [
            (
                f"{language.month(due.month.month)} {due.month.year}",
                language.money(due.amount),
                due.recalculated,
            )
            for due in instalments
        ],
    }


def _balance(due: Decimal, paid: Decimal, language: Language) -> dict[str, str]:
    if due > 0:
        zone, text = (
            "surcharge",
            Message("You have paid {paid}, so {due} is due.", paid=Money(paid), due=Money(due)),
        )
    elif due < 0:
        zone, text = (
            "rebate",
            Message(
                "You have paid {paid}, so you get {refund} back.",
                paid=Money(paid),
                refund=Money(-due),
            ),
        )
    else:
        zone, text = "neutral", Message("You have paid exactly the right amount.")
    return {"zone": zone, "text": language.say(text)}
