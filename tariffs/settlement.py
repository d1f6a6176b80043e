"""A period's statement, instalments and balance, for the page, the API and the command."""

from collections.abc import Mapping
from datetime import date
from decimal import Decimal
from typing import Any, NamedTuple

from tariffs.catalogue import Listing, PublicUtility
from tariffs.engine import ReadingError, Readings, Tariff, read_plain
from tariffs.engine.money import cents, read_plain_number
from tariffs.engine.periods import (
    Instalment,
    SheetPeriod,
    Statement,
    cover,
    instalment_plan,
    price_period,
)
from tariffs.engine.periods.instalments import MONTHS_APART
from tariffs.engine.readings.values import Errors
from tariffs.engine.schema.base import read_day
from tariffs.language import Language, Message, Problem
from tariffs.serializers import ignored, line_json, totals_json, unknown_names

PERIOD_NAMES = ("from", "to", "plan", "paid")


class Settlement(NamedTuple):
    statement: Statement
    instalments: list[Instalment]
    paid: Decimal | None


def stretches_for(
    utility: PublicUtility, listing: Listing, tariff: Tariff, given: Mapping[str, str]
) -> list[SheetPeriod]:
    """The days `from` to `to` under the sheets of this one's product. Raises ReadingError."""
    days: dict[str, date] = {}
    errors: Errors = {}
    for name in ("from", "to"):
        try:
            days[name] = read_day(given.get(name, "").strip())
        except Problem as problem:
            errors[name] = [problem.message]
    if errors:
        raise ReadingError(errors)
    first, last = days["from"], days["to"]
    sheets = {
        other.key: other.tariff
        for other in utility.same_product_as(listing)
        if other.key != listing.key
        and (other.valid_from or first) <= last
        and (other.valid_to or last) >= first
    }
    return cover(sheets | {listing.key: tariff}, first, last)


def settle(
    stretches: list[SheetPeriod], readings: Readings, plan: str | None, paid: Decimal | None
) -> Settlement:
    if (plan := plan or "monthly") not in MONTHS_APART:
        cause = Message("Choose one of: {options}.", options=list(MONTHS_APART))
        raise ReadingError({"plan": [cause]})
    if paid is not None and paid < 0:
        raise ReadingError({"paid": [Message("This cannot be negative.")]})
    return Settlement(
        price_period(stretches, readings),
        instalment_plan(stretches, readings, MONTHS_APART[plan]),
        None if paid is None else cents(paid),
    )


def period_json(
    utility: PublicUtility, listing: Listing, given: Mapping[str, str], language: Language
) -> dict[str, Any]:
    """From plain decimals, for the API and the command. Raises ReadingError."""
    stretches = stretches_for(utility, listing, listing.tariff, given)
    tariffs = [stretch.tariff for stretch in stretches]
    readings = {key: value for one in tariffs for key, value in read_plain(one, given).items()}
    try:
        amount = read_plain_number(given["paid"]) if given.get("paid") else None
    except Problem as problem:
        raise ReadingError({"paid": [problem.message]}) from None
    statement, instalments, paid = settle(stretches, readings, given.get("plan"), amount)
    unknown = unknown_names(tariffs, (name for name in given if name not in PERIOD_NAMES))
    parts = [
        {
            "sheet": part.stretch.key,
            "from": part.stretch.first.isoformat(),
            "to": part.stretch.last.isoformat(),
            "days": part.stretch.days,
            "lines": [line_json(*line, language) for line in part.lines],
            "lines_include_vat": part.year.sheet.prices_include_vat,
            **totals_json(part.totals),
        }
        for part in statement.parts
    ]
    return {
        "currency": utility.currency,
        "parts": parts,
        **totals_json(statement.totals),
        "instalments": [
            {"month": f"{due.month:%Y-%m}", "amount": str(due.amount)} for due in instalments
        ],
        "paid": None if paid is None else str(paid),
        "balance": None if paid is None else str(statement.balance(paid)),
        "notes": list(dict.fromkeys(language.text(note.text) for note in statement.notes))
        + ignored(unknown, language),
    }
