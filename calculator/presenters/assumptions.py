"""What an estimate assumes, and how much an unknown supply temperature matters."""

from decimal import Decimal
from typing import NamedTuple

from calculator.presenters.figures import reading_phrase
from calculator.presenters.verdict import adjustment_in_words, adjustment_of
from calculator.result import Result
from tariffs.engine import ReadingError
from tariffs.engine.analysis.savings import adjustment_effect
from tariffs.engine.explain.labels import with_unit
from tariffs.engine.inputs import TEMPERATURES, without_month
from tariffs.household import Basis, Household
from tariffs.household.figures import figure_for
from tariffs.household.what_if import bill_at_supply
from tariffs.language import Language, Message

_DEGREES_EACH_WAY = 8
_HEAT_FROM = {
    Basis.AREA: Message("{heat} for your area"),
    Basis.WATER: Message("{heat} for your water"),
    Basis.SIZE: Message("{heat} for a connection of your size"),
    Basis.PERIOD: Message("{heat}, going by your use in a period"),
    Basis.SHARE: Message("{heat}, these days' share of your year"),
    Basis.TYPICAL: Message("{heat}, as in a standard house"),
}


class UnknownSupply(NamedTuple):
    note: str
    changes_the_zone: bool


def assumes_neutral(result: Result) -> bool:
    return result.rests_on(Basis.NEUTRAL) and not adjustment_of(result)


def present_assumptions(result: Result, language: Language) -> str:
    """Return one line: "We assume 9.75 MWh of heat for your area and no rebate or surcharge."."""
    tariff, estimates = result.bill.values.tariff, result.estimates
    is_neutral = assumes_neutral(result) and bool(result.bill.adjustments)
    phrases: list[str] = []
    for key in dict.fromkeys(map(without_month, estimates)):
        if not (spec := tariff.inputs.get(key)):
            continue
        figure = figure_for(tariff, estimates, key) or estimates[key]
        # In the neutral zone, the temperatures and the limit make no difference to the price.
        is_a_limit = figure.basis == Basis.NEUTRAL and key != "volume"
        if is_neutral and (key in TEMPERATURES or is_a_limit):
            continue
        phrase = reading_phrase(spec, figure.value, language, result.household.unit, is_exact=False)
        if key == "energy" and figure.basis in _HEAT_FROM:
            phrase = language.say(Message(_HEAT_FROM[figure.basis].text, heat=phrase))
        phrases.insert(0 if key == "energy" else len(phrases), phrase)
    if is_neutral:
        phrases.append(language.say(Message("no rebate or surcharge")))
    return language.say(Message("We assume {figures}.", figures=language.listed(phrases)))


def present_unknown_supply(
    result: Result, known: Household, language: Language
) -> UnknownSupply | None:
    """Return None if the supply is the householder's own, or changes nothing."""
    supply = result.estimates.get("supply_temp")
    if not supply or result.rests_on(Basis.NEUTRAL):
        return None
    tariff, here = result.bill.values.tariff, adjustment_effect(result.bill)
    colder, warmer = (Decimal(supply.value) + way * _DEGREES_EACH_WAY for way in (-1, 1))
    try:
        changes = [adjustment_effect(bill_at_supply(tariff, known, at)) for at in (colder, warmer)]
    except ReadingError:
        return None
    if changes == [here, here]:
        return None
    first, second = (adjustment_in_words(one, language, is_rounded=True) for one in changes)
    text = Message(
        "Ask your utility for your supply: {colder} gives {first}, and {warmer} gives {second}.",
        colder=with_unit(colder, "°C", 1),
        warmer=with_unit(warmer, "°C", 1),
        first=first,
        second=second,
    )
    signs = {change.compare(0) for change in (here, *changes)}
    # The amounts are a year's, so a period gets only the doubt.
    return UnknownSupply("" if result.settlement else language.say(text), len(signs) > 1)
