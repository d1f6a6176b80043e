"""Puts a bill's working into words. The factors shown reproduce their line."""

from collections.abc import Callable, Iterator
from decimal import ROUND_DOWN, ROUND_UP, Decimal, localcontext

from tariffs.engine.adjustments import max_percent
from tariffs.engine.bill import (
    AdjustmentLine,
    AdjustmentWorking,
    Bill,
    CapLine,
    FeeLine,
    FeeWorking,
    Line,
)
from tariffs.engine.fees import in_fee_unit
from tariffs.engine.labels import (
    cell_headings,
    cell_unit,
    condition_text,
    step_range,
    unit_of,
    with_unit,
)
from tariffs.engine.money import EXACT, HUNDRED, ONE, ZERO, cents, from_mwh, percent_of, trimmed
from tariffs.engine.position import Limits, Position
from tariffs.engine.schema import Adjustment, Fee, SumReading
from tariffs.engine.values import YEAR, Values
from tariffs.language import Formula, Message, Money, Month, joined


def steps(bill: Bill, line: Line) -> list[Message]:
    """The arithmetic behind one line, a step at a time."""
    with localcontext(EXACT):
        if isinstance(line, FeeLine):
            return list(_fee_steps(bill.values, line))
        if isinstance(line, AdjustmentLine):
            return list(_adjustment_steps(bill.values, line))
        return [_cap_step(line)]


def shown(value: Decimal, amount_of: Callable[[Decimal], Decimal]) -> Decimal:
    """A factor from a division, cut as short as it can be and still give the same cents."""
    short = trimmed(value, 6)
    if short == value:
        return short
    amount = cents(amount_of(value))
    for places in range(3, 15):
        step = ONE.scaleb(-places)
        for candidate in (trimmed(value, places), *(value.quantize(step, way) for way in _WAYS)):
            if cents(amount_of(candidate)) == amount:
                return candidate
    return short


_WAYS = (ROUND_UP, ROUND_DOWN)


def in_month(month: int, step: Message) -> Message:
    return Formula("{month}: {step}", month=Month(month), step=step) if month else step


def equals(left: object, amount: Decimal) -> Message:
    return Formula("{left} = {amount}", left=left, amount=Money(amount))


def _fee_steps(values: Values, line: FeeLine) -> Iterator[Message]:
    fee, first = line.charge, line.workings[0]
    if fee.quantity in values.tariff.sums:
        yield _sum_step(values, values.tariff.sums[fee.quantity])
    if fee.quantity and first.quantity is not None:
        given = in_fee_unit(values, fee.quantity, fee.unit, first.month)
        charged = with_unit(first.quantity, unit_of(values.tariff, fee.quantity, fee.unit))
        if given < first.quantity:
            yield Message("At least {quantity} is charged", quantity=charged)
        elif given > first.quantity:
            yield Message("At most {quantity} is charged", quantity=charged)
    if first.row is not None and fee.choice_prices:
        choice = values.tariff.inputs[fee.by or ""]
        answer = choice.option_label(fee.choice_prices[first.row].option)
        yield Formula("{label}: {answer}", label=choice.label, answer=answer)
    elif first.row is not None and fee.bands and not fee.by_month:
        yield Message("Band: {range}", range=step_range(values.tariff, fee, first.row))

    if fee.period == "month" and all(w[1:] == first[1:] for w in line.workings):
        if first.parts or first.amount != first.fixed:
            yield fee_arithmetic(values, fee, first)
        months = Message("12 months × {amount}", amount=Money(first.amount))
        yield equals(months, line.amount)
        return
    for working in line.workings:
        yield in_month(working.month, fee_arithmetic(values, fee, working))
    if (added := sum(working.amount for working in line.workings)) != line.amount:
        yield _held_to(
            Formula("{sum}", sum=Money(Decimal(added))), added < line.amount, line.amount
        )


def fee_arithmetic(
    values: Values, fee: Fee, working: FeeWorking, fixed: Message | None = None
) -> Message:
    factor = fee.factor or ONE
    terms: list[object] = (
        [] if working.fixed is None else [fixed or Money(trimmed(working.fixed, 6))]
    )
    unit = unit_of(values.tariff, fee.quantity, fee.unit) if fee.quantity else ""
    for size, price in working.parts:
        rest = working.exact - size * price * factor
        short = shown(size, lambda q, rest=rest, price=price: rest + q * price * factor)  # type: ignore[misc]
        terms.append(Formula("{size} × {price}", size=with_unit(short, unit), price=Money(price)))
    text = joined(" + ", terms)
    if fee.factor:
        template = "{factor} × ({sum})" if len(terms) > 1 else "{factor} × {sum}"
        text = Formula(template, factor=fee.factor, sum=text)
    result = cents(working.exact)
    if working.parts or fee.factor:
        text = equals(text, result)
    elif working.month == YEAR:
        once = fee.period == "once"
        text = Message("{sum} once", sum=text) if once else Message("{sum} a year", sum=text)
    if result != working.amount:
        return _held_to(text, result < working.amount, working.amount)
    return text


