"""The one call that turns a sheet and readings into a bill."""

from collections.abc import Mapping
from decimal import localcontext

from tariffs.engine.bill import Bill, BillLine, add_up
from tariffs.engine.charges.adjustments import price_adjustment
from tariffs.engine.charges.caps import price_cap
from tariffs.engine.charges.fees import price_fee
from tariffs.engine.money import EXACT
from tariffs.engine.readings.validation import plan_for, validate_readings
from tariffs.engine.readings.values import Readings, Values
from tariffs.engine.schema import Purpose
from tariffs.engine.tariff import Tariff


def quote(tariff: Tariff, readings: Readings, purpose: Purpose = "year") -> Bill:
    """Price a year's heat, or connecting. Raises ReadingError."""
    with localcontext(EXACT):
        return price_values(
            validate_readings(tariff, plan_for(tariff, readings, purpose), readings)
        )


def price_values(values: Values, known: Mapping[str, BillLine] | None = None) -> Bill:
    """Price checked values, reusing any `known` lines. The caller sets the EXACT context."""
    priced = dict(known or {})
    for charge in values.plan.working_order:
        if charge.key in priced:
            continue
        applies = not charge.when or all(map(values.holds, charge.when))
        if charge.kind == "adjustment":
            # A price grid has nothing to replace when its fee is not on the bill.
            if charge.effect != "full_price" or charge.charges[0] in priced:
                priced[charge.key] = price_adjustment(charge, values, priced, waived=not applies)
        elif applies:
            priced[charge.key] = (
                price_fee(charge, values) if charge.kind == "fee" else price_cap(charge, priced)
            )
    lines = tuple([priced[charge.key] for charge in values.plan.charges if charge.key in priced])
    totals = add_up(values.tariff.sheet, [(line.charge, line.amount) for line in lines])
    return Bill(values, lines, totals)
