"""The calculator, for a year's heat or for connecting."""

from typing import Any

from django.http import Http404, HttpRequest, HttpResponse, HttpResponseRedirect
from django.views.decorators.http import require_safe

from calculator.cooling_switch import switched
from calculator.following import followed
from calculator.forms import ReadingsForm
from calculator.markers import markers, untried
from calculator.parts import Parts
from calculator.prefill import prefilled
from calculator.presenters.answer import (
    WhoseFigures,
    has_prices,
    headline_without_prices,
    present_headline,
    present_origin,
    whose_water_use,
    with_difference,
)
from calculator.presenters.bands import present_bands
from calculator.presenters.bill import (
    estimated_prices,
    present_bill,
    present_notes,
    short_validity,
    understood,
)
from calculator.presenters.charts import cost_chart, present_month_charts
from calculator.presenters.comparison import present_comparison
from calculator.presenters.estimates import Attempt, likeliest_way, present_ways
from calculator.presenters.examples import EXAMPLE, examples_summary, present_examples
from calculator.presenters.savings import Advice, tips
from calculator.presenters.unknown_supply import present_unknown_supply
from calculator.presenters.verdict import present_verdict, verdict_without_prices
from calculator.quoting import priced_form
from calculator.sheet_request import SheetRequest
from calculator.workspace import Workspace
from calculator.yearly_use import for_a_year
from tariffs.engine import Bill
from tariffs.engine.analysis.hints import hints
from tariffs.engine.bill import AdjustmentLine
from tariffs.engine.explain.notes import notes
from tariffs.engine.schema import Purpose
from tariffs.intake.meter import hints_beside_a_file
from tariffs.language import Language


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


def calculator_page(
    page: SheetRequest, given: dict[str, str], purpose: Purpose, attempt: Attempt | None = None
) -> HttpResponse:
    """`attempt` is what came of estimating the figures, or of reading them from a meter."""
    tariff, language = page.tariff, page.language
    given = switched(page, prefilled(page, for_a_year(page, given), purpose))
    given, follows = followed(page, given) if purpose == "year" else (given, {})
    form, bill = priced_form(page, given, purpose)
    form.follows |= follows
    if "volume" in follows:
        # The water is our own figure, so the householder has nothing to check there.
        form.keep_hints({own.name for own in form.all_fields()} - {"volume"})
    if bill and attempt and attempt.measured:
        found = hints(bill, form.readings, form.unit or "MWh")
        form.keep_hints({hint.key for hint in hints_beside_a_file(found, bill, attempt.measured)})
    # What is being connected is that page's main question, though it has a default.
    unfolded = {
        rule.reading
        for charge in tariff.sheet.charges
        if charge.purpose == purpose == "connection"
        for rule in charge.when
    }
    tab = "" if purpose == "year" else "connection/"
    workspace = Workspace(page, tab, form, unfolded, whole_page=attempt is not None)
    if bill:
        _add_results(workspace, page, form, bill, purpose)
    else:
        workspace.add_faults()
    if workspace.is_fragment:
        return workspace.fragment()
    examples = (
        [] if "examples" in page.sections("hide") else present_examples(tariff, purpose, language)
    )
    return workspace.page(
        tips=tips(page.utility, language),
        examples=[(example, page.link(page.base + tab, example.query)) for example in examples],
        examples_summary=examples_summary(examples, language),
        examples_match=all(example.matches for example in examples),
        ways=present_ways(page, form, attempt) if purpose == "year" else None,
    )


def _add_results(
    workspace: Workspace, page: SheetRequest, form: ReadingsForm, bill: Bill, purpose: Purpose
) -> None:
    sheet, language, parts = page.tariff.sheet, page.language, workspace.parts
    hidden, is_priced = page.sections("hide"), has_prices(page.tariff)
    shown_notes = present_notes(notes(bill) + short_validity(sheet, purpose), language)
    left_out = sheet.not_included if purpose == "year" else sheet.not_included_in_connection
    origin, whose = present_origin(form, purpose), whose_water_use(form, bill)
    answer: dict[str, Any] = {
        "origin": origin,
        "way": likeliest_way(form) if purpose == "year" else "",
        "cautions": shown_notes.cautions,
        "estimated_prices": estimated_prices((one.charge, one.amount) for one in bill.lines),
        "tried": _tried_example(page, form, purpose),
    }
    if origin.is_tried:
        answer["undo"] = page.link(page.base, untried(form.values() | markers(form.given)))
    if is_priced:
        headline = present_headline(bill.totals, purpose, left_out, language)
        if origin.is_tried and (own := priced_form(page, untried(dict(form.given)), purpose)[1]):
            headline = with_difference(headline, bill.totals.total - own.totals.total, language)
        answer["headline"] = headline
        if purpose == "year":
            answer["unknown_supply"] = doubt = present_unknown_supply(
                bill, form.readings, whose, language
            )
            answer["verdict"] = (doubt and doubt.verdict) or present_verdict(bill, language, whose)
    else:
        answer["headline"] = headline_without_prices(bill, language)
        answer["verdict"] = verdict_without_prices(bill, language, whose)
    line = next((line for line in bill.adjustments if line.position and is_priced), None)
    answer["has_savings"] = bool(line) and "savings" not in hidden
    more_grids, bands = workspace.add_answer(answer, bill, present_bands(bill, language))

    if "savings" not in hidden:
        _add_savings(parts, bill, line, language, origin)
    if "bill" in hidden or not is_priced:
        return
    if parts.wants("bill"):
        figures = understood(bill, language, form.unit)
        shown = {"bills": [("", present_bill(bill, language))], "notes": shown_notes}
        parts.add("bill", shown | {"understood": figures, "origin": origin})
    if parts.wants("more"):
        more = {"grids": more_grids, "bands": bands, "charts": present_month_charts(bill, language)}
        parts.add("more", more if any(more.values()) else None)
    if parts.wants("comparison"):
        comparison = present_comparison(page, form, bill) if purpose == "year" else None
        parts.add("comparison", comparison and {"comparison": comparison})


def _add_savings(
    parts: Parts, bill: Bill, line: AdjustmentLine | None, language: Language, origin: WhoseFigures
) -> None:
    advice = Advice(bill, line, language) if line else None
    if parts.wants("savings-line"):
        parts.add("savings-line", {"line": advice.summary()} if advice else None, "span")
    if parts.wants("savings"):
        parts.add("savings", {"rows": advice.rows(), "origin": origin} if advice else None)
    if parts.wants("chart"):
        chart = line and cost_chart(bill, line, language)
        parts.add("chart", chart and {"chart": chart})


def _tried_example(page: SheetRequest, form: ReadingsForm, purpose: Purpose) -> object:
    if EXAMPLE not in form.given:
        return None
    examples = present_examples(page.tariff, purpose, page.language)
    return next((one for one in examples if one.query[EXAMPLE] == form.given[EXAMPLE]), None)
