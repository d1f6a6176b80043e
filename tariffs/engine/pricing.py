"""The one call that turns a sheet and readings into a bill."""

from collections.abc import Callable, Mapping
from decimal import localcontext

from tariffs.engine.bill import Bill, BillLine, add_up
from tariffs.engine.charges.adjustments import price_adjustment
from tariffs.engine.charges.caps import price_cap
from tariffs.engine.charges.fees import fee_pricer
from tariffs.engine.money import EXACT
from tariffs.engine.readings.validation import plan_for, validate_readings
from tariffs.engine.readings.values import Readings, Values
from tariffs.engine.schema import Charge, Purpose
from tariffs.engine.tariff import Tariff, cached_on_tariff

Lines = Mapping[str, BillLine]
# Prices one charge, given the lines before it. None leaves it off the bill.
Pricer = Callable[[Values, Lines], BillLine | None]


def quote(tariff: Tariff, readings: Readings, purpose: Purpose = "year") -> Bill:
    """Price a year's heat, or connecting. Raises ReadingError."""
    with localcontext(EXACT):
        return price_values(
            validate_readings(tariff, plan_for(tariff, readings, purpose), readings)
        )


def price_values(values: Values, known: Lines | None = None) -> Bill:
    """Price checked values, reusing any `known` lines. The caller sets the EXACT context."""
    priced, pricers = dict(known or {}), _pricers(values.tariff)
    for charge in values.plan.working_order:
        if (key := charge.key) not in priced and (line := pricers[key](values, priced)):
            priced[key] = line
    lines = tuple([line for charge in values.plan.charges if (line := priced.get(charge.key))])
    totals = add_up(values.tariff.sheet, [(line.charge, line.amount) for line in lines])
    return Bill(values, lines, totals)


@cached_on_tariff
def _pricers(tariff: Tariff) -> dict[str, Pricer]:
    """Decide once how each charge is priced."""
    return {charge.key: _pricer(charge) for charge in tariff.sheet.charges}


def _pricer(charge: Charge) -> Pricer:
    # The plan has seen to the choices, and leaves the ranges.
    ranges = [condition for condition in charge.when if not condition.one_of]

    def applies(values: Values) -> bool:
        return all(map(values.holds, ranges))

    if charge.kind == "cap":
        return lambda values, lines: price_cap(charge, lines) if applies(values) else None
    if charge.kind == "fee":
        price_fee = fee_pricer(charge)
        return lambda values, lines: price_fee(values) if not ranges or applies(values) else None
    replaced = charge.charges[0] if charge.effect == "full_price" else None

    def adjust(values: Values, lines: Lines) -> BillLine | None:
        # A price grid has nothing to replace when its fee is not on the bill.
        if replaced and replaced not in lines:
            return None
        return price_adjustment(charge, values, lines, waived=bool(ranges) and not applies(values))

    return adjust
