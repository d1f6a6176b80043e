"""Fuel valued first in, first out."""

from tariffs.budget.ratemaking.costs import MAX_ROWS, NAME
from tariffs.budget.ratemaking.steps import Worked, WorkingStep, money, refusal
from tariffs.engine.money import ZERO, cents, trimmed
from tariffs.engine.schema.base import Model, NotNegative, Positive, SingleLine, setting
from tariffs.language import Formula, Message, _, joined


class Delivery(Model):
    quantity: Positive = setting(_("Quantity"))
    price: NotNegative = setting(_("Price per unit"))


class Fuel(Model):
    name: SingleLine = setting(NAME, _("For example: Wood pellets, in tonnes."))
    used: NotNegative = setting(_("Quantity used"), _("In the unit of the deliveries."))
    deliveries: tuple[Delivery, ...] = setting(
        _("Deliveries"), _("The opening stock first, then by date."), default=(), most=MAX_ROWS
    )


def fuel_cost(fuel: Fuel) -> Worked:
    wanted, cost, parts = fuel.used, ZERO, []
    for delivery in fuel.deliveries:
        if taken := min(wanted, delivery.quantity):
            wanted -= taken
            cost += taken * delivery.price
            parts.append(Formula("{taken} × {price}", taken=taken, price=delivery.price))
    if wanted:
        text = Message("The deliveries come to only {stock}.", stock=trimmed(fuel.used - wanted))
        raise refusal(("used",), text)
    label = Message("{fuel}, first in, first out", fuel=fuel.name)
    return Worked(
        cents(cost), (WorkingStep(label, joined(" + ", parts or [ZERO]), money(cents(cost))),)
    )
