"""Prices an adjustment: finds the position, then applies its effect."""

from collections.abc import Mapping
from contextlib import suppress
from decimal import Decimal

from tariffs.engine.bill import AdjustmentLine, AdjustmentWorking, BillLine, FeeLine
from tariffs.engine.charges.fees import in_fee_unit
from tariffs.engine.lookup.grids import zone_of
from tariffs.engine.lookup.locator import Locator
from tariffs.engine.lookup.position import Position
from tariffs.engine.money import HUNDRED, NO_MONEY, ONE, ZERO, cents, percent_of, settled
from tariffs.engine.readings.values import YEAR, ReadingError, Values
from tariffs.engine.schema import Adjustment


def price_adjustment(
    adjustment: Adjustment, values: Values, lines: Mapping[str, BillLine], *, waived: bool
) -> AdjustmentLine:
    locator = values.tariff.locators[adjustment.key]
    if waived:
        return _waive(locator, values)
    if adjustment.by_month or adjustment.by_quarter:
        return _price_by_month(locator, values, lines)
    return _price_for_the_year(locator, values, lines)


def _price_for_the_year(
    locator: Locator, values: Values, lines: Mapping[str, BillLine]
) -> AdjustmentLine:
    adjustment = locator.adjustment
    if not (position := _position_in(locator, values, YEAR)):
        return AdjustmentLine(adjustment, NO_MONEY, (), None)
    named = [lines[key] for key in adjustment.charges if key in lines]
    base = sum([line.amount for line in named], NO_MONEY)
    quantity = _quantity(adjustment, values, named, YEAR)
    working = apply_effect(adjustment, position, base, quantity, YEAR)
    if working.uncapped is not None:
        position = _as_charged(locator, position, [working])
    return AdjustmentLine(adjustment, working.amount, (working,), position)


def _price_by_month(
    locator: Locator, values: Values, lines: Mapping[str, BillLine]
) -> AdjustmentLine:
    """Settle each month, or each quarter, by itself."""
    adjustment, workings = locator.adjustment, []
    named = [lines[key] for key in adjustment.charges if key in lines]
    for months in adjustment.settlements:
        if not (position := _position(locator, values, months)):
            continue
        base = sum((_month_amount(line, values, m) for line in named for m in months), NO_MONEY)
        quantities = [_quantity(adjustment, values, named, month) for month in months]
        quantity = None if quantities[0] is None else sum(filter(None, quantities), ZERO)
        working = apply_effect(adjustment, position, base, quantity, months[0])
        workings.append(working._replace(months=months) if adjustment.by_quarter else working)
    position = _position(locator, values, adjustment.months)
    if position and any(
        settled(w.position.value) != settled(position.value) or w.uncapped is not None
        for w in workings
    ):
        position = _as_charged(locator, position, workings)
    amount = sum((working.amount for working in workings), NO_MONEY)
    return AdjustmentLine(adjustment, amount, tuple(workings), position)


def _waive(locator: Locator, values: Values) -> AdjustmentLine:
    position = None
    # Its figures need not be given. If they are, the grid still shows where the home lies.
    with suppress(ReadingError):
        position = _position(locator, values, locator.adjustment.months)
    position = position and position._replace(zone="neutral", value=locator.neutral, stretches=())
    return AdjustmentLine(locator.adjustment, NO_MONEY, (), position, waived=True)


def _as_charged(
    locator: Locator, position: Position, workings: list[AdjustmentWorking]
) -> Position:
    """The lit cell shows what was charged, also when months differ or a cap bites."""
    value = _effective_value(locator.adjustment, workings, locator.neutral, position.value)
    return position._replace(value=value, zone=zone_of(value, locator.neutral))


def apply_effect(
    adjustment: Adjustment, position: Position, base: Decimal, quantity: Decimal | None, month: int
) -> AdjustmentWorking:
    match adjustment.effect:
        case "percent":
            amount = percent_of(base, position.value)
        case "multiplier":
            amount = cents(base * position.value) - base
        case "price":
            amount = cents((quantity or ZERO) * position.value)
        case "full_price":
            amount = cents((quantity or ZERO) * position.value) - base
    if (percent := max_percent(adjustment, position.zone)) is not None:
        most = percent_of(abs(base), percent)
        if abs(amount) > most:
            held = most.copy_sign(amount) or NO_MONEY
            return AdjustmentWorking(month, position, base, quantity, held, amount)
    return AdjustmentWorking(month, position, base, quantity, amount)


def max_percent(adjustment: Adjustment, zone: str) -> Decimal | None:
    rule = adjustment.rule
    side = rule and (rule.surcharge if zone == "surcharge" else rule.rebate)
    return side.max_percent if side else None


def _quantity(
    adjustment: Adjustment, values: Values, named: list[BillLine], month: int
) -> Decimal | None:
    if adjustment.effect == "price":
        return in_fee_unit(values, adjustment.quantity, adjustment.unit, month)
    if adjustment.effect == "full_price" and named and (fee := named[0].charge).kind == "fee":
        return in_fee_unit(values, fee.quantity or "", fee.unit, month)
    return None


def _month_amount(line: BillLine, values: Values, month: int) -> Decimal:
    """What a line comes to in one month: its own months, its share of the use, or a twelfth."""
    if isinstance(line, FeeLine):
        if line.charge.by_month:
            return line.workings[month - 1].amount
        key = line.charge.quantity
        if key and values.tariff.describe(key).adds_up and values.get(key):
            working = line.workings[0]
            whole = working.exact if cents(working.exact) == line.amount else line.amount
            return cents(whole * values.get(key, month) / values.get(key))
    return cents(line.amount / 12)


def _position_in(locator: Locator, values: Values, month: int) -> Position | None:
    """For one month, or for the year. None if there is nothing to measure."""
    if (measure := values.measure(locator.measure, month)) is None:
        return None
    supply = values.get("supply_temp", month) if locator.uses_supply else None
    key = locator.reference_reading
    return locator.locate(measure, supply, values.get(key, month) if key else None)


def _position(locator: Locator, values: Values, months: tuple[int, ...]) -> Position | None:
    """For these months together, or with none for the year."""
    if len(months) < 2:
        return _position_in(locator, values, months[0] if months else YEAR)
    adjustment = locator.adjustment

    def mean(key: str) -> Decimal:
        return values.mean(key, months, by="energy")

    measure: Decimal | None
    if adjustment.measure not in values.plan.derived:
        measure = mean(adjustment.measure)
    elif adjustment.measure == "cooling" and not values.tariff.sheet.cooling:
        measure = mean("supply_temp") - mean("return_temp")
    else:
        energy, volume = (
            sum((values.get(key, month) for month in months), ZERO) for key in ("energy", "volume")
        )
        measure = values.ratio(adjustment.measure, energy, volume)
    if measure is None:
        return None
    key = locator.reference_reading
    supply = mean("supply_temp") if locator.uses_supply else None
    return locator.locate(measure, supply, mean(key) if key else None)


def _effective_value(
    adjustment: Adjustment, workings: list[AdjustmentWorking], neutral: Decimal, fallback: Decimal
) -> Decimal:
    amount = sum((working.amount for working in workings), ZERO)
    if adjustment.is_per_unit:
        weight = sum((working.quantity or ZERO for working in workings), ZERO)
    else:
        weight = sum((working.base for working in workings), ZERO)
        amount *= HUNDRED if adjustment.effect == "percent" else ONE
    return neutral + amount / weight if weight else fallback
