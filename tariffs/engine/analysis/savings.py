"""What the same home would pay with a better or worse use of the water."""

from collections.abc import Callable
from decimal import Decimal, localcontext
from itertools import pairwise
from math import ceil, floor
from typing import NamedTuple

from tariffs.engine.analysis.standard_homes import WATER_PER_MWH_DEGREE
from tariffs.engine.bill import AdjustmentLine, Bill, CapLine, add_up
from tariffs.engine.money import CENT, EXACT, NO_MONEY, ONE, Rounding, to_step, trimmed
from tariffs.engine.plan import WATER_USE
from tariffs.engine.pricing import price_values
from tariffs.engine.readings.values import ReadingError, Values

_COLDEST_RETURN, _MOST_COOLING = 15, 75
_MARGIN = 5
_MOST_POINTS = 40
# Rounding each line moves a total by a few cents.
_STRAIGHT = Decimal("0.05")


class Saving(NamedTuple):
    """What the year's total with VAT falls by, if the measure were this."""

    measure: Decimal
    amount: Decimal
    # The part of the amount that comes of a lower fee for water, and the volume that it takes.
    on_water: Decimal = NO_MONEY
    volume: Decimal | None = None
    # The surcharge ends there because its conditions no longer hold, short of the neutral zone.
    is_waived: bool = False


def measured(bill: Bill, line: AdjustmentLine) -> Decimal:
    """The householder's own measure, before the sheet rounds it."""
    assert line.position
    if line.charge.months:
        return line.position.measure
    exact: Decimal = bill.values.year[line.charge.measure]
    return exact


def readings_for(
    bill: Bill, line: AdjustmentLine, measure: Decimal, supply: Decimal | None
) -> dict[str, Decimal] | None:
    """The readings that must change, rounded for typing, to land there; None if impossible."""
    with localcontext(EXACT):
        values = _moved(bill.values, line.charge.measure, measured(bill, line), measure, supply)
    if not values:
        return None
    before = bill.values.readings()
    # The volume is rounded so that the measure does not fall short of the cell.
    way: Rounding = "up" if line.charge.measure == "volume_per_mwh" else "down"
    return {
        key: to_step(value, CENT, way if key.startswith("volume") else "nearest")
        for key, value in values.readings().items()
        if isinstance(value, Decimal) and value != before.get(key)
    }


def _moved(
    values: Values, key: str, now: Decimal, then: Decimal, supply: Decimal | None = None
) -> Values | None:
    """The same heat at another measure. More cooling needs less water, so the volume follows."""
    year, monthly = dict(values.year), dict(values.monthly)

    def change(name: str, how: Callable[[Decimal], Decimal]) -> None:
        if name in monthly:
            monthly[name] = tuple(map(how, monthly[name]))
        elif name in year:
            year[name] = how(year[name])

    warmer = supply - year["supply_temp"] if supply is not None and "supply_temp" in year else 0
    cooling: Decimal | None = None
    if key == "cooling":
        cooling, gain = now, then - now
    elif key == "volume_per_mwh":
        if then <= 0 or now <= 0:
            return None
        cooling = WATER_PER_MWH_DEGREE / now
        gain = WATER_PER_MWH_DEGREE / then - cooling
    else:
        gain = warmer - (then - now)
        if "supply_temp" in year and "return_temp" in year:
            cooling = year["supply_temp"] - year["return_temp"]
        elif year.get("volume") and year.get("energy"):
            cooling = year["energy"] * WATER_PER_MWH_DEGREE / year["volume"]
    if cooling is not None and cooling + gain <= 0:
        return None
    if warmer:
        change("supply_temp", lambda value: value + warmer)
    if "cooling" not in values.plan.derived:
        change("cooling", lambda value: value + gain)
    change("return_temp", lambda value: value + warmer - gain)
    if cooling:
        change("volume", lambda value: value * cooling / (cooling + gain))
    if year.get("return_temp", 0) < 0:
        return None
    return Values(values.tariff, values.plan, year, monthly)


def adjustment_effect(bill: Bill) -> Decimal:
    """What the adjustments change the total with VAT by, after any cap or minimum bill."""
    if not any(isinstance(line, CapLine) for line in bill.lines):
        return bill.subtotal(bill.adjustments).total
    without = {line.charge.key: line._replace(amount=NO_MONEY) for line in bill.adjustments}
    with localcontext(EXACT):
        other = price_values(bill.values, without)
    return _difference(bill, other)


def _difference(bill: Bill, other: Bill) -> Decimal:
    """VAT is taken of the lines' differences, so that a surcharge and its saving are one figure."""
    lines = [(line.charge, line.amount) for line in bill.lines]
    return add_up(bill.sheet, lines + [(line.charge, -line.amount) for line in other.lines]).total


def _bill_at(bill: Bill, line: AdjustmentLine, measure: Decimal) -> Bill | None:
    """The same heat at another measure, or None if it cannot be priced."""
    steady = bill.values.plan.steady
    unchanged = {own.charge.key: own for own in bill.lines if own.charge.key in steady}
    try:
        values = _moved(bill.values, line.charge.measure, measured(bill, line), measure)
        return price_values(values, unchanged) if values else None
    except ReadingError:
        return None


