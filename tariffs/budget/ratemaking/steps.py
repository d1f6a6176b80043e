"""A step of arithmetic that staff can follow with a pocket calculator."""

from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

from tariffs.engine.checks import Fault, Place, SheetError
from tariffs.engine.money import ZERO, cents, trimmed
from tariffs.language import Formula, Message, Money, joined

# Only prices are rounded. A figure on the way to one is shown to this many places.
SHOWN_PLACES = 4


class WorkingStep(NamedTuple):
    label: Message
    arithmetic: Message
    result: Message
    # A result that the steps before it lead up to.
    final: bool = False


class Worked(NamedTuple):
    value: Decimal
    steps: tuple[WorkingStep, ...]


def shown(value: Decimal) -> Decimal:
    return trimmed(value, SHOWN_PLACES)


def money(value: Decimal) -> Message:
    return Formula("{amount}", amount=Money(shown(value)))


def in_unit(value: Decimal, unit: str) -> Message:
    return Formula("{figure}\u00a0{unit}", figure=shown(value), unit=unit)


def per(value: Decimal, unit: str) -> Message:
    return Formula("{amount}/{unit}", amount=Money(shown(value)), unit=unit)


def added(amounts: Sequence[Decimal]) -> Message:
    """1 + 2 − 3, without the zeros."""
    first, *rest = [shown(amount) for amount in amounts if amount] or [ZERO]
    signed = [Formula("+ {n}" if n > 0 else "− {n}", n=n.copy_abs()) for n in rest]
    return joined(" ", [first, *signed])


def total(label: Message, amounts: Sequence[Decimal]) -> Worked:
    value = sum(amounts, ZERO)
    return Worked(value, (WorkingStep(label, added(amounts), money(value)),))


def price_per_mwh(label: Message, costs: Worked, mwh: Decimal) -> Worked:
    price = cents(costs.value / mwh)
    division = Formula("{costs} ÷ {mwh}", costs=shown(costs.value), mwh=in_unit(mwh, "MWh"))
    return Worked(
        price, (*costs.steps, WorkingStep(label, division, per(price, "MWh"), final=True))
    )


def refusal(place: Place, message: Message) -> SheetError:
    return SheetError([Fault(place, message)])
