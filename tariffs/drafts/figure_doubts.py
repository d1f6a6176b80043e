"""Likely slips in sums and published values, and in the charges that follow them."""

from collections.abc import Iterator
from decimal import Decimal, localcontext

from tariffs.engine import Fault, Tariff
from tariffs.engine.explain.labels import unit_of, with_unit
from tariffs.engine.money import EXACT, ONE, PER_MWH, ZERO, trimmed
from tariffs.engine.readings.validation import published_values
from tariffs.engine.schema import Adjustment, Fee, SumReading
from tariffs.intake.price_units import quantity_named, read_price_unit
from tariffs.language import Message, get_language

# An index is seldom further than this many times from its base.
_FURTHEST_FROM_BASE = 5
_ROUNDED_WEIGHTS = Decimal("0.002")


def figure_doubts(tariff: Tariff, currency: str) -> Iterator[Fault]:
    for index, own in enumerate(tariff.sheet.readings):
        if isinstance(own, SumReading):
            texts = (*_clause(tariff, own), *_energy_unit(own))
            yield from (Fault(("readings", index), text) for text in texts)
    for index, charge in enumerate(tariff.sheet.charges):
        if isinstance(charge, Fee):
            texts = (*_multiplier(tariff, charge), *_price_unit(tariff, charge, currency))
        else:
            texts = (*_yearly_rule(tariff, charge),) if isinstance(charge, Adjustment) else ()
        yield from (Fault(("charges", index), text) for text in texts)


def _clause(tariff: Tariff, own: SumReading) -> Iterator[Message]:
    """An index clause gives 1 when every index is at its base."""
    if own.unit or not any(
        term.base and tariff.describe(term.reading).published for term in own.terms
    ):
        return
    for term in own.terms:
        if tariff.describe(term.reading).published and not term.months:
            yield from _far_from_base(tariff, term.reading, term.base)
    weights = sum((ONE if term.weight is None else term.weight for term in own.terms), ZERO)
    total = (weights + (own.constant or ZERO)) / (own.divide_by or ONE)
    if abs(total - ONE) > _ROUNDED_WEIGHTS:
        yield Message(
            "The fixed part and the weights add up to {total}. An index clause has 1.",
            total=trimmed(total, 4),
        )


def _multiplier(tariff: Tariff, fee: Fee) -> Iterator[Message]:
    # A figure with a unit and no base, such as a gas price, is no index.
    if fee.follows and (fee.follows.base or not tariff.describe(fee.follows.reading).unit):
        yield from _far_from_base(tariff, fee.follows.reading, fee.follows.base)


def _far_from_base(tariff: Tariff, key: str, base: Decimal | None) -> Iterator[Message]:
    with localcontext(EXACT):
        values = published_values(tariff)
    if key not in values.year:
        return
    name, figure = tariff.describe(key).label, values.get(key)
    if base and not base / _FURTHEST_FROM_BASE <= figure <= base * _FURTHEST_FROM_BASE:
        yield Message(
            "{name} is {figure}, far from its base value of {base}. Check both.",
            name=name,
            figure=trimmed(figure, 4),
            base=base,
        )
    elif not base and figure > _FURTHEST_FROM_BASE * 2:
        yield Message(
            "{name} is {figure}, and is not divided by anything. An index needs its base value.",
            name=name,
            figure=trimmed(figure, 4),
        )


def _energy_unit(own: SumReading) -> Iterator[Message]:
    unit = quantity_named(own.unit or "")
    is_plain = any(t.reading == "energy" and t.weight is None and not t.base for t in own.terms)
    if unit in PER_MWH and unit != "MWh" and is_plain:
        yield Message(
            "Heat counts in MWh here. For a sum in {unit}, give it the weight {weight}.",
            unit=unit,
            weight=with_unit(PER_MWH[unit], ""),
        )


def _price_unit(tariff: Tariff, fee: Fee, currency: str) -> Iterator[Message]:
    if not fee.price_from:
        return
    spec = tariff.describe(fee.price_from)
    per = unit_of(tariff, fee.quantity, fee.unit) if fee.quantity else ""
    given = read_price_unit(spec.unit)
    if given and (given.is_hundredths or given.per not in ("", "each", quantity_named(per))):
        yield Message(
            "{name} is in {unit}, but is charged as {wanted}. Change the fee's unit, or convert "
            "the value with a sum.",
            name=spec.label,
            unit=spec.unit,
            wanted="/".join(filter(None, (get_language("en", currency).symbol, per))),
        )


def _yearly_rule(tariff: Tariff, adjustment: Adjustment) -> Iterator[Message]:
    key = adjustment.rule and adjustment.rule.reference_reading
    if key and tariff.describe(key).default_months and not adjustment.months:
        yield Message(
            "{name} has a value for each month, but the year's mean is used. To work it out month "
            "by month, tick the months under More settings.",
            name=tariff.describe(key).label,
        )
