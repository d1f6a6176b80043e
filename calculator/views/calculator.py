"""The calculator, for a year's heat or for connecting, and the price list."""

from decimal import Decimal
from typing import Any

from django.http import (
    Http404,
    HttpRequest,
    HttpResponse,
    HttpResponseRedirect,
)
from django.views.decorators.http import require_safe

from calculator.forms import ReadingsForm, choices_in
from calculator.prefill import own_values, prefilled, without_part_year
from calculator.presenters.advice import present_advice, tips
from calculator.presenters.bill import (
    present_bill,
    present_notes,
    present_totals,
    understood,
    verdict,
)
from calculator.presenters.comparison import present_comparison
from calculator.presenters.examples import present_examples
from calculator.presenters.fields import present_faults, present_fields
from calculator.presenters.grid import present_grid
from calculator.presenters.meter import present_meter_forms
from calculator.presenters.page import present_page
from calculator.presenters.prices import present_month_charts, present_price_list, present_steps
from calculator.rendering import render
from calculator.sheet_request import SheetRequest
from tariffs.engine import Bill, quote
from tariffs.engine.explain.labels import with_unit
from tariffs.engine.explain.notes import notes
from tariffs.engine.schema import Purpose
from tariffs.language import Message

USUAL_COOLING = (Decimal(8), Decimal(75))


@require_safe
def yearly(request: HttpRequest, page: SheetRequest) -> HttpResponse:
    if not page.tariff.prices("year"):
        return HttpResponseRedirect(page.link(page.base + "connection/"))
    return calculator_page(page, page.given, "year")


@require_safe
def connection(request: HttpRequest, page: SheetRequest) -> HttpResponse:
    if not page.tariff.prices("connection"):
        raise Http404
    return calculator_page(page, page.given, "connection")


@require_safe
def price_list(request: HttpRequest, page: SheetRequest) -> HttpResponse:
    typed = own_values(page, without_part_year(page.tariff, page.given))
    context = present_page(page, "prices/", typed) | {
        "groups": present_price_list(page.tariff, page.language),
        "currency": page.language.symbol,
    }
    return render("calculator/prices.html", context, page.language.code)


def priced_form(
    page: SheetRequest, given: dict[str, str], purpose: Purpose
) -> tuple[ReadingsForm, Bill | None]:
    tariff = page.tariff
    form = ReadingsForm(
        tariff.plan(choices_in([tariff], given), purpose).inputs, given, page.language
    )
    bill = form.price(lambda readings: quote(tariff, readings, purpose))
    cooling = bill and tariff.sheet.cooling and bill.values.year.get("cooling")
    if cooling and not USUAL_COOLING[0] <= cooling <= USUAL_COOLING[1]:
        hint = Message(
            "With this heat, that is {cooling} of cooling, which is unusual. Check both figures.",
            cooling=with_unit(cooling, "°C", 1),
        )
        next(own for own in form.fields if own.name == "volume").note("hint", hint)
    return form, bill


def calculator_page(
    page: SheetRequest,
    given: dict[str, str],
    purpose: Purpose,
    meter: dict[str, Any] | None = None,
) -> HttpResponse:
    tariff, language = page.tariff, page.language
    given, filled_in = prefilled(page, without_part_year(tariff, given), purpose)
    form, bill = priced_form(page, given, purpose)
    context: dict[str, Any] = {"purpose": purpose, "results": "calculator/parts/results.html"}
    context |= _results(page, form, bill, purpose) if bill else {"faults": present_faults(form)}
    if page.wants_fragment and not meter:
        if any(own.kind or own.spec.options for own in form.all_fields()):
            context["fields"] = present_fields(form)
        return render("calculator/fragment.html", context, language.code)

    sheet, tab = tariff.sheet, "" if purpose == "year" else "connection/"
    left_out = sheet.not_included if purpose == "year" else sheet.not_included_in_connection
    adjusted = purpose == "year" and any(charge.kind == "adjustment" for charge in sheet.charges)
    # Connecting asks for other things, and keeps the year's figures for the way back.
    shown = {own.name for own in form.all_fields()}
    aside = {} if purpose == "year" else own_values(page, given)
    aside = {name: text for name, text in aside.items() if name not in shown}
    context |= present_page(page, tab, aside | form.values()) | {
        "aside": aside,
        "fields": present_fields(form),
        "filled_in": filled_in,
        "not_included": [language.text(text) for text in left_out],
        "tips": tips(page.utility, language) if adjusted else [],
        "examples": [
            example | {"address": page.link(page.base + tab, example["typed"])}
            for example in present_examples(tariff, purpose, language)
        ],
        "meter": present_meter_forms(page, form, meter) if purpose == "year" else None,
    }
    return render("calculator/calculator.html", context, language.code)


def _results(
    page: SheetRequest, form: ReadingsForm, bill: Bill, purpose: Purpose
) -> dict[str, Any]:
    language = page.language
    shown: dict[str, Any] = {
        "totals": present_totals(bill.totals, language),
        "understood": understood(bill, language, form.unit),
        "bill": present_bill(bill, language),
        "notes": present_notes(notes(bill), language),
        "step_tables": present_steps(bill, language),
    }
    if purpose == "connection":
        return shown
    placed = [line for line in bill.adjustments if line.position]
    return shown | {
        "month": present_totals(bill.totals.per_month(), language),
        "verdict": verdict(bill, language),
        "grids": [present_grid(bill, line, language, first=line is placed[0]) for line in placed],
        "advice": present_advice(bill, language),
        "month_charts": present_month_charts(bill, language),
        "comparison": present_comparison(page, form, bill),
    }
