"""What the steps of every kind of line share."""

from collections.abc import Callable
from decimal import ROUND_DOWN, ROUND_UP, Decimal

from tariffs.engine.explain.labels import with_unit
from tariffs.engine.money import ONE, cents, settled, trimmed
from tariffs.language import Formula, Message, Money, Month

_WAYS = (ROUND_UP, ROUND_DOWN)


def shortest_factor(value: Decimal, amount_of: Callable[[Decimal], Decimal]) -> Decimal:
    """A factor from a division, cut as short as it can be and still give the same cents."""
    short = trimmed(value, 6)
    if short == value:
        return short
    amount = cents(amount_of(value))
    for places in range(3, 9):
        if cents(amount_of(rounded := trimmed(value, places))) == amount:
            return rounded
    # On a half cent, only a cut in the other direction gives the same cents.
    for places in range(3, 15):
        step = ONE.scaleb(-places)
        for candidate in (trimmed(value, places), *(value.quantize(step, way) for way in _WAYS)):
            if cents(amount_of(candidate)) == amount:
                return candidate
    return short


def in_month(month: int, step: Message) -> Message:
    return Formula("{month}: {step}", month=Month(month), step=step) if month else step


def equals(left: object, amount: Decimal) -> Message:
    return Formula("{left} = {amount}", left=left, amount=Money(amount))


def comes_to(arithmetic: object, exact: Decimal, unit: str, *, places: int) -> Message:
    """With = if so many places hold the result, and with ≈ if they round it."""
    is_whole = trimmed(exact, places) == settled(exact)
    template = "{arithmetic} = {result}" if is_whole else "{arithmetic} ≈ {result}"
    return Formula(template, arithmetic=arithmetic, result=with_unit(exact, unit, places))
