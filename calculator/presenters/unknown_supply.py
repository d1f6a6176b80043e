"""What a price is worth while its supply temperature is still the example's."""

from decimal import Decimal

from calculator.presenters.verdict import Whose
from tariffs.engine import Bill, ReadingError, Readings, quote
from tariffs.engine.explain.labels import with_unit
from tariffs.language import Language, Message, Money

_DEGREES_EACH_WAY = 5


def price_at_other_supplies(
    bill: Bill, readings: Readings, whose: Whose, language: Language
) -> str:
    """Empty if the supply is the householder's own, or changes nothing."""
    by_water, supply = whose == "by water and sample supply", readings.get("supply_temp")
    if not (by_water or whose == "sample supply") or not isinstance(supply, Decimal):
        return ""

    def total(degrees: int) -> Decimal:
        changed = {**readings, "supply_temp": supply + degrees}
        if by_water and isinstance(back := readings.get("return_temp"), Decimal):
            # The water gives the cooling, so the return moves with the supply.
            changed["return_temp"] = back + degrees
        return quote(bill.values.tariff, changed).totals.total

    try:
        colder, warmer = total(-_DEGREES_EACH_WAY), total(_DEGREES_EACH_WAY)
    except ReadingError:
        return ""
    if colder == warmer == bill.totals.total:
        return ""
    text = Message(
        "Your supply matters. With VAT, the year costs {first} at {colder} and {second} at "
        "{warmer}. Ask your utility, or read T1 on your meter.",
        first=Money(colder),
        colder=with_unit(supply - _DEGREES_EACH_WAY, "°C", 2),
        second=Money(warmer),
        warmer=with_unit(supply + _DEGREES_EACH_WAY, "°C", 2),
    )
    return language.say(text)
