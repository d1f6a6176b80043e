"""The JSON API. docs/api.md describes it."""

from collections.abc import Callable, Mapping
from functools import wraps

from django.http import HttpRequest, HttpResponse, HttpResponseNotAllowed
from django.views.decorators.csrf import csrf_exempt
from pydantic_core import to_json

from calculator.api.openapi import description
from calculator.api.serializers import (
    SheetJson,
    UtilitiesJson,
    UtilityJson,
    sheet_json,
    utilities_json,
    utility_json,
)
from calculator.rendering import cacheable
from tariffs import catalogue
from tariffs.catalogue import Listing, PublicUtility
from tariffs.engine import ReadingError
from tariffs.engine.analysis.fixed_part import why_no_bill
from tariffs.engine.schema import Purpose
from tariffs.language import Language, Message, Problem, get_language
from tariffs.serializers import (
    BillJson,
    StatementJson,
    errors_json,
    period_json,
    quote_json,
)


class NotFound(Problem):
    pass


def endpoint(view: Callable[..., Mapping[str, object]]) -> Callable[..., HttpResponse]:
    """GET only, and JSON also when it refuses. calculator/errors.py opens it to any origin."""

    @csrf_exempt
    @wraps(view)
    def respond(request: HttpRequest, **address: str) -> HttpResponse:
        response: HttpResponse
        if request.method == "OPTIONS":
            allowed = {"Access-Control-Allow-Methods": "GET", "Access-Control-Allow-Headers": "*"}
            response = HttpResponse(status=204, headers=allowed)
        elif request.method not in ("GET", "HEAD"):
            response = HttpResponseNotAllowed(["GET", "HEAD", "OPTIONS"])
        else:
            given = request.GET.dict()
            try:
                response = cacheable(_json(view(given, **address)), vary="")
            except ReadingError as error:
                response = _json(errors_json(error, get_language(given.get("lang", "en"))), 400)
            except NotFound as missing:
                response = _json({"errors": {"address": [str(missing.message)]}}, 404)
        return response

    return respond


def _json(answer: Mapping[str, object], status: int = 200) -> HttpResponse:
    return HttpResponse(to_json(answer), content_type="application/json", status=status)


def _find(
    given: dict[str, str], utility: str, sheet: str
) -> tuple[PublicUtility, Listing, Language]:
    try:
        found, listing = catalogue.find(f"{utility}/{sheet}")
    except Problem as problem:
        raise NotFound(problem.message) from None
    return found, listing, found.writer(given.get("lang", "en"))


def _priced(given: dict[str, str], utility: str, sheet: str, purpose: Purpose) -> BillJson:
    found, listing, language = _find(given, utility, sheet)
    if not listing.tariff.prices(purpose):
        raise NotFound(Message("This sheet has no prices for that. Ask the utility."))
    return quote_json(found, listing, given, purpose, language)


@endpoint
def yearly_quote(given: dict[str, str], utility: str, sheet: str) -> BillJson:
    return _priced(given, utility, sheet, "year")


@endpoint
def connection(given: dict[str, str], utility: str, sheet: str) -> BillJson:
    return _priced(given, utility, sheet, "connection")


@endpoint
def period(given: dict[str, str], utility: str, sheet: str) -> StatementJson:
    found, listing, language = _find(given, utility, sheet)
    return period_json(found, listing, given, language)


def answer(work_out: Callable[..., Mapping[str, object]]) -> Callable[..., HttpResponse]:
    """Return the view for the forecast, the change or the switch."""

    @endpoint
    def view(given: dict[str, str], utility: str, sheet: str) -> Mapping[str, object]:
        found, listing, language = _find(given, utility, sheet)
        if cause := why_no_bill(listing.tariff):
            raise NotFound(cause)
        return work_out(found, listing, given, language)

    return view


@endpoint
def utilities(given: dict[str, str]) -> UtilitiesJson:
    return utilities_json(catalogue.utility_names())


@endpoint
def utility_sheets(given: dict[str, str], utility: str) -> UtilityJson:
    if not (found := catalogue.utility(utility)) or not found.sheets:
        raise NotFound(Message("There is no utility “{key}”.", key=utility))
    return utility_json(found, found.writer(given.get("lang", "en")))


@endpoint
def sheet_inputs(given: dict[str, str], utility: str, sheet: str) -> SheetJson:
    found, listing, language = _find(given, utility, sheet)
    inputs = listing.tariff.inputs
    choices = {key: given[key] for key, spec in inputs.items() if spec.options and key in given}
    return sheet_json(found, listing, choices, language)


@endpoint
def openapi(given: dict[str, str]) -> Mapping[str, object]:
    return description()
