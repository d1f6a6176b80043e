"""A charge's terms in words, for the price list: what its prices alone do not say."""

from collections.abc import Iterator

from tariffs.engine.explain import effect_figure, neutral_zone
from tariffs.engine.explain.labels import named_rates, named_sides, unit_of, with_unit
from tariffs.engine.lookup.rules import limits_at
from tariffs.engine.schema import Adjustment, Cap, Charge, Fee, Side
from tariffs.engine.tariff import Tariff
from tariffs.language import Formula, Message, Month


def terms_of(tariff: Tariff, charge: Charge) -> list[Message]:
    if isinstance(charge, Fee):
        return list(_fee_terms(tariff, charge))
    if isinstance(charge, Adjustment):
        return list(_adjustment_terms(tariff, charge))
    return list(_cap_terms(tariff, charge))


def _labels(tariff: Tariff, keys: tuple[str, ...]) -> list[object]:
    return [charge.label for charge in tariff.sheet.charges if charge.key in keys]


def _fee_terms(tariff: Tariff, fee: Fee) -> Iterator[Message]:
    unit = unit_of(tariff, fee.quantity, fee.unit) if fee.quantity else ""
    if fee.tiers:
        yield Message("Each part of the quantity is paid at its own price")
    if fee.min_quantity is not None:
        yield Message("At least {quantity} is charged", quantity=with_unit(fee.min_quantity, unit))
    if fee.max_quantity is not None:
        yield Message("At most {quantity} is charged", quantity=with_unit(fee.max_quantity, unit))
    if fee.factor:
        yield Message("The prices are multiplied by {factor}", factor=fee.factor)
    if fee.covers:
        size = with_unit(fee.covers.up_to, tariff.describe(fee.covers.reading).unit)
        yield Message("Includes up to {size}", size=size)
    unpriced = [
        tariff.inputs[fee.by or ""].option_label(row.option)
        for row in fee.choice_prices
        if row.ask_utility
    ]
    if unpriced:
        yield Formula("{options}: {ask}", options=unpriced, ask=Message("Ask the utility"))
    if fee.vat_free:
        yield Message("VAT-free")


def _adjustment_terms(tariff: Tariff, adjustment: Adjustment) -> Iterator[Message]:
    measure, rule = tariff.describe(adjustment.measure), adjustment.rule
    yield Message(
        "{measure} decides it; the calculator shows the whole grid", measure=measure.label
    )
    if rule and not adjustment.uses_supply and not rule.reference_reading:
        yield neutral_zone(limits_at(adjustment, rule, None, None), measure.unit)
    for name, side in named_sides(rule) if rule else ():
        yield from _side_terms(tariff, adjustment, name, side)
    if not adjustment.is_per_unit:
        yield Message("Taken of: {charges}", charges=_labels(tariff, adjustment.charges))
    if adjustment.months:
        months = [Month(number) for number in adjustment.months]
        yield Message("Month by month in: {months}", months=months)
    if adjustment.whole_years_only:
        yield Message("It applies to whole years only")


def _side_terms(
    tariff: Tariff, adjustment: Adjustment, name: Message, side: Side
) -> Iterator[Message]:
    unit = tariff.describe(adjustment.measure).unit
    # Rates in money are prices, which the list shows with and without VAT.
    for label, rate in named_rates(name, side, unit) if adjustment.effect != "price" else ():
        figure = effect_figure(adjustment, rate)
        yield Message("{side}: {rate} for each {unit}", side=label, rate=figure, unit=unit)
    if side.count_from == "reference":
        yield Message("{side}: counted from the expected value", side=name)
    if side.max is not None:
        yield Message("{side}: at most {most}", side=name, most=effect_figure(adjustment, side.max))
    if side.max_percent is not None:
        of = _labels(tariff, adjustment.charges)
        most = Message("At most {percent} % of: {charges}", percent=side.max_percent, charges=of)
        yield Formula("{side}: {most}", side=name, most=most)


def _cap_terms(tariff: Tariff, cap: Cap) -> Iterator[Message]:
    yield Message("It holds the sum of: {charges}", charges=_labels(tariff, cap.charges))
    of = _labels(tariff, cap.of)
    if cap.max_percent is not None:
        yield Message("At most {percent} % of: {charges}", percent=cap.max_percent, charges=of)
    if cap.min_percent is not None:
        yield Message("At least {percent} % of: {charges}", percent=cap.min_percent, charges=of)
