"""Any period's bill with its instalments, and the last bill on moving out."""

from typing import Any
from urllib.parse import urlencode

from django.http import Http404, HttpRequest, HttpResponse
from django.views.decorators.http import require_safe

from calculator.cooling_switch import switched
from calculator.following import water_for_heat
from calculator.forms import ReadingsForm
from calculator.period_form import opening_days, settled_form
from calculator.prefill import prefilled, without_samples
from calculator.presenters.answer import (
    has_prices,
    present_headline,
    present_origin,
    whose_water_use,
)
from calculator.presenters.bill import estimated_prices, present_notes
from calculator.presenters.estimates import Attempt, present_upload
from calculator.presenters.period import (
    days_and_use,
    fees_on_top,
    present_balance,
    present_instalments,
    present_parts,
    present_settling,
)
from calculator.presenters.verdict import present_verdict, verdict_for_part_of_a_year
from calculator.sheet_request import SheetRequest
from calculator.workspace import Workspace
from calculator.yearly_use import earlier_days, for_the_period, is_estimated, remembered
from tariffs.engine.inputs import so_far_key
from tariffs.settlement import Settlement


@require_safe
def period(request: HttpRequest, page: SheetRequest) -> HttpResponse:
    return period_page(page, page.given, moving=False)


@require_safe
def moving(request: HttpRequest, page: SheetRequest) -> HttpResponse:
    return period_page(page, page.given, moving=True)


def period_page(
    page: SheetRequest, given: dict[str, str], *, moving: bool, attempt: Attempt | None = None
) -> HttpResponse:
    if not page.tariff.prices("year") or not has_prices(page.tariff):
        raise Http404
    days = (not moving and earlier_days(given)) or opening_days(page, moving=moving)
    given = days | remembered(page, given)
    if moving:
        # A last bill is money owed, so no sample figure goes into it.
        given, shares = without_samples(page, given), {}
    else:
        given = prefilled(page, given, "year")
        shares = for_the_period(page, given)
        shares |= water_for_heat(page, given | shares)
    given = switched(page, given | shares, takes_samples=not moving)
    form, settlement = settled_form(page, given, moving=moving)
    form.follows |= shares
    workspace = Workspace(
        page,
        "moving/" if moving else "period/",
        form,
        unfolded={so_far_key("energy"), *(["paid"] if moving else [])},
        whole_page=attempt is not None,
    )
    if settlement:
        _add_results(workspace, page, form, settlement, moving=moving)
    else:
        workspace.add_faults()
    if workspace.is_fragment:
        return workspace.fragment()
    filled = urlencode({name: text for name, text in shares.items() if text})
    ways: dict[str, Any] | None = (
        None
        if moving
        else {"fields": {}} | present_upload(page, form, "period/meter-file/", attempt)
    )
    return workspace.page(is_moving=moving, ways=ways, filled=filled)


def _add_results(
    workspace: Workspace,
    page: SheetRequest,
    form: ReadingsForm,
    settlement: Settlement,
    *,
    moving: bool,
) -> None:
    statement, language = settlement.statement, page.language
    last, notes = statement.parts[-1].year, present_notes(statement.notes, language)
    balance = present_balance(settlement, language, moving=moving)
    origin = present_origin(form, "moving" if moving else "balance" if balance else "period")
    if not moving and is_estimated(dict(form.given)):
        origin = origin._replace(is_estimate=True)
    change, verdict = statement.adjustments(), None
    if not change and not statement.is_whole_years:
        verdict = verdict_for_part_of_a_year(page.tariff.sheet, language, moving=moving)
    answer = {
        "origin": origin,
        "headline": present_headline(statement.totals, "period", last.sheet.not_included, language),
        "verdict": verdict or present_verdict(last, language, whose_water_use(form, last), change),
        "balance": balance,
        "asks_paid": not moving,
        "fees_on_top": fees_on_top(statement, language) if moving and not balance else "",
        "cautions": notes.cautions,
        "estimated_prices": estimated_prices(
            (charge, amount) for part in statement.parts for charge, amount, _steps in part.lines
        ),
    }
    # A lit cell would promise a rebate that these days do not get.
    workspace.add_answer(answer, last, [], with_grid=not verdict)
    if not workspace.parts.wants("bill"):
        return
    shown = {
        "bills": present_parts(statement, language),
        "notes": notes,
        "origin": origin,
        "understood": days_and_use(form, statement, language),
        "settling": present_settling(settlement, language, moving=moving),
        "instalments": present_instalments(settlement, language),
    }
    workspace.parts.add("bill", None if "bill" in page.sections("hide") else shown)
