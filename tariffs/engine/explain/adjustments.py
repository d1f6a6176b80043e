"""An adjustment's working, in words."""

from collections.abc import Iterator
from decimal import Decimal

from tariffs.engine.bill import (
    AdjustmentLine,
    AdjustmentWorking,
)
from tariffs.engine.charges.adjustments import max_percent
from tariffs.engine.explain.figures import comes_to, equals, in_month, shortest_factor
from tariffs.engine.explain.labels import (
    cell_headings,
    cell_unit,
    condition_text,
    with_unit,
)
from tariffs.engine.explain.sums import figure_steps
from tariffs.engine.lookup.grids import down_and_across
from tariffs.engine.lookup.position import NeutralZone, Position
from tariffs.engine.money import HUNDRED, ONE, ZERO, from_mwh, settled, trimmed
from tariffs.engine.readings.values import Values
from tariffs.engine.schema import Adjustment
from tariffs.language import Formula, Message, Money, Month, joined


def adjustment_steps(values: Values, line: AdjustmentLine) -> Iterator[Message]:
    adjustment = line.charge
    if line.waived:
        ranges = [condition_text(values.tariff, c) for c in adjustment.when if not c.one_of]
        yield Message("It applies only when: {conditions}", conditions=ranges)
    elif not line.workings:
        yield Message("No heat was used, so there is nothing to measure")
    elif adjustment.months:
        for working in line.workings:
            zone, *rate = _position_steps(values, adjustment, working)
            # An expected value that changes by month is part of the month's arithmetic.
            varies = adjustment.rule and adjustment.rule.reference_reading in values.monthly
            parts = [zone, *rate] if varies or not rate else rate
            parts += _effect_steps(values, adjustment, working)
            step = joined("; ", list(parts))
            if len(working.months) > 1:
                span = joined("–", [Month(working.months[0]), Month(working.months[-1])])
                yield joined(": ", [span, step])
            else:
                yield in_month(working.month, step)
    else:
        yield from figure_steps(
            values, [adjustment.rule.reference_reading if adjustment.rule else None]
        )
        yield from _measure_steps(values, adjustment, line.workings[0].position)
        yield from _position_steps(values, adjustment, line.workings[0])
        yield from _effect_steps(values, adjustment, line.workings[0])


def _measure_steps(values: Values, adjustment: Adjustment, position: Position) -> Iterator[Message]:
    spec = values.tariff.describe(adjustment.measure)
    if source := _worked_out_from(values, adjustment.measure):
        arithmetic = comes_to(source, values.year[spec.key], spec.unit, places=3)
        yield Formula("{label}: {arithmetic}", label=spec.label, arithmetic=arithmetic)
    yield from roundings(values, adjustment, position)


def _worked_out_from(values: Values, key: str) -> Message | None:
    year, cooling = values.year, values.tariff.sheet.cooling

    def difference(first: str, second: str) -> Message:
        return joined(" − ", [with_unit(year[name], "°C") for name in (first, second)])

    if key == "return_temp":
        return difference("supply_temp", "cooling") if values.plan.return_from_cooling else None
    if key not in values.plan.derived:
        return None
    if key == "volume_per_mwh":
        return joined(" ÷ ", [with_unit(year["volume"], "m³"), with_unit(year["energy"], "MWh")])
    if not cooling:
        return difference("supply_temp", "return_temp")
    return Formula(
        "{energy} × {constant} ÷ {volume}",
        energy=with_unit(from_mwh(year["energy"], cooling.unit), cooling.unit),
        constant=cooling.constant,
        volume=with_unit(year["volume"], "m³"),
    )


def roundings(values: Values, adjustment: Adjustment, position: Position) -> Iterator[Message]:
    """What the sheet's rounding makes of the year's figures: 59.9 °C counts as 59 °C."""
    for key, counted in ((adjustment.measure, position.measure), ("supply_temp", position.supply)):
        if counted is not None and not adjustment.months:
            spec, exact = values.tariff.describe(key), values.year[key]
            if trimmed(counted) not in (trimmed(exact), trimmed(exact, 2)):
                yield Message(
                    "{reading} {exact} counts as {rounded}",
                    reading=spec.label,
                    exact=with_unit(exact, spec.unit, 3),
                    rounded=with_unit(counted, spec.unit),
                )


