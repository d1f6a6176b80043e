"""A fee's working, in words."""

from collections.abc import Iterator
from decimal import Decimal
from functools import partial

from tariffs.engine.bill import (
    FeeLine,
    FeeWorking,
)
from tariffs.engine.charges.fees import in_fee_unit
from tariffs.engine.explain.figures import comes_to, equals, in_month, shortest_factor
from tariffs.engine.explain.labels import (
    step_range,
    unit_of,
    with_unit,
)
from tariffs.engine.money import ONE, cents, trimmed
from tariffs.engine.readings.values import YEAR, Values
from tariffs.engine.schema import Fee, SumReading
from tariffs.language import Formula, Message, Money, joined


def fee_steps(values: Values, line: FeeLine) -> Iterator[Message]:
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

    if fee.times_paid == 12 and all(w._replace(month=first.month) == first for w in line.workings):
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
    so_far = working.exact
    for size, price in working.parts:
        # Each part is shortened in the light of those before it, so that together they hold.
        amount_with = partial(_with_part, so_far - size * price * factor, price * factor)
        short = shortest_factor(size, amount_with)
        so_far = amount_with(short)
        terms.append(Formula("{size} × {price}", size=with_unit(short, unit), price=Money(price)))
    text = joined(" + ", terms)
    if fee.factor:
        template = "{factor} × ({sum})" if len(terms) > 1 else "{factor} × {sum}"
        text = Formula(template, factor=fee.factor, sum=text)
    result = cents(working.exact)
    if working.parts or fee.factor:
        text = equals(text, result)
    elif working.month == YEAR:
        once = fee.purpose == "connection"
        text = Message("{sum} once", sum=text) if once else Message("{sum} a year", sum=text)
    if result != working.amount:
        return _held_to(text, result < working.amount, working.amount)
    return text


def _with_part(rest: Decimal, price: Decimal, size: Decimal) -> Decimal:
    return rest + size * price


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
    unit = own.unit or ""
    text = comes_to(text, values.unrounded_sum(own, YEAR), unit, places=6)
    if own.round_to:
        text = Message(
            "{sum}, rounded to {size}", sum=text, size=with_unit(values.get(own.key), unit)
        )
    return Formula("{label}: {sum}", label=own.label, sum=text)
