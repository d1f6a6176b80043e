"""How far the rebate or surcharge hangs on a supply temperature that is still the example's."""

from decimal import Decimal

from calculator.presenters.verdict import Whose, change_in_words
from tariffs.engine import Bill, ReadingError, Readings, quote
from tariffs.engine.analysis.savings import adjustment_effect
from tariffs.engine.explain.labels import with_unit
from tariffs.language import Language, Message

_DEGREES_EACH_WAY = 5


def at_other_supplies(bill: Bill, readings: Readings, whose: Whose, language: Language) -> str:
    """Empty if the supply is the householder's own, or changes nothing."""
    by_water, supply = whose == "by water and sample supply", readings.get("supply_temp")
    if not (by_water or whose == "sample supply") or not isinstance(supply, Decimal):
        return ""

    def change(degrees: int) -> Decimal:
        other = {**readings, "supply_temp": supply + degrees}
        if by_water and isinstance(back := readings.get("return_temp"), Decimal):
            # The water gives the cooling, so the return moves with the supply.
            other["return_temp"] = back + degrees
        return adjustment_effect(quote(bill.values.tariff, other))

    try:
        colder, warmer = change(-_DEGREES_EACH_WAY), change(_DEGREES_EACH_WAY)
    except ReadingError:
        return ""
    if colder == warmer == adjustment_effect(bill):
        return ""
    text = Message(
        "Ask your utility for your supply temperature. At {colder}: {first} At {warmer}: {second}",
        colder=with_unit(supply - _DEGREES_EACH_WAY, "°C", 2),
        first=change_in_words(colder, language)[1],
        warmer=with_unit(supply + _DEGREES_EACH_WAY, "°C", 2),
        second=change_in_words(warmer, language)[1],
    )
    return language.say(text)
