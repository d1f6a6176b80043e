"""The JSON API. docs/api.md describes it."""

import json
from collections.abc import Callable
from functools import wraps
from typing import Any

from django.http import HttpRequest, HttpResponse, HttpResponseNotAllowed
from django.views.decorators.csrf import csrf_exempt

from calculator.openapi import description
from calculator.rendering import cacheable
from tariffs import catalogue
from tariffs.catalogue import Listing, PublicUtility
from tariffs.engine import ReadingError, quote, read_plain
from tariffs.engine.inputs import Input
from tariffs.engine.schema import Purpose
from tariffs.language import Language, Message, Problem, get_language
from tariffs.serializers import bill_json, errors_json, ignored, unknown_names
from tariffs.settlement import period_json

Json = dict[str, Any]

_encode = json.JSONEncoder(ensure_ascii=False, separators=(",", ":")).encode


class NotFound(Problem):
    pass


def endpoint(view: Callable[..., Json]) -> Callable[..., HttpResponse]:
    """Open to any origin, GET only, and JSON also when it refuses."""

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
        response["Access-Control-Allow-Origin"] = "*"
        return response

    return respond


def _json(answer: Json, status: int = 200) -> HttpResponse:
    return HttpResponse(_encode(answer), content_type="application/json", status=status)


def _find(
    given: dict[str, str], utility: str, sheet: str
) -> tuple[PublicUtility, Listing, Language]:
    try:
        found, listing = catalogue.find(f"{utility}/{sheet}")
    except Problem as problem:
        raise NotFound(problem.message) from None
    return found, listing, found.writer(given.get("lang", "en"))


def _priced(given: dict[str, str], utility: str, sheet: str, purpose: Purpose) -> Json:
    found, listing, language = _find(given, utility, sheet)
    tariff = listing.tariff
    if not tariff.prices(purpose):
        raise NotFound(Message("This sheet has no prices for that. Ask the utility."))
    bill = quote(tariff, read_plain(tariff, given, purpose), purpose)
    answer = bill_json(bill, language, found.currency)
    answer["notes"] += ignored(unknown_names([tariff], given), language)
    return answer


@endpoint
def yearly_quote(given: dict[str, str], utility: str, sheet: str) -> Json:
    return _priced(given, utility, sheet, "year")


@endpoint
def connection(given: dict[str, str], utility: str, sheet: str) -> Json:
    return _priced(given, utility, sheet, "connection")


@endpoint
def period(given: dict[str, str], utility: str, sheet: str) -> Json:
    found, listing, language = _find(given, utility, sheet)
    return period_json(found, listing, given, language)


@endpoint
def utilities(given: dict[str, str]) -> Json:
    listed = catalogue.utility_names()
    return {
        "utilities": [{"key": key, "name": name, "url": f"/api/v1/{key}/"} for key, name in listed]
    }


@endpoint
def utility_sheets(given: dict[str, str], utility: str) -> Json:
    if not (found := catalogue.utility(utility)) or not found.sheets:
        raise NotFound(Message("There is no utility “{key}”.", key=utility))
    language = found.writer(given.get("lang", "en"))
    return {
        "key": found.key,
        "name": found.name,
        "language": found.language,
        "currency": found.currency,
        "time_zone": found.time_zone,
        "sheets": [_listed(found, listing, language) for listing in found.sheets.values()],
    }


@endpoint
def sheet_inputs(given: dict[str, str], utility: str, sheet: str) -> Json:
    found, listing, language = _find(given, utility, sheet)
    tariff = listing.tariff
    choices = {
        key: given[key] for key, spec in tariff.inputs.items() if spec.options and key in given
    }
    year, once = (
        [_input(spec, language) for spec in tariff.plan(choices, purpose).inputs]
        if tariff.prices(purpose)
        else None
        for purpose in PURPOSES
    )
    return _listed(found, listing, language) | {
        "currency": found.currency,
        "vat_percent": str(tariff.sheet.vat_percent),
        "inputs": year,
        "connection_inputs": once,
    }


PURPOSES: tuple[Purpose, ...] = ("year", "connection")


@endpoint
def openapi(given: dict[str, str]) -> Json:
    return description()


def _listed(utility: PublicUtility, listing: Listing, language: Language) -> Json:
    return {
        "key": listing.key,
        "title": language.text(listing.title) or listing.key,
        "product": language.text(listing.product) or None,
        "valid_from": listing.valid_from and listing.valid_from.isoformat(),
        "valid_to": listing.valid_to and listing.valid_to.isoformat(),
        "in_force": listing.covers(utility.today()),
        "url": f"/api/v1/{utility.key}/{listing.key}/",
    }


def _input(spec: Input, language: Language) -> Json:
    return {
        "name": spec.key,
        "label": language.text(spec.label),
        "help": language.text(spec.help),
        "unit": spec.unit or None,
        "required": spec.default is None and not spec.optional,
        "default": None if spec.default is None else str(spec.default),
        "priced_by_month": spec.monthly,
        "options": [{"key": o.key, "label": language.text(o.label)} for o in spec.options] or None,
    }
