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
    neutral = locator.neutral
    named = [lines[key] for key in adjustment.charges if key in lines]
    if waived:
        position = None
        # Its figures need not be given. If they are, the grid still shows where the home lies.
        with suppress(ReadingError):
            position = _position(locator, values, adjustment.months)
        position = position and position._replace(zone="neutral", value=neutral, stretches=())
        return AdjustmentLine(adjustment, NO_MONEY, (), position, waived=True)

    workings = []
    amount = NO_MONEY
    for months in adjustment.settlements:
        if not (position := _position(locator, values, months)):
            continue
        base = NO_MONEY
        for line in named:
            base += sum(_month_amount(line, values, m) for m in months) if months else line.amount
        quantities = [_quantity(adjustment, values, named, month) for month in months or (YEAR,)]
        quantity = None if quantities[0] is None else sum(filter(None, quantities), ZERO)
        working = apply_effect(adjustment, position, base, quantity, months[0] if months else YEAR)
        if adjustment.by_quarter:
            working = working._replace(months=months)
        workings.append(working)
        amount += working.amount

    if workings and not adjustment.months and workings[0].uncapped is None:
        return AdjustmentLine(adjustment, amount, tuple(workings), workings[0].position)
    position = _position(locator, values, adjustment.months)
    if position and any(
        settled(w.position.value) != settled(position.value) or w.uncapped is not None
        for w in workings
    ):
        # The lit cell shows what was charged, also when months differ or a cap bites.
        value = _effective_value(adjustment, workings, neutral, position.value)
        position = position._replace(value=value, zone=zone_of(value, neutral))
    return AdjustmentLine(adjustment, amount, tuple(workings), position)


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


def _position(locator: Locator, values: Values, months: tuple[int, ...]) -> Position | None:
    """For these months together, or for the year. None if there is nothing to measure."""
    adjustment = locator.adjustment
    only = None if len(months) > 1 else months[0] if months else YEAR

    def mean(key: str) -> Decimal:
        return values.mean(key, months, by="energy") if only is None else values.get(key, only)

    measure: Decimal | None
    if only is not None:
        measure = values.measure(adjustment.measure, only)
    elif adjustment.measure not in values.plan.derived:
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
    key = adjustment.rule and adjustment.rule.reference_reading
    supply = mean("supply_temp") if adjustment.uses_supply else None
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
