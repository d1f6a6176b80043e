"""The rebate or surcharge in one line, and the gauge that shows where neutral is."""

from decimal import Decimal
from typing import Literal, NamedTuple

from tariffs.engine import Bill
from tariffs.engine.analysis.savings import adjustment_effect
from tariffs.engine.bill import AdjustmentLine
from tariffs.engine.explain.labels import condition_text, with_unit
from tariffs.engine.lookup.position import NeutralZone, Position, Zone
from tariffs.engine.money import ONE, ZERO, trimmed
from tariffs.engine.schema import TariffSheet
from tariffs.language import Formula, Language, Message, Money, _

Whose = Literal[
    "own",
    "sample",
    "sample supply",
    "sample limit",
    "assumed",
    "by water",
    "by water and sample supply",
    "tried",
]

ZONES: dict[Zone, str] = {
    "rebate": _("Rebate"),
    "neutral": _("Neutral"),
    "surcharge": _("Surcharge"),
}
# By measure: above, inside and below the neutral zone.
_PLACES = {
    "return_temp": (
        _("Your return temperature is {gap} above the neutral zone."),
        _("Your return temperature is in the neutral zone."),
        _("Your return temperature is {gap} below the neutral zone."),
    ),
    "cooling": (
        _("Your cooling is {gap} above the neutral zone."),
        _("Your cooling is in the neutral zone."),
        _("Your cooling is {gap} below the neutral zone."),
    ),
    "volume_per_mwh": (
        _("Your water use is {gap} above the neutral zone."),
        _("Your water use is in the neutral zone."),
        _("Your water use is {gap} below the neutral zone."),
    ),
}
_PLACES_IF_NOT_OWN: dict[Whose, tuple[str, str, str]] = {
    "sample": (
        _("The example lies {gap} above the neutral zone."),
        _("The example lies in the neutral zone."),
        _("The example lies {gap} below the neutral zone."),
    ),
    "sample supply": (
        _("If your supply is {supply}, you are {gap} above the neutral zone."),
        _("If your supply is {supply}, you are in the neutral zone."),
        _("If your supply is {supply}, you are {gap} below the neutral zone."),
    ),
    "sample limit": (
        _("You are {gap} above the example's neutral zone."),
        _("You are in the example's neutral zone."),
        _("You are {gap} below the example's neutral zone."),
    ),
    "assumed": (
        _("The assumed figures lie {gap} above the neutral zone."),
        _("That is assumed, as your temperatures are not known."),
        _("The assumed figures lie {gap} below the neutral zone."),
    ),
    "by water": (
        _("By your m³ of water, you are about {gap} above the neutral zone."),
        _("By your m³ of water, you are in the neutral zone."),
        _("By your m³ of water, you are about {gap} below the neutral zone."),
    ),
    "by water and sample supply": (
        _("At a supply of {supply}, your m³ put you {gap} above neutral."),
        _("At a supply of {supply}, your m³ put you in the neutral zone."),
        _("At a supply of {supply}, your m³ put you {gap} below neutral."),
    ),
    "tried": (
        _("This cell lies {gap} above the neutral zone."),
        _("This cell lies in the neutral zone."),
        _("This cell lies {gap} below the neutral zone."),
    ),
}
# In a period, only an earlier sheet may ask for the supply.
_WITHOUT_A_SUPPLY: dict[Whose, Whose] = {
    "sample supply": "own",
    "by water and sample supply": "by water",
}
_WHY = {
    "return_temp": _(
        "A warm return sends heat back unused, so the utility must pump more water and loses "
        "more heat. In the neutral zone you get no rebate and pay no surcharge."
    ),
    "cooling": _(
        "Cooling is how far your home cools the water. With a warm return, the utility must pump "
        "more water and loses more heat. In the neutral zone you get no rebate and pay no "
        "surcharge."
    ),
    "volume_per_mwh": _(
        "With a warm return, each MWh takes more water, which the utility must pump. In the "
        "neutral zone you get no rebate and pay no surcharge."
    ),
}
# The gauge is in percent of its width. Its ends are this many degrees from the neutral zone.
_NEUTRAL_START, _NEUTRAL_END, _GAUGE_DEGREES = 30, 70, 12
# The marker keeps this far from a band's edge, so that its band is never in doubt.
_CLEARANCE = 3


class VerdictLine(NamedTuple):
    zone: str
    headline: str
    text: str
    is_sample: bool = False


class GaugeBand(NamedTuple):
    zone: Zone
    start: int
    width: int
    label: str


class Gauge(NamedTuple):
    bands: list[GaugeBand]
    marker: int


def spoken_money(amount: Decimal, language: Language) -> str:
    """In a sentence, 350 kr rather than 350.00 kr."""
    if amount == amount.to_integral_value():
        return language.with_currency(language.number(trimmed(amount)))
    return language.money(amount)


def why_it_costs(measure: str, language: Language) -> str:
    return language.translate(_WHY[measure])


def present_verdict(
    bill: Bill, language: Language, whose: Whose, change: Decimal | None = None
) -> VerdictLine | None:
    """`change` is what the adjustments come to with VAT, if not the whole year's."""
    if not (found := bill.adjustment()):
        if change is None and not any(spec.adds_up for spec in bill.values.plan.inputs):
            text = Message("This sheet has no price for the heat itself. Ask your utility for it.")
            return VerdictLine("none", "", language.say(text))
        if change is not None or (price := bill.per_mwh()) is None:
            return None
        text = Message("All in, you pay {price} for each MWh, with VAT.", price=Money(price))
        return VerdictLine("none", "", language.say(text))
    zone, totals = found
    is_year = change is None
    change = adjustment_effect(bill) if change is None else change
    where = _where(bill, bill.adjustments, zone, whose)
    if totals.total and not change and is_year:
        where = Formula("{a} {b}", a=where, b=Message("A limit on the bill cancels it out."))
    zone, headline = change_in_words(change, language)
    is_sample = whose in ("sample", "sample limit", *_WITHOUT_A_SUPPLY)
    return VerdictLine(zone, language.say(headline), language.say(where), is_sample)


