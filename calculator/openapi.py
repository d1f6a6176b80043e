"""The OpenAPI description of the JSON API."""

from functools import cache
from typing import Any

from tariffs.engine.inputs import STANDARD
from tariffs.engine.money import PER_MWH, PLAIN_NUMBER
from tariffs.engine.periods.instalments import MONTHS_APART
from tariffs.language import LANGUAGES

Json = dict[str, Any]

TEXT: Json = {"type": "string"}
FLAG: Json = {"type": "boolean"}
DAY: Json = {"type": "string", "format": "date"}
FIGURE: Json = {"type": "string", "pattern": r"^-?[0-9]+(\.[0-9]+)?$"}
TYPED: Json = {"type": "string", "pattern": f"^{PLAIN_NUMBER}$"}


def _object(**properties: Json) -> Json:
    return {"type": "object", "properties": properties, "required": list(properties)}


def _list(items: Json) -> Json:
    return {"type": "array", "items": items}


def _or_null(schema: Json) -> Json:
    return {"anyOf": [schema, {"type": "null"}]}


def _ref(name: str) -> Json:
    return {"$ref": f"#/components/schemas/{name}"}


def _schemas() -> Json:
    totals = {"net": FIGURE, "vat": FIGURE, "total": FIGURE}
    lines = {"lines": _list(_ref("Line")), "lines_include_vat": FLAG}
    listed = {
        "key": TEXT,
        "title": TEXT,
        "product": _or_null(TEXT),
        "valid_from": _or_null(DAY),
        "valid_to": _or_null(DAY),
        "in_force": FLAG,
        "url": TEXT,
    }
    zone = {"type": "string", "enum": ["rebate", "neutral", "surcharge"]}
    part = {"sheet": TEXT, "from": DAY, "to": DAY, "days": {"type": "integer"}}
    return {
        "Errors": _object(errors={"type": "object", "additionalProperties": _list(TEXT)}),
        "Line": _object(key=TEXT, label=TEXT, amount=FIGURE, explanation=TEXT),
        "Bill": _object(
            currency=TEXT,
            readings={"type": "object", "additionalProperties": TEXT},
            **lines,
            adjustment=_or_null(_object(zone=zone, net=FIGURE, gross=FIGURE)),
            cell=_or_null(_object(row=TEXT, column=TEXT, value=FIGURE)),
            **totals,
            notes=_list(TEXT),
        ),
        "Statement": _object(
            currency=TEXT,
            parts=_list(_object(**part, **lines, **totals)),
            **totals,
            instalments=_list(_object(month=TEXT, amount=FIGURE)),
            paid=_or_null(FIGURE),
            balance=_or_null(FIGURE),
            notes=_list(TEXT),
        ),
        "Utilities": _object(utilities=_list(_object(key=TEXT, name=TEXT, url=TEXT))),
        "Utility": _object(
            **dict.fromkeys(("key", "name", "language", "currency", "time_zone"), TEXT),
            sheets=_list(_object(**listed)),
        ),
        "Input": _object(
            name=TEXT,
            label=TEXT,
            help=TEXT,
            unit=_or_null(TEXT),
            required=FLAG,
            default=_or_null(TEXT),
            priced_by_month=FLAG,
            options=_or_null(_list(_object(key=TEXT, label=TEXT))),
        ),
        "Sheet": _object(
            **listed,
            currency=TEXT,
            vat_percent=FIGURE,
            inputs=_or_null(_list(_ref("Input"))),
            connection_inputs=_or_null(_list(_ref("Input"))),
        ),
    }


def _query(name: str, schema: Json, text: str, *, required: bool = False) -> Json:
    return {
        "name": name,
        "in": "query",
        "schema": schema,
        "description": text,
        "required": required,
    }


def _route(path: str, name: str, summary: str, answer: str, parameters: list[Json]) -> Json:
    def response(text: str, schema: str) -> Json:
        return {"description": text, "content": {"application/json": {"schema": _ref(schema)}}}

    places = [
        {"name": place, "in": "path", "required": True, "schema": TEXT}
        for place in ("utility", "sheet")
        if f"{{{place}}}" in path
    ]
    language = _query("lang", {"type": "string", "enum": list(LANGUAGES)}, "English if absent.")
    operation = {
        "operationId": name,
        "summary": summary,
        "parameters": [*places, language, *parameters],
        "responses": {
            "200": response(summary, answer),
            "400": response("Bad input, by the name of the reading.", "Errors"),
            "404": response("No such utility or published sheet.", "Errors"),
        },
    }
    return {f"/api/v1/{path}": {"get": operation}}


@cache
def description() -> Json:
    own = _query(
        "readings",
        {"type": "object", "additionalProperties": TEXT},
        "The sheet's own readings and choices, and months such as energy_01 to energy_12.",
    ) | {"style": "form", "explode": True}
    readings = [
        *(_query(key, TYPED, f"{spec.label} ({spec.unit}).") for key, spec in STANDARD.items()),
        _query("unit", {"type": "string", "enum": list(PER_MWH)}, "Of energy. MWh if absent."),
        own,
    ]
    period = [
        _query("from", DAY, "The first day.", required=True),
        _query("to", DAY, "The last day, included.", required=True),
        _query("plan", {"type": "string", "enum": list(MONTHS_APART)}, "Monthly if absent."),
        _query("paid", TYPED, "What has been paid, with VAT."),
    ]
    sheet = "{utility}/{sheet}/"
    return {
        "openapi": "3.1.0",
        "info": {"title": "Heatbill", "version": "1", "description": "District-heating prices."},
        "paths": _route("", "utilities", "The utilities", "Utilities", [])
        | _route("{utility}/", "utility", "A utility and its sheets", "Utility", [])
        | _route(sheet, "sheet", "A sheet's inputs, for the choices given", "Sheet", [own])
        | _route(sheet + "quote", "quote", "A year's bill", "Bill", readings)
        | _route(sheet + "connection", "connection", "The price of connecting", "Bill", readings)
        | _route(sheet + "period", "period", "A period's bill", "Statement", period + readings),
        "components": {"schemas": _schemas()},
    }
