"""A period's statement, instalments and balance, for the page, the API and the command."""

from collections.abc import Mapping
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from tariffs.catalogue import Listing, PublicUtility
from tariffs.engine import ReadingError, Readings, Tariff
from tariffs.engine.money import cents, read_plain_number
from tariffs.engine.periods import (
    Instalment,
    SheetPeriod,
    Statement,
    cover,
    instalment_plan,
    price_period,
)
from tariffs.engine.periods.instalments import MONTHS_APART, due_dates, instalments_in
from tariffs.engine.readings.values import Errors
from tariffs.engine.schema.base import read_day
from tariffs.language import Message, Problem

PERIOD_NAMES = ("from", "to", "plan", "paid")


class Settlement(NamedTuple):
    statement: Statement
    instalments: list[Instalment]
    paid: Decimal | None

    def balance(self, *, is_moving: bool) -> Decimal | None:
        """Return what is left to pay, or None while nothing is known to be paid."""
        if self.paid is None:
            return None
        statement = self.statement
        return statement.balance_on_moving(self.paid) if is_moving else statement.balance(self.paid)


def stretches_for(
    utility: PublicUtility, listing: Listing, tariff: Tariff, given: Mapping[str, str]
) -> list[SheetPeriod]:
    """The days `from` to `to` under the sheets of this one's product. Raises ReadingError."""
    return covering(utility, listing, tariff, *read_days(given))


def read_days(given: Mapping[str, str]) -> tuple[date, date]:
    """Return `from` and `to`. Raises ReadingError."""
    days: dict[str, date] = {}
    errors: Errors = {}
    for name in ("from", "to"):
        try:
            days[name] = read_day(given.get(name, "").strip())
        except Problem as problem:
            errors[name] = [problem.message]
    if errors:
        raise ReadingError(errors)
    return days["from"], days["to"]


def covering(
    utility: PublicUtility, listing: Listing, tariff: Tariff, first: date, last: date
) -> list[SheetPeriod]:
    """`tariff` is the listing's, which may be a draft. Raises ReadingError."""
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
    """Without `plan`, the instalments fall due as the sheets state, or else monthly."""
    if plan and plan not in MONTHS_APART:
        cause = Message("Choose one of: {options}.", options=list(MONTHS_APART))
        raise ReadingError({"plan": [cause]})
    if paid is not None and paid < 0:
        raise ReadingError({"paid": [Message("This cannot be negative.")]})
    statement = price_period(stretches, readings)
    if not plan and (due := due_dates(stretches)):
        instalments = instalments_in(stretches, readings, [day.replace(day=1) for day in due])
    else:
        instalments = instalment_plan(stretches, readings, MONTHS_APART[plan or "monthly"])
    return Settlement(statement, instalments, None if paid is None else cents(paid))


def read_paid(given: Mapping[str, str]) -> Decimal | None:
    """From a plain decimal, as the API and the command take it. Raises ReadingError."""
    try:
        return read_plain_number(given["paid"]) if given.get("paid") else None
    except Problem as problem:
        raise ReadingError({"paid": [problem.message]}) from None