def verdict_for_part_of_a_year(
    sheet: TariffSheet, language: Language, *, moving: bool
) -> VerdictLine | None:
    """None unless all the sheet's adjustments are for whole years."""
    rules = [charge for charge in sheet.charges if charge.kind == "adjustment"]
    if not rules or not all(rule.whole_years_only for rule in rules):
        return None
    zone, headline = change_in_words(ZERO, language)
    text = Message("They come with the annual statement, if you stay all year.")
    if moving:
        text = Message("This utility settles none if you move during the year.")
    return VerdictLine(zone, language.say(headline), language.say(text))


def change_in_words(change: Decimal, language: Language) -> tuple[Zone, Message]:
    if not change:
        return "neutral", Message("No rebate or surcharge.")
    amount = spoken_money(abs(change), language)
    if change > 0:
        return "surcharge", Message("Surcharge of {amount} with VAT.", amount=amount)
    return "rebate", Message("Rebate of {amount} with VAT.", amount=amount)


def verdict_without_prices(bill: Bill, language: Language, whose: Whose) -> VerdictLine:
    position = bill.adjustments[0].position
    zone = position.zone if position else "neutral"
    where = _where(bill, bill.adjustments, zone, whose)
    return VerdictLine(zone, language.translate(ZONES[zone]) + ".", language.say(where))


def _where(bill: Bill, lines: list[AdjustmentLine], zone: str, whose: Whose) -> Message:
    line = max(lines, key=lambda line: abs(line.amount))
    position, name = line.position, line.charge.label
    if line.waived:
        ranges = [condition_text(bill.values.tariff, c) for c in line.charge.when if not c.one_of]
        return Message(
            "“{charge}” applies only when: {conditions}.", charge=name, conditions=ranges
        )
    if not position:
        return Message("No heat was used, so there is nothing to measure.")
    outside, measure = position.outside, line.charge.measure
    is_worse = (outside > 0) != line.charge.higher_is_better
    agrees = (zone == "surcharge") == is_worse if outside else zone == "neutral"
    if (not agrees and zone != "neutral") or sum(bool(line.amount) for line in lines) > 1:
        if zone == "surcharge":
            return Message("Taken together, your figures give a surcharge.")
        return Message("Taken together, your figures give a rebate.")
    gap = with_unit(abs(outside), bill.values.tariff.describe(measure).unit, 2)
    if outside and position.value == bill.values.tariff.locators[line.charge.key].neutral:
        return Message("{gap} outside the neutral zone does not change the price.", gap=gap)
    if "supply_temp" not in bill.values.year:
        whose = _WITHOUT_A_SUPPLY.get(whose, whose)
    above, inside, below = _PLACES_IF_NOT_OWN.get(whose, _PLACES[measure])
    place = above if outside > 0 else below if outside < 0 else inside
    if whose in _WITHOUT_A_SUPPLY:
        return Message(place, gap=gap, supply=with_unit(bill.values.get("supply_temp"), "°C", 2))
    return Message(place, gap=gap)


def present_gauge(bill: Bill, line: AdjustmentLine, language: Language) -> Gauge | None:
    """The bands keep their places whatever is typed; only the marker moves."""
    position = line.position
    if not position or line.waived or not position.limits.edges:
        return None
    low, high, _reference = position.limits
    below: Zone = "surcharge" if line.charge.higher_is_better else "rebate"
    above: Zone = "rebate" if line.charge.higher_is_better else "surcharge"
    start, end = 0 if low is None else _NEUTRAL_START, 100 if high is None else _NEUTRAL_END
    if low == high:
        start, end = 50 - _CLEARANCE, 50 + _CLEARANCE
    unit = bill.values.tariff.describe(line.charge.measure).unit
    label = f"{language.translate(ZONES['neutral'])} {language.say(_span(position.limits, unit))}"
    bands = [
        GaugeBand(below, 0, start, language.translate(ZONES[below])),
        GaugeBand("neutral", start, end - start, label),
        GaugeBand(above, end, 100 - end, language.translate(ZONES[above])),
    ]
    return Gauge([band for band in bands if band.width], _marker(position, start, end))


def _marker(position: Position, start: int, end: int) -> int:
    low, high, _reference = position.limits
    if outside := position.outside:
        away = _CLEARANCE + round(
            (_NEUTRAL_START - 2 * _CLEARANCE) * min(ONE, abs(outside) / _GAUGE_DEGREES)
        )
        return end + away if outside > 0 else start - away
    first = low if low is not None else position.limits.edges[0] - _GAUGE_DEGREES
    width = (high if high is not None else first + _GAUGE_DEGREES) - first
    share = min(ONE, max(ZERO, (position.measure - first) / width)) if width else ONE / 2
    return start + _CLEARANCE + round((end - start - 2 * _CLEARANCE) * share)


def _span(limits: NeutralZone, unit: str) -> Message:
    last = with_unit(limits.edges[-1], unit, 2)
    if limits.low is None or limits.high is None:
        return Formula("≤{edge}" if limits.low is None else "≥{edge}", edge=last)
    if limits.low == limits.high:
        return last
    return Formula("{low}–{high}", low=trimmed(limits.low, 2), high=last)
