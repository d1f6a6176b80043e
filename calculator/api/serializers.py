"""Utilities, sheets and their inputs as the API lists them. OpenAPI follows these types."""

from typing_extensions import TypedDict

from tariffs.catalogue import Listing, PublicUtility
from tariffs.engine import Readings, Tariff
from tariffs.engine.schema import Purpose
from tariffs.language import Language
from tariffs.serializers import DayText, FigureText


class UtilityLinkJson(TypedDict):
    key: str
    name: str
    url: str


class UtilitiesJson(TypedDict):
    utilities: list[UtilityLinkJson]


class ListingJson(TypedDict):
    key: str
    title: str
    product: str | None
    valid_from: DayText | None
    valid_to: DayText | None
    in_force: bool
    url: str


class UtilityJson(TypedDict):
    key: str
    name: str
    language: str
    currency: str
    time_zone: str
    sheets: list[ListingJson]


class OptionJson(TypedDict):
    key: str
    label: str


class InputJson(TypedDict):
    name: str
    label: str
    help: str
    unit: str | None
    required: bool
    default: str | None
    priced_by_month: bool
    options: list[OptionJson] | None


class SheetJson(ListingJson):
    currency: str
    vat_percent: FigureText
    inputs: list[InputJson] | None
    connection_inputs: list[InputJson] | None


def utilities_json(names: list[tuple[str, str]]) -> UtilitiesJson:
    return {
        "utilities": [{"key": key, "name": name, "url": f"/api/v1/{key}/"} for key, name in names]
    }


def utility_json(utility: PublicUtility, language: Language) -> UtilityJson:
    return {
        "key": utility.key,
        "name": utility.name,
        "language": utility.language,
        "currency": utility.currency,
        "time_zone": utility.time_zone,
        "sheets": [_listing(utility, listing, language) for listing in utility.sheets.values()],
    }


def sheet_json(
    utility: PublicUtility, listing: Listing, choices: Readings, language: Language
) -> SheetJson:
    tariff = listing.tariff
    return {
        **_listing(utility, listing, language),
        "currency": utility.currency,
        "vat_percent": str(tariff.sheet.vat_percent),
        "inputs": _inputs(tariff, choices, "year", language),
        "connection_inputs": _inputs(tariff, choices, "connection", language),
    }


def _listing(utility: PublicUtility, listing: Listing, language: Language) -> ListingJson:
    return {
        "key": listing.key,
        "title": language.text(listing.title) or listing.key,
        "product": language.text(listing.product) or None,
        "valid_from": listing.valid_from.isoformat() if listing.valid_from else None,
        "valid_to": listing.valid_to.isoformat() if listing.valid_to else None,
        "in_force": listing.covers(utility.today()),
        "url": f"/api/v1/{utility.key}/{listing.key}/",
    }


def _inputs(
    tariff: Tariff, choices: Readings, purpose: Purpose, language: Language
) -> list[InputJson] | None:
    if not tariff.prices(purpose):
        return None
    return [
        {
            "name": spec.key,
            "label": language.text(spec.label),
            "help": language.text(spec.help),
            "unit": spec.unit or None,
            "required": spec.default is None and not spec.optional,
            "default": None if spec.default is None else str(spec.default),
            "priced_by_month": spec.monthly,
            "options": [{"key": key, "label": language.text(label)} for key, label in spec.options]
            or None,
        }
        for spec in tariff.plan(choices, purpose).inputs
        if not spec.published
    ]