def _held_to(text: Message, raised: bool, amount: Decimal) -> Message:
    if raised:
        return Message("{sum}, raised to the minimum of {amount}", sum=text, amount=Money(amount))
    return Message("{sum}, held to the maximum of {amount}", sum=text, amount=Money(amount))


def _sum_step(values: Values, own: SumReading) -> Message:
    terms = []
    for term in own.terms:
        size = with_unit(values.get(term.reading), values.tariff.describe(term.reading).unit)
        weighted = term.weight is not None and term.weight != ONE
        terms.append(Formula("{w} × {size}", w=term.weight, size=size) if weighted else size)
    text = joined(" + ", list(terms))
    if own.divide_by:
        text = Formula("({sum}) ÷ {by}", sum=text, by=own.divide_by)
    result = with_unit(values.get(own.key), own.unit or "")
    return Formula("{label}: {sum} = {result}", label=own.label, sum=text, result=result)


def _adjustment_steps(values: Values, line: AdjustmentLine) -> Iterator[Message]:
    adjustment = line.charge
    if line.waived:
        ranges = [condition_text(values.tariff, c) for c in adjustment.when if not c.one_of]
        yield Message("It applies only when: {conditions}", conditions=ranges)
    elif not line.workings:
        yield Message("No heat was used, so there is nothing to measure")
    elif adjustment.months:
        for working in line.workings:
            parts = [*_position_steps(values, adjustment, working)][-1:]
            parts += _effect_steps(values, adjustment, working)
            yield in_month(working.month, joined("; ", list(parts)))
    else:
        yield from _measure_steps(values, adjustment, line.workings[0].position)
        yield from _position_steps(values, adjustment, line.workings[0])
        yield from _effect_steps(values, adjustment, line.workings[0])


def _measure_steps(values: Values, adjustment: Adjustment, position: Position) -> Iterator[Message]:
    spec, year = values.tariff.describe(adjustment.measure), values.year
    exact = with_unit(trimmed(year[adjustment.measure], 3), spec.unit)
    cooling = values.tariff.sheet.cooling
    source = None
    if adjustment.measure == "volume_per_mwh":
        volume, energy = with_unit(year["volume"], "m³"), with_unit(year["energy"], "MWh")
        source = Formula("{volume} ÷ {energy}", volume=volume, energy=energy)
    elif adjustment.measure == "cooling" and cooling:
        source = Formula(
            "{energy} × {constant} ÷ {volume}",
            energy=with_unit(from_mwh(year["energy"], cooling.unit), cooling.unit),
            constant=cooling.constant,
            volume=with_unit(year["volume"], "m³"),
        )
    elif adjustment.measure == "cooling":
        supply, back = (with_unit(year[key], "°C") for key in ("supply_temp", "return_temp"))
        source = Formula("{supply} − {back}", supply=supply, back=back)
    if source:
        yield Formula("{label}: {source} = {exact}", label=spec.label, source=source, exact=exact)
    if adjustment.round_to and position.measure != year[adjustment.measure]:
        rounded = with_unit(position.measure, spec.unit)
        yield Message("{exact} counts as {rounded}", exact=exact, rounded=rounded)


def _position_steps(
    values: Values, adjustment: Adjustment, working: AdjustmentWorking
) -> Iterator[Message]:
    position = working.position
    if adjustment.grid:
        row, column = cell_headings(adjustment, position)
        if position.supply is None:
            yield Message("Column {column} of the grid", column=column)
        elif adjustment.grid.supply_across:
            yield Message("Row {row}, column {column} of the grid", row=column, column=row)
        else:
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


def neutral_zone(limits: Limits, unit: str) -> Message:
    low, high = (None if end is None else trimmed(end, 3) for end in limits[:2])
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
    text = Formula("{sum} = {size}", sum=text, size=effect_figure(adjustment, trimmed(size, 6)))
    if position.capped:
        most = effect_figure(adjustment, trimmed(abs(position.value - neutral)))
        text = Message("{sum}, held to the maximum of {amount}", sum=text, amount=most)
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
        first, value = Money(base), shown(position.value, lambda v: base * v / scale)
    else:
        size = shown(quantity, lambda q: q * position.value)
        first = with_unit(size, cell_unit(values.tariff, adjustment))
        value = shown(position.value, lambda v: size * v)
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


def _cap_step(line: CapLine) -> Message:
    cap, held = line.charge, Money(line.held)
    if line.limit is None:
        return Message("The charges come to {held}, which is within the limit", held=held)
    raised = line.amount > 0
    percent = cap.min_percent if raised else cap.max_percent
    limit: object = Money(line.limit)
    if percent is not None and percent_of(line.other, percent) == line.limit:
        limit = equals(Formula("{p} % × {other}", p=percent, other=Money(line.other)), line.limit)
    return Message(
        "The limit is {limit}; less the charges' {held}, that is {amount}",
        limit=limit,
        held=held,
        amount=Money(line.amount),
    )
