"""How far the rebate or surcharge hangs on a supply temperature that is still the example's."""

from decimal import Decimal
from typing import NamedTuple

from calculator.presenters.verdict import VerdictLine, Whose, change_in_words
from tariffs.engine import Bill, ReadingError, Readings, quote
from tariffs.engine.analysis.savings import adjustment_effect
from tariffs.engine.explain.labels import with_unit
from tariffs.language import Language, Message

_DEGREES_EACH_WAY = 5


class _Outcome(NamedTuple):
    change: Decimal
    zone: str
    text: str


class UnknownSupply(NamedTuple):
    note: str
    # In place of the usual one, if another supply puts the home in another zone.
    verdict: VerdictLine | None


def present_unknown_supply(
    bill: Bill, readings: Readings, whose: Whose, language: Language
) -> UnknownSupply | None:
    """None if the supply is the householder's own, or changes nothing."""
    by_water, supply = whose == "by water and sample supply", readings.get("supply_temp")
    if not (by_water or whose == "sample supply") or not isinstance(supply, Decimal):
        return None

    def verdict_at(degrees: int) -> _Outcome:
        other = {**readings, "supply_temp": supply + degrees}
        if by_water and isinstance(back := readings.get("return_temp"), Decimal):
            # The water gives the cooling, so the return moves with the supply.
            other["return_temp"] = back + degrees
        priced = quote(bill.values.tariff, other) if degrees else bill
        change = adjustment_effect(priced)
        zone, words = change_in_words(change, language)
        at = with_unit(supply + degrees, "°C", 2)
        text = Message("At {supply}: {verdict}", supply=at, verdict=words)
        return _Outcome(change, zone, language.say(text))

    try:
        colder, here, warmer = map(verdict_at, (-_DEGREES_EACH_WAY, 0, _DEGREES_EACH_WAY))
    except ReadingError:
        return None
    if colder.change == here.change == warmer.change:
        return None
    advice = language.say(Message("Ask your utility for your supply temperature."))
    note = f"{advice} {colder.text} {warmer.text}"
    if colder.zone == here.zone == warmer.zone:
        return UnknownSupply(note, None)
    headline = language.say(Message("It depends on your supply."))
    return UnknownSupply(note, VerdictLine("unsure", headline, here.text))