def _total_at(bill: Bill, line: AdjustmentLine, measure: Decimal) -> Decimal | None:
    other = _bill_at(bill, line, measure)
    return other.totals.total if other else None


def cost_curve(bill: Bill, line: AdjustmentLine) -> list[tuple[Decimal, Decimal]]:
    """(measure, total with VAT) around the neutral zone and the householder's own measure."""
    assert line.position
    now = line.position.measure
    edges = line.position.limits.edges
    first = max(1, floor(min([now, *edges])) - _MARGIN)
    known = {now, Decimal(first), Decimal(ceil(max([now, *edges])) + _MARGIN), *edges}
    if not line.charge.round_to:
        # Just outside each edge too, so that a jump is drawn as one.
        low, high, _reference = line.position.limits
        known.update(edge + nudge for edge, nudge in ((low, -CENT), (high, CENT)) if edge)
    with localcontext(EXACT):
        totals = {measure: _total_at(bill, line, measure) for measure in known - {now}}
        totals[now] = bill.totals.total
        unsure = list(pairwise(sorted(known)))
        # Halve each stretch until its middle lies on a straight line, or it is one degree wide.
        while unsure and len(totals) < _MOST_POINTS:
            start, end = unsure.pop(0)
            if not start < (middle := Decimal(round((start + end) / 2))) < end:
                continue
            left, centre, right = totals[start], _total_at(bill, line, middle), totals[end]
            totals[middle] = centre
            if (
                left is None
                or centre is None
                or right is None
                or (
                    abs(left + (right - left) * (middle - start) / (end - start) - centre)
                    > _STRAIGHT
                )
            ):
                unsure += [(start, middle), (middle, end)]
    return sorted((measure, total) for measure, total in totals.items() if total is not None)


def _saving(bill: Bill, line: AdjustmentLine, measure: Decimal) -> Saving | None:
    with localcontext(EXACT):
        other = _bill_at(bill, line, measure)
    if not other or not _is_within_reach(other.values):
        return None
    amount, volume = _difference(bill, other), other.values.year.get("volume")
    if volume == bill.values.year.get("volume") or _fees(bill) == _fees(other):
        return Saving(measure, amount)
    return Saving(
        measure, amount, amount - (adjustment_effect(bill) - adjustment_effect(other)), volume
    )


def _fees(bill: Bill) -> list[Decimal]:
    return [line.amount for line in bill.lines if line.charge.kind == "fee"]


def _is_within_reach(values: Values) -> bool:
    """No home returns water much colder than its rooms, so no advice aims there."""
    year = values.year
    if "return_temp" in year:
        return bool(year["return_temp"] >= _COLDEST_RETURN)
    if year.get("volume_per_mwh"):
        return bool(WATER_PER_MWH_DEGREE / year["volume_per_mwh"] <= _MOST_COOLING)
    return bool((year.get("cooling") or 0) <= _MOST_COOLING)


def one_step_better(bill: Bill, line: AdjustmentLine) -> Saving | None:
    step = ONE if line.charge.higher_is_better else -ONE
    return _saving(bill, line, EXACT.add(measured(bill, line), step))


def reaching_neutral(bill: Bill, line: AdjustmentLine) -> Saving | None:
    """None unless the home pays a surcharge and the sheet has a neutral zone to reach."""
    position, upward = line.position, line.charge.higher_is_better
    if not position or position.zone != "surcharge":
        return None
    if (edge := position.limits.low if upward else position.limits.high) is None:
        return None
    target = to_step(edge, line.charge.round_to or CENT, "up" if upward else "down")
    return _waived_before(bill, line, target) or _saving(bill, line, target)


def _waived_before(bill: Bill, line: AdjustmentLine, target: Decimal) -> Saving | None:
    """The first whole step towards `target` at which the charge no longer applies."""
    if not any(condition.reading in WATER_USE for condition in line.charge.when):
        return None
    own, step = measured(bill, line), ONE if line.charge.higher_is_better else -ONE
    for count in range(1, min(ceil(abs(target - own)), _MOST_POINTS)):
        measure = trimmed(EXACT.add(own, count * step), 2)
        with localcontext(EXACT):
            other = _bill_at(bill, line, measure)
        if other and not all(map(other.values.holds, line.charge.when)):
            saving = _saving(bill, line, measure)
            return saving and saving._replace(is_waived=True)
    return None


def reaching_a_rebate(bill: Bill, line: AdjustmentLine) -> Saving | None:
    """From the neutral zone to a degree past its better edge. None unless that pays."""
    position, upward = line.position, line.charge.higher_is_better
    if not position or position.zone != "neutral" or line.waived:
        return None
    if (edge := position.limits.high if upward else position.limits.low) is None:
        return None
    whole = to_step(edge, ONE, "down" if upward else "up")
    saving = _saving(bill, line, whole + ONE if upward else whole - ONE)
    return saving if saving and saving.amount > saving.on_water else None