def _position_steps(
    values: Values, adjustment: Adjustment, working: AdjustmentWorking
) -> Iterator[Message]:
    position = working.position
    if adjustment.grid:
        row, column = cell_headings(adjustment, position)
        if position.supply is None:
            yield Message("Column {column} of the grid", column=column)
        else:
            row, column = down_and_across(adjustment.grid, row, column)
            yield Message("Row {row}, column {column} of the grid", row=row, column=column)
        return
    unit = values.tariff.describe(adjustment.measure).unit
    zone = neutral_zone(position.limits, unit)
    if position.supply is not None:
        supply = with_unit(position.supply, "°C")
        zone = Message("{zone}, at a supply of {supply}", zone=zone, supply=supply)
    yield zone
    if position.stretches:
        yield _rate_step(values, adjustment, working, unit)


def neutral_zone(limits: NeutralZone, unit: str) -> Message:
    low, high = (None if end is None else trimmed(end, 3) for end in (limits.low, limits.high))
    if low is None or high is None:
        if low is not None:
            return Message("Neutral from {low}", low=with_unit(low, unit))
        if high is not None:
            return Message("Neutral up to {high}", high=with_unit(high, unit))
        return Message("No neutral zone")
    if low == high:
        return Message("Neutral at {value}", value=with_unit(low, unit))
    return Message("Neutral from {low} to {high}", low=low, high=with_unit(high, unit))


def _rate_step(
    values: Values, adjustment: Adjustment, working: AdjustmentWorking, unit: str
) -> Message:
    position = working.position
    neutral = values.tariff.locators[adjustment.key].neutral
    terms: list[object] = [
        Formula(
            "{degrees} × {rate}",
            degrees=with_unit(size, unit),
            rate=effect_figure(adjustment, rate),
        )
        for size, rate in position.stretches
    ]
    text = joined(" + ", terms)
    size = sum((length * rate for length, rate in position.stretches), ZERO)
    short = trimmed(size, 6)
    template = "{sum} = {size}" if short == settled(size) else "{sum} ≈ {size}"
    text = Formula(template, sum=text, size=effect_figure(adjustment, short))
    if position.capped:
        most = effect_figure(adjustment, trimmed(abs(position.value - neutral)))
        text = Message("{sum}, held to the maximum of {amount}", sum=text, amount=most)
    elif adjustment.effect == "multiplier":
        text = joined("; ", [text, _multiplier_step(neutral, short, position.value)])
    elif adjustment.round_effect_to or neutral:
        text = Message(
            "{sum}, which gives {value}",
            sum=text,
            value=effect_figure(adjustment, trimmed(position.value, 6)),
        )
    origin = position.limits.reference
    rule = adjustment.rule
    side = rule and (rule.surcharge if position.zone == "surcharge" else rule.rebate)
    if side and side.count_from == "reference" and origin is not None:
        return Message("Counted from {origin}: {sum}", origin=with_unit(origin, unit), sum=text)
    return text


def _multiplier_step(neutral: Decimal, size: Decimal, multiplier: Decimal) -> Message:
    sign, exact = ("+", neutral + size) if multiplier >= neutral else ("−", neutral - size)
    return Formula(
        "{neutral} {sign} {size} {equals} {multiplier}",
        neutral=trimmed(neutral),
        sign=sign,
        size=size,
        equals="=" if exact == multiplier else "≈",
        multiplier=trimmed(multiplier, 6),
    )


def effect_figure(adjustment: Adjustment, value: Decimal) -> object:
    if adjustment.effect == "percent":
        return with_unit(value, "%")
    return value if adjustment.effect == "multiplier" else Money(value)


def _effect_steps(
    values: Values, adjustment: Adjustment, working: AdjustmentWorking
) -> Iterator[Message]:
    position, base, quantity = working.position, working.base, working.quantity
    amount = working.amount if working.uncapped is None else working.uncapped
    if position.zone == "neutral":
        yield Message("No rebate or surcharge")
        return
    first: object
    if quantity is None:
        scale = HUNDRED if adjustment.effect == "percent" else ONE
        first, value = Money(base), shortest_factor(position.value, lambda v: base * v / scale)
    else:
        size = shortest_factor(quantity, lambda q: q * position.value)
        first = with_unit(size, cell_unit(values.tariff, adjustment))
        value = shortest_factor(position.value, lambda v: size * v)
    product = Formula("{first} × {value}", first=first, value=effect_figure(adjustment, value))
    if adjustment.effect in ("multiplier", "full_price"):
        yield equals(product, base + amount)
        product = Formula("{new} − {old}", new=Money(base + amount), old=Money(base))
    yield equals(product, amount)
    if working.uncapped is not None:
        yield Message(
            "At most {percent} % of {base}: {amount}",
            percent=max_percent(adjustment, position.zone),
            base=Money(base),
            amount=Money(working.amount),
        )
