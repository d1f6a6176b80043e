"""A fee's working, in words."""

from collections.abc import Iterator
from decimal import Decimal
from functools import partial

from tariffs.engine.bill import (
    FeeLine,
    FeeWorking,
)
from tariffs.engine.charges.fees import in_fee_unit
from tariffs.engine.explain.figures import equals, in_month, shortest_factor
from tariffs.engine.explain.labels import (
    step_range,
    unit_of,
    with_unit,
)
from tariffs.engine.explain.sums import figure_steps
from tariffs.engine.money import ONE, cents, trimmed
from tariffs.engine.readings.values import YEAR, Values
from tariffs.engine.schema import Fee
from tariffs.language import Formula, Message, Money, Plural, joined


def fee_steps(values: Values, line: FeeLine) -> Iterator[Message]:
    fee, first = line.charge, line.workings[0]
    yield from figure_steps(values, [fee.quantity, fee.by if fee.bands else None])
    if not fee.by_month:
        yield from price_steps(values, fee, first)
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

    if not fee.by_month:
        yield fee_arithmetic(values, fee, first)
    else:
        yield from _month_steps(values, line)


def _month_steps(values: Values, line: FeeLine) -> Iterator[Message]:
    fee, first = line.charge, line.workings[0]
    if fee.times_paid == 12 and all(w._replace(month=first.month) == first for w in line.workings):
        yield from price_steps(values, fee, first)
        if first.parts or first.amount != first.fixed:
            yield fee_arithmetic(values, fee, first)
        months = Message("12 months × {amount}", amount=Money(first.amount))
        yield equals(months, line.amount)
        return
    by_month = [price_steps(values, fee, working) for working in line.workings]
    if by_month[0] and len({str(joined("; ", prices)) for prices in by_month}) == 1:
        yield from by_month[0]
        by_month = [[] for _working in line.workings]
    for working, prices in zip(line.workings, by_month, strict=True):
        yield in_month(working.month, joined("; ", [*prices, fee_arithmetic(values, fee, working)]))
    if (added := sum(working.amount for working in line.workings)) != line.amount:
        yield _held_to(
            Formula("{sum}", sum=Money(Decimal(added))), added < line.amount, line.amount
        )


def price_steps(values: Values, fee: Fee, working: FeeWorking) -> list[Message]:
    """How the prices came about, where they follow a figure."""
    if not fee.price_from and not fee.follows:
        return []
    steps = list(figure_steps(values, [fee.price_from, fee.followed], working.month))
    for listed, price in working.repriced:
        product = joined(" × ", [Money(listed), _followed_figure(values, fee, working)])
        steps.append(Message("{sum}, rounded to {size}", sum=product, size=Money(price)))
    return steps


def _followed_figure(values: Values, fee: Fee, working: FeeWorking) -> Message:
    assert fee.follows
    base, figure = fee.follows.base or ONE, values.figure(fee.follows.reading, working.month)
    short = shortest_factor(figure, lambda other: working.exact * other / figure)
    return Formula("{short} ÷ {base}" if fee.follows.base else "{short}", short=short, base=base)


def fee_arithmetic(
    values: Values, fee: Fee, working: FeeWorking, fixed: Message | None = None
) -> Message:
    factor = working.multiplier(fee)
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
    factors: list[object] = [fee.factor] if fee.factor else []
    if working.followed is not None:
        factors.append(_followed_figure(values, fee, working))
    if working.days:
        factors.append(Plural("{count} day", "{count} days", count=working.days))
    if factors:
        text = joined(" × ", [*factors, Formula("({sum})", sum=text) if len(terms) > 1 else text])
    result = cents(working.exact)
    if working.parts or factors:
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
