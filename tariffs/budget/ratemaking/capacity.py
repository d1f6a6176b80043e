"""The fixed costs, spread per m², per meter, per kW, or over the mean sales of the last years."""

from decimal import Decimal
from typing import NamedTuple

from tariffs.budget.ratemaking import costs
from tariffs.budget.ratemaking.steps import (
    Worked,
    WorkingStep,
    added,
    in_unit,
    per,
    price_per_mwh,
    refusal,
    shown,
    total,
)
from tariffs.engine.money import HUNDRED, ZERO, cents
from tariffs.engine.schema.base import Model, NotNegative, Positive, setting
from tariffs.language import Formula, Message, Money, Plural, _


class Share(Model):
    percent: costs.PositivePercent = setting(_("Share of the fixed costs (%)"))


class AreaShare(Share):
    quantity: Positive = setting(_("Area that pays (m²)"), _("Of all your customers together."))


class MeterShare(Share):
    quantity: Positive = setting(_("Number of meters"))


class PowerShare(Share):
    quantity: Positive = setting(_("Power that pays (kW)"), _("Of all your customers together."))


class Capacity(Model):
    fixed_costs: tuple[costs.Cost, ...] = setting(
        _("Fixed costs"),
        _("Wages, upkeep, depreciation and interest, less other income."),
        default=(),
        most=costs.MAX_ROWS,
    )
    over_recovery: NotNegative | None = setting(
        costs.OVER_RECOVERY, costs.OVER_RECOVERY_HELP, default=None
    )
    under_recovery: NotNegative | None = setting(
        costs.UNDER_RECOVERY, costs.UNDER_RECOVERY_HELP, default=None
    )
    other_fees: NotNegative | None = setting(
        _("Income from your other fees"),
        _("Those that get no price here, such as a subscription. It is taken off."),
        default=None,
    )
    per_area: AreaShare | None = setting(_("Spread them per m²"), default=None)
    per_meter: MeterShare | None = setting(_("Spread them per meter"), default=None)
    per_power: PowerShare | None = setting(_("Spread them per kW"), default=None)
    sales: tuple[NotNegative, ...] = setting(
        _("Sales in earlier years (MWh)"),
        _("What is not spread above is spread over their mean. If all is, leave these empty."),
        default=(),
        most=100,
    )
    years: costs.Years = setting(
        _("Years in the mean"), _("The latest so many years count."), default=5
    )


class Spread(NamedTuple):
    """One way to spread the costs. `reading` is what its price is charged on, if anything."""

    setting: str
    reading: str | None
    unit: str
    label: Message

    def write(self, price: Decimal) -> Message:
        if self.unit:
            return per(price, self.unit)
        return Message("{price} per meter", price=Money(price))


PER_MWH = Spread("sales", "energy", "MWh", Message("Capacity price"))
SPREADS = (
    Spread("per_area", "area", "m²", Message("Price per m²")),
    Spread("per_meter", None, "", Message("Subscription")),
    Spread("per_power", "power", "kW", Message("Price per kW")),
)


def fixed_costs(capacity: Capacity) -> Worked:
    balance = [-(capacity.over_recovery or ZERO), capacity.under_recovery or ZERO]
    amounts = costs.amounts(capacity.fixed_costs, ("fixed_costs",))
    fixed = total(Message("Fixed costs, with last year's balance"), [*amounts, *balance])
    costs.not_negative(fixed.value, ("fixed_costs",))
    return fixed


def capacity_prices(capacity: Capacity) -> dict[Spread, Worked]:
    """Return a price for each share, and one per MWh for the rest.

    60 % of 9,000,000 over 300,000 m² is 18.00 per m². The first price has the steps they share.
    """
    to_spread = fixed_costs(capacity)
    if capacity.other_fees:
        left = total(Message("Less your other fees"), [to_spread.value, -capacity.other_fees])
        costs.not_negative(left.value, ("other_fees",))
        to_spread = Worked(left.value, to_spread.steps + left.steps)
    prices, rest = {}, HUNDRED
    for spread in SPREADS:
        if share := getattr(capacity, spread.setting):
            if (rest := rest - share.percent) < 0:
                text = Message("The shares come to more than 100 %.")
                raise refusal((spread.setting, "percent"), text)
            prices[spread] = _price_of_share(spread, share.percent, share.quantity, to_spread.value)
    if rest:
        prices[PER_MWH] = _price_of_the_rest(capacity, rest, to_spread.value)
    first = next(iter(prices))
    prices[first] = Worked(prices[first].value, to_spread.steps + prices[first].steps)
    return prices


def capacity_price(capacity: Capacity) -> Worked:
    """Return the price per MWh, which is nothing if all is spread in other ways."""
    return capacity_prices(capacity).get(PER_MWH, Worked(ZERO, ()))


def _price_of_share(spread: Spread, percent: Decimal, quantity: Decimal, fixed: Decimal) -> Worked:
    price = cents(fixed * percent / HUNDRED / quantity)
    arithmetic = Formula(
        "{costs} × {percent}\u00a0% ÷ {quantity}",
        costs=shown(fixed),
        percent=percent,
        quantity=in_unit(quantity, spread.unit) if spread.unit else quantity,
    )
    return Worked(price, (WorkingStep(spread.label, arithmetic, spread.write(price), final=True),))


def _price_of_the_rest(capacity: Capacity, percent: Decimal, fixed: Decimal) -> Worked:
    years, sales = capacity.years, capacity.sales[-capacity.years :]
    if not sales and percent < HUNDRED:
        text = Message(
            "The shares leave {percent} % of the fixed costs. Raise a share, or give the sales "
            "that the rest is spread over.",
            percent=percent,
        )
        raise refusal(("sales",), text)
    if len(sales) < years:
        text = Plural(
            "Give the sales of {count} year.",
            "Give the sales of {count} years, or take fewer in the mean.",
            count=years,
        )
        raise refusal(("sales",), text)
    if not (mean := sum(sales, ZERO) / years):
        raise refusal(("sales",), Message("This must be more than zero."))
    division = Formula("({sales}) ÷ {years}", sales=added(sales), years=years)
    steps = (WorkingStep(Message("Mean sales"), division, in_unit(mean, "MWh")),)
    if percent == HUNDRED:
        price = price_per_mwh(PER_MWH.label, Worked(fixed, ()), mean)
    else:
        price = _price_of_share(PER_MWH, percent, mean, fixed)
    return Worked(price.value, steps + price.steps)
